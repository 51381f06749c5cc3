import { defineSchema } from '@shapewright/core';
import compression from 'compression';
import cors from 'cors';
import type { ErrorRequestHandler, Request, RequestHandler, RequestParamHandler, Response } from 'express';
import multer from 'multer';
import { answers, appWithViews } from '../../test/answers.js';
import { serve, type Client, type Sent } from '../../test/http.js';
import { catcher, onEachExpress } from '../../test/versions.js';
import { collectWarnings } from '../../test/warnings.js';
import type { Api } from '../index.js';

const d = defineSchema;
const about = {
  title: 'Doors',
  version: '1',
  securitySchemes: { bearer: { type: 'http', scheme: 'bearer' } },
} as const;
const warnings = collectWarnings();

let ran: string[];
beforeEach(() => (ran = []));

const say = (name: string) => (_req: unknown, res: Pick<Response, 'end'>) =>
  void (ran.push(name), res.end(name));
const pass =
  (name: string) =>
  (_req: unknown, _res: unknown, next: () => void): void =>
    void (ran.push(name), next());
const deny = (_req: unknown, res: Pick<Response, 'status'>, _next: unknown): void =>
  void res.status(401).set('WWW-Authenticate', 'Bearer').json('denied');
const allow: RequestHandler = (_req, res, next) => void (res.set('Access-Control-Allow-Origin', '*'), next());
const notFound: RequestHandler = (_req, res) => void res.status(404).json('none');
const preflight = (method: string, more: Sent = {}): Sent => ({
  method: 'OPTIONS',
  ...more,
  headers: { origin: 'http://localhost:1', 'access-control-request-method': method, ...more.headers },
});

onEachExpress(({ express, createApi, defineMiddleware }) => {
  const mount = (api: Pick<Api, 'router'>, ...before: RequestHandler[]): Promise<Client> =>
    serve(appWithViews(express).use(...before, api.router, catcher()));
  const statusesOf = async (api: Api, ...paths: string[]): Promise<number[]> => {
    const send = await mount(api);
    return Promise.all(paths.map(async (path) => (await send(path)).status));
  };

  describe('defined middleware that has begun an answer', () => {
    it.each(Object.entries(answers))('lets no handler run: %s', async (_name, answer) => {
      const early = defineMiddleware({}, (_req, res) => answer(res));
      const late = defineMiddleware({ responses: { 401: d().optional() } }, async (_req, res) => {
        await new Promise(setImmediate);
        answer(res as Response);
        return { user: 'nobody' };
      });
      const api = createApi(about)
        .get('/early', { middleware: [early] }, say('handler'))
        .get('/late', { middleware: [late] }, say('handler'));
      api.router.use('/used', early);
      api.get('/used', {}, say('handler'));
      for (const before of [[], [compression()]]) {
        const send = await mount(api, ...before);
        for (const path of ['/early', '/late', '/used']) await send(path);
      }
      expect(ran).toEqual([]);
    });

    it.each<[string, (req: Request, res: Response) => unknown, number | string]>([
      ['a 406 of format', (_req, res) => res.format({ html: () => res.redirect('/login') }), 599],
      ['req.next', (req) => req.next?.(new Error('no')), 599],
      ['res.destroy', (_req, res) => res.destroy(), 'dropped'],
      ['socket.destroy', (req) => req.socket.destroy(), 'dropped'],
    ])('or has ended the request otherwise, lets no handler run: %s', async (_name, end, expected) => {
      const guard = defineMiddleware({}, (req, res) => void end(req, res));
      const send = await mount(createApi(about).get('/', { middleware: [guard] }, say('handler')));
      const outcome = await send('/', { headers: { accept: 'text/csv' } }).then(
        ({ status }) => status,
        () => 'dropped',
      );
      expect([outcome, ran]).toEqual([expected, []]);
    });

    it('sends only its page, or passes on the error of one', async () => {
      const login = defineMiddleware({ responses: { 200: { contentType: 'text/html' } } }, (req, res) =>
        res.render(req.params.view as string),
      );
      const send = await mount(createApi(about).get('/:view', { middleware: [login] }, say('handler')));
      expect([(await send('/login')).text, (await send('/broken')).status, ran]).toEqual([
        '<p>login</p>',
        599,
        [],
      ]);
    });

    it('is not one that has rendered a page for itself, or listens for the end', async () => {
      const mailer = defineMiddleware({}, async (_req, res) => {
        res.on('finish', () => undefined).on('error', () => undefined);
        return {
          mail: await new Promise((resolve) =>
            res.render('mail', (_error: Error, html: string) => resolve(html)),
          ),
        };
      });
      const api = createApi(about).get('/', { middleware: [mailer] }, (_req, res) =>
        res.json(res.locals.mail),
      );
      expect((await (await mount(api))('/')).json).toBe('<p>mail</p>');
    });
  });

  describe('needs', () => {
    const signedIn = defineMiddleware(
      { security: [{ bearer: [] }], query: d().string('as', { optional: true }), responses: { 401: null } },
      (req, res) => {
        ran.push('signedIn');
        return req.query.as ? { user: { banned: req.query.as === 'troll' } } : res.status(401).end();
      },
    );
    const notBanned = defineMiddleware({ needs: [signedIn], responses: { 403: null } }, (_req, res) => {
      ran.push('notBanned');
      if (res.locals.user.banned) res.status(403).end();
    });
    const lists = [[notBanned], [notBanned, signedIn], [signedIn, signedIn, notBanned, signedIn]];

    it.each(lists.map((list) => [list]))('run first and once, in any list: %#', async (middleware) => {
      const api = createApi(about).get('/', { middleware }, say('handler'));
      expect(await statusesOf(api, '/', '/?as=troll')).toEqual([401, 403]);
      ran = [];
      expect([await statusesOf(api, '/?as=ann'), ran]).toEqual([[200], ['signedIn', 'notBanned', 'handler']]);
      const { security, parameters, responses } = api.openapi().paths['/']?.get ?? {};
      expect([security, parameters?.length, Object.keys(responses ?? {})]).toEqual([
        [{ bearer: [] }],
        1,
        ['400', '401', '403', 'default'],
      ]);
    });

    it('run once across use, a guard, a group and a route, and may be plain', async () => {
      const log = pass('log');
      const logged = defineMiddleware({ needs: [log, notBanned] }, () => undefined);
      const api = createApi(about);
      api.router.use(signedIn);
      api.get('/*rest', { middleware: [logged] }, pass('guard'));
      api.group('/a', { middleware: [signedIn, log] }).get('/', { middleware: [notBanned] }, say('handler'));
      expect([await statusesOf(api, '/a?as=ann'), ran]).toEqual([
        [200],
        ['signedIn', 'log', 'notBanned', 'guard', 'handler'],
      ]);
    });

    it('run again for other parameters', async () => {
      const member = defineMiddleware({}, (req, res) =>
        req.params.team === 'mine' ? undefined : res.status(403).end(),
      );
      const admin = defineMiddleware({ needs: [member] }, () => undefined);
      const api = createApi(about)
        .get('/:team/*rest', { hidden: true, middleware: [admin] }, pass('guard'))
        .get('/:from/:team', { middleware: [admin] }, say('handler'));
      expect(await statusesOf(api, '/mine/theirs', '/mine/mine')).toEqual([403, 200]);
    });

    it('run again after one of their own needs has', async () => {
      const load = defineMiddleware({ params: d().string('team', { optional: true }) }, (req) => ({
        team: req.params.team ?? 'mine',
      }));
      const owner = defineMiddleware({ needs: [load] }, (_req, res) =>
        res.locals.team === 'mine' ? undefined : res.status(403).end(),
      );
      const edit = defineMiddleware({ needs: [owner] }, () => undefined);
      const api = createApi(about);
      api.router.use(owner);
      api.get('/:team', { middleware: [edit] }, say('handler'));
      expect(await statusesOf(api, '/theirs', '/mine')).toEqual([403, 200]);
    });

    it('run again for a route that lists them itself, and has a parameter that they have not seen', async () => {
      const member = defineMiddleware({}, (req, res) =>
        req.params.team === 'theirs' ? res.status(403).end() : undefined,
      );
      const api = createApi(about);
      api.router.use(defineMiddleware({ needs: [member] }, () => undefined));
      api.get('/:team', { middleware: [member] }, say('handler'));
      expect(await statusesOf(api, '/theirs', '/mine')).toEqual([403, 200]);
    });

    it('run outside an API too, and must be functions', async () => {
      const send = await serve(express().use(notBanned, say('handler')));
      expect([(await send('/')).status, (await send('/?as=troll')).status]).toEqual([401, 403]);
      for (const needs of [undefined, [undefined], signedIn])
        expect(() => defineMiddleware({ needs } as never, () => undefined)).toThrow('needs must be an array');
    });
  });

  describe('the router', () => {
    const denyParam: RequestParamHandler = (req, res, next) => deny(req, res, next);

    it.each<[string, (api: Api) => unknown]>([
      ['use', (api) => api.router.use(deny)],
      ['use with a path', (api) => api.router.use(['/other', '/admin'], [pass('log'), deny])],
      ['all', (api) => api.router.all('/admin/:any', deny)],
      ['use with a regular expression', (api) => api.router.use(/^\/admin/, deny)],
      ['all with a regular expression', (api) => api.router.all(/^\/admin\/\d+$/, deny)],
      [
        'all that reads the path',
        (api) =>
          api.router.all(/./, (req, res, next) => (req.path === '/admin/1' ? deny(req, res, next) : next())),
      ],
      ['route', (api) => api.router.route('/admin/:any').get(deny)],
      ['param', (api) => api.router.param('id', denyParam)],
      ['a wildcard that takes next', (api) => api.get('/admin/*rest', { hidden: true }, deny)],
      ['a wildcard with middleware', (api) => api.get('/*rest', { middleware: [deny] }, pass('guard'))],
      ['a wrapped wildcard', (api) => api.get('/admin/*rest', { hidden: true }, (...args) => deny(...args))],
    ])('guards later routes with %s, in a mounted API too', async (_name, guard) => {
      const [inner, middle, outer] = [createApi(about), createApi(about), createApi(about)];
      outer.get('/open/:id', {}, say('open')).mount('/v1/:tenant', middle.mount('/in', inner));
      guard(inner);
      inner.get('/admin/:id', {}, say('handler'));
      const late = createApi(about).mount('{/opt}', inner);
      expect([
        await statusesOf(inner, '/admin/1'),
        await statusesOf(outer, '/v1/a/in/admin/1', '/open/1'),
        await statusesOf(late, '/admin/1', '/opt/admin/1'),
      ]).toEqual([[401], [401, 200], [401, 401]]);
      expect(ran).not.toContain('handler');
    });

    it("gives a mounted API's param callbacks its own routes, once, and its error handlers its errors", async () => {
      const inner = createApi(about);
      const handle: ErrorRequestHandler = (_error, _req, res, _next) => void res.status(418).end();
      inner.router.param('id', (req, _res, next, id) => (ran.push(id), (req.params.id = `#${id}`), next()));
      inner.get('/:id/*rest', {}, pass('guard')).get('/:id/a', {}, (req, res) => res.json(req.params.id));
      inner.get('/fails', {}, () => Promise.reject(new Error('no'))).router.use(handle);
      const send = await mount(createApi(about).mount('/in', inner));
      expect([(await send('/in/1/a')).json, ran, (await send('/in/fails')).status]).toEqual([
        '#1',
        ['1', 'guard'],
        418,
      ]);
    });

    it("guards a mounted API's root with a path that takes everything", async () => {
      const everything = express.Router() instanceof express.Router ? '/{*rest}' : '*';
      for (const method of ['all', 'use'] as const) {
        const inner = createApi(about);
        inner.router[method](everything, deny);
        const outer = createApi(about).mount('/in', inner.get('/', {}, say('handler')));
        expect(await statusesOf(outer, '/in', '/in/', '/out')).toEqual([401, 401, 404]);
      }
    });

    it("lets next('router') skip a mounted API's routes, and refuses a prefix whose end is not known", async () => {
      const inner = createApi(about);
      inner.router.use((_req, _res, next) => next('router'));
      inner.get('/a', {}, say('handler'));
      expect(await statusesOf(createApi(about).mount('/in', inner), '/in/a')).toEqual([404]);
      expect(() => createApi(about).mount('/*any', inner)).toThrow('a wildcard leaves no path');
    });

    it("stops a preflight at a mounted API's plain route, for that route's paths alone", async () => {
      const inner = createApi(about);
      inner.router.put('/closed', deny);
      inner.put('/:name', { middleware: [allow] }, say('handler'));
      const send = await mount(createApi(about).mount('/v1', createApi(about).mount('/:tenant', inner)));
      const allowed = async (path: string) =>
        (await send(path, preflight('PUT'))).headers['access-control-allow-origin'];
      expect([await allowed('/v1/a/closed'), await allowed('/v1/a/open')]).toEqual([undefined, '*']);
    });

    it('moves no concrete route past the middleware before it', async () => {
      const api = createApi(about).get('/users/:id', {}, say('template'));
      api.router.use(deny);
      api.get('/users/me', {}, say('me'));
      expect(await statusesOf(api, '/users/1', '/users/me')).toEqual([200, 401]);
    });

    it('runs an overtaken template, and its param callbacks, only if the concrete route passes', async () => {
      const api = createApi(about).get('/users/:id', {}, say('template'));
      api.router.param('id', pass('param'));
      api.get('/users/me', {}, say('me')).get('/users/you', {}, pass('you'));
      await statusesOf(api, '/users/me');
      await statusesOf(api, '/users/you');
      expect([ran, warnings]).toEqual([['me', 'you', 'param', 'template'], []]);
    });

    it('takes a wildcard beside a template only if the document has one of them', () => {
      const api = createApi(about).get('/admin/*rest', {}, deny);
      expect(() => api.get('/admin/:id', {}, say(''))).toThrow('Make one of them hidden');
      expect(() => api.get('/admin/*all', { hidden: true }, say(''))).toThrow(
        'already taken by GET /admin/*rest.',
      );
    });

    it('warns of an error handler that stands before all routes', () => {
      createApi(about).get('/', {}, say('')).router.use(catcher());
      expect(warnings).toEqual([]);
      createApi(about).router.use(catcher());
      expect(warnings).toEqual([expect.stringContaining('Add it after the routes')]);
    });

    it('lets no other method change the order', async () => {
      const api = createApi(about)
        .put('/files/*rest', {}, say('put'))
        .get('/:kind/audit', { middleware: [deny] }, say('audit'))
        .get('/files/:name', {}, say('public'));
      expect(await statusesOf(api, '/files/audit', '/files/a')).toEqual([401, 200]);
    });

    it('warns where a route that may be a guard is overtaken, or keeps its place in doubt', () => {
      createApi(about).get('/:a', {}, pass('')).get('/a', {}, say(''));
      createApi(about)
        .get('/*a', {}, () => undefined)
        .get('/a', {}, say(''));
      createApi(about).get('/*a', {}, pass('')).get('/a', {}, say(''));
      expect(warnings).toEqual([
        expect.stringMatching(/^GET \/a goes before GET \/:a, whose handler takes next/),
        expect.stringMatching(/^GET \/a stays behind GET \/\*a/),
      ]);
    });

    it.each<[string, RequestHandler]>([
      ['answers', notFound],
      ['renders', (_req, res) => res.status(404).render('none')],
      ['passes an error', (_req, _res, next) => next(Object.assign(new Error('none'), { status: 404 }))],
    ])('answers OPTIONS with Allow before a 404 that %s', async (_name, last) => {
      const api = createApi(about)
        .post('/a', {}, say(''))
        .put('/cors', { middleware: [cors()] }, say(''));
      api.router.use(last);
      const send = await serve(appWithViews(express).set('env', 'test').use(api.router));
      expect(await send('/a', { method: 'OPTIONS' })).toMatchObject({
        status: 200,
        text: 'POST',
        headers: { allow: 'POST' },
      });
      expect((await send('/cors', preflight('PUT'))).status).toBe(204);
      expect([(await send('/b', { method: 'OPTIONS' })).status, (await send('/a')).status]).toEqual([
        404, 404,
      ]);
    });
  });

  describe('a preflight', () => {
    const signedIn = defineMiddleware({ security: [{ bearer: [] }] }, () => ({ user: 'anyone' }));
    const corsCache = (req: unknown, res: Response): void => say('cache')(req, res);

    it.each<[string, RequestHandler]>([
      ['middleware with security', signedIn],
      ['defined middleware', defineMiddleware({}, (_req, res) => res.render('login'))],
      ['a missing header', defineMiddleware({ headers: d().string('key') }, () => undefined)],
      ['a denial', deny],
      ['a denial that forgets to return', (req, res, next) => (deny(req, res, next), next())],
      ['a redirect', (_req, res) => res.redirect('/login')],
      ['a file', (_req, res) => res.sendFile(__filename)],
      ['writeHead', (_req, res) => void res.writeHead(403, { 'WWW-Authenticate': 'Basic' }).end('no')],
      ['an error', (_req, _res, next) => next(new Error('no'))],
      ['an exception', () => Promise.reject(new Error('no'))],
      ["next('route')", (_req, _res, next) => next('route')],
      [
        'a check that skips OPTIONS',
        (req, res, next) => (req.method === 'OPTIONS' ? next() : deny(req, res, next)),
      ],
    ])('stops at %s, which it does not send', async (_name, first) => {
      const api = createApi(about).put('/', { middleware: [first, corsCache] }, say('handler'));
      const { status, text, headers } = await (await mount(api))('/', preflight('PUT'));
      expect([status, text, headers['www-authenticate'], headers.location, ran]).toEqual([
        200,
        'PUT',
        undefined,
        undefined,
        [],
      ]);
    });

    it.each<[string, (api: Api) => unknown]>([
      ['a guard route', (api) => api.put('/*rest', {}, deny)],
      ["a route of Express's", (api) => api.router.put('/:any', deny)],
      ['a param callback', (api) => api.router.param('id', deny)],
    ])('reaches only cors() behind %s', async (_name, guard) => {
      const api = createApi(about);
      guard(api);
      api
        .put('/a:id', { middleware: [pass('cache')] }, say(''))
        .put('/b:id', { middleware: [pass('cache'), cors()] }, say(''));
      const send = await mount(api);
      const statuses = [
        (await send('/a1', preflight('PUT'))).status,
        (await send('/b1', preflight('PUT'))).status,
      ];
      expect([statuses, ran]).toEqual([[200, 204], []]);
    });

    it('has no body read, and gets no body but that of CORS middleware', async () => {
      const upload = multer({
        fileFilter: (_req, _file, done) => (ran.push('file'), done(null, true)),
      }).any();
      const api = createApi(about)
        .post('/upload', { middleware: [upload] }, say(''))
        .get('/cached', { middleware: [(_req, res) => void res.json('cached')] }, say(''));
      const send = await mount(api);
      const body = '--X\r\nContent-Disposition: form-data; name="f"; filename="a"\r\n\r\na\r\n--X--\r\n';
      await send('/upload', preflight('POST', { body, type: 'multipart/form-data; boundary=X' }));
      expect([ran, (await send('/cached', preflight('GET'))).text]).toEqual([
        [],
        expect.stringMatching(/^GET, ?HEAD$/),
      ]);
    });

    it('is refused by use before its route, and not by use behind it', async () => {
      const api = createApi(about).post('/login', { middleware: [cors()] }, say(''));
      api.router.use(deny);
      api.post('/secret', { middleware: [cors()] }, say(''));
      const send = await mount(api);
      expect((await send('/login', preflight('POST'))).status).toBe(204);
      expect((await send('/secret', preflight('POST'))).status).toBe(401);
    });

    it("finds CORS middleware of one's own, and that of no other route", async () => {
      const own: RequestHandler = (req, res) =>
        void res.writeHead(204, { 'Access-Control-Allow-Origin': req.params.id as string }).end();
      const api = createApi(about)
        .put('/own/:id', { middleware: [pass('log'), own, deny] }, say(''))
        .put('/own/closed', {}, say(''));
      const send = await mount(api);
      const origins = [await send('/own/a', preflight('PUT')), await send('/own/closed', preflight('PUT'))];
      expect(origins.map(({ status, headers }) => [status, headers['access-control-allow-origin']])).toEqual([
        [204, 'a'],
        [200, undefined],
      ]);
    });

    it.each<[string, (api: Api) => unknown]>([
      ['an options route', (api) => api.options('/*rest', { middleware: [allow] }, say('first'))],
      ['use', (api) => api.router.use(allow, say('first'))],
    ])('goes first to %s, wherever that stands', async (_name, add) => {
      const [before, after] = [createApi(about), createApi(about)];
      add(before);
      for (const api of [before, after])
        api.put('/a', { middleware: [deny] }, say('')).put('/b', { middleware: [cors()] }, say(''));
      add(after);
      for (const api of [before, after]) {
        const send = await mount(api);
        for (const path of ['/a', '/b'])
          expect(await send(path, preflight('PUT'))).toMatchObject({
            text: 'first',
            headers: { 'access-control-allow-origin': '*' },
          });
      }
    });
  });
});
