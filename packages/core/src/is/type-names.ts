import { predicates, type Predicate } from './predicates.js';
import { typeOf } from './type-of.js';

/** The one-argument predicates that a list of names may use. */
export type PredicateTable = Readonly<Record<string, Predicate | undefined>>;

/** Throws unless something that the programmer supplied is of the named type. */
export function checkArgument(what: string, argument: unknown, names: string): void {
  if (!predicateForNames(names, predicates)(argument))
    throw new TypeError(`${what}: expected ${names}, got ${typeOf(argument)}`);
}

/** Reads a list such as `'string|number'`, and throws at a name it does not know. */
export function predicateForNames(names: string, known: PredicateTable): Predicate {
  const tests = names.split('|').map((name) => {
    const test = known[name.trim()];
    if (!test) throw new TypeError(`Unknown type name ${JSON.stringify(name.trim())}`);
    return test;
  });
  return (value) => tests.some((test) => test(value));
}
