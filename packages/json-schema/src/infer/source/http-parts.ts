import { field, type JSONSchema } from '@shapewright/core';
import { isAnnotation, isBinary, type SchemaObject } from '@shapewright/core/internal';
import { everySubschema, mapSubschemas } from '../../export/subschemas.js';
import type { Options } from './recipe.js';
import { only, typesOf, without } from './restate-logic.js';

// The builder has two things that JSON Schema has no word for. While source is written, a part says them so:
// a file has Swagger's `type: 'file'`, and a list that is written with commas has the keyword `separator`.

export function isFileSchema(part: JSONSchema): boolean {
  return (typesOf(part) as readonly string[] | undefined)?.includes('file') === true;
}

/** References are not followed. */
export function holdsFileSchema(part: JSONSchema): boolean {
  return everySubschema(part, 'draft-07').some(isFileSchema);
}

/** What `fromJSONSchema` needs to read a document: only the intended reading has files. */
export function optionsFor(document: JSONSchema): { reading: 'intended' } | undefined {
  const parts = [document, ...Object.values(document.definitions ?? {})];
  return parts.some(holdsFileSchema) ? { reading: 'intended' } : undefined;
}

/** `types` are media types or ranges. */
export function filePart(types: readonly string[]): JSONSchema {
  // Bytes of an unknown kind are sent under whatever type the sender guesses.
  const isAny = types.length === 0 || types.some((type) => /^(\*\/\*|application\/octet-stream)$/.test(type));
  return { type: 'file' as never, ...(!isAny && { contentMediaType: types.join(', ') }) };
}

/** The part with each binary string in it as a file. */
export function binaryAsFiles(part: JSONSchema): JSONSchema {
  if (!isBinary(part as SchemaObject)) return mapSubschemas(part, 'draft-07', binaryAsFiles);
  const { contentMediaType, maxLength } = part;
  return {
    ...filePart(typeof contentMediaType === 'string' ? [contentMediaType] : []),
    ...(typesOf(part)?.includes('null') && { type: ['file', 'null'] as never }),
    ...(maxLength !== undefined && { maxLength }),
    ...only(part, (keyword) => isAnnotation(keyword) && !/^(default|examples)$/.test(keyword)),
  };
}

export function fileOptions({ contentMediaType: types, maxLength: maxSize }: JSONSchema): Options {
  return {
    ...(typeof types === 'string' && { types: types.split(/\s*,\s*/) }),
    ...(maxSize !== undefined && { maxSize }),
  };
}

/** The part as the builder exports it. */
export function asExported(part: JSONSchema): JSONSchema {
  if (!isFileSchema(part)) return mapSubschemas(without(part, ['separator']), 'draft-07', asExported);
  const nullable = typesOf(part)?.includes('null') === true;
  return { ...field.file({ ...fileOptions(part), nullable }).toJSONSchema(), ...only(part, isAnnotation) };
}
