import type { Coerced, HasText, NoDetails, TextOf, Under, WriteOnlyAt, WriteOnlyPaths } from './details.js';
import type { AnySchema, Flat, GenericProbe, PresentIn, SchemaTypes } from './infer.js';
import type { MaybeAbsent } from './keys.js';

/**
 * One key of an object schema. The schema's type is a union of these, made into an object only when it is read:
 * adding to a union is cheap, while an intersection would be worked through again at every step of a chain.
 */
export interface Field<
  Key extends string = string,
  Input = unknown,
  Output = unknown,
  P = unknown,
  Details = NoDetails,
> {
  readonly key: Key;
  readonly input: Input;
  readonly output: Output;
  readonly presence: P;
  readonly details: Details;
}

/** Stands among the fields of an object that is coerced as a whole, so that keys which are added later are too. */
export type CoercesAll = Field<never, never, never, 'required', Coerced>;

export type IsCoerced<F extends Field> = [Extract<F, { key: never }>] extends [never] ? false : true;

/** What becomes of undeclared keys: a policy, or the types of the `catchall` schema. */
export type UnknownKeys = 'strip' | 'strict' | 'passthrough' | AnySchema['~types'];

/**
 * The policy after the option `additionalProperties`. The option leaves the value's type as it is, so this is a
 * `'strip'` too. But in `extend` it replaces the first object's policy, as it does when the program runs.
 */
export type StatedPolicy = 'strip' & { stated: true };

/** The policy that an object's options give. */
export type PolicyFrom<Additional> = [Additional] extends [never] ? 'strip' : StatedPolicy;

/** An index signature speaks of the declared keys too, so a catch-all's has their types as well. */
type OtherKeys<F extends Field, U, IO extends 'input' | 'output'> = U extends 'strip' | 'strict'
  ? unknown
  : U extends AnySchema['~types']
    ? Record<string, U[IO] | F[IO] | ('optional' extends F['presence'] | U['presence'] ? undefined : never)>
    : Record<string, unknown>;

/**
 * While a key's presence is generic, the compiler cannot tell that the object has the key at all. This gives it
 * the keys to read inside such a function, and is `unknown` once the function is called.
 */
type KeysWhileGeneric<Probe, F extends Field, IO extends 'input' | 'output'> = Probe extends unknown
  ? string extends Probe
    ? { [X in F as X['key']]: X[IO] | AbsentFrom<X['presence'], IO> }
    : unknown
  : never;

type AbsentFrom<P, IO> = P extends PresentIn<IO> ? never : undefined;

type TextField<F extends Field> = F extends unknown
  ? Field<F['key'], TextOf<F['input'], F['details']>, never, F['presence']>
  : never;

type TextPolicy<U> = U extends AnySchema['~types']
  ? SchemaTypes<TextOf<U['input'], U['details']>, never, U['presence']>
  : U;

type TextDetails<F extends Field, U extends UnknownKeys> =
  HasText<F['details'] | (U extends AnySchema['~types'] ? U['details'] : never)> extends true
    ? IsCoerced<F> extends true
      ? Coerced
      : { text?: ObjectTypes<TextField<F>, TextPolicy<U>>['input'] }
    : unknown;

type WriteOnlyInFields<F extends Field> = F extends unknown
  ? Under<F['key'], WriteOnlyPaths<F['details']>>
  : never;

type WriteOnlyInCatchall<U> = U extends AnySchema['~types']
  ? Under<string, Exclude<WriteOnlyPaths<U['details']>, []>>
  : never;

// Fields are sorted by comparing them with another `Field`, which takes a look at the type arguments and no more.
type AlwaysGiven = Field<string, unknown, unknown, 'required', unknown>;
type AlwaysParsed = Field<string, unknown, unknown, 'required' | 'defaulted', unknown>;
type Unmarked = Field<string, unknown, unknown, unknown, object & NoMarks>;
type NoMarks = { coerced?: never; text?: never; writeOnly?: never; writeOnlyPaths?: never };

/** The details that an object takes over from its fields. Most have none, which the first test tells. */
type MarksIn<F extends Field, U extends UnknownKeys> = F | U extends Unmarked | string
  ? unknown
  : TextDetails<F, U> & WriteOnlyAt<WriteOnlyInFields<F> | WriteOnlyInCatchall<U>>;

type RequiredInput<F extends Field> = F extends AlwaysGiven ? F : never;
type OptionalInput<F extends Field> = F extends AlwaysGiven ? never : F;
type RequiredOutput<F extends Field> = F extends AlwaysParsed ? F : never;
type OptionalOutput<F extends Field> = F extends AlwaysParsed ? never : F;

/** The types of an object schema with these fields and this policy. */
export interface ObjectTypes<F extends Field, U extends UnknownKeys> {
  // `object` comes first, or the compiler would test the mapped type after it again for each key that is read.
  readonly input: Flat<
    object & { [X in RequiredInput<F> as X['key']]: X['input'] } & {
      [X in OptionalInput<F> as X['key']]?: X['input'];
    } & OtherKeys<F, U, 'input'>
  > &
    KeysWhileGeneric<GenericProbe<RequiredInput<F>>, F, 'input'>;
  readonly output: Flat<
    object & { [X in RequiredOutput<F> as X['key']]: X['output'] } & {
      [X in OptionalOutput<F> as X['key']]?: X['output'];
    } & OtherKeys<F, U, 'output'>
  > &
    KeysWhileGeneric<GenericProbe<RequiredInput<F>>, F, 'output'>;
  readonly presence: 'required';
  readonly details: { object?: ObjectTypes<F, U> } & MarksIn<F, U>;
}

/** The schema so far, for a method to infer from `this`. It has no members, so comparing two of them costs nothing. */
// eslint-disable-next-line @typescript-eslint/no-empty-object-type, @typescript-eslint/no-unused-vars
export interface Chain<F, U> {}

export type SchemaMap = Readonly<Record<string, AnySchema>>;

/** Whether the map's type says that this entry may be missing, as after `...(flag && { key })`. */
type MayLack<M, K extends keyof M> = string extends K ? false : NoFields extends Pick<M, K> ? true : false;

type FieldOf<K, T extends AnySchema['~types'], P> = Field<
  `${K & (string | number)}`,
  T['input'],
  T['output'],
  P,
  T['details']
>;

/** The fields of a map of schemas. */
type RequiredFields<M extends SchemaMap> = {
  [K in keyof M]-?: FieldOf<
    K,
    NonNullable<M[K]>['~types'],
    MayLack<M, K> extends true ? MaybeAbsent : M[K]['~types']['presence']
  >;
}[keyof M];

/** The same, each made optional. One with a default keeps it. */
type OptionalFields<M extends SchemaMap> = {
  [K in keyof M]-?: FieldOf<
    K,
    NonNullable<M[K]>['~types'],
    MayLack<M, K> extends true
      ? MaybeAbsent
      : M[K]['~types']['presence'] extends 'defaulted'
        ? 'defaulted'
        : 'optional'
  >;
}[keyof M];

/** The fields of two maps. The second may be `undefined`, to reach the argument after it. */
export type MapFields<R extends SchemaMap, O extends SchemaMap | undefined> =
  RequiredFields<R> | ([O] extends [undefined] ? never : OptionalFields<NonNullable<O>>);

export type NoFields = Record<never, never>;
