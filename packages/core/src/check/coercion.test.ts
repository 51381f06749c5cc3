import {
  combineSchema,
  defineObjectSchema,
  defineSchema,
  field,
  parse,
  repair,
  safeParse,
  type AnySchema,
  type Schema,
} from '@shapewright/core';
import { brief, parseIssuesIn } from '../../test/brief.js';

const coerce = { coerce: true };

describe('coerce', () => {
  test.each<[string, AnySchema, [unknown, unknown][], unknown[]]>([
    [
      'integer',
      field.integer(),
      [
        ['4', 4],
        ['-07', -7],
        ['+1', 1],
        ['2.0', 2],
        ['1e3', 1000],
        ['9007199254740991', 9007199254740991],
      ],
      [
        '1e400',
        '0x10',
        '9007199254740993',
        '1.5',
        '1.0000000000000000001',
        '1e-400',
        '1e21',
        '1 1',
        '1,000',
        '١',
        null,
        true,
        ['1'],
      ],
    ],
    [
      'number',
      field.number(),
      [
        ['.5', 0.5],
        ['1E-2', 0.01],
        ['0e0', 0],
        ['0.1000000000000000055511', 0.1],
      ],
      ['Infinity', 'NaN', '1e400', '1e-400', '9007199254740993', '0b1', '1_0', '.', '1'.repeat(5000)],
    ],
    [
      'boolean',
      field.boolean(),
      [
        ['false', false],
        ['TRUE', true],
        ['1', true],
        ['0', false],
        ['On', true],
        ['off', false],
        ['yes', true],
        ['NO', false],
      ],
      ['2', 'y', 0, null],
    ],
    ['null', field.null(), [['null', null]], ['0', 0]],
    [
      'nullable',
      field.integer().nullable(),
      [
        ['null', null],
        [null, null],
        ['1', 1],
      ],
      ['nil'],
    ],
    [
      'nullable string',
      field.string().nullable(),
      [
        ['null', 'null'],
        ['', ''],
      ],
      [1],
    ],
    [
      'date',
      field.date(),
      [
        ['2030-05-06', new Date('2030-05-06T00:00:00Z')],
        ['2030-05-06T07:08:09Z', new Date('2030-05-06T07:08:09Z')],
      ],
      ['2030-02-30', '2030-13-01', '05/06/2030', '1700000000', 0],
    ],
    ['bigint', field.bigint(), [['9007199254740993', 9007199254740993n]], ['1.5', '0x1', 1]],
    [
      'enum',
      field.enum([10, true, '1']),
      [
        ['10', 10],
        ['yes', true],
        ['1', '1'],
      ],
      ['11'],
    ],
    [
      'array',
      field.array('integer'),
      [
        ['1', [1]],
        [
          ['1', 2],
          [1, 2],
        ],
      ],
      ['1,2', 1, [''], {}],
    ],
    [
      'tuple',
      field.tuple([field.integer(), field.boolean()]),
      [
        [
          ['1', '1'],
          [1, true],
        ],
      ],
      ['1'],
    ],
    ['record', field.record(field.integer()), [[{ a: '1', b: '' }, { a: 1 }]], ['{}']],
    [
      'number or boolean',
      combineSchema.anyOf([field.number(), field.boolean()]),
      [
        [false, false],
        ['0', 0],
        ['off', false],
      ],
      [null],
    ],
    ['number or string', combineSchema.oneOf([field.number(), field.string()]), [['5', '5']], [true]],
  ])('%s', (_, schema, readings, refused) => {
    expect(readings.map(([text]) => parse(text, schema, coerce))).toEqual(readings.map(([, value]) => value));
    expect(refused.filter((value) => safeParse(value, schema, coerce).success)).toEqual([]);
  });

  test('is off unless asked for', () => {
    expect(parseIssuesIn('1', field.integer())).toEqual(['type']);
  });

  test('an empty string is absent, unless the field takes strings', () => {
    const Form = defineObjectSchema(
      { page: field.integer({ default: 1 }), text: field.string() },
      {
        day: field.date(),
        tags: field.array('string'),
        either: combineSchema.anyOf([field.integer(), field.boolean()]),
      },
    );
    expect(parse({ page: '', text: '', day: '', tags: '', either: '' }, Form, coerce)).toStrictEqual({
      page: 1,
      text: '',
    });
    expect(parseIssuesIn({ n: '' }, defineSchema().integer('n'), coerce)).toEqual(['required at n']);
  });

  test('in a union, only what is still wrong is reported', () => {
    const member = (kind: number) => defineSchema().const('kind', kind).integer('a').integer('b');
    const Tagged = combineSchema.oneOf([member(1), member(2)]);
    expect(parse({ kind: '2', a: '1', b: '1' }, Tagged, coerce)).toEqual({ kind: 2, a: 1, b: 1 });
    expect(parseIssuesIn({ kind: '2', a: '1', b: 'x' }, Tagged, coerce)).toEqual(['type at b']);
    expect(parseIssuesIn({ kind: 2, a: '1', b: 'x' }, Tagged, coerce)).toEqual(['type at b']);
    expect(
      parseIssuesIn('1', combineSchema.anyOf([field.null(), field.integer({ minimum: 5 })]), coerce),
    ).toEqual(['minimum']);
  });

  test('a union reads text rather than lose its key', () => {
    const Either = combineSchema.anyOf([
      defineSchema().integer('a', { optional: true }),
      defineSchema().integer('b', { optional: true }),
    ]);
    expect(parse({ b: '1' }, Either, coerce)).toEqual({ b: 1 });
  });

  test('a lone value is put in an array once', () => {
    const Nested: Schema = combineSchema.anyOf([field.integer(), field.array(field.lazy(() => Nested))]);
    expect(parseIssuesIn('x', Nested, coerce)).toEqual(['anyOf at 0']);
  });
});

describe('repair', () => {
  test('mends what it can without loss, and lists each change', () => {
    const Row = defineSchema()
      .string('zip')
      .enum('flag', ['true', 'false'])
      .integer('count')
      .object('size', defineSchema().number('width'))
      .array('tags', 'string')
      .array('ids', 'integer')
      .date('day')
      .field('page', field.integer().fallback(1));
    const input = Object.freeze({
      zip: 10115,
      flag: true,
      count: ['3'],
      size: '{"width": "1.5"}',
      tags: '["a:\\"b"]',
      ids: 7,
      day: '2030-05-06',
      page: 'x',
    });
    expect(repair(input, Row)).toEqual({
      success: true,
      data: {
        zip: '10115',
        flag: 'true',
        count: 3,
        size: { width: 1.5 },
        tags: ['a:"b'],
        ids: [7],
        day: new Date('2030-05-06'),
        page: 1,
      },
      repairs: [
        { path: ['zip'], from: 'number', to: 'string' },
        { path: ['flag'], from: 'boolean', to: 'string' },
        { path: ['count'], from: 'array', to: 'string' },
        { path: ['count'], from: 'string', to: 'number' },
        { path: ['size'], from: 'string', to: 'object' },
        { path: ['size', 'width'], from: 'string', to: 'number' },
        { path: ['tags'], from: 'string', to: 'array' },
        { path: ['ids'], from: 'number', to: 'array' },
        { path: ['day'], from: 'string', to: 'date' },
        { path: ['page'], from: 'string', to: 'number' },
      ],
    });
  });

  test('reports the rest as issues', () => {
    const result = repair({ a: 1, b: [1, 2] }, defineSchema().string('a').integer('b'));
    expect([brief(result.issues ?? []), result.repairs]).toEqual([
      ['type at b'],
      [{ path: ['a'], from: 'number', to: 'string' }],
    ]);
  });

  test.each<[unknown, AnySchema]>([
    [1.5, field.integer()],
    [null, field.string()],
    [NaN, field.string()],
    [{}, field.string()],
    [1, field.boolean()],
    [null, field.array(field.unknown())],
    ['0.1000000000000000055511', field.number()],
    ['[9007199254740993]', field.array('number')],
    ['{"a": 1, "b": {"a": 1}, "\\u0061": 2}', field.record(field.unknown())],
    ['["a", "b"', field.array('string')],
    ['[1]', defineSchema()],
  ])('does not guess at %j', (value, schema) => {
    expect(repair(value, schema).success).toBe(false);
  });

  test('changes nothing that fits, and lists only the member that was chosen', () => {
    const Either = combineSchema.anyOf([
      defineSchema().string('a').null('b'),
      defineSchema().integer('a').integer('b'),
    ]);
    expect(repair({ a: 1, b: '2' }, Either).repairs).toEqual([{ path: ['b'], from: 'string', to: 'number' }]);
    expect(repair([1], field.const([1])).repairs).toEqual([]);
    expect(repair([1], combineSchema.anyOf([field.string(), field.array('integer')])).repairs).toEqual([]);
  });

  test('lists a fallback for a broken rule or a failed output', () => {
    const Row = defineObjectSchema({
      a: field
        .integer()
        .refine(() => false)
        .transform(String)
        .fallback(''),
      b: field.string().transform(Number, field.integer()).fallback(0),
    });
    expect(repair({ a: 1, b: 'x' }, Row).repairs).toEqual([
      { path: ['a'], from: 'number', to: 'string' },
      { path: ['b'], from: 'string', to: 'number' },
    ]);
  });
});
