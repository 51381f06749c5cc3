import { fromJSONSchema, validate, type Schema } from '@shapewright/core';
import { exportSchema } from '@shapewright/json-schema';
import fc from 'fast-check';
import { schemaCases } from '../../../core/test/generated-schemas.js';
import { vocabularyCases } from '../../../core/test/generated-vocabulary.js';
import { judgeOf } from '../../test/openapi-judges.js';

const cases = fc.sample(
  fc.oneof<fc.Arbitrary<{ schema: Schema; values: unknown[] }>[]>(schemaCases, vocabularyCases),
  {
    seed: Number(process.env.SHAPEWRIGHT_SEED ?? 14),
    numRuns: Number(process.env.SHAPEWRIGHT_RUNS ?? 120),
  },
);

/** The values on which a reloaded schema and `expected` differ. Both verdicts must be common. */
function differences(
  reload: (schema: Schema) => Schema,
  expected: (schema: Schema) => (value: unknown) => boolean,
) {
  const verdicts = cases.flatMap(({ schema, values }) => {
    const [reloaded, judge] = [reload(schema), expected(schema)];
    return values.map((value) => ({ schema, value, wanted: judge(value), got: validate(value, reloaded) }));
  });
  for (const verdict of [true, false]) {
    expect(verdicts.filter(({ wanted }) => wanted === verdict).length).toBeGreaterThan(cases.length);
  }
  return verdicts
    .filter(({ wanted, got }) => wanted !== got)
    .map(({ schema, value }) => JSON.stringify({ value, document: schema.toJSONSchema() }));
}

const original = (schema: Schema) => (value: unknown) => validate(value, schema);

describe('an export loads again', () => {
  test.each(['draft-07', 'draft-2020-12', 'openapi-3.1'] as const)(
    'from %s, with no option, and gives the same verdicts',
    (target) => {
      expect(differences((schema) => fromJSONSchema(exportSchema(schema, { target })), original)).toEqual([]);
    },
  );

  test.each(['3.0', '3.1'] as const)('from an OpenAPI %s document, by a pointer', (version) => {
    const exported = (schema: Schema) => exportSchema(schema, { target: `openapi-${version}` });
    const reload = (schema: Schema) => {
      const { components, ...root } = exported(schema);
      const document = { openapi: `${version}.0`, components, paths: { '/': { schema: root } } };
      return fromJSONSchema(document, { pointer: '#/paths/~1/schema' });
    };
    // 3.0 leaves out what it cannot say, so there the verdict to match is that of another reader of the export.
    const expected = (schema: Schema) => {
      if (version === '3.1') return original(schema);
      const judge = judgeOf(exported(schema), version);
      return (value: unknown) => validate(value, schema) || judge(value);
    };
    expect(differences(reload, expected)).toEqual([]);
  });
});
