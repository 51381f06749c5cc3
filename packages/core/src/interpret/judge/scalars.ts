import { isAmong } from '../../call/equality.js';
import { formatChecks } from '../../formats/format-checks.js';
import { issueTemplate } from '../../issues/issue.js';
import type { Constraints } from '../../model/constraints.js';
import { isMultipleOf } from '../../values/decimals.js';
import type { JsonType } from '../../values/json.js';
import { isContainer, isObject } from '../../values/objects.js';
import { compilePattern, countCodePoints, matchesLong } from '../../values/text.js';
import { inOrder, type Test, type Tests } from './tests.js';

export const TYPE_TESTS: Readonly<Record<JsonType, (value: unknown) => boolean>> = {
  string: (value) => typeof value === 'string',
  number: (value) => Number.isFinite(value),
  integer: (value) => Number.isInteger(value),
  boolean: (value) => typeof value === 'boolean',
  null: (value) => value === null,
  array: (value) => Array.isArray(value),
  object: isObject,
};

export function typeTest({ type }: Constraints, tests: Tests): Test | undefined {
  if (type === undefined) return undefined;
  const [only, ...others] = type.map((name) => TYPE_TESTS[name]);
  const isAny: Test = (value) => type.some((name) => TYPE_TESTS[name](value));
  return tests.demand(only && others.length === 0 ? only : isAny, issueTemplate('type', { expected: type }));
}

export function valuesTest({ values }: Constraints, tests: Tests): Test | undefined {
  if (values === undefined) return undefined;
  const primitives = new Set<unknown>(values.list.filter((value) => !isContainer(value)));
  const containers = values.list.filter(isContainer);
  return tests.demand(
    (value, call) =>
      primitives.has(value) || (containers.length > 0 && isAmong(value, containers, call, call.room)),
    issueTemplate(values.keyword, { allowed: values.list }),
  );
}

type Limit = `${'min' | 'max'}${'imum' | 'Length' | 'Items'}` | `exclusive${'Min' | 'Max'}imum`;

export function limitTest<T>(
  schema: Constraints,
  tests: Tests,
  keyword: Limit,
  within: (limit: number) => Test<T>,
): Test<T> | undefined {
  const limit = schema[keyword];
  return limit === undefined ? undefined : tests.demand(within(limit), issueTemplate(keyword, { limit }));
}

export function stringTest(schema: Constraints, tests: Tests): Test<string> | undefined {
  const { patterns = [], format } = schema;
  // A code point is one or two units, so `length` mostly decides.
  const maxLength = limitTest<string>(schema, tests, 'maxLength', (most) => (text) => {
    return text.length <= most || countCodePoints(text, most + 1) <= most;
  });
  const minLength = limitTest<string>(schema, tests, 'minLength', (least) => (text) => {
    return text.length >= least * 2 - 1 || countCodePoints(text, least) >= least;
  });
  const content = tests.each<string>(
    ...patterns.map(({ source, template }) => {
      const pattern = compilePattern(source);
      return tests.demand<string>((text) => matchesLong(pattern, text), template);
    }),
    format && tests.demand(formatChecks[format], issueTemplate('format', { format })),
  );
  // A string that was left empty is one mistake.
  const skipsEmpty = tests.explains && schema.minLength && content;
  const rest: Test<string> | undefined = skipsEmpty
    ? (text, call) => text === '' || content(text, call)
    : content;
  return inOrder(maxLength, tests.each(minLength, rest));
}

export function numberTest(schema: Constraints, tests: Tests): Test<number> | undefined {
  const { multipleOf } = schema;
  return inOrder<number>(
    limitTest(schema, tests, 'minimum', (limit) => (number) => number >= limit),
    limitTest(schema, tests, 'exclusiveMinimum', (limit) => (number) => number > limit),
    limitTest(schema, tests, 'maximum', (limit) => (number) => number <= limit),
    limitTest(schema, tests, 'exclusiveMaximum', (limit) => (number) => number < limit),
    multipleOf === undefined
      ? undefined
      : tests.demand(
          (number) => isMultipleOf(number, multipleOf),
          issueTemplate('multipleOf', { multipleOf }),
        ),
  );
}
