import type { Coerced } from './details.js';
import type { Field, IsCoerced, ObjectTypes, StatedPolicy } from './fields.js';
import type { DefiniteKeys, MaybeAbsent } from './keys.js';

/** The fields with the presence `P`, except that a `MaybeAbsent` one stays as it is. */
export type WithPresence<F extends Field, P> = F extends unknown
  ? 'unsure' extends F['presence']
    ? unknown extends F['presence']
      ? Field<F['key'], F['input'], F['output'], P, F['details']>
      : F
    : Field<F['key'], F['input'], F['output'], P, F['details']>
  : never;

/** `CoercesAll` has no key, so no list names it. */
type Named<F extends Field, Key> = F extends unknown
  ? F['key'] extends never
    ? never
    : F['key'] extends Key
      ? F
      : never
  : never;

type Unnamed<F extends Field, Key> = F extends unknown
  ? F['key'] extends never
    ? F
    : F['key'] extends Key
      ? never
      : F
  : never;

/** The fields that a list may or may not name. */
type MaybeAbsentFields<F extends Field, Keys extends readonly unknown[]> = WithPresence<
  Named<F, Exclude<Keys[number], DefiniteKeys<Keys>>>,
  MaybeAbsent
>;

export type Picked<F extends Field, Keys extends readonly unknown[]> =
  Named<F, DefiniteKeys<Keys>> | MaybeAbsentFields<F, Keys> | Extract<F, { key: never }>;

export type Omitted<F extends Field, Keys extends readonly unknown[]> =
  Unnamed<F, Keys[number]> | MaybeAbsentFields<F, Keys>;

/** A list that may be empty may mean every key. */
export type PartialIn<F extends Field, Keys extends readonly unknown[]> = [] extends Keys
  ? WithPresence<F, 'optional'>
  : Unnamed<F, Keys[number]> | WithPresence<Named<F, Keys[number]>, 'optional'>;

export type RequiredIn<F extends Field, Keys extends readonly unknown[]> = Keys['length'] extends 0
  ? WithPresence<F, 'required'>
  : Unnamed<F, DefiniteKeys<Keys>> | WithPresence<Named<F, DefiniteKeys<Keys>>, 'required'>;

type MaybeAbsentKey<F extends Field> = F extends unknown
  ? 'unsure' extends F['presence']
    ? F['key']
    : never
  : never;

/** The fields as they are outside their object: each is coerced if the object is. */
export type Detached<F extends Field> = IsCoerced<F> extends true ? EachCoerced<Named<F, string>> : F;

type EachCoerced<F extends Field> = F extends unknown
  ? Field<F['key'], F['input'], F['output'], F['presence'], F['details'] & Coerced>
  : never;

/** The fields of `F.extend(G)`. Where a key of `G` is `MaybeAbsent`, the field of `F` may remain. */
export type Extended<F extends Field, G extends Field> =
  Unnamed<F, G['key']> | Detached<G> | WithPresence<Named<F, MaybeAbsentKey<G>>, MaybeAbsent>;

export type PolicyOfBoth<U, V> = V extends StatedPolicy ? V : V extends 'strip' ? U : V;

/** For a schema that is known only by its value's type: whatever may be a nested object may have lost keys. */
type LooseObjects<T> = T extends string | number | boolean | bigint | readonly unknown[]
  ? T
  : T extends object
    ? [Extract<T[keyof T], (...args: never[]) => unknown>] extends [never]
      ? { [K in keyof T]?: LooseObjects<T[K]> }
      : T
    : T;

type PartialObject<F extends Field, T extends Record<'input' | 'output' | 'details', unknown>> = Field<
  F['key'],
  T['input'] | Extract<F['input'], null>,
  T['output'] | Extract<F['output'], null>,
  'optional' | Extract<F['presence'], MaybeAbsent>,
  T['details']
>;

export type DeepPartial<F extends Field> = F extends unknown
  ? Required<F['details']> extends { object: ObjectTypes<infer G, infer V> }
    ? PartialObject<F, ObjectTypes<DeepPartial<G>, V>>
    : 'whole' extends keyof F['details']
      ? WithPresence<F, 'optional'>
      : Field<
          F['key'],
          LooseObjects<F['input']>,
          LooseObjects<F['output']>,
          'optional' | Extract<F['presence'], MaybeAbsent>,
          F['details']
        >
  : never;
