import type { Messages } from '../issues/issue.js';
import { mergeMessages } from '../issues/merge-messages.js';
import type { ArrayNode, FallbackNode, Node, ObjectNode, TransformNode, UnionNode } from '../model/node.js';
import { defaultOf, isPresent } from '../model/presence.js';
import { placeholderFor } from '../model/placeholder.js';
import { hasTrait, Trait } from '../model/traits.js';
import { planOf } from '../model/node-plan.js';
import { clone, fresh } from '../values/clone.js';
import { toDate } from '../values/dates.js';
import { tooDeep } from '../values/depth.js';
import { PairMemo } from '../values/memo.js';
import { isContainer, isInheritedKey, writeKey } from '../values/objects.js';
import { literal, read, Source } from './source.js';
import {
  keepUnknownKeys,
  recheckCount,
  recheckUnique,
  settled,
  type CopyContext,
} from '../interpret/copy-context.js';

export interface Copier {
  readonly copy: (value: unknown, context: CopyContext, depth: number) => unknown;
  /** The same function, when it asks nothing of the call and so cannot fail. */
  readonly copyAlone: ((value: unknown) => unknown) | undefined;
}

export interface CopierOptions {
  /** Objects with no policy of their own keep unknown keys. */
  readonly keeps: boolean;
  /** Transforms are awaited. */
  readonly isAsync: boolean;
}

/** Source for a value, the number of containers around it, and the messages of its field. */
interface Subject {
  readonly value: string;
  readonly depth: 'd' | 'd + 1';
  readonly messages?: Messages | undefined;
}

class CopierWriter {
  readonly source = new Source();
  readonly #names = new PairMemo<string>();

  constructor(private readonly options: CopierOptions) {}

  /** An expression for the copy of a value that may be absent. */
  slot(node: Node, subject: Subject): string {
    const copy = this.#copy(node, subject);
    const given = defaultOf(node);
    if (given === undefined) {
      return isPresent(node) || copy === subject.value
        ? copy
        : `(${subject.value} === undefined ? undefined : ${copy})`;
    }
    const made = given.isFactory
      ? `${this.source.context}.makeDefault(${this.source.use(node)})`
      : `${this.source.use(given.make)}()`;
    return `(${subject.value} === undefined && (${subject.value} = ${made}), ${copy})`;
  }

  /** An expression for the copy of a value that is there. It is the value itself for a scalar. */
  #copy(node: Node, subject: Subject): string {
    const { value, depth, messages } = subject;
    const cloned = (): string =>
      `${this.source.use(clone)}(${value}, ${this.source.context}.run.maxDepth - (${depth}))`;
    switch (node.kind) {
      case 'string':
      case 'number':
      case 'boolean':
      case 'null':
      case 'bigint':
      case 'custom':
      case 'document':
        return value;
      case 'unknown':
        return cloned();
      case 'enum':
        return node.values.some(isContainer) ? `${this.source.use(fresh)}(${value})` : value;
      case 'date':
        return `${this.source.use(toDate)}(${value})`;
      case 'nullable': {
        const copy = this.#copy(node.inner, subject);
        return copy === value ? value : `(${value} === null ? null : ${copy})`;
      }
      case 'annotated':
        return this.#copy(node.inner, { ...subject, messages: mergeMessages(messages, node.messages) });
      case 'presence':
      case 'named':
      case 'rule':
      case 'comparison':
      case 'preprocess':
        return this.#copy(node.inner, subject);
      case 'array':
        return this.#call(node, subject, () => this.#array(node, messages));
      case 'object':
        return this.#call(node, subject, () => this.#object(node, messages));
      case 'union':
        if (node.members.every((member) => this.#copy(member, subject) === value)) return value;
        return this.#call(node, subject, (self) => this.#union(node, self));
      case 'transform':
        return this.#call(node, subject, (self) => this.#transform(node, self));
      case 'fallback':
        return this.#call(node, subject, (self) => this.#fallback(node, self));
      case 'lazy':
        // The check has counted the input's levels, but a default inside a recursion can add more without end.
        return this.#call(node, subject, (self) => [
          `if (d > ${this.source.context}.run.maxDepth) ${this.source.use(tooDeep)}(v);`,
          `return ${this.#copy(node.resolve(), self)};`,
        ]);
    }
  }

  /** A call of the node's own function, which is written once however often the node is used. */
  #call(node: Node, { value, depth, messages }: Subject, body: (self: Subject) => string[]): string {
    const isAsync = this.options.isAsync && hasTrait(node, Trait.transform);
    const names = this.#names.row(node);
    const variant = hasTrait(node, Trait.recheck) ? messages : undefined;
    let name = names.get(variant);
    if (name === undefined) {
      names.set(variant, (name = this.source.newName()));
      this.source.define(name, isAsync, body({ value: 'v', depth: 'd', messages: variant }));
    }
    return `(${isAsync ? 'await ' : ''}${name}(${value}, c, ${depth}))`;
  }

  /** An expression that copies the part in `x`. The path is kept up only where a copy can fail. */
  #part(node: Node, key: string): string {
    const copy = this.slot(node, { value: 'x', depth: 'd + 1' });
    return hasTrait(node, Trait.recheck)
      ? `(${this.source.context}.run.path.push(${key}), x = ${copy}, c.run.path.pop(), x)`
      : copy;
  }

  #object(node: ObjectNode, messages: Messages | undefined): string[] {
    const { source } = this;
    // The keys before the first that may be absent make one literal, which gives the copy its shape at once.
    const absent = node.fields.findIndex(
      (field) => !isPresent(field.node, 'output') || isInheritedKey(field.key),
    );
    const leading = absent < 0 ? node.fields : node.fields.slice(0, absent);
    const entries = leading.map(
      ({ key, node: field }) => `${literal(key)}: (x = ${read(key)}, ${this.#part(field, literal(key))})`,
    );
    const lines = ['let x;', `const o = { ${entries.join(', ')} };`];

    for (const { key, node: field } of node.fields.slice(leading.length)) {
      const write = isInheritedKey(key)
        ? `${source.use(writeKey)}(o, ${literal(key)}, x)`
        : `o[${literal(key)}] = x`;
      lines.push(`x = ${read(key)}; x = ${this.#part(field, literal(key))}; if (x !== undefined) ${write};`);
    }
    if (node.rest) {
      lines.push(
        'for (const k of Object.keys(v)) if (k !== "__proto__") {',
        `x = v[k]; x = ${this.#part(node.rest, 'k')}; if (x !== undefined) ${source.use(writeKey)}(o, k, x); }`,
      );
    } else if (node.unknownKeys ? node.unknownKeys === 'keep' : this.options.keeps) {
      const declared = source.use(new Set(node.fields.map(({ key }) => key)));
      lines.push(
        `${source.use(keepUnknownKeys)}(o, v, ${declared}, ${this.source.context}.run.maxDepth - d - 1);`,
      );
    }
    if (Object.keys(node.limits).length > 0) {
      lines.push(
        `${source.use(recheckCount)}(o, ${source.use(node)}, ${this.source.context}.run, ${source.use(messages)});`,
      );
    }
    return [...lines, 'return o;'];
  }

  #array(node: ArrayNode, messages: Messages | undefined): string[] {
    const rest = node.rest ? this.#part(node.rest, 'i') : 'x';
    if (rest === 'x' && node.positions.length === 0) return ['return [...v];'];

    const lines = ['let x;', 'const n = v.length, o = new Array(n);'];
    node.positions.forEach((item, index) => {
      const copy = `{ x = v[${index}]; o[${index}] = ${this.#part(item, `${index}`)}; }`;
      lines.push(defaultOf(item) ? copy : `if (n > ${index}) ${copy}`);
    });
    lines.push(`for (let i = ${node.positions.length}; i < n; i++) { x = v[i]; o[i] = ${rest}; }`);
    if (node.uniqueItems && !hasTrait(node, Trait.transform)) {
      lines.push(
        `${this.source.use(recheckUnique)}(o, ${this.source.context}.run, ${this.source.use(messages)});`,
      );
    }
    return [...lines, 'return o;'];
  }

  #union(node: UnionNode, self: Subject): string[] {
    const { plan } = planOf(node);
    const returns = node.members.map((member) => `return ${this.#copy(member, self)};`);
    const byTag = (plan.by === 'tag' ? plan.cases : []).flatMap(({ labels, plan: next }) =>
      next.by === 'member'
        ? `${labels.map((label) => `case ${literal(label)}:`).join(' ')} ${returns[next.member]}`
        : [],
    );
    const lines = plan.by === 'tag' ? [`switch (${read(plan.key)}) {`, ...byTag, '}'] : [];
    if (plan.by === 'tag' && byTag.length === plan.cases.length) return lines;
    return [
      ...lines,
      `switch (${this.source.context}.chooser.choose(${this.source.use(node)}, v)) {`,
      ...returns.map((line, index) => `case ${index}: ${line}`),
      '}',
    ];
  }

  #transform({ inner, transform, output }: TransformNode, self: Subject): string[] {
    const { source } = this;
    const applied = `${source.use(transform)}(x)`;
    const result = this.options.isAsync ? `await ${applied}` : `${source.use(settled)}(${applied})`;
    const pipe = this.options.isAsync ? 'c.pipeAsync' : 'c.pipe';
    return [
      `const mark = ${this.source.context}.run.failures.length, x = ${this.#copy(inner, self)};`,
      `if (c.run.failures.length > mark || c.run.full) return undefined;`,
      `return ${output ? `${pipe}(${source.use(output)}, ${result})` : result};`,
    ];
  }

  /** Most failures were replaced before the check. These are the ones that only the copy shows. */
  #fallback(node: FallbackNode, self: Subject): string[] {
    const placeholder = placeholderFor(node);
    const fallback = `${this.source.use(fresh)}(${this.source.use(node.value)})`;
    return [
      placeholder ? `if (v === ${this.source.use(placeholder)}) return ${fallback};` : '',
      `const mark = ${this.source.context}.run.failures.length, x = ${this.#copy(node.inner, self)};`,
      'if (c.run.failures.length === mark) return x;',
      `c.run.failures.length = mark; c.run.full = false; c.noteFallback(${this.source.use(node)}, v, c.run.path);`,
      `return ${fallback};`,
    ];
  }
}

/** Generates the function that copies a valid value, stripping it, filling in defaults and running transforms. */
export function generateCopier(root: Node, options: CopierOptions): Copier {
  const writer = new CopierWriter(options);
  const entry = writer.source.newName();
  writer.source.define(entry, options.isAsync, [`return ${writer.slot(root, { value: 'v', depth: 'd' })};`]);
  const copy = writer.source.link(entry) as (value: unknown) => unknown;
  return { copy, copyAlone: writer.source.usesContext ? undefined : copy };
}
