import { isObject, readKey, writeKey, type Entries } from '../values/objects.js';
import type { ArrayNode, Node, ObjectNode } from './node.js';

export type Part = readonly [key: string | number, node: Node];

/** The parts of `value` that `node` has a `wanted` schema for, absent fields included. None if it is of another type. */
export function* partsOf(
  node: ArrayNode | ObjectNode,
  value: unknown,
  wanted: (part: Node) => boolean,
): Generator<Part, void> {
  const rest = node.rest && wanted(node.rest) ? node.rest : undefined;
  if (node.kind === 'object' && isObject(value)) {
    for (const field of node.fields) if (wanted(field.node)) yield [field.key, field.node];
    if (rest) for (const key of Object.keys(value)) yield [key, rest];
  } else if (node.kind === 'array' && Array.isArray(value)) {
    for (const [index, item] of node.positions.entries())
      if (index < value.length && wanted(item)) yield [index, item];
    if (rest) for (let index = node.positions.length; index < value.length; index++) yield [index, rest];
  }
}

/** A shallow copy with some parts changed, or the value itself when there are no changes. */
export function withParts(
  node: ArrayNode | ObjectNode,
  value: unknown,
  changes: [string | number, unknown][],
): unknown {
  if (changes.length === 0) return value;
  const copy = node.kind === 'array' ? [...(value as unknown[])] : { ...(value as Entries) };
  for (const { key } of node.kind === 'object' ? node.fields : []) {
    // A getter of the value's class is no own key, so spreading leaves it behind.
    const part = Object.hasOwn(copy, key) ? undefined : readKey(value as Entries, key);
    if (part !== undefined) writeKey(copy, key, part);
  }
  for (const [key, part] of changes) {
    if (part === undefined && node.kind === 'object') Reflect.deleteProperty(copy, key);
    else writeKey(copy, key, part);
  }
  return copy;
}
