import type { CallMessages, Locale } from '@shapewright/core';
import {
  ANY,
  checkOptions,
  choiceOf,
  isObject,
  refuseDeclaration,
  type OptionCheck,
  type OptionTable,
} from '@shapewright/core/internal';
import type { OnError } from '../problems/refuse.js';

export interface ValidationOptions {
  /** The status of the answer to invalid values, from 400 to 499. 400 unless given. */
  readonly status?: number | undefined;
  /** Answers in place of the problem response. It may be async, and may pass the error to `next`. */
  readonly onError?: OnError | undefined;
  /** Paths under `fields` start inside each part: `'age'`, not `'body.age'`. */
  readonly messages?: CallMessages | undefined;
  /** For objects that are neither `strict` nor `passthrough`. Undeclared headers, cookies and params are never rejected. */
  readonly unknownKeys?: 'strip' | 'keep' | 'reject' | undefined;
  /** Locales by language tag, chosen by `Accept-Language`: `{ de, 'pt-BR': brazilian }`. */
  readonly locales?: Readonly<Record<string, Locale>> | undefined;
  /** For a request that asks for none of `locales`. English unless given. */
  readonly locale?: Locale | undefined;
  /** How many issues are reported for each part. 100 unless given. */
  readonly maxIssues?: number | undefined;
  /** How many levels of objects and arrays are entered. 256 unless given. */
  readonly maxDepth?: number | undefined;
}

const STATUS: OptionCheck = [
  'a whole number from 400 to 499',
  (status) => Number.isInteger(status) && (status as number) >= 400 && (status as number) <= 499,
];

const LIMIT: OptionCheck = [
  'a whole number, 1 or more',
  (limit) => limit === Infinity || (Number.isInteger(limit) && (limit as number) >= 1),
];

const CHECKS: OptionTable<ValidationOptions> = {
  status: STATUS,
  onError: ['a function', (onError) => typeof onError === 'function'],
  messages: ANY,
  unknownKeys: choiceOf('strip', 'keep', 'reject'),
  locales: ANY,
  locale: ["a locale from 'shapewright/locales', not its name", isObject],
  maxIssues: LIMIT,
  maxDepth: LIMIT,
};

export const VALIDATION_OPTIONS = Object.keys(CHECKS) as (keyof ValidationOptions)[];

const LANGUAGE_TAG = /^[a-z]{1,8}(?:-[a-z\d]{1,8})*$/i;

/** `options` may have other keys too, as a route's do. */
export function checkValidationOptions(site: string, options: ValidationOptions): void {
  checkOptions(site, Object.fromEntries(VALIDATION_OPTIONS.map((name) => [name, options[name]])), CHECKS);
  const { locales = {} } = options;
  if (
    !isObject(locales) ||
    Object.entries(locales).some(([tag, each]) => !LANGUAGE_TAG.test(tag) || !isObject(each))
  ) {
    refuseDeclaration(site, "locales must map language tags to locales, such as { de, 'fr-CA': fr }");
  }
}
