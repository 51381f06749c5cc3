import { timeOf } from './dates.js';
import { tooDeep } from './depth.js';
import { isContainer, isPlainObject, writeKey, type Entries } from './objects.js';

/**
 * Copies arrays, plain objects and dates, at most `room` levels of them; instances stay as they are.
 * `__proto__` keys are left out, unless the value is `trusted`: it came from a definition, not from input.
 */
export function clone(value: unknown, room: number, trusted = false): unknown {
  if (!isContainer(value)) return value;
  if (!Array.isArray(value) && !isPlainObject(value)) {
    const time = timeOf(value);
    return time === undefined ? value : new Date(time);
  }
  if (room <= 0) tooDeep(value);
  if (Array.isArray(value)) {
    const items = new Array<unknown>(value.length);
    for (let index = 0; index < items.length; index++) items[index] = clone(value[index], room - 1, trusted);
    return items;
  }
  const copy: Entries = {};
  // In this form V8 makes no array of the keys.
  for (const key in value) {
    if (!Object.prototype.hasOwnProperty.call(value, key) || (key === '__proto__' && !trusted)) continue;
    writeKey(copy, key, clone(value[key], room - 1, trusted));
  }
  return copy;
}

/** A copy of a value from a definition, which is known to be finite. */
export function fresh<T>(value: T): T {
  return clone(value, Infinity, true) as T;
}
