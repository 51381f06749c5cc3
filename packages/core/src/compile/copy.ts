import { Pending } from '../call/pending.js';
import { copier, slotCopier } from '../interpret/copy/copy.js';
import {
  copyUnknownKeys,
  keepsUnknownKeys,
  mayBreakConditions,
  recheckCount,
  recheckUnique,
  settle,
  staysUnique,
  type Copy,
} from '../interpret/copy/results.js';
import type { Messages } from '../issues/issue.js';
import { mergeMessages } from '../issues/merge-messages.js';
import { isKeptAsItIs } from '../model/node-plan.js';
import type { ArrayNode, Node, ObjectNode, TransformNode } from '../model/node.js';
import { defaultOf, dropsAbsentItems, isPresent } from '../model/presence.js';
import { hasTrait, Trait } from '../model/traits.js';
import { clone, fresh } from '../values/clone.js';
import { toDate } from '../values/dates.js';
import { isContainer, isInheritedKey, writeKey } from '../values/objects.js';
import { followMember } from './members.js';
import { literal, read, type Source } from './source.js';

export interface CopyOptions {
  /** Objects with no policy of their own keep unknown keys. */
  readonly keeps: boolean;
  /** Promises are waited for. */
  readonly waits: boolean;
  /** The default of a field, an item or the root, if it is the same each time. */
  readonly fixedDefault: (slot: Node) => readonly [unknown] | undefined;
}

/** Source for a value and for the number of containers around it, and the messages of its field. */
interface Subject {
  readonly value: string;
  readonly depth: string;
  readonly messages?: Messages | undefined;
}

/** Whether a rule is given the whole result for each item, so that the rules may as well make the list. */
export function isListedByRules({ positions, rest, uniqueItems }: ArrayNode): boolean {
  if (rest?.kind !== 'rule' || positions.length > 0 || uniqueItems) return false;
  const isWhole = rest.on !== undefined && rest.keys === undefined && isPresent(rest);
  return isWhole && !isKeptAsItIs(rest) && !hasTrait(rest.inner, Trait.parsedRules);
}

/** Whether the node's own copy is left to the interpreter: it is rare, and has more to do than to copy. */
export function isCopiedByInterpreter(node: Node): boolean {
  if (node.kind === 'custom') return node.parser !== undefined;
  if (node.kind === 'array') return dropsAbsentItems(node);
  if (node.kind === 'object') return mayBreakConditions(node);
  if (node.kind === 'transform') return node.output !== undefined && hasTrait(node.output, Trait.lazy);
  return node.kind === 'fallback' || node.kind === 'intersection';
}

/** Writes expressions that copy a valid value. */
export class CopyWriter {
  constructor(
    private readonly source: Source,
    private readonly options: CopyOptions,
    /** Generated rules have run, and have left in the call what they copied. */
    private readonly takesCopies: boolean,
  ) {}

  /** For a value that may be absent. */
  slot(node: Node, subject: Subject): string {
    const { source } = this;
    const { value } = subject;
    const copy = this.value(node, subject);
    if (defaultOf(node) === undefined) {
      return isPresent(node) || copy === value ? copy : `(${value} === undefined ? undefined : ${copy})`;
    }
    const fixed = this.options.fixedDefault(node);
    if (fixed === undefined && hasTrait(node, Trait.union)) {
      return `(${value} === undefined ? ${this.#interpreted(slotCopier(node), subject, hasTrait(node, Trait.transform))} : ${copy})`;
    }
    const made =
      fixed === undefined ? `${source.call}.host.defaultFor(${source.use(node)}, c)` : source.use(fixed[0]);
    const own = isContainer(fixed?.[0]) ? `${source.use(fresh)}(${made})` : made;
    return `(${value} === undefined && (${value} = ${own}), ${copy})`;
  }

  /** For a value that is there. It is the value itself for a scalar. */
  value(node: Node, subject: Subject): string {
    const { source } = this;
    const { value, depth, messages } = subject;
    if (isKeptAsItIs(node)) return value;
    const interpreted = (self: Subject): string =>
      this.#interpreted(copier(node, self.messages), self, hasTrait(node, Trait.transform));
    if (isCopiedByInterpreter(node)) return interpreted(subject);
    switch (node.kind) {
      case 'string':
      case 'number':
      case 'boolean':
      case 'null':
      case 'never':
      case 'file':
      case 'custom':
      case 'document':
        return value;
      case 'unknown':
        return `${source.use(clone)}(${value}, ${source.call}.settings.maxDepth - (${depth}))`;
      case 'enum':
        return `${source.use(fresh)}(${value})`;
      case 'date':
        return `${source.use(toDate)}(${value})`;
      case 'bigint':
        return `BigInt(${value})`;
      case 'array':
        if (this.takesCopies && isListedByRules(node)) return `${source.call}.copies[c.taken++]`;
        return this.#call(node, subject, (self) => this.#array(node, self.messages));
      case 'object':
        return this.#call(node, subject, (self) => this.#object(node, self.messages));
      case 'union':
        return this.#call(node, subject, (self) => [
          followMember(
            source,
            node,
            self,
            (index) => `return ${this.value(node.members[index] as Node, self)};`,
            // A member whose transform refuses the value gives way to the next.
            hasTrait(node, Trait.transform) ? () => `return ${interpreted(self)};` : undefined,
          ),
        ]);
      case 'transform':
        return this.#call(node, subject, (self) => this.#transform(node, self));
      case 'lazy':
        return this.#call(node, subject, (self) => [
          `if (d > ${source.call}.settings.maxDepth) c.tooDeep(v);`,
          `return ${this.value(node.resolve(), self)};`,
        ]);
      case 'fallback':
      case 'intersection':
        return interpreted(subject);
      case 'nullable':
        return `(${value} === null ? null : ${this.value(node.inner, subject)})`;
      case 'annotated':
        return this.value(node.inner, { ...subject, messages: mergeMessages(messages, node.messages) });
      case 'rule':
        if (this.takesCopies && node.on && !node.keys) return `${source.call}.copies[c.taken++]`;
        return this.value(node.inner, subject);
      case 'presence':
      case 'named':
      case 'comparison':
      case 'preprocess':
      case 'coerce':
        return this.value(node.inner, subject);
    }
  }

  /** The result of an interpreted step, which may have to be waited for. */
  #settled(result: string, mayWait: boolean = true): string {
    if (!this.options.waits || !mayWait) return result;
    return `((y = ${result}) instanceof ${this.source.use(Pending)} ? (await y.promise)[0] : y)`;
  }

  #interpreted(step: Copy, { value, depth }: Subject, mayWait: boolean): string {
    return this.#settled(
      `(${this.source.setRoom(depth)}, ${this.source.use(step)}(${value}, c, undefined))`,
      mayWait,
    );
  }

  #call(node: Node, { value, depth, messages }: Subject, body: (self: Subject) => string[]): string {
    const isAsync = this.options.waits && hasTrait(node, Trait.transform);
    const variant = hasTrait(node, Trait.recheck) ? messages : undefined;
    const name = this.source.define(node, variant, isAsync, () => [
      'let x;',
      ...body({ value: 'v', depth: 'd', messages: variant }),
    ]);
    return `(${isAsync ? 'await ' : ''}${name}(${value}, c, ${depth}))`;
  }

  /** Copies the part in `x`. The path is kept up only where a copy can fail. */
  #part(node: Node, key: string): string {
    const copy = this.slot(node, { value: 'x', depth: 'd + 1' });
    if (copy === 'x' || !hasTrait(node, Trait.recheck)) return copy;
    return `(${this.source.call}.path.push(${key}), x = ${copy}, c.path.pop(), x)`;
  }

  /** Where a container's copy can fail: statements that note the failures so far, and that end a loop at enough more. */
  #failureGuards(node: Node): { start: string; stop: string } {
    if (!hasTrait(node, Trait.recheck)) return { start: '', stop: '' };
    return {
      start: `const mark = ${this.source.call}.failures.length;`,
      stop: 'if (c.hasEnough(mark)) break;',
    };
  }

  #object(node: ObjectNode, messages: Messages | undefined): string[] {
    const { source } = this;
    // The keys before the first that may be absent make one literal, which gives the copy its shape at once.
    const absent = node.fields.findIndex(
      (field) => !isPresent(field.node, 'output') || isInheritedKey(field.key),
    );
    const leading = absent < 0 ? node.fields : node.fields.slice(0, absent);
    const entries = leading.map(
      ({ key, node: field }) =>
        `${literal(key)}: (x = ${read('v', key)}, ${this.#part(field, literal(key))})`,
    );
    const { start, stop } = this.#failureGuards(node);
    const lines = [start, `const o = { ${entries.join(', ')} };`];

    for (const { key, node: field } of node.fields.slice(leading.length)) {
      const write = isInheritedKey(key)
        ? `${source.use(writeKey)}(o, ${literal(key)}, x)`
        : `o[${literal(key)}] = x`;
      const condition = isPresent(field, 'output') ? '' : 'if (x !== undefined) ';
      lines.push(`x = ${read('v', key)}; x = ${this.#part(field, literal(key))}; ${condition}${write};`);
    }
    const declared = (): string => source.use(new Set(node.fields.map(({ key }) => key)));
    if (node.rest) {
      const isOther = node.fields.length > 0 ? ` && !${declared()}.has(k)` : '';
      lines.push(
        `for (const k in v) if (Object.prototype.hasOwnProperty.call(v, k) && k !== "__proto__"${isOther}) {`,
        stop,
        `x = v[k]; x = ${this.#part(node.rest, 'k')}; if (x !== undefined) ${source.use(writeKey)}(o, k, x); }`,
      );
    }
    if (keepsUnknownKeys(node, this.options.keeps)) {
      lines.push(
        `${source.use(copyUnknownKeys)}(o, v, ${declared()}, ${source.call}.settings.maxDepth - d - 1);`,
      );
    }
    if (Object.keys(node.limits).length > 0) {
      lines.push(
        `if (c.failures.length === mark) ${source.use(recheckCount)}(o, ${source.use(node)}, ${source.call}, ${source.use(messages)});`,
      );
    }
    return [...lines, 'return o;'];
  }

  #array(node: ArrayNode, messages: Messages | undefined): string[] {
    const rest = node.rest ? this.#part(node.rest, 'i') : 'x';
    if (rest === 'x' && node.positions.length === 0) return ['return [...v];'];

    const { start, stop } = this.#failureGuards(node);
    const lines = [start, 'const n = v.length, o = new Array(n);'];
    node.positions.forEach((item, index) => {
      const copy = `{ x = v[${index}]; o[${index}] = ${this.#part(item, `${index}`)}; }`;
      lines.push(defaultOf(item) ? copy : `if (n > ${index}) ${copy}`);
    });
    lines.push(`for (let i = ${node.positions.length}; i < n; i++) { ${stop} x = v[i]; o[i] = ${rest}; }`);
    if (staysUnique(node)) {
      lines.push(
        `if (c.failures.length === mark) ${this.source.use(recheckUnique)}(o, ${this.source.call}, ${this.source.use(messages)});`,
      );
    }
    return [...lines, 'return o;'];
  }

  #transform({ inner, transform, output }: TransformNode, self: Subject): string[] {
    const { source } = this;
    const result = this.#settled(`${source.use(settle)}(${source.use(transform)}(x), c)`);
    return [
      `const mark = ${source.call}.failures.length;`,
      `x = ${this.value(inner, self)};`,
      'if (c.failures.length > mark) return undefined;',
      `x = ${result};`,
      output ? 'if (c.failures.length > mark) return undefined;' : '',
      `return ${output ? this.#settled(`c.host.parseBy(${source.use(output)}, x, c)`) : 'x'};`,
    ];
  }
}
