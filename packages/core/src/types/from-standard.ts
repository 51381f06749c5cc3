import type { JSONSchema } from '../model/json-schema.js';
import type { Whole } from './details.js';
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

/** Our schemas keep `undefined` out of their types, and say by their presence where it may stand. */
type WithPresence<Input, Output> = undefined extends Input
  ? undefined extends Output
    ? Schema<Exclude<Input, undefined>, Exclude<Output, undefined>, 'optional', Whole>
    : Schema<Exclude<Input, undefined>, Output, 'defaulted', Whole>
  : Schema<Input, Output, 'required', Whole>;

/** What `fromStandardSchema` gives for `S`. */
export type FromStandardSchema<S extends StandardSchema> = WithPresence<
  TypeOf<S, 'input'>,
  TypeOf<S, 'output'>
>;
