import { readDocument } from '../documents/read-document.js';
import type { NoFields, OptionalFields, RequiredFields, SchemaMap } from '../types/fields.js';
import type { ObjectSchema } from '../types/object-schema.js';
import type { ObjectOptions } from '../types/options.js';
import type { Schema } from '../types/schema.js';
import { isPlainObject, type Entries } from '../values/objects.js';
import { BaseSchema } from './base-schema.js';
import { ChainSchema } from './chain-schema.js';
import { emptyObjectNode, objectNode } from './collections.js';
import { readOptions } from './options.js';
import { Site } from './site.js';

/**
 * Starts an object schema with no keys.
 *
 * @example
 * const User = defineSchema().string('name', { minLength: 1 }).integer('age', { optional: true });
 */
export function defineSchema(options?: Omit<ObjectOptions, 'dependencies'>): ObjectSchema {
  return new ChainSchema(emptyObjectNode(new Site('defineSchema()'), options)) as never;
}

/**
 * The same object schema, from a map of its required keys and one of its optional keys.
 *
 * @example
 * const User = defineObjectSchema({ name: field.string() }, { age: field.integer() });
 */
export function defineObjectSchema<R extends SchemaMap, O extends SchemaMap = NoFields>(
  required: R,
  optional?: O,
  options?: ObjectOptions,
): ObjectSchema<RequiredFields<R> | OptionalFields<O>> {
  return new ChainSchema(objectNode(new Site('defineObjectSchema()'), required, optional, options)) as never;
}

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
  return new BaseSchema({ kind: 'document', document: readDocument(document, schemas as Entries) }) as never;
}
