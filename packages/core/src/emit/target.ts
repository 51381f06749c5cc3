import type { Draft, JSONSchema } from '../model/json-schema.js';

export interface ToJSONSchemaOptions {
  /** `'draft-07'` unless given. */
  readonly target?: Draft | undefined;
  /** `'input'`, the default, describes what `validate` accepts; `'output'`, what `parse` returns. */
  readonly io?: 'input' | 'output' | undefined;
  /** What to do with a part that has no JSON form: `'throw'`, the default, or write `{}`. */
  readonly unrepresentable?: 'throw' | 'any' | undefined;
}

/** Adds keywords to a schema. Draft 7 ignores whatever stands beside `$ref`, so there the reference is wrapped. */
export function withKeywords(schema: JSONSchema, keywords: JSONSchema, draft: Draft): JSONSchema {
  if (Object.keys(keywords).length === 0) return schema;
  if (draft === 'draft-07' && schema.$ref !== undefined) return { allOf: [schema], ...keywords };
  return Object.assign(schema, keywords);
}

/** The keywords for a tuple's positions and for the items after them. */
export function tupleKeywords(positions: unknown[], rest: unknown, draft: Draft): JSONSchema {
  const [first, second] = draft === 'draft-07' ? ['items', 'additionalItems'] : ['prefixItems', 'items'];
  if (positions.length === 0) return rest === undefined ? {} : { items: rest };
  return { [first]: positions, ...(rest !== undefined && { [second]: rest }) };
}

/** Draft 7's `dependencies`, which 2020-12 splits in two. */
export function dependencyKeywords(dependencies: object, draft: Draft): JSONSchema {
  if (draft === 'draft-07') return { dependencies };
  const lists = Object.entries(dependencies).filter(([, value]) => Array.isArray(value));
  const schemas = Object.entries(dependencies).filter(([, value]) => !Array.isArray(value));
  return {
    ...(lists.length > 0 && { dependentRequired: Object.fromEntries(lists) }),
    ...(schemas.length > 0 && { dependentSchemas: Object.fromEntries(schemas) }),
  };
}
