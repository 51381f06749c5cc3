// The signatures of `is`, `assert` and `warn`. `P` is the table of custom predicates; `Tail` is what may
// follow a check's own arguments: nothing for `is`, a label for `warn`.

import type { ArgumentsOf } from './custom-types.js';
import type { GuardedTypes, NonNullish } from './guarded-types.js';
import type {
  GuardedBy,
  GuardList,
  ItemCheck,
  ItemType,
  NameList,
  NarrowedByList,
  UnaryName,
} from './name-list.js';
import type { ExactName, Narrowed, Refined, Rejected, Remainders, Splits, Within } from './narrowing.js';
import type { TypeName } from './type-of.js';

/** A name to put before the default message, or a function that rewrites the message. */
export type Label = string | ((message: string) => string);

type Labelled = [label?: Label | undefined];
type Class<T = unknown> = abstract new (...args: never) => T;
type Test = (value: unknown) => boolean;

/** The same type as `V`, written in a way that lets the compiler see that the narrowed type `R` is a part of it. */
export type Subject<V, R> = V | NoInfer<R>;

type Guard<T, N, Rest extends unknown[]> = <V>(
  value: Subject<V, Narrowed<V, T, N>>,
  ...rest: Rest
) => value is Narrowed<V, T, N>;

// An assertion has no `else` branch, so it needs no mark.
type Assertion<T, N, Rest extends unknown[]> = <V>(
  value: Subject<V, Narrowed<V, T, N, unknown>>,
  ...rest: Rest
) => asserts value is Narrowed<V, T, N, unknown>;

type Excluding<T, Tail extends unknown[]> = <V>(
  value: Subject<V, Within<V, T>>,
  ...tail: Tail
) => value is Within<V, T>;

type UnaryGuards<Tail extends unknown[]> = {
  readonly [N in keyof GuardedTypes]: N extends ExactName
    ? (value: unknown, ...tail: Tail) => value is GuardedTypes[N]
    : N extends 'defined'
      ? Excluding<NonNullish | null, Tail>
      : Guard<GuardedTypes[N], N, Tail>;
};

type UnaryNegations<Tail extends unknown[]> = {
  readonly [N in keyof GuardedTypes]: N extends keyof Remainders
    ? Excluding<Remainders[N], Tail>
    : N extends 'defined'
      ? (value: unknown, ...tail: Tail) => value is undefined
      : {
          // `this` switches the guard off where its `else` branch would be wrong.
          <V>(
            this: Splits<V, N> extends true ? unknown : never,
            value: Subject<V, Rejected<V, N>>,
            ...tail: Tail
          ): value is Rejected<V, N>;
          (value: unknown, ...tail: Tail): boolean;
        };
};

type UnaryAssertions = {
  readonly [N in keyof GuardedTypes]: N extends ExactName
    ? (value: unknown, ...tail: Labelled) => asserts value is GuardedTypes[N]
    : N extends 'defined'
      ? <V>(value: V, ...tail: Labelled) => asserts value is V & (NonNullish | null)
      : Assertion<GuardedTypes[N], N, Labelled>;
};

type UnaryNegatedAssertions = {
  readonly [N in keyof GuardedTypes]: N extends keyof Remainders
    ? <V>(value: V, ...tail: Labelled) => asserts value is V & Remainders[N]
    : <V>(value: Subject<V, Rejected<V, N>>, ...tail: Labelled) => asserts value is Rejected<V, N>;
};

/** The predicates with an argument, where they narrow nothing. */
type Relations<P, Tail extends unknown[], R> = {
  readonly prefix: (value: unknown, text: string, ...tail: Tail) => R;
  readonly suffix: (value: unknown, text: string, ...tail: Tail) => R;
  readonly substring: (value: unknown, text: string, ...tail: Tail) => R;
  readonly oneOf: <S extends string>(value: unknown, names: NameList<S, P>, ...tail: Tail) => R;
  readonly instanceOf: (value: unknown, type: Class, ...tail: Tail) => R;
  readonly arrayOf: <S extends string>(value: unknown, item: NameList<S, P> | Test, ...tail: Tail) => R;
  readonly recordOf: <S extends string>(value: unknown, item: NameList<S, P> | Test, ...tail: Tail) => R;
  readonly sameType: (value: unknown, other: unknown, ...tail: Tail) => R;
  readonly inArray: (value: unknown, list: readonly unknown[], ...tail: Tail) => R;
  readonly hasOwn: (value: unknown, key: PropertyKey, ...tail: Tail) => R;
  readonly propertyDefined: (value: unknown, path: string, ...tail: Tail) => R;
  readonly equal: (value: unknown, other: unknown, ...tail: Tail) => R;
  readonly deepEqual: (value: unknown, other: unknown, ...tail: Tail) => R;
};

type WithKey<K> = K extends PropertyKey ? Record<K, unknown> : never;

/** Overloads tried before those of `Relations`. */
type RelationGuards<P, Tail extends unknown[]> = {
  readonly prefix: Guard<string, '', [text: string, ...tail: Tail]>;
  readonly suffix: Guard<string, '', [text: string, ...tail: Tail]>;
  readonly substring: Guard<string, '', [text: string, ...tail: Tail]>;
  readonly oneOf: <V, S extends string>(
    value: Subject<V, NarrowedByList<V, S, P>>,
    names: S & GuardList<S, P>,
    ...tail: Tail
  ) => value is NarrowedByList<V, S, P>;
  readonly instanceOf: <V, T>(
    value: Subject<V, Narrowed<V, T>>,
    type: Class<T>,
    ...tail: Tail
  ) => value is Narrowed<V, T>;
  readonly arrayOf: <V, const C extends string | Test>(
    value: Subject<V, Narrowed<V, ItemType<C, P>[], 'arrayOf'>>,
    item: ItemCheck<C, P>,
    ...tail: Tail
  ) => value is Narrowed<V, ItemType<C, P>[], 'arrayOf'>;
  readonly recordOf: <V, const C extends string | Test>(
    value: Subject<V, Narrowed<V, Record<string, ItemType<C, P>>, 'recordOf'>>,
    item: ItemCheck<C, P>,
    ...tail: Tail
  ) => value is Narrowed<V, Record<string, ItemType<C, P>>, 'recordOf'>;
  readonly inArray: <V, const T extends NonNullish>(
    value: Subject<V, Narrowed<V, T>>,
    list: readonly T[],
    ...tail: Tail
  ) => value is Narrowed<V, T>;
  readonly hasOwn: <V, K extends PropertyKey>(
    value: Subject<V, Refined<V, WithKey<K>>>,
    key: K,
    ...tail: Tail
  ) => value is Refined<V, WithKey<K>>;
};

/** These stand in for their namesakes in `Relations`: a property merged from two types cannot assert. */
type RelationAssertions<P> = {
  readonly prefix: Assertion<string, '', [text: string, ...tail: Labelled]>;
  readonly suffix: Assertion<string, '', [text: string, ...tail: Labelled]>;
  readonly substring: Assertion<string, '', [text: string, ...tail: Labelled]>;
  readonly oneOf: <V, S extends string>(
    value: Subject<V, NarrowedByList<V, S, P, unknown>>,
    names: NameList<S, P>,
    label?: Label,
  ) => asserts value is NarrowedByList<V, S, P, unknown>;
  readonly instanceOf: <V, T>(
    value: Subject<V, Narrowed<V, T, '', unknown>>,
    type: Class<T>,
    label?: Label,
  ) => asserts value is Narrowed<V, T, '', unknown>;
  readonly arrayOf: <V, const C extends string | Test>(
    value: Subject<V, Narrowed<V, ItemType<C, P>[], 'arrayOf', unknown>>,
    item: ItemCheck<C, P>,
    label?: Label,
  ) => asserts value is Narrowed<V, ItemType<C, P>[], 'arrayOf', unknown>;
  readonly recordOf: <V, const C extends string | Test>(
    value: Subject<V, Narrowed<V, Record<string, ItemType<C, P>>, 'recordOf', unknown>>,
    item: ItemCheck<C, P>,
    label?: Label,
  ) => asserts value is Narrowed<V, Record<string, ItemType<C, P>>, 'recordOf', unknown>;
  readonly inArray: <V, const T>(
    value: Subject<V, Narrowed<V, T, '', unknown>>,
    list: readonly T[],
    label?: Label,
  ) => asserts value is Narrowed<V, T, '', unknown>;
  readonly hasOwn: <K extends PropertyKey>(
    value: unknown,
    key: K,
    label?: Label,
  ) => asserts value is WithKey<K>;
};

type UnguardedCustom<P, Tail extends unknown[], R> = {
  readonly [K in keyof P]: (value: unknown, ...rest: [...ArgumentsOf<P[K]>, ...Tail]) => R;
};

// A custom guard is believed only when it passes: `value is number` may well mean "a positive number".
type CustomGuards<P, Tail extends unknown[]> = {
  readonly [K in keyof P]: unknown extends GuardedBy<P[K]>
    ? UnguardedCustom<P, Tail, boolean>[K]
    : Guard<GuardedBy<P[K]>, '', [...ArgumentsOf<P[K]>, ...Tail]>;
};

/**
 * TypeScript accepts an assertion only through a property that traces back to a written type, which those of
 * an object literal do not. So each custom name is made by renaming a written property.
 */
type DeclaredProperty<K extends PropertyKey, F> = { readonly [_ in keyof { written: unknown } as K]: F };

type CustomAssertions<P> = {
  [K in keyof P]: (
    part: DeclaredProperty<
      K,
      unknown extends GuardedBy<P[K]>
        ? UnguardedCustom<P, Labelled, void>[K]
        : Assertion<GuardedBy<P[K]>, '', [...ArgumentsOf<P[K]>, ...Labelled]>
    >,
  ) => void;
}[keyof P] extends (all: infer All) => void
  ? All
  : never;

type Extended<BuiltIn, P, Custom> = [keyof P] extends [never] ? BuiltIn : Omit<BuiltIn, keyof P> & Custom;

/** The type of `is`, with the custom predicates `P`. */
export type Is<P = NonNullish, Tail extends unknown[] = []> = Extended<
  UnaryGuards<Tail> & RelationGuards<P, Tail> & Relations<P, Tail, boolean>,
  P,
  CustomGuards<P, Tail>
> & {
  readonly not: Extended<
    UnaryNegations<Tail> & Relations<P, Tail, boolean>,
    P,
    UnguardedCustom<P, Tail, boolean>
  >;
};

/** The type of `warn`, with the custom predicates `P`. */
export type Warn<P = NonNullish> = Is<P, Labelled>;

/** The type of `assert`, with the custom predicates `P`. */
export type Assert<P = NonNullish> = Extended<
  UnaryAssertions & RelationAssertions<P> & Omit<Relations<P, Labelled, void>, keyof RelationAssertions<P>>,
  P,
  CustomAssertions<P>
> & {
  readonly not: Extended<
    UnaryNegatedAssertions & Relations<P, Labelled, void>,
    P,
    UnguardedCustom<P, Labelled, void>
  >;
};

/** What `createChecks` returns for the custom predicates `P`. */
export interface Checks<P = NonNullish> {
  readonly is: Is<P>;
  readonly assert: Assert<P>;
  readonly warn: Warn<P>;
  /** The name of the first custom one-argument predicate that holds, or else the built-in `typeOf` name. */
  readonly typeOf: (value: unknown) => UnaryName<P> | TypeName;
}
