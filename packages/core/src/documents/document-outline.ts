import { either, ofValues, type Outline } from '../model/unions/outline.js';
import type { OutsideDocument, Subschema } from './outside-document.js';

export function outlineOfSubschema(schema: Subschema, document: OutsideDocument, withFields = true): Outline {
  if (typeof schema === 'boolean') return {};
  const nested = (inner: Subschema): Outline => outlineOfSubschema(inner, document, withFields);
  const target = document.targets.get(schema);
  if (target) return nested(target.schema);
  if (schema.const !== undefined) return ofValues([schema.const]);
  if (schema.enum) return ofValues(schema.enum);
  if (schema.type === undefined && schema.properties === undefined) {
    const members = schema.oneOf ?? schema.anyOf ?? schema.allOf?.slice(0, 1);
    if (members) return either(members.map(nested));
  }
  const properties = new Map(Object.entries(schema.properties ?? {}));
  const keys = withFields ? [...new Set([...properties.keys(), ...(schema.required ?? [])])] : [];
  return {
    types: schema.type === undefined ? undefined : [schema.type].flat(),
    fields: keys.map((key) => ({
      ...outlineOfSubschema(properties.get(key) ?? true, document, false),
      key,
      required: schema.required?.includes(key) ?? false,
    })),
  };
}
