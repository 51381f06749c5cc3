import type { GuardedTypes, PredicateName } from './guarded-types.js';
import { predicates } from './predicates.js';
import { isAnyDate, typedArrayKind } from './brand-checks.js';

// The built-ins that `typeOf` names, besides arrays, dates and typed arrays.
const KINDS = [
  'map',
  'set',
  'regExp',
  'promise',
  'error',
  'arguments',
  'buffer',
  'dataView',
  'arrayBuffer',
  'sharedArrayBuffer',
  'weakMap',
  'weakSet',
  'weakRef',
  'finalizationRegistry',
  'generator',
  'asyncGenerator',
  'element',
  'intlCollator',
  'intlDateTimeFormat',
  'intlDisplayNames',
  'intlDurationFormat',
  'intlListFormat',
  'intlLocale',
  'intlNumberFormat',
  'intlPluralRules',
  'intlRelativeTimeFormat',
  'intlSegmenter',
] as const;

type Kind =
  | (typeof KINDS)[number]
  | Extract<PredicateName, `${string}${8 | 16 | 32 | 64 | 'Clamped'}Array`>
  | ('string' | 'number' | 'nan' | 'boolean' | 'bigint' | 'symbol' | 'null' | 'undefined')
  | ('function' | 'array' | 'date' | 'object');

/** What `typeOf` can return. */
export type TypeName = Lowercase<Kind>;

/** What `groupByType` returns: a key for each type that occurs. */
export type TypeGroups = { [K in Kind as Lowercase<K>]?: GuardedTypes[K][] };

/**
 * One lower-case name for what a value is. `NaN` is `'nan'`; an invalid date is still a `'date'`; a class
 * instance and a boxed primitive are `'object'`.
 *
 * @example
 * typeOf(new WeakSet()); // 'weakset'
 */
export function typeOf(value: unknown): TypeName {
  if (value === null) return 'null';
  if (typeof value !== 'object') return Number.isNaN(value) ? 'nan' : typeof value;
  if (predicates.array(value)) return 'array';
  if (predicates.plainObject(value)) return 'object';
  if (isAnyDate(value)) return 'date';
  const kind = KINDS.find((name) => predicates[name](value)) ?? typedArrayKind(value) ?? 'object';
  return kind.toLowerCase() as TypeName;
}

/**
 * The name of every one-argument predicate that holds, spelt as on `is`.
 *
 * @example
 * typesOf(null); // ['null', 'nullish', 'defined', 'primitive', 'falsy']
 */
export function typesOf(value: unknown): PredicateName[] {
  return (Object.keys(predicates) as PredicateName[]).filter((name) => predicates[name](value));
}

/**
 * Sorts values into lists under their `typeOf` names, keeping their order.
 *
 * @example
 * groupByType([1, 'a', 2]); // { number: [1, 2], string: ['a'] }
 */
export function groupByType(values: Iterable<unknown>): TypeGroups {
  if (!predicates.iterable(values)) throw new TypeError(`values: expected iterable, got ${typeOf(values)}`);
  const groups: Partial<Record<TypeName, unknown[]>> = {};
  for (const value of values) (groups[typeOf(value)] ??= []).push(value);
  return groups as TypeGroups;
}
