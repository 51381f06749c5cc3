import { both, either, ofValues, type Outline } from '../model/unions/outline.js';
import { remember } from '../values/memo.js';
import { isBinary, type OutsideDocument, type SchemaObject, type Subschema } from './outside-document.js';

/** Unions that share their members would be walked once for each way to them. */
const referred = /* @__PURE__ */ new WeakMap<SchemaObject, Map<boolean, Outline>>();

export function outlineOfSubschema(schema: Subschema, document: OutsideDocument, withFields = true): Outline {
  if (typeof schema === 'boolean') return {};
  const nested = (inner: Subschema): Outline => outlineOfSubschema(inner, document, withFields);
  const target = document.targets.get(schema);
  if (target) {
    const known = remember(referred, schema, () => new Map<boolean, Outline>());
    return remember(known, withFields, () => nested(target.schema));
  }
  if (document.takesFiles && isBinary(schema)) return {};
  if (schema.const !== undefined) return ofValues([schema.const]);
  if (schema.enum) return ofValues(schema.enum);
  const properties = new Map(Object.entries(schema.properties ?? {}));
  const keys = withFields ? [...new Set([...properties.keys(), ...(schema.required ?? [])])] : [];
  const own = {
    types: schema.type === undefined ? undefined : [schema.type].flat(),
    fields: keys.map((key) => ({
      ...outlineOfSubschema(properties.get(key) ?? true, document, false),
      key,
      required: schema.required?.includes(key) ?? false,
    })),
  };
  // A subtype in OpenAPI is an `allOf`, whose first part demands the tag and whose second gives its value.
  const members = schema.oneOf ?? schema.anyOf;
  const parts = [...(members ? [either(members.map(nested))] : []), ...(schema.allOf ?? []).map(nested)];
  return parts.length > 0 ? both([own, ...parts]) : own;
}
