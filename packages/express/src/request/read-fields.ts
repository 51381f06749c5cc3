import { writeKey, type Entries } from '@shapewright/core/internal';
import { field, safeParse, type AnySchema } from '@shapewright/core';
import { spellingOf, type Carrier, type Shape } from '@shapewright/core/internal/http';
import { treeOf, type FieldTree } from './field-tree.js';
import { readJsonText } from './json-text.js';
import { unescapeForm, type Pair } from './pairs.js';

const INDEX = /^(?:0|[1-9]\d{0,8})$/;

/** An escaped comma is part of an item, where an item may be text. `URLSearchParams` escapes them all. */
function split({ value, escaped }: Pair, shape: Shape): unknown[] {
  if (typeof value !== 'string') return [value];
  if (value === '') return [];
  const mayHoldComma = shape.item(0).has('string') && escaped !== undefined;
  return mayHoldComma ? escaped.split(',').map(unescapeForm) : value.split(',');
}

function readItems(values: readonly Pair[], shape: Shape, place: Carrier): unknown[] {
  if (spellingOf(shape, place) === 'separated') return values.flatMap((pair) => split(pair, shape));
  return values.map(({ value }, index) => {
    const item = shape.item(index);
    return item.takesContainer ? readJsonText(value, item) : value;
  });
}

/** `isInner` is for a value inside an object, which clients write as JSON whenever it is not a scalar. */
function readLone(pair: Pair, shape: Shape, place: Carrier, isInner: boolean): unknown {
  if (!shape.takesContainer) return pair.value;
  if (pair.value === '') return shape.isList && shape.needsWholeList ? readItems([pair], shape, place) : '';
  const spelling = spellingOf(shape, place);
  if (spelling === 'separated' && !isInner) {
    const items = split(pair, shape);
    if (items.length > 1 || shape.has('document')) return items;
  }
  const mayBeJson = isInner
    ? /^\s*[[{]/.test(String(pair.value))
    : spelling === 'json' || spelling === 'brackets';
  const value = mayBeJson ? readJsonText(pair.value, shape) : pair.value;
  if (!shape.isList || Array.isArray(value)) return value;
  if (shape.needsWholeList) return [value];
  // Coercion puts lone text in an array itself, once `preprocess` and `nullable` have had their turn.
  return typeof value === 'string' && (shape.has('preprocess') || /^null$/i.test(value)) ? value : [value];
}

function isList({ children, isList }: FieldTree, shape: Shape): boolean {
  const keys = [...children.keys()];
  if (!keys.every((key) => INDEX.test(key))) return false;
  if (shape.arrays.length > 0 || keys.length === 0) return true;
  return shape.objects.length === 0 && (isList || keys.every((key, index) => key === `${index}`));
}

function readObject({ children }: FieldTree, shape: Shape, place: Carrier, isRoot: boolean): Entries {
  const fields: Entries = {};
  for (const [key, child] of children) {
    const isDeclared = shape.names.has(key);
    if (key !== '__proto__' || isDeclared) {
      writeKey(fields, key, readTree(child, shape.field(key), place, !isRoot || !isDeclared));
    }
  }
  return fields;
}

let flag: AnySchema | undefined;

/** Only these can be a checkbox. A `preprocess` is given both values, and makes of them what it will. */
function isFlag(shape: Shape): boolean {
  const kinds = ['string', 'number', 'date', 'bigint', 'file', 'unknown', 'preprocess'] as const;
  const constants = shape.all('enum').flatMap(({ values }) => values);
  if (shape.takesContainer || kinds.some((kind) => shape.has(kind))) return false;
  return shape.takesScalar && constants.every((value) => typeof value === 'boolean' || value === null);
}

/**
 * A checkbox that is not ticked sends nothing, so forms pair it with a hidden field of the same name that says
 * "false", before it or after it. If both have come, this is the checkbox's value.
 */
function tickedCheckbox({ values, children }: FieldTree, shape: Shape): Pair | undefined {
  if (values.length !== 2 || children.size > 0 || !isFlag(shape)) return undefined;
  if (values.some(({ name }) => name.endsWith('[]'))) return undefined;
  const flags = values.map(
    ({ value }) => value !== '' && safeParse(value, (flag ??= field.boolean()), { coerce: true }).data,
  );
  return flags.includes(false) ? values[flags.indexOf(true)] : undefined;
}

function readTree(tree: FieldTree, shape: Shape, place: Carrier, isInner: boolean): unknown {
  const { values, children } = tree;
  const [lone] = values;
  if (lone && values.length === 1 && children.size === 0 && !tree.isList) {
    return readLone(lone, shape, place, isInner);
  }
  const ticked = place === 'form' ? tickedCheckbox(tree, shape) : undefined;
  if (ticked) return ticked.value;
  const items = readItems(values, shape, place);
  if (!isList(tree, shape)) {
    const fields = readObject(tree, shape, place, false);
    // Sent both ways, it fits neither, and the check says so.
    return items.length === 0 ? fields : [...items, fields];
  }
  for (const [, child] of [...children].sort(([a], [b]) => Number(a) - Number(b))) {
    items.push(readTree(child, shape.item(items.length), place, true));
  }
  return items;
}

/**
 * A query or a form as the object that the schema expects. It takes what the document describes, and the brackets
 * that browsers and `qs` write: `a=1&a=2`, `a[]=1`, `a[0][b]=1`, `a={"b":1}`.
 */
export function readFields(pairs: readonly Pair[], shape: Shape, place: Carrier): Entries {
  return readObject(treeOf(pairs, shape), shape, place, true);
}
