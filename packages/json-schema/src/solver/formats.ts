import { BIGINT_PATTERN, FORMAT_PATTERNS, LOCAL_DATE_TIME_PATTERN } from '@shapewright/core/internal';
import type { Random } from './random.js';

const WORDS =
  'amber birch cedar delta ember fern grove harbor iris juniper kelp lumen maple north opal pine'.split(' ');
const HEX = '0123456789abcdef';
const BASE_36 = '0123456789abcdefghijklmnopqrstuvwxyz';

export const word = (random: Random): string => random.pick(WORDS);

// Names and addresses are from the ranges that are kept for documentation, so a sample reaches nobody.
const host = (random: Random): string => `${word(random)}.example.${random.pick(['com', 'org', 'net'])}`;
const email = (random: Random): string => `${word(random)}${random.below(1000)}@example.com`;
const path = (random: Random): string => `/${word(random)}/${random.below(1000)}`;
const url = (random: Random): string => `https://example.com${path(random)}`;

/** Mostly in the 2020s. A rule may want a birth date or a deadline, so some are decades away. */
function moment(random: Random): string {
  const [from, to] = random.chance(0.8) ? [2020, 2030] : [1950, 2080];
  return new Date(random.between(Date.UTC(from, 0) / 1000, Date.UTC(to, 0) / 1000) * 1000).toISOString();
}

/** What is known of a format that only code can check. */
export interface FormatFacts {
  readonly example: (random: Random) => string;
  /** A pattern: most of the texts that match it have the format. */
  readonly likely: string;
  /** A pattern that every text of the format matches. */
  readonly superset?: string;
  readonly maxLength?: number;
  /** The formats that every text of this one has too. */
  readonly implies?: readonly string[];
}

const DAY = '[12][0-9]{3}-(?:0[1-9]|1[0-2])-(?:0[1-9]|[12][0-9]|3[01])';
const TIME = '(?:[01][0-9]|2[0-3]):[0-5][0-9]:[0-5][0-9](?:\\.[0-9]+)?(?:Z|[+-]0[0-9]:00)';
const ANY_DAY = '[0-9]{4}-[0-9]{2}-[0-9]{2}';
const ANY_TIME = '[0-9]{2}:[0-9]{2}:[0-9]{2}(?:\\.[0-9]+)?(?:[Zz]|[+-][0-9]{2}:[0-9]{2})';
const HOST = '(?:[A-Za-z0-9](?:[A-Za-z0-9-]{0,61}[A-Za-z0-9])?\\.)*[A-Za-z0-9]{1,63}';
const MAILBOX = `^[A-Za-z0-9][A-Za-z0-9._+-]{0,63}@${HOST}$`;
const SCHEME = '[A-Za-z][A-Za-z0-9+.-]*:';
const IN_URI = "[A-Za-z0-9._~:/?=&@!$'()*+,;-]*(?:#[a-z]*)?";
const OCTET = '(?:25[0-5]|2[0-4][0-9]|1[0-9]{2}|[1-9]?[0-9])';
const POINTER = '(?:/(?:[^~]|~[01])*)?';

export const FORMAT_FACTS: Readonly<Record<string, FormatFacts>> = {
  date: { example: (random) => moment(random).slice(0, 10), likely: `^${DAY}$`, superset: `^${ANY_DAY}$` },
  time: {
    example: (random) => `${moment(random).slice(11, 19)}Z`,
    likely: `^${TIME}$`,
    superset: `^${ANY_TIME}$`,
  },
  'date-time': {
    example: (random) => `${moment(random).slice(0, 19)}Z`,
    likely: `^${DAY}T${TIME}$`,
    superset: `^${ANY_DAY}[Tt ]${ANY_TIME}$`,
  },
  email: {
    example: email,
    likely: MAILBOX,
    superset: '^[ -~]+@[!-~]+$',
    maxLength: 254,
    implies: ['idn-email'],
  },
  'idn-email': {
    example: email,
    likely: MAILBOX.replace('@', 'é?@'),
    superset: '^[^]+@[^]+$',
    maxLength: 254,
  },
  hostname: { example: host, likely: `^${HOST}$`, superset: '^[A-Za-z0-9][A-Za-z0-9.-]*$', maxLength: 253 },
  'idn-hostname': { example: host, likely: `^é?${HOST}$`, superset: '^[^]+$' },
  ipv4: {
    example: (random) => `${random.pick(['192.0.2', '198.51.100', '203.0.113'])}.${random.between(1, 254)}`,
    likely: `^(?:${OCTET}\\.){3}${OCTET}$`,
    superset: '^(?:[0-9]{1,3}\\.){3}[0-9]{1,3}$',
  },
  ipv6: {
    example: (random) => `2001:db8::${random.between(1, 0xffff).toString(16)}`,
    likely:
      '^(?:(?:[0-9a-fA-F]{1,4}:){7}[0-9a-fA-F]{1,4}|(?:[0-9a-f]{1,4}(?::[0-9a-f]{1,4})?)?::[0-9a-f]{0,4})$',
    superset: '^[0-9A-Fa-f]*:[0-9A-Fa-f:.]+$',
    maxLength: 45,
  },
  uri: {
    example: url,
    likely: `^${SCHEME}${IN_URI}$`,
    superset: `^${SCHEME}[!-~]*$`,
    implies: ['uri-reference', 'iri', 'iri-reference'],
  },
  'uri-reference': { example: path, likely: `^${IN_URI}$`, superset: '^[!-~]*$', implies: ['iri-reference'] },
  iri: { example: url, likely: `^${SCHEME}é?${IN_URI}$`, superset: `^${SCHEME}`, implies: ['iri-reference'] },
  'iri-reference': { example: path, likely: `^é?${IN_URI}$` },
  'uri-template': {
    example: (random) => `${url(random)}/{id}`,
    likely: '^(?:[A-Za-z0-9._:/?=&-]|\\{[a-z]+\\})*$',
  },
  'json-pointer': { example: path, likely: `^${POINTER}$`, superset: `^${POINTER}$` },
  'relative-json-pointer': {
    example: (random) => `${random.below(3)}${path(random)}`,
    likely: `^(?:0|[1-9][0-9]*)(?:#|${POINTER})$`,
    superset: '^[0-9]',
  },
  regex: { example: (random) => `^${word(random)}[0-9]+$`, likely: '^\\^?(?:[A-Za-z0-9 ./_-][+*]?)*\\$?$' },
};

const PATTERN_EXAMPLES: Readonly<Partial<Record<keyof typeof FORMAT_PATTERNS, (random: Random) => string>>> =
  {
    uuid: (random) =>
      'xxxxxxxx-xxxx-4xxx-yxxx-xxxxxxxxxxxx'.replace(/[xy]/g, (mark) =>
        random.text(mark === 'x' ? HEX : '89ab', 1),
      ),
    duration: (random) => `P${random.between(1, 30)}DT${random.between(1, 23)}H`,
    byte: (random) => btoa(`${word(random)} ${random.below(1000)}`),
    url,
    'web-url': url,
    'internet-email': email,
    cuid: (random) => `c${random.text(BASE_36, 24)}`,
    cuid2: (random) => random.text(BASE_36.slice(10), 1) + random.text(BASE_36, 23),
    ulid: (random) => `01${random.text('0123456789ABCDEFGHJKMNPQRSTVWXYZ', 24)}`,
    e164: (random) => `+1${random.pick(['202', '212', '312', '415'])}55501${random.text('0123456789', 2)}`,
  };

/** The built-in format that a pattern states. */
export function formatOfPattern(source: string): string | undefined {
  return Object.entries(FORMAT_PATTERNS).find(([, pattern]) => pattern === source)?.[0];
}

/** A text as people would write it, if the pattern is one of ours. */
export function exampleOfPattern(source: string, random: Random): string | undefined {
  if (source === LOCAL_DATE_TIME_PATTERN) return moment(random).slice(0, 16);
  if (source === BIGINT_PATTERN) return String(random.below(1_000_000));
  return PATTERN_EXAMPLES[formatOfPattern(source) as keyof typeof FORMAT_PATTERNS]?.(random);
}
