import type { Message } from '../issues/issue.js';
import { Refusal } from '../issues/refusal.js';
import type { Node, RuleNode } from '../model/node.js';
import type { Invalid, InvalidOptions, RuleOptions, RuleSide } from '../types/rules.js';
import { checkDeclared, keysOf } from './derive.js';
import { layersOf } from './layers.js';
import { choiceOf, FLAG, TEXT, TEXTS, type OptionCheck, type OptionTable } from './option-checks.js';
import { MESSAGE, readOptions } from './options.js';
import { Site } from './site.js';

type AllRuleOptions = RuleOptions & { on?: RuleSide; keys?: string[] };

const PATH: OptionCheck = [
  'a key or an array of keys',
  (path) => [path].flat().every((key) => typeof key === 'string' || typeof key === 'number'),
];

const INVALID: OptionTable<InvalidOptions> = { code: TEXT, path: PATH };

const RULE: OptionTable<AllRuleOptions> = {
  message: MESSAGE,
  code: TEXT,
  path: PATH,
  on: /* @__PURE__ */ choiceOf('parsed', 'input'),
  keys: TEXTS,
  abort: FLAG,
};

function readKeys(site: Site, inner: Node, keys: readonly string[]): readonly string[] {
  const { core, wrappers } = layersOf(inner);
  if (core.kind !== 'object' || wrappers.some(({ kind }) => kind === 'transform' || kind === 'nullable'))
    site.refuse('keys needs an object schema, and comes before nullable and transform');
  checkDeclared(site, keysOf(core), keys);
  return Object.freeze([...new Set(keys)]);
}

export function ruleNode(site: Site, inner: Node, rule: unknown, given: unknown, isAsync: boolean): Node {
  const options: AllRuleOptions = readOptions(
    site,
    typeof given === 'string' ? { message: given } : given,
    RULE,
  );
  if (typeof rule !== 'function' || !isAsync) site.syncFunction(rule, 'the rule', '; use refineAsync');
  const { message, code = 'custom', path = [], on, keys, abort } = options;
  return {
    kind: 'rule',
    inner,
    rule: rule as RuleNode['rule'],
    id: Symbol(),
    isAsync,
    abort,
    code,
    path: Object.freeze([path].flat()),
    message,
    on: on === 'parsed' ? on : undefined,
    keys: keys && readKeys(site, inner, keys),
  };
}

/**
 * Return it from a transform to refuse the value. It becomes an issue, and nothing is thrown: a union goes on to
 * its next member, and a fallback is used.
 *
 * @example
 * field.string().transform((text) => (URL.canParse(text) ? new URL(text) : invalid('must be a URL')));
 */
export function invalid(message: Message, options?: InvalidOptions): Invalid;
export function invalid(message: Message, options?: InvalidOptions, ...extra: unknown[]): Invalid {
  const site: Site = Site.of('invalid', extra);
  if (typeof message !== 'string' && typeof message !== 'function')
    site.refuse('the message must be a string or a function');
  const { path, code }: InvalidOptions = readOptions(site, options, INVALID);
  return new Refusal([{ message, path: path === undefined ? undefined : [path].flat(), code }]);
}
