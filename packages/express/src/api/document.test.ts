import {
  combineSchema,
  defineSchema,
  field,
  fromJSONSchema,
  safeParse,
  validate,
  type AnySchema,
} from '@shapewright/core';
import express from 'express';
import { complaintsAbout } from '../../../json-schema/test/openapi-judges.js';
import { serve } from '../../test/http.js';
import { collectWarnings } from '../../test/warnings.js';
import { createApi, type ApiOptions, type RouteSpec } from '../index.js';

const d = defineSchema;
const ref = (name: string) => ({ $ref: `#/components/schemas/${name}` });
const Lamp = d().string('name').named('Lamp');
const warnings = collectWarnings();

const apiWith = (spec: RouteSpec, options: Partial<ApiOptions> = {}, path = '/') =>
  createApi({ title: 'Lamps', version: '1', ...options }).post(path, spec, () => undefined);
const operationOf = (...args: Parameters<typeof apiWith>) =>
  Object.values(apiWith(...args).openapi().paths)[0]?.post;

it.each<[RouteSpec, string, string]>([
  [{}, '/', '204'],
  [{}, '/:id', '204,400'],
  [{ query: Lamp, status: 422 }, '/', '204,422'],
  [{ body: Lamp, status: 422 }, '/', '204,400,413,415,422'],
  [{ verifyBody: () => true }, '/', '204,400,403,413,415'],
  [{ body: Lamp, onError: () => undefined }, '/', '204,4XX'],
])('has every status of a refusal, and no other: %#', (spec, path, statuses) => {
  expect(
    Object.keys(operationOf({ ...spec, responses: { 204: null } }, {}, path)?.responses ?? {}).join(),
  ).toBe(statuses);
});

it('promises no Problem where onError answers', () => {
  const document = apiWith(
    { query: Lamp, responses: { 400: field.string() } },
    { onError: () => undefined },
  ).openapi();
  expect(document.paths['/']?.post?.responses).toEqual({
    400: { description: 'Bad Request', content: { 'application/json': { schema: { type: 'string' } } } },
  });
  expect(document.components).toBeUndefined();
});

it("closes the request's objects under unknownKeys: 'reject', and only there", () => {
  const body = d()
    .object('lamp', Lamp)
    .object('open', d().passthrough())
    .field('both', combineSchema.allOf([d().string('a'), d().string('b')]));
  const { paths, components } = apiWith({ body, unknownKeys: 'reject', responses: { 200: Lamp } }).openapi();
  expect(paths['/']?.post?.requestBody?.content['application/json']?.schema).toMatchObject({
    additionalProperties: false,
    properties: {
      lamp: ref('LampInput'),
      open: { additionalProperties: true },
      both: { allOf: [{}, {}, { properties: { a: {}, b: {} }, additionalProperties: false }] },
    },
  });
  expect([
    components?.schemas?.LampInput?.additionalProperties,
    components?.schemas?.Lamp?.additionalProperties,
  ]).toEqual([false, undefined]);
});

describe("a named schema that unknownKeys: 'reject' closes in one place and leaves open in another", () => {
  const { allOf } = combineSchema;
  const Room = d().boolean('lit').object('lamp', Lamp, { optional: true });
  const Chain: AnySchema = d()
    .field('next', allOf([field.lazy(() => Chain), Lamp]).optional())
    .named('Chain');
  const [lamp, odd] = [{ name: 'a' }, { name: 'a', watts: 1 }];

  it.each<[string, AnySchema, unknown, unknown]>([
    ['a member', allOf([Lamp, d().integer('watts')]), odd, { ...odd, other: 1 }],
    ['a key of a member', allOf([Room, d()]), { lit: true, lamp }, { lit: true, lamp: odd }],
    [
      'a shared key',
      allOf([Room, d().object('lamp', d().integer('watts'))]),
      { lit: true, lamp: odd },
      { lit: true, lamp: { ...odd, other: 1 } },
    ],
    [
      'the items of a shared key',
      allOf([d().array('all', Lamp.nullable()), d().array('all', d().integer('watts').nullable())]),
      { all: [odd, null] },
      { all: [{ ...odd, other: 1 }] },
    ],
    [
      'a shared key that holds itself',
      allOf([Chain, d().object('next', d().integer('watts'))]),
      { next: { ...odd, next: lamp } },
      { next: { ...odd, next: odd } },
    ],
    [
      'a condition',
      Room.when(d().const('lit', true), Room.pick('lamp').required()),
      { lit: true, lamp },
      { lit: true, lamp: odd },
    ],
    ['beside anything', allOf([field.unknown(), Lamp]), odd, {}],
    ['contains', field.array(Lamp.integer('watts'), { contains: Lamp }), [odd], [{ ...odd, other: 1 }]],
    ['its own member', Chain, { next: { ...lamp, next: lamp } }, { next: { ...lamp, next: odd } }],
  ])('is documented as it is checked: %s', (_name, body, taken, refused) => {
    const document = apiWith({ body, unknownKeys: 'reject', responses: { 200: Lamp } }).openapi();
    const pointer = '#/paths/~1/post/requestBody/content/application~1json/schema';
    const documented = fromJSONSchema(document, { pointer });
    const verdicts = (value: unknown) => [
      safeParse(value, body, { unknownKeys: 'reject' }).success,
      validate(value, documented),
    ];
    expect([verdicts(taken), verdicts(refused)]).toEqual([
      [true, true],
      [false, false],
    ]);
    expect(warnings).toEqual([]);
  });
});

it('answers and documents an allOf without a key that any one member calls writeOnly', async () => {
  const Login = d().string('name').string('password', { writeOnly: true });
  const Strong = d().string('password', { minLength: 3 }).named('Strong');
  const Both = combineSchema.allOf([Login, Strong]);
  const api = createApi({ title: 'Lamps', version: '1' })
    .get('/whole', { responses: { 200: Both } }, (_req, res) => res.json({ name: 'a', password: 'abc' }))
    .get('/bare', { responses: { 200: Both } }, (_req, res) => res.json({ name: 'a' } as never))
    .get('/strong', { responses: { 200: Strong } }, () => undefined);
  const send = await serve(express().use(api.router));
  const pointer = '#/paths/~1whole/get/responses/200/content/application~1json/schema';
  expect([(await send('/whole')).json, (await send('/bare')).json]).toEqual([{ name: 'a' }, { name: 'a' }]);
  expect(validate({ name: 'a' }, fromJSONSchema(api.openapi(), { pointer }))).toBe(true);
  expect(api.openapi().components?.schemas?.Strong?.required).toEqual(['password']);
});

it('documents a condition on a named schema that has a writeOnly key', () => {
  const Login = d().string('password', { writeOnly: true, optional: true }).named('Login');
  const Base = d().boolean('active').object('login', Login, { optional: true });
  const Account = Base.when(d().const('active', true), Base.pick('login').required());
  expect(apiWith({ responses: { 200: Account } }).openapi().components?.schemas?.Login).toEqual({
    type: 'object',
    properties: {},
  });
});

it('leaves a writeOnly key out of responses, and does not call a demanded key read-only', () => {
  const Id = field.integer({ readOnly: true }).named('Id');
  const User = d()
    .field('id', Id)
    .field('boss', Id.optional())
    .string('password', { writeOnly: true })
    .named('User');
  const { User: sent, UserInput: taken } =
    apiWith({ body: User, responses: { 200: User } }).openapi().components?.schemas ?? {};
  expect(sent).toEqual({ type: 'object', properties: { id: ref('Id'), boss: ref('Id') }, required: ['id'] });
  expect(taken?.properties).toEqual({
    id: { type: 'integer' },
    boss: ref('Id'),
    password: { type: 'string', writeOnly: true },
  });
  expect(warnings).toEqual([
    expect.stringMatching(/^POST \/: the body requires id, which is readOnly.*omit\(\)/),
  ]);
});

it('does not promise a writeOnly key that an outside document requires', () => {
  const User = { properties: { name: {}, password: { writeOnly: true } }, required: ['name', 'password'] };
  const document = { openapi: '3.1.0', components: { schemas: { User, Users: { items: ref('User') } } } };
  const schema = fromJSONSchema(document, { pointer: '#/components/schemas/Users' });
  const { components } = apiWith({ body: schema, responses: { 200: schema } }).openapi();
  expect(components?.schemas).toMatchObject({
    User: { required: ['name'] },
    UserInput: { required: ['name', 'password'] },
  });
});

it('has the rest of what a route and an API may say', () => {
  const api = createApi({
    title: 'Lamps',
    version: '1',
    webhooks: { lit: { body: d().integer('watts', { default: 40 }), responses: { 204: null } } },
    editDocument: (document) => void (document['x-logo'] = 'lamp.png'),
  });
  const externalDocs = { url: '/manual' };
  const content = { 'application/json': Lamp, 'text/csv': field.string() };
  const examples = { arc: { name: 'Arc' }, table: { summary: 'As a table', value: 'name\nArc' } };
  const headers = d().string('Location').integer('Age', { optional: true });
  const body = d()
    .file('photo', { types: ['image/*'] })
    .array('tags', 'string')
    .object('lamp', Lamp);
  api.post('/hidden', { hidden: true }, () => undefined);
  api.post(
    '/',
    {
      externalDocs,
      'x-cost': 2,
      cookies: Lamp,
      body,
      bodyDescription: 'A lamp',
      responses: { 201: { content, examples, headers } },
    },
    () => undefined,
  );
  const document = api.openapi();
  expect(Object.keys(document.paths)).toEqual(['/']);
  expect(document).toMatchObject({
    'x-logo': 'lamp.png',
    webhooks: {
      lit: {
        post: { requestBody: { content: { 'application/json': { schema: { required: ['watts'] } } } } },
      },
    },
  });
  expect(document.paths['/']?.post).toMatchObject({
    externalDocs,
    'x-cost': 2,
    parameters: [{ name: 'name', in: 'cookie', required: true }],
    requestBody: {
      description: 'A lamp',
      content: {
        'multipart/form-data': {
          encoding: {
            photo: { contentType: 'image/*' },
            tags: { explode: true },
            lamp: { contentType: 'application/json' },
          },
        },
      },
    },
  });
  expect(document.paths['/']?.post?.responses[201]).toEqual({
    description: 'Created',
    headers: {
      Location: { required: true, schema: { type: 'string' } },
      Age: { required: false, schema: { type: 'integer' } },
    },
    content: {
      'application/json': { schema: ref('Lamp'), examples: { arc: { value: examples.arc } } },
      'text/csv': { schema: { type: 'string' }, examples: { table: examples.table } },
    },
  });
  expect(complaintsAbout([document, api.openapi({ version: '3.0' })])).toEqual([]);
  expect(warnings).toEqual([]);
});

describe('a fault of the document', () => {
  it.each<[RouteSpec, string]>([
    [{ security: [{ key: [] }] }, 'POST /: security names "key", which is not in securitySchemes.'],
    [
      { body: d().field('n', field.bigint()) },
      'POST /, body: Field n: JSON Schema cannot describe a bigint.',
    ],
    [{ query: field.string() }, 'POST /: query must be an object schema.'],
  ])('is a warning at declaration, and the same cause when it is asked for: %#', async (spec, cause) => {
    const api = apiWith(spec);
    expect(warnings).toEqual([expect.stringContaining(cause)]);
    const answer = await (await serve(express().use(api.router)))('/openapi.json');
    expect(answer).toMatchObject({ status: 500, json: { detail: expect.stringContaining(cause) } });
  });

  it('names both routes that give one name to different schemas', () => {
    apiWith({ body: Lamp })
      .put('/same', { body: d().string('name').named('Lamp') }, () => undefined)
      .put('/other', { body: d().named('Lamp') }, () => undefined);
    expect(warnings).toEqual([
      expect.stringContaining('POST /, body and PUT /other, body: Two different schemas'),
    ]);
  });

  it('waits for a lazy schema to be defined', async () => {
    apiWith({ body: field.lazy(() => Later) });
    const Later: AnySchema = field.bigint();
    await new Promise(setImmediate);
    expect(warnings).toEqual([expect.stringContaining('cannot describe a bigint')]);
  });
});

it.each<[RouteSpec, string]>([
  [{ body: d().file('a', { maxSize: 2000 }), bodyLimit: 1000 }, 'the maxSize of a is above bodyLimit'],
  [{ body: d().object('a', d().file('b')) }, 'cannot describe a file inside an object'],
  [{ body: d().file('a'), bodyTypes: ['application/json'] }, 'needs multipart/form-data'],
])('warns of an upload that cannot arrive: %#', (spec, cause) => {
  apiWith(spec);
  expect(warnings).toEqual([expect.stringContaining(cause)]);
});
