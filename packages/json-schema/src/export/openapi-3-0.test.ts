import { combineSchema, defineSchema, field, fromJSONSchema, type AnySchema } from '@shapewright/core';
import { exportSchema } from '@shapewright/json-schema';

const older = (schema: AnySchema) => exportSchema(schema, { target: 'openapi-3.0' });
const [text, number] = [{ type: 'string' }, { type: 'number' }];
const keyed = { propertyNames: { maxLength: 1 } };

test.each<[string, object, object]>([
  ['the tighter of two bounds', { minimum: 1, exclusiveMinimum: 0 }, { minimum: 1 }],
  ['two equal bounds', { maximum: 1, exclusiveMaximum: 1 }, { maximum: 1, exclusiveMaximum: true }],
  [
    'several types',
    { type: ['string', 'array', 'null'] },
    {
      anyOf: [
        { ...text, nullable: true },
        { type: 'array', nullable: true, items: {} },
      ],
      items: {},
    },
  ],
  ['const beside enum', { const: 1, enum: [1, 2] }, { enum: [1], allOf: [{ enum: [1, 2] }] }],
  ['empty lists', { enum: [], required: [], examples: [], dependencies: { a: [] } }, { not: {} }],
  ['boolean schemas', { properties: { a: true, b: false } }, { properties: { a: {}, b: { not: {} } } }],
  ['a tuple of one type', { items: [text, text], additionalItems: false }, { items: text, maxItems: 2 }],
  ['contains', { contains: text }, { not: { type: 'array', items: { not: text } } }],
  [
    'dependencies',
    { dependencies: { a: ['b'] } },
    { anyOf: [{ not: { type: 'object', required: ['a'] } }, { required: ['b'] }] },
  ],
  [
    'a condition',
    { if: text, then: { minLength: 1 }, else: number },
    { anyOf: [{ not: text }, { minLength: 1 }], allOf: [{ anyOf: [text, number] }] },
  ],
  ['an escaped backslash', { pattern: '\\\\p{2}' }, { pattern: '\\\\p{2}' }],
])('3.0 says the same of %s', (_, document, written) => {
  expect(older(fromJSONSchema(document))).toEqual(written);
});

test.each<[string, object, object]>([
  ['an open tuple', { items: [text] }, { items: {} }],
  [
    'patterned keys',
    { patternProperties: { '^a': text }, additionalProperties: false },
    { additionalProperties: text },
  ],
  ['patterned keys among any others', { patternProperties: { '^a': text } }, {}],
  ...['^\\p{L}$', '\\u{1F600}', '(?<=a)b', '(?<name>a)', '[😀-😎]'].map(
    (pattern): [string, object, object] => [`the pattern ${pattern}`, { ...text, pattern }, text],
  ),
  ['not around a loosened part', { ...text, not: keyed }, text],
  ['if around a loosened part', { if: keyed, then: false, else: text }, { anyOf: [{}, text] }],
  ['oneOf around a loosened part', { oneOf: [keyed, text] }, { anyOf: [{}, text] }],
  ['a default of another type', { type: 'integer', default: 0.5 }, { type: 'integer' }],
  ['readOnly with writeOnly', { readOnly: true, writeOnly: true }, {}],
])('3.0 says less of %s', (_, document, written) => {
  expect(older(fromJSONSchema(document))).toEqual(written);
});

test('a loosened part is noticed through names', () => {
  const Pair = field.tuple([field.string(), field.number()]).named('Pair');
  const Pairs = field.array(Pair).named('Pairs');
  const Words = field.array('string').named('Words');
  expect(Object.keys(older(combineSchema.oneOf([Pairs, Words])))).toEqual(['anyOf', 'components']);
  expect(Object.keys(older(combineSchema.oneOf([field.number(), Words])))).toEqual(['oneOf', 'components']);
});

test('tagged members keep their oneOf, whatever is loosened in them', () => {
  const Point = defineSchema()
    .const('kind', 1)
    .field('at', field.tuple([field.string(), field.number()]));
  expect(Object.keys(older(combineSchema.oneOf([Point, defineSchema().const('kind', 2)])))).toEqual([
    'oneOf',
  ]);
});

test('what a jsonSchema option puts beside a reference is moved away from it', () => {
  const Money = field.custom(() => true, { jsonSchema: { $ref: 'money.json', title: 'Money' } });
  expect(older(Money)).toEqual({ allOf: [{ $ref: 'money.json' }], title: 'Money' });
});
