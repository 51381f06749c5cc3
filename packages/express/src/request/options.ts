import type { CallMessages, Locale } from '@shapewright/core';
import { isObject } from '@shapewright/core/internal';
import { refuseDeclaration } from '../declarations/mistakes.js';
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

export const VALIDATION_OPTIONS = [
  'status',
  'onError',
  'messages',
  'unknownKeys',
  'locales',
  'locale',
  'maxIssues',
  'maxDepth',
] as const satisfies readonly (keyof ValidationOptions)[];

const LANGUAGE_TAG = /^[a-z]{1,8}(?:-[a-z\d]{1,8})*$/i;

export function checkStatus(site: string, status: number | undefined): void {
  if (status === undefined || (Number.isInteger(status) && status >= 400 && status <= 499)) return;
  refuseDeclaration(site, 'status must be a whole number from 400 to 499');
}

export function checkOptions(site: string, options: ValidationOptions): void {
  const { status, onError, unknownKeys = 'strip', locales = {}, locale = {} } = options;
  checkStatus(site, status);
  if (onError !== undefined && typeof onError !== 'function')
    refuseDeclaration(site, 'onError must be a function');
  if (!['strip', 'keep', 'reject'].includes(unknownKeys)) {
    refuseDeclaration(site, "unknownKeys must be 'strip', 'keep' or 'reject'");
  }
  if (!isObject(locale))
    refuseDeclaration(site, "locale takes a locale from 'shapewright/locales', not its name");
  if (
    !isObject(locales) ||
    Object.entries(locales).some(([tag, each]) => !LANGUAGE_TAG.test(tag) || !isObject(each))
  ) {
    refuseDeclaration(site, "locales must map language tags to locales, such as { de, 'fr-CA': fr }");
  }
  for (const name of ['maxIssues', 'maxDepth'] as const) {
    const limit = options[name] ?? Infinity;
    if (limit !== Infinity && !(Number.isInteger(limit) && limit >= 1)) {
      refuseDeclaration(site, `${name} must be a whole number, 1 or more`);
    }
  }
}
