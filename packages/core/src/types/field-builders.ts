import type { JsonPrimitive, JsonValue } from '../values/json.js';
import type { KeySchema, RecordOf, TupleOf } from './collections.js';
import type { NoFields, ObjectTypes, OptionalFields, RequiredFields, SchemaMap } from './fields.js';
import type { AnySchema, Parsed, Pure } from './infer.js';
import type { ObjectSchema } from './object-schema.js';
import type {
  ArrayOptions,
  BigintOptions,
  CommonOptions,
  CustomOptions,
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
  RecordOptions,
  StringOptions,
} from './options.js';
import type { Schema } from './schema.js';

type MapTypes<R extends SchemaMap, O extends SchemaMap> = ObjectTypes<
  RequiredFields<R> | OptionalFields<O>,
  'strip'
>;

type MakeScalar<Options, Input, Output = Input> = <
  Opt extends boolean = false,
  Nul extends boolean = false,
  Def extends DefaultFor<Input | NullIf<Nul>> = never,
>(
  options?: Options & Modifiers<Opt, Nul, Def>,
) => Schema<Input | NullIf<Nul>, Output | NullIf<Nul>, PresenceFrom<Opt, Def>>;

/** The type of `field`: a schema for any value, for use as a field, an item or the root. */
export interface FieldBuilders {
  readonly string: MakeScalar<StringOptions, string>;
  /** A finite number: never NaN or Infinity. */
  readonly number: MakeScalar<NumberOptions, number>;
  readonly integer: MakeScalar<NumberOptions, number>;
  readonly boolean: MakeScalar<CommonOptions, boolean>;
  readonly null: MakeScalar<CommonOptions, null>;
  /** A valid `Date` or an RFC 3339 date-time. It parses to a `Date`, and is exported as `date-time`. */
  readonly date: MakeScalar<DateOptions, Date | string, Date>;
  readonly bigint: MakeScalar<BigintOptions, bigint>;
  /** Any value. As a field it must still be there, unless it is optional. */
  readonly unknown: MakeScalar<CommonOptions, unknown>;

  const<
    const V extends JsonValue,
    Opt extends boolean = false,
    Nul extends boolean = false,
    Def extends DefaultFor<V | NullIf<Nul>> = never,
  >(
    value: V,
    options?: CommonOptions & Modifiers<Opt, Nul, Def>,
  ): Schema<V | NullIf<Nul>, V | NullIf<Nul>, PresenceFrom<Opt, Def>>;

  enum<
    const V extends JsonPrimitive,
    Opt extends boolean = false,
    Nul extends boolean = false,
    Def extends DefaultFor<V | NullIf<Nul>> = never,
  >(
    values: readonly V[],
    options?: CommonOptions & Modifiers<Opt, Nul, Def>,
  ): Schema<V | NullIf<Nul>, V | NullIf<Nul>, PresenceFrom<Opt, Def>>;
  enum<
    T extends EnumType,
    const V extends NamedItems[T]['input'],
    Opt extends boolean = false,
    Nul extends boolean = false,
    Def extends DefaultFor<V | NullIf<Nul>> = never,
  >(
    type: T,
    values: readonly V[],
    options?: CommonOptions & Modifiers<Opt, Nul, Def>,
  ): Schema<V | NullIf<Nul>, V | NullIf<Nul>, PresenceFrom<Opt, Def>>;

  array<
    S extends AnySchema,
    Opt extends boolean = false,
    Nul extends boolean = false,
    Def extends DefaultFor<Pure<S>[] | NullIf<Nul>> = never,
  >(
    item: S,
    arrayOptions?: ArrayOptions & Modifiers<Opt, Nul, Def>,
  ): Schema<Pure<S>[] | NullIf<Nul>, Parsed<S>[] | NullIf<Nul>, PresenceFrom<Opt, Def>>;
  array<
    S extends AnySchema,
    Opt extends boolean = false,
    Nul extends boolean = false,
    Def extends DefaultFor<Pure<S>[] | NullIf<Nul>> = never,
  >(
    type: 'object',
    item: S,
    arrayOptions?: ArrayOptions & Modifiers<Opt, Nul, Def>,
  ): Schema<Pure<S>[] | NullIf<Nul>, Parsed<S>[] | NullIf<Nul>, PresenceFrom<Opt, Def>>;
  array<
    R extends SchemaMap,
    O extends SchemaMap = NoFields,
    Opt extends boolean = false,
    Nul extends boolean = false,
    Def extends DefaultFor<MapTypes<R, O>['input'][] | NullIf<Nul>> = never,
  >(
    type: 'object',
    required: R,
    optional?: O,
    arrayOptions?: ArrayOptions & Modifiers<Opt, Nul, Def>,
  ): Schema<
    MapTypes<R, O>['input'][] | NullIf<Nul>,
    MapTypes<R, O>['output'][] | NullIf<Nul>,
    PresenceFrom<Opt, Def>
  >;
  array<
    T extends keyof NamedItems,
    ItemNul extends boolean = false,
    Opt extends boolean = false,
    Nul extends boolean = false,
    Def extends DefaultFor<(NamedItems[T]['input'] | NullIf<ItemNul>)[] | NullIf<Nul>> = never,
  >(
    type: T,
    itemOptions?: ItemOptions<T, ItemNul>,
    arrayOptions?: ArrayOptions & Modifiers<Opt, Nul, Def>,
  ): Schema<
    (NamedItems[T]['input'] | NullIf<ItemNul>)[] | NullIf<Nul>,
    (NamedItems[T]['output'] | NullIf<ItemNul>)[] | NullIf<Nul>,
    PresenceFrom<Opt, Def>
  >;

  /** As `defineObjectSchema`. */
  object<R extends SchemaMap, O extends SchemaMap = NoFields>(
    required: R,
    optional?: O,
    options?: ObjectOptions,
  ): ObjectSchema<RequiredFields<R> | OptionalFields<O>>;
  object<
    S extends AnySchema,
    Opt extends boolean = false,
    Nul extends boolean = false,
    Def extends DefaultFor<S['~types']['input'] | NullIf<Nul>> = never,
  >(
    schema: S,
    options?: ObjectOptions & Modifiers<Opt, Nul, Def>,
  ): Schema<
    S['~types']['input'] | NullIf<Nul>,
    S['~types']['output'] | NullIf<Nul>,
    PresenceFrom<Opt, Def, S['~types']['presence']>
  >;
  object<
    R extends SchemaMap,
    O extends SchemaMap = NoFields,
    Opt extends boolean = false,
    Nul extends boolean = false,
    Def extends DefaultFor<MapTypes<R, O>['input'] | NullIf<Nul>> = never,
  >(
    required: R,
    optional?: O,
    options?: ObjectOptions & Modifiers<Opt, Nul, Def>,
  ): Schema<
    MapTypes<R, O>['input'] | NullIf<Nul>,
    MapTypes<R, O>['output'] | NullIf<Nul>,
    PresenceFrom<Opt, Def>
  >;

  /** A schema for each position. Optional ones at the end may be left out; `additionalItems` allows more. */
  tuple<
    const T extends readonly AnySchema[],
    Rest extends AnySchema = never,
    Opt extends boolean = false,
    Nul extends boolean = false,
    Def extends DefaultFor<TupleOf<T, Rest, 'input'> | NullIf<Nul>> = never,
  >(
    items: T,
    options?: ArrayOptions & { readonly additionalItems?: Rest } & Modifiers<Opt, Nul, Def>,
  ): Schema<
    TupleOf<T, Rest, 'input'> | NullIf<Nul>,
    TupleOf<T, Rest, 'output'> | NullIf<Nul>,
    PresenceFrom<Opt, Def>
  >;

  /** An object with any keys, whose values all have one schema. */
  record<
    S extends AnySchema,
    Keys extends KeySchema = Schema<string>,
    Opt extends boolean = false,
    Nul extends boolean = false,
    Def extends DefaultFor<RecordOf<Keys, Pure<S>> | NullIf<Nul>> = never,
  >(
    value: S,
    options?: RecordOptions<Keys> & Modifiers<Opt, Nul, Def>,
  ): Schema<
    RecordOf<Keys, Pure<S>> | NullIf<Nul>,
    RecordOf<Keys, Parsed<S>> | NullIf<Nul>,
    PresenceFrom<Opt, Def>
  >;

  /**
   * A schema that is looked up on first use, so that it can be the one being defined. The constant needs
   * a `Schema<T>` annotation.
   */
  lazy<S extends AnySchema>(
    get: () => S,
  ): Schema<S['~types']['input'], S['~types']['output'], S['~types']['presence']>;

  instanceOf<
    T,
    Opt extends boolean = false,
    Nul extends boolean = false,
    Def extends DefaultFor<T | NullIf<Nul>> = never,
  >(
    type: abstract new (...args: never[]) => T,
    options?: CustomOptions & Modifiers<Opt, Nul, Def>,
  ): Schema<T | NullIf<Nul>, T | NullIf<Nul>, PresenceFrom<Opt, Def>>;

  /** Any value that a function accepts. A type guard, or a type argument, gives the schema its type. */
  custom<
    T = unknown,
    Opt extends boolean = false,
    Nul extends boolean = false,
    Def extends DefaultFor<T | NullIf<Nul>> = never,
  >(
    guard: ((value: unknown) => value is T) | ((value: unknown) => boolean),
    options?: CustomOptions & Modifiers<Opt, Nul, Def>,
  ): Schema<T | NullIf<Nul>, T | NullIf<Nul>, PresenceFrom<Opt, Def>>;
}
