import { emit } from '../emit/emit.js';
import type { Draft, ToJSONSchemaOptions } from '../emit/target.js';
import type { Issue } from '../issues/issue.js';
import type { Call } from './call.js';
import { settingsOf } from './options.js';
import type { Program } from './program.js';
import { issuesOf } from './results.js';

type StandardResult<T> =
  { readonly value: T; readonly issues?: undefined } | { readonly issues: readonly Issue[] };

interface StandardOptions {
  /** The options of `parse` for `validate`, and `unrepresentable` for `jsonSchema`. */
  readonly libraryOptions?: Record<string, unknown> | undefined;
}

type StandardExport = (options: StandardOptions & { readonly target: string }) => Record<string, unknown>;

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

function resultOf(call: Call): StandardResult<unknown> {
  return call.failures.length === 0 ? { value: call.value } : { issues: issuesOf(call) };
}

export function standardProps(program: Program): StandardProps<unknown, unknown> {
  const exporter =
    (io: 'input' | 'output'): StandardExport =>
    ({ target, libraryOptions }) =>
      emit(program.root, {
        ...(libraryOptions as ToJSONSchemaOptions | undefined),
        target: target as Draft,
        io,
      });
  return {
    version: 1,
    vendor: 'shapewright',
    validate(value, options) {
      const { unrepresentable, ...parseOptions } = options?.libraryOptions ?? {};
      const settings = settingsOf(parseOptions);
      return program.isAsync
        ? program.parseAsync(value, settings).then(resultOf)
        : resultOf(program.parse(value, settings));
    },
    jsonSchema: { input: exporter('input'), output: exporter('output') },
  };
}
