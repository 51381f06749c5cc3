import type { JSONSchema } from '@shapewright/core';
import type { JsonType } from '@shapewright/core/internal';
import { fingerprint } from '../json.js';

// A value must fit several schemas at once, its parts: the members of an `allOf`, and what stands beside them.

export function typeOf(value: unknown): JsonType {
  if (value === null) return 'null';
  if (Array.isArray(value)) return 'array';
  return Number.isInteger(value) ? 'integer' : (typeof value as JsonType);
}

export function isOfType(type: JsonType, allowed: readonly JsonType[]): boolean {
  return allowed.includes(type) || (type === 'integer' && allowed.includes('number'));
}

/** The values of a keyword, from each part that has it. */
export function valuesOf<T>(parts: readonly JSONSchema[], keyword: string): T[] {
  return parts.filter((part) => part[keyword] !== undefined).map((part) => part[keyword] as T);
}

/** The types that all the parts allow, if any part says. */
export function commonTypes(parts: readonly JSONSchema[]): JsonType[] | undefined {
  const lists = valuesOf<JsonType | JsonType[]>(parts, 'type').map((type) => [type].flat());
  if (lists.length === 0) return undefined;
  return [...new Set(lists.flat())].filter((type) => lists.every((list) => isOfType(type, list)));
}

/** The values that all the parts list, if any part does. */
export function commonValues(parts: readonly JSONSchema[]): unknown[] | undefined {
  const [first, ...others] = [
    ...valuesOf<unknown[]>(parts, 'enum'),
    ...valuesOf(parts, 'const').map((value) => [value]),
  ];
  const allowed = others.map((values) => new Set(values.map(fingerprint)));
  return first?.filter((value) => allowed.every((each) => each.has(fingerprint(value))));
}

/** The tightest of each of these bounds. */
export function bounds(parts: readonly JSONSchema[], ...keywords: string[]): JSONSchema {
  const entries = keywords.flatMap((keyword) => {
    const limits = valuesOf<number>(parts, keyword);
    return limits.length === 0
      ? []
      : [[keyword, /min/i.test(keyword) ? Math.max(...limits) : Math.min(...limits)]];
  });
  return Object.fromEntries(entries) as JSONSchema;
}
