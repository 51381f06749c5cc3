import { isContainer } from '../values/objects.js';
import type { Call } from './call.js';

const FEW = 12;

function isShortScalar(value: unknown): boolean {
  return typeof value === 'string' ? value.length < 256 : !isContainer(value) && !Number.isNaN(value);
}

/** Whether two items are equal as JSON. `room` is how many levels an item may have. */
export function hasDuplicates(items: readonly unknown[], call: Call, room: number): boolean {
  if (items.length <= FEW && items.every(isShortScalar)) {
    return items.some((item, index) => items.indexOf(item) < index);
  }
  // V8 hashes numbers without a seed, so a Set of them can be made to collide. Sorting cannot be slowed.
  if (items.every((item) => typeof item === 'number')) {
    return Float64Array.from(items)
      .sort()
      .some((item, index, sorted) => item === sorted[index - 1]);
  }
  const seen = new Set<string>();
  for (const item of items) {
    const before = seen.size;
    if (seen.add(call.prints.of(item, room)).size === before) return true;
  }
  return false;
}

/** Whether a container equals any of `containers`. */
export function isAmong(value: unknown, containers: readonly unknown[], call: Call, room: number): boolean {
  if (!isContainer(value)) return false;
  const print = call.prints.of(value, room);
  return containers.some((container) => call.prints.of(container, Infinity) === print);
}
