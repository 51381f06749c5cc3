import type { JSONSchema } from '../model/json-schema.js';
import type { NoDeepPartial } from './details.js';
import type { Schema } from './schema.js';

/** A schema of any library that implements Standard Schema 1: Zod from 3.24, Valibot, ArkType and others. */
export interface StandardSchema {
  readonly '~standard': {
    readonly version: 1;
    readonly vendor: string;
    readonly validate: (value: unknown) => unknown;
    readonly types?: { readonly input: unknown; readonly output: unknown } | undefined;
  };
}

export interface FromStandardSchemaOptions {
  /** Needed for a schema that returns a promise. It then takes `parseAsync` or `safeParseAsync`. */
  readonly async?: boolean | undefined;
  /** The document, for a schema that gives none through Standard JSON Schema, as those of Zod 3 do not. */
  readonly jsonSchema?: JSONSchema | object | undefined;
}

type TypeOf<S extends StandardSchema, Side extends 'input' | 'output'> = S['~standard'] extends {
  readonly types?: { readonly [K in Side]: infer T } | undefined;
}
  ? T
  : unknown;

/** An `unknown` input, as of `z.coerce.number()`, is the same with a default and without, so it may be either. */
type PresenceOf<Input, Output> = undefined extends Input
  ? undefined extends Output
    ? 'optional'
    : unknown extends Input
      ? 'required' | 'defaulted'
      : 'defaulted'
  : 'required';

/** Our schemas keep `undefined` out of their types where their presence adds it. */
type OutputOf<Input, Output> = undefined extends Input ? Exclude<Output, undefined> : Output;

/** What `fromStandardSchema` gives for `S`. */
export type FromStandardSchema<S extends StandardSchema> = Schema<
  Exclude<TypeOf<S, 'input'>, undefined>,
  OutputOf<TypeOf<S, 'input'>, TypeOf<S, 'output'>>,
  PresenceOf<TypeOf<S, 'input'>, TypeOf<S, 'output'>>,
  NoDeepPartial
>;
