import type { JSONSchema } from '@shapewright/core';
import { mapKeywordValue, type Draft } from '@shapewright/core/internal';

export type Subschema = JSONSchema | boolean;

/** What these hold says nothing of the value itself. */
const SET_ASIDE = /^(definitions|\$defs|contentSchema|dependentRequired)$/;
/** In a Draft-7 document these are unknown keywords, so what they hold is data. */
const AFTER_DRAFT_7 = /^(prefixItems|unevaluated(Items|Properties)|dependentSchemas)$/;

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
  const one = (part: unknown): unknown => (typeof part === 'boolean' ? part : change(part as JSONSchema));
  const mapped = (keyword: string, value: unknown): unknown => {
    const isSkipped = SET_ASIDE.test(keyword) || (draft === 'draft-07' && AFTER_DRAFT_7.test(keyword));
    return isSkipped ? value : (mapKeywordValue(keyword, value, one) ?? value);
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
