import { changePart, shallowCopy } from '../interpret/parts.js';
import { countMisfit, modeOfParts, WATCH_EVERY } from '../interpret/prepare/containers.js';
import { blankTest, dropsBlank, tidyText } from '../interpret/prepare/convert.js';
import {
  keyOfMode,
  mayChange,
  modeOf,
  withCoercion,
  type PrepareMode,
  type Prepare,
} from '../interpret/prepare/mode.js';
import { preparers, readsNull } from '../interpret/prepare/prepare.js';
import { readerFor, readNull } from '../interpret/prepare/read-text.js';
import { modeOfMembers } from '../interpret/prepare/unions.js';
import { fieldOf, reachableNodes, sameValueNodes } from '../model/graph.js';
import { isChosenByPlan, needsNote, planOf } from '../model/node-plan.js';
import type { ArrayNode, Node, ObjectNode, UnionNode } from '../model/node.js';
import { isPresent } from '../model/presence.js';
import { hasTrait, Trait } from '../model/traits.js';
import { hasTrial } from '../model/unions/plan.js';
import { isInheritedKey, isOpaque } from '../values/objects.js';
import { onlyMember } from './members.js';
import { takesOneArgument } from './rules.js';
import { followPlan, isObjectSource, literal, read, Source } from './source.js';

type Depth = 'd' | 'd + 1';

/** Writes the usual ways of preparing the value in `x`, and leaves each other case to the interpreter. */
class PrepareWriter {
  readonly source = new Source();

  constructor(
    /** The keys that later stages look at in each object whose prepared form need have no others. */
    private readonly keysInUse: ReadonlyMap<Node, ReadonlySet<string>>,
  ) {}

  slot(node: Node, mode: PrepareMode, depth: Depth): string {
    const optional = !isPresent(node);
    const prepared = this.#value(node, { ...mode, optional }, depth);
    return optional && prepared !== 'x' ? `(x === undefined ? x : ${prepared})` : prepared;
  }

  #value(node: Node, mode: PrepareMode, depth: Depth): string {
    if (!mayChange(node, mode)) return 'x';
    const { source } = this;
    const call = (body: () => string[]): string =>
      `${source.define(node, keyOfMode(mode), false, () => ['let x = v;', ...body()])}(x, c, ${depth})`;
    switch (node.kind) {
      case 'string':
      case 'number':
      case 'boolean':
      case 'null':
      case 'date':
      case 'bigint':
      case 'enum':
        return this.#scalar(node, mode, depth);
      case 'unknown':
      case 'custom':
      case 'document':
      case 'file':
      case 'never':
      case 'fallback':
      case 'intersection':
        return this.#interpreted(node, mode, depth);
      case 'array':
        return call(() => this.#array(node, mode));
      case 'object':
        return call(() => this.#object(node, mode));
      case 'union':
        return call(() => this.#union(node, mode));
      case 'lazy':
        return call(() => [`return ${this.#value(node.resolve(), mode, 'd')};`]);
      case 'preprocess':
        return `(x = x === undefined ? x : ${source.use(node.preprocess)}(x), ${this.#value(node.inner, mode, depth)})`;
      case 'coerce':
        return this.#value(node.inner, withCoercion(mode), depth);
      case 'nullable': {
        const inner = `(x === null ? x : ${this.#value(node.inner, mode, depth)})`;
        if (!readsNull(node.inner, mode)) return inner;
        return `(typeof x === "string" && ${source.use(readNull)}(x) === null ? ${this.#interpreted(node, mode, depth)} : ${inner})`;
      }
      case 'presence':
      case 'named':
      case 'annotated':
      case 'rule':
      case 'comparison':
      case 'transform':
        return this.#value(node.inner, mode, depth);
    }
  }

  #interpreted(node: Node, mode: PrepareMode, depth: Depth): string {
    const step = preparers.value(node, mode);
    // The memo goes by the call's path, which is not kept up here.
    return step ? `(${this.source.setRoom(depth)}, c.memo = undefined, ${this.source.use(step)}(x, c))` : 'x';
  }

  #scalar(node: Node, mode: PrepareMode, depth: Depth): string {
    const tidy = node.kind === 'string' ? tidyText(node) : undefined;
    const reader = mode.conversion === 'none' ? undefined : readerFor(node);
    const isBlankAbsent = dropsBlank(node, mode);
    const unread = isBlankAbsent ? `(${this.source.use(blankTest(node))}(x) ? undefined : x)` : 'x';
    const filled = reader
      ? `((y = ${this.source.use(reader)}(x, false)) === undefined ? ${unread} : y)`
      : unread;
    const text = tidy ? `(x = ${this.source.use(tidy)}(x), ${filled})` : filled;
    const other = isBlankAbsent ? `typeof x === "object" ? ${this.#interpreted(node, mode, depth)} : x` : 'x';
    return text === 'x' ? text : `(typeof x === "string" ? ${text} : ${other})`;
  }

  #enter(): string {
    return `if (d >= c.settings.maxDepth) c.tooDeep(v);`;
  }

  /** Statements that count the misfits among the items, and end the loop when there are enough. */
  #watch(item: Node): string {
    const { source } = this;
    const count = `(${source.setRoom('d + 1')}, misfits = ${source.use(countMisfit)}(misfits, ${source.use(item)}, x, c))`;
    return `if ((++seen % ${WATCH_EVERY} === 0 || misfits > 0) && ${count} > c.settings.maxIssues) break;`;
  }

  #array(node: ArrayNode, mode: PrepareMode): string[] {
    const inner = modeOfParts(node, mode);
    const lines = [`if (!Array.isArray(v)) return ${this.#interpreted(node, mode, 'd')};`];
    if (
      [...node.positions, ...(node.rest ? [node.rest] : [])].every((part) => !preparers.slot(part, inner))
    ) {
      return [...lines, 'return v;'];
    }
    const item = (part: Node, index: string): string =>
      `const a = (x = v[${index}]); x = ${this.slot(part, inner, 'd + 1')}; if (!Object.is(a, x)) (o ??= [...v])[${index}] = x;`;
    if (node.limits.maxItems !== undefined) lines.push(`if (v.length > ${node.limits.maxItems}) return v;`);
    lines.push(this.#enter(), 'let o, seen = 0, misfits = 0;');
    lines.push(...node.positions.map((part, index) => `{ ${item(part, `${index}`)} }`));
    if (node.rest && preparers.slot(node.rest, inner)) {
      lines.push(
        `for (let i = ${node.positions.length}, n = v.length; i < n; i++) {`,
        item(node.rest, 'i'),
        this.#watch(node.rest),
        '}',
      );
    }
    return [...lines, 'return o ?? v;'];
  }

  #object(node: ObjectNode, mode: PrepareMode): string[] {
    const { source } = this;
    const inner = modeOfParts(node, mode);
    const isData = `${isObjectSource('v')} && (v.constructor === Object || !${source.use(isOpaque)}(v))`;
    const lines = [`if (!(${isData})) return ${this.#interpreted(node, mode, 'd')};`];
    const fields = node.fields.filter((field) => preparers.slot(field.node, inner));
    const rest = node.rest && preparers.slot(node.rest, inner) && node.rest;
    if (fields.length === 0 && !rest) return [...lines, 'return v;'];
    lines.push(this.#enter());

    const keys = this.keysInUse.get(node);
    if (keys) {
      const prepared = new Map(fields.map(({ key, node: field }) => [key, this.slot(field, inner, 'd + 1')]));
      const entries = [...keys].map(
        (key) => `${literal(key)}: (x = ${read('v', key)}, ${prepared.get(key) ?? 'x'})`,
      );
      return [...lines, `return { ${entries.join(', ')} };`];
    }

    const copy = `(o ??= Object.getPrototypeOf(v) === Object.prototype ? { ...v } : ${source.use(shallowCopy)}(${source.use(node)}, v))`;
    const part = (schema: Node, from: string, key: string, isPlainKey: boolean): string => {
      const change = `${source.use(changePart)}(o, ${key}, x)`;
      const write = isPlainKey ? `if (x === undefined) ${change}; else o[${key}] = x` : change;
      return `const a = (x = ${from}); x = ${this.slot(schema, inner, 'd + 1')}; if (!Object.is(a, x)) { ${copy}; ${write}; }`;
    };
    lines.push('let o, seen = 0, misfits = 0;');
    lines.push(
      ...fields.map(
        ({ key, node: field }) => `{ ${part(field, read('v', key), literal(key), !isInheritedKey(key))} }`,
      ),
    );
    if (rest) {
      const declared = source.use(new Set(node.fields.map(({ key }) => key)));
      lines.push(
        `for (const k of Object.keys(v)) if (!${declared}.has(k)) {`,
        part(rest, 'v[k]', 'k', false),
        this.#watch(rest),
        '}',
      );
    }
    return [...lines, 'return o ?? v;'];
  }

  #union(node: UnionNode, mode: PrepareMode): string[] {
    const inner = modeOfMembers(node, mode);
    const member = (index: number): string =>
      `return ${this.#value(node.members[index] as Node, inner, 'd')};`;
    const { plan } = planOf(node);
    if (needsNote(node, mode.conversion !== 'none')) return this.#untagged(node, inner);
    const isPlanned = isChosenByPlan(node, mode.conversion !== 'none');
    return [isPlanned ? followPlan(plan, 'v', member) : '', `return ${this.#interpreted(node, mode, 'd')};`];
  }

  /** A value that only one member can take needs no note. For any other, the interpreter starts over. */
  #untagged(node: UnionNode, mode: PrepareMode): string[] {
    const { source } = this;
    const cases = node.members.map(
      (member, index) =>
        `case ${index}: x = ${this.#value(member, mode, 'd')}; ` +
        `if (typeof v === "object" || ${onlyMember(source, node, 'x')} === ${index}) return x; break;`,
    );
    return [
      `if (!c.startsOver) switch (${onlyMember(source, node, 'v')}) {`,
      ...cases,
      '}',
      'c.startsOver = true; return v;',
    ];
  }
}

function holdsObject(node: Node): boolean {
  return [...reachableNodes(node).keys()].some(({ kind }) => kind === 'object');
}

/** Whether a node's check, rule or copy could tell that an object has lost its undeclared keys. */
function seesOtherKeys(node: Node): boolean {
  if (node.kind === 'object') return node.conditions !== undefined;
  if (node.kind === 'array') return node.contains !== undefined;
  if (node.kind === 'comparison') return node.keys.some((key) => holdsObject(fieldOf(node, key) as Node));
  if (node.kind !== 'rule') return false;
  if (!takesOneArgument(node.rule)) return true;
  return node.on === undefined && holdsObject(node);
}

/** With more keys of other members to read, a copy is the quicker. */
const MOST_KEYS = 8;

/** An object literal is much quicker to make than a copy, so one is made wherever the lost keys would not show. */
function findKeysInUse(root: Node, nodes: readonly Node[]): Map<Node, Set<string>> {
  const found = new Map<Node, Set<string>>();
  if (hasTrait(root, Trait.recheck) || nodes.some(seesOtherKeys)) return found;
  for (const node of nodes) {
    if (node.kind === 'object' && !(node.rest ?? node.unknownKeys))
      found.set(node, new Set(node.fields.map(({ key }) => key)));
  }
  // The issues of a value that fits no member are those of the closest one, by the keys of all.
  for (const node of nodes) {
    if (node.kind !== 'union' || !hasTrial(planOf(node).plan)) continue;
    const keys = planOf(node).outlines.flatMap(({ fields = [] }) => fields.map(({ key }) => key));
    for (const layer of sameValueNodes(node)) for (const key of keys) found.get(layer)?.add(key);
  }
  for (const [node, keys] of found)
    if (keys.size > MOST_KEYS + (node as ObjectNode).fields.length || [...keys].some(isInheritedKey))
      found.delete(node);
  return found;
}

/** Whether preparing a second time would show, or a member might be chosen by more than its outline. */
function preventsStartingOver({ kind }: Node): boolean {
  return ['preprocess', 'coerce', 'fallback', 'intersection', 'lazy'].includes(kind);
}

/** Generates the first stage, unless a union would have to leave a note, which only the interpreter carries. */
export function generatePrepare(root: Node, coerces: boolean, strips: boolean): Prepare | undefined {
  const nodes = [...reachableNodes(root).keys()];
  const converts = coerces || nodes.some(({ kind }) => kind === 'coerce');
  const hasNotes = nodes.some((node) => node.kind === 'union' && needsNote(node, converts));
  if (hasNotes && (coerces || nodes.some(preventsStartingOver))) return undefined;

  const writer = new PrepareWriter(strips ? findKeysInUse(root, nodes) : new Map());
  const mode = modeOf(coerces ? 'text' : 'none');
  const entry = writer.source.define(writer, undefined, false, () => [
    'let x = v;',
    `x = ${writer.slot(root, mode, 'd')};`,
    hasNotes
      ? `if (c.startsOver) return ${writer.source.setRoom('d')}, c.memo = undefined, ${writer.source.use(preparers.slot(root, mode))}(v, c);`
      : '',
    'return x;',
  ]);
  return writer.source.link(entry) as Prepare;
}
