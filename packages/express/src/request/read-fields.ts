import { isPlainObject, writeKey, type Entries } from '@shapewright/core/internal';
import { field, safeParse, type AnySchema } from '@shapewright/core';
import { spellingOf, type Carrier, type Shape } from '@shapewright/core/internal/http';
import { treeOf, type FieldTree } from './field-tree.js';
import { readJsonText } from './json-text.js';
import { pairsOf, unescapeForm, type Pair } from './pairs.js';

const INDEX = /^(?:0|[1-9]\d{0,8})$/;

/** An escaped comma is part of an item, where an item may be text. `URLSearchParams` escapes them all. */
function split({ value, escaped }: Pair, shape: Shape): unknown[] {
  if (typeof value !== 'string') return [value];
  if (value === '') return [];
  const mayHoldComma = shape.item(0).has('string') && escaped !== undefined;
  return mayHoldComma ? escaped.split(',').map(unescapeForm) : value.split(',');
}

function readItems(values: readonly Pair[], shape: Shape, carrier: Carrier): unknown[] {
  if (spellingOf(shape, carrier) === 'separated') return values.flatMap((pair) => split(pair, shape));
  return values.map(({ value }, index) => {
    const item = shape.item(index);
    return item.takesContainer ? readJsonText(value, item) : value;
  });
}

/** `isInner` is for a value inside an object, which clients write as JSON whenever it is not a scalar. */
function readLone(pair: Pair, shape: Shape, carrier: Carrier, isInner: boolean): unknown {
  if (!shape.takesContainer) return pair.value;
  if (pair.value === '') return shape.isList && shape.needsWholeList ? readItems([pair], shape, carrier) : '';
  const spelling = spellingOf(shape, carrier);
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

function readObject({ children }: FieldTree, shape: Shape, carrier: Carrier, isRoot: boolean): Entries {
  const fields: Entries = {};
  for (const [key, child] of children) {
    const isDeclared = shape.names.has(key);
    if (key !== '__proto__' || isDeclared) {
      writeKey(fields, key, readTree(child, shape.field(key), carrier, !isRoot || !isDeclared));
    }
  }
  return fields;
}

let booleanSchema: AnySchema | undefined;

/** Whether the field takes only booleans, as a checkbox does. A `preprocess` is given both values, and makes of them what it will. */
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
    ({ value }) =>
      value !== '' && safeParse(value, (booleanSchema ??= field.boolean()), { coerce: true }).data,
  );
  return flags.includes(false) ? values[flags.indexOf(true)] : undefined;
}

function readTree(tree: FieldTree, shape: Shape, carrier: Carrier, isInner: boolean): unknown {
  const { values, children } = tree;
  const [lone] = values;
  if (lone && values.length === 1 && children.size === 0 && !tree.isList) {
    return readLone(lone, shape, carrier, isInner);
  }
  const ticked = carrier === 'form' ? tickedCheckbox(tree, shape) : undefined;
  if (ticked) return ticked.value;
  const items = readItems(values, shape, carrier);
  if (!isList(tree, shape)) {
    const fields = readObject(tree, shape, carrier, false);
    // Sent both ways, it fits neither, and the check says so.
    return items.length === 0 ? fields : [...items, fields];
  }
  for (const [, child] of [...children].sort(([a], [b]) => Number(a) - Number(b))) {
    items.push(readTree(child, shape.item(items.length), carrier, true));
  }
  return items;
}

/**
 * A query or a form as the object that the schema expects. It takes what the document describes, and the brackets
 * that browsers and `qs` write: `a=1&a=2`, `a[]=1`, `a[0][b]=1`, `a={"b":1}`.
 */
export function readFields(pairs: readonly Pair[], shape: Shape, carrier: Carrier): Entries {
  return readObject(treeOf(pairs, shape), shape, carrier, true);
}

/** The forms that `createApi` has read, so that another schema can start from their pairs too. */
const sources = new WeakMap<object, { readonly pairs: readonly Pair[]; readonly shape: Shape }>();

export function formFrom(pairs: readonly Pair[], shape: Shape): Entries {
  const form = readFields(pairs, shape, 'form');
  sources.set(form, { pairs, shape });
  return form;
}

/** A form, the same whichever parser read it, with the files that multer keeps apart. */
export function readForm(body: unknown, shape: Shape, files: readonly Pair[]): unknown {
  if (!isPlainObject(body)) return body;
  const source = sources.get(body);
  if (source?.shape === shape) return body;
  return readFields([...(source?.pairs ?? pairsOf(body)), ...files], shape, 'form');
}
