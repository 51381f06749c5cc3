import { validate } from '@shapewright/core';
import fc from 'fast-check';
import { schemaCases } from '../../../core/test/generated-schemas.js';
import { vocabularyCases } from '../../../core/test/generated-vocabulary.js';
import { sample } from '../index.js';
import { testSampleProperties } from '../../test/sample-properties.js';

testSampleProperties({ seed: 2, runs: 60 });

test('at least 99% of the generated schemas that have a value get samples', () => {
  let [had, missed] = [0, 0];
  for (const { schema, values } of fc.sample(fc.oneof(schemaCases, vocabularyCases), {
    seed: 15,
    numRuns: 200,
  })) {
    if (!values.some((value) => validate(value, schema))) continue;
    had++;
    let samples: unknown[] = [];
    try {
      samples = sample(schema, { seed: had, count: 3 });
    } catch {
      missed++;
    }
    expect(samples.filter((value) => !validate(value, schema))).toEqual([]);
  }
  expect(had).toBeGreaterThan(150);
  expect(missed / had).toBeLessThanOrEqual(0.01);
});
