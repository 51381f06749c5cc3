import { hasDuplicates } from '../../call/equality.js';
import { issueTemplate } from '../../issues/issue.js';
import type { Constraints, Elements } from '../../model/constraints.js';
import { limitTest } from './scalars.js';
import { inOrder, type Test, type Tests } from './tests.js';

function elementsTest({ positions, rest }: Elements, tests: Tests): Test<unknown[]> {
  const byPosition = positions.map((schema) => tests.part(schema));
  const others = rest && tests.part(rest);
  return (items, call) => {
    if (call.room-- <= 0) call.tooDeep(items);
    let isValid = true;
    for (let index = 0, { length } = items; index < length; index++) {
      const test = index < byPosition.length ? byPosition[index] : others;
      if (test === undefined) break;
      if (test(items[index], call, index)) continue;
      isValid = false;
      if (tests.stops(call)) break;
    }
    call.room++;
    return isValid;
  };
}

function containsTest(wanted: Test): Test<unknown[]> {
  return (items, call) => {
    if (call.room-- <= 0) call.tooDeep(items);
    const isFound = items.findIndex((item) => wanted(item, call)) >= 0;
    call.room++;
    return isFound;
  };
}

export function arrayTest(schema: Constraints, tests: Tests): Test<unknown[]> | undefined {
  const { elements, uniqueItems, contains } = schema;
  const isUnique: Test<unknown[]> = (items, call) => !hasDuplicates(items, call, call.room - 1);
  return inOrder<unknown[]>(
    limitTest(schema, tests, 'maxItems', (limit) => (items) => items.length <= limit),
    tests.each<unknown[]>(
      limitTest(schema, tests, 'minItems', (limit) => (items) => items.length >= limit),
      elements && elementsTest(elements, tests),
      uniqueItems && tests.demand(isUnique, issueTemplate('uniqueItems', {})),
      contains && tests.demand(containsTest(tests.probe(contains)), issueTemplate('contains', {})),
    ),
  );
}
