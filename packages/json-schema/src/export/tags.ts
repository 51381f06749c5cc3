import type { JSONSchema } from '@shapewright/core';
import type { DefinitionTable } from './definitions.js';
import { fingerprint } from './json.js';
import { asObject, type Subschema } from './subschemas.js';

/** A key that tells the members of a union apart, with the values that it has in each. */
interface Tag {
  readonly key: string;
  readonly values: unknown[][];
}

/** The values that a member allows under a key, if it is an object that requires the key and lists them. */
function valuesAt(key: string, member: JSONSchema[], definitions: DefinitionTable): unknown[] | undefined {
  if (!member.some(({ type }) => type === 'object')) return undefined;
  if (!member.some(({ required }) => required?.includes(key))) return undefined;
  const listing = member
    .flatMap(({ properties = {} }) => (Object.hasOwn(properties, key) ? [properties[key] as Subschema] : []))
    .flatMap((property) => definitions.conjuncts(asObject(property)))
    .find((schema) => 'const' in schema || schema.enum);
  return listing && ('const' in listing ? [listing.const] : listing.enum);
}

export function tagsOf(union: readonly Subschema[], definitions: DefinitionTable): Tag[] {
  const members = union.map((member) => definitions.conjuncts(asObject(member)));
  const keys = new Set(members[0]?.flatMap(({ required }) => required ?? []));
  return [...keys].flatMap((key) => {
    const values = members.map((member) => valuesAt(key, member, definitions));
    if (values.includes(undefined)) return [];
    const all = values.flat().map(fingerprint);
    return new Set(all).size === all.length ? [{ key, values: values as unknown[][] }] : [];
  });
}
