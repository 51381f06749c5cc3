import type { Call } from '../call/call.js';
import { Pending } from '../call/pending.js';
import { repairsIn } from '../call/repairs.js';
import type { Issue } from '../issues/issue.js';
import { SchemaError } from '../issues/schema-error.js';
import type { AnySchema, Parsed, Pure } from '../types/infer.js';
import { settingsOf, type CheckOptions, type ParseOptions, type ValidateOptions } from '../call/options.js';
import type { Program } from './program.js';
import { runRepair } from './repair.js';
import { issuesOf, resultOf, valueOf, type ParseResult, type RepairResult } from './results.js';

function refuseSchema(): never {
  throw new SchemaError(
    'Expected a schema: the value comes first, the schema second. A JSON Schema document needs fromJSONSchema().',
  );
}

/** A schema carries its own program, so that it works with another copy of the package too. */
export function programOf(schema: AnySchema): Program {
  return (schema as { readonly '~program'?: Program } | undefined)?.['~program'] ?? refuseSchema();
}

function parseLater<T>(
  value: unknown,
  schema: AnySchema,
  options: ParseOptions | undefined,
  read: (call: Call) => T,
): Promise<T> {
  try {
    const started = programOf(schema).start(value, settingsOf(options), true);
    return started instanceof Pending
      ? started.promise.then(([call]) => read(call as Call))
      : Promise.resolve(read(started));
  } catch (error) {
    // eslint-disable-next-line @typescript-eslint/prefer-promise-reject-errors -- what a rule throws goes on unchanged
    return Promise.reject(error);
  }
}

/**
 * Whether the value fits the schema. It stops at the first mistake, and neither copies nor changes anything.
 *
 * @example
 * if (validate(input, User)) input.name.toUpperCase();
 */
export function validate<S extends AnySchema>(
  value: unknown,
  schema: S,
  options?: ValidateOptions,
): value is Pure<S> {
  const program = programOf(schema);
  return options === undefined ? program.check(value) : program.validate(value, settingsOf(options));
}

/**
 * Narrows the value, or throws a `ValidationError` with its issues.
 *
 * @example
 * assertValid(input, User);
 * input.name.toUpperCase();
 */
export function assertValid<S extends AnySchema>(
  value: unknown,
  schema: S,
  options?: CheckOptions,
): asserts value is Pure<S> {
  const program = programOf(schema);
  const settings = settingsOf(options);
  if (!program.fastPaths?.isPlainlyValid(value, settings)) valueOf(program.inspect(value, settings));
}

/** One issue for each mistake, up to `maxIssues`. The list is empty exactly when `validate` is true. */
export function findIssues(value: unknown, schema: AnySchema, options?: CheckOptions): Issue[] {
  const program = programOf(schema);
  const settings = settingsOf(options);
  return program.fastPaths?.isPlainlyValid(value, settings) ? [] : issuesOf(program.inspect(value, settings));
}

/**
 * A copy of the value with unknown keys stripped, defaults filled in and transforms applied.
 * Throws a `ValidationError` when the value does not fit.
 *
 * @example
 * parse({ page: '2' }, Query, { coerce: true }); // { page: 2, limit: 20 }
 */
export function parse<S extends AnySchema>(value: unknown, schema: S, options?: ParseOptions): Parsed<S> {
  const program = programOf(schema);
  const settings = settingsOf(options);
  const fast = program.fastPaths;
  if (fast?.copyAlone && fast.isPlainlyValid(value, settings)) return fast.copyAlone(value);
  return valueOf(program.parse(value, settings));
}

/** As `parse`, but it returns the issues instead of throwing them. */
export function safeParse<S extends AnySchema>(
  value: unknown,
  schema: S,
  options?: ParseOptions,
): ParseResult<Parsed<S>> {
  const program = programOf(schema);
  const settings = settingsOf(options);
  const fast = program.fastPaths;
  if (fast?.copyAlone && fast.isPlainlyValid(value, settings))
    return { success: true, data: fast.copyAlone(value) };
  return resultOf(program.parse(value, settings));
}

/** As `parse`, for any schema. Async rules and transforms are awaited one at a time. */
export function parseAsync<S extends AnySchema>(
  value: unknown,
  schema: S,
  options?: ParseOptions,
): Promise<Parsed<S>> {
  return parseLater(value, schema, options, valueOf);
}

/** As `safeParse`, for any schema. */
export function safeParseAsync<S extends AnySchema>(
  value: unknown,
  schema: S,
  options?: ParseOptions,
): Promise<ParseResult<Parsed<S>>> {
  return parseLater(value, schema, options, resultOf<Parsed<S>>);
}

/**
 * As `safeParse` with `coerce`, and further where nothing is lost: a number or a boolean to its text, JSON
 * text to an object or an array, a one-item array to its item. Each change and each fallback is listed.
 *
 * @example
 * repair({ zip: 10115 }, Address).repairs; // [{ path: ['zip'], from: 'number', to: 'string' }]
 */
export function repair<S extends AnySchema>(
  value: unknown,
  schema: S,
  options?: Omit<ParseOptions, 'coerce'>,
): RepairResult<Parsed<S>> {
  const call = runRepair(programOf(schema), value, settingsOf(options));
  return { ...resultOf<Parsed<S>>(call), repairs: repairsIn(call.repairs ?? []) };
}
