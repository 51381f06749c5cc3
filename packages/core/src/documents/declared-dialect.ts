import { isObject, type Entries } from '../values/objects.js';
import { quote } from '../values/path.js';
import { readingOf, words, type Dialect, type Reading } from './dialects.js';
import { refusal } from './refuse.js';

/** Finds a meta-schema of the user's own among the documents that were passed. */
export type FindMetaSchema = (uri: string) => unknown;

const DRAFTS: Readonly<Record<string, Dialect>> = {
  'draft-04': 'draft-04',
  // Draft 5 only reworded Draft 4.
  'draft-05': 'draft-04',
  'draft-06': 'draft-06',
  'draft-07': 'draft-07',
  'draft/2019-09': 'draft-2019-09',
  'draft/2020-12': 'draft-2020-12',
};

const VOCABULARIES: Readonly<Record<string, string>> = {
  applicator:
    'prefixItems items additionalItems contains properties patternProperties additionalProperties propertyNames dependentSchemas dependencies if then else allOf anyOf oneOf not',
  unevaluated: 'unevaluatedItems unevaluatedProperties',
  validation:
    'type const enum multipleOf minimum maximum exclusiveMinimum exclusiveMaximum minLength maxLength pattern minItems maxItems uniqueItems minContains maxContains minProperties maxProperties required dependentRequired',
};

const KNOWN_VOCABULARY =
  /^https:\/\/(?:json-schema\.org\/draft\/(?:2019-09|2020-12)|spec\.openapis\.org\/oas\/3\.\d)\/vocab\/([\w-]+)$/;

function unreadable(where: string, cause: string): Reading {
  return { ...readingOf('draft-07'), refusal: refusal(where, cause) };
}

function withVocabularies(reading: Reading, listed: Entries, where: string): Reading {
  const unknown = Object.keys(listed).find((uri) => listed[uri] === true && !KNOWN_VOCABULARY.test(uri));
  if (unknown !== undefined) {
    return unreadable(
      where,
      `its meta-schema requires the vocabulary ${JSON.stringify(unknown)}, which is not known`,
    );
  }
  const used = Object.keys(listed).map((uri) => KNOWN_VOCABULARY.exec(uri)?.[1]);
  // 2019-09 has these among the applicators.
  if (reading.dialect === 'draft-2019-09' && used.includes('applicator')) used.push('unevaluated');
  const unused = Object.entries(VOCABULARIES).flatMap(([name, list]) => (used.includes(name) ? [] : list));
  return { ...reading, ignored: new Set([...reading.ignored, ...words(...unused)]) };
}

function standardReading(uri: string, where: string): Reading | undefined {
  if (/spec\.openapis\.org\/oas\/3\.[12]\/dialect\//.test(uri)) return readingOf('openapi-3.1');
  const draft = /json-schema\.org\/(draft-\d+|draft\/[\w-]+)\//.exec(uri)?.[1];
  if (draft === undefined) return undefined;
  const dialect = DRAFTS[draft];
  if (dialect === undefined)
    return unreadable(
      where,
      `it is written in ${draft}, and only Drafts 4, 6, 7, 2019-09 and 2020-12 are read`,
    );
  // Draft 7 only adds `if` to Draft 6, and documents that name Draft 6 rely on its being obeyed.
  return { ...readingOf(dialect === 'draft-06' ? 'draft-07' : dialect), dialect };
}

/** What a `$schema` says, if it names a draft or a meta-schema that is at hand. */
export function readingOfMetaSchema(uri: unknown, where: string, find: FindMetaSchema): Reading | undefined {
  const seen = new Set<unknown>();
  let vocabularies: Entries | undefined;
  for (let next = uri; typeof next === 'string' && !seen.has(next);) {
    const reading = standardReading(next, where);
    if (reading) return vocabularies ? withVocabularies(reading, vocabularies, where) : reading;
    seen.add(next);
    const metaSchema = find(next);
    if (!isObject(metaSchema)) break;
    if (isObject(metaSchema.$vocabulary)) vocabularies ??= metaSchema.$vocabulary;
    next = metaSchema.$schema;
  }
  return vocabularies && withVocabularies(readingOf('draft-2020-12'), vocabularies, where);
}

/** The version of a document that describes an API. YAML reads an unquoted `3.1` as a number. */
export function apiVersionOf(document: unknown): string | undefined {
  const version = isObject(document) ? (document.openapi ?? document.swagger) : undefined;
  return typeof version === 'string' || typeof version === 'number' ? String(version) : undefined;
}

/** What an OpenAPI document says of its schemas. `where` ends in `#`. */
export function readingOfApi(document: unknown, where: string, find: FindMetaSchema): Reading | undefined {
  const version = apiVersionOf(document);
  if (version === undefined) return undefined;
  // Swagger 2.0's schemas are a subset of 3.0's.
  if (/^[23](\.0\b|$)/.test(version)) return readingOf('openapi-3.0');
  if (!/^3\.[12]\b/.test(version))
    return unreadable(`${where}/openapi`, `OpenAPI ${quote(version)} is not read`);
  const named = readingOfMetaSchema(
    (document as Entries).jsonSchemaDialect,
    `${where}/jsonSchemaDialect`,
    find,
  );
  return named ?? readingOf('openapi-3.1');
}
