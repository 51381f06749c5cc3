import type { JSONSchema } from '@shapewright/core';
import { isContainer } from '@shapewright/core/internal';
import { arrayKeywords, objectKeywords, type Writing } from './collections.js';
import { bounds, commonTypes, commonValues, isOfType, said, typeOf, type JsonType } from './parts.js';
import type { Place } from './place.js';
import { stringKeywords } from './strings.js';

/** An outside document often leaves the type to be understood. */
const IMPLIED_BY: readonly [JsonType, RegExp][] = [
  ['object', /^(properties|required|additionalProperties)$/],
  ['array', /^(items|m..Items)$/],
  ['string', /^(pattern|format|m..Length)$/],
  ['number', /^(m..imum|exclusiveM..imum|multipleOf)$/],
];

function impliedTypes(parts: readonly JSONSchema[], place: Place): JsonType[] {
  const keywords = parts.flatMap(Object.keys);
  const types = IMPLIED_BY.filter(([, form]) => keywords.some((keyword) => form.test(keyword)));
  return types.length > 0
    ? types.map(([type]) => type)
    : place.refuse('a value of any type', 'Give it a type, or a union of types');
}

function numberKeywords(parts: readonly JSONSchema[], place: Place): JSONSchema {
  const steps = said<number>(parts, 'multipleOf');
  const multipleOf = steps.find((step) => steps.every((other) => step === other || step % other === 0));
  if (steps.length > 0 && multipleOf === undefined) place.refuse('two values of multipleOf', 'Keep one');
  return {
    ...bounds(parts, 'minimum', 'exclusiveMinimum', 'maximum', 'exclusiveMaximum'),
    ...(multipleOf && { multipleOf }),
  };
}

/** The schema of a value that fits parts with no union and no reference among them. It may add to the `notes`. */
export function valueSchema(
  parts: readonly JSONSchema[],
  place: Place,
  writing: Writing,
  notes: string[],
): JSONSchema | undefined {
  const given = commonTypes(parts);
  const values = commonValues(parts)?.filter((value) => !given || isOfType(typeOf(value), given));
  if (values?.some(isContainer))
    place.refuse('a constant that is an object or an array', 'Describe it key by key');
  const listed = values && [...new Set(values.map(typeOf))];
  const possible = listed ?? given ?? impliedTypes(parts, place);

  const keywordsFor = (type: JsonType): JSONSchema | undefined => {
    if (type === 'object') return objectKeywords(parts, place, writing);
    if (type === 'array') return arrayKeywords(parts, place, writing);
    if (type === 'string') return stringKeywords(parts, place, notes);
    return type === 'number' || type === 'integer' ? numberKeywords(parts, place) : {};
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
