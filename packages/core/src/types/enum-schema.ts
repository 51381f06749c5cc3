import type { Coerced, Values } from './details.js';
import type { Presence } from './infer.js';
import type { DefaultFor, Optionally } from './modifiers.js';
import type { Schema } from './schema.js';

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
