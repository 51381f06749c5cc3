import { compilePattern } from '../values/text.js';
import { isContainer, isObject } from '../values/objects.js';
import type { SchemaObject, Subschema } from './outside-document.js';

function isPattern(value: unknown): boolean {
  try {
    return typeof value === 'string' && compilePattern(value) instanceof RegExp;
  } catch {
    return false;
  }
}

export function isSubschema(value: unknown): value is Subschema {
  return typeof value === 'boolean' || isObject(value);
}

const isText = (value: unknown): boolean => typeof value === 'string';
const isType = (value: unknown): boolean =>
  ['string', 'number', 'integer', 'boolean', 'null', 'array', 'object'].includes(value as string);
const isListOf = (value: unknown, test: (item: unknown) => boolean): value is unknown[] =>
  Array.isArray(value) && value.every(test);
const isSetOf = (value: unknown, test: (item: unknown) => boolean): value is unknown[] =>
  isListOf(value, test) && new Set(value).size === value.length;
const isMapOf = (value: unknown, test: (item: unknown) => boolean): value is object =>
  isObject(value) && Object.values(value).every((item) => item === undefined || test(item));

interface Form {
  readonly keywords: string;
  readonly expected: string;
  readonly test: (value: unknown) => boolean;
  /** `map`: subschemas by name. `plain`: one subschema, or a list of them. */
  readonly holds?: 'plain' | 'map';
}

// The meta-schema says the same, but checking against it would compile, and defining never does.
const FORMS: readonly Form[] = [
  {
    keywords:
      'id $id $schema $ref $anchor $dynamicRef $dynamicAnchor $recursiveRef $comment title description format contentMediaType contentEncoding',
    expected: 'a string',
    test: isText,
  },
  {
    keywords: 'uniqueItems readOnly writeOnly nullable $recursiveAnchor',
    expected: 'a boolean',
    test: (v) => typeof v === 'boolean',
  },
  {
    keywords: 'minimum maximum exclusiveMinimum exclusiveMaximum',
    expected: 'a number',
    test: Number.isFinite,
  },
  { keywords: 'multipleOf', expected: 'a number above 0', test: (v) => typeof v === 'number' && v > 0 },
  {
    keywords: 'minLength maxLength minItems maxItems minProperties maxProperties minContains maxContains',
    expected: 'a whole number, 0 or more',
    test: (v) => Number.isInteger(v) && (v as number) >= 0,
  },
  { keywords: 'pattern', expected: 'a valid regular expression', test: isPattern },
  { keywords: 'enum examples', expected: 'an array', test: Array.isArray },
  { keywords: 'required', expected: 'an array of distinct strings', test: (v) => isSetOf(v, isText) },
  {
    keywords: 'type',
    expected: 'string, number, integer, boolean, null, array or object, or a list of those',
    test: (v) => isType(v) || (isSetOf(v, isType) && v.length > 0),
  },
  {
    keywords:
      'additionalItems contains additionalProperties propertyNames not if then else unevaluatedItems unevaluatedProperties contentSchema',
    expected: 'a schema',
    test: isSubschema,
    holds: 'plain',
  },
  {
    keywords: 'items',
    expected: 'a schema or an array of schemas',
    test: (v) => isSubschema(v) || isListOf(v, isSubschema),
    holds: 'plain',
  },
  {
    keywords: 'allOf anyOf oneOf prefixItems',
    expected: 'an array of one or more schemas',
    test: (v) => isListOf(v, isSubschema) && v.length > 0,
    holds: 'plain',
  },
  {
    keywords: 'properties definitions $defs dependentSchemas',
    expected: 'an object of schemas',
    test: (v) => isMapOf(v, isSubschema),
    holds: 'map',
  },
  {
    keywords: 'patternProperties',
    expected: 'an object of schemas under valid regular expressions',
    test: (v) => isMapOf(v, isSubschema) && Object.keys(v).every(isPattern),
    holds: 'map',
  },
  {
    keywords: 'dependencies',
    expected: 'an object of schemas or of arrays of distinct strings',
    test: (v) => isMapOf(v, (item) => isSubschema(item) || isSetOf(item, isText)),
    holds: 'map',
  },
  {
    keywords: 'dependentRequired',
    expected: 'an object of arrays of distinct strings',
    test: (v) => isMapOf(v, (item) => isSetOf(item, isText)),
    holds: 'map',
  },
];

const ANNOTATIONS = /^(title|description|default|examples|deprecated|readOnly|writeOnly|\$comment|x-.*)$/s;
const NOT_ASSERTIONS = /^(\$.*|id|definitions|content.*|nullable)$/;

export function isAnnotation(keyword: string): boolean {
  return ANNOTATIONS.test(keyword);
}

/** Whether a keyword, other than a reference, can refuse a value in some dialect. */
export function isAssertion(keyword: string): boolean {
  if (keyword === 'const') return true;
  return formOf(keyword) !== undefined && !isAnnotation(keyword) && !NOT_ASSERTIONS.test(keyword);
}

/** The keywords of all dialects. */
export function knownKeywords(): string[] {
  const formless = 'const default deprecated $vocabulary example discriminator externalDocs xml';
  return [...FORMS.map((form) => form.keywords), formless].join(' ').split(' ');
}

let formsByKeyword: Map<string, Form> | undefined;

function formOf(keyword: string): Form | undefined {
  formsByKeyword ??= new Map(FORMS.flatMap((form) => form.keywords.split(' ').map((name) => [name, form])));
  return formsByKeyword.get(keyword);
}

/** What is expected of the keyword, when `value` is not that. Unknown keywords take anything. */
export function unmetForm(keyword: string, value: unknown): string | undefined {
  const form = formOf(keyword);
  return form === undefined || form.test(value) ? undefined : form.expected;
}

/** A keyword's value with each subschema in it replaced; `undefined` for a keyword that holds none. */
export function mapKeywordValue(
  keyword: string,
  value: unknown,
  map: (subschema: Subschema, key?: string) => unknown,
): unknown {
  const holds = formOf(keyword)?.holds;
  const mapped = (item: unknown, key?: string): unknown =>
    isSubschema(item) ? map(item, key) : Array.isArray(item) ? [...(item as unknown[])] : item;
  if (holds === 'plain') return Array.isArray(value) ? value.map((v, i) => mapped(v, `${i}`)) : mapped(value);
  if (holds === undefined || !isObject(value)) return undefined;
  const entries = Object.entries(value).filter(([, item]) => item !== undefined);
  return Object.fromEntries(entries.map(([key, item]) => [key, mapped(item, key)]));
}

/** The schema objects right under `schema`, each with the keyword and the key that lead to it. */
export function subschemasOf(schema: SchemaObject): [SchemaObject, string, string | undefined][] {
  const found: [SchemaObject, string, string | undefined][] = [];
  for (const keyword of Object.keys(schema)) {
    const holds = formOf(keyword)?.holds;
    const value = schema[keyword];
    if (holds === undefined || !isContainer(value)) continue;
    if (holds === 'plain' && isObject(value)) found.push([value, keyword, undefined]);
    else
      for (const [key, item] of Object.entries(value)) if (isObject(item)) found.push([item, keyword, key]);
  }
  return found;
}
