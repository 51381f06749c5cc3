import type { RequestListener } from 'node:http';
import { isObject, refuseDeclaration, type OptionTable } from '@shapewright/core/internal';

export const SITE = 'testApi()';

export type HeaderValues = Readonly<Record<string, string>>;

/** The options of `testApi`. An operation is named as in the document: `'GET /users/{id}'`. */
export interface TestApiOptions {
  /** The app that the API is mounted in. Without it, a bare one. */
  readonly app?: RequestListener | undefined;
  /** Where the API is mounted, such as `'/v1'`. */
  readonly basePath?: string | undefined;
  /** Credentials, or a function that gives them for an operation. They are masked in the report. */
  readonly headers?:
    | HeaderValues
    | ((operation: string) => HeaderValues | undefined | PromiseLike<HeaderValues | undefined>)
    | undefined;
  /** Values that exist, by the name of a parameter or a key: `{ team: [1] }`. */
  readonly values?: Readonly<Record<string, readonly unknown[]>> | undefined;
  /** Operations that are never called, by name or by `operationId`. */
  readonly skip?: readonly string[] | undefined;
  /** One seed always makes up the same values. 0 unless given. */
  readonly seed?: number | string | undefined;
  /** Requests for each operation. Unless given, as many as its schemas call for, up to 1,000. */
  readonly count?: number | undefined;
  /** Milliseconds to wait for an answer. 2,000 unless given. */
  readonly timeout?: number | undefined;
}

const isText = (value: unknown): value is string => typeof value === 'string';
const isCount = (value: unknown): boolean => Number.isInteger(value) && (value as number) > 0;

function isRecordOf(value: unknown, test: (each: unknown) => boolean): boolean {
  return isObject(value) && !(Symbol.iterator in value) && Object.values(value).every(test);
}

export const OPTION_CHECKS: OptionTable<TestApiOptions> = {
  app: ['an Express app, and not a URL or a server', (app) => typeof app === 'function'],
  basePath: ["a path such as '/v1'", (path) => isText(path) && /^(?:\/[\w\-.~%@,;=&':]*)*$/.test(path)],
  headers: [
    'an object of strings, or a function that gives one',
    (headers) => typeof headers === 'function' || isRecordOf(headers, isText),
  ],
  values: ['an object with an array for each name', (values) => isRecordOf(values, Array.isArray)],
  skip: ['an array of operations', (skip) => Array.isArray(skip) && skip.every(isText)],
  seed: ['a number or a string', (seed) => isText(seed) || Number.isFinite(seed)],
  count: ['a whole number, 1 or more', isCount],
  timeout: ['a whole number of milliseconds, below 2 ** 31', (ms) => isCount(ms) && (ms as number) < 2 ** 31],
};

export async function headersFor(operation: string, { headers }: TestApiOptions): Promise<HeaderValues> {
  const given = (typeof headers === 'function' ? await headers(operation) : headers) ?? {};
  if (!isRecordOf(given, (value) => isText(value) && /^[\t -~\xa0-\xff]*$/.test(value)))
    refuseDeclaration(SITE, `headers gave no object of strings that HTTP can carry for ${operation}`);
  return given;
}
