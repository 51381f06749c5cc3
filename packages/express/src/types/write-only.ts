import type { AnySchema, Pure } from '@shapewright/core';
import type { Flat } from './scope.js';

/** The rest of the paths that go through this key. */
type PathsUnder<Path, Key> = Path extends [infer First, ...infer Rest extends [unknown, ...unknown[]]]
  ? Key extends First
    ? Rest
    : never
  : never;

/** `T`, in which the keys at these paths may be left out. A list adds no step to a path. */
type OptionalAt<T, Path> = [Path] extends [never]
  ? T
  : T extends readonly unknown[]
    ? { [Index in keyof T]: OptionalAt<T[Index], Path> }
    : T extends Date | string | number | boolean | bigint | null | undefined
      ? T
      : Flat<
          { [K in keyof T as [K] extends Path ? never : K]: OptionalAt<T[K], PathsUnder<Path, K>> } & {
            [K in keyof T as [K] extends Path ? K : never]?: T[K];
          }
        >;

/** What a handler gives for a schema. Its `writeOnly` keys are never sent, so they may be left out. */
export type ResponseValue<
  S extends AnySchema,
  Details = S['~types']['details'],
> = 'writeOnlyPaths' extends keyof Details
  ? OptionalAt<Pure<S>, NonNullable<Details['writeOnlyPaths' & keyof Details]>>
  : Pure<S>;
