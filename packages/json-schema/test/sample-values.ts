import { validate, type Schema } from '@shapewright/core';
import { sample } from '../src/index.js';

export const distinct = (values: unknown[]) => new Set(values.map((value) => JSON.stringify(value))).size;

/** Twenty values, each checked here too. */
export function valuesOf<T>(schema: Schema<T>): T[] {
  const values = sample(schema, { count: 20 });
  expect(values.filter((value) => !validate(value, schema))).toEqual([]);
  return values;
}
