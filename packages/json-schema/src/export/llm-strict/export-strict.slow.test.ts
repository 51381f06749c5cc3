import {
  combineSchema,
  defineFormat,
  defineObjectSchema,
  defineSchema as d,
  field as f,
  fromJSONSchema,
  safeParse,
  SchemaError,
  validate,
  type AnySchema,
  type JSONSchema,
  type Schema,
} from '@shapewright/core';
import fc from 'fast-check';
import { schemaCases } from '../../../../core/test/generated-schemas.js';
import { otherValidator } from '../../../../core/test/other-validator.js';
import { bundleSchemas, exportSchema } from '../../index.js';

const { allOf, anyOf, oneOf } = combineSchema;
const strict = (schema: AnySchema) => exportSchema(schema, { target: 'llm-strict' });
const underKey = (a: AnySchema) => defineObjectSchema({ a }) as Schema;
const written = (schema: AnySchema) => strict(underKey(schema)).properties?.a;
const closed = (properties: object) => ({
  type: 'object',
  properties,
  required: Object.keys(properties),
  additionalProperties: false,
});
const [TEXT, INTEGER] = [{ type: 'string' }, { type: 'integer' }];

enum Size {
  Small,
  Large,
}

const KEYWORDS =
  `type enum anyOf $ref $defs title description properties required additionalProperties items minItems maxItems
  pattern format minLength maxLength minimum maximum exclusiveMinimum exclusiveMaximum multipleOf`.split(
    /\s+/,
  );

/** What OpenAI's guide to structured outputs demands of each schema in a document. */
function breaches(schema: JSONSchema): string[] {
  const { properties = {}, anyOf: members = [], $defs = {}, items, type, $ref, format } = schema;
  const types = [type].flat();
  const demands = {
    keywords: Object.keys(schema).every((keyword) => KEYWORDS.includes(keyword)),
    typed: [type, $ref, schema.anyOf].filter(Boolean).length === 1,
    bareReference: !$ref || Object.keys(schema).length === 1,
    closed: !types.includes('object') || schema.additionalProperties === false,
    required: !types.includes('object') || schema.required?.join() === Object.keys(properties).join(),
    items: !types.includes('array') || typeof items === 'object',
    format: /^(date-time|time|date|duration|email|hostname|ipv4|ipv6|uuid|undefined)$/.test(String(format)),
  };
  const inner = [
    ...Object.values(properties),
    ...members,
    ...Object.values($defs),
    ...(items ? [items as JSONSchema] : []),
  ];
  return [
    ...Object.entries(demands).flatMap(([name, isMet]) => (isMet ? [] : name)),
    ...inner.flatMap(breaches),
  ];
}

it('closes each object and requires each key', () => {
  const Search = d({ title: 'Search' })
    .string('query', { description: 'What to find', maxLength: 80, examples: ['tea'] })
    .integer('limit', { default: 10, maximum: 50 })
    .string('cursor', { optional: true, nullable: true })
    .date('since', { default: () => new Date(), min: new Date(0) })
    .object('near', d().number('lat').passthrough());
  expect(strict(Search)).toEqual({
    title: 'Search',
    ...closed({
      query: { ...TEXT, maxLength: 80, description: 'What to find\nExamples: "tea".' },
      limit: { ...INTEGER, maximum: 50, description: 'Default: 10.' },
      cursor: { type: ['string', 'null'] },
      since: { ...TEXT, format: 'date-time', description: 'Not before 1970-01-01T00:00:00.000Z.' },
      near: closed({ lat: { type: 'number' } }),
    }),
  });
  expect(strict(d())).toEqual(closed({}));
});

it('writes shared and recursive parts, with nothing beside a reference', () => {
  const Id = f.integer().named('Id');
  const Tree: Schema = d()
    .field('id', Id.meta({ description: 'Its own' }))
    .array(
      'children',
      f.lazy(() => Tree),
    );
  expect(strict(Tree)).toEqual({
    ...closed({
      id: { anyOf: [{ $ref: '#/$defs/Id' }], description: 'Its own' },
      children: { type: 'array', items: { $ref: '#' } },
    }),
    $defs: { Id: INTEGER },
  });
  const List: Schema = d()
    .field(
      'next',
      f.lazy(() => List),
    )
    .nullable();
  expect(otherValidator(strict(List), '2020-12')({ next: { next: null } })).toBe(true);
  expect(strict(d().integer('n').named('Count'))).toEqual(closed({ n: INTEGER }));
});

it.each<[string, AnySchema, object]>([
  ['a constant', f.const(1), { ...INTEGER, enum: [1] }],
  [
    'a mixed enum',
    f.enum(['a', 1, 1.5, null]),
    { type: ['string', 'number', 'null'], enum: ['a', 1, 1.5, null] },
  ],
  [
    'a tuple of like items',
    f.tuple([f.integer(), f.integer()]),
    { type: 'array', items: INTEGER, minItems: 2, maxItems: 2 },
  ],
  ['an enum of TypeScript', f.enum(Size), { ...INTEGER, enum: [0, 1] }],
  [
    'a limit that was added',
    f.string({ maxLength: 9 }).constrain({ maxLength: 3 }),
    { ...TEXT, maxLength: 3 },
  ],
  ['a coerced field, which the model sends as it is', f.integer({ coerce: true }), INTEGER],
  ['an int32', f.integer({ format: 'int32' }), { ...INTEGER, minimum: -(2 ** 31), maximum: 2 ** 31 - 1 }],
  [
    'a bigint as text',
    f.bigint({ wire: 'string', minimum: 5n }),
    { ...TEXT, pattern: '^-?[0-9]{1,1000}$', description: 'At least 5.' },
  ],
  [
    'a trimmed string, whose spaces must not count',
    f.string({ trim: true, minLength: 2 }),
    { ...TEXT, minLength: 2, pattern: '^(?:\\S(?:[\\s\\S]*\\S)?)?$' },
  ],
  [
    'an intersection',
    allOf([d().string('s', { maxLength: 3 }), d().string('s', { minLength: 1 }).integer('n')]),
    closed({ s: { ...TEXT, minLength: 1, maxLength: 3 }, n: INTEGER }),
  ],
  [
    'a record with every key',
    f.record(f.integer(), { propertyNames: f.enum(['x', 'y']), exhaustive: true }),
    closed({ x: INTEGER, y: INTEGER }),
  ],
  [
    'an object without the keys that must be absent or are read-only',
    d().string('s').field('gone', f.never().optional()).integer('id', { optional: true, readOnly: true }),
    closed({ s: TEXT }),
  ],
  ['a uuid', f.string({ format: 'uuid' }), { ...TEXT, format: 'uuid' }],
  ['a wider format', f.string({ format: 'idn-email' }), { ...TEXT, format: 'email' }],
  [
    'a format that is a pattern',
    f.string({ format: 'digits' }),
    { ...TEXT, pattern: '^[0-9]+$', description: 'Format: digits.' },
  ],
  [
    'a format that is a function',
    f.string({ format: defineFormat('iban', () => true) }),
    { ...TEXT, description: 'Format: iban.' },
  ],
  [
    'a pattern that only looks like a lookahead',
    f.string({ pattern: '\\(?=[(?!]\\\\1' }),
    { ...TEXT, pattern: '\\(?=[(?!]\\\\1' },
  ],
  [
    'dependencies, which all keys meet',
    defineObjectSchema({ a: f.integer(), b: f.integer() }, {}, { dependencies: { a: ['b'] } }),
    closed({ a: INTEGER, b: INTEGER }),
  ],
  [
    'a tagged oneOf',
    oneOf([d().const('k', 1), d().const('k', 2)]),
    { anyOf: [1, 2].map((k) => closed({ k: { ...INTEGER, enum: [k] } })) },
  ],
  [
    'a oneOf with keys of their own',
    oneOf([d().integer('x'), d().integer('y')]),
    { anyOf: [closed({ x: INTEGER }), closed({ y: INTEGER })] },
  ],
  [
    'a oneOf of ranges',
    oneOf([f.integer({ maximum: 0 }), f.number({ exclusiveMinimum: 0 })]),
    {
      anyOf: [
        { ...INTEGER, maximum: 0 },
        { type: 'number', exclusiveMinimum: 0 },
      ],
    },
  ],
  [
    'an allOf, merged',
    fromJSONSchema({
      allOf: [
        { $ref: '#/$defs/Base' },
        { properties: { n: { maximum: 5, type: 'integer' }, s: TEXT }, required: ['s'] },
      ],
      $defs: { Base: { properties: { n: { type: 'number', maximum: 9 }, gone: false }, required: ['n'] } },
    }),
    closed({ n: { ...INTEGER, maximum: 5 }, s: TEXT }),
  ],
  [
    'what stands beside a union',
    fromJSONSchema({ minimum: 1, anyOf: [INTEGER, { type: 'null' }] }),
    { anyOf: [{ ...INTEGER, minimum: 1 }, { type: 'null' }] },
  ],
])('writes %s', (_name, schema, expected) => {
  expect(written(schema)).toEqual(expected);
});

it.each(['uri', 'url', 'iri'] as const)(
  'writes the format %s as a pattern that takes nothing else',
  (format) => {
    const schema = f.string({ format });
    const pattern = new RegExp(written(schema)?.pattern as string, 'u');
    const texts = fc.sample(fc.stringMatching(pattern), { seed: 1, numRuns: 200 });
    expect(texts.filter((text) => !validate(text, schema))).toEqual([]);
    expect(
      ['https://example.com:8080/a%20b?c=d/e#f', 'http://localhost'].map((text) => pattern.test(text)),
    ).toEqual([true, true]);
    expect(pattern.test('mailto:a@example.com')).toBe(format !== 'url');
  },
);

it.each(['internet-email', 'web-url', 'cuid2', 'ulid'] as const)(
  'writes the format %s as a pattern',
  (format) => {
    const schema = f.string({ format });
    const { pattern = '', format: known } = written(schema) ?? {};
    const texts = fc
      .sample(fc.stringMatching(new RegExp(pattern, 'u'), { size: 'xsmall' }), { seed: 1, numRuns: 50 })
      .filter((text) => known !== 'email' || validate(text, f.string({ format: known })));
    expect(texts.length).toBeGreaterThan(20);
    expect(texts.filter((text) => !validate(text, schema))).toEqual([]);
    expect(breaches(strict(underKey(schema)))).toEqual([]);
  },
);

it('tells the bounds of a date in both of its forms', () => {
  const { anyOf: forms = [] } = written(f.date({ local: 'utc', min: new Date(0) })) ?? {};
  const told = expect.objectContaining({ description: expect.stringContaining('Not before 1970') });
  expect(forms).toEqual([told, told]);
});

const nest = (levels: number): AnySchema => (levels === 0 ? f.integer() : underKey(nest(levels - 1)));
const names = (count: number, length = 1) =>
  Array.from({ length: count }, (_, n) => `${n}`.padEnd(length, 'x'));

it.each<[AnySchema, string]>([
  [
    d().string('b', { optional: true }).array('c', d().integer('e').partial()),
    'Field a.c[*].e: strict structured output cannot describe an optional key, since the model sends every key. Make it nullable, give it a default, or require it; so too a.b.',
  ],
  [d().integer('b', { default: 1 }).partial(), 'an optional key'],
  [
    f.array(f.record(f.string())),
    'Field a[*]: strict structured output cannot describe an object whose keys are not known. Declare each key',
  ],
  [fromJSONSchema({ type: 'object' }), 'whose keys are not known'],
  [d().string('s').catchall(f.integer()), 'whose keys are not known'],
  [f.record(f.integer(), { propertyNames: f.enum(['x']) }), 'Require every key with exhaustive: true'],
  [
    d().object('b', d().field('c', f.never())),
    'Field a.b.c: strict structured output cannot describe a required key that no value fits',
  ],
  [
    allOf([d().string('s').strict(), d().integer('n')]),
    'Field a.n: strict structured output cannot describe a required key',
  ],
  [
    d()
      .boolean('b')
      .integer('n')
      .when(d().const('b', true), d().integer('n', { minimum: 1 })),
    'a condition',
  ],
  [f.file(), 'a file. Leave it out with omit()'],
  [f.unknown(), 'a value of any type'],
  [f.bigint({ jsonSchema: { type: 'integer' } }), 'a bigint'],
  [f.tuple([f.string(), f.integer()]), 'a tuple of different items'],
  [f.array('string', {}, { uniqueItems: true }), 'uniqueItems'],
  [f.array('string', {}, { contains: f.const('a') }), 'contains'],
  [f.const([1]), 'a constant that is an object or an array'],
  [f.string({ format: 'regex' }), 'the format regex'],
  [f.string({ startsWith: 'a', endsWith: 'b' }), 'two patterns'],
  [f.string({ pattern: '^(?!a)' }), 'a lookaround'],
  [f.string({ pattern: '(a)\\1' }), 'a back-reference'],
  [d({ maxProperties: 1 }).integer('a').integer('b'), 'since the model sends all 2'],
  [oneOf([f.integer(), f.number()]), 'a oneOf whose members may overlap'],
  [oneOf([d().integer('x'), d().integer('x').integer('y')]), 'a oneOf whose members may overlap'],
  [fromJSONSchema({ type: 'string', not: { const: 'a' } }), 'cannot describe not'],
  [fromJSONSchema({ type: 'string', if: { minLength: 1 }, then: { minLength: 3 } }), 'a condition'],
  [
    fromJSONSchema({ properties: { b: { allOf: [{ $ref: '#' }, { required: ['b'] }] } } }),
    'an allOf that is recursive',
  ],
  [nest(10), 'more than 10 levels'],
  [f.enum(names(1001)), '1001 enum values, only 1000'],
  [f.enum(names(251, 60)), '15060 characters in an enum'],
  [f.enum(names(2, 60_000)), '120001 characters'],
  [defineObjectSchema(Object.fromEntries(names(5000).map((name) => [name, f.null()]))), '5001 keys'],
])('refuses what it cannot write, with the path and the way out (%#)', (schema, message) => {
  expect(() => written(schema)).toThrow(SchemaError);
  expect(() => written(schema)).toThrow(message);
});

it('takes ten levels, one object at the root, and only input', () => {
  expect(breaches(strict(nest(10)))).toEqual([]);
  for (const root of [f.array('string'), anyOf([d().integer('a'), d().integer('b')])])
    expect(() => strict(root)).toThrow(
      'The schema: strict structured output cannot describe a root that is not one object',
    );
  expect(() => exportSchema(d(), { target: 'llm-strict', io: 'output' })).toThrow("takes no io: 'output'");
  expect(() => exportSchema(d(), { target: 'llm-strict', unrepresentable: 'any' })).toThrow(
    'no form for any value',
  );
  expect(() => bundleSchemas({ A: d() }, { target: 'llm-strict' as never })).toThrow('target must be');
});

it('keeps to the subset, and whatever fits it parses', () => {
  const counts = { documents: 0, values: 0 };
  for (const { schema: inner, values } of fc.sample(schemaCases, { seed: 14, numRuns: 500 })) {
    const schema = underKey(inner);
    let document: JSONSchema;
    try {
      document = strict(schema);
    } catch (error) {
      expect(String(error)).toMatch(/^SchemaError: Field .*: strict structured output cannot describe /s);
      continue;
    }
    const sent = values.map((a) => ({ a })).filter(otherValidator(document, '2020-12'));
    const unparsed = sent.filter((value) => !safeParse(value, schema).success);
    expect({ document, breaches: breaches(document), unparsed }).toEqual({
      document,
      breaches: [],
      unparsed: [],
    });
    counts.documents++;
    counts.values += sent.length;
  }
  expect(counts.documents).toBeGreaterThan(100);
  expect(counts.values).toBeGreaterThan(300);
});
