import { timeOf } from './dates.js';
import { tooDeep } from './depth.js';
import { remember } from './memo.js';
import { isContainer, isPlainObject } from './objects.js';

const SHORT = 96;
// V8 hashes a string of more than 16,383 characters by its length alone, so such strings would all collide.
const HASHABLE = 8192;

/**
 * Gives equal JSON values, and only those, the same short text, whatever the order of their keys. A long text
 * is swapped for a token and remembered by its container, so nested comparisons read each part once.
 * Dates are equal by their time, and other instances only to themselves.
 */
export class Fingerprints {
  readonly #tokens = new Map<unknown, string>();
  readonly #containers = new Map<object, string>();

  /** `room` is how many levels of containers `value` may have. */
  of(value: unknown, room: number): string {
    if (typeof value === 'string') return this.#shorten(`s${value.length}:${value}`);
    if (typeof value === 'number') return `n${value}`;
    if (typeof value === 'bigint') return this.#shorten(`b${value}`);
    if (!isContainer(value)) return this.#token(value);
    const isArray = Array.isArray(value);
    if (!isArray && !isPlainObject(value)) {
      const time = timeOf(value);
      return time === undefined ? this.#token(value) : `d${time}`;
    }
    if (room <= 0) tooDeep(value);
    const known = this.#containers.get(value);
    if (known !== undefined) return known;

    let text = isArray ? '[' : '{';
    if (isArray) {
      for (const item of value) text += `${this.of(item, room - 1)},`;
    } else {
      for (const key of Object.keys(value).sort()) {
        if (value[key] !== undefined) text += `${key.length}:${key}${this.of(value[key], room - 1)},`;
      }
    }
    const print = this.#shorten(`${text})`);
    if (text.length >= SHORT) this.#containers.set(value, print);
    return print;
  }

  #shorten(text: string): string {
    if (text.length <= SHORT) return text;
    if (text.length <= HASHABLE) return this.#token(text);
    let joined = '+';
    for (let start = 0; start < text.length; start += HASHABLE) {
      joined += this.#token(text.slice(start, start + HASHABLE));
    }
    return this.#shorten(joined);
  }

  #token(key: unknown): string {
    return remember(this.#tokens, key, () => `#${this.#tokens.size}`);
  }
}
