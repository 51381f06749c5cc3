import {
  defineObjectSchema,
  defineSchema,
  field,
  fromJSONSchema,
  SchemaError,
  type Schema,
} from '@shapewright/core';
import { bundleSchemas } from '@shapewright/json-schema';

const text = { type: 'string' };
const ref = (name: string) => ({ $ref: `#/definitions/${name}` });
const list = (items: object) => ({ type: 'array', items });
const definitionsOf = (...args: Parameters<typeof bundleSchemas>) => bundleSchemas(...args).definitions;
const Id = field.string().named('Id');

test('each target keeps the schemas in its own place, with shared parts once', () => {
  const schemas = { Ids: field.array(Id), More: field.array(Id) };
  const parts = (at: string) => ({ Ids: list({ $ref: at }), More: list({ $ref: at }), Id: text });
  expect(JSON.stringify(bundleSchemas(schemas))).toBe(
    JSON.stringify({
      $schema: 'http://json-schema.org/draft-07/schema#',
      definitions: parts('#/definitions/Id'),
    }),
  );
  expect(bundleSchemas(schemas, { target: 'draft-2020-12' })).toEqual({
    $schema: 'https://json-schema.org/draft/2020-12/schema',
    $defs: parts('#/$defs/Id'),
  });
  for (const target of ['openapi-3.0', 'openapi-3.1'] as const) {
    expect(bundleSchemas(schemas, { target })).toEqual({
      components: { schemas: parts('#/components/schemas/Id') },
    });
  }
});

test('io and unrepresentable apply to every schema', () => {
  const schemas = { A: defineSchema().string('a', { default: '' }), B: field.bigint() };
  expect(definitionsOf(schemas, { io: 'output', unrepresentable: 'any' })).toEqual({
    A: { type: 'object', properties: { a: { ...text, default: '' } }, required: ['a'] },
    B: {},
  });
});

test("a key that is the schema's own name is not doubled", () => {
  const uses = [Id, Id.optional(), Id.refine(() => true), Id.meta({ title: 'one use' }), field.string()];
  for (const use of uses) {
    expect(definitionsOf({ Id: use, Ids: field.array(Id) })).toEqual({ Id: text, Ids: list(ref('Id')) });
  }
  expect(
    bundleSchemas({ Lang: field.string({ default: 'en' }).named('Lang') }, { target: 'draft-2020-12' }).$defs,
  ).toEqual({ Lang: text });
});

test('another key for a named schema refers to it', () => {
  expect(definitionsOf({ Key: Id })).toEqual({ Key: ref('Id'), Id: text });
  expect(definitionsOf({ Key: field.string().named('Schema') })).toEqual({
    Key: ref('Schema'),
    Schema: text,
  });
});

test('an object of the bundle is shared even without a name, and a plain string is not', () => {
  const User = defineSchema().string('name');
  expect(definitionsOf({ Users: field.array(User), User, Name: field.string() })).toEqual({
    Users: list(ref('User')),
    User: { type: 'object', properties: { name: text }, required: ['name'] },
    Name: text,
  });
});

describe('recursion', () => {
  const Tree: Schema = field.array(field.lazy(() => Tree));

  test('takes the name of its key', () => {
    expect(definitionsOf({ Forest: field.array(Tree), Tree, Same: Tree })).toEqual({
      Forest: list(ref('Tree')),
      Tree: list(ref('Tree')),
      Same: ref('Tree'),
    });
  });

  test('may be mutual', () => {
    const Odd: Schema = field.array(field.lazy(() => Even));
    const Even: Schema = field.record(field.lazy(() => Odd));
    expect(definitionsOf({ Odd, Even })).toEqual({
      Odd: list(ref('Even')),
      Even: { type: 'object', additionalProperties: ref('Odd') },
    });
  });

  test('gives its made-up name up to a key', () => {
    expect(definitionsOf({ Schema: field.string(), Forest: field.array(Tree) })).toEqual({
      Schema: text,
      Forest: list(ref('Schema2')),
      Schema2: list(ref('Schema2')),
    });
  });
});

test("an outside document's definition gives way to a key, and nothing is lost", () => {
  const Name = fromJSONSchema({ allOf: [ref('Name')], minLength: 1, definitions: { Name: text } });
  expect(definitionsOf({ Name })).toEqual({ Name: { allOf: [ref('Name2')], minLength: 1 }, Name2: text });
});

test('__proto__ is a key like any other', () => {
  const definitions = definitionsOf({ ['__proto__']: field.string(), constructor: field.null() });
  expect(JSON.stringify(definitions)).toBe('{"__proto__":{"type":"string"},"constructor":{"type":"null"}}');
});

const CLASH = 'Schema "Id": a different schema in the bundle is named "Id". Use another key or another name.';

test.each<[unknown, string]>([
  [{ Id: field.number(), Ids: field.array(Id) }, CLASH],
  [{ Id: Id.nullable() }, CLASH],
  [
    { A: field.null(), B: field.array(Id), C: field.null(), D: field.number().named('Id'), E: Id },
    'Schema "B" and Schema "D": Two different schemas are named "Id". Give one of them another name.',
  ],
  [
    { A: Id, B: defineObjectSchema({ n: field.bigint() }) },
    'Schema "B": Field n: JSON Schema cannot describe',
  ],
  [{ 'a/b': Id }, 'Schema "a/b": a name has only letters, digits, ".", "-" and "_".'],
  [{ A: text }, 'Schema "A": the value must be a schema.'],
  ...[Id, [Id], new Map([['Id', Id]])].map((wrong): [unknown, string] => [
    wrong,
    'bundleSchemas(): the first argument must be an object of schemas by name.',
  ]),
])('a mistake is refused, by its key (%#)', (schemas, message) => {
  expect(() => bundleSchemas(schemas as never)).toThrow(message);
  expect(() => bundleSchemas(schemas as never)).toThrow(SchemaError);
});
