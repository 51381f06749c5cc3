import type { Issue } from '../issues/issue.js';
import { SchemaError } from '../issues/schema-error.js';
import type { AnySchema, Parsed, Pure } from '../types/infer.js';
import { isObject } from '../values/objects.js';
import {
  assertValid,
  findIssues,
  parse,
  parseAsync,
  programOf,
  repair,
  safeParse,
  safeParseAsync,
  validate,
} from './functions.js';
import type { CheckOptions, ParseOptions, ValidateOptions } from '../call/options.js';
import type { ParseResult, RepairResult } from './results.js';

/** The checking functions, bound to one schema. */
export interface Compiled<S extends AnySchema> {
  /** Whether the schema has an async rule or transform, so that only the async functions can parse by it. */
  readonly isAsync: boolean;
  /** The `number` lets it be passed to `filter`, which calls it with an index. */
  readonly validate: (value: unknown, options?: ValidateOptions | number) => value is Pure<S>;
  /** TypeScript narrows by this only when the constant is annotated: `const user: Compiled<typeof User>`. */
  readonly assertValid: (value: unknown, options?: CheckOptions) => asserts value is Pure<S>;
  readonly findIssues: (value: unknown, options?: CheckOptions) => Issue[];
  readonly parse: (value: unknown, options?: ParseOptions) => Parsed<S>;
  readonly safeParse: (value: unknown, options?: ParseOptions) => ParseResult<Parsed<S>>;
  readonly parseAsync: (value: unknown, options?: ParseOptions) => Promise<Parsed<S>>;
  readonly safeParseAsync: (value: unknown, options?: ParseOptions) => Promise<ParseResult<Parsed<S>>>;
  readonly repair: (value: unknown, options?: Omit<ParseOptions, 'coerce'>) => RepairResult<Parsed<S>>;
}

/**
 * Compiles now rather than on first use, so that a wrong default shows at start-up and no request pays for it.
 *
 * @example
 * const users = rows.filter(compile(User).validate);
 */
export function compile<S extends AnySchema>(schema: S): Compiled<S>;
export function compile<S extends AnySchema>(schema: S, ignored?: unknown): Compiled<S> {
  if (isObject(ignored))
    throw new SchemaError('compile() takes no options; pass them to the functions that it returns.');
  const program = programOf(schema);
  program.warmUp();
  program.fastPaths?.warmUp();
  return {
    isAsync: program.isAsync,
    validate: (value, options): value is Pure<S> =>
      validate(value, schema, typeof options === 'object' ? options : undefined),
    assertValid: (value, options) => assertValid(value, schema, options),
    findIssues: (value, options) => findIssues(value, schema, options),
    parse: (value, options) => parse(value, schema, options),
    safeParse: (value, options) => safeParse(value, schema, options),
    parseAsync: (value, options) => parseAsync(value, schema, options),
    safeParseAsync: (value, options) => safeParseAsync(value, schema, options),
    repair: (value, options) => repair(value, schema, options),
  };
}
