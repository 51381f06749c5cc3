import {
  combineSchema,
  defineFormat,
  defineObjectSchema,
  defineSchema,
  field,
  fromJSONSchema,
  SchemaError,
  type AnySchema,
  type Schema,
} from '@shapewright/core';

const LATEST = { target: 'draft-2020-12' } as const;
const OUTPUT = { io: 'output' } as const;

describe('the document is what a person would write', () => {
  test('for the first example', () => {
    const User = defineSchema()
      .string('name', { maxLength: 32, minLength: 1 })
      .integer('age', { minimum: 0 });
    expect(JSON.stringify(User.toJSONSchema())).toBe(
      '{"type":"object","properties":{"name":{"type":"string","maxLength":32,"minLength":1},"age":{"type":"integer","minimum":0}},"required":["name","age"]}',
    );
  });

  const text = { type: 'string' };
  test.each<[string, AnySchema, object]>([
    ['no keys', defineSchema(), { type: 'object', properties: {} }],
    [
      'no required key',
      defineSchema({ title: 'T' }).string('a', { optional: true }).strict(),
      { type: 'object', properties: { a: text }, additionalProperties: false, title: 'T' },
    ],
    [
      'passthrough',
      field.object(defineSchema(), { additionalProperties: true, maxProperties: 2 }),
      { type: 'object', properties: {}, additionalProperties: true, maxProperties: 2 },
    ],
    [
      'annotations',
      field
        .boolean({ description: 'd', examples: [true], 'x-a': { b: 1 }, messages: { type: 'm' } })
        .meta({ deprecated: true }),
      { type: 'boolean', description: 'd', examples: [true], 'x-a': { b: 1 }, deprecated: true },
    ],
    [
      'length',
      field.string({ length: 2, contentMediaType: 'text/csv' }),
      { ...text, minLength: 2, maxLength: 2, contentMediaType: 'text/csv' },
    ],
    [
      'two patterns',
      field.string({ startsWith: 'a.', endsWith: '$' }),
      { ...text, pattern: '^a\\.', allOf: [{ ...text, pattern: '\\$$' }] },
    ],
    ['a standard format', field.string({ format: 'email' }), { ...text, format: 'email' }],
    [
      'another format',
      field.string({ format: 'digits' }),
      { ...text, format: 'digits', pattern: '^[0-9]+$' },
    ],
    [
      'a format of your own',
      field.string({ format: defineFormat('slug', /^[a-z]+$/) }),
      { ...text, format: 'slug', pattern: '^[a-z]+$' },
    ],
    [
      'a date',
      field.date({ min: '2030-01-01', default: new Date('2030-01-01') }),
      { ...text, format: 'date-time', default: '2030-01-01T00:00:00.000Z' },
    ],
    ['a default factory', field.string({ default: () => 'a' }), text],
    ['a constant', field.const('a'), { ...text, const: 'a' }],
    ['a mixed enum', field.enum([1, 'a', 1]), { enum: [1, 'a'] }],
    ['a nullable string', field.string().nullable().nullable(), { type: ['string', 'null'] }],
    [
      'a nullable enum',
      field.enum('integer', [1], { nullable: true }),
      { type: ['integer', 'null'], enum: [1, null] },
    ],
    ['a nullable constant', field.const('a').nullable(), { type: ['string', 'null'], enum: ['a', null] }],
    ['anything', field.unknown().nullable(), {}],
    [
      'an array',
      field.array('string', {}, { uniqueItems: true, minItems: 1 }),
      { type: 'array', items: text, minItems: 1, uniqueItems: true },
    ],
    [
      'a tuple',
      field.tuple([field.string(), field.string().optional()]),
      { type: 'array', items: [text, text], additionalItems: false, minItems: 1, maxItems: 2 },
    ],
    [
      'a record',
      field.record(field.string(), { propertyNames: { pattern: /^a/ } }),
      { type: 'object', propertyNames: { ...text, pattern: '^a' }, additionalProperties: text },
    ],
    [
      'rules and changes',
      field
        .string()
        .preprocess(String)
        .refine(() => true)
        .brand<'A'>()
        .fallback('' as never)
        .transform(Number),
      text,
    ],
  ])('for %s', (_, schema, document) => {
    expect(schema.toJSONSchema()).toStrictEqual(document);
  });

  test('in 2020-12', () => {
    expect(field.tuple([field.string()], { additionalItems: field.null() }).toJSONSchema(LATEST)).toEqual({
      type: 'array',
      prefixItems: [text],
      items: { type: 'null' },
      minItems: 1,
    });
    const Pair = defineObjectSchema(
      {},
      { a: field.string(), b: field.string() },
      { dependencies: { a: ['b'] } },
    );
    expect(Pair.toJSONSchema(LATEST)).toEqual({
      type: 'object',
      properties: { a: text, b: text },
      dependentRequired: { a: ['b'] },
    });
  });

  test('uuid carries its pattern only in Draft 7, which does not know it', () => {
    const Id = field.string({ format: 'uuid' });
    expect(Object.keys(Id.toJSONSchema())).toEqual(['type', 'format', 'pattern']);
    expect(Id.toJSONSchema(LATEST)).toEqual({ ...text, format: 'uuid' });
  });

  test('and a fresh copy each time', () => {
    const Tags = field.array(field.enum(['a']), { default: ['a'], examples: [['a']] });
    const before = JSON.stringify(Tags.toJSONSchema());
    const scribble = (part: unknown) =>
      typeof part === 'object' &&
      part !== null &&
      Object.assign(part, { 0: Object.values(part).forEach(scribble) });
    scribble(Tags.toJSONSchema());
    expect(JSON.stringify(Tags.toJSONSchema())).toBe(before);
  });
});

describe('names and recursion', () => {
  const Id = field.integer({ description: 'any id' }).named('Id');
  const id = { type: 'integer', description: 'any id' };

  test('nothing stands beside a Draft-7 reference', () => {
    const Uses = defineObjectSchema({
      a: Id,
      b: Id.nullable(),
      c: Id.meta({ description: 'this id' }),
      d: Id.default(1),
    });
    const ref = { $ref: '#/definitions/Id' };
    expect(Uses.toJSONSchema()).toEqual({
      type: 'object',
      properties: {
        a: ref,
        b: { anyOf: [ref, { type: 'null' }] },
        c: { allOf: [ref], description: 'this id' },
        d: { allOf: [ref], default: 1 },
      },
      required: ['a', 'b', 'c'],
      definitions: { Id: id },
    });
    expect(Id.meta({ title: 't' }).toJSONSchema(LATEST)).toEqual({
      $ref: '#/$defs/Id',
      title: 't',
      $defs: { Id: id },
    });
  });

  test('a name stands for one shape', () => {
    expect(
      defineObjectSchema({ a: Id, b: field.integer({ description: 'any id' }).named('Id') }).toJSONSchema()
        .definitions,
    ).toEqual({ Id: id });
    expect(() => defineObjectSchema({ a: Id, b: field.string().named('Id') }).toJSONSchema()).toThrow(
      'Two different schemas are named "Id"',
    );
  });

  test('a derived schema loses its name and its examples, and a refined one keeps them', () => {
    const User = defineSchema()
      .string('a')
      .meta({ title: 'T', examples: [{ a: '' }] })
      .named('User');
    const derived = [
      User.pick('a'),
      User.omit('a'),
      User.partial(),
      User.required(),
      User.strict(),
      User.string('b'),
      User.extend(defineSchema()),
    ];
    const items = derived.map((schema) => field.array(schema).toJSONSchema().items as object);
    expect(items.map((item) => ['$ref', 'examples', 'title'].filter((keyword) => keyword in item))).toEqual(
      derived.map(() => ['title']),
    );
    expect(field.array(User.refine(() => true)).toJSONSchema().items).toEqual({ $ref: '#/definitions/User' });
  });

  test("extend does not take the other schema's annotations", () => {
    expect(
      defineSchema({ title: 'Mine' })
        .extend(defineSchema({ title: 'Other' }))
        .toJSONSchema().title,
    ).toBe('Mine');
  });

  test('examples given to defineSchema describe the finished object', () => {
    expect(
      defineSchema({ examples: [{ a: '' }] })
        .string('a')
        .toJSONSchema().examples,
    ).toEqual([{ a: '' }]);
  });

  test('a recursive schema is written once, under a name that is free', () => {
    const Tree: Schema = field.array(field.lazy(() => Tree));
    expect(Tree.toJSONSchema()).toEqual({ type: 'array', items: { $ref: '#' } });
    const ref = { $ref: '#/definitions/Schema2' };
    expect(
      defineObjectSchema({}, { a: Tree, b: Tree, c: field.null().named('Schema') }).toJSONSchema(),
    ).toEqual({
      type: 'object',
      properties: { a: ref, b: ref, c: { $ref: '#/definitions/Schema' } },
      definitions: { Schema: { type: 'null' }, Schema2: { type: 'array', items: ref } },
    });
  });

  test('schemas that hold each other', () => {
    const A: Schema = field.array(field.lazy(() => B)).named('A');
    const B: Schema = field.record(A).named('B');
    expect(A.toJSONSchema()).toEqual({
      type: 'array',
      items: { $ref: '#/definitions/B' },
      definitions: { B: { type: 'object', additionalProperties: { $ref: '#' } } },
    });
  });
});

describe("io: 'output'", () => {
  test('requires a field with a default', () => {
    const Settings = defineSchema().string('lang', { default: 'en' });
    expect([Settings.toJSONSchema().required, Settings.toJSONSchema(OUTPUT).required]).toEqual([
      undefined,
      ['lang'],
    ]);
  });

  test("writes a transform's output schema, without what a transform could break", () => {
    const Lengths = field.array(
      field.string({ default: 'a' }).transform((text) => text.length, field.integer()),
      { uniqueItems: true },
    );
    expect(Lengths.toJSONSchema(OUTPUT)).toEqual({ type: 'array', items: { type: 'integer' } });
    const Vanishing = defineObjectSchema({
      a: field.string().transform(() => undefined, field.string().optional()),
    });
    expect(Vanishing.toJSONSchema(OUTPUT).required).toBeUndefined();
  });

  test('keeps oneOf only for a union whose tags survive', () => {
    const member = (tag: string) => defineSchema().const('kind', tag);
    const keyword = (members: AnySchema[]) => Object.keys(combineSchema.oneOf(members).toJSONSchema(OUTPUT));
    const retagged = defineObjectSchema({
      kind: field.const('b').transform(() => 'a' as const, field.const('a')),
    });
    expect(keyword([member('a'), member('b')])).toEqual(['oneOf']);
    expect(keyword([member('a'), retagged])).toEqual(['anyOf']);
    expect(keyword([defineSchema().string('a'), defineSchema().string('b')])).toEqual(['anyOf']);
  });
});

describe('what has no JSON form', () => {
  test.each<[AnySchema, object]>([
    [field.bigint(), {}],
    [field.instanceOf(Map), {}],
    [field.custom(Boolean), {}],
    [field.string().transform(Number), OUTPUT],
  ])('makes export throw with its path, unless any will do (%#)', (part, options) => {
    const Rows = defineSchema().array('rows', defineObjectSchema({ id: part }));
    expect(() => Rows.toJSONSchema(options)).toThrow(/^Field rows\[\*\]\.id: JSON Schema cannot describe/);
    expect(part.toJSONSchema({ ...options, unrepresentable: 'any' })).toEqual({});
  });

  test('jsonSchema says what to write', () => {
    expect(
      field.bigint({ jsonSchema: { type: 'integer' }, nullable: true, default: 1n }).toJSONSchema(),
    ).toEqual({ type: ['integer', 'null'] });
  });

  test('a oneOf with a member that is written as {} becomes anyOf, or it would refuse the others', () => {
    expect(
      combineSchema.oneOf([field.string(), field.bigint()]).toJSONSchema({ unrepresentable: 'any' }),
    ).toEqual({ anyOf: [{ type: 'string' }, {}] });
  });
});

describe('an outside document', () => {
  test('comes back as it went in', () => {
    const document = {
      type: 'object',
      properties: { $ref: { $ref: '#/definitions/a' }, next: { $ref: '#' } },
      unheardOf: true,
      definitions: { a: { const: { $ref: '#/x' } } },
    };
    expect(
      fromJSONSchema({ $schema: 'http://json-schema.org/draft-07/schema#', ...document }).toJSONSchema(),
    ).toEqual(document);
    expect([true, false].map((each) => fromJSONSchema(each).toJSONSchema())).toEqual([{}, { not: {} }]);
  });

  test('nests, with the documents that it refers to', () => {
    const schemas = { 'https://example.com/id.json': { type: 'integer' } };
    const Outside = fromJSONSchema(
      { $ref: 'https://example.com/id.json', minimum: 1, title: 't' },
      { schemas },
    );
    expect(field.tuple([Outside, field.null().named('id')]).toJSONSchema()).toMatchObject({
      items: [{ allOf: [{ $ref: '#/definitions/id2' }], title: 't' }, { $ref: '#/definitions/id' }],
      definitions: { id: { type: 'null' }, id2: { type: 'integer' } },
    });
  });

  test('means the same in 2020-12', () => {
    const Outside = fromJSONSchema(
      {
        items: [true],
        additionalItems: false,
        dependencies: { a: ['b'], c: { maxProperties: 1 } },
        unevaluatedProperties: false,
      },
      { dialect: 'draft-07' },
    );
    expect(Outside.toJSONSchema(LATEST)).toEqual({
      prefixItems: [true],
      items: false,
      dependentRequired: { a: ['b'] },
      dependentSchemas: { c: { maxProperties: 1 } },
    });
  });
});

test('an unknown target is refused', () => {
  expect(() => field.null().toJSONSchema({ target: 'draft-04' as never })).toThrow(SchemaError);
});

test('as output, a oneOf of scalars stays one where a number could fit two members', () => {
  const keywordOf = (...members: [AnySchema, AnySchema]) =>
    Object.keys(combineSchema.oneOf(members).toJSONSchema({ io: 'output' }));
  expect(keywordOf(field.integer(), field.number())).toEqual(['oneOf']);
  expect(keywordOf(field.integer(), field.number().transform(Math.round, field.number()))).toEqual(['anyOf']);
});
