import { fromJSONSchema, validate } from '@shapewright/core';
import { toBuilderSource } from '@shapewright/json-schema';
import { normalForm } from '@shapewright/core/internal';
import fc from 'fast-check';
import { documentCases, keys, smallValues, types } from '../../../core/test/generated-documents.js';
import { runSource } from '../../test/generated-source.js';
import { importedSource } from './source/module-source.js';

const expression = (document: object) =>
  toBuilderSource(fromJSONSchema(document, { dialect: 'openapi-3.0' }))
    .split('export const Root = ')[1]
    ?.replace(/\n\s*/g, '')
    .replace(/;$/, '');
const text = { type: 'string' };

test.each<[object, string]>([
  [{ type: 'string', nullable: true, example: 'a' }, "field.string({ nullable: true, examples: ['a'] })"],
  [{ type: 'integer', format: 'int64' }, "field.integer({ format: 'int64' })"],
  [{ type: 'integer', format: 'int32', minimum: 1 }, "field.integer({ format: 'int32', minimum: 1 })"],
  [{ type: 'string', format: 'uuid' }, "field.string({ format: 'uuid' })"],
  [{ type: 'string', format: 'isbn' }, "field.string({ 'x-format': 'isbn' })"],
  [{ type: 'string', default: 1 }, "field.string({ 'x-default': 1 })"],
  [{ type: 'string', enum: ['a', 1], nullable: true }, "field.enum(['a'])"],
  [{ type: 'integer', const: 7 }, "field.enum('integer', [7])"],
  [{ type: 'array', prefixItems: [text], items: false, minItems: 1 }, 'field.tuple([field.string()])'],
  [
    { type: 'array', prefixItems: [text, text], maxItems: 1 },
    'field.tuple([field.string({ optional: true })])',
  ],
  [
    { type: 'array', prefixItems: [text], minItems: 1 },
    'field.tuple([field.string()], { additionalItems: field.unknown() })',
  ],
  [{ type: 'object' }, 'field.record(field.unknown())'],
  [{ type: 'array' }, 'field.array(field.unknown())'],
  [{ not: {} }, 'field.never()'],
  [
    { type: 'object', patternProperties: { '^a+': text }, additionalProperties: false },
    "field.record(field.string(), { propertyNames: field.string({ pattern: '^a+' }) })",
  ],
  [
    { type: 'object', properties: {}, additionalProperties: false, example: {} },
    'defineSchema().strict().meta({ examples: [{}] })',
  ],
  [
    { allOf: [text, { maxLength: 1 }] },
    'combineSchema.allOf([field.string(), field.string({ maxLength: 1 })])',
  ],
  [
    { type: 'object', properties: { a: text }, required: ['a'], additionalProperties: text },
    "defineSchema().string('a').catchall(field.string())",
  ],
  [
    { type: 'object', properties: { a: { ...text, default: '' } }, required: ['a'] },
    "defineSchema().string('a', { 'x-default': '' })",
  ],
  [
    { type: 'object', properties: { a: text }, required: ['a'], unevaluatedProperties: false },
    "defineSchema().string('a').strict()",
  ],
])('%j is %s', (document, source) => expect(expression(document)).toBe(source));

test('the source of a generated document gives its verdicts', () => {
  const count = fc.nat(2);
  const cases = documentCases(
    (part) => {
      const list = fc.array(part, { minLength: 1, maxLength: 2 });
      const below = fc.oneof(part, part, fc.constant({ $ref: '#' }));
      return {
        ...{
          type: types,
          nullable: fc.boolean(),
          format: fc.constantFrom('int32', 'uuid', 'double', 'isbn'),
        },
        ...{
          enum: fc.array(smallValues, { minLength: 1, maxLength: 4 }),
          const: smallValues,
          default: smallValues,
        },
        ...{ minimum: count, maxLength: count, minItems: count, maxItems: count, minProperties: count },
        ...{ items: fc.oneof(below, list), additionalItems: part, contains: part, uniqueItems: fc.boolean() },
        properties: fc.dictionary(keys, below),
        patternProperties: fc.dictionary(fc.constantFrom('^a', 'b$'), part),
        ...{
          not: part,
          if: part,
          then: part,
          maxContains: count,
          dependentSchemas: fc.dictionary(keys, part),
        },
        required: fc.uniqueArray(keys, { maxLength: 2 }),
        ...{ additionalProperties: below, propertyNames: part, allOf: list, anyOf: list, oneOf: list },
      };
    },
    [true, false, text, { type: 'object' }, { type: ['integer', 'string'] }, { description: 'A' }],
    { seed: 5, numRuns: 100 },
  );
  let chains = 0;
  const wrong = cases.flatMap(([untyped, values], index) => {
    const document = { ...[{}, { type: 'object' }, { type: 'array' }][index % 3], ...untyped };
    const schema = fromJSONSchema(document, { dialect: 'openapi-3.0' });
    const source =
      index % 2
        ? toBuilderSource(schema)
        : importedSource(normalForm(document, { dialect: 'openapi-3.0' }), 'Root', 'shapewright');
    const rebuilt = runSource(source);
    chains += Number(!source.includes('fromJSONSchema'));
    return values
      .filter((value) => validate(value, rebuilt) !== validate(value, schema))
      .map((value) => JSON.stringify({ document, value, source }));
  });
  expect(wrong).toEqual([]);
  expect(chains).toBeGreaterThan(cases.length / 3);
});
