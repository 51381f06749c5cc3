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
}

/** Takes the place of a value that fits no member of a union as that member prepares it, though it might unprepared. */
export const MISFIT = /* @__PURE__ */ Symbol.for('shapewright.misfit');

const placeholders = new WeakMap<FallbackNode, Placeholder>();

/** The node's one placeholder, or `undefined` when its fallback is fit to take the input's place itself. */
export function placeholderFor(node: FallbackNode): Placeholder | undefined {
  if (!hasTrait(node.inner, Trait.transform)) return undefined;
  return remember(placeholders, node, () => new Placeholder(node.value));
}

/** The value with each placeholder replaced by its fallback, to show to a rule. Parts that hold none are not copied. */
export function withoutPlaceholders(value: unknown, room: number): unknown {
  if (value instanceof Placeholder) return fresh(value.value);
  if (!Array.isArray(value) && !isPlainObject(value)) return value;
  if (room <= 0) tooDeep(value);
  const entries = Object.entries(value).map(
    ([key, part]) => [key, withoutPlaceholders(part, room - 1), part] as const,
  );
  if (entries.every(([, after, before]) => Object.is(after, before))) return value;
  return Array.isArray(value) ? entries.map(([, part]) => part) : Object.fromEntries(entries);
}

/** What is checked in place of a value that failed. */
export function substituteFor(node: FallbackNode): unknown {
  return placeholderFor(node) ?? fresh(node.value);
}
