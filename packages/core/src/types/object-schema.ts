import type { Message } from '../issues/issue.js';
import type { JsonPrimitive, JsonValue } from '../values/json.js';
import type { Field, NewKey, ObjectTypes, Only, UnknownKeys, WithPresence, Without } from './fields.js';
import type { AnySchema, Parsed, Pure } from './infer.js';
import type {
  ArrayOptions,
  CommonOptions,
  DateOptions,
  DefaultFor,
  EnumType,
  ItemOptions,
  Modifiers,
  NamedItems,
  NullIf,
  NumberOptions,
  ObjectOptions,
  PresenceFrom,
  StringOptions,
} from './options.js';
import type { SchemaMethods } from './schema.js';

type AddScalar<Options, Input, Output = Input> = <
  F extends Field,
  U extends UnknownKeys,
  K extends string,
  Opt extends boolean = false,
  Nul extends boolean = false,
  Def extends DefaultFor<Input | NullIf<Nul>> = never,
>(
  this: ObjectSchema<F, U>,
  name: NewKey<K, F>,
  options?: Options & Modifiers<Opt, Nul, Def>,
) => ObjectSchema<F | Field<K, Input | NullIf<Nul>, Output | NullIf<Nul>, PresenceFrom<Opt, Def>>, U>;

/**
 * The methods that add a key. They take the schema so far through `this`: as members of the generic
 * interface, their signatures would be instantiated again at every step, at three times the cost.
 */
interface KeyMethods {
  readonly string: AddScalar<StringOptions, string>;
  /** A finite number: never NaN or Infinity. */
  readonly number: AddScalar<NumberOptions, number>;
  readonly integer: AddScalar<NumberOptions, number>;
  readonly boolean: AddScalar<CommonOptions, boolean>;
  readonly null: AddScalar<CommonOptions, null>;
  /** A valid `Date` or an RFC 3339 date-time. It parses to a `Date`, and is exported as `date-time`. */
  readonly date: AddScalar<DateOptions, Date | string, Date>;

  const<
    F extends Field,
    U extends UnknownKeys,
    K extends string,
    const V extends JsonValue,
    Opt extends boolean = false,
    Nul extends boolean = false,
    Def extends DefaultFor<V | NullIf<Nul>> = never,
  >(
    this: ObjectSchema<F, U>,
    name: NewKey<K, F>,
    value: V,
    options?: CommonOptions & Modifiers<Opt, Nul, Def>,
  ): ObjectSchema<F | Field<K, V | NullIf<Nul>, V | NullIf<Nul>, PresenceFrom<Opt, Def>>, U>;

  /** The values keep their literal types without `as const`. */
  enum<
    F extends Field,
    U extends UnknownKeys,
    K extends string,
    T extends EnumType,
    const V extends NamedItems[T]['input'],
    Opt extends boolean = false,
    Nul extends boolean = false,
    Def extends DefaultFor<V | NullIf<Nul>> = never,
  >(
    this: ObjectSchema<F, U>,
    name: NewKey<K, F>,
    type: T,
    values: readonly V[],
    options?: CommonOptions & Modifiers<Opt, Nul, Def>,
  ): ObjectSchema<F | Field<K, V | NullIf<Nul>, V | NullIf<Nul>, PresenceFrom<Opt, Def>>, U>;
  enum<
    F extends Field,
    U extends UnknownKeys,
    K extends string,
    const V extends JsonPrimitive,
    Opt extends boolean = false,
    Nul extends boolean = false,
    Def extends DefaultFor<V | NullIf<Nul>> = never,
  >(
    this: ObjectSchema<F, U>,
    name: NewKey<K, F>,
    values: readonly V[],
    options?: CommonOptions & Modifiers<Opt, Nul, Def>,
  ): ObjectSchema<F | Field<K, V | NullIf<Nul>, V | NullIf<Nul>, PresenceFrom<Opt, Def>>, U>;

  array<
    F extends Field,
    U extends UnknownKeys,
    K extends string,
    T extends keyof NamedItems,
    ItemNul extends boolean = false,
    Opt extends boolean = false,
    Nul extends boolean = false,
    Def extends DefaultFor<(NamedItems[T]['input'] | NullIf<ItemNul>)[] | NullIf<Nul>> = never,
  >(
    this: ObjectSchema<F, U>,
    name: NewKey<K, F>,
    type: T,
    itemOptions?: ItemOptions<T, ItemNul>,
    arrayOptions?: ArrayOptions & Modifiers<Opt, Nul, Def>,
  ): ObjectSchema<
    | F
    | Field<
        K,
        (NamedItems[T]['input'] | NullIf<ItemNul>)[] | NullIf<Nul>,
        (NamedItems[T]['output'] | NullIf<ItemNul>)[] | NullIf<Nul>,
        PresenceFrom<Opt, Def>
      >,
    U
  >;
  array<
    F extends Field,
    U extends UnknownKeys,
    K extends string,
    S extends AnySchema,
    Opt extends boolean = false,
    Nul extends boolean = false,
    Def extends DefaultFor<Pure<S>[] | NullIf<Nul>> = never,
  >(
    this: ObjectSchema<F, U>,
    name: NewKey<K, F>,
    item: S,
    arrayOptions?: ArrayOptions & Modifiers<Opt, Nul, Def>,
  ): ObjectSchema<
    F | Field<K, Pure<S>[] | NullIf<Nul>, Parsed<S>[] | NullIf<Nul>, PresenceFrom<Opt, Def>>,
    U
  >;
  array<
    F extends Field,
    U extends UnknownKeys,
    K extends string,
    S extends AnySchema,
    Opt extends boolean = false,
    Nul extends boolean = false,
    Def extends DefaultFor<Pure<S>[] | NullIf<Nul>> = never,
  >(
    this: ObjectSchema<F, U>,
    name: NewKey<K, F>,
    type: 'object',
    item: S,
    arrayOptions?: ArrayOptions & Modifiers<Opt, Nul, Def>,
  ): ObjectSchema<
    F | Field<K, Pure<S>[] | NullIf<Nul>, Parsed<S>[] | NullIf<Nul>, PresenceFrom<Opt, Def>>,
    U
  >;

  object<
    F extends Field,
    U extends UnknownKeys,
    K extends string,
    S extends AnySchema,
    Opt extends boolean = false,
    Nul extends boolean = false,
    Def extends DefaultFor<S['~types']['input'] | NullIf<Nul>> = never,
  >(
    this: ObjectSchema<F, U>,
    name: NewKey<K, F>,
    schema: S,
    options?: ObjectOptions & Modifiers<Opt, Nul, Def>,
  ): ObjectSchema<
    | F
    | Field<
        K,
        S['~types']['input'] | NullIf<Nul>,
        S['~types']['output'] | NullIf<Nul>,
        PresenceFrom<Opt, Def, S['~types']['presence']>
      >,
    U
  >;

  /** A key with any schema. */
  field<
    F extends Field,
    U extends UnknownKeys,
    K extends string,
    S extends AnySchema,
    Opt extends boolean = false,
    Nul extends boolean = false,
    Def extends DefaultFor<S['~types']['input'] | NullIf<Nul>> = never,
  >(
    this: ObjectSchema<F, U>,
    name: NewKey<K, F>,
    schema: S,
    options?: CommonOptions & Modifiers<Opt, Nul, Def>,
  ): ObjectSchema<
    | F
    | Field<
        K,
        S['~types']['input'] | NullIf<Nul>,
        S['~types']['output'] | NullIf<Nul>,
        PresenceFrom<Opt, Def, S['~types']['presence']>
      >,
    U
  >;
}

/** A schema for an object, built a key at a time. Every method returns a new schema. Keys are required unless `optional`. */
export interface ObjectSchema<F extends Field = never, U extends UnknownKeys = 'strip'>
  extends SchemaMethods, KeyMethods {
  readonly '~types': ObjectTypes<F, U>;

  /** One flat object with the keys of both. The other's keys and policy win, and the rules of both are kept. */
  extend<G extends Field, V extends UnknownKeys>(other: {
    readonly '~types': ObjectTypes<G, V>;
  }): ObjectSchema<Without<F, G['key']> | G, V extends 'strip' ? U : V>;

  /** Throws if the schema has a rule that may need a key that is left out. */
  pick<K extends F['key']>(...keys: K[]): ObjectSchema<Only<F, K>, U>;

  /** Throws if the schema has a rule that may need one of these keys. */
  omit<K extends F['key']>(...keys: K[]): ObjectSchema<Without<F, K>, U>;

  /** Makes every key optional and drops its default, so that a PATCH overwrites nothing. */
  partial(): ObjectSchema<WithPresence<F, 'optional'>, U>;

  /** Makes every key required, those with a default too. */
  required(): ObjectSchema<WithPresence<F, 'required'>, U>;

  /** Rejects unknown keys. Without this, `validate` ignores them and `parse` strips them. */
  strict(): ObjectSchema<F, 'strict'>;

  /** Makes `parse` keep unknown keys. */
  passthrough(): ObjectSchema<F, 'passthrough'>;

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
