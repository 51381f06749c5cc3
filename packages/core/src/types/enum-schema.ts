import type { Coerced, SomeValues, Values } from './details.js';
import type { Presence } from './infer.js';
import type { MaybeAbsentIf } from './keys.js';
import type { DefaultFor, Optionally } from './modifiers.js';
import type { Schema } from './schema.js';

/** Whether a list may lack a value of its type, as the result of `filter` may, or one whose item is a union. */
type MayLackValues<List> = List extends readonly unknown[]
  ? number extends List['length']
    ? true
    : [{ [Index in keyof List]: MaybeAbsentIf<List[Index]> }[number]] extends [never]
      ? false
      : true
  : false;

/** The details of an enum over a list. */
export type ListedValues<V, List> = Values<V> & (true extends MayLackValues<List> ? SomeValues : unknown);

/** The same for the values of an object with these keys. */
export type NamedValues<V, Name> = Values<V> & (string extends Name ? SomeValues : unknown);

interface EnumMethods<Input, P extends Presence, Details extends Values<unknown>> {
  /** The values, in the order that they were given. */
  readonly values: NonNullable<Details['values']>;

  nullable(): EnumSchema<Input | null, P, Details>;
  optional(): EnumSchema<Input, Optionally<P>, Details>;
  default(value: DefaultFor<Input>): EnumSchema<Input, 'defaulted', Details>;
  coerce(): EnumSchema<Input, P, Details & Coerced>;
}

/** A schema for one of a list of values. As an intersection, it is a `Schema` without each method being compared. */
export type EnumSchema<
  Input = unknown,
  P extends Presence = 'required',
  Details extends Values<unknown> = Values<Input>,
> = EnumMethods<Input, P, Details> & Schema<Input, Input, P, Details>;
