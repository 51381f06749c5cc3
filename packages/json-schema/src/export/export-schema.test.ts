import {
  combineSchema,
  defineObjectSchema,
  defineSchema,
  field,
  fromJSONSchema,
  SchemaError,
  type AnySchema,
  type Schema,
} from '@shapewright/core';
import { exportSchema } from '@shapewright/json-schema';

const TARGETS = ['draft-07', 'draft-2020-12', 'openapi-3.0', 'openapi-3.1'] as const;
const text = { type: 'string' };
const NULL_3_0 = { type: 'object', nullable: true, enum: [null] };
const ref = (name: string) => ({ $ref: `#/components/schemas/${name}` });

function inEachTarget(schema: AnySchema) {
  return TARGETS.map((target) => {
    const { $schema, ...rest } = exportSchema(schema, { target });
    return rest;
  });
}

test('the drafts have $schema, first, and OpenAPI has none', () => {
  expect(JSON.stringify(exportSchema(field.string()))).toBe(
    '{"$schema":"http://json-schema.org/draft-07/schema#","type":"string"}',
  );
  expect(TARGETS.slice(1).map((target) => exportSchema(field.string(), { target }))).toEqual([
    { $schema: 'https://json-schema.org/draft/2020-12/schema', ...text },
    text,
    text,
  ]);
});

test.each(TARGETS)('in %s a field with a default is required only as output', (target) => {
  const Settings = defineSchema().string('lang', { default: 'en' });
  expect(exportSchema(Settings, { target }).required).toBeUndefined();
  expect(exportSchema(Settings, { target, io: 'output' }).required).toEqual(['lang']);
});

describe('each target has its own spelling', () => {
  const pair = { type: 'array', minItems: 2, maxItems: 2 };
  const positions = [text, { type: 'integer' }];
  test.each<[string, AnySchema, object, object, object?]>([
    [
      'an exclusive bound',
      field.number({ exclusiveMinimum: 0, exclusiveMaximum: 9 }),
      { type: 'number', exclusiveMinimum: 0, exclusiveMaximum: 9 },
      { type: 'number', minimum: 0, exclusiveMinimum: true, maximum: 9, exclusiveMaximum: true },
    ],
    ['a constant', field.const('a'), { ...text, const: 'a' }, { ...text, enum: ['a'] }],
    [
      'a tuple',
      field.tuple([field.string(), field.integer()]),
      { ...pair, items: positions, additionalItems: false },
      { ...pair, items: { anyOf: positions } },
      { ...pair, prefixItems: positions, items: false },
    ],
    [
      'a key pattern',
      field.record(field.string(), { propertyNames: { pattern: '^a' } }),
      { type: 'object', propertyNames: { ...text, pattern: '^a' }, additionalProperties: text },
      { type: 'object', additionalProperties: text },
    ],
    ['null', field.null(), { type: 'null' }, NULL_3_0],
    [
      'a nullable string',
      field.string().nullable(),
      { type: ['string', 'null'] },
      { ...text, nullable: true },
    ],
    [
      'a nullable enum',
      field.enum('string', ['a']).nullable(),
      { type: ['string', 'null'], enum: ['a', null] },
      { ...text, nullable: true, enum: ['a', null] },
    ],
    [
      'annotations',
      field.string({ examples: ['a', 'b'], $comment: 'c', contentMediaType: 'text/csv', 'x-a': 1 }),
      { ...text, examples: ['a', 'b'], $comment: 'c', contentMediaType: 'text/csv', 'x-a': 1 },
      { ...text, example: 'a', 'x-a': 1 },
    ],
  ])('of %s', (_, schema, draft7, older, later = draft7) => {
    expect(inEachTarget(schema)).toEqual([draft7, later, older, later]);
  });
});

describe('named and recursive parts', () => {
  const Id = field.integer().named('Id');

  test('nothing stands beside a reference in Draft 7 or 3.0', () => {
    const Uses = defineObjectSchema({ a: Id.nullable(), b: Id.meta({ description: 'd' }) });
    const [draft7, , older, later] = inEachTarget(Uses);
    const local = { $ref: '#/definitions/Id' };
    expect([draft7?.properties, older?.properties, later?.properties]).toEqual([
      { a: { anyOf: [local, { type: 'null' }] }, b: { allOf: [local], description: 'd' } },
      { a: { anyOf: [ref('Id'), NULL_3_0] }, b: { allOf: [ref('Id')], description: 'd' } },
      { a: { anyOf: [ref('Id'), { type: 'null' }] }, b: { ...ref('Id'), description: 'd' } },
    ]);
    expect(older?.components).toEqual({ schemas: { Id: { type: 'integer' } } });
  });

  test('a named root is written in place', () => {
    expect(exportSchema(Id, { target: 'openapi-3.0' })).toEqual({ type: 'integer' });
  });

  test('a recursive root refers to a component, so that it can be moved', () => {
    const Tree: Schema = field.array(field.lazy(() => Tree)).named('Tree');
    const tree = { type: 'array', items: ref('Tree') };
    expect(exportSchema(Tree, { target: 'openapi-3.1' })).toEqual({
      ...tree,
      components: { schemas: { Tree: tree } },
    });
  });
});

describe.each(['openapi-3.0', 'openapi-3.1'] as const)('in %s', (target) => {
  test('data is never taken for keywords', () => {
    const data = JSON.parse(
      '{"$ref":"#/definitions/Id","type":["null"],"const":1,"__proto__":{"nullable":true}}',
    );
    const keys = ['$ref', 'type', 'nullable', 'const', '__proto__'];
    const fields = Object.fromEntries(keys.map((key) => [key, field.string()]));
    const { properties = {} } = exportSchema(defineObjectSchema(fields), { target });
    expect(Object.entries(properties)).toEqual(keys.map((key) => [key, text]));

    const holder = field
      .const(data)
      .meta({ examples: [data], 'x-a': data })
      .default(data);
    const written = JSON.stringify(exportSchema(holder, { target }));
    expect(written.split(JSON.stringify(data))).toHaveLength(5);
    expect(written).not.toContain('components');
  });

  test("an outside document's unknown keywords do not come to life", () => {
    const unknown = { nullable: true, discriminator: 'a', deprecated: 'yes', parts: { $ref: '#/nowhere' } };
    const schema = fromJSONSchema(
      { ...text, ...unknown, prefixItems: [false], 'x-a': 1, example: 'e' },
      { dialect: 'draft-07' },
    );
    expect(exportSchema(schema, { target })).toEqual({ ...text, 'x-a': 1, example: 'e' });
  });

  describe('a discriminator', () => {
    const Card = defineSchema().const('kind', 'card').named('Card');
    const Bank = defineSchema().enum('kind', ['bank', '__proto__']).named('Bank');
    const of = (...members: AnySchema[]) => exportSchema(combineSchema.oneOf(members), { target });

    test('maps each tag of a union of named schemas', () => {
      expect(JSON.stringify(of(Card, Bank).discriminator)).toBe(
        '{"propertyName":"kind","mapping":{"card":"#/components/schemas/Card","bank":"#/components/schemas/Bank","__proto__":"#/components/schemas/Bank"}}',
      );
    });

    test('is found through anyOf, null, a named tag and a key that all members share', () => {
      const member = (name: string) =>
        defineSchema()
          .const('v', 'v1')
          .field('kind', field.const(name).named(`${name}Kind`))
          .named(name);
      const union = combineSchema.anyOf([member('A'), member('B')]).nullable();
      expect(exportSchema(union, { target }).anyOf?.[0]).toEqual({
        anyOf: [ref('A'), ref('B')],
        discriminator: { propertyName: 'kind', mapping: { A: ref('A').$ref, B: ref('B').$ref } },
      });
    });

    test.each<[string, AnySchema]>([
      ['has no name', defineSchema().const('kind', 'x')],
      ['has a tag that is no string', defineSchema().const('kind', 1).named('X')],
      ['has an optional tag', defineSchema().const('kind', 'x', { optional: true }).named('X')],
      ['has any string as its tag', defineSchema().string('kind').named('X')],
      ['shares a tag', defineSchema().enum('kind', ['x', 'card']).named('X')],
      ['may be null', defineSchema().const('kind', 'x').nullable().named('X')],
    ])('is left out when a member %s', (_, member) => {
      expect(Object.keys(of(Card, member))).toEqual(['oneOf', 'components']);
    });
  });

  test("a jsonSchema option's reference may lead to another document, but not nowhere", () => {
    const custom = ($ref: string) => field.custom(() => true, { jsonSchema: { $ref } });
    expect(exportSchema(custom('money.json'), { target })).toEqual({ $ref: 'money.json' });
    expect(() => exportSchema(custom('#/definitions/money'), { target })).toThrow(
      'The reference "#/definitions/money" in a jsonSchema option leads nowhere',
    );
  });
});

test.each(TARGETS)('in %s a value with no JSON form throws with its path, unless allowed', (target) => {
  const Account = defineObjectSchema({ balance: field.bigint() });
  expect(() => exportSchema(Account, { target })).toThrow(
    'Field balance: JSON Schema cannot describe a bigint',
  );
  expect(exportSchema(Account, { target, unrepresentable: 'any' }).properties).toEqual({ balance: {} });
});

test.each<[unknown, unknown, string]>([
  [text, {}, 'the first argument must be a schema'],
  [field.null(), 'openapi-3.0', 'expected an object of options'],
  [
    field.null(),
    { target: '3.0' },
    "target must be 'draft-07', 'draft-2020-12', 'openapi-3.0', 'openapi-3.1' or 'llm-strict'",
  ],
  [field.null(), { io: 'out' }, "io must be 'input' or 'output'"],
  [field.null(), { draft: 7 }, 'unknown option "draft"; the options are target, io, unrepresentable'],
])('a wrong argument is refused (%#)', (schema, options, cause) => {
  expect(() => exportSchema(schema as never, options as never)).toThrow(
    new SchemaError(`exportSchema(): ${cause}.`),
  );
});

test("an error of the user's own passes through", () => {
  const failure = new RangeError('mine');
  const schema = field.lazy((): Schema => {
    throw failure;
  });
  expect(() => exportSchema(schema, { target: 'openapi-3.1' })).toThrow(failure);
});
