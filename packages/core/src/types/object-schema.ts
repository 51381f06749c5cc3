import type { Message } from '../issues/issue.js';
import type { KindOf, MeantFor, NotMeantFor, Seen } from './arguments.js';
import type {
  DeepPartial,
  Detached,
  Extended,
  Omitted,
  PartialIn,
  Picked,
  PolicyOfBoth,
  RequiredIn,
  WithPresence,
} from './derived-fields.js';
import type { Coerced, CoercedIf, NoDetails, Values } from './details.js';
import type { EnumSchema } from './enum-schema.js';
import type { Chain, CoercesAll, Field, ObjectTypes, SchemaMap, UnknownKeys } from './fields.js';
import type { AnySchema, Flat, Presence } from './infer.js';
import type { KeyMethods } from './key-methods.js';
import type { Stated } from './keys.js';
import type { NullIf, PresenceFrom } from './modifiers.js';
import type { Schema, SchemaMethods } from './schema.js';
import type { ExtendEach, IfObjects, ObjectsOf, UnionOf, UnionSchema } from './union-schema.js';

/** The schema of one key, with the methods of its kind. */
type SchemaOf<X extends Field, P extends Presence = X['presence'] & Presence> =
  Required<X['details']> extends { values: unknown }
    ? EnumSchema<X['input'], P, X['details'] & Values<unknown>>
    : 'objects' extends keyof X['details']
      ? UnionSchema<X['input'], X['output'], P, X['details']>
      : ObjectsOf<{
            input: X['input'];
            output: unknown;
            presence: P;
            details: X['details'];
          }> extends ObjectTypes<infer G, infer V>
        ? ObjectSchema<G, V>
        : Schema<X['input'], X['output'], P, X['details'] & NoDetails>;

type Shape<F extends Field> = Flat<
  { readonly [X in F as 'unsure' extends X['presence'] ? never : X['key']]: SchemaOf<X> } & {
    readonly [X in F as 'unsure' extends X['presence'] ? X['key'] : never]?: SchemaOf<X>;
  }
>;

type KeyOf<S extends AnySchema> = S['~types'] extends ObjectTypes<infer F, infer _> ? F['key'] : never;

/** `Part`, or a sentence that the compiler prints unless it is an object schema over the keys of `S`. */
type Over<S extends AnySchema, Part extends AnySchema> = Part extends { shape: unknown }
  ? [KeyOf<Part>] extends [KeyOf<S>]
    ? Part
    : `The object has no key '${Exclude<KeyOf<Part>, KeyOf<S>>}'; declare it first`
  : 'This needs an object schema';

/** A schema for an object, built a key at a time. Every method returns a new schema. Keys are required unless `optional`. */
export interface ObjectSchema<F extends Field = never, U extends UnknownKeys = 'strip'>
  extends SchemaMethods, KeyMethods {
  readonly '~types': ObjectTypes<F, U>;
  /** Only the compiler sees this. */
  readonly '~chain': Chain<F, U>['~chain'];

  /** The schema of each key, with its presence and annotations. */
  readonly shape: string extends F['key'] ? SchemaMap : Shape<Detached<F>>;

  /** One flat object with the keys of both. The other's keys and policy win, and the rules of both are kept. */
  extend<G extends Field, V extends UnknownKeys, Given = never>(
    other: { readonly '~types': ObjectTypes<G, V> } | Seen<Given>,
    ...none: MeantFor<KindOf<Given>, 'schema'>
  ): ObjectSchema<Extended<F, G>, PolicyOfBoth<U, V>>;

  /** A union of this object extended by each member. */
  extend<S extends AnySchema, Other extends AnySchema, Given = never>(
    this: S,
    other: IfObjects<Other, Other> | Seen<Given>,
    ...none: NotMeantFor<KindOf<Given>, 'schema'>
  ): UnionOf<ExtendEach<S['~types'], ObjectsOf<Other['~types']>>>;

  /** Throws if the schema has a rule that may need a key that is left out. */
  pick<K extends F['key'], const Keys extends readonly K[] = Stated<K>>(
    ...keys: Keys
  ): ObjectSchema<Picked<F, Keys>, U>;

  /** Throws if the schema has a rule that may need one of these keys. */
  omit<K extends F['key'], const Keys extends readonly K[] = Stated<K>>(
    ...keys: Keys
  ): ObjectSchema<Omitted<F, Keys>, U>;

  /** Makes these keys optional and drops their defaults. */
  partial<const Keys extends readonly F['key'][]>(...keys: Keys): ObjectSchema<PartialIn<F, Keys>, U>;
  /** Makes every key optional and drops its default, so that a PATCH overwrites nothing. */
  partial(): ObjectSchema<WithPresence<F, 'optional'>, U>;

  /** As `partial`, and so for each nested object. It does not go into arrays, records, unions or transforms. */
  deepPartial<G extends Field, V extends UnknownKeys>(this: Chain<G, V>): ObjectSchema<DeepPartial<G>, V>;

  /** Makes these keys required, those with a default too. */
  required<const Keys extends readonly F['key'][]>(...keys: Keys): ObjectSchema<RequiredIn<F, Keys>, U>;
  /** Makes every key required, those with a default too. */
  required(): ObjectSchema<WithPresence<F, 'required'>, U>;

  /** Rejects unknown keys. Without this, `validate` ignores them and `parse` strips them. */
  strict(): ObjectSchema<F, 'strict'>;

  /** Makes `parse` keep unknown keys. */
  passthrough(): ObjectSchema<F, 'passthrough'>;

  /** Undeclared keys must fit this schema, and `parse` keeps them. */
  catchall<G extends Field, S extends AnySchema>(this: Chain<G, U>, schema: S): ObjectSchema<G, S['~types']>;

  /**
   * Always parses the object with coercion, which reads text: `'7'` as 7, `'off'` as false, `''` as absent.
   * That holds through Standard Schema too, whose input type then takes text. `validate` does not coerce.
   *
   * @example
   * parse(process.env, defineSchema().integer('PORT', { default: 3000 }).coerce());
   */
  coerce(): ObjectSchema<F | CoercesAll, U>;
  coerce(): Schema<
    this['~types']['input'],
    this['~types']['output'],
    this['~types']['presence'],
    this['~types']['details'] & Coerced
  >;

  /**
   * A value that fits `condition` must fit `then` too, and any other must fit `otherwise`. All three are over this
   * object's own keys. The type does not change.
   *
   * @example
   * Order.when(defineSchema().const('delivery', 'post'), Order.pick('address').required());
   */
  when<S extends AnySchema, If extends AnySchema, Then extends AnySchema, Else extends AnySchema = never>(
    this: S,
    condition: Over<S, If>,
    then: Over<S, Then>,
    otherwise?: Over<S, Else>,
  ): S;

  /**
   * The issue is on `a`, and is reported whenever both keys are valid, whatever else fails.
   *
   * @example
   * Signup.equalFields('confirm', 'password');
   */
  equalFields(a: F['key'], b: F['key'], options?: { readonly message?: Message | undefined }): this;

  /** The opposite of `equalFields`. */
  distinctFields(a: F['key'], b: F['key'], options?: { readonly message?: Message | undefined }): this;
}

/** The schema for some fields and options. It is an `ObjectSchema` unless an option lets the value be something else. */
export type ObjectFrom<F extends Field, Opt, Nul, Def, Coe, Given> = [Opt | Nul, Def] extends [
  false,
  undefined,
]
  ? ObjectSchema<true extends Coe ? F | CoercesAll : F>
  : Schema<
      ObjectTypes<F, 'strip'>['input'] | NullIf<Nul>,
      ObjectTypes<F, 'strip'>['output'] | NullIf<Nul>,
      PresenceFrom<Opt, Def, Given>,
      CoercedIf<Coe, ObjectTypes<F, 'strip'>['details']>
    >;
