import { formatChecks } from '../formats/format-checks.js';
import { issueTemplate, type IssueParams } from '../issues/issue.js';
import type { JSONSchema } from '../model/json-schema.js';
import type { Node } from '../model/node.js';
import { isValidDate, toDate } from '../values/dates.js';
import { hasType, toJson, typesOfValues, type JsonType, type JsonValue } from '../values/json.js';
import { unknownName } from '../values/near-name.js';
import { isContainer, isPlainObject, type Entries } from '../values/objects.js';
import { readFormat } from './formats.js';
import {
  ANY,
  checkRange,
  COMMON,
  COUNT,
  NUMBER,
  pickOptions,
  readOptions,
  TEXT,
  withCommon,
  type Form,
  type Forms,
} from './options.js';
import { escapePattern, readPattern } from './patterns.js';
import type { Site } from './site.js';

const STRING: Forms = {
  ...COMMON,
  minLength: COUNT,
  maxLength: COUNT,
  length: COUNT,
  pattern: ANY,
  startsWith: TEXT,
  endsWith: TEXT,
  format: ANY,
  contentMediaType: TEXT,
  contentEncoding: TEXT,
};

export function stringNode(site: Site, given?: unknown): Node {
  const options = readOptions(site, given, STRING);
  const { length, startsWith, endsWith } = options as {
    length?: number;
    startsWith?: string;
    endsWith?: string;
  };
  const limits = pickOptions<number>(options, ['minLength', 'maxLength']);
  if (length !== undefined && Object.keys(limits).length > 0)
    site.refuse('length cannot be given with minLength or maxLength');
  checkRange(site, options, 'minLength', 'maxLength');

  const patterns: IssueParams['pattern'][] = [];
  if ('pattern' in options) patterns.push({ pattern: readPattern(site, options.pattern) });
  if (startsWith) patterns.push({ pattern: `^${escapePattern(startsWith)}`, startsWith });
  if (endsWith) patterns.push({ pattern: `${escapePattern(endsWith)}$`, endsWith });
  return withCommon(
    site,
    {
      kind: 'string',
      limits: length === undefined ? limits : { minLength: length, maxLength: length },
      patterns,
      format: 'format' in options ? readFormat(site, options.format) : undefined,
    },
    options,
  );
}

const NUMBER_LIMITS: Forms = {
  minimum: NUMBER,
  maximum: NUMBER,
  exclusiveMinimum: NUMBER,
  exclusiveMaximum: NUMBER,
  multipleOf: ['a number above 0', (value) => Number.isFinite(value) && (value as number) > 0],
};
const NUMBERS: Forms = { ...COMMON, ...NUMBER_LIMITS };

function numeric(type: 'number' | 'integer'): (site: Site, given?: unknown) => Node {
  return (site, given) => {
    const options = readOptions(site, given, NUMBERS);
    for (const low of ['minimum', 'exclusiveMinimum']) {
      for (const high of ['maximum', 'exclusiveMaximum']) checkRange(site, options, low, high);
    }
    return withCommon(
      site,
      { kind: 'number', type, limits: pickOptions(options, Object.keys(NUMBER_LIMITS)) },
      options,
    );
  };
}

export function plainNode(kind: 'boolean' | 'null' | 'unknown'): (site: Site, given?: unknown) => Node {
  return (site, given) => withCommon(site, { kind }, readOptions(site, given, COMMON));
}

const INSTANT: Form = [
  'a valid Date, an RFC 3339 date-time or a day such as 2030-05-06',
  (value) =>
    typeof value === 'string'
      ? formatChecks['date-time'](value) || formatChecks.date(value)
      : isValidDate(value),
];

function dateNode(site: Site, given?: unknown): Node {
  const options = readOptions(site, given, { ...COMMON, min: INSTANT, max: INSTANT });
  const [min, max] = [options.min, options.max].map((limit) =>
    limit ? toDate(limit as Date | string).getTime() : undefined,
  );
  if (min !== undefined && max !== undefined && min > max) site.refuse('min is after max');
  return withCommon(site, { kind: 'date', min, max }, options);
}

/** The types that can be given by name, as an array's items are. */
export const NAMED_TYPES = {
  string: stringNode,
  number: numeric('number'),
  integer: numeric('integer'),
  boolean: plainNode('boolean'),
  null: plainNode('null'),
  date: dateNode,
};

const CUSTOM: Forms = {
  ...COMMON,
  jsonSchema: ['a JSON Schema object', (value) => isPlainObject(value) && toJson(value) !== undefined],
};
const BIGINT: Form = ['a bigint', (value) => typeof value === 'bigint'];

function jsonSchemaOf(options: Entries): JSONSchema | undefined {
  return toJson(options.jsonSchema) as JSONSchema | undefined;
}

export function bigintNode(site: Site, given?: unknown): Node {
  const options = readOptions(site, given, { ...CUSTOM, minimum: BIGINT, maximum: BIGINT });
  checkRange(site, options, 'minimum', 'maximum');
  const { minimum: min, maximum: max } = options as { minimum?: bigint; maximum?: bigint };
  return withCommon(site, { kind: 'bigint', min, max, jsonSchema: jsonSchemaOf(options) }, options);
}

/** With `expected`, a failure is a `type` issue that names it. */
export function customNode(site: Site, guard: unknown, given?: unknown, expected?: string): Node {
  const options = readOptions(site, given, CUSTOM);
  const test = site.syncFunction(guard, 'the guard', '; use refineAsync') as (value: unknown) => boolean;
  const template =
    expected === undefined ? issueTemplate('custom', {}) : issueTemplate('type', { expected: [expected] });
  return withCommon(
    site,
    { kind: 'custom', guard: test, template, jsonSchema: jsonSchemaOf(options) },
    options,
  );
}

export function instanceNode(site: Site, type: unknown, given?: unknown): Node {
  if (typeof type !== 'function' || !isContainer(type.prototype)) site.refuse('the argument must be a class');
  return customNode(site, (value: unknown) => value instanceof type, given, type.name || 'an instance');
}

function soleType(values: readonly JsonValue[]): JsonType | undefined {
  const types = typesOfValues(values);
  return types.length === 1 ? types[0] : undefined;
}

/** A Date would become its text, and then never equal the value that was meant. */
function hasDate(value: unknown): boolean {
  return isValidDate(value) || (isContainer(value) && Object.values(value).some(hasDate));
}

export function constNode(site: Site, value: unknown, given?: unknown): Node {
  const json = toJson(value);
  if (json === undefined || hasDate(value)) site.refuse('a constant must be a JSON value');
  const core = {
    kind: 'enum',
    keyword: 'const',
    type: soleType([json]),
    values: Object.freeze([json]),
  } as const;
  return withCommon(site, core, readOptions(site, given, COMMON));
}

const ENUM_TYPES = ['string', 'number', 'integer', 'boolean'];

/** Takes `(type, values, options?)` or `(values, options?)`. */
export function enumNode(site: Site, ...args: unknown[]): Node {
  const [type, list, given] = typeof args[0] === 'string' ? args : [undefined, ...args];
  if (typeof type === 'string' && !ENUM_TYPES.includes(type))
    site.refuse(unknownName('enum type', type, ENUM_TYPES));
  if (!Array.isArray(list) || list.length === 0)
    site.refuse('an enum needs an array of at least one value, and cannot be empty');

  const values = [...new Set<unknown>(list)].map((value) => {
    const json = isContainer(value) ? undefined : toJson(value);
    if (json === undefined)
      site.refuse('the values of an enum must be strings, finite numbers, booleans or null');
    if (type !== undefined && !hasType(json, [type as JsonType])) {
      site.refuse(`the enum value ${JSON.stringify(json)} is not of the type ${type as string}`);
    }
    return json;
  });
  const core = {
    kind: 'enum',
    keyword: 'enum',
    type: (type as JsonType | undefined) ?? soleType(values),
    values: Object.freeze(values),
  } as const;
  return withCommon(site, core, readOptions(site, given, COMMON));
}
