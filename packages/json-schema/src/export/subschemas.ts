import type { JSONSchema } from '@shapewright/core';
import { isObject } from '@shapewright/core/internal';

export type Draft = 'draft-07' | 'draft-2020-12';
export type Subschema = JSONSchema | boolean;

const PLAIN =
  /^(items|additional(Items|Properties)|contains|propertyNames|not|if|then|else|(all|any|one)Of)$/;
const BY_KEY = /^(properties|patternProperties|dependencies)$/;
// In a Draft-7 document these are unknown keywords, so what they hold is data.
const LATER_PLAIN = /^(prefixItems|unevaluated(Items|Properties))$/;
const LATER_BY_KEY = /^dependentSchemas$/;

export function asObject(schema: Subschema): JSONSchema {
  if (typeof schema !== 'boolean') return schema;
  return schema ? {} : { not: {} };
}

/** One schema for a value that fits any of these. */
export function anyOf(schemas: JSONSchema[]): JSONSchema {
  return schemas.length > 1 ? { anyOf: schemas } : (schemas[0] ?? { not: {} });
}

/**
 * The schema with each schema object right under it replaced. Only keywords that hold schemas are entered,
 * so a default, an example or a property's name is never taken for a keyword.
 */
export function mapSubschemas(
  schema: JSONSchema,
  draft: Draft,
  change: (subschema: JSONSchema) => JSONSchema,
): JSONSchema {
  const one = (value: unknown): unknown => (isObject(value) ? change(value) : value);
  const isLater = draft === 'draft-2020-12';
  const mapped = (keyword: string, value: unknown): unknown => {
    if (PLAIN.test(keyword) || (isLater && LATER_PLAIN.test(keyword))) {
      return Array.isArray(value) ? value.map(one) : one(value);
    }
    if (!isObject(value) || !(BY_KEY.test(keyword) || (isLater && LATER_BY_KEY.test(keyword)))) return value;
    return Object.fromEntries(Object.entries(value).map(([key, each]) => [key, one(each)]));
  };
  return Object.fromEntries(
    Object.entries(schema).map(([keyword, value]) => [keyword, mapped(keyword, value)]),
  );
}

/** The schema and every schema object in it, at any depth. References are not followed. */
export function everySubschema(root: JSONSchema, draft: Draft): JSONSchema[] {
  const found = [root];
  for (const schema of found) {
    mapSubschemas(schema, draft, (subschema) => {
      found.push(subschema);
      return subschema;
    });
  }
  return found;
}
