import { toStandardJsonSchema } from '@valibot/to-json-schema';
import express from 'express';
import { combineSchema, defineSchema as d, fromStandardSchema, type StandardSchema } from 'shapewright';
import { createApi } from 'shapewright/express';
import { testApi } from 'shapewright/testing';
import * as v from 'valibot';
import { z } from 'zod';
import { z as z3 } from 'zod3';
import { listen, serve } from '../../packages/express/test/http.js';
import { libraries } from './libraries.js';

const info = { title: 'Test', version: '1' };
const start = (api: { router: express.Router }) => serve(express().use(api.router));

describe.each(Object.entries(libraries))('%s', (_, { User, Search, Length }) => {
  test('as a body and a response', async () => {
    const api = createApi(info);
    api.post('/users', { body: User, responses: { 201: User } }, (req, res) => {
      const row = { ...req.body, hash: 'secret' };
      res.status(201).json(row.age === 99 ? { name: '' } : row);
    });
    const call = await start(api);
    expect(await call('/users', { json: { name: 'Ann', x: 1 } })).toMatchObject({
      status: 201,
      text: '{"name":"Ann"}',
    });
    expect(await call('/users', { json: { name: 'A' } })).toMatchObject({
      status: 400,
      json: { errors: [{ pointer: '#/name' }] },
    });
    expect((await call('/users', { method: 'POST' })).status).toBe(400);
    const logged = jest.spyOn(console, 'error').mockImplementation(() => undefined);
    expect((await call('/users', { json: { name: 'Ann', age: 99 } })).status).toBe(500);
    logged.mockRestore();

    const schema = { type: 'object', required: ['name'] };
    for (const version of ['3.0', '3.1'] as const) {
      expect(api.openapi({ version }).paths['/users']?.post).toMatchObject({
        requestBody: { required: true, content: { 'application/json': { schema } } },
        responses: { 201: { content: { 'application/json': { schema } } } },
      });
    }
  });

  test('as a query, and as a key of other parts', async () => {
    const api = createApi(info);
    const spec = {
      query: Search,
      params: d().field('word', Length),
      headers: d().field('X-Word', Length.optional()),
    };
    api.get('/find/:word', spec, (req, res) =>
      res.json([req.query, req.params.word, req.valid.headers['X-Word']]),
    );
    const call = await start(api);
    expect((await call('/find/abc?q=7&tag=1', { headers: { 'x-word': 'ab' } })).json).toEqual([
      { q: '7', tag: ['1'] },
      3,
      2,
    ]);
    expect((await call('/find/a?q=&tag=a&tag=b')).json[0]).toEqual({ q: '', tag: ['a', 'b'] });
    expect((await call('/find/a?q=null&tag=null')).json[0]).toEqual({ q: 'null', tag: ['null'] });
    expect((await call('/find/a?q=a&tag=')).json[0]).toEqual({ q: 'a', tag: [''] });
    expect((await call('/find/a?tag=a')).status).toBe(400);
    expect(api.openapi().paths['/find/{word}']?.get?.parameters).toMatchObject([
      { name: 'word', in: 'path' },
      { name: 'q', in: 'query', required: true, schema: { type: 'string' } },
      { name: 'tag', in: 'query', required: true, schema: { type: 'array' } },
      { name: 'X-Word', in: 'header', required: false },
    ]);
  });
});

test('it reads text by its own coercion, in every part', async () => {
  const api = createApi(info);
  const count = z.coerce.number().int();
  const spec = {
    params: fromStandardSchema(z.object({ id: count })),
    query: fromStandardSchema(z.object({ page: count.default(1), ids: z.array(count).optional() })),
    headers: fromStandardSchema(z.object({ 'X-Try': count })),
    cookies: fromStandardSchema(z.object({ visits: count })),
    body: fromStandardSchema(z.object({ sizes: z.array(count) })),
    bodyTypes: ['application/x-www-form-urlencoded'],
  };
  api.post('/:id', spec, (req, res) => res.json(req.valid));
  const sent = {
    headers: { 'x-try': '3', cookie: 'visits=4' },
    body: 'sizes=5',
    type: spec.bodyTypes[0] as string,
  };
  expect((await (await start(api))('/7?ids=2', sent)).json).toEqual({
    params: { id: 7 },
    query: { page: 1, ids: [2] },
    headers: { 'X-Try': 3 },
    cookies: { visits: 4 },
    body: { sizes: [5] },
  });
});

test('one with no document serves a route, and leaves it out of the description', async () => {
  const api = createApi({ ...info, unrepresentable: 'any' });
  const spec = {
    params: fromStandardSchema(z3.object({ id: z3.coerce.number() })),
    query: fromStandardSchema(z3.object({ q: z3.string() })),
    responses: { 200: fromStandardSchema(z3.object({ id: z3.number(), q: z3.string(), at: z3.date() })) },
  };
  api.get('/:id', spec, (req, res) => res.json({ ...req.params, ...req.query, at: new Date(0) }));
  expect((await (await start(api))('/7?q=a')).json).toEqual({
    id: 7,
    q: 'a',
    at: '1970-01-01T00:00:00.000Z',
  });
  expect(api.openapi().paths['/{id}']?.get?.parameters).toEqual([
    { name: 'id', in: 'path', required: true, schema: { type: 'string' } },
  ]);
});

test('a Date reaches it as a Date, in a key of ours too', async () => {
  const api = createApi(info);
  const At = fromStandardSchema(z.date(), { jsonSchema: { type: 'string', format: 'date-time' } });
  const Row = d()
    .field('at', At)
    .field('n', fromStandardSchema(z.number().default(1)))
    .array('all', combineSchema.anyOf([At, d().integer('id')]));
  api.get('/', { responses: { 200: Row } }, (_req, res) =>
    res.json({ at: new Date(0), all: [new Date(0), { id: 1 }] }),
  );
  const at = '1970-01-01T00:00:00.000Z';
  expect((await (await start(api))('/')).json).toEqual({ at, n: 1, all: [at, { id: 1 }] });
});

test('readOnly and writeOnly in its document are obeyed', async () => {
  const api = createApi(info);
  const Account = fromStandardSchema(
    z.object({
      id: z.number().optional().meta({ readOnly: true }),
      password: z.string().meta({ writeOnly: true }),
    }),
  );
  api.post('/', { body: Account, responses: { 200: Account } }, (req, res) =>
    res.json({ id: 1, ...req.body }),
  );
  expect((await (await start(api))('/', { json: { id: 9, password: 'x' } })).json).toEqual({ id: 1 });
  expect(
    api.openapi().paths['/']?.post?.responses?.[200]?.content?.['application/json']?.schema?.required ?? [],
  ).toEqual([]);
});

test('one that waits is waited for', async () => {
  const api = createApi(info);
  const Name = fromStandardSchema(z.object({ name: z.string().refine(async (name) => name !== 'root') }), {
    async: true,
  });
  api.post('/', { body: Name, responses: { 200: Name } }, (req, res) => res.json(req.body));
  const call = await start(api);
  expect((await call('/', { json: { name: 'ann' } })).json).toEqual({ name: 'ann' });
  expect((await call('/', { json: { name: 'root' } })).status).toBe(400);
});

test('a file in its document makes the body an upload', async () => {
  const api = createApi(info);
  const Upload = fromStandardSchema(
    z.object({ title: z.string(), file: z.file().max(5).mime('text/plain') }),
  );
  api.post('/', { body: Upload }, async (req, res) => res.json([req.body.title, await req.body.file.text()]));
  const origin = await listen(express().use(api.router));
  const send = (text: string) => {
    const body = new FormData();
    body.set('title', '1');
    body.set('file', new File([text], 'a.txt', { type: 'text/plain' }));
    return fetch(origin, { method: 'POST', body });
  };
  expect(await (await send('abc')).json()).toEqual(['1', 'abc']);
  expect((await send('too long')).status).toBe(400);
  expect(Object.keys(api.openapi().paths['/']?.post?.requestBody?.content ?? {})).toEqual([
    'multipart/form-data',
  ]);
});

test("testApi breaks each limit of another library's schema", async () => {
  const body = fromStandardSchema(z.object({ title: z.string().min(1).max(40), n: z.int().min(0).max(9) }));
  const api = createApi(info).post('/', { body, responses: { 204: null } }, (_req, res) =>
    res.status(204).end(),
  );
  const { failures, operations } = await testApi(api, { timeout: 20_000 });
  expect(failures).toEqual([]);
  expect(operations['POST /']?.[400]).toBeGreaterThanOrEqual(8);
}, 60_000);

test("Zod's readonly() drops nothing from a request", async () => {
  const tags = z.array(z.string()).readonly();
  const body = fromStandardSchema(
    z.object({ tags: tags.optional(), kept: tags.meta({ readOnly: true }).optional() }),
  );
  const api = createApi(info).post('/', { body }, (req, res) => res.json(req.body));
  expect((await (await start(api))('/', { json: { tags: ['a'], kept: ['b'] } })).json).toEqual({
    tags: ['a'],
  });
});

test.each([
  ['a date', z.object({ at: z.date(), password: z.string().meta({ writeOnly: true }) })],
  [
    'a transform',
    z.object({ at: z.any(), password: z.string().meta({ writeOnly: true }) }).transform((row) => row),
  ],
  [
    'a date, in Valibot',
    toStandardJsonSchema(
      v.object({ at: v.date(), password: v.pipe(v.string(), v.metadata({ writeOnly: true })) }),
    ),
  ],
])('a writeOnly key is not sent where %s leaves the schema without a document', async (_name, schema) => {
  const responses = { 200: fromStandardSchema(schema as StandardSchema) };
  const api = createApi({ ...info, unrepresentable: 'any' }).get('/', { responses }, (_req, res) =>
    res.json({ at: new Date(0), password: 'secret' }),
  );
  expect((await (await start(api))('/')).json).toEqual({ at: '1970-01-01T00:00:00.000Z' });
  expect(() => api.openapi({ unrepresentable: 'throw' })).toThrow('JSON Schema cannot describe');
});
