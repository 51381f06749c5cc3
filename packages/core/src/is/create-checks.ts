import { attempt } from './attempt.js';
import type { ChecksOptions, CustomPredicates, FixedArity } from './custom-types.js';
import type { Checks, Label } from './variant-types.js';
import { predicates, type Predicate } from './predicates.js';
import { relations } from './relations.js';
import { checkArgument } from './type-names.js';
import { typeOf } from './type-of.js';

/** One predicate, from which `is`, `assert`, `warn` and their `not` variants are made. */
interface Check {
  name: string;
  /** How many arguments come between the value and the label. */
  arity: number;
  /** Never throws because of the value. */
  test: (value: unknown, ...rest: unknown[]) => boolean;
  expected?: (argument: unknown) => string;
}

type Variant = (check: Check, wanted: boolean) => (value: unknown, ...rest: unknown[]) => unknown;

function customCheck([name, test]: [string, CustomPredicates[string]]): Check {
  const quoted = JSON.stringify(name);
  if (name === 'not' || /^$|[|\s]/.test(name)) throw new TypeError(`A predicate cannot be named ${quoted}`);
  // The promise from an async function would pass every value.
  checkArgument(`predicate ${quoted}`, test, 'syncFunction');
  const arity = Math.max(test.length - 1, 0);
  return {
    name,
    arity,
    test: (value, ...rest) => attempt(() => test(value, ...(rest.slice(0, arity) as never[])), value),
  };
}

function tableWith(custom: Check[]): Check[] {
  const known = Object.assign(Object.create(null), predicates) as Record<string, Predicate | undefined>;
  for (const { name, arity, test } of custom) known[name] = arity ? undefined : test;
  return [
    ...Object.entries(predicates).map(([name, test]) => ({ name, arity: 0, test })),
    ...Object.entries(relations).map(([name, relation]): Check => ({
      name,
      arity: 1,
      test: (value, argument) => attempt(relation(argument as never, known)[0], value),
      expected: (argument) => {
        const detail = relation(argument as never, known)[1];
        return name === 'oneOf' ? String(detail) : detail ? `${name} ${detail}` : name;
      },
    })),
    ...custom,
  ];
}

function describeFailure(
  { name, arity, expected }: Check,
  wanted: boolean,
  value: unknown,
  rest: unknown[],
): string {
  const type = typeOf(value);
  const got = type === 'date' && !predicates.date(value) ? 'invalid date' : type;
  const message = `expected ${wanted ? '' : 'not '}${expected?.(rest[0]) ?? name}, got ${got}`;
  const label = rest[arity] as Label | undefined;
  if (typeof label === 'function') return label(message);
  return label && typeof label === 'string' ? `${label}: ${message}` : message;
}

/**
 * Makes `is`, `assert`, `warn` and `typeOf` with your predicates added; one named like a built-in replaces it.
 * TypeScript accepts an assertion only through a name with a written type, hence the annotation below.
 *
 * @example
 * const mine = { port: (value: unknown): value is number => is.uint(value) && value < 65536 };
 * const checks: Checks<typeof mine> = createChecks(mine, { prefix: '[server]' });
 * checks.assert.port('80', 'PORT'); // TypeError: [server] PORT: expected port, got string
 */
export function createChecks<P extends CustomPredicates | CustomPredicates<keyof P & string>>(
  custom: P & FixedArity<P>,
  { prefix, onWarn }: ChecksOptions = {},
): Checks<P> {
  checkArgument('predicates', custom, 'object');
  checkArgument('prefix', prefix, 'string|function|undefined');
  checkArgument('onWarn', onWarn, 'function|undefined');
  const added = Object.entries(custom as CustomPredicates).map(customCheck);
  const table = tableWith(added);

  const makeVariant = (variant: Variant): object => {
    const side = (wanted: boolean): object =>
      Object.fromEntries(table.map((check) => [check.name, variant(check, wanted)]));
    return Object.freeze({ ...side(true), not: Object.freeze(side(false)) });
  };
  const word: typeof describeFailure = (...failure) => {
    const start = typeof prefix === 'function' ? prefix() : prefix;
    return (start ? `${start} ` : '') + describeFailure(...failure);
  };

  return Object.freeze({
    is: makeVariant(({ test }, wanted) => (wanted ? test : (value, ...rest) => !test(value, ...rest))),
    assert: makeVariant((check, wanted) => (value, ...rest) => {
      if (check.test(value, ...rest) !== wanted) throw new TypeError(word(check, wanted, value, rest));
    }),
    warn: makeVariant((check, wanted) => (value, ...rest) => {
      if (check.test(value, ...rest) === wanted) return true;
      (onWarn ?? console.warn)(word(check, wanted, value, rest));
      return false;
    }),
    typeOf: (value: unknown) => added.find(({ arity, test }) => !arity && test(value))?.name ?? typeOf(value),
  }) as Checks<P>;
}
