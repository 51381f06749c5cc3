import {
  combineSchema,
  defineObjectSchema,
  defineSchema,
  field,
  fromJSONSchema,
  type AnySchema,
} from '@shapewright/core';
import { buildOpenApi, type OpenApiRoute } from '@shapewright/json-schema';
import { info } from '../../test/openapi-judges.js';

const [text, integer] = [{ type: 'string' }, { type: 'integer' }];
const ref = (name: string) => ({ $ref: `#/components/schemas/${name}` });

describe.each(['3.0', '3.1'] as const)('in %s', (version) => {
  const api = (route: Partial<OpenApiRoute>) =>
    buildOpenApi({ info, version, routes: [{ method: 'get', path: '/', problemStatus: null, ...route }] });
  const parametersOf = (route: Partial<OpenApiRoute>) => api(route).paths[route.path ?? '/']?.get?.parameters;
  const Page = defineSchema().string('q').integer('page', { default: 1 });

  test.each<[string, AnySchema]>([
    ['plain', Page],
    ['strict', Page.strict()],
    ['named and described', Page.named('Page').meta({ description: 'd' })],
    ['named and nullable', Page.named('Page').nullable()],
    ['lazy and optional', field.lazy(() => Page).optional()],
    ['transformed', Page.refine(() => true).transform(String)],
    [
      'outside',
      fromJSONSchema({
        allOf: [{ properties: { q: text } }, { properties: { page: { ...integer, default: 1 } } }],
        required: ['q'],
      }),
    ],
  ])('each key of a %s object is a parameter, and the object is no component', (_, query) => {
    expect(parametersOf({ query })).toEqual([
      { name: 'q', in: 'query', required: true, schema: text },
      { name: 'page', in: 'query', required: false, schema: { ...integer, default: 1 } },
    ]);
    expect(api({ query }).components).toBeUndefined();
  });

  test("a parameter has its schema's description and deprecation, and refers to a named schema", () => {
    const Id = field.integer({ description: 'any', deprecated: true }).named('Id');
    const query = defineObjectSchema({ a: Id, b: Id.meta({ description: 'this', deprecated: false }) });
    const [a, b] = parametersOf({ query }) ?? [];
    expect(a).toEqual({
      name: 'a',
      in: 'query',
      description: 'any',
      required: true,
      deprecated: true,
      schema: ref('Id'),
    });
    expect([b?.description, b?.deprecated]).toEqual(['this', undefined]);
    expect(Object.keys(api({ query }).components?.schemas ?? {})).toEqual(['Id']);
  });

  test('lists repeat their key, a flat object uses brackets, and anything deeper is JSON', () => {
    const Range = defineSchema().integer('min').named('Range');
    const query = defineObjectSchema({
      one: field.string(),
      list: field.array('string').named('List').nullable(),
      pair: field.tuple([field.string(), field.number()]),
      object: Range.meta({ title: 't' }),
      record: field.record(field.string()),
      objects: field.array(Range),
    });
    expect(parametersOf({ query })?.map(({ style, explode }) => [style, explode])).toEqual([
      [undefined, undefined],
      ...Array(2).fill(['form', true]),
      ...Array(2).fill(['deepObject', true]),
      [undefined, undefined],
    ]);
    expect(parametersOf({ query })?.at(-1)?.content).toEqual({
      'application/json': { schema: { type: 'array', items: { $ref: '#/components/schemas/Range' } } },
    });
  });

  test('a key of a union is required only if every member requires it', () => {
    const query = combineSchema.anyOf([defineSchema().string('a').string('b'), defineSchema().integer('a')]);
    expect(parametersOf({ query })).toEqual([
      { name: 'a', in: 'query', required: true, schema: { anyOf: [text, integer] } },
      { name: 'b', in: 'query', required: false, schema: text },
    ]);
  });

  test('a record stands for keys of any name', () => {
    const schema = { type: 'object', additionalProperties: text };
    expect(parametersOf({ query: field.record(field.string()) })).toEqual([
      { name: 'query', in: 'query', required: false, style: 'form', explode: true, schema },
    ]);
  });

  test('headers that OpenAPI ignores are left out', () => {
    const headers = defineSchema()
      .string('authorization')
      .string('Accept')
      .string('CONTENT-TYPE')
      .array('X-Ids', 'integer');
    expect(parametersOf({ headers })).toEqual([
      { name: 'X-Ids', in: 'header', required: true, schema: { type: 'array', items: integer } },
    ]);
  });

  test('path parameters are required, in the order of the path, and strings unless declared', () => {
    const path = '/{a}/{__proto__}.json';
    const params = defineSchema()
      .integer('__proto__', { optional: true })
      .string('a')
      .string('z', { optional: true });
    const expected = (schema: object) => [
      { name: 'a', in: 'path', required: true, schema: text },
      { name: '__proto__', in: 'path', required: true, schema },
    ];
    expect(parametersOf({ path, params })).toEqual(expected(integer));
    expect(parametersOf({ path })).toEqual(expected(text));
  });
});

test('paths that differ only in the names of their parameters take the first spelling', () => {
  const { paths } = buildOpenApi({
    info,
    routes: [
      { method: 'get', path: '/users/{id}' },
      { method: 'delete', path: '/users/{userId}', params: defineSchema().integer('userId') },
    ],
  });
  expect(Object.keys(paths)).toEqual(['/users/{id}']);
  expect(paths['/users/{id}']?.delete?.parameters).toEqual([
    { name: 'id', in: 'path', required: true, schema: integer },
  ]);
});
