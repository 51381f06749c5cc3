import type { JSONSchema } from '@shapewright/core';
import { isContainer, type JsonType } from '@shapewright/core/internal';
import { arrayKeywords, objectKeywords, type KeywordContext } from './collections.js';
import { bounds, commonTypes, commonValues, isOfType, typeOf, valuesOf } from './parts.js';
import type { ValueLocation } from './location.js';
import { stringKeywords } from './strings.js';

/** An outside document often leaves the type to be understood. */
const IMPLIED_BY: readonly [JsonType, RegExp][] = [
  ['object', /^(properties|required|additionalProperties)$/],
  ['array', /^(items|m..Items)$/],
  ['string', /^(pattern|format|m..Length)$/],
  ['number', /^(m..imum|exclusiveM..imum|multipleOf)$/],
];

function impliedTypes(parts: readonly JSONSchema[], location: ValueLocation): JsonType[] {
  const keywords = parts.flatMap(Object.keys);
  const types = IMPLIED_BY.filter(([, form]) => keywords.some((keyword) => form.test(keyword)));
  return types.length > 0
    ? types.map(([type]) => type)
    : location.refuse('a value of any type', 'Give it a type, or a union of types');
}

function numberKeywords(parts: readonly JSONSchema[], location: ValueLocation): JSONSchema {
  const steps = valuesOf<number>(parts, 'multipleOf');
  const multipleOf = steps.find((step) => steps.every((other) => step === other || step % other === 0));
  if (steps.length > 0 && multipleOf === undefined) location.refuse('two values of multipleOf', 'Keep one');
  return {
    ...bounds(parts, 'minimum', 'exclusiveMinimum', 'maximum', 'exclusiveMaximum'),
    ...(multipleOf && { multipleOf }),
  };
}

/** The schema of a value that fits parts with no union and no reference among them. It may add to the `notes`. */
export function valueSchema(
  parts: readonly JSONSchema[],
  location: ValueLocation,
  writing: KeywordContext,
  notes: string[],
): JSONSchema | undefined {
  const given = commonTypes(parts);
  const values = commonValues(parts)?.filter((value) => !given || isOfType(typeOf(value), given));
  if (values?.some(isContainer))
    location.refuse('a constant that is an object or an array', 'Describe it key by key');
  const listed = values && [...new Set(values.map(typeOf))];
  const possible = listed ?? given ?? impliedTypes(parts, location);

  const keywordsFor = (type: JsonType): JSONSchema | undefined => {
    if (type === 'object') return objectKeywords(parts, location, writing);
    if (type === 'array') return arrayKeywords(parts, location, writing);
    if (type === 'string') return stringKeywords(parts, location, notes);
    return type === 'number' || type === 'integer' ? numberKeywords(parts, location) : {};
  };
  const written = possible
    .filter((type) => type !== 'integer' || !possible.includes('number'))
    .map((type) => ({ type, keywords: keywordsFor(type) }))
    .filter(({ keywords }) => keywords !== undefined);
  const types = written.map(({ type }) => type);
  if (types.length === 0) return undefined;
  return written.reduce<JSONSchema>((schema, { keywords }) => ({ ...schema, ...keywords }), {
    type: types.length === 1 ? (types[0] as JsonType) : types,
    ...(values && { enum: values }),
  });
}
