import type { JSONSchema } from '@shapewright/core';
import { isObject, readKey } from '@shapewright/core/internal';
import { distinct } from '../json.js';
import type { Subschema } from '../subschemas.js';
import { bounds, commonValues, valuesOf } from './parts.js';
import type { ValueLocation } from './location.js';

/** What the keywords of arrays and objects need from the writer. */
export interface KeywordContext {
  /** The schema for a value that fits all the parts, or none if no value can. */
  write(parts: readonly Subschema[], location: ValueLocation): JSONSchema | undefined;
  flatten(parts: readonly Subschema[]): JSONSchema[];
  /** Once all is written, refuses the schema unless it takes `null`. */
  demandNull(schema: JSONSchema, location: ValueLocation): void;
  /** Notes a required key that no value fits, in case that leaves nothing for the root. */
  noteImpossible(location: ValueLocation): void;
}

/** The one schema that each item must fit. A tuple has one only if all its positions are alike. */
function itemsOf({ items, additionalItems }: JSONSchema, location: ValueLocation): Subschema[] {
  if (!Array.isArray(items)) return items === undefined ? [] : [items as Subschema];
  const kinds = distinct([
    ...(items as Subschema[]),
    ...(additionalItems === false ? [] : [additionalItems ?? true]),
  ]);
  return kinds.length > 1
    ? location.refuse('a tuple of different items', 'Use an object with a key for each')
    : (kinds as Subschema[]);
}

export function arrayKeywords(
  parts: readonly JSONSchema[],
  location: ValueLocation,
  writing: KeywordContext,
): JSONSchema | undefined {
  const closed = parts.flatMap(({ items, additionalItems }) =>
    Array.isArray(items) && additionalItems === false ? [{ maxItems: items.length }] : [],
  );
  const limits = bounds([...parts, ...closed], 'minItems', 'maxItems');
  const most = (limits.maxItems as number | undefined) ?? Infinity;
  if (valuesOf(parts, 'contains').length > 0) location.refuse('contains', 'Check it in a rule');
  if (most > 1 && valuesOf(parts, 'uniqueItems').includes(true))
    location.refuse('uniqueItems', 'Remove the repeats in a transform, or check it in a rule');

  const given = parts.flatMap((part) => itemsOf(part, location));
  const items = most === 0 ? undefined : writing.write(given, location.at('*'));
  if (items) return { items, ...limits };
  // An array must have `items`, even if it can only be empty.
  return limits.minItems ? undefined : { items: { type: 'null' }, maxItems: 0 };
}

/** What a part asks of the value under a key. */
export function schemasAt(key: string, part: JSONSchema): Subschema[] {
  const matching = Object.entries((part.patternProperties ?? {}) as Record<string, Subschema>).flatMap(
    ([pattern, schema]) => (new RegExp(pattern, 'u').test(key) ? [schema] : []),
  );
  const own = Object.hasOwn(part.properties ?? {}, key)
    ? [readKey(part.properties ?? {}, key) as Subschema]
    : [];
  const all = [...own, ...matching];
  return all.length > 0 ? all : valuesOf([part], 'additionalProperties');
}

/** An object may be closed, unless it exists for its undeclared keys, as a record does. */
function refuseRecord(
  parts: readonly JSONSchema[],
  keys: readonly string[],
  location: ValueLocation,
  writing: KeywordContext,
): void {
  const names = writing.flatten(valuesOf(parts, 'propertyNames'));
  const listed = commonValues(names);
  const isClosed = listed
    ? listed.every((name) => keys.includes(name as string))
    : valuesOf(parts, 'additionalProperties').includes(false);
  const hasRest =
    valuesOf(parts, 'additionalProperties').some(isObject) || valuesOf(parts, 'properties').length === 0;
  const isRecord = (hasRest && !isClosed) || valuesOf(parts, 'patternProperties').length > 0;
  if (isRecord || (names.length > 0 && !keys.every((key) => listed?.includes(key))))
    location.refuse(
      'an object whose keys are not known',
      listed
        ? 'Require every key with exhaustive: true'
        : 'Declare each key, or use an array of objects with a key and a value',
    );
}

/** The model sends exactly these keys, so their count and their `dependencies` are checked here. */
function refuseUnmetDemands(
  parts: readonly JSONSchema[],
  keys: readonly string[],
  location: ValueLocation,
): void {
  const { minProperties = 0, maxProperties = Infinity } = bounds(parts, 'minProperties', 'maxProperties');
  if (keys.length < (minProperties as number) || keys.length > (maxProperties as number))
    location.refuse(
      `a limit on the number of keys, since the model sends all ${keys.length}`,
      'Check it in a rule',
    );
  for (const [key, needed] of valuesOf<object>(parts, 'dependencies').flatMap(Object.entries) as [
    string,
    unknown,
  ][]) {
    const isMet = Array.isArray(needed) && needed.every((other) => keys.includes(other as string));
    if (keys.includes(key) && !isMet) location.at(key).refuse('a dependency', 'Check it in a rule');
  }
}

export function objectKeywords(
  parts: readonly JSONSchema[],
  location: ValueLocation,
  writing: KeywordContext,
): JSONSchema | undefined {
  const required = new Set(valuesOf<string[]>(parts, 'required').flat());
  const keys = [...new Set([...valuesOf<object>(parts, 'properties').flatMap(Object.keys), ...required])];
  refuseRecord(parts, keys, location, writing);

  const properties = new Map<string, JSONSchema>();
  const optional: [JSONSchema, ValueLocation][] = [];
  for (const key of keys) {
    const [given, inner] = [parts.flatMap((part) => schemasAt(key, part)), location.at(key)];
    // Such a key is the server's to fill in, as in a request.
    if (!required.has(key) && valuesOf(writing.flatten(given), 'readOnly').includes(true)) continue;
    const schema = writing.write(given, inner);
    if (schema === undefined && required.has(key)) {
      writing.noteImpossible(inner);
      return undefined;
    }
    if (schema === undefined) continue;
    properties.set(key, schema);
    const hasDefault = inner.hasDefault || valuesOf(writing.flatten(given), 'default').length > 0;
    if (!required.has(key) && !hasDefault) optional.push([schema, inner]);
  }
  for (const [schema, inner] of optional) writing.demandNull(schema, inner);
  refuseUnmetDemands(parts, [...properties.keys()], location);
  return {
    properties: Object.fromEntries(properties),
    required: [...properties.keys()],
    additionalProperties: false,
  };
}
