import {
  typeName,
  typesOfValues,
  type JsonPrimitive,
  type JsonType,
  type JsonValue,
} from '../../values/json.js';
import { isContainer, isInheritedKey, isObject, readKey } from '../../values/objects.js';

/** The types and fixed values that a schema allows. A value that does not fit the outline does not fit the schema. */
export interface ValueOutline {
  /** Missing when a value of any type may fit. */
  readonly types?: readonly JsonType[] | undefined;
  readonly values?: readonly JsonPrimitive[] | undefined;
  /** What to call the types in a message, where that differs: a date is a string or an object. */
  readonly names?: readonly string[] | undefined;
}

export interface FieldOutline extends ValueOutline {
  readonly key: string;
  readonly required: boolean;
}

/** The outline of a member of a union, and of each of its fields. */
export interface Outline extends ValueOutline {
  readonly fields?: readonly FieldOutline[] | undefined;
}

/** The test of whether a value has one of the outline's values or types, and its required keys. It looks no deeper. */
export function outlineTest({ types, values, fields = [] }: Outline): (value: unknown) => boolean {
  if (values) return (value) => values.includes(value as JsonPrimitive);
  const names = types?.map((type): string => (type === 'integer' ? 'number' : type));
  const takesObjects = names?.includes('object') ?? true;
  const keys = fields
    .filter(({ required }) => required)
    .map(({ key }) => ({ key, isInherited: isInheritedKey(key) }));
  return (value) => {
    if (!isObject(value)) return names?.includes(typeName(value)) ?? true;
    for (let index = 0; index < keys.length; index++) {
      const { key, isInherited } = keys[index] as (typeof keys)[number];
      if ((isInherited ? readKey(value, key) : value[key]) === undefined) return false;
    }
    return takesObjects;
  };
}

export function ofValues(values: readonly JsonValue[]): ValueOutline {
  return {
    types: typesOfValues(values),
    values: values.some(isContainer) ? undefined : (values as JsonPrimitive[]),
  };
}

function joined<T>(lists: readonly (readonly T[] | undefined)[]): T[] | undefined {
  return lists.includes(undefined) ? undefined : [...new Set(lists.flatMap((list) => list ?? []))];
}

export function eitherValue(outlines: readonly ValueOutline[]): ValueOutline {
  return {
    types: joined(outlines.map((outline) => outline.types)),
    values: joined(outlines.map((outline) => outline.values)),
    names: joined(outlines.map((outline) => outline.names ?? outline.types)),
  };
}

/** Keeps the fields that all the objects among the outlines have, so that a nested union keeps its tag. */
export function either(outlines: readonly Outline[]): Outline {
  const objects = outlines.filter((outline) => outline.types?.includes('object') ?? true);
  const fields = objects[0]?.fields?.flatMap(({ key }) => {
    const same = objects.flatMap((outline) => outline.fields?.find((field) => field.key === key) ?? []);
    if (same.length < objects.length) return [];
    return [{ key, required: same.every((field) => field.required), ...eitherValue(same) }];
  });
  return { ...eitherValue(outlines), fields };
}

/** A value must fit each outline, so any of them may speak for all, and a field that has fixed values says the most. */
export function both(outlines: readonly Outline[]): Outline {
  const fields = new Map<string, FieldOutline>();
  for (const field of outlines.flatMap((outline) => outline.fields ?? [])) {
    const known = fields.get(field.key);
    const required = field.required || known?.required === true;
    fields.set(field.key, { ...(known?.values ? known : field), required });
  }
  return { ...outlines.find((outline) => outline.types), fields: [...fields.values()] };
}
