import type { FieldNode, Node } from '../model/node.js';
import { isPlainObject, writeKey } from '../values/objects.js';
import { shapeOf, shapesUnder, type Shape } from './shape.js';

// `readOnly` keys are hidden from requests, and `writeOnly` keys from responses.

type Mark = 'readOnly' | 'writeOnly';

/** The outermost annotation decides, so one use of a marked schema can take the mark off. */
export function isMarked(shape: Shape, mark: Mark): boolean {
  return shape.all('annotated').find(({ annotations }) => mark in annotations)?.annotations[mark] === true;
}

/** A list or a record of `writeOnly` values is `writeOnly` too. */
export function isWriteOnly(shape: Shape): boolean {
  if (isMarked(shape, 'writeOnly')) return true;
  return shape.names.size === 0 && shape.parts.some((part) => isMarked(part, 'writeOnly'));
}

export function fieldsWhere(node: Node, test: (shape: Shape, field: Node) => boolean): readonly FieldNode[] {
  return node.kind === 'object' ? node.fields.filter((field) => test(shapeOf(field.node), field.node)) : [];
}

/** Whether a key of an object of this shape is to be left out. */
export type HiddenKeyTest = (shape: Shape, key: string) => boolean;

export function hasKeyWhere(root: Shape, test: HiddenKeyTest): boolean {
  return [...shapesUnder(root).keys()].some((shape) => [...shape.names].some((key) => test(shape, key)));
}

/** No value that is deeper passes a check with the usual limit, and the stack has room for this many. */
const MAX_DEPTH = 1024;

/** A copy of the value without those keys, at every depth that the shape describes. */
export function withoutKeysWhere(value: unknown, shape: Shape, test: HiddenKeyTest, depth = 0): unknown {
  if (depth > MAX_DEPTH || !shape.takesContainer) return value;
  if (Array.isArray(value)) {
    return value.map((item, index) => withoutKeysWhere(item, shape.item(index), test, depth + 1));
  }
  if (!isPlainObject(value)) return value;
  const copy = {};
  for (const [key, part] of Object.entries(value)) {
    if (!test(shape, key)) writeKey(copy, key, withoutKeysWhere(part, shape.field(key), test, depth + 1));
  }
  return copy;
}

/** The value itself when it has none of the keys. */
export function withoutKeys(value: unknown, keys: readonly string[]): unknown {
  if (!isPlainObject(value) || !keys.some((key) => Object.hasOwn(value, key))) return value;
  return Object.fromEntries(Object.entries(value).filter(([key]) => !keys.includes(key)));
}
