import { fresh } from '../values/clone.js';
import { tooDeep } from '../values/depth.js';
import { remember } from '../values/memo.js';
import { isPlainObject } from '../values/objects.js';
import type { FallbackNode } from './node.js';
import { hasTrait, Trait } from './traits.js';

/** Holds the place of a fallback that is already transformed, and so would not pass the check, until the copy. */
export class Placeholder {
  // Not a key, so that nothing takes it for a part of the value.
  readonly #value: unknown;

  constructor(value: unknown) {
    this.#value = value;
  }

  get value(): unknown {
    return this.#value;
  }

  /** So that it does not pass for an object. */
  get [Symbol.toStringTag](): string {
    return 'Placeholder';
  }
}

/** Takes the place of a value that fits no member of a union as that member prepares it, though it might unprepared. */
export const MISFIT = /* @__PURE__ */ Symbol.for('shapewright.misfit');

const placeholders = new WeakMap<FallbackNode, Placeholder>();

/** The node's one placeholder, or `undefined` when its fallback is fit to take the input's place itself. */
export function placeholderFor(node: FallbackNode): Placeholder | undefined {
  if (!hasTrait(node.inner, Trait.transform)) return undefined;
  return remember(placeholders, node, () => new Placeholder(node.value));
}

/**
 * The value with each placeholder replaced by its fallback. Parts that hold none are not copied, and those in
 * `cache` are not read again.
 */
export function withoutPlaceholders(value: unknown, room: number, cache: Map<unknown, unknown>): unknown {
  if (value instanceof Placeholder) return fresh(value.value);
  if (!Array.isArray(value) && !isPlainObject(value)) return value;
  if (cache.has(value)) return cache.get(value);
  if (room <= 0) tooDeep(value);
  cache.set(value, value);
  const entries = Object.entries(value).map(
    ([key, part]) => [key, withoutPlaceholders(part, room - 1, cache), part] as const,
  );
  if (entries.every(([, after, before]) => Object.is(after, before))) return value;
  const result: unknown = Array.isArray(value)
    ? entries.map(([, part]) => part)
    : Object.fromEntries(entries.filter(([, after, before]) => after !== undefined || before === undefined));
  cache.set(value, result);
  return result;
}
