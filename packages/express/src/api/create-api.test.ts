import { gzipSync } from 'node:zlib';
import { defineSchema, field, SchemaError } from '@shapewright/core';
import type { RequestHandler } from 'express';
import { errorsOf, serve, type Client, type Sent } from '../../test/http.js';
import { catcher, onEachExpress } from '../../test/versions.js';
import type { Api, ApiOptions } from '../index.js';

const FORM = 'application/x-www-form-urlencoded';
const type = 'application/json';
const Lamp = defineSchema().string('name').integer('watts', { optional: true });
const FOREIGN = { '~standard': { version: 1, vendor: 'other', validate: (value: unknown) => ({ value }) } };
const Id = defineSchema().integer('id');

onEachExpress(({ express, createApi }) => {
  const newApi = (options: Partial<ApiOptions> = {}): Api =>
    createApi({ title: 'Lamps', version: '1', ...options });
  const mount = (api: Api, prefix = '/'): Promise<Client> =>
    serve(express().use(prefix, api.router, catcher()));
  const echo = (spec: object, options?: Partial<ApiOptions>): Promise<Client> =>
    mount(newApi(options).post('/', spec, (req, res) => res.json({ body: req.body })));

  describe('a route', () => {
    it.each(['get', 'put', 'post', 'delete', 'options', 'patch', 'trace'] as const)(
      '%s checks every part',
      async (method) => {
        const spec = { params: Id, query: Id, headers: Id, body: Id };
        const send = await mount(newApi()[method]('/:id', spec, (req, res) => res.json(req.valid)));
        const good = await send('/1?id=2', { method, headers: { id: '3' }, json: { id: 4 } });
        expect(good.json).toEqual({
          params: { id: 1 },
          query: { id: 2 },
          headers: { id: 3 },
          body: { id: 4 },
        });
        expect(errorsOf(await send('/x', { method, json: {} }))).toHaveLength(4);
      },
    );

    it('for HEAD is reached though GET came first', async () => {
      const api = newApi()
        .get('/a', {}, (_req, res) => res.sendStatus(200))
        .get('/b', {}, (_req, res) => res.sendStatus(200));
      const send = await mount(api);
      api.head('/a', {}, (_req, res) => res.sendStatus(204));
      const answers = [
        await send('/a', { method: 'HEAD' }),
        await send('/b', { method: 'HEAD' }),
        await send('/a'),
      ];
      expect(answers.map(({ status }) => status)).toEqual([204, 200, 200]);
    });

    it('runs middleware in order, before the body is read', async () => {
      const order: string[] = [];
      const log: RequestHandler = (_req, _res, next) => void (order.push('api'), next());
      const auth: RequestHandler = (_req, res) =>
        void (order.push('route'), res.status(401).json({ sign: 'in' }));
      const send = await echo(
        { middleware: [auth], body: Lamp, responses: { 200: Lamp } },
        { middleware: [log] },
      );
      expect(await send('/', { type, body: '{' })).toMatchObject({ status: 401, json: { sign: 'in' } });
      expect(order).toEqual(['api', 'route']);
    });

    it.each([{}, { responses: { 200: Lamp } }])(
      'passes on a rejected or throwing handler: %#',
      async (spec) => {
        const [error, errors] = [new Error('no power'), catcher()];
        const api = newApi()
          .get('/rejects', spec, () => Promise.reject(error))
          .get('/throws', spec, () => {
            throw error;
          })
          .get('/middleware', { ...spec, middleware: [() => Promise.reject(error)] }, (_req, res) =>
            res.end(),
          );
        const send = await serve(express().use(api.router, errors));
        for (const path of ['/rejects', '/throws', '/middleware'])
          expect((await send(path)).json).toEqual({ handled: true });
        expect(errors.caught).toEqual([error, error, error]);
      },
    );

    it('takes options from the API unless it has its own', async () => {
      expect((await (await echo({ body: Lamp }, { status: 422 }))('/', { json: {} })).status).toBe(422);
      expect(
        (await (await echo({ body: Lamp, status: 409 }, { status: 422 }))('/', { json: {} })).status,
      ).toBe(409);
    });

    it('leaves other requests to the app, with their bodies unread', async () => {
      const app = express().use(newApi().post('/', { body: Lamp }, (_req, res) => res.end()).router);
      const send = await serve(app.post('/raw', express.text({ type }), (req, res) => res.send(req.body)));
      expect((await send('/raw', { type, body: '{' })).text).toBe('{');
    });
  });

  describe('a body', () => {
    it.each<[number, string, Sent]>([
      [400, 'is missing', { method: 'POST' }],
      [400, 'is missing', { type, body: '' }],
      [415, 'must have the Content-Type application/json', { type: 'text/plain', body: '{}' }],
      [415, 'must have the Content-Type application/json', { type: FORM, body: 'name=SECRET' }],
      [415, 'must have the Content-Type application/json', { body: '{}' }],
      [400, 'is not valid JSON', { type, body: '{"name": SECRET}' }],
      [400, 'is not valid UTF-8', { type, body: Buffer.from('{"name":"Café"}', 'latin1') }],
      [415, 'has an unsupported charset; send UTF-8', { type: `${type}; charset=SECRET`, body: '{}' }],
      [413, 'is larger than 102400 bytes', { json: { name: 'x'.repeat(102_400) } }],
      [
        413,
        'is larger than 102400 bytes',
        { type, body: gzipSync(' '.repeat(1e6)), headers: { 'content-encoding': 'gzip' } },
      ],
    ])('gets %i when it %s', async (status, cause, sent) => {
      const answer = await (await echo({ body: Lamp.partial() }))('/', sent);
      expect([answer.status, answer.json.detail]).toEqual([status, `The request body ${cause}`]);
      expect(answer.text).not.toMatch(/SECRET|node_modules/i);
    });

    it('that is malformed gets the place of the fault', async () => {
      const { json } = await (await echo({ body: Lamp }))('/', { type, body: '\uFEFF{\n "name": SECRET}' });
      expect(json.errors).toEqual([
        { in: 'body', pointer: '#', code: 'syntax', detail: 'is not valid JSON at line 2, column 10' },
      ]);
    });

    it('has a limit that the API or the route may set', async () => {
      const json = { name: 'x'.repeat(200_000) };
      expect((await (await echo({ body: Lamp }, { bodyLimit: '1mb' }))('/', { json })).status).toBe(200);
      expect(
        (await (await echo({ body: Lamp, bodyLimit: 10 }, { bodyLimit: '1mb' }))('/', { json })).status,
      ).toBe(413);
    });

    it('may be a +json type, a primitive, UTF-16 or start with a byte-order mark', async () => {
      const send = await echo({ body: field.string().nullable() });
      expect((await send('/', { type: 'application/vnd.lamp+json', body: '"é"' })).json).toEqual({
        body: 'é',
      });
      expect((await send('/', { json: null })).json).toEqual({ body: null });
      expect((await send('/', { type, body: '\uFEFF"é"' })).json).toEqual({ body: 'é' });
      const body = Buffer.from('"é"', 'utf16le');
      expect((await send('/', { type: `${type}; charset=utf-16le`, body })).json).toEqual({ body: 'é' });
    });

    it('may be a form or text where bodyTypes says so', async () => {
      const send = await echo({ body: Lamp, bodyTypes: [FORM] });
      expect((await send('/', { type: FORM, body: 'name=Arc&watts=60' })).json).toEqual({
        body: { name: 'Arc', watts: 60 },
      });
      expect(await send('/', { json: {} })).toMatchObject({ status: 415, headers: { accept: FORM } });
      const sendText = await echo({ body: field.string(), bodyTypes: ['text/*'] });
      expect((await sendText('/', { type: 'text/csv', body: 'a,b' })).json).toEqual({ body: 'a,b' });
    });

    it('may be read by earlier middleware', async () => {
      const size = field.unknown().transform((bytes) => (bytes as Buffer).length);
      const send = await echo({
        body: size,
        bodyTypes: ['image/png'],
        middleware: [express.raw({ type: 'image/png' })],
      });
      expect((await send('/', { type: 'image/png', body: 'abc' })).json).toEqual({ body: 3 });
      const sendJson = await echo({ body: Lamp, middleware: [express.json()] });
      expect((await sendJson('/', { json: { name: 'Arc' } })).json).toEqual({ body: { name: 'Arc' } });
    });

    it('that cannot be read goes to onError', async () => {
      const send = await echo(
        { body: Lamp },
        { onError: (error, _req, res) => res.json([error.status, error.issues[0]?.code]) },
      );
      expect((await send('/', { type, body: '{' })).json).toEqual([400, 'syntax']);
      expect((await send('/', { type: 'text/plain', body: '{' })).json).toEqual([415, 'contentType']);
    });
  });

  describe('a path', () => {
    it.each([
      ['/lamps/:id?', { '/lamps': {}, '/lamps/7': { id: '7' } }, ['/lamps/{id}', '/lamps']],
      ['/lamps{/:id}', { '/lamps': {}, '/lamps/7': { id: '7' } }, ['/lamps/{id}', '/lamps']],
      ['{/:id}', { '/': {}, '/7': { id: '7' } }, ['/{id}', '/']],
      ['/:a?/:b?', { '/1': { a: '1' }, '/1/2': { a: '1', b: '2' } }, ['/{a}/{b}', '/{a}', '/']],
      [
        '/:file{.:ext}',
        { '/a': { file: 'a' }, '/a.png': { file: 'a', ext: 'png' } },
        ['/{file}.{ext}', '/{file}'],
      ],
      ['/files/*path', { '/files/a/b': { path: 'a/b' }, '/files/a%2Fb': { path: 'a/b' } }, ['/files/{path}']],
      ['/:from-:to', { '/1-2': { from: '1', to: '2' } }, ['/{from}-{to}']],
      ['/lamps\\:dim', { '/lamps:dim': {} }, ['/lamps:dim']],
    ])('%s is served and documented', async (path, requests, documented) => {
      const api = newApi().get(path, {}, (req, res) => res.json(req.params));
      const send = await mount(api);
      for (const [url, params] of Object.entries(requests)) expect((await send(url)).json).toEqual(params);
      expect(Object.keys(api.openapi().paths).sort()).toEqual([...documented].sort());
    });

    it('with an optional part is two operations', () => {
      const params = Id.integer('part', { default: 1 }).refine(({ id }) => id > 0);
      const api = newApi().get('/:id{/:part}', { params, operationId: 'show' }, (_req, res) => res.end());
      const id = { name: 'id', in: 'path', required: true, schema: { type: 'integer' } };
      expect(api.openapi().paths).toMatchObject({
        '/{id}/{part}': { get: { operationId: 'show', parameters: [id, { name: 'part', required: true }] } },
        '/{id}': { get: { operationId: 'show2', parameters: [id] } },
      });
    });

    it('with a malformed percent-escape gets a problem response', async () => {
      const answer = await (await mount(newApi().get('/:id', {}, (_req, res) => res.end())))('/%E0%A4%A');
      expect([answer.status, errorsOf(answer)]).toEqual([400, ['params # syntax']]);
    });

    it('keeps the parameters of the prefix out of the schema, and in req.params', async () => {
      const api = newApi().get('/:id', { params: Id.strict() }, (req, res) =>
        res.json([req.params, req.valid.params]),
      );
      expect((await (await mount(api, '/:room'))('/hall/7')).json).toEqual([
        { room: 'hall', id: 7 },
        { id: 7 },
      ]);
    });
  });

  describe('a wrong declaration', () => {
    it.each<[string, string, object, unknown?]>([
      ['POST /a/:key: the path has the parameter key, but params does not', '/a/:key', { params: Id }],
      ['params has id, but the path does not', '/a', { params: Id }],
      ['id is optional in the path, but params requires it', '/a/:id?', { params: Id }],
      ['already taken by POST /lamps/:id', '/lamps/:id', {}],
      ['already taken by POST /lamps/:id', '/Lamps/:key/', {}],
      ['already taken by POST /lamps/:id', '/lamps{/:id}', {}],
      ['another route has the operationId add', '/a', { operationId: 'add' }],
      ['two parameters named id', '/:id/:id', {}],
      ['cannot describe the "("', '/a/:id(\\d+)', {}],
      ['cannot describe the "*"', '/a/*', {}],
      ['cannot describe the "{"', '/a{/b', {}],
      ['write :id', '/a/{id}', {}],
      ['starts with /', 'a', {}],
      ['unknown key "response"', '/a', { response: {} }],
      ['params must be a schema', '/a', { params: {} }],
      ["body must be a schema; wrap another library's", '/a', { body: FOREIGN }],
      ["response 200: it must be a schema; wrap another library's", '/a', { responses: { 200: FOREIGN } }],
      ['middleware must be an array', '/a', { middleware: () => undefined }],
      ['the last argument must be the handler', '/a', {}, null],
      ['bodyLimit must be', '/a', { body: Lamp, bodyLimit: 'large' }],
      ['bodyTypes must be an array', '/a', { body: Lamp, bodyTypes: [] }],
      ['bodyTypes needs a body', '/a', { bodyTypes: [type] }],
      ['the keys of responses are statuses', '/a', { responses: { ok: Lamp } }],
      ['response 200: unknown key "type"', '/a', { responses: { 200: { type: 'object' } } }],
      ['response 200: schema must be a schema', '/a', { responses: { 200: { schema: undefined } } }],
    ])('fails at once: %s', (message, path, spec, handler = () => undefined) => {
      const api = newApi()
        .post('/lamps/:id', { operationId: 'add' }, () => undefined)
        .get('/rooms/:id', {}, () => undefined);
      const declare = (): unknown => api.post(path, spec, handler as never);
      expect(declare).toThrow(SchemaError);
      expect(declare).toThrow(message);
      expect(Object.keys(api.openapi().paths)).toHaveLength(2);
    });

    it('in the manner of app.post fails at once', () => {
      const post = newApi().post as (...args: unknown[]) => unknown;
      const handler = () => undefined;
      expect(() => post('/a', handler)).toThrow('give a path, options ({} for none) and one handler');
      expect(() => post('/a', {}, handler, handler)).toThrow('others go in the middleware option');
    });

    it.each<[string, object]>([
      ['title and version must be strings', { version: 1 }],
      ['unknown key "docs"', { docs: false }],
      ['docsPath must be a plain path', { docsPath: 'docs' }],
      ['must differ', { docsPath: '/a', openapiPath: '/a/' }],
    ])('of the API fails at once: %s', (message, options) => {
      expect(() => newApi(options)).toThrow(message);
    });
  });
});
