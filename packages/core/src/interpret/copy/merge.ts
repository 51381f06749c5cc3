import { isObject, isPlainObject, readKey, writeKey } from '../../values/objects.js';

/** One result from the copies that two members of an intersection made of `input`. */
export function mergeCopies(a: unknown, b: unknown, input: unknown): unknown {
  if (a === undefined || a === b) return b;
  if (b === undefined) return a;
  if (isPlainObject(a) && isPlainObject(b)) {
    const merged = { ...a };
    for (const key of Object.keys(b)) {
      writeKey(
        merged,
        key,
        mergeCopies(readKey(a, key), b[key], isObject(input) ? readKey(input, key) : undefined),
      );
    }
    return merged;
  }
  const given = Array.isArray(input) ? (input as unknown[]) : undefined;
  if (Array.isArray(a) && Array.isArray(b)) {
    if (a.length !== b.length) return a.length === given?.length ? b : a;
    return a.map((item, index) => mergeCopies(item, b[index], given?.[index]));
  }
  // The member that made something of the value knows more than one that let it through.
  return Object.is(a, input) || (given ? Array.isArray(a) : isObject(input) && isPlainObject(a)) ? b : a;
}
