// The predicates that take an argument after the value.

import { deepEqual, equal } from './deep-equal.js';
import { isPlainObject } from './prototypes.js';
import { predicates, type Predicate } from './predicates.js';
import { predicateForNames, checkArgument, type PredicateTable } from './type-names.js';
import { typeOf } from './type-of.js';

/**
 * Turns an argument into a test, which may throw, and the words for what it expects. A wrong argument is the
 * caller's mistake and throws here. An argument that is data stays out of the words: it may equal the value.
 */
type Relation = (argument: never, known: PredicateTable) => RelationTest;
type RelationTest = [test: Predicate, detail?: string];

/** Makes a relation for a container whose items must all pass a predicate or a list of names. */
const eachItem = (
  check: string | Predicate,
  known: PredicateTable,
  every: (value: unknown, test: Predicate) => boolean,
): RelationTest => {
  checkArgument('item check', check, 'string|function');
  if (typeof check !== 'string') return [(value) => every(value, check)];
  const test = predicateForNames(check, known);
  return [(value) => every(value, test), check];
};

const everyValue = (value: object, test: Predicate): boolean =>
  Object.values(value).every((item) => test(item));

function everyItem(value: unknown, test: Predicate): boolean {
  if (!Array.isArray(value)) return false;
  for (let index = 0; index < value.length; index++) {
    // A hole reads as undefined. There may be billions, so they are judged once.
    if (!(index in value)) return test(undefined) && everyValue(value, test);
    if (!test(value[index])) return false;
  }
  return true;
}

function partOf(text: string, method: 'startsWith' | 'endsWith' | 'includes'): RelationTest {
  checkArgument('text', text, 'string');
  return [(value) => typeof value === 'string' && text[method](value)];
}

/** A class's getters count; what every object inherits (`constructor`, `__proto__`) counts only when own. */
const step = (owner: unknown, key: string): unknown =>
  predicates.nullish(owner) || (key in Object.prototype && !Object.hasOwn(owner as object, key))
    ? undefined
    : (owner as Record<string, unknown>)[key];

export const relations: Record<string, Relation> = {
  prefix: (text: string) => partOf(text, 'startsWith'),
  suffix: (text: string) => partOf(text, 'endsWith'),
  substring: (text: string) => partOf(text, 'includes'),
  oneOf: (names: string, known) => {
    checkArgument('names', names, 'string');
    return [predicateForNames(names, known), names];
  },
  instanceOf: (type: new () => unknown) => {
    checkArgument('class', type, 'function');
    return [(value) => value instanceof type, type.name];
  },
  arrayOf: (check: string | Predicate, known) => eachItem(check, known, everyItem),
  recordOf: (check: string | Predicate, known) =>
    eachItem(check, known, (value, test) => isPlainObject(value) && everyValue(value, test)),
  sameType: (other: unknown) => [(value) => typeOf(value) === typeOf(other), typeOf(other)],
  inArray: (list: unknown[]) => {
    checkArgument('list', list, 'array');
    return [(value) => list.includes(value)];
  },
  hasOwn: (key: PropertyKey) => {
    checkArgument('key', key, 'string|number|symbol');
    return [
      (value) => !predicates.nullish(value) && Object.hasOwn(value as object, key),
      JSON.stringify(String(key)),
    ];
  },
  propertyDefined: (path: string) => {
    checkArgument('path', path, 'string');
    return [(value) => path.split('.').reduce(step, value) !== undefined, JSON.stringify(path)];
  },
  equal: (other: unknown) => [(value) => equal(value, other)],
  deepEqual: (other: unknown) => [(value) => deepEqual(value, other)],
};
