import { remember } from '../values/memo.js';
import type { Messages } from './issue.js';

const merged = new WeakMap<Messages, WeakMap<Messages, Messages>>();

/** `outer` over `inner`. The same pair gives the same object, since compiled code is kept by its messages. */
export function mergeMessages(
  outer: Messages | undefined,
  inner: Messages | undefined,
): Messages | undefined {
  if (outer === undefined || inner === undefined) return outer ?? inner;
  const byInner = remember(merged, outer, () => new WeakMap<Messages, Messages>());
  return remember(byInner, inner, () => ({ ...inner, ...outer }));
}
