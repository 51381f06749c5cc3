import type { Issue } from '../issues/issue.js';

export type StandardResult<T> =
  { readonly value: T; readonly issues?: undefined } | { readonly issues: readonly Issue[] };

interface StandardOptions {
  /** The options of `parse` for `validate`, and `unrepresentable` for `jsonSchema`. */
  readonly libraryOptions?: Record<string, unknown> | undefined;
}

export type StandardExport = (
  options: StandardOptions & { readonly target: string },
) => Record<string, unknown>;

/** Standard Schema and Standard JSON Schema, 1.1: how other libraries use a schema without knowing ours. */
export interface StandardProps<Input, Output> {
  readonly version: 1;
  readonly vendor: string;
  readonly types?: { readonly input: Input; readonly output: Output } | undefined;
  /** Parses. It returns a promise only for a schema with an async rule or transform. */
  readonly validate: (
    value: unknown,
    options?: StandardOptions,
  ) => StandardResult<Output> | Promise<StandardResult<Output>>;
  readonly jsonSchema: { readonly input: StandardExport; readonly output: StandardExport };
}
