import { isObject, refuseDeclaration } from '@shapewright/core/internal';
import { checkKeys } from '../declarations/mistakes.js';
import { checkProblemFormat } from '../problems/own-format.js';
import { checkValidationOptions, VALIDATION_OPTIONS } from '../request/options.js';
import { partsOf, TEXT_PARTS } from '../request/validator.js';
import { ResponseTable } from '../response/response-table.js';
import type { RouteSpec } from '../types/options.js';

/** The options of an API, a group or a route, with the part of the path that it adds. */
export interface Level {
  readonly path: string;
  readonly spec: RouteSpec;
}

export const SHARED_KEYS = [
  ...VALIDATION_OPTIONS,
  'middleware',
  'bodyLimit',
  'responses',
  'problem',
  'security',
] as const;
export const GROUP_KEYS = [...TEXT_PARTS, 'tags', 'deprecated', 'hidden', ...SHARED_KEYS] as const;
export const DESCRIBING_KEYS = ['summary', 'description', 'externalDocs', 'bodyDescription'] as const;
export const ROUTE_KEYS = [
  'body',
  'bodyTypes',
  'verifyBody',
  'operationId',
  'securitySchemes',
  ...DESCRIBING_KEYS,
  ...GROUP_KEYS,
];

export function pick<T extends object, Key extends keyof T>(
  from: T,
  keys: readonly Key[],
): Partial<Pick<T, Key>> {
  const given = keys.filter((key) => from[key] !== undefined);
  return Object.fromEntries(given.map((key) => [key, from[key]])) as Partial<Pick<T, Key>>;
}

export function extensionsOf(spec: object): Record<string, unknown> {
  return Object.fromEntries(Object.entries(spec).filter(([key]) => key.startsWith('x-')));
}

export function checkMiddleware(site: string, option: string, list: unknown): void {
  if (Array.isArray(list) && list.every((each: unknown) => typeof each === 'function' && each.length < 4))
    return;
  refuseDeclaration(site, `${option} must be an array of functions, and none an error handler`);
}

/** Refuses options that are wrong whatever they are combined with. */
export function checkSpec(site: string, spec: RouteSpec, keys: readonly string[]): void {
  const extensions = keys === ROUTE_KEYS && isObject(spec) ? Object.keys(extensionsOf(spec)) : [];
  checkKeys(site, spec, [...keys, ...extensions]);
  checkValidationOptions(site, spec);
  partsOf(site, spec);
  const { middleware = [], responses, problem, onError, body, bodyTypes, verifyBody } = spec;
  checkMiddleware(site, 'middleware', middleware);
  if (responses !== undefined) new ResponseTable(site, responses);
  if (problem !== undefined) checkProblemFormat(site, problem);
  if (problem && onError)
    refuseDeclaration(site, 'problem and onError both answer a request that is refused; give one');
  if (keys !== ROUTE_KEYS) return;
  if (bodyTypes && !body) refuseDeclaration(site, 'bodyTypes needs a body');
  if (!Array.isArray(bodyTypes ?? []) || bodyTypes?.length === 0) {
    refuseDeclaration(site, 'bodyTypes must be an array of one media type or more');
  }
  if ('verifyBody' in spec && typeof verifyBody !== 'function')
    refuseDeclaration(site, 'verifyBody must be a function');
}

export function checkPrefix(site: string, prefix: string): string {
  if (typeof prefix !== 'string' || !/^(?:\{?\/|$)/.test(prefix)) {
    refuseDeclaration(site, 'a prefix is a string that starts with /');
  }
  return prefix.replace(/\/$/, '');
}

/** Under a prefix, `/` is the prefix itself. */
export function pathOf(levels: readonly Level[]): string {
  const prefix = levels
    .slice(0, -1)
    .map(({ path }) => path)
    .join('');
  const own = levels.at(-1)?.path ?? '';
  if (prefix === '' || typeof own !== 'string' || !/^(?:\{?\/|$)/.test(own)) return own;
  return own === '/' ? prefix : prefix + own;
}
