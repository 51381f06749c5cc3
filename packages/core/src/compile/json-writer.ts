import { beneath, coreOf } from '../model/graph.js';
import { planOf } from '../model/node-plan.js';
import type { ArrayNode, Node, ObjectNode, UnionNode } from '../model/node.js';
import { defaultOf, isPresent } from '../model/presence.js';
import { dateText, isUsualDate } from '../values/date-text.js';
import { remember } from '../values/memo.js';
import { ifAllowed } from './if-allowed.js';
import { hasUserFunction, isWritable, isWritableUnion } from './json-writable.js';
import { followPlan, literal, read, Source } from './source.js';

/** The JSON text of a value, or `undefined` for none. `room` is how many levels may be entered. */
export type WriteJson = (value: unknown, key: string | number, room: number) => string | undefined;

/** What the generated code leaves to its caller. */
export interface JsonWriterHost {
  /** The check of a string or a number that has limits, so that their meaning is stated in one place. */
  readonly check: (node: Node) => (value: unknown) => boolean;
  /** The general way, for a part that has no code or a value that is out of the ordinary. It throws for a misfit. */
  readonly general: (node: Node) => WriteJson;
  /** Whether a field is never sent. */
  readonly isSecret: (field: Node) => boolean;
}

/** What `JSON.stringify` may escape: controls, the quote, the backslash and surrogates. */
// eslint-disable-next-line no-control-regex -- see above
const NEEDS_ESCAPE = /[\0-\x1f"\\\ud800-\udfff]/;

/** Up to this length, a loop is faster than starting the regular expression. */
const SHORT = 16;

/** A string as it stands between the quotes of JSON. */
function escaped(text: string): string {
  if (text.length > SHORT) return NEEDS_ESCAPE.test(text) ? JSON.stringify(text).slice(1, -1) : text;
  for (let index = 0; index < text.length; index++) {
    const code = text.charCodeAt(index);
    if (code < 0x20 || code === 0x22 || code === 0x5c || code >= 0xd800)
      return JSON.stringify(text).slice(1, -1);
  }
  return text;
}

/** Ends the pass. It is no Error, since a stack trace would cost more than the pass. */
const GIVE_UP = Symbol('give up');

function giveUp(): never {
  // eslint-disable-next-line @typescript-eslint/only-throw-error -- see above
  throw GIVE_UP;
}

/** Source for a part's text, and the quote that goes on both sides of it. Quotes are joined to their neighbours. */
interface Piece {
  readonly text: string;
  readonly quote: '' | '"';
}

function whole({ text, quote }: Piece): string {
  return quote ? `'"' + ${text} + '"'` : text;
}

/**
 * Writes one function for each object, list and union. Each takes the value `v`, its `key` and the `room` that is
 * left, and gives the text, or `undefined` for a value that is not what it was written for.
 *
 * Inside a union nothing is left to the general way, which reads a value by all the members at once.
 */
class JsonWriterSource {
  readonly #source = new Source();
  readonly #functions: string[] = [];
  readonly #unwritten: (() => string)[] = [];
  readonly #names = { free: new Map<Node, string>(), inUnion: new Map<Node, string>() };
  readonly #unions = new Map<Node, boolean>();
  readonly #generals = new Map<Node, string>();

  constructor(private readonly host: JsonWriterHost) {}

  link(root: Node): WriteJson {
    const text = this.#usual(root, 'key', false);
    for (const write of this.#unwritten) this.#functions.push(write());
    const entry = `(x, key, room) => { let y; return ${text}; }`;
    return this.#source.link(`(() => {\n${this.#functions.join('\n')}\nreturn ${entry};\n})()`) as WriteJson;
  }

  #use(value: unknown): string {
    return this.#source.use(value);
  }

  /** The text of `x` by the general way. */
  #general(node: Node, key: string, inUnion: boolean): string {
    if (inUnion) return `${this.#use(giveUp)}()`;
    return `${remember(this.#generals, node, () => this.#use(this.host.general(node)))}(x, ${key}, room)`;
  }

  /** The text of `x`, which must have one. */
  #required(node: Node, key: string, inUnion: boolean): Piece {
    const general = `(${this.#general(node, key, inUnion)} ?? ${this.#use(giveUp)}())`;
    const scalar = this.#isWritable(node) && !takesNull(node) ? this.#scalar(coreOf(node)) : undefined;
    if (scalar === undefined)
      return { text: `(${this.#usual(node, key, inUnion)} ?? ${general})`, quote: '' };
    const { test, text, quote } = scalar;
    return { text: `(${test} ? ${text} : ${general}${quote && '.slice(1, -1)'})`, quote };
  }

  /** The text of `x` if it is an ordinary value of the node, or else `undefined`. */
  #usual(node: Node, key: string, inUnion: boolean): string {
    if (!this.#isWritable(node)) return 'undefined';
    const core = coreOf(node);
    const scalar = this.#scalar(core);
    const text = scalar
      ? `(${scalar.test} ? ${whole(scalar)} : undefined)`
      : `${this.#function(core, inUnion)}(x, ${key}, room)`;
    return takesNull(node) ? `(x === null ? "null" : ${text})` : text;
  }

  #isWritable(node: Node): boolean {
    const core = coreOf(node);
    return (
      isWritable(node) &&
      (core.kind !== 'union' || remember(this.#unions, core, () => isWritableUnion(core, this.host.isSecret)))
    );
  }

  /** For a scalar: the test that `x` passes in the ordinary case, and its text then. */
  #scalar(node: Node): (Piece & { readonly test: string }) | undefined {
    const checked = (isLimited: unknown): string =>
      isLimited ? ` && ${this.#use(this.host.check(node))}(x)` : '';
    if (node.kind === 'string') {
      const isLimited = Object.keys(node.limits).length + node.patterns.length > 0 || node.format;
      return {
        test: `typeof x === "string"${checked(isLimited)}`,
        text: `${this.#use(escaped)}(x)`,
        quote: '"',
      };
    }
    if (node.kind === 'number') {
      const isLimited = Object.keys(node.limits).length > 0 || node.format;
      const test = `Number.${node.type === 'integer' ? 'isInteger' : 'isFinite'}(x)${checked(isLimited)}`;
      return { test, text: '`${x}`', quote: '' };
    }
    if (node.kind === 'date') {
      const test = `${this.#use(isUsualDate)}(x) && (y = ${this.#use(dateText)}(x)) !== null`;
      return { test: test + checked((node.min ?? node.max) !== undefined), text: 'y', quote: '"' };
    }
    if (node.kind === 'bigint')
      return { test: `typeof x === "bigint"${checked(true)}`, text: '`${x}`', quote: '"' };
    if (node.kind === 'boolean')
      return { test: 'typeof x === "boolean"', text: '(x ? "true" : "false")', quote: '' };
    if (node.kind === 'null') return { test: 'x === null', text: '"null"', quote: '' };
    if (node.kind !== 'enum') return undefined;
    const texts = new Map(node.values.map((value) => [value, JSON.stringify(value)]));
    return { test: `(y = ${this.#use(texts)}.get(x)) !== undefined`, text: 'y', quote: '' };
  }

  #function(node: Node, inUnion: boolean): string {
    return remember(this.#names[inUnion ? 'inUnion' : 'free'], node, () => {
      const name = this.#source.name('write');
      const body = (): string[] => {
        if (node.kind === 'object') return this.#object(node, inUnion);
        return node.kind === 'array' ? this.#array(node, inUnion) : this.#union(node as UnionNode);
      };
      this.#unwritten.push(() => `function ${name}(v, key, room) {\nlet x, y;\n${body().join('\n')}\n}`);
      return name;
    });
  }

  #union(node: UnionNode): string[] {
    const member = (index: number): string =>
      `return ${this.#usual(node.members[index] as Node, 'key', true)};`;
    return ['x = v;', followPlan(planOf(node).plan, 'v', member)];
  }

  #array({ rest, limits: { minItems = 0, maxItems = Infinity } }: ArrayNode, inUnion: boolean): string[] {
    const { text, quote } = this.#required(rest as Node, 'i', inUnion);
    return [
      'if (!Array.isArray(v) || typeof v.toJSON === "function") return undefined;',
      `if (--room <= 0) ${this.#use(giveUp)}();`,
      'const length = v.length;',
      `if (length < ${minItems} || length > ${maxItems}) return undefined;`,
      'if (length === 0) return "[]";',
      `let text = ${literal(`[${quote}`)};`,
      `for (let i = 0; i < length; i++) { x = v[i]; if (i > 0) text += ${literal(`${quote},${quote}`)}; text += ${text}; }`,
      `return text + ${literal(`${quote}]`)};`,
    ];
  }

  #object(node: ObjectNode, inUnion: boolean): string[] {
    const lines = [
      'if (typeof v !== "object" || v === null) return undefined;',
      'const row = v;',
      'if (typeof v.toJSON === "function") v = v.toJSON(`${key}`);',
      'if (typeof v !== "object" || v === null || Array.isArray(v)) return undefined;',
      `if (--room <= 0) ${this.#use(giveUp)}();`,
    ];
    if (node.unknownKeys === 'reject') {
      const declared = this.#use(new Set(node.fields.map(({ key }) => key)));
      lines.push(`for (const name in v) if (!${declared}.has(name)) return undefined;`);
    }
    // An object lists keys that are indexes first, and so does `JSON.stringify`.
    const fields = Object.entries(Object.fromEntries(node.fields.map((field) => [field.key, field.node])));
    lines.push('let text = "";');
    /** What is known to come next in the text, and has not been added yet. */
    let due = '{';
    /** Whether a key has been written, if that is known before the code runs. */
    let hasKey: boolean | undefined = false;
    for (const [key, field] of fields.filter(([, each]) => !this.host.isSecret(each))) {
      const name = `${JSON.stringify(key)}:`;
      const lead = (after: string): string =>
        hasKey === undefined
          ? `(text === "{" ? ${literal(after)} : ${literal(`,${after}`)})`
          : literal(due + (hasKey ? ',' : '') + after);
      lines.push(`x = ${read('v', key)};`);
      // A model's virtual is not in its `toJSON`.
      if (isPresent(field) && !inUnion)
        lines.push(`if (x === undefined && v !== row) x = ${read('row', key)};`);
      if (isPresent(field) || defaultOf(field)) {
        const { text, quote } = this.#required(field, literal(key), inUnion);
        lines.push(`text += ${lead(name + quote)}; text += ${text};`);
        [due, hasKey] = [quote, true];
      } else {
        if (due) lines.push(`text += ${literal(due)};`);
        due = '';
        const text = `${this.#usual(field, literal(key), inUnion)} ?? ${this.#general(field, literal(key), inUnion)}`;
        lines.push(`if (x !== undefined && (y = ${text}) !== undefined) text += ${lead(name)} + y;`);
        hasKey ||= undefined;
      }
    }
    return [...lines, `return text + ${literal(`${due}}`)};`];
  }
}

function takesNull(node: Node): boolean {
  const next = beneath(node);
  return node.kind === 'nullable' || (next !== undefined && takesNull(next));
}

/**
 * One pass from a value to its JSON text, which checks and strips it on the way. The function gives `undefined`
 * for a value that it cannot vouch for, misfits among them, and never throws. There is none for a schema that has a
 * function of the user's, as that must not run twice.
 */
export function generateJsonWriter(root: Node, host: JsonWriterHost): WriteJson | undefined {
  if (hasUserFunction(root) || !isWritable(root)) return undefined;
  const write = ifAllowed(() => new JsonWriterSource(host).link(root));
  if (write === undefined) return undefined;
  return (value, key, room) => {
    try {
      return write(value, key, room);
    } catch {
      // The general way meets the same fault, and reports it.
      return undefined;
    }
  };
}
