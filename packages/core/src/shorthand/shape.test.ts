import { EventEmitter } from 'node:events';
import {
  createShape,
  defineSchema,
  field,
  findIssues,
  parse,
  SchemaError,
  shape,
  validate,
} from '@shapewright/core';
import { issuesIn } from '../../test/brief.js';

test('a definition is the schema that the builder would make', () => {
  const Short = shape({
    title: String,
    year: 'integer|string',
    tags: 'string[]?',
    isbn: /^\d+$/,
    printed: Date,
    authors: [{ age: 'uint | null' }],
  });
  expect(Short.toJSONSchema()).toEqual({
    type: 'object',
    properties: {
      title: { type: 'string' },
      year: { anyOf: [{ type: 'integer' }, { type: 'string' }] },
      tags: { type: 'array', items: { type: 'string' } },
      isbn: { type: 'string', pattern: '^\\d+$' },
      printed: { type: 'string', format: 'date-time' },
      authors: {
        type: 'array',
        items: {
          type: 'object',
          properties: { age: { type: ['integer', 'null'], minimum: 0 } },
          required: ['age'],
        },
      },
    },
    required: ['title', 'year', 'isbn', 'printed', 'authors'],
  });
});

test('it chains and parses', () => {
  const Page = shape({ n: Number, more: field.boolean({ default: false }) })
    .string('text')
    .omit('text');
  expect(parse({ n: '2', x: 1 }, Page, { coerce: true })).toEqual({ n: 2, more: false });
});

function Legacy() {}
function isTwo(value: unknown) {
  return value === 2;
}

test.each<[unknown, unknown[], unknown[]]>([
  ['string|number[]', ['a', [1]], [1, ['a'], undefined]],
  ['string[][]?', [[['a']], undefined], [['a'], null]],
  ['string|undefined', ['a', undefined], [null]],
  ['null|undefined', [null, undefined], [0]],
  ['undefined', [undefined], [null]],
  ['nullish', [null, undefined], [0]],
  ['any', [1, null], []],
  ['object', [{ a: 1 }], [[], null, new Map()]],
  ['number', [1], [Infinity]],
  ['safeInteger', [2 ** 53 - 1], [2 ** 53]],
  ['nonEmptyString|nonEmptyArray', ['a', [1]], ['', []]],
  ['weakSet', [new WeakSet()], [new Set()]],
  [Boolean, [false], [Object(false)]],
  [BigInt, [1n], [1]],
  [Symbol, [Symbol.iterator], ['a']],
  [Array, [[1]], [{}]],
  [Object, [{}], [[]]],
  [Map, [new Map()], [{}]],
  [Buffer, [Buffer.alloc(0)], [new Uint8Array()]],
  [EventEmitter, [new EventEmitter()], [{}]],
  [Legacy, [Reflect.construct(Legacy, [])], [{}]],
  [isTwo, [2], [1]],
  [(value: unknown) => value !== 0, [1], [0]],
  [['string|integer'], [['a', 1]], [[1.5]]],
])('%p', (definition, good, bad) => {
  const schema = shape(definition as string);
  expect([...good, ...bad].map((value) => validate(value, schema))).toEqual([
    ...good.map(() => true),
    ...bad.map(() => false),
  ]);
});

test('a name from is words its own issue', () => {
  expect(findIssues({ a: 1 }, shape({ a: 'regExp' }))).toEqual([
    { code: 'type', path: ['a'], message: 'must be regExp', params: { expected: ['regExp'] } },
  ]);
});

test('a definition of names loads from JSON, whatever its keys', () => {
  const Loaded = shape(JSON.parse('{"__proto__": "string", "rows": [{"n": "integer?"}]}'));
  expect(issuesIn({ rows: [{ n: '' }] }, Loaded)).toEqual(['required at __proto__', 'type at rows.0.n']);
});

describe('createShape', () => {
  class Dog {
    bark = true;
  }
  const kennel = createShape({
    dog: Dog,
    pen: { dogs: 'dog[]?', yard: 'yard?' },
    yard: { pens: 'pen[]' },
    label: defineSchema().string('text'),
  });

  test('knows its names, which may refer to each other', () => {
    expect(issuesIn({ yard: { pens: [{ dogs: [new Dog(), {}] }] } }, kennel('pen'))).toEqual([
      'type at yard.pens.0.dogs.1',
    ]);
    expect(kennel('label').integer('size').toJSONSchema().required).toEqual(['text', 'size']);
    expect(() => shape('dog' as string)).toThrow(SchemaError);
  });

  test('exports a type that contains itself under its name', () => {
    expect(createShape({ tree: 'tree[]' })({ a: 'tree' }).toJSONSchema().definitions).toEqual({
      tree: { type: 'array', items: { $ref: '#/definitions/tree' } },
    });
  });
});

const loop: Record<string, unknown> = {};
loop.self = loop;

test.each<[() => unknown, string]>([
  [
    () => shape({ a: [{ b: 'strng' as string }] }),
    'Field a[0].b: unknown type name "strng" (did you mean "string"?).',
  ],
  [() => shape('constructor' as string), 'shape(): unknown type name "constructor".'],
  [() => shape('(string|null)[]' as string), "an array of a union is written ['a|b']"],
  [() => shape({ a: [] as string[] }), 'Field a: an array has one item'],
  [() => shape({ a: 1 as never }), 'Field a: a definition is a type name'],
  [() => shape({ a: /a/i }), 'Field a: JSON Schema cannot carry'],
  [() => shape(loop as never), 'the definition contains itself'],
  [() => createShape({ a: { b: 'c' as string } }), 'Field a.b: unknown type name "c"'],
  [() => createShape({ 'a|b': 'string' }), 'the name "a|b" may have only letters'],
  [() => createShape(null as never), 'must be an object of definitions'],
  [() => validate(1, createShape({ a: 'b', b: 'a' } as Record<string, string>)('a')), 'leads back to itself'],
])('a wrong definition is a SchemaError (%#)', (define, message) => {
  expect(define).toThrow(SchemaError);
  expect(define).toThrow(message);
});
