import * as compiled from '@shapewright/core';
import fc from 'fast-check';
import { schemaCases } from '../../test/generated-schemas.js';
import { sampleStepCases } from '../../test/generated-steps.js';

const SEED = Number(process.env.SHAPEWRIGHT_SEED ?? 11);
const RUNS = Number(process.env.SHAPEWRIGHT_RUNS ?? 300);

type Core = typeof compiled;

let interpreted: Core;
jest.isolateModules(() => {
  jest.doMock('./generator.js', () => jest.requireActual('./no-generator.js'));
  interpreted = jest.requireActual('@shapewright/core');
});

/** Says `undefined`, a bigint and a Date as what they are, and keeps the order of keys. */
function show(value: unknown) {
  return JSON.stringify(value, function (this: Record<string, unknown>, key, part) {
    if (this[key] instanceof Date) return `Date ${part}`;
    return part === undefined || typeof part === 'bigint' || typeof part === 'symbol'
      ? `${typeof part} ${String(part)}`
      : part;
  });
}

const CALLS: Record<string, (core: Core, value: unknown, schema: compiled.AnySchema) => unknown> = {
  validate: (core, value, schema) => core.validate(value, schema),
  findIssues: (core, value, schema) => core.findIssues(value, schema),
  safeParse: (core, value, schema) => core.safeParse(value, schema),
  coerce: (core, value, schema) => core.safeParse(value, schema, { coerce: true }),
  repair: (core, value, schema) => core.repair(value, schema),
  keep: (core, value, schema) => core.safeParse(value, schema, { unknownKeys: 'keep', maxIssues: 1 }),
  reject: (core, value, schema) => core.safeParse(value, schema, { unknownKeys: 'reject', maxDepth: 2 }),
  async: (core, value, schema) => core.safeParseAsync(value, schema, { coerce: true }),
};

/** The result of each call on each value, with what the user's functions were given on the way. */
async function outcomes(
  core: Core,
  make: (log: (event: string, value: unknown) => void) => compiled.AnySchema,
  values: unknown[],
) {
  let events: string[] = [];
  const schema = make((event, value) => events.push(`${event}: ${show(value)}`));
  const found = [];
  for (const value of values) {
    const before = show(value);
    for (const [call, run] of Object.entries(CALLS)) {
      events = [];
      let result;
      try {
        result = show(await run(core, value, schema));
      } catch (error) {
        if (!(error instanceof core.SchemaError))
          throw new Error(`${call} threw on ${before}`, { cause: error });
        result = `refused: ${error.message}`;
      }
      found.push({ call, value: before, result, events });
    }
    if (show(value) !== before) throw new Error(`The input ${before} was changed`);
  }
  return found;
}

type Outcome = Awaited<ReturnType<typeof outcomes>>[number];

function shortest(found: object[]) {
  return found
    .map((each) => JSON.stringify(each, undefined, 1))
    .sort((a, b) => a.length - b.length)
    .slice(0, 2);
}

describe('schemas with rules, coercion, fallbacks, transforms and async steps', () => {
  const pairs: { text: string; ours: Outcome; other: Outcome | undefined }[] = [];
  beforeAll(async () => {
    for (const { make, text, values } of sampleStepCases(SEED, RUNS)) {
      const ours = await outcomes(compiled, (log) => make(compiled, log), values);
      const others = await outcomes(interpreted, (log) => make(interpreted, log), values);
      ours.forEach((each, index) => pairs.push({ text, ours: each, other: others[index] }));
    }
  }, 600_000);

  test('meet both verdicts often, and run the functions often', () => {
    const share = (test: (outcome: Outcome) => boolean) =>
      pairs.filter(({ ours }) => test(ours)).length / pairs.length;
    expect(share(({ result }) => result.includes('"success":true'))).toBeGreaterThan(0.15);
    expect(share(({ result }) => result.includes('"success":false'))).toBeGreaterThan(0.15);
    expect(share(({ events }) => events.length > 0)).toBeGreaterThan(0.2);
  });

  test('give the same verdicts, issues, messages and results on both back ends, by the same calls', () => {
    expect(shortest(pairs.filter(({ ours, other }) => show(ours) !== show(other)))).toEqual([]);
  });

  test('have no issue exactly when validate is true', () => {
    const disagree = pairs.filter(({ ours }, index) => {
      return (
        ours.call === 'findIssues' && (ours.result === '[]') !== (pairs[index - 1]?.ours.result === 'true')
      );
    });
    expect(shortest(disagree)).toEqual([]);
  });
});

test('schemas of every kind give the same results on both back ends', async () => {
  const found = [];
  for (const { schema, values } of fc.sample(schemaCases, { seed: SEED, numRuns: RUNS / 3 })) {
    // An object that wraps the schema has a program of its own copy of core.
    const [ours, others] = [
      await outcomes(compiled, () => compiled.field.lazy(() => schema), values),
      await outcomes(interpreted, () => interpreted.field.lazy(() => schema), values),
    ];
    found.push(
      ...ours.flatMap((each, index) =>
        show(each) === show(others[index]) ? [] : [[each, others[index], schema.toJSONSchema()]],
      ),
    );
  }
  expect(shortest(found)).toEqual([]);
}, 600_000);
