import type { JSONSchema } from '@shapewright/core';
import { isObject } from '@shapewright/core/internal';
import type { DefinitionTable } from '../export/definitions.js';
import { distinct } from '../export/json.js';
import { anyOf, asObject } from '../export/subschemas.js';

export interface DocumentedField {
  readonly schema: JSONSchema;
  readonly required: boolean;
}

/** The schemas that the value has to fit, and those that it may fit as a member of a union. */
function alternatives(schema: JSONSchema, definitions: DefinitionTable): JSONSchema[] {
  const found = new Set(definitions.conjuncts(schema));
  for (const part of found) {
    for (const member of [...(part.oneOf ?? []), ...(part.anyOf ?? [])]) {
      for (const each of definitions.conjuncts(asObject(member))) found.add(each);
    }
  }
  return [...found];
}

/** The types that the schema names, apart from null. */
export function typesOf(schema: JSONSchema, definitions: DefinitionTable): Set<string> {
  const named = alternatives(schema, definitions).flatMap(({ type }) => type ?? []);
  return new Set(named.filter((type) => type !== 'null'));
}

/** A key of a union has any schema that a member gives it, and is required only if all require it. */
function unionFields(union: JSONSchema[], definitions: DefinitionTable): [string, DocumentedField][] {
  const members = union
    .filter(({ type }) => type !== 'null')
    .map((member) => fieldsOf(asObject(member), definitions));
  return [...new Set(members.flatMap((fields) => [...fields.keys()]))].map((key) => {
    const schemas = members.flatMap((fields) => fields.get(key) ?? []).map(({ schema }) => schema);
    const required = members.every((fields) => fields.get(key)?.required);
    return [key, { schema: anyOf(distinct(schemas)), required }];
  });
}

/** The keys of an object schema, through its name, its annotations, `allOf` and unions. */
export function fieldsOf(schema: JSONSchema, definitions: DefinitionTable): Map<string, DocumentedField> {
  const found = definitions
    .conjuncts(schema)
    .flatMap((part): [string, DocumentedField][] => [
      ...Object.entries(part.properties ?? {}).map(([key, each]): [string, DocumentedField] => [
        key,
        { schema: asObject(each), required: false },
      ]),
      ...(part.required ?? []).map((key): [string, DocumentedField] => [key, { schema: {}, required: true }]),
      ...unionFields(part.oneOf ?? [], definitions),
      ...unionFields(part.anyOf ?? [], definitions),
    ]);
  return mergeFields(found);
}

/** A key that is there more than once must fit each of its schemas. */
export function mergeFields(
  found: readonly (readonly [string, DocumentedField])[],
): Map<string, DocumentedField> {
  const fields = new Map<string, DocumentedField>();
  for (const [key, field] of found) {
    const earlier = fields.get(key) ?? field;
    const all = distinct([earlier.schema, field.schema]).filter((each) => Object.keys(each).length > 0);
    fields.set(key, {
      schema: all.length > 1 ? { allOf: all } : (all[0] ?? {}),
      required: earlier.required || field.required,
    });
  }
  return fields;
}

/** The schema of a record's values. */
export function restOf(schema: JSONSchema, definitions: DefinitionTable): JSONSchema | undefined {
  return definitions
    .conjuncts(schema)
    .map((part) => part.additionalProperties)
    .find(isObject);
}
