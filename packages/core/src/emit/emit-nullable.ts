import type { JSONSchema } from '../model/json-schema.js';

// These apply to values of every type, so adding `null` to `type` would not let it through.
const FOR_ANY_TYPE = ['$ref', 'allOf', 'anyOf', 'oneOf', 'not', 'if'];

/** The schema with `null` allowed too, in the shortest spelling that is right. */
export function orNull(schema: JSONSchema): JSONSchema {
  if (Object.keys(schema).length === 0) return schema;
  const { const: constant, ...rest } = schema;
  const values = 'const' in schema ? [constant] : schema.enum;
  const isPlain = !FOR_ANY_TYPE.some((keyword) => keyword in schema) && !('const' in schema && schema.enum);
  if (!isPlain || (schema.type === undefined && values === undefined))
    return { anyOf: [schema, { type: 'null' }] };

  const types = [schema.type ?? []].flat();
  return {
    ...rest,
    ...(types.length > 0 && !types.includes('null') && { type: [...types, 'null'] }),
    ...(values && { enum: values.includes(null) ? values : [...values, null] }),
  };
}
