import { limitFailure, comparisonFailure } from '../interpret/rules/built-in.js';
import { mayFollow } from '../interpret/rules/may-run.js';
import { functionOf, RuleScope } from '../interpret/rules/rule-scope.js';
import type { Messages } from '../issues/issue.js';
import { mergeMessages } from '../issues/merge-messages.js';
import { isThenable } from '../issues/verdicts.js';
import { coreOf, fieldOf, mayTakeAnything, messagesOf, reachableNodes, someLayer } from '../model/graph.js';
import { isKeptAsItIs } from '../model/node-plan.js';
import type { ArrayNode, ComparisonNode, Node, ObjectNode, RuleNode, UnionNode } from '../model/node.js';
import { defaultOf } from '../model/presence.js';
import { hasTrait, Trait } from '../model/traits.js';
import { isInheritedKey, writeKey } from '../values/objects.js';
import { isCopiedByInterpreter, isListedByRules, type CopyWriter } from './copy.js';
import { followMember } from './members.js';
import { literal, read, type Source } from './source.js';

/** Source for a value, its parent, and the keys that lead to it from the value of the function being written. */
interface Subject {
  readonly value: string;
  readonly parent: string;
  readonly keys: readonly string[];
  /** The function is the root's, so the call's path is empty. */
  readonly isFromRoot: boolean;
  readonly messages?: Messages | undefined;
  /** Where the copy that a rule is given belongs, if not among the call's copies. */
  readonly target?: string | undefined;
}

const CONTAINERS_INLINE = 40;

const pathOf = ({ keys, isFromRoot }: Subject, ...more: string[]): string =>
  `[${[...(isFromRoot ? [] : ['...c.path']), ...keys, ...more].join(', ')}]`;
const depthOf = ({ keys }: Subject): string => `d + ${keys.length}`;

/** Statements with the call's path at the subject. */
function atPath({ keys }: Subject, statements: string): string {
  return keys.length === 0
    ? statements
    : `c.path.push(${keys.join(', ')}); ${statements} ${'c.path.pop(); '.repeat(keys.length)}`;
}

/**
 * An arrow function has no `arguments`, so one with a single plain or flatly destructured parameter cannot see a
 * second. Its `length` would not tell: `(value, context = {})` and `(value, ...rest)` have the same.
 */
export function takesOneArgument(rule: RuleNode['rule']): boolean {
  const text = Function.prototype.toString.call(rule);
  return /^(?:async\s*)?(?:[\w$]+|\(\s*(?:[\w$]+|\{[\w$\s,:]*\})\s*\))\s*=>/.test(text);
}

/** Whether copying some keys for a rule, and again for the result, would show. */
function isCopiedOnce({ inner }: RuleNode): boolean {
  const hasFactory = [...reachableNodes(inner).keys()].some((node) => defaultOf(node)?.isFactory);
  return hasFactory || hasTrait(inner, Trait.recheck | Trait.parsedRules);
}

/** Whether a node's rules may change the value or leave a note, which only the interpreter carries. */
export function needsInterpreter(node: Node): boolean {
  if (!hasTrait(node, Trait.rules)) return false;
  if (isCopiedByInterpreter(node)) return true;
  if (node.kind === 'rule' && hasTrait(node, Trait.fallback) && hasTrait(node, Trait.transform)) return true;
  if (node.kind === 'rule' && node.on && node.keys && isCopiedOnce(node)) return true;
  // Such a schema may let `undefined` through, for which the rule would leave no copy.
  if (node.kind === 'rule' && node.on && !isKeptAsItIs(node) && someLayer(node, mayTakeAnything)) return true;
  return hasTrait(node, Trait.parsedRules) && defaultOf(node) !== undefined;
}

/** Writes statements that run the rules of a value which the check has found valid throughout. */
export class RulesWriter {
  #budget = CONTAINERS_INLINE;

  constructor(
    private readonly source: Source,
    private readonly copies: CopyWriter,
    private readonly waits: boolean,
  ) {}

  /** The name of the function for the whole value. */
  entry(root: Node): string {
    const start = hasTrait(root, Trait.parsedRules) ? 'c.copies = [];' : '';
    const subject = { value: 'v', parent: 'undefined', keys: [], isFromRoot: true };
    return this.source.define(this, undefined, this.waits, () => [
      'const f = c.failures;',
      start,
      this.#slot(root, subject),
      'c.taken = 0;',
    ]);
  }

  #slot(node: Node, subject: Subject): string {
    const rules = this.#value(node, subject);
    // A required `unknown` lets `undefined` through as the root or as an item.
    return rules && `if (${subject.value} !== undefined) { ${rules} }`;
  }

  #value(node: Node, subject: Subject): string {
    if (!hasTrait(node, Trait.rules)) return '';
    const { source } = this;
    const { value, messages } = subject;
    switch (node.kind) {
      case 'string':
      case 'date':
      case 'bigint':
      case 'file':
        return `if ((y = ${source.use(limitFailure)}(${source.use(node)}, ${value}))) f.push({ template: { ...y, messages: ${source.use(messages)} }, path: ${pathOf(subject)} });`;
      case 'number':
      case 'boolean':
      case 'null':
      case 'unknown':
      case 'never':
      case 'enum':
      case 'custom':
      case 'document':
      case 'fallback':
      case 'intersection':
        return '';
      case 'array':
      case 'object':
        return this.#budget-- > 0
          ? this.#container(node, subject)
          : this.#call(node, subject, (self) => this.#container(node, self));
      case 'union':
        return this.#budget-- > 0
          ? this.#union(node, subject)
          : this.#call(node, subject, (self) => this.#union(node, self));
      case 'lazy':
        return this.#call(node, subject, (self) => this.#value(node.resolve(), self));
      case 'rule':
        return this.#rule(node, subject);
      case 'comparison':
        return this.#comparison(node, subject);
      case 'nullable':
        return `if (${value} !== null) { ${this.#value(node.inner, subject)} }`;
      case 'annotated':
        return this.#value(node.inner, { ...subject, messages: mergeMessages(messages, node.messages) });
      case 'presence':
      case 'named':
      case 'preprocess':
      case 'coerce':
      case 'transform':
        return this.#value(node.inner, subject);
    }
  }

  #call(node: Node, subject: Subject, body: (self: Subject) => string): string {
    const { value, parent, messages } = subject;
    const self = { value: 'v', parent: 'parent', keys: [], isFromRoot: false, messages };
    const name = this.source.define(this.source.use(node), messages, this.waits, () => [
      'const f = c.failures;',
      body(self),
    ]);
    return atPath(
      subject,
      `${this.waits ? 'await ' : ''}${name}(${value}, c, ${depthOf(subject)}, ${parent});`,
    );
  }

  #union(node: UnionNode, subject: Subject): string {
    const at = { value: subject.value, depth: depthOf(subject) };
    const member = (index: number): string =>
      this.#value(node.members[index] as Node, { ...subject, target: undefined });
    return `{ ${followMember(this.source, node, at, member)} }`;
  }

  #container(node: ArrayNode | ObjectNode, subject: Subject): string {
    const { source } = this;
    const { value, keys, isFromRoot } = subject;
    const [label, enough, key] = [source.name('parts'), source.name('enough'), source.name('key')];
    const names =
      node.kind === 'object' && node.keys && hasTrait(node.keys, Trait.rules) ? node.keys : undefined;
    const list = node.kind === 'array' && isListedByRules(node) ? source.name('list') : undefined;
    const part = (schema: Node, at: string, from: string): string => {
      const target = list && `${list}[${at}]`;
      const inside = { value: source.name('part'), parent: value, keys: [...keys, at], isFromRoot, target };
      const rules = (names ? this.#value(names, { ...inside, value: at }) : '') + this.#slot(schema, inside);
      return rules && `if (f.length > ${enough}) break ${label};\nconst ${inside.value} = ${from};\n${rules}`;
    };

    const lines =
      node.kind === 'array'
        ? node.positions.map((item, index) => part(item, `${index}`, `${value}[${index}]`))
        : node.fields.map((field) => part(field.node, literal(field.key), read(value, field.key)));
    const rest = node.rest && part(node.rest, key, `${value}[${key}]`);
    if (list) lines.push(`const ${list} = new Array(${value}.length); c.copies.push(${list});`);
    if (rest && node.kind === 'array') {
      lines.push(
        `for (let ${key} = ${node.positions.length}; ${key} < ${value}.length; ${key}++) { ${rest} }`,
      );
    } else if (rest && node.kind === 'object') {
      const declared = source.use(new Set(node.fields.map((field) => field.key)));
      // The copy leaves `__proto__` out, and so will not take what was copied under it.
      const kept = source.name('kept');
      const body = hasTrait(node, Trait.parsedRules)
        ? `const ${kept} = c.copies.length; ${rest} if (${key} === "__proto__") c.copies.length = ${kept};`
        : rest;
      lines.push(`for (const ${key} of Object.keys(${value})) if (!${declared}.has(${key})) { ${body} }`);
    }
    return `${label}: { const ${enough} = f.length + c.settings.maxIssues;\n${lines.join('\n')}\n}`;
  }

  /** Statements that run the rules under a rule, and then `body` if the rule may follow them. */
  #after(node: RuleNode | ComparisonNode, subject: Subject, body: string): string {
    const { source } = this;
    const before = this.#value(node.inner, subject);
    if (before === '') return `{ ${body} }`;
    const mark = source.name('mark');
    const follows = `${source.use(mayFollow)}(${source.use(node)}, c, ${mark}, ${depthOf(subject)})`;
    return `{ const ${mark} = f.length;\n${before}\nif (f.length === ${mark} || ${follows}) { ${body} } }`;
  }

  #rule(node: RuleNode, subject: Subject): string {
    const { source } = this;
    const { value } = subject;
    const { keys, on, inner } = node;
    const run = (given: string): string => this.#run(node, subject, given);

    if (keys) {
      const body = `if (${value} !== null) { ${this.#pick(node, keys, subject)} ${run('given')} }`;
      return this.#after(node, subject, body);
    }
    if (!on || isKeptAsItIs(inner)) return this.#after(node, subject, run(value));

    const start = source.name('start');
    const takes = hasTrait(inner, Trait.parsedRules);
    const copy = `given = ${this.copies.value(inner, { value, depth: depthOf(subject), messages: subject.messages })};`;
    const body = [
      'const before = f.length; let given;',
      takes ? `c.taken = ${start};` : '',
      hasTrait(inner, Trait.recheck) ? atPath(subject, copy) : copy,
      takes ? `c.copies.length = ${start};` : '',
      subject.target ? `${subject.target} = given;` : 'c.copies.push(given);',
      `if (f.length === before && given !== undefined) { ${run('given')} }`,
    ].join('\n');
    return `{ ${takes ? `const ${start} = c.copies.length;` : ''} ${this.#after(node, subject, body)} }`;
  }

  /** Statements that call the user's function and read its answer. */
  #run(node: RuleNode, subject: Subject, given: string): string {
    const { source } = this;
    const [rule, Scope] = [functionOf(node), source.use(RuleScope)];
    const messages = source.use(mergeMessages(subject.messages, messagesOf(node)));
    const makeScope = `new ${Scope}(${pathOf(subject)}, ${subject.parent}, c.value, c.settings.context)`;
    const wait = this.waits ? `if (${source.use(isThenable)}(answer)) answer = await answer;` : '';
    const record = (scope: string): string =>
      `${Scope}.record(${scope}, answer, ${given}, ${source.use(node)}, ${messages}, c);`;
    if (takesOneArgument(rule)) {
      return `let answer = ${source.use(rule)}(${given}); ${wait}
        if (answer !== true && answer !== undefined) ${record(makeScope)}`;
    }
    return `const scope = ${makeScope}; let answer = ${source.use(rule)}(${given}, scope); ${wait}
      if (!${Scope}.passes(scope, answer)) ${record('scope')}`;
  }

  /** Statements that put in `given` just the keys that a rule asked for. */
  #pick(node: RuleNode, keys: readonly string[], subject: Subject): string {
    const lines = keys.map((key) => {
      const part = { value: 'x', depth: `${depthOf(subject)} + 1` };
      const copy = node.on ? `x = ${this.copies.slot(fieldOf(node, key) as Node, part)};` : '';
      const write = isInheritedKey(key)
        ? `${this.source.use(writeKey)}(given, ${literal(key)}, x)`
        : `given[${literal(key)}] = x`;
      return `x = ${read(subject.value, key)}; ${copy} if (x !== undefined) ${write};`;
    });
    return ['const given = {}; let x;', ...lines].join('\n');
  }

  #comparison(node: ComparisonNode, subject: Subject): string {
    const { source } = this;
    const { value } = subject;
    const [a, b] = node.keys.map((key) => read(value, key));
    const isPlain = node.keys.every((key) => {
      const field = fieldOf(node, key) as Node;
      return defaultOf(field) === undefined && ['string', 'number', 'boolean'].includes(coreOf(field).kind);
    });
    const mayFail = isPlain ? `${a} ${node.code === 'equalFields' ? '!==' : '==='} ${b}` : 'true';
    const template = `${source.use(comparisonFailure)}(${source.use(node)}, ${value}, c, c.settings.maxDepth - (${depthOf(subject)}) - 1)`;
    const fail = `f.push({ template: y, path: ${pathOf(subject, literal(node.keys[0]))}, depth: ${depthOf(subject)} });`;
    return this.#after(node, subject, `if (${value} !== null && ${mayFail} && (y = ${template})) ${fail}`);
  }
}
