import { isObject, type Entries } from '../values/objects.js';
import { quote } from '../values/path.js';
import { ONLY_2019, rulesOf, words, type Dialect, type DialectRules } from './dialects.js';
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

function unreadable(where: string, cause: string): DialectRules {
  return { ...rulesOf('draft-07'), refusal: refusal(where, cause) };
}

function withVocabularies(rules: DialectRules, listed: Entries, where: string): DialectRules {
  const unknown = Object.keys(listed).find((uri) => listed[uri] === true && !KNOWN_VOCABULARY.test(uri));
  if (unknown !== undefined) {
    return unreadable(
      where,
      `its meta-schema requires the vocabulary ${JSON.stringify(unknown)}, which is not known`,
    );
  }
  const used = Object.keys(listed).map((uri) => KNOWN_VOCABULARY.exec(uri)?.[1]);
  // 2019-09 has these among the applicators.
  if (rules.dialect === 'draft-2019-09' && used.includes('applicator')) used.push('unevaluated');
  const unused = Object.entries(VOCABULARIES).flatMap(([name, list]) => (used.includes(name) ? [] : list));
  return { ...rules, ignored: new Set([...rules.ignored, ...words(...unused)]) };
}

function standardRules(uri: string, where: string): DialectRules | undefined {
  if (/spec\.openapis\.org\/oas\/3\.[12]\/dialect\//.test(uri)) return rulesOf('openapi-3.1');
  const draft = /json-schema\.org\/(draft-\d+|draft\/[\w-]+)\//.exec(uri)?.[1];
  if (draft === undefined) return undefined;
  const dialect = DRAFTS[draft];
  if (dialect === undefined)
    return unreadable(
      where,
      `it is written in ${draft}, and only Drafts 4, 6, 7, 2019-09 and 2020-12 are read`,
    );
  // Whoever writes `const` under a `$schema` of Draft 4, or `if` under one of Draft 6, means it.
  if (dialect === 'draft-04') {
    const ignored = new Set(words('nullable $id $anchor $dynamicRef $dynamicAnchor', ONLY_2019));
    return { ...rulesOf(dialect), ignored };
  }
  return { ...rulesOf(dialect === 'draft-06' ? 'draft-07' : dialect), dialect };
}

/** What a `$schema` says, if it names a draft or a meta-schema that is at hand. */
export function rulesOfMetaSchema(
  uri: unknown,
  where: string,
  find: FindMetaSchema,
): DialectRules | undefined {
  const seen = new Set<unknown>();
  let vocabularies: Entries | undefined;
  for (let next = uri; typeof next === 'string' && !seen.has(next);) {
    const rules = standardRules(next, where);
    if (rules) return vocabularies ? withVocabularies(rules, vocabularies, where) : rules;
    seen.add(next);
    const metaSchema = find(next);
    if (!isObject(metaSchema)) break;
    if (isObject(metaSchema.$vocabulary)) vocabularies ??= metaSchema.$vocabulary;
    next = metaSchema.$schema;
  }
  return vocabularies && withVocabularies(rulesOf('draft-2020-12'), vocabularies, where);
}

/** The version of a document that describes an API. YAML reads an unquoted `3.1` as a number. */
export function apiVersionOf(document: unknown): string | undefined {
  const version = isObject(document) ? (document.openapi ?? document.swagger) : undefined;
  return typeof version === 'string' || typeof version === 'number' ? String(version) : undefined;
}

/** What an OpenAPI document says of its schemas. `where` ends in `#`. */
export function rulesOfApi(document: unknown, where: string, find: FindMetaSchema): DialectRules | undefined {
  const version = apiVersionOf(document);
  if (version === undefined) return undefined;
  // Swagger 2.0's schemas are a subset of 3.0's.
  if (/^[23](\.0\b|$)/.test(version)) return rulesOf('openapi-3.0');
  if (!/^3\.[12]\b/.test(version))
    return unreadable(`${where}/openapi`, `OpenAPI ${quote(version)} is not read`);
  const named = rulesOfMetaSchema(
    (document as Entries).jsonSchemaDialect,
    `${where}/jsonSchemaDialect`,
    find,
  );
  return named ?? rulesOf('openapi-3.1');
}
