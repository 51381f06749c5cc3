// TypeScript reads `value is T` both ways: a value that fails is taken not to be a T. That is false for most
// predicates (1.5 fails `integer`), so each member of the value's declared type is judged by itself here.

import type { GuardedTypes, NonNullish, PredicateName } from './guarded-types.js';

/**
 * Marks a type that only some values of `V` have, which keeps `V` whole in the `else` branch. It exists only
 * in types. Since it names the type that was checked, a second check of the same value gets a new mark.
 */
export interface Checked<V> {
  readonly '~checked': V;
}

type Primitive = GuardedTypes['primitive'];
type Callable = ((...args: never) => unknown) | (abstract new (...args: never) => unknown);
type FalsyLiteral = false | 0 | 0n | '' | null | undefined;
type NotPlain =
  readonly unknown[] | Callable | Date | RegExp | ReadonlyMap<unknown, unknown> | ReadonlySet<unknown>;

/** Whether every value of type `M` passes, none does, or it depends on the value. */
type Judge<M, Passes, Fails = never> = M extends Fails ? 'none' : M extends Passes ? 'all' : 'some';

/** `{}` and `{ length: number }` look like object types, yet admit the values in `Others` too. */
type UnlessAdmits<M, Others, Passes> = [Extract<Others, M>] extends [never] ? Passes : never;

/** The predicates that are not simply passed by all of their type, or by some of it. */
interface Verdicts<M> {
  truthy: Judge<M, UnlessAdmits<M, FalsyLiteral, object | symbol | true>, FalsyLiteral>;
  falsy: Judge<M, FalsyLiteral>;
  emptyString: Judge<M, ''>;
  nonEmptyString: Judge<M, never, ''>;
  object: Judge<M, UnlessAdmits<M, Primitive | (() => void), object>, Callable | Primitive>;
  plainObject: Judge<M, never, NotPlain>;
  emptyObject: Judge<M, never, NotPlain>;
  recordOf: Judge<M, never, NotPlain>;
  array: Judge<M, readonly unknown[]>;
  function: Judge<M, Callable>;
  // Structurally, a Map is a WeakMap, any `{ name, message }` an Error and, before TypeScript 5.7, a view a buffer.
  weakMap: Judge<M, WeakMap<object, unknown>, { size: number }>;
  weakSet: Judge<M, WeakSet<object>, { size: number }>;
  error: Judge<M, 'stack' extends keyof M ? Error : never>;
  arrayBuffer: Judge<M, ArrayBuffer, ArrayBufferView | { [Symbol.toStringTag]: 'SharedArrayBuffer' }>;
}

/** The primitive types, for which TypeScript's own narrowing is right. */
export type ExactName =
  'string' | 'boolean' | 'bigint' | 'symbol' | 'null' | 'undefined' | 'nullish' | 'primitive';

/** The predicates that every value of their type passes. */
type TotalName =
  | ExactName
  | ('defined' | 'iterable' | 'asyncIterable' | 'thenable' | 'promise' | 'regExp' | 'map' | 'set' | 'weakRef')
  | ('finalizationRegistry' | 'sharedArrayBuffer' | 'dataView' | 'typedArray' | 'uint8ClampedArray')
  | Exclude<Extract<PredicateName, `${string}${8 | 16 | 32 | 64}Array`>, 'float16Array'>;

type Verdict<M, N> = N extends keyof Verdicts<M>
  ? Verdicts<M>[N]
  : N extends TotalName
    ? Judge<M, GuardedTypes[N]>
    : 'some';

/** The declared types worth keeping as they are, where that is more than the subtypes of the guarded type. */
interface Families {
  plainObject: object;
  emptyObject: object;
  empty: string | object;
  array: readonly unknown[];
  emptyArray: readonly unknown[];
  nonEmptyArray: readonly unknown[];
  map: ReadonlyMap<unknown, unknown>;
  set: ReadonlySet<unknown>;
  function: Callable;
  syncFunction: Callable;
  asyncFunction: (...args: never) => PromiseLike<unknown>;
  class: abstract new (...args: never) => unknown;
  generator: Iterator<unknown, unknown, never>;
  generatorFunction: (...args: never) => Iterable<unknown>;
  asyncGenerator: AsyncIterator<unknown, unknown, never>;
  asyncGeneratorFunction: (...args: never) => AsyncIterable<unknown>;
}

type Family<N, T> = N extends keyof Families ? Families[N] : N extends 'arrayOf' ? Readonly<T> : T;

/** `null` and `undefined` cannot carry a mark. */
type Marked<T, Mark> = T extends null | undefined ? T : T & Mark;

/**
 * `V & T`, except for `any`: a guard for `any` makes its `else` branch `never`, while one for `Object` is
 * known to the compiler as one that leaves `any` alone.
 */
export type Within<V, T> = V extends unknown
  ? 0 extends 1 & V
    ? // eslint-disable-next-line @typescript-eslint/no-wrapper-object-types
      Extract<Object, V>
    : V & T
  : never;

/** The values of `V` that turn out to have the properties of `T` as well. */
export type Refined<V, T> = unknown extends V ? T : V & T & Checked<V>;

/** A member that always passes is marked too if one that fails is assignable to it, as a `Map` is to a `WeakMap`. */
type MarkedIfAmbiguous<M, V, N, Mark> = N extends 'weakMap' | 'weakSet' | 'arrayBuffer'
  ? [Extract<Rejected<V, N>, M>] extends [never]
    ? M
    : M & Mark
  : M;

/** What passing adds to a member that is already of the right family. */
type NarrowedInFamily<M, N, T> = [keyof M] extends [never]
  ? M extends T
    ? M
    : Extract<T, M>
  : [N, M] extends ['nonEmptyArray', readonly (infer Item)[]]
    ? M & (M extends unknown[] ? [Item, ...Item[]] : readonly [Item, ...Item[]])
    : M;

/**
 * A member of another family: it narrows to `T`, is ruled out or, if nothing in `V` fits better, is intersected with
 * it.
 */
type NarrowedAcrossFamilies<M, V, N, T> = [Extract<T, M>] extends [never]
  ? M extends Primitive
    ? M & Extract<T, Primitive>
    : [Extract<V, Family<N, T>>] extends [never]
      ? M & Exclude<T, Primitive>
      : never
  : Extract<T, M>;

/**
 * The part of `V` that can pass the predicate named `N`, which guards `T`. Members that may also fail carry
 * `Mark`. `unknown` and `any` become a plain `T`, as nothing can be taken from them but `{}`.
 */
export type Narrowed<V, T, N = '', Mark = Checked<V>, M = V> = M extends unknown
  ? unknown extends M
    ? [string | number | object] extends [T]
      ? Within<M, Marked<T, Mark>>
      : T
    : Verdict<M, N> extends 'all'
      ? MarkedIfAmbiguous<M, V, N, Mark>
      : Verdict<M, N> extends 'none'
        ? never
        : M extends Family<N, T>
          ? Marked<NarrowedInFamily<M, N, T>, Mark>
          : NarrowedAcrossFamilies<M, V, N, T>
  : never;

/** The part of `V` that can fail the predicate named `N`. */
export type Rejected<V, N> = V extends unknown
  ? unknown extends V
    ? V
    : Verdict<V, N> extends 'all'
      ? never
      : V
  : never;

/** Whether each member of `V` either always passes or never does, so that the negation can be a guard. */
export type Splits<V, N extends PredicateName> = [V] extends [Rejected<V, N>]
  ? false
  : [
        | Narrowed<V, GuardedTypes[N], N, unknown, Rejected<V, N>>
        | Extract<Exclude<V, Rejected<V, N>>, Rejected<V, N>>,
      ] extends [never]
    ? true
    : false;

/** What is left of a type without `null`, `undefined` or both. */
export interface Remainders {
  null: NonNullish | undefined;
  undefined: NonNullish | null;
  nullish: NonNullish;
}
