import { File } from 'node:buffer';
import { once } from 'node:events';
import { connect } from 'node:net';
import { setTimeout as sleep } from 'node:timers/promises';
import { defineSchema, field, fromJSONSchema, SchemaError } from '@shapewright/core';
import express from 'express';
import { listen } from '../../test/http.js';
import { createApi, defineMiddleware, validateRequest } from '../index.js';
import { testApi } from './index.js';

jest.setTimeout(60_000);

const securitySchemes = {
  bearer: { type: 'http', scheme: 'bearer' },
  key: { type: 'apiKey', in: 'query', name: 'key' },
  session: { type: 'apiKey', in: 'cookie', name: 'sid' },
} as const;
const newApi = () => createApi({ title: 'Test', version: '1', securitySchemes });
const Id = defineSchema().integer('id');
const done = (_req: unknown, res: { status(code: 204): { end(): unknown } }) => res.status(204).end();
const EMPTY = { responses: { 204: null } } as const;
const linesOf = ({ failures }: Awaited<ReturnType<typeof testApi>>) =>
  failures.map(({ operation, check, message }) => `${operation} ${check}: ${message}`);

describe('options', () => {
  it.each([
    [{ app: 'http://127.0.0.1:3000' }, 'app must be an Express app'],
    [{ url: 'http://127.0.0.1:3000' }, 'url'],
    [{ basePath: 'v1' }, 'basePath must be a path'],
    [{ headers: new Headers({ a: 'b' }) }, 'headers must be an object of strings'],
    [{ headers: { Authorization: undefined } }, 'headers must be an object of strings'],
    [
      { headers: { Authorization: 'a\nb' } },
      'headers gave no object of strings that HTTP can carry for GET /a',
    ],
    [{ headers: () => 'token' }, 'headers gave no object'],
    [{ values: { id: 1 } }, 'values must be an object with an array for each name'],
    [{ skip: ['GET /b'] }, 'skip has "GET /b", which is no operation'],
    [{ count: 0 }, 'count must be a whole number'],
    [{ timeout: Infinity }, 'timeout must be'],
  ])('refuses %j', async (options, message) => {
    const result = testApi(newApi().get('/a', EMPTY, done), options as never);
    await expect(result).rejects.toThrow(SchemaError);
    await expect(result).rejects.toThrow(message);
  });

  it('refuses what is no API', async () => {
    await expect(testApi(express() as never)).rejects.toThrow(
      'the first argument must come from createApi()',
    );
  });

  it('never calls a skipped operation, not even by a value that spells its path', async () => {
    const skipped = jest.fn(done);
    const api = newApi()
      .post('/jobs/:name', { ...EMPTY, params: defineSchema().enum('name', ['build', 'wipe']) }, done)
      .post('/jobs/wipe', { ...EMPTY, operationId: 'wipe' }, skipped)
      .get('/a/:id', EMPTY, skipped)
      .get('/b/:id', EMPTY, skipped);
    const { operations } = await testApi(api, { skip: ['wipe', 'GET /a/{id}', 'GET /b/:id'] });
    expect(Object.keys(operations)).toEqual(['POST /jobs/{name}']);
    expect(skipped).not.toHaveBeenCalled();
  });

  it('sends `count` requests, and the same ones for one seed', async () => {
    const urlsFor = async (seed: number) => {
      const urls: string[] = [];
      const api = newApi().get('/a', { ...EMPTY, query: defineSchema().string('name') }, done);
      const app = express().use('/v1', (req, _res, next) => (urls.push(req.originalUrl), next()), api.router);
      await testApi(api, { app, basePath: '/v1/', seed, count: 30 });
      return urls;
    };
    const first = await urlsFor(1);
    expect(first).toHaveLength(30);
    expect(await urlsFor(1)).toEqual(first);
    expect(await urlsFor(2)).not.toEqual(first);
  });

  it('uses `values`, and names what never succeeded and what was never used', async () => {
    const api = newApi().get(
      '/teams/:team',
      { params: defineSchema().integer('team'), responses: { 204: null, 404: null } },
      (req, res) => res.status(req.params.team === 48213 ? 204 : 404).end(),
    );
    const { text } = await testApi(api, { values: { taem: [48213] } });
    expect(text).toMatch(/never succeeded.*\n {2}GET \/teams\/\{team\}: \d+ × 400, \d+ × 404/);
    expect(text).toContain('No parameter or key takes the `values` of taem.');
    expect((await testApi(api, { values: { team: [48213] } })).text).toMatch(
      /^1 operation, \d+ requests, no failure\.$/,
    );
  });

  it('uploads a file from `values`', async () => {
    const api = newApi().post(
      '/a',
      { body: defineSchema().file('image'), responses: { 204: null, 422: null } },
      async (req, res) => res.status((await req.body.image.text()) === 'GIF89a' ? 204 : 422).end(),
    );
    const { operations } = await testApi(api, { values: { image: [new File(['GIF89a'], 'a.gif')] } });
    expect(operations['POST /a']?.[204]).toBeGreaterThan(0);
  });
});

describe('the run', () => {
  it('creates, reads, updates and then deletes, with the id of a Location header', async () => {
    const methods: string[] = [];
    const api = newApi();
    const note = api.group('/notes/:id', { params: Id, responses: { 204: null, 404: null } });
    for (const method of ['delete', 'patch', 'get'] as const)
      note[method]('/', {}, (req, res) => res.status(req.params.id === 7001 ? 204 : 404).end());
    api.post('/notes', { responses: { 201: null } }, (_req, res) =>
      res.status(201).location('/notes/7001').end(),
    );
    const app = express().use(
      ({ method }, _res, next) => (method !== methods.at(-1) && methods.push(method), next()),
      api.router,
    );
    expect((await testApi(api, { app })).text).toMatch(/no failure\.$/);
    expect(methods.join(' ')).toMatch(/^POST GET( PATCH GET)+( PATCH)? DELETE$/);
  });

  it('reads a single thing after each change of it', async () => {
    const Profile = defineSchema().string('bio', { nullable: true }).integer('age');
    let profile: { bio: string | null } = { bio: '' };
    const api = newApi()
      .get('/me', { responses: { 200: field.integer() } }, (_req, res) =>
        res.json((profile.bio as string).length),
      )
      .put('/me', { ...EMPTY, body: Profile }, (req, res) => ((profile = req.body), res.status(204).end()));
    expect((await testApi(api)).failures).toMatchObject([{ operation: 'GET /me', check: 'crash' }]);
  });

  it('serves on loopback, follows no redirect and closes its port', async () => {
    const elsewhere = jest.fn();
    const origin = await listen(elsewhere);
    let address = { host: '', port: 0 };
    const api = newApi().get('/a', { responses: { 302: null } }, ({ socket }, res) => {
      address = { host: String(socket.localAddress), port: Number(socket.localPort) };
      res.redirect(origin);
    });
    expect((await testApi(api)).text).toMatch(/no failure\.$/);
    expect(elsewhere).not.toHaveBeenCalled();
    expect(address.host).toBe('127.0.0.1');
    await expect(once(connect(address), 'connect')).rejects.toThrow('ECONNREFUSED');
  });

  it('times out under fake timers', async () => {
    jest.useFakeTimers({ doNotFake: ['nextTick', 'setImmediate'] });
    const report = await testApi(
      newApi().get('/a', EMPTY, () => {}),
      { timeout: 50 },
    ).finally(() => jest.useRealTimers());
    expect(report.failures).toMatchObject([
      { check: 'crash', status: undefined, message: 'There was no answer within 50 ms' },
    ]);
  });

  it('tests hidden routes, mounted APIs and each form of a path', async () => {
    const inner = newApi()
      .get('/a{/:id}', EMPTY, done)
      .get('/files/*path', EMPTY, done)
      .get('/:name.:type', EMPTY, done);
    const api = newApi()
      .mount('/in', inner)
      .get('/secret', { ...EMPTY, hidden: true }, (_req, res) => res.writeHead(418).end());
    const report = await testApi(api);
    expect(Object.keys(report.operations)).toEqual([
      'GET /in/a/{id}',
      'GET /in/a',
      'GET /in/files/{path}',
      'GET /in/{name}.{type}',
      'GET /secret',
    ]);
    expect(linesOf(report)).toEqual([
      'GET /secret response: It answered 418, but the document has no such status',
    ]);
  });

  it('calls a wildcard with several segments, beside a route that takes one', async () => {
    const paths: string[] = [];
    const api = newApi()
      .get('/files/:name', EMPTY, done)
      .get('/files/*path', { ...EMPTY, hidden: true }, (req, res) => (paths.push(req.path), done(req, res)));
    await testApi(api, { count: 4 });
    expect(paths[0]).toBe('/files/docs/2024/notes.txt');
    await testApi(api, { count: 4, values: { path: ['a b/c'] } });
    expect(paths).toContain('/files/a%20b/c');
  });

  it('sends no HEAD that a GET route would answer', async () => {
    const params = defineSchema().enum('name', ['me', 'you']);
    const api = newApi()
      .get('/f/me', EMPTY, done)
      .head('/f/:name', { params, responses: { 200: null } }, (_req, res) => res.end());
    expect((await testApi(api)).text).toMatch(/no failure\.$/);
  });

  it('writes a bigint in JSON as its text', async () => {
    const id = field.bigint({ wire: 'string', minimum: 1n });
    const body = defineSchema().field('a', id).field('b', id).field('c', id).array('list', 'boolean');
    const api = newApi().post('/a', { ...EMPTY, body }, (req, res) =>
      res.writeHead(req.body.a === 77n && req.body.list.length === 0 ? 500 : 204).end(),
    );
    const { failures } = await testApi(api, { values: { a: [77n] } });
    expect(failures).toMatchObject([
      { request: { body: expect.stringMatching(/^\{"a":"77",.*"list":\[\]/) } },
    ]);
  });

  it('says why it cannot call an operation', async () => {
    const api = createApi({ title: 'Test', version: '1', unrepresentable: 'any' })
      .post('/xml', { ...EMPTY, body: Id, bodyTypes: ['application/xml'] }, done)
      .post(
        '/odd',
        {
          ...EMPTY,
          body: defineSchema().field(
            'a',
            field.custom((value): value is 1 => value === 90210.5),
          ),
        },
        done,
      );
    const { text } = await testApi(api);
    expect(text).toContain('POST /xml: a body of application/xml cannot be made up.');
    expect(text).toMatch(/POST \/odd: sample\(\): Field a/);
  });
});

describe('the checks', () => {
  it('takes a 5xx for a crash unless it is declared by its number', async () => {
    const api = newApi()
      .get('/a', { responses: { 503: null } }, (_req, res) => res.status(503).end())
      .get('/b', { responses: { '5XX': null } }, (_req, res) => res.status(503).end())
      .get('/c', EMPTY, (req) => void req.socket.destroy())
      .get('/d', { responses: { 200: Id, 500: { contentType: 'text/html' } } }, (_req, res) =>
        res.json({ id: 0.5 }),
      );
    expect(linesOf(await testApi(api))).toEqual([
      'GET /b crash: It answered 503',
      'GET /c crash: The connection broke',
      expect.stringMatching(/^GET \/d response: It answered 500, but .* response\.id must be an integer$/),
    ]);
  });

  it('reports an error after the answer for its own operation, however late the operation is', async () => {
    const failsLater: express.RequestHandler = (_req, res, next) => {
      res.status(204).end();
      void sleep(10, new Error('No mail')).then(next);
    };
    const api = newApi()
      .post('/first', EMPTY, failsLater)
      .get('/innocent', EMPTY, async (req, res) => done(req, await sleep(30, res)))
      .delete('/last', EMPTY, failsLater);
    expect(linesOf(await testApi(api))).toEqual([
      'POST /first crash: It answered 204, and then threw: Error: No mail',
      'DELETE /last crash: It answered 204, and then threw: Error: No mail',
    ]);
  });

  it('reports a forgotten return, but not an error that is answered and then passed on', async () => {
    const responses = { 204: null, 404: null };
    const api = newApi()
      .get('/a/:id', { params: Id, responses }, (req, res) => {
        if (req.params.id <= 0) res.status(404).end();
        if (req.params.id <= 0) throw new Error('No user');
        res.status(204).end();
      })
      .get('/b', { responses }, (_req, _res, next) => next(new Error('Not found')));
    const onError: express.ErrorRequestHandler = (error, _req, res, next) => {
      if (!res.headersSent) res.status(404).end();
      next(error);
    };
    api.router.use(onError);
    const report = await testApi(api);
    expect(linesOf(report)).toEqual(['GET /a/{id} crash: It answered 404, and then threw: Error: No user']);
    expect(report.failures[0]?.request.url).toBe('/a/0');
  });

  it('takes a file that holds JSON for a file', async () => {
    const file = new File(['{"a":1}'], 'a.json', { type: 'application/json' });
    const api = newApi()
      .get('/json', { responses: { 200: field.file({ types: [file.type] }) } }, (_req, res) => res.send(file))
      .get('/any', { responses: { 200: field.file() } }, (_req, res) => res.send(file));
    expect((await testApi(api)).text).toMatch(/no failure\.$/);
  });

  it('takes a 404 behind a guard route for no failure', async () => {
    const api = newApi()
      .get('/admin/*rest', { hidden: true, responses: { 401: null } }, (_req, _res, next) => next())
      .get('/files/*path', EMPTY, (_req, res) => res.writeHead(404).end());
    expect(linesOf(await testApi(api, { count: 2 }))).toEqual([
      'GET /files/{path} response: It answered 404, but the document has no such status',
    ]);
  });

  it('reports each cause once, with the smallest request', async () => {
    const body = defineSchema()
      .string('name')
      .array('sizes', field.integer())
      .string('note', { optional: true });
    const api = newApi().post('/a', { ...EMPTY, body }, (req, res) => {
      if (req.body.name.includes('語')) throw new Error(`Cannot store ${req.body.name}`);
      if (req.body.sizes.length > 3) throw new Error(`Cannot store ${req.body.sizes.length}`);
      res.status(204).end();
    });
    const { failures } = await testApi(api);
    expect(failures.map(({ request }) => request.body).sort()).toEqual([
      '{"name":"","sizes":[0,0,0,0]}',
      '{"name":"語","sizes":[]}',
    ]);
  });

  it('counts a refusal by a rule, a transform or a limit, and runs no async rule itself', async () => {
    const contexts = new Set<string>();
    const body = defineSchema()
      .field(
        'user',
        field
          .string()
          .refineAsync(async (name, { context }) => (contexts.add(typeof context), name.length === 5)),
      )
      .field(
        'mine',
        field.string().refine((_name, { context }) => (context as express.Request).method === 'POST'),
      )
      .field(
        'size',
        field.string().transform((text) => text.length, field.integer({ maximum: 100 })),
      )
      .string('trimmed', { trim: true, minLength: 1 })
      .field('lenient', field.integer().fallback(0));
    const api = newApi().post('/a', { ...EMPTY, body, bodyLimit: 900 }, done);
    const report = await testApi(api, { values: { user: ['alice'] } });
    expect(report.failures).toEqual([]);
    expect(Object.keys(report.operations['POST /a'] ?? {})).toEqual(['204', '400', '413']);
    expect([...contexts]).toEqual(['object']);
  });

  it("reports a schema's own function that throws", async () => {
    const name = field.string().preprocess((text) => (text as string).trim());
    const api = newApi()
      .post('/a', { ...EMPTY, body: defineSchema().field('name', name) }, done)
      .post(
        '/b',
        {
          ...EMPTY,
          body: defineSchema().field(
            'site',
            field.string().refine((text) => (text[0] as string).length > 0),
          ),
        },
        done,
      );
    const { failures } = await testApi(api);
    expect(failures.map(({ check, request }) => `${check} ${request.url}`).sort()).toEqual([
      'crash /a',
      'crash /b',
    ]);
  });

  it('takes the refusal of a large upload for no crash', async () => {
    const api = newApi().post('/a', { ...EMPTY, body: defineSchema().file('a'), bodyLimit: '1kb' }, done);
    const values = { a: [new File(['a'], 'small'), new File([Buffer.alloc(8_000_000)], 'large')] };
    expect((await testApi(api, { values, timeout: 20_000 })).text).toMatch(/no failure\.$/);
  });

  it('tries enums and booleans together', async () => {
    const query = defineSchema().enum('sort', ['a', 'b', 'c', 'd']).boolean('isOld', { optional: true });
    const api = newApi().get(
      '/a',
      { query, headers: defineSchema().enum('X-Mode', ['x', 'y', 'z']) },
      ({ query, valid }, res) =>
        res.sendStatus(query.sort === 'c' && query.isOld && valid.headers['X-Mode'] === 'y' ? 500 : 204),
    );
    expect((await testApi(api)).failures).toMatchObject([
      { request: { url: '/a?sort=c&isOld=true', headers: { 'X-Mode': 'y' } } },
    ]);
  });

  it('reports validation that the document does not show, in any error format', async () => {
    const query = defineSchema().integer('page', { minimum: 0, maximum: 9 });
    const strict = validateRequest(
      { query: defineSchema().integer('page', { minimum: 1 }) },
      { onError: (_error, _req, res) => res.status(422).end() },
    );
    const api = newApi().get(
      '/a',
      { query, middleware: [strict as express.RequestHandler], responses: { 204: null, 422: null } },
      done,
    );
    expect(linesOf(await testApi(api))).toEqual([
      'GET /a refusal: It answered 422 to a valid request: query.page must be at least 1',
    ]);
  });

  it("holds an answer to the document, in which a response's transform has run", async () => {
    const Length = field.string().transform((text) => text.length, field.integer());
    const api = newApi()
      .get(
        '/a',
        { responses: { 200: defineSchema().field('n', Length).string('pin', { writeOnly: true }) } },
        (_req, res) => res.json({ n: 'abc', pin: '1' }),
      )
      .post(
        '/b',
        { body: fromJSONSchema({ type: 'object', required: ['a'], properties: { a: { enum: [1, 2] } } }) },
        (_req, res) => res.send('<p>'),
      )
      .get('/c', { responses: { 200: null } }, (_req, res) => res.end('x'))
      .get('/d', { responses: { 200: Id } }, (_req, res) => res.type('json').end('{'));
    expect(linesOf(await testApi(api))).toEqual([
      'GET /c response: It answered 200, but the document has no body for this status',
      'GET /d response: It answered 200, but the body is not JSON',
    ]);
  });
});

it('says in its text where an error was thrown', async () => {
  const { text } = await testApi(newApi().get('/', EMPTY, () => Promise.reject(new Error('no'))));
  expect(text).toMatch(/It answered 500: Error: no\n {2}at \S+test-api\.slow\.test\.ts:\d+:\d+\n {2}curl/);
});

describe('a stream', () => {
  const responses = { 200: { contentType: 'text/event-stream', schema: Id } } as const;

  it('is left after its start, also when it has nothing to say', async () => {
    let isClosed = false;
    async function* ticks() {
      try {
        for (let id = 0; ; id++) yield await sleep(2, { id });
      } finally {
        isClosed = true;
      }
    }
    async function* silence() {
      yield await new Promise<never>(() => {});
    }
    const api = newApi()
      .get('/ticks', { responses }, (_req, res) => res.stream(ticks()))
      .get('/quiet', { responses }, (_req, res) => res.stream(silence()));
    expect((await testApi(api)).text).toMatch(
      /no failure\.\n\nNotes:\n {2}GET \/quiet: its stream had no item[^\n]*$/,
    );
    expect(isClosed).toBe(true);
  });

  it('may have U+2028 in the text of an event', async () => {
    const events = { contentType: 'text/event-stream', schema: defineSchema().string('text') } as const;
    const api = newApi().get('/a', { responses: { 200: events } }, (_req, res) =>
      res.stream([{ text: 'a\u2028b\u2029data: c' }]),
    );
    expect((await testApi(api)).text).toMatch(/no failure\.$/);
  });

  it('fails for a later item that does not fit, whoever writes it', async () => {
    const warnings = jest.spyOn(process, 'emitWarning').mockImplementation(() => {});
    const api = newApi()
      .get('/a', { responses }, (_req, res) => res.stream([{ id: 1 }, { id: 1.5 }]))
      .get('/b', { responses }, (_req, res) => void res.write('data: {"id":1}\n\ndata: {}\n\ndata: {"i'));
    expect(linesOf(await testApi(api).finally(() => warnings.mockRestore()))).toEqual([
      expect.stringMatching(/^GET \/a crash: The connection broke: .*response\.id must be an integer$/),
      'GET /b response: It answered 200, but item.id is required',
    ]);
  });
});

describe('credentials', () => {
  it('leaves out every kind for a stranger, but not a header that the route asks for', async () => {
    const api = newApi()
      .get(
        '/forgotten',
        { ...EMPTY, security: [{ bearer: [] }], headers: defineSchema().const('X-Tenant', 'acme') },
        done,
      )
      .get('/optional', { ...EMPTY, security: [{}, { bearer: [] }] }, done);
    const guards = { bearer: /authorization/, key: /key=k%26y/, session: /sid=s1/ };
    for (const [name, shown] of Object.entries(guards)) {
      const guard: express.RequestHandler = (req, res, next) =>
        shown.test(req.url + JSON.stringify(req.headers)) ? next() : void res.sendStatus(401);
      api.get(
        `/${name}`,
        {
          ...EMPTY,
          security: [{ [name]: [] }],
          middleware: [guard],
          cookies: defineSchema().string('sid', { optional: true }),
        },
        done,
      );
    }
    const headers = async (operation: string) =>
      operation === 'GET /session'
        ? { Cookie: 'sid=s1' }
        : { Authorization: 'Bearer abc', 'X-Tenant': 'acme' };
    const report = await testApi(api, { headers, values: { key: ['k&y'] } });
    expect(linesOf(report)).toEqual(['GET /forgotten security: It answered 204 without credentials']);
    expect(report.text).not.toContain('never succeeded');
  });

  it('leaves out a declared session cookie under OpenID Connect', async () => {
    const oidc = { type: 'openIdConnect', openIdConnectUrl: 'https://example.com/openid' } as const;
    const cookies = defineSchema().string('sid', { optional: true });
    const api = newApi().get(
      '/me',
      { ...EMPTY, cookies, securitySchemes: { oidc }, security: [{ oidc: [] }] },
      (req, res) => res.writeHead(req.valid.cookies.sid === 's1' ? 204 : 401).end(),
    );
    expect((await testApi(api, { headers: { Cookie: 'sid=s1' } })).text).toMatch(/no failure\.$/);
  });

  it('takes an undeclared 401 for a failure only if credentials were sent', async () => {
    const api = newApi().get('/me', { ...EMPTY, security: [{ bearer: [] }] }, (_req, res) =>
      res.writeHead(401).end(),
    );
    expect(linesOf(await testApi(api))).toEqual([]);
    expect(linesOf(await testApi(api, { headers: { 'X-Tenant': 'acme' } }))).toEqual([]);
    expect(linesOf(await testApi(api, { headers: { Authorization: 'Bearer abc' } }))).toEqual([
      'GET /me response: It answered 401, but the document has no such status',
    ]);
  });

  it('reports a stranger who is redirected as the user is, unless to a sign-in page', async () => {
    const spec = { security: [{ bearer: [] }], responses: { 303: null } };
    let orders = 0;
    const api = newApi()
      .post('/wipe', spec, (_req, res) => res.redirect(303, '/done'))
      .post('/orders', spec, (_req, res) => res.redirect(303, `/orders/${++orders}`))
      .post('/guarded', spec, (req, res) => res.redirect(303, req.get('authorization') ? '/done' : '/'))
      .post('/logout', spec, (_req, res) => res.redirect(303, '/login'));
    expect(linesOf(await testApi(api, { headers: { Authorization: 'Bearer abc' } }))).toEqual([
      'POST /wipe security: It answered 303 without credentials, and redirected to /done as it does with them',
      'POST /orders security: It answered 303 without credentials, and redirected to /orders/1 as it does with them',
    ]);
    expect(linesOf(await testApi(api))).toEqual([]);
  });

  it('masks the key of a scheme that no tested operation has, and a short one as a whole value', async () => {
    const query = defineSchema().string('key');
    const values = { key: ['live_key_123456'], pin: ['pin'] };
    const api = newApi().post('/pins/:pin', { ...EMPTY, query }, (req, res) => {
      if (req.query.key === 'live_key_123456') throw new Error(`No ${req.query.key}`);
      res.status(204).end();
    });
    const report = await testApi(api, { headers: { 'X-Pin': 'pin' }, values, count: 2 });
    expect(report.failures).toMatchObject([
      { message: 'It answered 500: Error: No ***', request: { url: '/pins/***?key=***' } },
    ]);
  });

  it('masks them in headers, in messages, and where an answer has shown one', async () => {
    const signedIn = defineMiddleware({ security: [{ bearer: [], key: [] }] }, () => ({}));
    const api = newApi()
      .post('/tokens', { responses: { 200: defineSchema().string('id') } }, (_req, res) =>
        res.json({ id: 'top/secret+token' }),
      )
      .post('/tokens/:id', { ...EMPTY, middleware: [signedIn] }, (req) => {
        throw new Error(`${req.get('authorization')} ${req.get('cookie')} ${req.originalUrl}`);
      });
    const headers = { Authorization: 'Bearer top/secret+token', Cookie: 'sid=secret-cookie' };
    const report = await testApi(api, { headers, values: { key: ['secret-key'] } });
    expect(report.failures.length).toBeGreaterThan(0);
    expect(JSON.stringify(report)).not.toContain('secret');
  });
});
