import { findIssues, fromJSONSchema, validate } from '@shapewright/core';
import fc from 'fast-check';
import { otherValidator } from '../../test/other-validator.js';

test('generated documents get the verdict of another validator', () => {
  const keys = fc.constantFrom('a', 'b', 'ab', '__proto__');
  const $id = 'https://example.com/root';
  const count = fc.nat(2);
  const { value } = fc.letrec((tie) => ({
    value: fc.oneof(
      { maxDepth: 2 },
      fc.constantFrom(0, 1, 1.5, '', 'a', 'ab', true, null),
      fc.array(tie('value'), { maxLength: 3 }),
      fc.dictionary(keys, tie('value'), { maxKeys: 3 }),
    ),
  }));
  const type = fc.constantFrom('string', 'number', 'integer', 'boolean', 'null', 'array', 'object');
  const schemas = (depth: number): fc.Arbitrary<object | boolean> => {
    const sub = depth === 0 ? fc.boolean() : schemas(depth - 1);
    const below = fc.oneof({ arbitrary: sub, weight: 5 }, fc.constant({ $ref: $id }));
    const list = fc.array(sub, { minLength: 1, maxLength: 3 });
    const some = fc.uniqueArray(keys, { maxLength: 2 });
    const keywords = {
      ...{
        type: fc.oneof(type, fc.uniqueArray(type, { minLength: 1 })),
        const: value,
        enum: fc.array(value, { minLength: 1, maxLength: 4 }),
      },
      ...{
        minimum: count,
        exclusiveMaximum: count,
        minLength: count,
        maxLength: count,
        minItems: count,
        maxItems: count,
      },
      ...{
        items: fc.oneof(below, list),
        contains: below,
        uniqueItems: fc.boolean(),
        required: some,
        minProperties: count,
        maxProperties: count,
      },
      ...{
        properties: fc.dictionary(keys, below, { maxKeys: 2 }),
        patternProperties: fc.dictionary(fc.constantFrom('^a', 'b$'), below),
      },
      ...{
        additionalProperties: below,
        propertyNames: sub,
        dependencies: fc.dictionary(keys, fc.oneof(sub, some), { maxKeys: 2 }),
      },
      ...{ allOf: list, anyOf: list, oneOf: list, not: sub },
    };
    const parts = Object.entries(keywords).map(([keyword, values]) =>
      fc.record<Record<string, unknown>>({ [keyword]: values }),
    );
    const together = [
      fc.record({ if: sub, then: sub, else: sub }),
      fc.record({ items: list, additionalItems: below }),
    ];
    return fc
      .array(fc.oneof(...parts, ...together), { maxLength: 4 })
      .map((all) => Object.assign({}, ...all));
  };

  const runs = Number(process.env.SHAPEWRIGHT_RUNS ?? 400);
  const verdicts = fc
    .sample(
      fc.tuple(
        schemas(2).map((root) => ({ $id, ...(root as object) })),
        fc.array(value, { minLength: 12 }),
      ),
      { seed: 7, numRuns: runs },
    )
    .flatMap((sample) => {
      const [document, values] = JSON.parse(JSON.stringify(sample)) as [Record<string, unknown>, unknown[]];
      const [schema, other] = [fromJSONSchema(document), otherValidator(document, '7')];
      return values.map((data) => ({
        document,
        data,
        valid: other(data),
        ours: [validate(data, schema), findIssues(data, schema).length === 0],
      }));
    });
  expect(
    verdicts
      .filter(({ valid, ours }) => ours.includes(!valid))
      .slice(0, 2)
      .map((each) => JSON.stringify(each)),
  ).toEqual([]);
  expect(verdicts.filter(({ valid }) => !valid).length).toBeGreaterThan(runs * 3);
  expect(verdicts.filter(({ valid }) => valid).length).toBeGreaterThan(runs * 3);
});
