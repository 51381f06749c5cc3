import { documentNode } from '../documents/document-node.js';
import { readDocument } from '../documents/read-document.js';
import type { Schema } from '../types/schema.js';
import { isPlainObject, type Entries } from '../values/objects.js';
import { BaseSchema } from './base-schema.js';
import { readOptions } from './options.js';
import { Site } from './site.js';

/**
 * Wraps a Draft-7 document. `T` is your word for its type, which nothing checks. `parse` passes the value through.
 * Other documents that it refers to go in `schemas`, by URI; nothing is ever fetched.
 *
 * @example
 * const Point = fromJSONSchema<[number, number]>({ type: 'array', items: { type: 'number' }, minItems: 2, maxItems: 2 });
 */
export function fromJSONSchema<T = unknown>(
  document: object | boolean,
  options?: { readonly schemas?: Readonly<Record<string, object | boolean>> | undefined },
): Schema<T> {
  const { schemas = {} } = readOptions(new Site('fromJSONSchema()'), options, {
    schemas: ['an object of documents by URI', isPlainObject],
  });
  return new BaseSchema(documentNode(readDocument(document, schemas as Entries))) as never;
}
