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

/** A schema for an object, built a key at a time. Every method returns a new schema. Keys are required unless `optional`. */
export interface ObjectSchema<
  F extends Field = never,
  U extends UnknownKeys = 'strip',
> extends SchemaMethods {
  readonly '~types': ObjectTypes<F, U>;

  string<
    K extends string,
    Opt extends boolean = false,
    Nul extends boolean = false,
    Def extends DefaultFor<string | NullIf<Nul>> = never,
  >(
    name: NewKey<K, F>,
    options?: StringOptions & Modifiers<Opt, Nul, Def>,
  ): ObjectSchema<F | Field<K, string | NullIf<Nul>, string | NullIf<Nul>, PresenceFrom<Opt, Def>>, U>;

  /** A finite number: never NaN or Infinity. */
  number<
    K extends string,
    Opt extends boolean = false,
    Nul extends boolean = false,
    Def extends DefaultFor<number | NullIf<Nul>> = never,
  >(
    name: NewKey<K, F>,
    options?: NumberOptions & Modifiers<Opt, Nul, Def>,
  ): ObjectSchema<F | Field<K, number | NullIf<Nul>, number | NullIf<Nul>, PresenceFrom<Opt, Def>>, U>;

  integer<
    K extends string,
    Opt extends boolean = false,
    Nul extends boolean = false,
    Def extends DefaultFor<number | NullIf<Nul>> = never,
  >(
    name: NewKey<K, F>,
    options?: NumberOptions & Modifiers<Opt, Nul, Def>,
  ): ObjectSchema<F | Field<K, number | NullIf<Nul>, number | NullIf<Nul>, PresenceFrom<Opt, Def>>, U>;

  boolean<
    K extends string,
    Opt extends boolean = false,
    Nul extends boolean = false,
    Def extends DefaultFor<boolean | NullIf<Nul>> = never,
  >(
    name: NewKey<K, F>,
    options?: CommonOptions & Modifiers<Opt, Nul, Def>,
  ): ObjectSchema<F | Field<K, boolean | NullIf<Nul>, boolean | NullIf<Nul>, PresenceFrom<Opt, Def>>, U>;

  null<
    K extends string,
    Opt extends boolean = false,
    Nul extends boolean = false,
    Def extends DefaultFor<null | NullIf<Nul>> = never,
  >(
    name: NewKey<K, F>,
    options?: CommonOptions & Modifiers<Opt, Nul, Def>,
  ): ObjectSchema<F | Field<K, null | NullIf<Nul>, null | NullIf<Nul>, PresenceFrom<Opt, Def>>, U>;

  /** A valid `Date` or an RFC 3339 date-time. It parses to a `Date`, and is exported as `date-time`. */
  date<
    K extends string,
    Opt extends boolean = false,
    Nul extends boolean = false,
    Def extends DefaultFor<Date | string | NullIf<Nul>> = never,
  >(
    name: NewKey<K, F>,
    options?: DateOptions & Modifiers<Opt, Nul, Def>,
  ): ObjectSchema<F | Field<K, Date | string | NullIf<Nul>, Date | NullIf<Nul>, PresenceFrom<Opt, Def>>, U>;

  const<
    K extends string,
    const V extends JsonValue,
    Opt extends boolean = false,
    Nul extends boolean = false,
    Def extends DefaultFor<V | NullIf<Nul>> = never,
  >(
    name: NewKey<K, F>,
    value: V,
    options?: CommonOptions & Modifiers<Opt, Nul, Def>,
  ): ObjectSchema<F | Field<K, V | NullIf<Nul>, V | NullIf<Nul>, PresenceFrom<Opt, Def>>, U>;

  /** The values keep their literal types without `as const`. */
  enum<
    K extends string,
    const V extends JsonPrimitive,
    Opt extends boolean = false,
    Nul extends boolean = false,
    Def extends DefaultFor<V | NullIf<Nul>> = never,
  >(
    name: NewKey<K, F>,
    values: readonly V[],
    options?: CommonOptions & Modifiers<Opt, Nul, Def>,
  ): ObjectSchema<F | Field<K, V | NullIf<Nul>, V | NullIf<Nul>, PresenceFrom<Opt, Def>>, U>;
  enum<
    K extends string,
    T extends EnumType,
    const V extends NamedItems[T]['input'],
    Opt extends boolean = false,
    Nul extends boolean = false,
    Def extends DefaultFor<V | NullIf<Nul>> = never,
  >(
    name: NewKey<K, F>,
    type: T,
    values: readonly V[],
    options?: CommonOptions & Modifiers<Opt, Nul, Def>,
  ): ObjectSchema<F | Field<K, V | NullIf<Nul>, V | NullIf<Nul>, PresenceFrom<Opt, Def>>, U>;

  array<
    K extends string,
    S extends AnySchema,
    Opt extends boolean = false,
    Nul extends boolean = false,
    Def extends DefaultFor<Pure<S>[] | NullIf<Nul>> = never,
  >(
    name: NewKey<K, F>,
    item: S,
    arrayOptions?: ArrayOptions & Modifiers<Opt, Nul, Def>,
  ): ObjectSchema<
    F | Field<K, Pure<S>[] | NullIf<Nul>, Parsed<S>[] | NullIf<Nul>, PresenceFrom<Opt, Def>>,
    U
  >;
  array<
    K extends string,
    S extends AnySchema,
    Opt extends boolean = false,
    Nul extends boolean = false,
    Def extends DefaultFor<Pure<S>[] | NullIf<Nul>> = never,
  >(
    name: NewKey<K, F>,
    type: 'object',
    item: S,
    arrayOptions?: ArrayOptions & Modifiers<Opt, Nul, Def>,
  ): ObjectSchema<
    F | Field<K, Pure<S>[] | NullIf<Nul>, Parsed<S>[] | NullIf<Nul>, PresenceFrom<Opt, Def>>,
    U
  >;
  array<
    K extends string,
    T extends keyof NamedItems,
    ItemNul extends boolean = false,
    Opt extends boolean = false,
    Nul extends boolean = false,
    Def extends DefaultFor<(NamedItems[T]['input'] | NullIf<ItemNul>)[] | NullIf<Nul>> = never,
  >(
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

  object<
    K extends string,
    S extends AnySchema,
    Opt extends boolean = false,
    Nul extends boolean = false,
    Def extends DefaultFor<S['~types']['input'] | NullIf<Nul>> = never,
  >(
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
    K extends string,
    S extends AnySchema,
    Opt extends boolean = false,
    Nul extends boolean = false,
    Def extends DefaultFor<S['~types']['input'] | NullIf<Nul>> = never,
  >(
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
