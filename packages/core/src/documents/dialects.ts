import type { SchemaError } from '../issues/schema-error.js';

export const DIALECTS = [
  'draft-04',
  'draft-06',
  'draft-07',
  'draft-2019-09',
  'draft-2020-12',
  'openapi-3.0',
  'openapi-3.1',
] as const;

/** A version of JSON Schema, or of OpenAPI's Schema Object. */
export type Dialect = (typeof DIALECTS)[number];

/** How the schemas at some place in a document are to be read. */
export interface DialectRules {
  readonly dialect: Dialect;
  /** Keywords that mean something elsewhere, and nothing here. */
  readonly ignored: ReadonlySet<string>;
  /** Nothing named the dialect. Such a document may mix dialects, and every keyword that it uses is obeyed. */
  readonly isGuessed: boolean;
  /** Why they cannot be read. That does no harm until a value can reach one of them. */
  readonly refusal?: SchemaError;
}

const SINCE_DRAFT_6 = '$id const contains propertyNames';
const SINCE_DRAFT_7 = 'if then else';
export const SINCE_2019 =
  '$anchor $defs contentSchema dependentRequired dependentSchemas unevaluatedItems unevaluatedProperties minContains maxContains';
export const ONLY_2019 = '$recursiveRef $recursiveAnchor';
export const ONLY_2020 = 'prefixItems $dynamicRef $dynamicAnchor';

export function words(...lists: string[]): string[] {
  return lists.flatMap((list) => list.split(' '));
}

function foreignKeywords(dialect: Dialect): string[] {
  switch (dialect) {
    case 'draft-04':
      return words('nullable', SINCE_DRAFT_6, SINCE_DRAFT_7, SINCE_2019, ONLY_2019, ONLY_2020);
    case 'draft-06':
      return words('id nullable', SINCE_DRAFT_7, SINCE_2019, ONLY_2019, ONLY_2020);
    case 'draft-07':
      return words('id nullable', SINCE_2019, ONLY_2019, ONLY_2020);
    case 'draft-2019-09':
      return words('id nullable', ONLY_2020);
    case 'draft-2020-12':
    case 'openapi-3.1':
      return words('id nullable', ONLY_2019);
    // 3.0 forbids the keywords that it lacks, so whoever writes `const` or `prefixItems` there means it.
    case 'openapi-3.0':
      return words('id $id $anchor $dynamicRef $dynamicAnchor', ONLY_2019);
  }
}

export function rulesOf(dialect: Dialect): DialectRules {
  return { dialect, ignored: new Set(foreignKeywords(dialect)), isGuessed: false };
}

export function isOpenApi({ dialect, isGuessed }: DialectRules): boolean {
  return !isGuessed && dialect.startsWith('openapi');
}

export function is2020({ dialect }: DialectRules): boolean {
  return dialect === 'draft-2020-12' || dialect === 'openapi-3.1';
}

/** Before 2019-09, all that stands beside `$ref` is ignored. */
export function readsBesideReference(rules: DialectRules): boolean {
  return is2020(rules) || rules.dialect === 'draft-2019-09';
}

/** Whether `exclusiveMinimum` and `exclusiveMaximum` may be flags on `minimum` and `maximum`. */
export function hasBoundFlags({ dialect, isGuessed }: DialectRules): boolean {
  return isGuessed || dialect === 'draft-04' || dialect === 'openapi-3.0';
}
