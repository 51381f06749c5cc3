import type { Message } from '../issues/issue.js';
import type { JsonPrimitive, JsonValue } from '../values/json.js';
import type {
  ExactArguments,
  IfGiven,
  InferOnly,
  KindOf,
  ListOfValues,
  MeantFor,
  NotMeantFor,
  UnlessGiven,
} from './arguments.js';
import type { NamedList, NamedListDetails } from './collections.js';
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
import type { Coerced, ListDetails, Marks, NoDeepPartial, NoDetails, Values } from './details.js';
import type { EnumSchema } from './enum-schema.js';
import type { Chain, CoercesAll, Field, ObjectTypes, PolicyFrom, SchemaMap, UnknownKeys } from './fields.js';
import type { WebFile } from './file.js';
import type { AnySchema, Flat, Parsed, Presence, Pure } from './infer.js';
import type { AssertedKeys, MaybeAbsentIf, NewKey, RequiredIfOneKey } from './keys.js';
import type { Modifiers, NullIf, OptionalIf, OrNull, PresenceFrom } from './modifiers.js';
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
import type { GenericSchema, MarkedIf, Schema } from './schema.js';
import type { ExtendEach, IfObjects, KeysIn, ObjectsOf, UnionOf, UnionSchema } from './union-schema.js';

// The methods that add a key return the interface that has them, so the two share a file.
//
// Their signatures are most of what a schema costs the compiler, so the commonest calls have small ones of their own:
// a call without options, and a string or number without `default`, `coerce` or `writeOnly`. The rest parameters leave
// each call just one signature, so that a mistake gets one message. The commonest scalars do not go through
// `AddScalar`, since a call through it takes over a third more instantiations.
//
// `Opt`, `Nul`, `Def`, `Coe` and `Wri` are the types of the options `optional`, `nullable`, `default`, `coerce` and
// `writeOnly`. `Given` is the type of the whole options argument, and `First` that of the argument after the key.

// prettier-ignore
interface AddString {
  <F extends Field, U extends UnknownKeys, K extends string>(
    this: { '~chain': Chain<F, U> }, name: NewKey<K, F>,
  ): ObjectSchema<F | Field<K, string, string, RequiredIfOneKey<K>>, U>;
  <
    F extends Field, U extends UnknownKeys, K extends string,
    Opt extends boolean = false, Nul extends boolean = false, OtherOption = never,
  >(
    this: { '~chain': Chain<F, U> }, name: NewKey<K, F>,
    options: (StringOptions & Modifiers<string, Opt, Nul, OtherOption, OtherOption, OtherOption>) | undefined,
    ...none: UnlessGiven<OtherOption>
  ): ObjectSchema<F | Field<K, OrNull<string, Nul>, OrNull<string, Nul>, OptionalIf<Opt> | MaybeAbsentIf<K>>, U>;
  <
    F extends Field, U extends UnknownKeys, K extends string,
    Opt extends boolean = false, Nul extends boolean = false, Def = never, Coe extends boolean = never,
    Given = never, Wri extends boolean = never, More extends unknown[] = [],
  >(
    this: { '~chain': Chain<F, U> }, name: NewKey<K, F>,
    options?: (StringOptions & Modifiers<string, Opt, Nul, Def, Coe, Wri>) | InferOnly<Given>,
    ...none: IfGiven<Def | Coe | Wri | More[number]> | InferOnly<More>
  ): ObjectSchema<F | Field<
    K, string | NullIf<Nul>, string | NullIf<Nul>, PresenceFrom<Opt, Def, Given> | MaybeAbsentIf<K>, Marks<Coe, Wri>
  >, U>;
}

// prettier-ignore
interface AddNumber {
  <F extends Field, U extends UnknownKeys, K extends string>(
    this: { '~chain': Chain<F, U> }, name: NewKey<K, F>,
  ): ObjectSchema<F | Field<K, number, number, RequiredIfOneKey<K>>, U>;
  <
    F extends Field, U extends UnknownKeys, K extends string,
    Opt extends boolean = false, Nul extends boolean = false, OtherOption = never,
  >(
    this: { '~chain': Chain<F, U> }, name: NewKey<K, F>,
    options: (NumberOptions & Modifiers<number, Opt, Nul, OtherOption, OtherOption, OtherOption>) | undefined,
    ...none: UnlessGiven<OtherOption>
  ): ObjectSchema<F | Field<K, OrNull<number, Nul>, OrNull<number, Nul>, OptionalIf<Opt> | MaybeAbsentIf<K>>, U>;
  <
    F extends Field, U extends UnknownKeys, K extends string,
    Opt extends boolean = false, Nul extends boolean = false, Def = never, Coe extends boolean = never,
    Given = never, Wri extends boolean = never, More extends unknown[] = [],
  >(
    this: { '~chain': Chain<F, U> }, name: NewKey<K, F>,
    options?: (NumberOptions & Modifiers<number, Opt, Nul, Def, Coe, Wri>) | InferOnly<Given>,
    ...none: IfGiven<Def | Coe | Wri | More[number]> | InferOnly<More>
  ): ObjectSchema<F | Field<
    K, number | NullIf<Nul>, number | NullIf<Nul>, PresenceFrom<Opt, Def, Given> | MaybeAbsentIf<K>, Marks<Coe, Wri>
  >, U>;
}

// prettier-ignore
type AddBoolean = (<F extends Field, U extends UnknownKeys, K extends string>(
  this: { '~chain': Chain<F, U> }, name: NewKey<K, F>,
) => ObjectSchema<F | Field<K, boolean, boolean, RequiredIfOneKey<K>>, U>) &
  AddWithOptions<CommonOptions, boolean>;

// prettier-ignore
type AddScalar<Options, Input, Output = Input> = (<F extends Field, U extends UnknownKeys, K extends string>(
  this: { '~chain': Chain<F, U> }, name: NewKey<K, F>,
) => ObjectSchema<F | Field<K, Input, Output, RequiredIfOneKey<K>>, U>) &
  AddWithOptions<Options, Input, Output>;

// prettier-ignore
type AddWithOptions<Options, Input, Output = Input> = <
  F extends Field, U extends UnknownKeys, K extends string,
  Opt extends boolean = false, Nul extends boolean = false, Def = never, Coe extends boolean = false,
  Given = never, Wri extends boolean = false,
>(
  this: { '~chain': Chain<F, U> }, name: NewKey<K, F>,
  options: (Options & Modifiers<Input, Opt, Nul, Def, Coe, Wri>) | InferOnly<Given> | undefined,
) => ObjectSchema<F | Field<
  K, Input | NullIf<Nul>, Output | NullIf<Nul>, PresenceFrom<Opt, Def, Given> | MaybeAbsentIf<K>, Marks<Coe, Wri>
>, U>;

/** The signature for a schema that is used as it is, with the options of that use. */
// prettier-ignore
type AddSchema<Options> = <
  F extends Field, U extends UnknownKeys, K extends string, S extends AnySchema,
  Opt extends boolean = false, Nul extends boolean = false, Def = never, Coe extends boolean = false,
  Given = never, Wri extends boolean = false,
>(
  this: { '~chain': Chain<F, U> }, name: NewKey<K, F>, schema: S,
  options?: (Options & Modifiers<S['~types']['input'], Opt, Nul, Def, Coe, Wri>) | InferOnly<Given>,
) => ObjectSchema<F | Field<
  K, S['~types']['input'] | NullIf<Nul>, S['~types']['output'] | NullIf<Nul>,
  PresenceFrom<Opt, Def, Given, S['~types']['presence']> | MaybeAbsentIf<K>,
  S['~types']['details'] & Marks<Coe, Wri>
>, U>;

/**
 * The methods that add a key. They take the schema so far through `this`: as members of the generic
 * interface, their signatures would be instantiated again at every step, at three times the cost.
 */
// prettier-ignore
interface KeyMethods {
  readonly string: AddString;
  /** A finite number: never NaN or Infinity. */
  readonly number: AddNumber;
  readonly integer: AddNumber;
  readonly boolean: AddBoolean;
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
    Given = never, Wri extends boolean = false,
  >(
    this: { '~chain': Chain<F, U> }, name: NewKey<K, F>, value: V,
    options?: (CommonOptions & Modifiers<V, Opt, Nul, Def, Coe, Wri>) | InferOnly<Given>,
  ): ObjectSchema<F | Field<
    K, V | NullIf<Nul>, V | NullIf<Nul>, PresenceFrom<Opt, Def, Given> | MaybeAbsentIf<K>,
    NoDeepPartial & Marks<Coe, Wri>
  >, U>;

  /** The values keep their literal types without `as const`. */
  enum<
    F extends Field, U extends UnknownKeys, K extends string, T extends EnumType,
    const V extends NamedItems[T]['input'],
    Opt extends boolean = false, Nul extends boolean = false, Def = never, Coe extends boolean = false,
    Given = never, Wri extends boolean = false, First = never,
  >(
    this: { '~chain': Chain<F, U> }, name: NewKey<K, F>, type: T | InferOnly<First>, values: readonly V[],
    options: (CommonOptions & Modifiers<V, Opt, Nul, Def, Coe, Wri>) | InferOnly<Given> | undefined,
    ...none: MeantFor<First, string>
  ): ObjectSchema<F | Field<
    K, V | NullIf<Nul>, V | NullIf<Nul>, PresenceFrom<Opt, Def, Given> | MaybeAbsentIf<K>,
    Values<V> & Marks<Coe, Wri>
  >, U>;
  /** The values keep their literal types without `as const`. */
  enum<
    F extends Field, U extends UnknownKeys, K extends string, T extends EnumType,
    const V extends NamedItems[T]['input'], First = never,
  >(
    this: { '~chain': Chain<F, U> }, name: NewKey<K, F>, type: T | InferOnly<First>, values: readonly V[],
    ...none: MeantFor<First, string, ExactArguments>
  ): ObjectSchema<F | Field<K, V, V, RequiredIfOneKey<K>, Values<V>>, U>;
  /** The values keep their literal types without `as const`. */
  enum<
    F extends Field, U extends UnknownKeys, K extends string, const V extends JsonPrimitive,
    Opt extends boolean = false, Nul extends boolean = false, Def = never, Coe extends boolean = false,
    Given = never, Wri extends boolean = false, First = never,
  >(
    this: { '~chain': Chain<F, U> }, name: NewKey<K, F>, values: readonly V[] | InferOnly<First>,
    options?: (CommonOptions & Modifiers<V, Opt, Nul, Def, Coe, Wri>) | InferOnly<Given>,
    ...none: MeantFor<First, ListOfValues<Given>>
  ): ObjectSchema<F | Field<
    K, V | NullIf<Nul>, V | NullIf<Nul>, PresenceFrom<Opt, Def, Given> | MaybeAbsentIf<K>,
    Values<V> & Marks<Coe, Wri>
  >, U>;
  /** The values of a TypeScript enum, or of an `as const` object. */
  enum<
    F extends Field, U extends UnknownKeys, K extends string, Name extends string,
    const V extends JsonPrimitive,
    Opt extends boolean = false, Nul extends boolean = false, Def = never, Coe extends boolean = false,
    Given = never, Wri extends boolean = false, First = never,
  >(
    this: { '~chain': Chain<F, U> }, name: NewKey<K, F>, values: Readonly<Record<Name, V>> | InferOnly<First>,
    options?: (CommonOptions & Modifiers<V, Opt, Nul, Def, Coe, Wri>) | InferOnly<Given>,
    ...none: NotMeantFor<First, string | readonly unknown[]>
  ): ObjectSchema<F | Field<
    K, V | NullIf<Nul>, V | NullIf<Nul>, PresenceFrom<Opt, Def, Given> | MaybeAbsentIf<K>,
    Values<V> & Marks<Coe, Wri>
  >, U>;

  /** The options of the items come first, and then those of the array. */
  array<
    F extends Field, U extends UnknownKeys, K extends string, T extends keyof NamedItems,
    ItemNul extends boolean = false,
    Opt extends boolean = false, Nul extends boolean = false, Def = never, Coe extends boolean = false,
    Given = never, Wri extends boolean = false, ItemCoe extends boolean = false, First = never,
  >(
    this: { '~chain': Chain<F, U> }, name: NewKey<K, F>, type: T | InferOnly<First>,
    itemOptions: ItemOptions<T, ItemNul, ItemCoe, Wri> | undefined,
    arrayOptions?: (ArrayOptions & Modifiers<NamedList<T, 'input', ItemNul>, Opt, Nul, Def, Coe, Wri>)
      | InferOnly<Given>,
    ...none: NotMeantFor<First, object | 'object'>
  ): ObjectSchema<F | Field<
    K, NamedList<T, 'input', ItemNul> | NullIf<Nul>,
    NamedList<T, 'output', ItemNul> | NullIf<Nul>, PresenceFrom<Opt, Def, Given> | MaybeAbsentIf<K>,
    NamedListDetails<T, ItemNul, ItemCoe> & Marks<Coe, Wri>
  >, U>;
  /** Items of a type that is given by its name. */
  array<F extends Field, U extends UnknownKeys, K extends string, T extends keyof NamedItems, First = never>(
    this: { '~chain': Chain<F, U> }, name: NewKey<K, F>, type: T | InferOnly<First>,
    ...none: NotMeantFor<First, object | 'object', ExactArguments>
  ): ObjectSchema<F | Field<K, NamedItems[T]['input'][], NamedItems[T]['output'][], RequiredIfOneKey<K>>, U>;
  array<
    F extends Field, U extends UnknownKeys, K extends string, S extends AnySchema,
    Opt extends boolean = false, Nul extends boolean = false, Def = never, Coe extends boolean = false,
    Given = never, Wri extends boolean = false, First = never,
  >(
    this: { '~chain': Chain<F, U> }, name: NewKey<K, F>, item: S | InferOnly<First>,
    arrayOptions?: (ArrayOptions & Modifiers<Pure<S>[], Opt, Nul, Def, Coe, Wri>) | InferOnly<Given>,
    ...none: MeantFor<First, object>
  ): ObjectSchema<F | Field<
    K, Pure<S>[] | NullIf<Nul>, Parsed<S>[] | NullIf<Nul>, PresenceFrom<Opt, Def, Given> | MaybeAbsentIf<K>,
    ListDetails<Pure<S>, S['~types']['details']> & Marks<Coe, Wri>
  >, U>;
  array<
    F extends Field, U extends UnknownKeys, K extends string, S extends AnySchema,
    Opt extends boolean = false, Nul extends boolean = false, Def = never, Coe extends boolean = false,
    Given = never, Wri extends boolean = false, First extends string = 'object',
  >(
    this: { '~chain': Chain<F, U> }, name: NewKey<K, F>, type: 'object' | InferOnly<First>, item: S,
    arrayOptions?: (ArrayOptions & Modifiers<Pure<S>[], Opt, Nul, Def, Coe, Wri>) | InferOnly<Given>,
    ...none: MeantFor<First, 'object'>
  ): ObjectSchema<F | Field<
    K, Pure<S>[] | NullIf<Nul>, Parsed<S>[] | NullIf<Nul>, PresenceFrom<Opt, Def, Given> | MaybeAbsentIf<K>,
    ListDetails<Pure<S>, S['~types']['details']> & Marks<Coe, Wri>
  >, U>;
}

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

type KeyOf<S extends AnySchema> = KeysIn<S['~types'], never>;

/** `Part`, or a sentence that the compiler prints unless it is an object schema over the keys of `S`. */
type OverKeysOf<S extends AnySchema, Part extends AnySchema> = Part extends { shape: unknown }
  ? [KeyOf<Part>] extends [KeyOf<S>]
    ? Part
    : `The object has no key '${Exclude<KeyOf<Part>, KeyOf<S>>}'; declare it first`
  : 'This needs an object schema';

/** A schema for an object, built a key at a time. Every method returns a new schema. Keys are required unless `optional`. */
export interface ObjectSchema<F extends Field = never, U extends UnknownKeys = 'strip'>
  extends GenericSchema, KeyMethods {
  readonly '~types': ObjectTypes<F, U>;
  /** Only the compiler sees this. */
  readonly '~chain': Chain<F, U>;

  /** The schema of each key, with its presence and annotations. */
  readonly shape: string extends F['key'] ? SchemaMap : Shape<Detached<F>>;

  /** One flat object with the keys of both. The other's keys and policy win, and the rules of both are kept. */
  extend<G extends Field, V extends UnknownKeys, Given = never>(
    other: { readonly '~types': ObjectTypes<G, V> } | InferOnly<Given>,
    ...none: MeantFor<KindOf<Given>, 'schema'>
  ): ObjectSchema<Extended<F, G>, PolicyOfBoth<U, V>>;

  /** A union of this object extended by each member. */
  extend<S extends AnySchema, Other extends AnySchema, Given = never>(
    this: S,
    other: IfObjects<Other, Other> | InferOnly<Given>,
    ...none: NotMeantFor<KindOf<Given>, 'schema'>
  ): UnionOf<ExtendEach<S['~types'], ObjectsOf<Other['~types']>>>;

  /** Throws if the schema has a rule that may need a key that is left out. */
  pick<K extends F['key'], const Keys extends readonly K[] = AssertedKeys<K>>(
    ...keys: Keys
  ): ObjectSchema<Picked<F, Keys>, U>;

  /** Throws if the schema has a rule that may need one of these keys. */
  omit<K extends F['key'], const Keys extends readonly K[] = AssertedKeys<K>>(
    ...keys: Keys
  ): ObjectSchema<Omitted<F, Keys>, U>;

  /** Makes these keys optional and drops their defaults. */
  partial<const Keys extends readonly F['key'][]>(...keys: Keys): ObjectSchema<PartialIn<F, Keys>, U>;
  /** Makes every key optional and drops its default, so that a PATCH overwrites nothing. */
  partial(): ObjectSchema<WithPresence<F, 'optional'>, U>;

  /** As `partial`, and so for each nested object. It does not go into arrays, records, unions or transforms. */
  deepPartial<G extends Field, V extends UnknownKeys>(this: {
    '~chain': Chain<G, V>;
  }): ObjectSchema<DeepPartial<G>, V>;

  /** Makes these keys required, those with a default too. */
  required<const Keys extends readonly F['key'][]>(...keys: Keys): ObjectSchema<RequiredIn<F, Keys>, U>;
  /** Makes every key required, those with a default too. */
  required(): ObjectSchema<WithPresence<F, 'required'>, U>;

  /** Rejects unknown keys. Without this, `validate` ignores them and `parse` strips them. */
  strict(): ObjectSchema<F, 'strict'>;

  /** Makes `parse` keep unknown keys. */
  passthrough(): ObjectSchema<F, 'passthrough'>;

  /** Undeclared keys must fit this schema, and `parse` keeps them. */
  catchall<G extends Field, S extends AnySchema>(
    this: { '~chain': Chain<G, U> },
    schema: S,
  ): ObjectSchema<G, S['~types']>;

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
    condition: OverKeysOf<S, If>,
    then: OverKeysOf<S, Then>,
    otherwise?: OverKeysOf<S, Else>,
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
export type ObjectFrom<F extends Field, Opt, Nul, Def, Coe, Wri, Given, Additional> = [
  Opt | Nul,
  Def,
] extends [false, undefined]
  ? MarkedIf<ObjectSchema<true extends Coe ? F | CoercesAll : F, PolicyFrom<Additional>>, Wri>
  : Schema<
      ObjectTypes<F, 'strip'>['input'] | NullIf<Nul>,
      ObjectTypes<F, 'strip'>['output'] | NullIf<Nul>,
      PresenceFrom<Opt, Def, Given>,
      ObjectTypes<F, 'strip'>['details'] & Marks<Coe, Wri>
    >;
