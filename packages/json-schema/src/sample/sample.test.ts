import {
  combineSchema,
  defineFormat,
  defineObjectSchema,
  defineSchema,
  field,
  fromJSONSchema,
  safeParse,
  validate,
  type FormatName,
  type Schema,
} from '@shapewright/core';
import { formatChecks } from '@shapewright/core/internal';
import { expectTypeOf } from 'expect-type';
import { distinct, valuesOf } from '../../test/sample-values.js';
import { sample } from '../index.js';

describe('sample', () => {
  const Order = defineSchema()
    .string('id', { format: 'uuid' })
    .integer('quantity', { minimum: 1, maximum: 99 })
    .string('note', { optional: true });

  test('gives one value unless asked for more, typed as the schema takes it', () => {
    expect([
      sample(Order).length,
      sample(Order, { count: 0 }).length,
      sample(Order, { count: 7 }).length,
    ]).toEqual([1, 0, 7]);
    expectTypeOf(sample(field.array('integer'))).toEqualTypeOf<number[][]>();
  });

  test('one seed gives the same values, and a longer run starts with them', () => {
    const values = sample(Order, { seed: 7, count: 5 });
    expect(sample(Order, { seed: 7, count: 9 }).slice(0, 5)).toEqual(values);
    expect(sample(Order, { seed: 8, count: 5 })).not.toEqual(values);
    expect(sample(Order)).toEqual(sample(Order));
  });

  test('values differ: optional keys come and go, and each member of a union has its turn', () => {
    const orders = valuesOf(Order);
    expect(distinct(orders)).toBe(20);
    expect(new Set(orders.map((order) => 'note' in order)).size).toBe(2);
    const members = ['a', 'b', 'c'].map((kind) => defineSchema().const('kind', kind));
    expect(distinct(valuesOf(combineSchema.oneOf(members).nullable()))).toBe(4);
  });

  test('examples and the default come first, also those of a field and of a document', () => {
    const Size = field.string({ examples: ['S', 'M'], default: 'L' });
    expect(sample(Size, { count: 3 })).toEqual(['S', 'M', 'L']);
    expect(sample(defineObjectSchema({ size: Size.nullable() }), { count: 2 })).toEqual([
      { size: 'S' },
      { size: 'M' },
    ]);
    const document = { type: 'integer', examples: ['wrong', 41], default: 42 };
    expect(sample(fromJSONSchema(document), { count: 2 })).toEqual([41, 42]);
  });

  test('no two values, and no value and the schema, share a part', () => {
    const schema = defineSchema().const('tags', ['a']);
    const [first, second] = sample(schema, { count: 2 }) as unknown as { tags: string[] }[];
    first?.tags.push('b');
    expect([second, sample(schema)[0]]).toEqual([{ tags: ['a'] }, { tags: ['a'] }]);
  });

  test.each(Object.keys(formatChecks) as FormatName[])('the format %s', (format) => {
    expect(distinct(valuesOf(field.string({ format })))).toBeGreaterThan(7);
  });

  test.each<[string, Schema<unknown>]>([
    ['a short address', field.string({ format: 'email', maxLength: 8 })],
    ['a long address', field.string({ format: 'email', minLength: 120 })],
    ['an address at one domain', field.string({ format: 'email', endsWith: '@corp.example' })],
    ['a date in one year', field.string({ format: 'date', pattern: '^2031-02' })],
    ['a URL under a prefix', field.string({ format: 'url', startsWith: 'https://cdn.example/' })],
    ['a code', field.string({ pattern: /^[A-Z]{3}-\d{4}$/ })],
    [
      'a slug of some length',
      field.string({ pattern: /^[a-z0-9]+(?:-[a-z0-9]+)*$/, minLength: 30, maxLength: 32 }),
    ],
    [
      'a password',
      field.string({ pattern: /^(?=.*[a-z])(?=.*[A-Z])(?=.*\d)(?=.*[^\w\s])(?!.*\s).{12,64}$/ }),
    ],
    ['words', field.string({ pattern: /\bcat\b.*(?<!s)$/ })],
    ['letters of a script', field.string({ pattern: /^\p{Script=Greek}{2,5}$/u })],
    ['a back-reference', field.string({ pattern: /^(["'])[a-z]+\1$/ })],
    ['a format of your own', field.string({ format: defineFormat('even', (text) => text.length % 2 === 0) })],
    ['cents', field.number({ exclusiveMinimum: 4.3, maximum: 4.5, multipleOf: 0.01 })],
    ['whole multiples of a fraction', field.integer({ minimum: 1, maximum: 100, multipleOf: 2.5 })],
    ['a narrow interval', field.number({ exclusiveMinimum: 0.1, exclusiveMaximum: 0.1000001 })],
    ['large numbers', field.integer({ minimum: 1e15, format: 'int64' })],
    [
      'all of a few values, once each',
      field.array(field.integer({ minimum: 1, maximum: 6 }), { minItems: 6, uniqueItems: true }),
    ],
    [
      'objects that differ',
      field.array(defineSchema().boolean('a').boolean('b').strict(), { minItems: 4, uniqueItems: true }),
    ],
    [
      'a rule for passwords',
      field.string().refine((text) => [/[a-z]/, /[A-Z]/, /\d/, /\W/].every((kind) => kind.test(text))),
    ],
    ['a rule for birth dates', field.string({ format: 'date' }).refine((date) => date < '2000')],
    ['contains', field.array(field.integer(), { contains: field.integer({ minimum: 5000 }), maxItems: 2 })],
    ['a record', field.record(field.integer(), { propertyNames: { pattern: '^[a-d]$' }, minProperties: 4 })],
    ['members that overlap', combineSchema.oneOf([field.integer(), field.number({ minimum: 0 })])],
    [
      'an intersection',
      combineSchema.allOf([
        defineSchema().integer('n', { minimum: 5 }),
        defineSchema().integer('n', { maximum: 9 }),
      ]),
    ],
    [
      'dates between two',
      field.date({ min: new Date('1990-01-01'), max: new Date('1990-01-02'), local: 'utc' }),
    ],
    ['a bigint as text', field.bigint({ wire: 'string', minimum: 10n ** 30n })],
    [
      'rules on many fields',
      defineObjectSchema(
        Object.fromEntries(
          [...'abcdefghijklmnop'].map((key) => [key, field.integer().refine((n) => n % 3 === 1)]),
        ),
      ),
    ],
    [
      'a rule across fields',
      defineSchema()
        .integer('from')
        .integer('to')
        .refine(({ from, to }) => from < to),
    ],
    [
      'a rule that looks around',
      defineSchema()
        .integer('from')
        .field(
          'to',
          field.integer().refine((to, { parent }) => to > (parent as { from: number }).from),
        ),
    ],
    [
      'equal fields',
      defineSchema().string('password', { minLength: 12 }).string('again').equalFields('password', 'again'),
    ],
    [
      'a condition',
      defineSchema()
        .enum('kind', ['home', 'work'])
        .string('company', { optional: true })
        .when(defineSchema().const('kind', 'work'), defineSchema().string('company', { minLength: 9 })),
    ],
  ])('%s', (_, schema) => {
    expect(distinct(valuesOf(schema))).toBeGreaterThan(1);
  });

  test('bigints, files and instances', () => {
    expect(valuesOf(field.bigint({ minimum: -3n, maximum: -3n }))[0]).toBe(-3n);
    expect(valuesOf(field.file({ types: ['image/*'], maxSize: 10 }))[0]).toMatchObject({
      type: 'image/png',
      lastModified: 0,
    });
    expect(String(valuesOf(field.instanceOf(URL))[0])).toBe('https://example.com/');
  });

  test('values also parse, where trimming or a change of case could spoil them', () => {
    const Code = field.string({ pattern: /^[a-zA-Z]$/, case: 'upper' }).refine((text) => text !== 'A');
    const Name = field.string({ pattern: /^[ a]{2}$/, trim: true });
    expect(valuesOf(Code).filter((value) => !safeParse(value, Code).success)).toEqual([]);
    expect(sample(Name)).toEqual(['aa']);
  });

  test('recursion ends, also where every member but one recurs', () => {
    const operand = field.lazy(() => Sum);
    const Sum: Schema = combineSchema.anyOf([
      defineObjectSchema({ a: operand, b: operand, c: operand, d: operand }),
      field.tuple([operand, operand, operand]),
      field.const(1),
    ]);
    expect(distinct(valuesOf(Sum))).toBeGreaterThan(5);
  });

  test.each<[string, (below: Schema<unknown>, level: number) => Schema<unknown>]>([
    ['twice', (below) => combineSchema.anyOf([below, below.nullable()])],
    [
      'in unions',
      (below, n) =>
        combineSchema.anyOf([n, -n].map((each) => combineSchema.anyOf([below, field.const(each)]))),
    ],
    [
      'under limits',
      (below, n) =>
        combineSchema.anyOf(
          [50, 150].map((limit) => combineSchema.allOf([below, field.string({ maxLength: limit + n })])),
        ),
    ],
  ])('unions that share a member %s, 40 levels deep', (_, wrap) => {
    let schema: Schema<unknown> = field.string({ minLength: 2 });
    for (let level = 1; level <= 40; level++) schema = wrap(schema, level);
    const values = (['typical', 'full', 'edge'] as const).flatMap((kind) =>
      sample(schema, { kind, count: 3 }),
    );
    expect(values.map((value) => validate(value, schema))).toEqual(Array(9).fill(true));
  });

  test('a rule that chance does not satisfy is met by the examples', () => {
    const Token = field.string({ examples: ['tok_1'] }).refine((text) => text.startsWith('tok_'));
    expect(distinct(valuesOf(defineObjectSchema({ token: Token })))).toBe(1);
  });
});
