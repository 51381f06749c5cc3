import type { DeclaredKeys } from './declared-keys.js';

type Fields = Readonly<Record<string, unknown>>;

/** The length past which the extended parser turns an array into an object keyed by index. */
const ARRAY_LIMIT = 20;

/** Whether the value is a plain object, from any realm or with no prototype. */
export function isFields(value: unknown): value is Fields {
  if (typeof value !== 'object' || value === null) return false;
  const prototype: unknown = Object.getPrototypeOf(value);
  return prototype === null || Object.getPrototypeOf(prototype) === null;
}

function restoreArrays(value: unknown, depth: number): unknown {
  if (typeof value !== 'object' || depth === 0) return value;
  if (Array.isArray(value)) return value.map((item) => restoreArrays(item, depth - 1));
  if (!isFields(value)) return value;
  const entries = Object.entries(value).map(([key, item]) => [key, restoreArrays(item, depth - 1)] as const);
  const overflowed = entries.length > ARRAY_LIMIT && entries.every(([key], index) => key === String(index));
  return overflowed ? entries.map(([, item]) => item) : Object.fromEntries(entries);
}

/** A query or a form, with its arrays the same whichever parser read it. */
export function readForm(fields: unknown, declared: () => DeclaredKeys): unknown {
  if (!isFields(fields)) return fields;
  const keys = Object.keys(fields);
  if (keys.every((key) => typeof fields[key] === 'string' && !key.endsWith('[]'))) return fields;
  const read = new Map<string, unknown>();
  for (const key of keys) {
    const value = restoreArrays(fields[key], 32);
    const name = key.endsWith('[]') && !declared().names.has(key) ? key.slice(0, -2) : key;
    if (read.has(name)) read.set(name, [read.get(name), value].flat());
    else read.set(name, name === key ? value : [value].flat());
  }
  return Object.fromEntries(read);
}

/** In a header or a path, HTTP and OpenAPI write an array with commas. */
function readValue(name: string, value: unknown, { lists }: DeclaredKeys): unknown {
  if (typeof value !== 'string' || !lists.has(name)) return value;
  return value
    .split(',')
    .map((item) => item.trim())
    .filter((item) => item !== '');
}

export function readParams(params: unknown, declared: DeclaredKeys): unknown {
  if (declared.lists.size === 0 || !isFields(params)) return params;
  return Object.fromEntries(
    Object.entries(params).map(([name, value]) => [name, readValue(name, value, declared)]),
  );
}

/** The declared headers, as the schema spells them. Every request has others, which only an open schema sees. */
export function readHeaders(headers: Fields, declared: DeclaredKeys): Fields {
  const entries: [string, unknown][] = [];
  for (const name of declared.names) {
    const sent = name.toLowerCase();
    if (Object.hasOwn(headers, sent)) entries.push([name, readValue(name, headers[sent], declared)]);
  }
  if (declared.isOpen) {
    const taken = new Set(entries.map(([name]) => name.toLowerCase()));
    entries.push(...Object.entries(headers).filter(([name]) => !taken.has(name)));
  }
  return Object.fromEntries(entries);
}
