import type { NumberLimits } from '../model/constraints.js';
import { numberKeywords } from '../model/number-formats.js';
import type { Entries } from '../values/objects.js';
import { isOpenApi, type DialectRules } from './dialects.js';
import { isSubschema } from './keywords.js';

// Each function here changes a copy of one schema object, whose subschemas are in the normal form already.

function addToAllOf(schema: Entries, part: unknown): void {
  schema.allOf = [...((schema.allOf as unknown[] | undefined) ?? []), part];
}

function take(schema: Entries, keyword: string): unknown {
  const value = schema[keyword];
  if (value !== undefined) Reflect.deleteProperty(schema, keyword);
  return value;
}

function respellBound(schema: Entries, inclusive: string, exclusive: string): void {
  if (typeof schema[exclusive] !== 'boolean') return;
  if (take(schema, exclusive) === true && inclusive in schema) schema[exclusive] = take(schema, inclusive);
}

/** As OpenAPI 3.0.3 settles it, `nullable` widens the `type` beside it and overrules no other keyword. */
function respellNullable(schema: Entries): void {
  if (take(schema, 'nullable') !== true || schema.type === undefined) return;
  schema.type = [...new Set([schema.type, 'null'].flat())];
}

function respellTuple(schema: Entries): void {
  const positions = take(schema, 'prefixItems');
  if (positions === undefined) return;
  take(schema, 'additionalItems');
  const rest = schema.items;
  schema.items = positions;
  if (rest !== undefined) schema.additionalItems = rest;
}

function respellDependencies(schema: Entries): void {
  for (const keyword of ['dependentRequired', 'dependentSchemas']) {
    const added = take(schema, keyword) as Entries | undefined;
    if (added === undefined) continue;
    const present = (schema.dependencies ?? {}) as Entries;
    if (Object.keys(added).some((key) => Object.hasOwn(present, key)))
      addToAllOf(schema, { dependencies: added });
    else schema.dependencies = { ...present, ...added };
  }
}

function respellCounts(schema: Entries): void {
  if (schema.minContains === 1 || !isSubschema(schema.contains)) take(schema, 'minContains');
  if (!isSubschema(schema.contains)) take(schema, 'maxContains');
}

/** OpenAPI defines the formats of numbers, and they mean what they do in the builder. */
function addFormatBounds(schema: Entries): void {
  const { format, type = 'number', minimum, maximum, exclusiveMinimum, exclusiveMaximum } = schema;
  if (format !== 'int32' && format !== 'int64' && format !== 'float') return;
  const types = [type].flat();
  if (!types.includes('integer') && !types.includes('number')) return;
  const limits = { minimum, maximum, exclusiveMinimum, exclusiveMaximum } as NumberLimits;
  const bounded = numberKeywords({ kind: 'number', type: 'number', limits, format });
  if (bounded.minimum !== undefined) schema.minimum = bounded.minimum;
  if (bounded.maximum !== undefined) schema.maximum = bounded.maximum;
}

function respellOpenApi(schema: Entries): void {
  addFormatBounds(schema);
  // It changes no verdict, and its mapping would point into a document that is no longer there.
  take(schema, 'discriminator');
  const example = take(schema, 'example');
  if (example !== undefined)
    schema.examples = [...((schema.examples as unknown[] | undefined) ?? []), example];
}

/** Gives the keywords of other dialects the spelling of Draft 7. */
export function respell(schema: Entries, rules: DialectRules): void {
  respellBound(schema, 'minimum', 'exclusiveMinimum');
  respellBound(schema, 'maximum', 'exclusiveMaximum');
  respellNullable(schema);
  respellTuple(schema);
  respellDependencies(schema);
  respellCounts(schema);
  if (isOpenApi(rules)) respellOpenApi(schema);
}

/** Before 2020-12, `unevaluatedItems` does not see what `contains` matched. Nor does it see into a `not`, so that is where the keyword goes, as the schema returned. */
export function hideContains(schema: Entries): Entries {
  const entries = ['contains', 'minContains', 'maxContains'].map((keyword) => [
    keyword,
    take(schema, keyword),
  ]);
  const contains = Object.fromEntries(entries.filter(([, value]) => value !== undefined)) as Entries;
  addToAllOf(schema, { if: { not: contains }, then: contains });
  return contains;
}
