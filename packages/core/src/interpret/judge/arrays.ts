import { hasDuplicates } from '../../call/equality.js';
import { issueTemplate } from '../../issues/issue.js';
import type { Constraints, ContainsCount, Elements } from '../../model/constraints.js';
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

function containsTest(wanted: Test, { min, max }: ContainsCount = { min: 1 }): Test<unknown[]> {
  const enough = max === undefined ? min : max + 1;
  return (items, call) => {
    if (call.room-- <= 0) call.tooDeep(items);
    let found = 0;
    for (let index = 0; index < items.length && found < enough; index++)
      if (wanted(items[index], call)) found++;
    call.room++;
    return found >= min && found <= (max ?? found);
  };
}

export function arrayTest(schema: Constraints, tests: Tests): Test<unknown[]> | undefined {
  const { elements, uniqueItems, contains, containsCount } = schema;
  const isUnique: Test<unknown[]> = (items, call) => !hasDuplicates(items, call, call.room - 1);
  return inOrder<unknown[]>(
    limitTest(schema, tests, 'maxItems', (limit) => (items) => items.length <= limit),
    tests.each<unknown[]>(
      limitTest(schema, tests, 'minItems', (limit) => (items) => items.length >= limit),
      elements && elementsTest(elements, tests),
      uniqueItems && tests.demand(isUnique, issueTemplate('uniqueItems', {})),
      contains &&
        tests.demand(
          containsTest(tests.probe(contains), containsCount),
          issueTemplate('contains', { ...containsCount }),
        ),
    ),
  );
}
