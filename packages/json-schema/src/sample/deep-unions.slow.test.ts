import { combineSchema, field, findIssues, type Schema } from '@shapewright/core';
import { sample } from '../index.js';

test('finds the mistakes of unions that share a member, 40 levels deep, in bounded time', () => {
  let schema: Schema<unknown> = field.string();
  for (let level = 0; level < 40; level++) {
    const limits = [{ maxLength: 50 + level }, { minLength: 1, maxLength: 150 + level }];
    schema = combineSchema.anyOf(limits.map((each) => combineSchema.allOf([schema, field.string(each)])));
  }
  const start = process.cpuUsage();
  const values = sample(schema, { kind: 'invalid' });
  expect(process.cpuUsage(start).user / 1e6).toBeLessThan(20);
  expect(values).toEqual(expect.arrayContaining([null, expect.stringMatching(/^.{151,}$/s)]));
  expect(values.filter((value) => findIssues(value, schema).length !== 1)).toEqual([]);
}, 120_000);
