import { defineSchema, field, parse, SchemaError } from '@shapewright/core';
import type { RequestHandler } from 'express';
import { errorsOf, serve, type Client } from '../../test/http.js';
import { catcher, onEachExpress } from '../../test/versions.js';
import { collectWarnings } from '../../test/warnings.js';
import type { Api } from '../index.js';

const d = defineSchema;
const Denied = d().string('message').named('Denied');
const Team = d().integer('team');
const bearer = { type: 'http', scheme: 'bearer' } as const;
const about = { title: 'Teams', version: '1', securitySchemes: { bearer } };
const warnings = collectWarnings();

onEachExpress(({ express, createApi, defineMiddleware, problemHandler }) => {
  const mount = (api: Pick<Api, 'router'>): Promise<Client> =>
    serve(express().use(api.router, problemHandler(), catcher()));
  const signedIn = defineMiddleware(
    {
      security: [{ bearer: [] }],
      query: d().string('token', { optional: true }),
      responses: { 401: Denied },
    },
    async (req, res) => {
      const row = { message: 'Sign in', secret: 1 };
      return req.query.token ? { user: { id: req.query.token } } : res.status(401).json(row);
    },
  );

  it("keeps a group's policy for undeclared keys, unless the route has its own", async () => {
    const api = createApi(about);
    const [Page, Sort] = [d().integer('page'), d().string('sort')];
    const echo = (req: { query: unknown }, res: { json(body: unknown): unknown }) => void res.json(req.query);
    api.group('/strict', { query: Page.strict() }).get('/', { query: Sort }, echo);
    api.group('/rest', { query: Page.catchall(field.integer()) }).get('/', { query: Sort }, echo);
    api.group('/own', { query: Page.strict() }).get('/', { query: Sort.passthrough() }, echo);
    const send = await mount(api);
    const sent = '?page=1&sort=a';
    expect((await send(`/strict${sent}`)).json).toEqual({ page: 1, sort: 'a' });
    expect((await send(`/strict${sent}&x=2`)).json).toMatchObject({ errors: [{ pointer: '#/x' }] });
    expect((await send(`/rest${sent}&x=2`)).json).toEqual({ page: 1, sort: 'a', x: 2 });
    expect((await send(`/own${sent}&x=2`)).json).toEqual({ page: 1, sort: 'a', x: '2' });
  });

  describe('a group', () => {
    function teamsApi(): Api {
      const api = createApi({
        ...about,
        tags: [{ name: 'Top' }],
        responses: { 429: Denied },
        unknownKeys: 'reject',
      });
      const teams = api.group('/teams/:team', {
        params: Team,
        query: d().integer('limit', { default: 5 }),
        middleware: [signedIn],
        tags: ['Teams'],
        responses: { 404: Denied },
        status: 422,
      });
      teams.get('/', { query: d().string('limit'), tags: ['Own'], status: 409, security: [] }, (req, res) =>
        res.json(req.query),
      );
      teams
        .group('/rooms/:room')
        .get(
          '/:id',
          { params: d().integer('id'), query: d().boolean('lit'), responses: { 200: field.unknown() } },
          (req, res) =>
            req.query.lit
              ? res.json([res.locals.user.id, req.params, req.query])
              : res.status(404).json({ message: 'Dark' }),
        );
      return api.get('/open', {}, (_req, res) => res.json('open'));
    }

    it('gives its routes its prefix, parameters, middleware and responses', async () => {
      const send = await mount(teamsApi());
      expect((await send('/teams/1/rooms/hall/2?token=a&lit=yes')).json).toEqual([
        'a',
        { team: 1, room: 'hall', id: 2 },
        { token: 'a', limit: 5, lit: true },
      ]);
      expect(await send('/teams/1/rooms/hall/2?token=a&lit=no')).toMatchObject({
        status: 404,
        json: { message: 'Dark' },
      });
      expect(await send('/teams/x/rooms/hall/2')).toMatchObject({
        status: 401,
        text: '{"message":"Sign in"}',
      });
      const wrong = await send('/teams/x/rooms/hall/y?token=a&lit=no&other=1');
      expect([wrong.status, errorsOf(wrong)]).toEqual([
        422,
        ['params #/team type', 'params #/id type', 'query #/other additionalProperties'],
      ]);
      expect((await send('/open')).json).toBe('open');
      expect(warnings).toEqual([]);
    });

    it("gives way to a route's own", async () => {
      const send = await mount(teamsApi());
      expect((await send('/teams/1?token=a&limit=all')).json).toEqual({ token: 'a', limit: 'all' });
      expect((await send('/teams/1?token=a')).status).toBe(409);
    });

    it('is in the document of each route', () => {
      const summaries = Object.entries(teamsApi().openapi().paths).map(([path, { get }]) => [
        path,
        get?.tags,
        get?.security,
        get?.parameters?.map(({ name, schema }) => `${name} ${schema?.type}`).join(),
        Object.keys(get?.responses ?? {}).join(),
      ]);
      expect(summaries).toEqual([
        [
          '/teams/{team}',
          ['Own'],
          [],
          'team integer,token string,limit string',
          '400,401,404,409,429,default',
        ],
        [
          '/teams/{team}/rooms/{room}/{id}',
          ['Teams'],
          [{ bearer: [] }],
          'team integer,room string,id integer,token string,limit integer,lit boolean',
          '200,400,401,404,422,429',
        ],
        ['/open', undefined, undefined, undefined, '429,default'],
      ]);
    });

    it.each<[string, string, object]>([
      ['a prefix is a string that starts with /', 'teams', {}],
      ['unknown key "body"', '/teams', { body: Team }],
      ['did you mean "responses"', '/teams', { response: {} }],
      ['params has team, but the path does not', '/teams', { params: Team }],
      ['problem needs a schema and a format function', '/teams', { problem: { schema: Denied } }],
    ])('refuses a wrong declaration: %s', (message, prefix, options) => {
      const declare = (): unknown =>
        createApi(about)
          .group(prefix, options)
          .get('/', {}, () => undefined);
      expect(declare).toThrow(SchemaError);
      expect(declare).toThrow(message);
    });
  });

  describe('defined middleware', () => {
    const run = async (middleware: RequestHandler, path = '/') =>
      (
        await mount(
          createApi(about).get('/', { middleware: [middleware] }, (req, res) =>
            res.json([res.locals, req.query]),
          ),
        )
      )(path);

    it('leaves the rest of the query to a route that has no schema for it', async () => {
      expect((await run(signedIn, '/?token=a&b=1')).json).toEqual([
        { user: { id: 'a' } },
        { token: 'a', b: '1' },
      ]);
    });

    it('ends the request when it answers, however late, or fails', async () => {
      const late = defineMiddleware({}, (_req, res) => void setTimeout(res.status(403).end.bind(res)));
      const wrong = defineMiddleware(
        { responses: { 401: Denied } },
        (_req, res) => void res.status(401).json(1 as never),
      );
      const others = [() => Promise.reject(undefined), () => false].map((each) =>
        defineMiddleware({}, each as () => unknown),
      );
      const statuses = await Promise.all(
        [late, wrong, ...others].map(async (each) => (await run(each)).status),
      );
      expect(statuses).toEqual([403, 599, 599, 599]);
    });

    it('works outside an API, and takes no next', async () => {
      const send = await serve(express().use(signedIn, (_req, res) => res.json(res.locals)));
      expect([(await send('/')).status, (await send('/?token=a')).json]).toEqual([
        401,
        { user: { id: 'a' } },
      ]);
      expect(() => defineMiddleware({}, ((_a: 0, _b: 0, _next: 0) => 0) as never)).toThrow(
        'in place of calling next',
      );
    });

    it('adds its security to that of other middleware, and its responses to those of the route', () => {
      const keyed = defineMiddleware({ security: [{ key: [] }] }, () => undefined);
      const api = createApi({ ...about, securitySchemes: { bearer, key: bearer } });
      api.get('/', { middleware: [signedIn, keyed], responses: { 401: field.string() } }, () => undefined);
      expect(api.openapi().paths['/']?.get).toMatchObject({
        security: [{ bearer: [], key: [] }],
        responses: {
          401: { content: { 'application/json': { schema: { anyOf: [{ type: 'string' }, {}] } } } },
        },
      });
    });
  });

  it("takes a route's security schemes into the document, unless the API has its own", () => {
    const basic = { type: 'http', scheme: 'basic' } as const;
    const spec = { security: [{ bearer: [], key: [] }], securitySchemes: { bearer: basic, key: basic } };
    const api = createApi(about).get('/', spec, () => undefined);
    expect(api.openapi().components?.securitySchemes).toEqual({ bearer, key: basic });
    expect(() => api.get('/b', { securitySchemes: { key: bearer } }, () => undefined)).toThrow('named "key"');
  });

  describe('a mounted API', () => {
    it('is served and documented, with routes that are declared later', async () => {
      const billing = createApi({
        ...about,
        securitySchemes: { key: bearer },
        security: [{ key: [] }],
        tags: [{ name: 'Bills' }],
        status: 422,
      });
      billing.get('/:team', { params: Team }, (req, res) => res.json([req.params, res.locals.user]));
      const api = createApi({ ...about, middleware: [signedIn] }).mount('/billing', billing);
      billing.get('/later', {}, (_req, res) => res.json('later'));
      const send = await mount(api);
      expect((await send('/billing/1?token=a')).json).toEqual([{ team: 1 }, { id: 'a' }]);
      expect([(await send('/billing/1')).status, (await send('/billing/x?token=a')).status]).toEqual([
        401, 422,
      ]);
      expect((await send('/billing/later?token=a')).json).toBe('later');
      expect((await send('/openapi.json')).json).toMatchObject({
        tags: [{ name: 'Bills' }],
        paths: { '/billing/{team}': { get: { security: [{ key: [] }] } }, '/billing/later': {} },
        components: { securitySchemes: { bearer, key: bearer } },
      });
      expect(Object.keys(billing.openapi().paths)).toEqual(['/{team}', '/later']);
    });

    it('is refused where it cannot be', () => {
      const api = createApi(about);
      expect(() => api.mount('/a', api)).toThrow('cannot be mounted inside itself');
      expect(() => api.mount('/a', express.Router() as never)).toThrow('must come from createApi()');
      const other = createApi({ ...about, securitySchemes: { bearer: { type: 'http', scheme: 'basic' } } });
      expect(() => api.mount('/a', other)).toThrow('security scheme named "bearer"');
    });
  });

  describe('problem', () => {
    const Errors = d().array('errors', 'string').named('Errors');

    it('answers every refusal of its routes, and is all that the document promises', async () => {
      const api = createApi(about);
      const teams = api.group('/:team', {
        status: 422,
        problem: {
          schema: Errors,
          contentType: 'application/vnd.errors+json',
          format: (error, req) => ({
            errors: [req.method, ...error.issues.map(({ code }) => code)],
            secret: 1,
          }),
        },
      });
      teams.post('/', { body: Team, responses: { 204: null } }, () => parse({}, Denied));
      const send = await mount(api);
      const answers = [
        await send('/a', { json: {} }),
        await send('/a', { type: 'text/plain', body: 'a' }),
        await send('/a', { json: 'a'.repeat(200_000) }),
        await send('/%E0', { json: {} }),
        await send('/a', { json: { team: 1 } }),
      ];
      expect(answers.map(({ status, json }) => [status, json])).toEqual([
        [422, { errors: ['POST', 'required'] }],
        [415, { errors: ['POST', 'contentType'] }],
        [413, { errors: ['POST', 'size'] }],
        [400, { errors: ['POST', 'syntax'] }],
        [422, { errors: ['POST', 'required'] }],
      ]);
      expect(answers[0]?.headers['content-type']).toBe('application/vnd.errors+json; charset=utf-8');
      const { paths, components } = api.openapi();
      const content = { 'application/vnd.errors+json': { schema: { $ref: '#/components/schemas/Errors' } } };
      expect(
        Object.entries(paths['/{team}']?.post?.responses ?? {}).map(([status, each]) => [
          status,
          each.content,
        ]),
      ).toEqual([['204', undefined], ...['400', '413', '415', '422'].map((status) => [status, content])]);
      expect(Object.keys(components?.schemas ?? {})).toEqual(['Errors']);
    });

    const problem = { schema: Errors, format: () => ({ errors: ['refused'] }) };
    const throwing = (): never => parse(1, Denied) as never;

    it.each([
      ['defined', defineMiddleware({}, throwing)],
      ['plain', throwing],
    ])('answers for a ValidationError that %s middleware throws', async (_kind, middleware) => {
      const api = createApi({ ...about, status: 422, problem, middleware: [middleware] });
      const { status, json } = await (await mount(api.get('/', {}, (_req, res) => res.end())))('/');
      expect([status, json]).toEqual([422, { errors: ['refused'] }]);
    });

    it("leaves the status of a thrown error to problemHandler's own, if it has one", async () => {
      const api = createApi({ ...about, status: 422, problem }).get('/', {}, throwing);
      const send = await serve(express().use(api.router, problemHandler({ status: 409 })));
      expect((await send('/')).status).toBe(409);
    });

    it('is checked', async () => {
      const api = createApi({
        ...about,
        problem: { schema: Errors, format: () => ({ errors: 1 as never }) },
      });
      expect((await (await mount(api.get('/', { query: Team }, () => undefined)))('/')).status).toBe(599);
    });
  });

  it('a concrete path wins, whatever the order of declaration', async () => {
    const api = createApi(about);
    const paths = ['/*rest', '/users/:id', '/users/:id.json', '/:kind/me/x', '/users/:id/x', '/users/me'];
    for (const path of paths) api.get(path, {}, (_req, res) => res.json(path));
    const send = await mount(api);
    const urls = ['/a/b.c', '/users/1', '/users/1.json', '/users/me/x', '/users/1/x', '/users/me'];
    expect(await Promise.all(urls.map(async (url) => (await send(url)).json))).toEqual(paths);
  });

  it('warns once, in development, of a handler that returns its body', async () => {
    const lateEnd = (res: { end(): unknown }): unknown => setTimeout(() => res.end(), 20);
    const api = createApi(about)
      .get('/returns', {}, async (_req, res) => (lateEnd(res), { id: 1 }))
      .get('/timer', {}, (_req, res) => lateEnd(res));
    const inProduction = await serve(express().set('env', 'production').use(api.router));
    await inProduction('/returns');
    expect(warnings).toEqual([]);
    const send = await mount(api);
    for (const path of ['/returns', '/returns', '/timer']) await send(path);
    expect(warnings).toEqual([
      expect.stringContaining('GET /returns: the handler returned a value and has sent nothing'),
    ]);
  });
});
