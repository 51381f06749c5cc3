import type { NoFields, OptionalFields, RequiredFields, SchemaMap } from '../types/fields.js';
import type { ObjectSchema } from '../types/object-schema.js';
import type { ObjectOptions } from '../types/options.js';
import { ChainSchema } from './chain-schema.js';
import { emptyObjectNode, objectNode } from './collections.js';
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
