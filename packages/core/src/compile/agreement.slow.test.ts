import * as compiled from '@shapewright/core';
import fc from 'fast-check';
import { schemaCases } from '../../test/generated-schemas.js';
import {
  ALL_CALLS,
  examineSteps,
  Findings,
  outcomesOf,
  PROPERTIES,
  show,
  type Core,
} from '../../test/step-properties.js';

const SEED = Number(process.env.SHAPEWRIGHT_SEED ?? 11);
const RUNS = Number(process.env.SHAPEWRIGHT_RUNS ?? 300);

let interpreted: Core;
jest.isolateModules(() => {
  jest.doMock('./generator.js', () => jest.requireActual('./no-generator.js'));
  interpreted = jest.requireActual('@shapewright/core');
});

describe('schemas with rules, coercion, fallbacks, transforms and async steps', () => {
  const found = new Findings();
  beforeAll(() => examineSteps([compiled, interpreted], SEED, RUNS, found), 60_000 + RUNS * 1000);

  test('meet both verdicts often, also deep in a recursion, and run the functions often', () => {
    const { calls, passed, failed, withEvents, deepPassed } = found.counts;
    expect(Math.min(passed, failed, withEvents) / calls).toBeGreaterThan(0.15);
    expect(deepPassed).toBeGreaterThan(RUNS / 100);
  });

  test.each(PROPERTIES)('%s', (property) => expect(found.of(property)).toEqual([]));
});

test('schemas of every kind give the same results on both back ends', async () => {
  const found = [];
  for (const { schema, values } of fc.sample(schemaCases, { seed: SEED, numRuns: Math.ceil(RUNS / 4) })) {
    // A schema that wraps this one has a program of its own copy of core.
    const run = async (core: Core) =>
      (await outcomesOf(core, () => core.field.lazy(() => schema), values, ALL_CALLS)).outcomes;
    const [ours, others] = [await run(compiled), await run(interpreted)];
    const index = ours.findIndex((each, at) => each.thrown ?? show(each) !== show(others[at]));
    if (index >= 0) found.push(show([ours[index], others[index], schema.toJSONSchema()]));
  }
  expect(found.slice(0, 2)).toEqual([]);
}, 600_000);
