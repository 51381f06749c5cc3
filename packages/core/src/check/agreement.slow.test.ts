import { findIssues, repair, safeParse, validate } from '@shapewright/core';
import fc from 'fast-check';
import { schemaCases } from '../../test/generated-schemas.js';
import { otherValidator } from '../../test/other-validator.js';

const SEED = Number(process.env.SHAPEWRIGHT_SEED ?? 20);
const RUNS = Number(process.env.SHAPEWRIGHT_RUNS ?? 400);

function deepFreeze(value: unknown) {
  if (typeof value === 'object' && value !== null) Object.values(Object.freeze(value)).forEach(deepFreeze);
  return value;
}

/** The value as a form would send it: each number, boolean and null as its text. */
function asText(value: unknown): unknown {
  return JSON.parse(JSON.stringify(value), (_, part) =>
    typeof part === 'object' && part !== null ? part : String(part),
  );
}

const cases = fc.sample(schemaCases, { seed: SEED, numRuns: RUNS });

/** Collects what `wrong` says of each value, so that a failure shows the document and the value. */
function disagreements(wrong: (schema: (typeof cases)[number]['schema']) => (value: unknown) => unknown) {
  const found = cases.flatMap(({ schema, values }) => {
    const judge = wrong(schema);
    return values.flatMap((value) => {
      const what = judge(deepFreeze(value));
      return what ? [JSON.stringify({ what, value, document: schema.toJSONSchema() })] : [];
    });
  });
  return found.sort((a, b) => a.length - b.length).slice(0, 3);
}

describe('generated schemas', () => {
  test('meet both verdicts often', () => {
    const verdicts = cases.flatMap(({ schema, values }) => values.map((value) => validate(value, schema)));
    const share = verdicts.filter(Boolean).length / verdicts.length;
    expect(share).toBeGreaterThan(0.3);
    expect(share).toBeLessThan(0.7);
  });

  test.each([
    ['draft-07', '7'],
    ['draft-2020-12', '2020-12'],
  ] as const)('validate agrees with another validator on the %s document', (target, draft) => {
    const found = disagreements((schema) => {
      const other = otherValidator(schema.toJSONSchema({ target }), draft);
      return (value) =>
        other(value) !== validate(value, schema) && `the other validator says ${other(value)}`;
    });
    expect(found).toEqual([]);
  });

  test('findIssues is empty exactly when validate is true, and repeats no issue', () => {
    const found = disagreements((schema) => (value) => {
      const issues = findIssues(value, schema).map((issue) => JSON.stringify(issue));
      return (
        ((issues.length === 0) !== validate(value, schema) || new Set(issues).size < issues.length) && issues
      );
    });
    expect(found).toEqual([]);
  });

  test("parse gives validate's verdict, but where the copy would break uniqueItems or a count", () => {
    const found = disagreements((schema) => (value) => {
      const { success, issues = [] } = safeParse(value, schema);
      if (!validate(value, schema)) return success && 'rescued';
      return issues.find(({ code }) => !['uniqueItems', 'minProperties', 'maxProperties'].includes(code));
    });
    expect(found).toEqual([]);
  });

  test.each([{}, { coerce: true }, { unknownKeys: 'keep' }, { unknownKeys: 'reject' }] as const)(
    'what parse returns with %j fits the output document',
    (options) => {
      let parsed = 0;
      const found = disagreements((schema) => {
        const fits = otherValidator(schema.toJSONSchema({ io: 'output' }), '7');
        return (value) => {
          const result = safeParse(value, schema, options);
          parsed += Number(result.success);
          return result.success && !fits(result.data) && { result };
        };
      });
      expect(found).toEqual([]);
      expect(parsed).toBeGreaterThan(RUNS * 2);
    },
  );

  test('a repaired value is valid, and repairing it again changes nothing', () => {
    let repaired = 0;
    const found = disagreements((schema) => (value) => {
      const outcomes = [value, asText(value), [value], JSON.stringify(value)].map((form) => {
        const first = repair(deepFreeze(form), schema);
        if (!first.success) return false;
        repaired += Number(first.repairs.length > 0);
        const second = repair(first.data, schema);
        const isStable =
          second.repairs.length === 0 && JSON.stringify(second.data) === JSON.stringify(first.data);
        return !(validate(first.data, schema) && isStable) && { form, first, second };
      });
      return outcomes.find(Boolean);
    });
    expect(found).toEqual([]);
    expect(repaired).toBeGreaterThan(RUNS * 2);
  });
});
