import { TooMuchWork } from '../call/memo.js';
import { PARSER_STEPS } from '../interpret/parser.js';
import { issueTemplate } from '../issues/issue.js';
import { Refusal } from '../issues/refusal.js';
import { SchemaError } from '../issues/schema-error.js';
import { isThenable } from '../issues/verdicts.js';
import type { Parser } from '../model/node.js';
import type {
  FromStandardSchema,
  FromStandardSchemaOptions,
  StandardSchema,
} from '../types/from-standard.js';
import { isStackOverflow, tooDeep } from '../values/depth.js';
import { isContainer, isPlainObject } from '../values/objects.js';
import { BaseSchema } from './base-schema.js';
import { isStandardSchema } from './node-of.js';
import { FLAG, type OptionTable } from './option-checks.js';
import { readOptions } from './options.js';
import { Site } from './site.js';
import { describer, type JsonSchemaConverter } from './standard-documents.js';

interface StandardIssue {
  readonly message: string;
  readonly path?: readonly unknown[] | undefined;
}

interface StandardResult {
  readonly value?: unknown;
  readonly issues?: readonly StandardIssue[] | undefined;
}

type Standard = StandardSchema['~standard'] & { readonly jsonSchema?: JsonSchemaConverter };

const OPTIONS: OptionTable<FromStandardSchemaOptions> = {
  async: FLAG,
  jsonSchema: ['a JSON Schema object', isPlainObject],
};

/** Keeps a promise that nobody waits for from ending the process if it is rejected. */
function abandon(promise: PromiseLike<unknown>): void {
  promise.then(undefined, () => undefined);
}

/** Other libraries recurse until the stack overflows, so a value with more than `room` levels ends the check first. */
function countParts(value: unknown, room: number): number {
  if (!Array.isArray(value) && !isPlainObject(value)) return 1;
  if (room <= 0) tooDeep(value);
  let count = 1;
  for (const part of Array.isArray(value) ? value : Object.values(value)) count += countParts(part, room - 1);
  return count;
}

/** They also spread lists of issues into calls. A value with fewer parts cannot be why the stack ran out. */
const MANY_PARTS = 10_000;

/** A step of a path is a key, or an object that holds one. That may be a symbol, or any key of a Map. */
function keyOf(step: unknown): string | number {
  const key = isContainer(step) && 'key' in step ? step.key : step;
  if (typeof key === 'string' || typeof key === 'number') return key;
  return typeof key === 'symbol' || typeof key === 'bigint' || typeof key === 'boolean' ? String(key) : '*';
}

function resultOf(site: Site, result: unknown): unknown {
  if (!isContainer(result) || !('value' in result || 'issues' in result))
    site.refuse('the schema returned neither a value nor issues');
  const { value, issues } = result as StandardResult;
  if (!issues) return value;
  // ArkType's lists are subclasses of Array, whose `map` would make more of them.
  const reasons = Array.from(issues, ({ message, path }) => ({
    message,
    path: Array.from(path ?? [], keyOf),
  }));
  return new Refusal(reasons.length > 0 ? reasons : [{ message: 'is not valid' }]);
}

/** Types are gone by now, so the schema is asked what it makes of `undefined`. An async schema cannot answer at once. */
function askAboutAbsence(standard: Standard, isAsync: boolean): Parser['whenAbsent'] | 'unknown' {
  try {
    const result = standard.validate(undefined) as StandardResult;
    if (isThenable(result)) {
      abandon(result);
      return isAsync ? 'unknown' : 'required';
    }
    if (result.issues) return 'required';
    return result.value === undefined ? 'optional' : 'filled';
  } catch {
    // A step of the schema was written for values that are there.
    return 'required';
  }
}

function runLibrary(
  site: Site,
  standard: Standard,
  isAsync: boolean,
  ...[value, { room, path }]: Parameters<Parser['parse']>
): unknown {
  const isLarge = countParts(value, room) > MANY_PARTS;
  const rethrow = (error: unknown): never => {
    throw isLarge && isStackOverflow(error) ? new TooMuchWork([...path]) : error;
  };
  let result: unknown;
  try {
    result = standard.validate(value);
  } catch (error) {
    rethrow(error);
  }
  if (!isThenable(result)) return resultOf(site, result);
  if (isAsync) return Promise.resolve(result).then((settled) => resultOf(site, settled), rethrow);
  abandon(result);
  // Zod turns every exception into a promise, that of an overflow too.
  const isZod = standard.vendor === 'zod';
  if (isZod && isLarge) throw new TooMuchWork([...path]);
  const note = isZod ? ' Zod also returns one when a rule or a transform throws.' : '';
  throw new SchemaError(
    `fromStandardSchema(): the schema returned a promise, so it needs the option { async: true }.${note}`,
  );
}

function parserFor(
  site: Site,
  schema: object,
  standard: Standard,
  isAsync: boolean,
  describe: Parser['describe'],
): Parser {
  // It is asked on first use, since the schema may refer to one that is defined later.
  let known: ReturnType<typeof askAboutAbsence> | undefined;
  const absence = (): NonNullable<typeof known> => (known ??= askAboutAbsence(standard, isAsync));
  return Object.freeze({
    schema,
    isAsync,
    describe,
    steps: PARSER_STEPS,
    get whenAbsent() {
      const answer = absence();
      return answer === 'unknown' ? 'optional' : answer;
    },
    get mayRefuseAbsence() {
      return absence() === 'unknown';
    },
    parse: (value, at) => runLibrary(site, standard, isAsync, value, at),
  } satisfies Parser);
}

function standardOf(site: Site, schema: unknown): Standard {
  if (!isStandardSchema(schema))
    site.refuse(
      "the argument must be a Standard Schema, which has a '~standard' property; Zod has it from 3.24",
    );
  const standard = schema['~standard'];
  if (standard.version !== 1) site.refuse('only version 1 of Standard Schema is known');
  return standard;
}

/**
 * Another library's schema as one of ours, with its types, its messages and its document. It alone checks and parses
 * its value, so `coerce` and `unknownKeys` do not reach into it.
 *
 * @example
 * const Address = fromStandardSchema(z.object({ city: z.string() }));
 * const User = defineSchema().string('name').field('address', Address);
 */
export function fromStandardSchema<S extends StandardSchema>(
  schema: S,
  options?: FromStandardSchemaOptions,
): FromStandardSchema<S>;
export function fromStandardSchema(schema: unknown, options?: unknown, ...extra: unknown[]): unknown {
  const site = Site.of('fromStandardSchema', extra);
  const standard = standardOf(site, schema);
  const { async = false, jsonSchema } = readOptions(site, options, OPTIONS) as FromStandardSchemaOptions;
  const describe = describer(site, standard, jsonSchema);
  return new BaseSchema({
    kind: 'custom',
    guard: () => true,
    template: issueTemplate('custom', {}),
    parser: parserFor(site, schema as object, standard, async, describe),
  });
}
