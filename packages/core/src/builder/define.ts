import type { InferOnly } from '../types/arguments.js';
import type { MapFields, NoFields, ObjectTypes, PolicyFrom, SchemaMap } from '../types/fields.js';
import type { Modifiers } from '../types/modifiers.js';
import type { ObjectFrom, ObjectSchema } from '../types/object-schema.js';
import type { ObjectOptions, PolicyOption } from '../types/options.js';
import { ChainSchema } from './chain-schema.js';
import { emptyObjectNode, objectNode } from './objects.js';
import { Site } from './site.js';

/**
 * Starts an object schema with no keys.
 *
 * @example
 * const User = defineSchema()
 *   .string('email', { format: 'internet-email', trim: true, case: 'lower' })
 *   .string('site', { format: 'web-url', optional: true })
 *   .integer('age', { coerce: true, minimum: 0 });
 */
export function defineSchema<Additional extends boolean = never>(
  options?: Omit<ObjectOptions, 'dependencies'> & PolicyOption<Additional>,
): ObjectSchema<never, PolicyFrom<Additional>>;
export function defineSchema(options?: unknown, ...extra: unknown[]): ObjectSchema {
  return new ChainSchema(emptyObjectNode(Site.of('defineSchema', extra), options)) as never;
}

/**
 * The same object schema, from a map of its required keys and one of its optional keys.
 *
 * @example
 * const User = defineObjectSchema({ name: field.string() }, { age: field.integer() });
 */
export function defineObjectSchema<
  R extends SchemaMap,
  O extends SchemaMap | undefined = NoFields,
  Opt extends boolean = false,
  Nul extends boolean = false,
  Def = never,
  Coe extends boolean = false,
  Given = never,
  Wri extends boolean = false,
  Additional extends boolean = never,
>(
  required: R,
  optional?: O,
  options?:
    | (ObjectOptions &
        PolicyOption<Additional> &
        Modifiers<ObjectTypes<MapFields<R, O>, 'strip'>['input'], Opt, Nul, Def, Coe, Wri>)
    | InferOnly<Given>,
): ObjectFrom<MapFields<R, O>, Opt, Nul, Def, Coe, Wri, Given, Additional>;
export function defineObjectSchema(required: unknown, ...rest: unknown[]): unknown {
  return new ChainSchema(objectNode(Site.of('defineObjectSchema'), required, ...rest));
}
