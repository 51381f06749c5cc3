import type { JsonPrimitive, JsonValue } from '../values/json.js';
import type { MeantFor, NotMeantFor, Seen } from './arguments.js';
import type { NamedListDetails } from './collections.js';
import type { CoercedIf, ListDetails, Values, Whole } from './details.js';
import type { Chain, Field, UnknownKeys } from './fields.js';
import type { WebFile } from './file.js';
import type { AnySchema, Parsed, Pure } from './infer.js';
import type { NewKey, UnsureIf } from './keys.js';
import type { Modifiers, NullIf, PresenceFrom } from './modifiers.js';
import type { ObjectSchema } from './object-schema.js';
import type {
  ArrayOptions,
  CommonOptions,
  DateOptions,
  EnumType,
  FileOptions,
  ItemOptions,
  NamedItems,
  NumberOptions,
  ObjectOptions,
  StringOptions,
} from './options.js';

// The methods that add a key. A call without options has a signature of its own, which costs the compiler
// half as much. The two commonest scalars repeat `AddScalar`, since going through it adds a third.

// prettier-ignore
interface AddString {
  <F extends Field, U extends UnknownKeys, K extends string>(
    this: Chain<F, U>, name: NewKey<K, F>,
  ): ObjectSchema<F | Field<K, string, string, 'required' | UnsureIf<K>>, U>;
  <
    F extends Field, U extends UnknownKeys, K extends string,
    Opt extends boolean = false, Nul extends boolean = false, Def = never, Coe extends boolean = false,
    Given = never,
  >(
    this: Chain<F, U>, name: NewKey<K, F>,
    options: (StringOptions & Modifiers<string, Opt, Nul, Def, Coe>) | Seen<Given> | undefined,
  ): ObjectSchema<F | Field<
    K, string | NullIf<Nul>, string | NullIf<Nul>, PresenceFrom<Opt, Def, Given> | UnsureIf<K>,
    CoercedIf<Coe>
  >, U>;
}

// prettier-ignore
interface AddNumber {
  <F extends Field, U extends UnknownKeys, K extends string>(
    this: Chain<F, U>, name: NewKey<K, F>,
  ): ObjectSchema<F | Field<K, number, number, 'required' | UnsureIf<K>>, U>;
  <
    F extends Field, U extends UnknownKeys, K extends string,
    Opt extends boolean = false, Nul extends boolean = false, Def = never, Coe extends boolean = false,
    Given = never,
  >(
    this: Chain<F, U>, name: NewKey<K, F>,
    options: (NumberOptions & Modifiers<number, Opt, Nul, Def, Coe>) | Seen<Given> | undefined,
  ): ObjectSchema<F | Field<
    K, number | NullIf<Nul>, number | NullIf<Nul>, PresenceFrom<Opt, Def, Given> | UnsureIf<K>,
    CoercedIf<Coe>
  >, U>;
}

// prettier-ignore
interface AddScalar<Options, Input, Output = Input> {
  <F extends Field, U extends UnknownKeys, K extends string>(
    this: Chain<F, U>, name: NewKey<K, F>,
  ): ObjectSchema<F | Field<K, Input, Output, 'required' | UnsureIf<K>>, U>;
  <
    F extends Field, U extends UnknownKeys, K extends string,
    Opt extends boolean = false, Nul extends boolean = false, Def = never, Coe extends boolean = false,
    Given = never,
  >(
    this: Chain<F, U>, name: NewKey<K, F>,
    options: (Options & Modifiers<Input, Opt, Nul, Def, Coe>) | Seen<Given> | undefined,
  ): ObjectSchema<F | Field<
    K, Input | NullIf<Nul>, Output | NullIf<Nul>, PresenceFrom<Opt, Def, Given> | UnsureIf<K>, CoercedIf<Coe>
  >, U>;
}

/** The signature for a schema that is used as it is, with the options of that use. */
// prettier-ignore
type AddSchema<Options> = <
  F extends Field, U extends UnknownKeys, K extends string, S extends AnySchema,
  Opt extends boolean = false, Nul extends boolean = false, Def = never, Coe extends boolean = false,
  Given = never,
>(
  this: Chain<F, U>, name: NewKey<K, F>, schema: S,
  options?: (Options & Modifiers<S['~types']['input'], Opt, Nul, Def, Coe>) | Seen<Given>,
) => ObjectSchema<F | Field<
  K, S['~types']['input'] | NullIf<Nul>, S['~types']['output'] | NullIf<Nul>,
  PresenceFrom<Opt, Def, Given, S['~types']['presence']> | UnsureIf<K>,
  CoercedIf<Coe, S['~types']['details']>
>, U>;

/**
 * The methods that add a key. They take the schema so far through `this`: as members of the generic
 * interface, their signatures would be instantiated again at every step, at three times the cost.
 */
// prettier-ignore
export interface KeyMethods {
  readonly string: AddString;
  /** A finite number: never NaN or Infinity. */
  readonly number: AddNumber;
  readonly integer: AddNumber;
  readonly boolean: AddScalar<CommonOptions, boolean>;
  readonly null: AddScalar<CommonOptions, null>;
  /** A valid `Date` or an RFC 3339 date-time. It parses to a `Date`, and is exported as `date-time`. */
  readonly date: AddScalar<DateOptions, Date | string, Date>;
  /** A web `File`, as a form uploads it. It is exported as a binary string. */
  readonly file: AddScalar<FileOptions, WebFile>;
  readonly object: AddSchema<ObjectOptions>;
  /** A key with any schema. */
  readonly field: AddSchema<CommonOptions>;

  const<
    F extends Field, U extends UnknownKeys, K extends string, const V extends JsonValue,
    Opt extends boolean = false, Nul extends boolean = false, Def = never, Coe extends boolean = false,
    Given = never,
  >(
    this: Chain<F, U>, name: NewKey<K, F>, value: V,
    options?: (CommonOptions & Modifiers<V, Opt, Nul, Def, Coe>) | Seen<Given>,
  ): ObjectSchema<F | Field<
    K, V | NullIf<Nul>, V | NullIf<Nul>, PresenceFrom<Opt, Def, Given> | UnsureIf<K>, CoercedIf<Coe, Whole>
  >, U>;

  /** The values keep their literal types without `as const`. */
  enum<
    F extends Field, U extends UnknownKeys, K extends string, T extends EnumType,
    const V extends NamedItems[T]['input'],
    Opt extends boolean = false, Nul extends boolean = false, Def = never, Coe extends boolean = false,
    Given = never, First = never,
  >(
    this: Chain<F, U>, name: NewKey<K, F>, type: T | Seen<First>, values: readonly V[],
    options?: (CommonOptions & Modifiers<V, Opt, Nul, Def, Coe>) | Seen<Given>,
    ...none: MeantFor<First, string>
  ): ObjectSchema<F | Field<
    K, V | NullIf<Nul>, V | NullIf<Nul>, PresenceFrom<Opt, Def, Given> | UnsureIf<K>,
    CoercedIf<Coe, Values<V>>
  >, U>;
  /** The values keep their literal types without `as const`. */
  enum<
    F extends Field, U extends UnknownKeys, K extends string, const V extends JsonPrimitive,
    Opt extends boolean = false, Nul extends boolean = false, Def = never, Coe extends boolean = false,
    Given = never, First = never,
  >(
    this: Chain<F, U>, name: NewKey<K, F>, values: readonly V[] | Seen<First>,
    options?: (CommonOptions & Modifiers<V, Opt, Nul, Def, Coe>) | Seen<Given>,
    ...none: MeantFor<First, readonly unknown[]>
  ): ObjectSchema<F | Field<
    K, V | NullIf<Nul>, V | NullIf<Nul>, PresenceFrom<Opt, Def, Given> | UnsureIf<K>,
    CoercedIf<Coe, Values<V>>
  >, U>;
  /** The values of a TypeScript enum, or of an `as const` object. */
  enum<
    F extends Field, U extends UnknownKeys, K extends string, Name extends string,
    const V extends JsonPrimitive,
    Opt extends boolean = false, Nul extends boolean = false, Def = never, Coe extends boolean = false,
    Given = never, First = never,
  >(
    this: Chain<F, U>, name: NewKey<K, F>, values: Readonly<Record<Name, V>> | Seen<First>,
    options?: (CommonOptions & Modifiers<V, Opt, Nul, Def, Coe>) | Seen<Given>,
    ...none: NotMeantFor<First, string | readonly unknown[]>
  ): ObjectSchema<F | Field<
    K, V | NullIf<Nul>, V | NullIf<Nul>, PresenceFrom<Opt, Def, Given> | UnsureIf<K>,
    CoercedIf<Coe, Values<V>>
  >, U>;

  /** The options of the items come first, and then those of the array. */
  array<
    F extends Field, U extends UnknownKeys, K extends string, T extends keyof NamedItems,
    ItemNul extends boolean = false,
    Opt extends boolean = false, Nul extends boolean = false, Def = never, Coe extends boolean = false,
    Given = never, ItemCoe extends boolean = false, First = never,
  >(
    this: Chain<F, U>, name: NewKey<K, F>, type: T | Seen<First>,
    itemOptions?: ItemOptions<T, ItemNul, ItemCoe>,
    arrayOptions?: (ArrayOptions & Modifiers<(NamedItems[T]['input'] | NullIf<ItemNul>)[], Opt, Nul, Def, Coe>) | Seen<Given>,
    ...none: NotMeantFor<First, object | 'object'>
  ): ObjectSchema<F | Field<
    K, (NamedItems[T]['input'] | NullIf<ItemNul>)[] | NullIf<Nul>,
    (NamedItems[T]['output'] | NullIf<ItemNul>)[] | NullIf<Nul>, PresenceFrom<Opt, Def, Given> | UnsureIf<K>,
    CoercedIf<Coe, NamedListDetails<T, ItemNul, ItemCoe>>
  >, U>;
  array<
    F extends Field, U extends UnknownKeys, K extends string, S extends AnySchema,
    Opt extends boolean = false, Nul extends boolean = false, Def = never, Coe extends boolean = false,
    Given = never, First = never,
  >(
    this: Chain<F, U>, name: NewKey<K, F>, item: S | Seen<First>,
    arrayOptions?: (ArrayOptions & Modifiers<Pure<S>[], Opt, Nul, Def, Coe>) | Seen<Given>,
    ...none: MeantFor<First, object>
  ): ObjectSchema<F | Field<
    K, Pure<S>[] | NullIf<Nul>, Parsed<S>[] | NullIf<Nul>, PresenceFrom<Opt, Def, Given> | UnsureIf<K>,
    CoercedIf<Coe, ListDetails<Pure<S>, S['~types']['details']>>
  >, U>;
  array<
    F extends Field, U extends UnknownKeys, K extends string, S extends AnySchema,
    Opt extends boolean = false, Nul extends boolean = false, Def = never, Coe extends boolean = false,
    Given = never, First extends string = 'object',
  >(
    this: Chain<F, U>, name: NewKey<K, F>, type: 'object' | Seen<First>, item: S,
    arrayOptions?: (ArrayOptions & Modifiers<Pure<S>[], Opt, Nul, Def, Coe>) | Seen<Given>,
    ...none: MeantFor<First, 'object'>
  ): ObjectSchema<F | Field<
    K, Pure<S>[] | NullIf<Nul>, Parsed<S>[] | NullIf<Nul>, PresenceFrom<Opt, Def, Given> | UnsureIf<K>,
    CoercedIf<Coe, ListDetails<Pure<S>, S['~types']['details']>>
  >, U>;
}
