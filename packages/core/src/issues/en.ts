import type { Locale } from './issue.js';
import { count, listValues, typeLister } from './phrases.js';

const types = /* @__PURE__ */ typeLister(
  {
    string: 'a string',
    number: 'a number',
    integer: 'an integer',
    boolean: 'a boolean',
    null: 'null',
    array: 'an array',
    object: 'an object',
    date: 'a date',
    bigint: 'a bigint',
    file: 'a file',
  },
  ' or ',
);

const FORMATS: Readonly<Record<string, string>> = {
  email: 'an email address',
  'idn-email': 'an email address',
  'internet-email': 'an email address',
  'web-url': 'an http or https URL',
  'local-date-time': 'a date and time such as 2030-05-06T07:08',
  'integer-text': 'a whole number in decimal digits',
  url: 'an http or https URL',
  uri: 'an absolute URI',
  uuid: 'a UUID',
  date: 'a date such as 2030-05-06',
  time: 'a time with its zone, such as 07:08:09Z',
  'date-time': 'a date and time with its zone, such as 2030-05-06T07:08:09Z',
  duration: 'a duration such as P1DT12H',
  hostname: 'a host name',
  ipv4: 'an IPv4 address',
  ipv6: 'an IPv6 address',
  regex: 'a regular expression',
  byte: 'base64',
  e164: 'a phone number such as +14155550123',
  alphanumeric: 'letters and digits only',
  digits: 'digits only',
};

/** English, the default. */
export const en: Required<Locale> = {
  required: 'is required',
  type: ({ params }) => `must be ${types(params.expected)}`,
  const: ({ params }) => `must be ${listValues(params.allowed)}`,
  enum: ({ params }) => `must be one of ${listValues(params.allowed)}`,
  minimum: ({ params }) => `must ${params.date ? 'not be before' : 'be at least'} ${params.limit}`,
  maximum: ({ params }) => `must ${params.date ? 'not be after' : 'be at most'} ${params.limit}`,
  exclusiveMinimum: ({ params }) => `must be greater than ${params.limit}`,
  exclusiveMaximum: ({ params }) => `must be less than ${params.limit}`,
  multipleOf: ({ params }) => `must be a multiple of ${params.multipleOf}`,
  minLength: ({ params }) => `must have at least ${count(params.limit, 'character', 'characters')}`,
  maxLength: ({ params }) => `must have at most ${count(params.limit, 'character', 'characters')}`,
  pattern: ({ params }) => {
    if (params.startsWith !== undefined) return `must start with ${listValues([params.startsWith])}`;
    if (params.endsWith !== undefined) return `must end with ${listValues([params.endsWith])}`;
    return `must match the pattern ${params.pattern}`;
  },
  format: ({ params: { format } }) =>
    `must be ${Object.hasOwn(FORMATS, format) ? FORMATS[format] : `a valid ${format}`}`,
  minItems: ({ params }) => `must have at least ${count(params.limit, 'item', 'items')}`,
  maxItems: ({ params }) => `must have at most ${count(params.limit, 'item', 'items')}`,
  uniqueItems: 'must not have duplicate items',
  contains: ({ params: { min, max } }) => {
    if (min === undefined) return 'must contain a matching item';
    return max === undefined
      ? `must contain at least ${min} matching items`
      : `must contain from ${min} to ${max} matching items`;
  },
  minProperties: ({ params }) => `must have at least ${count(params.limit, 'key', 'keys')}`,
  maxProperties: ({ params }) => `must have at most ${count(params.limit, 'key', 'keys')}`,
  additionalProperties: 'is not a known key',
  propertyNames: 'is not a valid key',
  dependencies: ({ params }) => `is required when ${params.other} is given`,
  anyOf: ({ params }) =>
    params.expected ? `must be ${types(params.expected)}` : 'must match one of the allowed forms',
  oneOf: ({ params }) => {
    if (params.expected) return `must be ${types(params.expected)}`;
    return `must match ${params.ambiguous ? 'only ' : ''}one of the allowed forms`;
  },
  not: 'is not allowed',
  maxDepth: ({ params }) => `is nested too deeply (the limit is ${count(params.limit, 'level', 'levels')})`,
  maxWork: 'is too costly to check',
  equalFields: ({ params }) => `must be the same as ${params.other}`,
  distinctFields: ({ params }) => `must differ from ${params.other}`,
  custom: 'is not valid',
  maxSize: ({ params }) => `must be at most ${count(params.limit, 'byte', 'bytes')}`,
  fileType: ({ params }) => `must be a file of the type ${params.allowed.join(', ')}`,
};
