import type { JSONSchema } from '@shapewright/core';
import { isAnnotation, isAssertion, type JsonType } from '@shapewright/core/internal';
import { asObject, type Subschema } from '../../export/subschemas.js';

/** The part, or what it refers to. */
export type Resolve = (part: JSONSchema) => JSONSchema;

export const ALL_TYPES: readonly JsonType[] = ['object', 'array', 'string', 'number', 'boolean', 'null'];

const NUMBER_KEYWORDS = 'format minimum maximum exclusiveMinimum exclusiveMaximum multipleOf';
const KEYWORDS: Readonly<Partial<Record<JsonType, string>>> = {
  string: 'format minLength maxLength pattern',
  number: NUMBER_KEYWORDS,
  integer: NUMBER_KEYWORDS,
  array: 'items additionalItems minItems maxItems uniqueItems contains minContains maxContains',
  object:
    'properties required additionalProperties patternProperties propertyNames minProperties maxProperties dependencies',
};

/** The keywords that concern values of this type. */
export function keywordsOfType(type: JsonType): string[] {
  return KEYWORDS[type]?.split(' ') ?? [];
}

export function only(part: JSONSchema, keeps: (keyword: string) => boolean): JSONSchema {
  return Object.fromEntries(Object.entries(part).filter(([keyword]) => keeps(keyword)));
}

export function without(part: JSONSchema, keywords: readonly string[]): JSONSchema {
  return only(part, (keyword) => !keywords.includes(keyword));
}

export function typesOf({ type }: JSONSchema): readonly JsonType[] | undefined {
  return type === undefined ? undefined : [type].flat();
}

export const LOGIC = ['allOf', 'anyOf', 'oneOf'] as const;

/** A part and those that it extends, which all hold for one value. */
export function withBases(part: JSONSchema, resolve: Resolve): JSONSchema[] {
  const parts = new Set([part]);
  for (const each of parts)
    for (const inner of [resolve(each), ...(each.allOf ?? [])]) parts.add(asObject(inner));
  return [...parts];
}

/** The keys that a part declares, itself or through what it extends. The nearest declaration wins. */
export function declaredFields(part: JSONSchema, resolve: Resolve): Map<string, JSONSchema> {
  const fields = withBases(part, resolve)
    .reverse()
    .flatMap(({ properties = {} }) => Object.entries(properties));
  return new Map(fields.map(([key, field]) => [key, asObject(field)]));
}

/** Types of which every value of the part has one, if it names any. */
function knownTypes(given: Subschema, resolve: Resolve, depth = 0): readonly JsonType[] | undefined {
  const part = resolve(asObject(given));
  if (part.type !== undefined || depth > 8) return typesOf(part);
  const typesOfEach = (members: Subschema[] = []): (readonly JsonType[] | undefined)[] =>
    members.map((member) => knownTypes(member, resolve, depth + 1));
  const ofMembers = typesOfEach(part.anyOf ?? part.oneOf);
  if (ofMembers.length > 0 && !ofMembers.includes(undefined))
    return [...new Set(ofMembers.flat() as JsonType[])];
  return typesOfEach(part.allOf).find((types) => types !== undefined);
}

function withTypes(part: JSONSchema, types: readonly JsonType[]): JSONSchema {
  return { type: types.length === 1 ? (types[0] as JsonType) : [...types], ...part };
}

function lacksType(member: Subschema): boolean {
  if (typeof member === 'boolean' || ['type', '$ref', 'enum', 'const', 'not'].some((key) => key in member))
    return false;
  return ALL_TYPES.some((type) => keywordsOfType(type).some((keyword) => keyword in member));
}

/** Members often leave out a type that is demanded beside them. To repeat it in them changes no verdict. */
export function shareTypes(part: JSONSchema, resolve: Resolve): JSONSchema {
  const members = LOGIC.flatMap((keyword) => part[keyword] ?? []);
  const types = members.length > 0 && [part, ...members].some(lacksType) && knownTypes(part, resolve);
  if (!types) return part;
  const typed = (each: JSONSchema): JSONSchema => (lacksType(each) ? withTypes(each, types) : each);
  const lists = LOGIC.flatMap((keyword) =>
    part[keyword] ? [[keyword, part[keyword].map(typed)] as const] : [],
  );
  return { ...typed(part), ...Object.fromEntries(lists) };
}

function saysNothing(member: JSONSchema): boolean {
  return Object.keys(member).every(isAnnotation);
}

/** An `allOf` of one schema and some notes, as OpenAPI 3.0 describes a reference, is that schema with the notes. */
export function withoutIdleMembers(part: JSONSchema): JSONSchema {
  const members = part.allOf?.map(asObject) ?? [];
  const isIdle = members.length === 1 || members.some(saysNothing);
  return (isIdle && restateLogic(part, (each) => each)) || part;
}

/** The builder has no keywords beside a union or an intersection, so each becomes a member of one intersection. */
export function restateLogic(part: JSONSchema, resolve: Resolve): JSONSchema | undefined {
  if (!LOGIC.some((keyword) => keyword in part)) return undefined;
  const { allOf = [], anyOf, oneOf } = part;
  const notes = only(part, isAnnotation);
  const own = only(without(part, LOGIC), isAssertion);
  const members = [
    ...allOf.map(asObject),
    ...(anyOf ? [{ anyOf: anyOf.map(asObject) }] : []),
    ...(oneOf ? [{ oneOf: oneOf.map(asObject) }] : []),
  ];
  const isImplied =
    Object.keys(own).join() === 'type' &&
    members.some((member) => knownTypes(member, resolve)?.every((type) => typesOf(own)?.includes(type)));
  const all = [...(isImplied ? [] : [own]), ...members];
  const needed = all.filter((member) => !saysNothing(member));
  const described: JSONSchema = Object.assign({}, ...all.filter(saysNothing), notes) as JSONSchema;
  const [first = {}] = needed;
  const restated =
    needed.length > 1 || ('$ref' in first && Object.keys(described).length > 0)
      ? { allOf: needed, ...described }
      : { ...first, ...described };
  return JSON.stringify(restated) === JSON.stringify({ ...without(part, Object.keys(notes)), ...notes })
    ? undefined
    : restated;
}
