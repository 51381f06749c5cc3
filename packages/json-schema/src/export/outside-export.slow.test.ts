import { fromJSONSchema, SchemaError, validate, type Dialect, type Schema } from '@shapewright/core';
import { exportSchema } from '@shapewright/json-schema';
import fc from 'fast-check';
import { documentCases, keys, smallValues, types } from '../../../core/test/generated-documents.js';
import { judgeOf } from '../../test/openapi-judges.js';

const DIALECTS: Dialect[] = ['draft-04', 'draft-07', 'draft-2019-09', 'draft-2020-12', 'openapi-3.0'];
const TARGETS = ['draft-07', 'draft-2020-12', 'openapi-3.1', 'openapi-3.0'] as const;
const count = fc.nat(2);

/** The keywords of all dialects, in the forms that each dialect either obeys or ignores. */
const cases = documentCases(
  (part) => {
    const list = fc.array(part, { minLength: 1, maxLength: 2 });
    const below = fc.oneof(part, part, fc.constant({ $ref: '#' }));
    return {
      ...{ type: types, nullable: fc.boolean(), const: smallValues, exclusiveMinimum: count },
      ...{ allOf: list, anyOf: list, oneOf: list, not: part, if: part, then: part, else: part },
      ...{ items: below, prefixItems: list, unevaluatedItems: part, contains: part, maxContains: count },
      ...{ additionalProperties: below, unevaluatedProperties: part, propertyNames: part },
      properties: fc.dictionary(keys, below),
      patternProperties: fc.dictionary(fc.constantFrom('^a', 'b$'), part),
      required: fc.uniqueArray(keys, { maxLength: 1 }),
      dependentSchemas: fc.dictionary(keys, part),
      dependentRequired: fc.dictionary(keys, fc.uniqueArray(keys, { maxLength: 1 })),
    };
  },
  [true, false, { type: 'string' }, { type: 'number', nullable: true }, { type: 'object' }],
  { seed: 8, numRuns: 100 },
).map(([document, values], index) => {
  const schema = fromJSONSchema(document, { dialect: DIALECTS[index % DIALECTS.length] });
  return { document, schema, verdicts: values.map((value) => [value, validate(value, schema)] as const) };
});

function reloaded(schema: Schema, target: (typeof TARGETS)[number]): Schema {
  return fromJSONSchema(exportSchema(schema, { target }), { dialect: target });
}

test.each(TARGETS)('a document of any dialect keeps its verdicts in %s, or is refused by name', (target) => {
  const judged = { accepted: 0, refused: 0 };
  const wrong = cases.flatMap(({ document, schema, verdicts }) => {
    let again: Schema;
    try {
      again = reloaded(schema, target);
    } catch (error) {
      expect(error).toBeInstanceOf(SchemaError);
      expect(`${target} ${String(error)}`).toMatch(
        /^(draft-07|openapi-3.0) .*cannot say the maxContains at #/,
      );
      return [];
    }
    // 3.0 leaves out what it cannot say, so it may accept more; another reader of the export says what.
    const mayAccept =
      target === 'openapi-3.0' ? judgeOf(exportSchema(schema, { target }), '3.0') : () => false;
    return verdicts.flatMap(([value, valid]) => {
      judged[valid ? 'accepted' : 'refused']++;
      return validate(value, again) === (valid || mayAccept(value))
        ? []
        : JSON.stringify({ document, value });
    });
  });
  expect(wrong).toEqual([]);
  expect(Math.min(judged.accepted, judged.refused)).toBeGreaterThan(cases.length * 3);
});
