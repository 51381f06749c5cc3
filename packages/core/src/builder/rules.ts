import type { Node, RuleNode } from '../model/node.js';
import type { RuleOptions, RuleSide } from '../types/rules.js';
import { checkKeys, keysOf } from './derive.js';
import { layersOf } from './layers.js';
import { choiceOf, TEXT, TEXTS, type OptionTable } from './option-checks.js';
import { MESSAGE, readOptions } from './options.js';
import type { Site } from './site.js';

type AllRuleOptions = RuleOptions & { on?: RuleSide; keys?: string[] };

const RULE: OptionTable<Omit<AllRuleOptions, 'abort'>> = {
  message: MESSAGE,
  code: TEXT,
  path: [
    'a key or an array of keys',
    (path) => [path].flat().every((key) => typeof key === 'string' || typeof key === 'number'),
  ],
  on: /* @__PURE__ */ choiceOf('parsed', 'input'),
  keys: TEXTS,
};

function readKeys(site: Site, inner: Node, keys: readonly string[]): readonly string[] {
  const { core, wrappers } = layersOf(inner);
  if (core.kind !== 'object' || wrappers.some(({ kind }) => kind === 'transform' || kind === 'nullable'))
    site.refuse('keys needs an object schema, and comes before nullable and transform');
  checkKeys(site, keysOf(core), keys);
  return Object.freeze([...new Set(keys)]);
}

export function ruleNode(site: Site, inner: Node, rule: unknown, given: unknown, isAsync: boolean): Node {
  const options: AllRuleOptions = readOptions(
    site,
    typeof given === 'string' ? { message: given } : given,
    RULE,
  );
  if (typeof rule !== 'function' || !isAsync) site.syncFunction(rule, 'the rule', '; use refineAsync');
  const { message, code = 'custom', path = [], on, keys } = options;
  return {
    kind: 'rule',
    inner,
    rule: rule as RuleNode['rule'],
    isAsync,
    code,
    path: Object.freeze([path].flat()),
    message,
    on: on === 'parsed' ? on : undefined,
    keys: keys && readKeys(site, inner, keys),
  };
}
