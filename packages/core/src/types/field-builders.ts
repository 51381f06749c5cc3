import type { JsonPrimitive, JsonValue } from '../values/json.js';
import type { InferOnly, KindOf, ListOfValues, MeantFor, NotMeantFor } from './arguments.js';
import type {
  KeySchema,
  NamedList,
  NamedListDetails,
  RecordDetails,
  RecordOf,
  TupleDetails,
  TupleOf,
} from './collections.js';
import type { ListDetails, Marks, NoDeepPartial, WithoutKind } from './details.js';
import type { EnumSchema, ListedValues, NamedValues } from './enum-schema.js';
import type { MapFields, NoFields, ObjectTypes, SchemaMap } from './fields.js';
import type { WebFile } from './file.js';
import type { AnySchema, Parsed, Pure } from './infer.js';
import type { Modifiers, NullIf, PresenceFrom } from './modifiers.js';
import type { ObjectFrom } from './object-schema.js';
import type {
  ArrayOptions,
  BigintOptions,
  CommonOptions,
  CustomOptions,
  DateOptions,
  EnumType,
  FileOptions,
  ItemOptions,
  NamedItems,
  NumberOptions,
  ObjectOptions,
  PolicyOption,
  RecordOptions,
  StringOptions,
} from './options.js';
import type { Schema } from './schema.js';

type MapTypes<R extends SchemaMap, O extends SchemaMap | undefined> = ObjectTypes<MapFields<R, O>, 'strip'>;

// prettier-ignore
interface MakeScalar<Options, Input, Output = Input> {
  (): Schema<Input, Output>;
  <
    Opt extends boolean = false, Nul extends boolean = false, Def = never, Coe extends boolean = false,
    Given = never, Wri extends boolean = false,
  >(
    options?: (Options & Modifiers<Input, Opt, Nul, Def, Coe, Wri>) | InferOnly<Given>,
  ): Schema<Input | NullIf<Nul>, Output | NullIf<Nul>, PresenceFrom<Opt, Def, Given>, Marks<Coe, Wri>>;
}

/** `bigint`, and text too if the `wire` option may be given. */
type BigintInput<Wire> = bigint | (Wire extends 'string' ? string : never);

interface WireOption<Wire> {
  /** `'string'` makes decimal text valid too, which is how JSON can carry a bigint. It parses to a `bigint`. */
  readonly wire?: Wire | undefined;
}

/** The type of `field`: a schema for any value, for use as a field, an item or the root. */
// prettier-ignore
export interface FieldBuilders {
  readonly string: MakeScalar<StringOptions, string>;
  /** A finite number: never NaN or Infinity. */
  readonly number: MakeScalar<NumberOptions, number>;
  readonly integer: MakeScalar<NumberOptions, number>;
  readonly boolean: MakeScalar<CommonOptions, boolean>;
  readonly null: MakeScalar<CommonOptions, null>;
  /** A valid `Date` or an RFC 3339 date-time. It parses to a `Date`, and is exported as `date-time`. */
  readonly date: MakeScalar<DateOptions, Date | string, Date>;
  /** A web `File`, as a form uploads it. It is exported as a binary string. */
  readonly file: MakeScalar<FileOptions, WebFile>;
  /** Any value. As a field it must still be there, unless it is optional. */
  readonly unknown: MakeScalar<CommonOptions, unknown>;
  /** No value. As an optional field, it means that the key must be absent. */
  readonly never: MakeScalar<CommonOptions, never>;

  bigint<
    Opt extends boolean = false, Nul extends boolean = false, Def = never, Coe extends boolean = false,
    Given = never, Wri extends boolean = false, Wire extends 'string' = never,
  >(
    options?: (BigintOptions & WireOption<Wire> & Modifiers<BigintInput<Wire>, Opt, Nul, Def, Coe, Wri>)
      | InferOnly<Given>,
  ): Schema<
    BigintInput<Wire> | NullIf<Nul>, bigint | NullIf<Nul>, PresenceFrom<Opt, Def, Given>, Marks<Coe, Wri>
  >;

  const<
    const V extends JsonValue,
    Opt extends boolean = false, Nul extends boolean = false, Def = never, Coe extends boolean = false,
    Given = never, Wri extends boolean = false,
  >(
    value: V, options?: (CommonOptions & Modifiers<V, Opt, Nul, Def, Coe, Wri>) | InferOnly<Given>,
  ): Schema<V | NullIf<Nul>, V | NullIf<Nul>, PresenceFrom<Opt, Def, Given>, NoDeepPartial & Marks<Coe, Wri>>;

  /** The values keep their literal types without `as const`. */
  enum<
    const V extends JsonPrimitive,
    Opt extends boolean = false, Nul extends boolean = false, Def = never, Coe extends boolean = false,
    Given = never, Wri extends boolean = false, const First = never,
  >(
    values: readonly V[] | InferOnly<First>,
    options?: (CommonOptions & Modifiers<V, Opt, Nul, Def, Coe, Wri>) | InferOnly<Given>,
    ...none: MeantFor<First, ListOfValues<Given>>
  ): EnumSchema<V | NullIf<Nul>, PresenceFrom<Opt, Def, Given>, ListedValues<V, First> & Marks<Coe, Wri>>;
  /** The values of a TypeScript enum, or of an `as const` object. */
  enum<
    Name extends string, const V extends JsonPrimitive,
    Opt extends boolean = false, Nul extends boolean = false, Def = never, Coe extends boolean = false,
    Given = never, Wri extends boolean = false, First = never,
  >(
    values: Readonly<Record<Name, V>> | InferOnly<First>,
    options?: (CommonOptions & Modifiers<V, Opt, Nul, Def, Coe, Wri>) | InferOnly<Given>,
    ...none: NotMeantFor<First, string | readonly unknown[]>
  ): EnumSchema<V | NullIf<Nul>, PresenceFrom<Opt, Def, Given>, NamedValues<V, Name> & Marks<Coe, Wri>>;
  enum<
    T extends EnumType, const V extends NamedItems[T]['input'],
    Opt extends boolean = false, Nul extends boolean = false, Def = never, Coe extends boolean = false,
    Given = never, Wri extends boolean = false, First = never, const List = never,
  >(
    type: T | InferOnly<First>, values: readonly V[] | InferOnly<List>,
    options?: (CommonOptions & Modifiers<V, Opt, Nul, Def, Coe, Wri>) | InferOnly<Given>,
    ...none: MeantFor<First, string>
  ): EnumSchema<V | NullIf<Nul>, PresenceFrom<Opt, Def, Given>, ListedValues<V, List> & Marks<Coe, Wri>>;

  array<
    S extends AnySchema,
    Opt extends boolean = false, Nul extends boolean = false, Def = never, Coe extends boolean = false,
    Given = never, Wri extends boolean = false, First = never,
  >(
    item: S | InferOnly<First>,
    arrayOptions?: (ArrayOptions & Modifiers<Pure<S>[], Opt, Nul, Def, Coe, Wri>) | InferOnly<Given>,
    ...none: MeantFor<First, object>
  ): Schema<
    Pure<S>[] | NullIf<Nul>, Parsed<S>[] | NullIf<Nul>, PresenceFrom<Opt, Def, Given>,
    ListDetails<Pure<S>, S['~types']['details']> & Marks<Coe, Wri>
  >;
  array<
    S extends AnySchema,
    Opt extends boolean = false, Nul extends boolean = false, Def = never, Coe extends boolean = false,
    Given = never, Wri extends boolean = false, Second = never,
  >(
    type: 'object', item: S | InferOnly<Second>,
    arrayOptions?: (ArrayOptions & Modifiers<Pure<S>[], Opt, Nul, Def, Coe, Wri>) | InferOnly<Given>,
    ...none: MeantFor<Second, { '~types': unknown }>
  ): Schema<
    Pure<S>[] | NullIf<Nul>, Parsed<S>[] | NullIf<Nul>, PresenceFrom<Opt, Def, Given>,
    ListDetails<Pure<S>, S['~types']['details']> & Marks<Coe, Wri>
  >;
  array<
    R extends SchemaMap, O extends SchemaMap | undefined = NoFields,
    Opt extends boolean = false, Nul extends boolean = false, Def = never, Coe extends boolean = false,
    Given = never, Wri extends boolean = false, First extends string = 'object', Second = never,
  >(
    type: 'object' | InferOnly<First>, required: R | InferOnly<Second>, optional?: O,
    arrayOptions?: (ArrayOptions & Modifiers<MapTypes<R, O>['input'][], Opt, Nul, Def, Coe, Wri>) | InferOnly<Given>,
    ...none: MeantFor<[First, KindOf<Second>], ['object', 'other']>
  ): Schema<
    MapTypes<R, O>['input'][] | NullIf<Nul>, MapTypes<R, O>['output'][] | NullIf<Nul>,
    PresenceFrom<Opt, Def, Given>,
    ListDetails<MapTypes<R, O>['input'], MapTypes<R, O>['details']> & Marks<Coe, Wri>
  >;
  /** The options of the items come first, and then those of the array. */
  array<
    T extends keyof NamedItems, ItemNul extends boolean = false,
    Opt extends boolean = false, Nul extends boolean = false, Def = never, Coe extends boolean = false,
    Given = never, Wri extends boolean = false, ItemCoe extends boolean = false, First = never,
  >(
    type: T | InferOnly<First>, itemOptions?: ItemOptions<T, ItemNul, ItemCoe, Wri>,
    arrayOptions?: (ArrayOptions & Modifiers<NamedList<T, 'input', ItemNul>, Opt, Nul, Def, Coe, Wri>)
      | InferOnly<Given>,
    ...none: NotMeantFor<First, object | 'object'>
  ): Schema<
    NamedList<T, 'input', ItemNul> | NullIf<Nul>,
    NamedList<T, 'output', ItemNul> | NullIf<Nul>, PresenceFrom<Opt, Def, Given>,
    NamedListDetails<T, ItemNul, ItemCoe> & Marks<Coe, Wri>
  >;

  /** As `defineObjectSchema`. */
  object<
    R extends SchemaMap, O extends SchemaMap | undefined = NoFields,
    Opt extends boolean = false, Nul extends boolean = false, Def = never, Coe extends boolean = false,
    Given = never, Wri extends boolean = false, First = never, Additional extends boolean = never,
  >(
    required: R | InferOnly<First>, optional?: O,
    options?: (ObjectOptions & PolicyOption<Additional> & Modifiers<MapTypes<R, O>['input'], Opt, Nul, Def, Coe, Wri>)
      | InferOnly<Given>,
    ...none: NotMeantFor<First, { '~types': unknown }>
  ): ObjectFrom<MapFields<R, O>, Opt, Nul, Def, Coe, Wri, Given, Additional>;
  object<
    S extends AnySchema,
    Opt extends boolean = false, Nul extends boolean = false, Def = never, Coe extends boolean = false,
    Given = never, Wri extends boolean = false, First = never,
  >(
    schema: S | InferOnly<First>,
    options?: (ObjectOptions & Modifiers<S['~types']['input'], Opt, Nul, Def, Coe, Wri>) | InferOnly<Given>,
    ...none: MeantFor<First, { '~types': unknown }>
  ): Schema<
    S['~types']['input'] | NullIf<Nul>, S['~types']['output'] | NullIf<Nul>,
    PresenceFrom<Opt, Def, Given, S['~types']['presence']>, S['~types']['details'] & Marks<Coe, Wri>
  >;

  /** A schema for each position. Optional ones at the end may be left out; `additionalItems` allows more. */
  tuple<
    const T extends readonly AnySchema[], Rest extends AnySchema = never,
    Opt extends boolean = false, Nul extends boolean = false, Def = never, Coe extends boolean = false,
    Given = never, Wri extends boolean = false,
  >(
    items: T,
    options?: (ArrayOptions & { readonly additionalItems?: Rest } & Modifiers<TupleOf<T, Rest, 'input'>, Opt, Nul, Def, Coe, Wri>)
      | InferOnly<Given>,
  ): Schema<
    TupleOf<T, Rest, 'input'> | NullIf<Nul>, TupleOf<T, Rest, 'output'> | NullIf<Nul>,
    PresenceFrom<Opt, Def, Given>, TupleDetails<T, Rest> & Marks<Coe, Wri>
  >;

  /** An object with any keys, whose values all have one schema. */
  record<
    S extends AnySchema, Keys extends KeySchema = Schema<string>,
    Opt extends boolean = false, Nul extends boolean = false, Def = never, Coe extends boolean = false,
    Given = never, Wri extends boolean = false,
  >(
    value: S,
    options?: (RecordOptions<Keys> & Modifiers<RecordOf<Keys, S, never, 'input'>, Opt, Nul, Def, Coe, Wri>)
      | InferOnly<Given>,
  ): Schema<
    RecordOf<Keys, S, Given, 'input'> | NullIf<Nul>, RecordOf<Keys, S, Given, 'output'> | NullIf<Nul>,
    PresenceFrom<Opt, Def, Given>, RecordDetails<Keys, S, Given> & Marks<Coe, Wri>
  >;

  /**
   * A schema that is looked up on first use, so that it can be the one being defined. The constant needs
   * a `Schema<T>` annotation.
   */
  lazy<S extends AnySchema>(
    get: () => S,
  ): Schema<
    S['~types']['input'], S['~types']['output'], S['~types']['presence'], WithoutKind<S['~types']['details']>
  >;

  instanceOf<
    T,
    Opt extends boolean = false, Nul extends boolean = false, Def = never, Coe extends boolean = false,
    Given = never, Wri extends boolean = false,
  >(
    type: abstract new (...args: never[]) => T,
    options?: (CustomOptions & Modifiers<T, Opt, Nul, Def, Coe, Wri>) | InferOnly<Given>,
  ): Schema<T | NullIf<Nul>, T | NullIf<Nul>, PresenceFrom<Opt, Def, Given>, NoDeepPartial & Marks<false, Wri>>;

  /** Any value that a function accepts. A type guard, or a type argument, gives the schema its type. */
  custom<
    T = unknown,
    Opt extends boolean = false, Nul extends boolean = false, Def = never, Coe extends boolean = false,
    Given = never, Wri extends boolean = false,
  >(
    guard: ((value: unknown) => value is T) | ((value: unknown) => boolean),
    options?: (CustomOptions & Modifiers<T, Opt, Nul, Def, Coe, Wri>) | InferOnly<Given>,
  ): Schema<T | NullIf<Nul>, T | NullIf<Nul>, PresenceFrom<Opt, Def, Given>, NoDeepPartial & Marks<false, Wri>>;
}
