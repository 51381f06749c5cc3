import type { PresentValue, ValueForm } from './collections.js';
import type { HasText, NoDeepPartial, WriteOnlyDetails } from './details.js';
import type { AnySchema, GenericProbe } from './infer.js';
import type { PresenceOfAny } from './union-schema.js';

/** What fits every one of the schemas. Of a list whose length is not known, only one is sure. */
export type AllOf<T extends readonly AnySchema[], IO extends ValueForm> = number extends T['length']
  ? PresentValue<T[number], IO>
  : { [K in keyof T]: (value: PresentValue<T[K], IO>) => void }[number] extends (value: infer All) => void
    ? All
    : never;

/** What `parse` makes of text. */
type Converted = Date | bigint;

/** Whether one of the two has text in a place where the other has converted it, a few levels deep. */
type Clashes<A, B, Depth extends unknown[] = []> = A extends string
  ? B extends Converted
    ? true
    : never
  : A extends Converted
    ? B extends string
      ? true
      : never
    : Depth['length'] extends 6
      ? never
      : A extends readonly unknown[]
        ? B extends readonly unknown[]
          ? Clashes<A[number], B[number], [...Depth, 0]>
          : never
        : A extends object
          ? B extends object
            ? ClashesAt<A, B, keyof A & keyof B, [...Depth, 0]>
            : never
          : never;

type ClashesAt<A, B, Key, Depth extends unknown[]> = Key extends keyof A & keyof B
  ? Clashes<A[Key], B[Key], Depth>
  : never;

/** One result from those of two members. As in `parse`, a converted value wins over the text that it came from. */
type Merged<A, B> = true extends Clashes<A, B> ? MergedParts<A, B> : A & B;

type MergedParts<A, B> = A extends unknown
  ? B extends unknown
    ? [Clashes<A, B>] extends [never]
      ? A & B
      : A extends string | Converted
        ? Extract<A | B, Converted>
        : [A, B] extends [readonly unknown[], readonly unknown[]]
          ? MergedItems<A, B>
          : MergedKeys<A, B, A & B>
    : never
  : never;

type MergedKeys<A, B, Both> = {
  [K in keyof Both]: K extends keyof A & keyof B ? Merged<A[K], B[K]> : Both[K];
};

type ItemAt<List, Index> = Index extends keyof List ? List[Index] : List[number & keyof List];

/** Mapped over a tuple, if one of the two is, so that the result keeps its positions. */
type MergedItems<A, B> = '0' extends keyof A
  ? { [Index in keyof A]: Merged<A[Index], ItemAt<B, Index>> }
  : { [Index in keyof B]: Merged<ItemAt<A, Index>, B[Index]> };

type MergedMembers<T, Result = unknown> = T extends readonly [infer First extends AnySchema, ...infer Rest]
  ? MergedMembers<Rest, Merged<Result, First['~types']['output']>>
  : Result;

/**
 * What `parse` returns for an intersection. While a member is generic, it reads as the plain intersection.
 * The declarations of generic helpers name it.
 */
export type ParsedByAll<
  T extends readonly AnySchema[],
  Probe = GenericProbe<T[number]['~types']['output']>,
  Plain = AllOf<T, 'output'>,
> = Probe extends unknown
  ? string extends Probe
    ? Plain
    : number extends T['length']
      ? Plain
      : MergedMembers<T>
  : never;

export type AllOfDetails<T extends readonly AnySchema[]> = NoDeepPartial &
  (HasText<T[number]['~types']['details']> extends true ? { text?: AllOf<T, 'text'> } : unknown) &
  WriteOnlyDetails<T[number]['~types']['details']>;

/** An intersection may be absent only when every member may. */
export type PresenceOfAll<S extends AnySchema> = 'required' extends S['~types']['presence']
  ? 'required'
  : PresenceOfAny<S>;
