import type { Plan } from '../model/unions/plan.js';
import type { JsonPrimitive } from '../values/json.js';
import { PairMap } from '../values/memo.js';
import { isInheritedKey } from '../values/objects.js';

/** The only way for a user's key or value into our own generated source: as a JSON literal, which JavaScript reads the same. */
export function literal(value: JsonPrimitive): string {
  return JSON.stringify(value).replaceAll('\u2028', '\\u2028').replaceAll('\u2029', '\\u2029');
}

/** Source that reads a key of `object`, as the check does. */
export function read(object: string, key: string): string {
  const text = literal(key);
  return isInheritedKey(key)
    ? `(Object.hasOwn(${object}, ${text}) ? ${object}[${text}] : undefined)`
    : `${object}[${text}]`;
}

export function isObjectSource(value: string): string {
  return `(typeof ${value} === "object" && ${value} !== null && !Array.isArray(${value}))`;
}

/** Source for what `typeName` gives. */
function typeSource(value: string): string {
  return `(${value} === null ? "null" : Array.isArray(${value}) ? "array" : typeof ${value})`;
}

/** Statements that run `member` for the one member that the plan names, or `trial` where it names several. */
export function followPlan(
  plan: Plan,
  value: string,
  member: (index: number) => string,
  trial: (members: readonly number[]) => string = () => '',
): string {
  if (plan.by === 'member') return member(plan.member);
  if (plan.by === 'trial') return trial(plan.members);
  const cases = plan.cases.map(({ labels, plan: next }) => {
    return `${labels.map((label) => `case ${literal(label)}:`).join(' ')} { ${followPlan(next, value, member, trial)} break; }`;
  });
  if (plan.by === 'type') return `switch ${typeSource(value)} {\n${cases.join('\n')}\n}`;
  return `if ${isObjectSource(value)} switch (${read(value, plan.key)}) {\n${cases.join('\n')}\n}`;
}

/**
 * Collects generated functions, and the values that they refer to. Each function takes the value `v`, the Call `c`
 * and `d`, the number of containers around the value, and has `y` for a passing result.
 */
export class Source {
  readonly #values = new Map<unknown, string>();
  readonly #names = new PairMap<string>();
  readonly #functions: string[] = [];
  readonly #unwritten: (() => string)[] = [];
  #count = 0;
  #usesCall = false;

  /** Whether any function that has been defined so far needs the Call. */
  get usesCall(): boolean {
    this.#writeAll();
    return this.#usesCall;
  }

  /** The name of the Call. Each function that needs it asks for it here at least once. */
  get call(): string {
    this.#usesCall = true;
    return 'c';
  }

  /** A name under which the source can use `value`. */
  use(value: unknown): string {
    if (!this.#values.has(value)) this.#values.set(value, `$${this.#values.size}`);
    return this.#values.get(value) as string;
  }

  /** A name that no other has. */
  name(stem: string): string {
    return `${stem}${this.#count++}`;
  }

  /** Source that tells the Call how deep it is, before the interpreter takes over. */
  setRoom(depth: string): string {
    return `${this.call}.room = c.settings.maxDepth - (${depth})`;
  }

  /** The name of a function that is written once for each `variant` of a `part`, however often that is used. */
  define(part: unknown, variant: unknown, isAsync: boolean, body: () => readonly string[]): string {
    const names = this.#names.row(part);
    let name = names.get(variant);
    if (name === undefined) {
      names.set(variant, (name = this.name('step')));
      const head = `${isAsync ? 'async ' : ''}function ${name}(v, c, d = 0, parent)`;
      this.#unwritten.push(() => `${head} {\nlet y;\n${body().join('\n')}\n}`);
    }
    return name;
  }

  /** The value of `expression`, with all that has been defined in scope. */
  link(expression: string): unknown {
    this.#writeAll();
    const names = [...this.#values.values()].map((name, index) => `const ${name} = values[${index}];`);
    const text = ['"use strict";', ...names, ...this.#functions, `return ${expression};`].join('\n');
    // eslint-disable-next-line @typescript-eslint/no-implied-eval -- generating code is this class's job
    const make = new Function('values', text) as (values: unknown[]) => unknown;
    return make([...this.#values.keys()]);
  }

  /** One function after another, never one inside another, so a long chain of schemas needs no stack. */
  #writeAll(): void {
    for (const write of this.#unwritten) this.#functions.push(write());
    this.#unwritten.length = 0;
  }
}
