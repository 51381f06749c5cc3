import { combineSchema, defineObjectSchema, field, SchemaError, type Schema } from '@shapewright/core';
import { distinct, valuesOf } from '../../test/sample-values.js';
import { sample } from '../index.js';

describe('sample throws, with the path,', () => {
  const Endless: Schema = defineObjectSchema({ next: field.lazy(() => Endless) });
  const inOrder = (part: Schema<unknown>) => defineObjectSchema({ order: defineObjectSchema({ part }) });

  test.each<[string, Schema<unknown>, string]>([
    [
      'for bounds with no multiple',
      field.integer({ minimum: 1, maximum: 6, multipleOf: 7 }),
      ' can have no value',
    ],
    [
      'for a pattern that is too long',
      field.string({ pattern: '^a{5}$', maxLength: 4 }),
      ' can have no value',
    ],
    [
      'for too few values',
      field.array(field.boolean(), { minItems: 3, uniqueItems: true }),
      '[2] can have no value',
    ],
    [
      'for members that always overlap',
      combineSchema.oneOf([field.string(), field.string()]),
      ' can have no value',
    ],
    ['for recursion with no end', Endless, '.next can have no value'],
    ['for a rule that refuses all', field.string().refine(() => false), ' got no value: a rule'],
    [
      'for a rule that throws',
      field.string().refine((text) => JSON.parse(`{${text}`) as boolean),
      ' got no value: a rule',
    ],
    ['for an async rule', field.string().refineAsync(() => Promise.resolve(true)), ' has an async rule'],
    [
      'for a value too large to build',
      field.array(field.array(field.string(), { minItems: 5000 }), { minItems: 5000 }),
      ' got no value: the value would be too large',
    ],
  ])('%s', (_, part, message) => {
    expect(() => sample(inOrder(part))).toThrow(SchemaError);
    expect(() => sample(inOrder(part))).toThrow(`sample(): Field order.part${message}`);
  });

  test('but leaves out an optional part that has no value', () => {
    expect(distinct(valuesOf(defineObjectSchema({}, { next: Endless, none: field.never() })))).toBe(1);
  });

  test('for wrong arguments', () => {
    expect(() => sample({ type: 'string' } as never)).toThrow('a document needs fromJSONSchema()');
    expect(() => sample(field.string(), { count: -1 })).toThrow('count must be a whole number, 0 or more');
    expect(() => sample(field.string(), { sead: 1 } as never)).toThrow('unknown option "sead"');
  });
});
