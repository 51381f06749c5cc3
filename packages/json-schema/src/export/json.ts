import { isObject } from '@shapewright/core/internal';

/** A copy in which no object appears twice and no key is `undefined`. */
export function copyJson<T>(value: T): T {
  return JSON.parse(JSON.stringify(value)) as T;
}

/** The same text for equal JSON values, whatever the order of their keys. */
export function fingerprint(value: unknown): string {
  return JSON.stringify(value, (_, part: unknown) =>
    isObject(part) ? Object.fromEntries(Object.entries(part).sort(([a], [b]) => (a < b ? -1 : 1))) : part,
  );
}

export function distinct<T>(values: readonly T[]): T[] {
  return [...new Map(values.map((value) => [fingerprint(value), value])).values()];
}
