import { isValidDate } from './dates.js';
import { isPlainObject } from './objects.js';

export type JsonPrimitive = string | number | boolean | null;
export type JsonValue = JsonPrimitive | readonly JsonValue[] | { readonly [key: string]: JsonValue };
export type JsonType = 'string' | 'number' | 'integer' | 'boolean' | 'null' | 'array' | 'object';

/** `typeof`, with `null` and arrays told from objects. */
export function typeName(value: unknown): string {
  if (value === null) return 'null';
  return Array.isArray(value) ? 'array' : typeof value;
}

/** The JSON types of some JSON values, each once. */
export function typesOfValues(values: readonly JsonValue[]): JsonType[] {
  return [...new Set(values.map(typeName))] as JsonType[];
}

export function hasType(value: unknown, types: readonly JsonType[]): boolean {
  return (
    types.includes(typeName(value) as JsonType) || (types.includes('integer') && Number.isInteger(value))
  );
}

const DEEPEST = 512;

/**
 * A frozen JSON copy, with dates as their text and without the keys that are set to `undefined`.
 * It is `undefined` when anything else would be lost on the way to JSON, or the value has a cycle.
 */
export function toJson(value: unknown, depth = 0): JsonValue | undefined {
  if (value === null || typeof value === 'string' || typeof value === 'boolean') return value;
  if (typeof value === 'number') return Number.isFinite(value) ? value + 0 : undefined;
  if (isValidDate(value)) return value.toISOString();
  const isArray = Array.isArray(value);
  if (depth > DEEPEST || !(isArray || isPlainObject(value))) return undefined;
  const entries: [string | number, JsonValue][] = [];
  for (const [key, item] of isArray ? value.entries() : Object.entries(value)) {
    if (item === undefined && !isArray) continue;
    const json = toJson(item, depth + 1);
    if (json === undefined) return undefined;
    entries.push([key, json]);
  }
  return Object.freeze(isArray ? entries.map(([, json]) => json) : Object.fromEntries(entries));
}
