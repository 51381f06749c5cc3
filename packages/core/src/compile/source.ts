import { generating } from './code-generation.js';
import type { JsonPrimitive } from '../values/json.js';
import { isInheritedKey } from '../values/objects.js';

/** The only way for a user's key or value into a copier's source: as a JSON literal, which JavaScript reads the same. */
export function literal(value: JsonPrimitive): string {
  return JSON.stringify(value).replaceAll('\u2028', '\\u2028').replaceAll('\u2029', '\\u2029');
}

/** Source that reads a key of `v`, as the engine does. */
export function read(key: string): string {
  const text = literal(key);
  return isInheritedKey(key) ? `(Object.hasOwn(v, ${text}) ? v[${text}] : undefined)` : `v[${text}]`;
}

/** Collects generated functions, and the values that they refer to. */
export class Source {
  readonly #values = new Map<unknown, string>();
  readonly #functions: string[] = [];
  #count = 0;
  usesContext = false;

  /** The name of the `CopyContext`. Each function that needs it asks for it here at least once. */
  get context(): string {
    this.usesContext = true;
    return 'c';
  }

  /** A name under which the source can use `value`. */
  use(value: unknown): string {
    if (!this.#values.has(value)) this.#values.set(value, `$${this.#values.size}`);
    return this.#values.get(value) as string;
  }

  newName(): string {
    return `copy${this.#count++}`;
  }

  /** Each function takes the value `v`, the context `c`, and `d`, the number of containers around the value. */
  define(name: string, isAsync: boolean, lines: readonly string[]): void {
    this.#functions.push(`${isAsync ? 'async ' : ''}function ${name}(v, c, d = 0) {\n${lines.join('\n')}\n}`);
  }

  link(entry: string): unknown {
    const names = [...this.#values.values()].map((name, index) => `const ${name} = values[${index}];`);
    const text = ['"use strict";', ...names, ...this.#functions, `return ${entry};`].join('\n');
    // eslint-disable-next-line @typescript-eslint/no-implied-eval -- generating code is this class's job
    const make = generating(() => new Function('values', text)) as (values: unknown[]) => unknown;
    return make([...this.#values.keys()]);
  }
}
