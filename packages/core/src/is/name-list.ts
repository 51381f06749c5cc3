// Reads a list such as 'string|number' in types, as `oneOf` does at run time.

import type { GuardedTypes, PredicateName } from './guarded-types.js';
import type { Checked, Narrowed } from './narrowing.js';

export type Trim<S> = S extends ` ${infer Rest}` | `${infer Rest} ` ? Trim<Rest> : S;

/** `'a | b'` as `'a' | 'b'`. */
export type Split<S> = S extends `${infer Head}|${infer Tail}` ? Trim<Head> | Split<Tail> : Trim<S>;

type IsUnion<S, All = S> = S extends unknown ? ([All] extends [S] ? false : true) : never;

/** The type that a predicate function guards; `unknown` if it is no guard. */
export type GuardedBy<F> = F extends (value: unknown, ...rest: never) => value is infer T ? T : unknown;

/** The names of the custom predicates in `P` that take only the value. */
export type UnaryName<P> = { [K in keyof P]: P[K] extends (value: unknown) => boolean ? K : never }[keyof P] &
  string;

type KnownName<P> = Exclude<PredicateName, keyof P> | UnaryName<P>;
type TypeNamed<N, P> = N extends keyof P
  ? GuardedBy<P[N]>
  : N extends PredicateName
    ? GuardedTypes[N]
    : unknown;

/** `S` if all its names are known, else a sentence for the compiler to print. Text of type `string` passes. */
export type NameList<S extends string, P> = string extends S
  ? S
  : [Split<S>] extends [KnownName<P>]
    ? S
    : `Unknown type name: ${Exclude<Split<S>, KnownName<P>> & string}`;

/** The plain type of a value that passes one of the names. */
type ListedType<S, P> = TypeNamed<Split<S>, P>;

/** `S` if it is one fixed list, all of whose names guard a type. */
export type GuardList<S extends string, P> =
  true extends IsUnion<S> ? never : unknown extends ListedType<S, P> ? never : NameList<S, P>;

/** The part of `V` that can pass one of the names in the list `S`. */
export type NarrowedByList<V, S, P, Mark = Checked<V>> =
  Split<S> extends infer N
    ? N extends unknown
      ? Narrowed<V, TypeNamed<N, P>, N extends keyof P ? '' : N, Mark>
      : never
    : never;

/** The check that `arrayOf` and `recordOf` apply to each item: a predicate or a list of known names. */
export type ItemCheck<C, P> = C extends string ? NameList<C, P> : C;

/** The type of an item that passes the check `C`. */
export type ItemType<C, P> = C extends string ? ListedType<C, P> : GuardedBy<C>;
