import { formatChecks } from '../formats/format-checks.js';
import { issueTemplate, type IssueParams } from '../issues/issue.js';
import type { JSONSchema } from '../model/json-schema.js';
import type { Node, NumberNode } from '../model/node.js';
import { numberKeywords } from '../model/number-formats.js';
import type {
  BigintOptions,
  CustomOptions,
  DateOptions,
  FileOptions,
  NumberOptions,
  StringOptions,
} from '../types/options.js';
import { isValidDate, toDate } from '../values/dates.js';
import { toJson } from '../values/json.js';
import { isContainer, isPlainObject, type Entries } from '../values/objects.js';
import { quote } from '../values/path.js';
import { readFormat } from './formats.js';
import {
  ANY,
  choiceOf,
  COUNT,
  FLAG,
  NUMBER,
  TEXT,
  TEXTS,
  type OptionCheck,
  type OptionTable,
} from './option-checks.js';
import {
  checkRanges,
  COMMON,
  pickOptions,
  readOptions,
  tableFor,
  withCommonOptions,
  type Limits,
} from './options.js';
import { escapePattern, patternSource } from './patterns.js';
import type { Site } from './site.js';

export const STRING_LIMITS: OptionTable<Limits<string>> = {
  minLength: COUNT,
  maxLength: COUNT,
  length: COUNT,
  pattern: ANY,
  startsWith: TEXT,
  endsWith: TEXT,
  format: ANY,
};
const STRING = /* @__PURE__ */ tableFor<StringOptions, Limits<string>>(
  {
    trim: FLAG,
    case: /* @__PURE__ */ choiceOf('lower', 'upper'),
    contentMediaType: TEXT,
    contentEncoding: TEXT,
  },
  STRING_LIMITS,
);

export function stringNode(site: Site, given?: unknown, ...extra: unknown[]): Node {
  const options = readOptions(site.refuseExtra(extra), given, STRING);
  const { length, startsWith, endsWith } = options as {
    length?: number;
    startsWith?: string;
    endsWith?: string;
  };
  const limits = pickOptions<number>(options, ['minLength', 'maxLength']);
  if (length !== undefined && Object.keys(limits).length > 0)
    site.refuse('length cannot be given with minLength or maxLength');
  checkRanges(site, limits);

  const patterns: IssueParams['pattern'][] = [];
  if ('pattern' in options) patterns.push({ pattern: patternSource(site, options.pattern) });
  if (startsWith) patterns.push({ pattern: `^${escapePattern(startsWith)}`, startsWith });
  if (endsWith) patterns.push({ pattern: `${escapePattern(endsWith)}$`, endsWith });
  return withCommonOptions(
    site,
    {
      kind: 'string',
      limits: length === undefined ? limits : { minLength: length, maxLength: length },
      patterns,
      format: 'format' in options ? readFormat(site, options.format) : undefined,
      ...pickOptions<never>(options, ['trim', 'case']),
    },
    options,
  );
}

export const NUMBER_LIMITS: OptionTable<Limits<number>> = {
  minimum: NUMBER,
  maximum: NUMBER,
  exclusiveMinimum: NUMBER,
  exclusiveMaximum: NUMBER,
  multipleOf: ['a number above 0', (value) => Number.isFinite(value) && (value as number) > 0],
};
const NUMBERS = /* @__PURE__ */ tableFor<NumberOptions, Limits<number>>(
  {
    format: /* @__PURE__ */ choiceOf('int32', 'int64', 'float', 'double'),
  },
  NUMBER_LIMITS,
);

type ScalarMaker = (site: Site, given?: unknown, ...extra: unknown[]) => Node;

function numeric(type: 'number' | 'integer'): ScalarMaker {
  return (site, given, ...extra) => {
    const options = readOptions(site.refuseExtra(extra), given, NUMBERS);
    const format = options.format as NumberNode['format'];
    const isWhole = format?.startsWith('int');
    if (type === 'integer' && isWhole === false)
      site.refuse(`the format of an integer is 'int32' or 'int64'`);
    const core: NumberNode = {
      kind: 'number',
      type: isWhole ? 'integer' : type,
      limits: pickOptions(options, Object.keys(NUMBER_LIMITS)),
      format,
    };
    checkRanges(site, numberKeywords(core));
    return withCommonOptions(site, core, options);
  };
}

export function plainNode(kind: 'boolean' | 'null' | 'unknown' | 'never'): ScalarMaker {
  return (site, given, ...extra) =>
    withCommonOptions(site, { kind }, readOptions(site.refuseExtra(extra), given, COMMON));
}

const INSTANT: OptionCheck = [
  'a valid Date, an RFC 3339 date-time or a day such as 2030-05-06',
  (value) =>
    typeof value === 'string'
      ? formatChecks['date-time'](value) || formatChecks.date(value)
      : isValidDate(value),
];

export const DATE_LIMITS: OptionTable<Limits<Date>> = { min: INSTANT, max: INSTANT };
const DATE = /* @__PURE__ */ tableFor<DateOptions, Limits<Date>>(
  { local: /* @__PURE__ */ choiceOf('utc') },
  DATE_LIMITS,
);

export function dateNode(site: Site, given?: unknown, ...extra: unknown[]): Node {
  const options = readOptions(site.refuseExtra(extra), given, DATE);
  const [min, max] = [options.min, options.max].map((limit) =>
    limit ? toDate(limit as Date | string).getTime() : undefined,
  );
  checkRanges(site, { min, max });
  return withCommonOptions(
    site,
    { kind: 'date', min, max, local: options.local as 'utc' | undefined },
    options,
  );
}

/** A type and a subtype, in RFC 6838's characters; `*` stands for any subtype. */
const MEDIA_TYPE = /^[\w!#$&^.+-]+\/([\w!#$&^.+-]+|\*)$/;
const FILE = /* @__PURE__ */ tableFor<FileOptions>({ maxSize: COUNT, types: TEXTS });

export function fileNode(site: Site, given?: unknown, ...extra: unknown[]): Node {
  const options = readOptions(site.refuseExtra(extra), given, FILE);
  const { maxSize, types } = options as { maxSize?: number; types?: string[] };
  const wrong = types?.find((type) => !MEDIA_TYPE.test(type));
  if (wrong !== undefined)
    site.refuse(`${quote(wrong)} is not a media type such as "image/png" or "image/*"`);
  return withCommonOptions(
    site,
    { kind: 'file', maxSize, types: types && Object.freeze(types.map((type) => type.toLowerCase())) },
    options,
  );
}

/** The types that can be given by name, as an array's items are. */
export const NAMED_TYPES = {
  string: stringNode,
  number: /* @__PURE__ */ numeric('number'),
  integer: /* @__PURE__ */ numeric('integer'),
  boolean: /* @__PURE__ */ plainNode('boolean'),
  null: /* @__PURE__ */ plainNode('null'),
  date: dateNode,
};

const JSON_SCHEMA: OptionCheck = [
  'a JSON Schema object',
  (value) => isPlainObject(value) && toJson(value) !== undefined,
];
const CUSTOM = /* @__PURE__ */ tableFor<CustomOptions>({ jsonSchema: JSON_SCHEMA });
const BIGINT_LIMIT: OptionCheck = ['a bigint', (value) => typeof value === 'bigint'];
const BIGINT = /* @__PURE__ */ tableFor<BigintOptions & { wire?: 'string' }>({
  jsonSchema: JSON_SCHEMA,
  minimum: BIGINT_LIMIT,
  maximum: BIGINT_LIMIT,
  wire: /* @__PURE__ */ choiceOf('string'),
});

function jsonSchemaOf(options: Entries): JSONSchema | undefined {
  return toJson(options.jsonSchema) as JSONSchema | undefined;
}

export function bigintNode(site: Site, given?: unknown, ...extra: unknown[]): Node {
  const options = readOptions(site.refuseExtra(extra), given, BIGINT);
  checkRanges(site, options);
  const {
    minimum: min,
    maximum: max,
    wire,
  } = options as { minimum?: bigint; maximum?: bigint; wire?: 'string' };
  if (wire && options.jsonSchema)
    site.refuse('wire says what the document is, so jsonSchema cannot be given with it');
  return withCommonOptions(
    site,
    { kind: 'bigint', min, max, wire, jsonSchema: jsonSchemaOf(options) },
    options,
  );
}

/** With `expected`, a failure is a `type` issue that names it. */
export function customNode(site: Site, guard: unknown, given?: unknown, expected?: string): Node {
  const options = readOptions(site, given, CUSTOM);
  const test = site.syncFunction(guard, 'the guard', '; use refineAsync') as (value: unknown) => boolean;
  const template =
    expected === undefined ? issueTemplate('custom', {}) : issueTemplate('type', { expected: [expected] });
  return withCommonOptions(
    site,
    { kind: 'custom', guard: test, template, jsonSchema: jsonSchemaOf(options) },
    options,
  );
}

export function instanceNode(site: Site, type: unknown, given?: unknown, ...extra: unknown[]): Node {
  if (typeof type !== 'function' || !isContainer(type.prototype)) site.refuse('the argument must be a class');
  return customNode(
    site.refuseExtra(extra),
    (value: unknown) => value instanceof type,
    given,
    type.name || 'an instance',
  );
}
