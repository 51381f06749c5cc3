import { Validator } from '@cfworker/json-schema';
import type { JSONSchema } from '@shapewright/core';

/** The validator finds `constructor` on any object, so it is given objects that have no prototype. */
function bare(value: unknown): unknown {
  if (typeof value !== 'object' || value === null) return value;
  if (Array.isArray(value)) return value.map(bare);
  return Object.setPrototypeOf(
    Object.fromEntries(Object.entries(value).map(([key, part]) => [key, bare(part)])),
    null,
  );
}

/** The verdict of a validator that shares no code with Ajv. */
export function otherValidator(document: JSONSchema, draft: '7' | '2020-12'): (value: unknown) => boolean {
  const validator = new Validator(bare(document) as object, draft);
  return (value) => validator.validate(bare(JSON.parse(JSON.stringify(value)))).valid;
}
