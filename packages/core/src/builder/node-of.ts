import type { Node } from '../model/node.js';
import type { StandardSchema } from '../types/from-standard.js';
import type { AnySchema } from '../types/infer.js';
import { isContainer, isPlainObject } from '../values/objects.js';
import type { Site } from './site.js';

/** Whether the value is a schema, from this copy of the package or another. */
export function isSchema(value: unknown): value is AnySchema {
  return isContainer(value) && '~node' in value && '~program' in value;
}

export function isStandardSchema(value: unknown): value is StandardSchema {
  return typeof (value as Partial<StandardSchema> | null | undefined)?.['~standard']?.validate === 'function';
}

function adviceFor(value: unknown): string {
  if (value === undefined) return '; for one that is defined later, use field.lazy(() => schema)';
  if (isStandardSchema(value)) return "; wrap another library's schema in fromStandardSchema";
  const isMap = isPlainObject(value) && Object.values(value).some(isSchema);
  return isMap ? '; a map of schemas goes to defineObjectSchema' : '';
}

export function nodeOf(site: Site, value: unknown, what: string): Node {
  if (isSchema(value)) return (value as AnySchema & { readonly '~node': Node })['~node'];
  return site.refuse(`${what} must be a schema${adviceFor(value)}`);
}
