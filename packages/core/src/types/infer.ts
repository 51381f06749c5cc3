import type { ToJSONSchemaOptions } from '../emit/target.js';
import type { JSONSchema } from '../model/json-schema.js';
import type { NoDetails, TextOf } from './details.js';
import type { StandardProps } from './standard.js';

/** `defaulted` may be absent from the input, and is always in the output. */
export type Presence = 'required' | 'optional' | 'defaulted';

/** The presences with which a value is always there, in the output or else in the input. */
export type PresentIn<IO> = IO extends 'output' ? 'required' | 'defaulted' : 'required';

/** The types of a schema. Neither `input` nor `output` has the `undefined` that `presence` may add. */
export interface SchemaTypes<Input, Output, P, Details = NoDetails> {
  readonly input: Input;
  readonly output: Output;
  readonly presence: P;
  readonly details: Details;
}

/** Every schema: the constraint for a function that takes one. To call its methods, use `GenericSchema`. */
export interface AnySchema {
  /** Only the compiler sees this. Read it through `Pure` and `Parsed`. */
  readonly '~types': SchemaTypes<unknown, unknown, Presence>;
  readonly '~standard': StandardOf<this>;
  toJSONSchema(options?: ToJSONSchemaOptions): JSONSchema;
}

interface AbsentInput {
  required: never;
  optional: undefined;
  defaulted: undefined;
}

interface AbsentOutput {
  required: never;
  optional: undefined;
  defaulted: never;
}

/**
 * The `~standard` of a schema. Its `validate` parses, so its input takes text where the schema coerces. As an interface
 * it is worked out only when it is read, and is compared by its schema alone. So a schema that coerces can stand where
 * a plain `Schema<T>` is wanted, and two schema types can be intersected.
 */
// eslint-disable-next-line @typescript-eslint/no-empty-object-type -- an alias would be compared by its expansion
export interface StandardOf<out S extends AnySchema> extends StandardProps<
  TextOf<Pure<S>, S['~types']['details']>,
  Parsed<S>
> {}

// A union that an alias makes is printed by the alias's name, with its arguments: here a whole schema, in every hover
// and at every level of a declaration. The result of a conditional type has no name, so these two are conditional.
// `| undefined` keeps them from distributing, which would shut out the values of a generic schema.

/** The type of a value that passes `validate`. */
export type Pure<S extends AnySchema> = S | undefined extends unknown
  ? S['~types']['input'] | AbsentInput[S['~types']['presence']]
  : never;

/** The type of what `parse` returns: defaults are there, dates are `Date`s and transforms have run. */
export type Parsed<S extends AnySchema> = S | undefined extends unknown
  ? S['~types']['output'] | AbsentOutput[S['~types']['presence']]
  : never;

type Loosen<T> = T extends readonly unknown[]
  ? unknown[]
  : T extends object
    ? { [K in keyof T]?: unknown }
    : unknown;

/** The type of a value that is yet to be checked: every key optional and `unknown`. */
export type Dirty<S extends AnySchema> = Loosen<S['~types']['input']>;

/** Marks a type as checked by one schema, so that a plain value of that type will not pass for it. */
export interface Brand<Name extends string> {
  readonly '~brand': { readonly [K in Name]: true };
}

/** Makes an intersection one object, which is what an editor then shows. */
export type Flat<T> = { [K in keyof T]: T[K] } & {};

/**
 * Tells whether `T` is still generic: it is `'known'` if not, and until then the compiler takes it for any `string`.
 */
export type GenericProbe<T> = [T] extends [unknown] ? 'known' : string;
