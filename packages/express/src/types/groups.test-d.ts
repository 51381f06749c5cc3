import { defineSchema, field } from '@shapewright/core';
import { expectTypeOf } from 'expect-type';
import express, { type Request, type RequestHandler, type Response } from 'express';
import { createApi, defineMiddleware, validateRequest, type Api, type ApiHandler } from '../index.js';

const d = defineSchema;
const Denied = d().string('message');
const Logo = d().string('url');
declare function userOf(req: Request): Promise<{ id: number } | undefined>;
declare function log(req: Request, res: Response): void;
declare const plain: RequestHandler;
declare const traced: RequestHandler<
  Request['params'],
  unknown,
  unknown,
  Request['query'],
  { trace: string }
>;

const signedIn = defineMiddleware(
  { headers: d().integer('X-Tenant'), responses: { 401: Denied } },
  async (req, res) => {
    expectTypeOf(req.valid.headers).toEqualTypeOf<{ 'X-Tenant': number }>();
    const user = await userOf(req);
    // @ts-expect-error -- not the body of a 401
    res.status(401).json({});
    return user ? { user } : res.status(401).json({ message: 'Sign in' });
  },
);
const silent = defineMiddleware({}, () => undefined);

const api = createApi({ title: 'Teams', version: '1', responses: { 429: Denied }, middleware: [traced] });
const teams = api.group('/teams/:team', {
  params: d().integer('team'),
  query: d().integer('limit').boolean('all'),
  middleware: [plain, signedIn, silent],
  responses: { 404: Denied },
});

teams.group('/rooms/:room').post(
  '/logo',
  {
    query: d().string('limit'),
    body: d().file('image').string('alt'),
    cookies: d().enum('theme', ['dark', 'light']),
    responses: { 201: { schema: Logo, headers: d().string('Location') }, 404: Logo },
    'x-cost': 1,
  },
  (req, res) => {
    expectTypeOf(res.locals.user).toEqualTypeOf<{ id: number }>();
    expectTypeOf(res.locals.trace).toEqualTypeOf<string>();
    expectTypeOf(req.params).toEqualTypeOf<{ team: number; room: string }>();
    expectTypeOf(req.query).toEqualTypeOf<{ all: boolean; limit: string }>();
    expectTypeOf(req.body.image.name).toEqualTypeOf<string>();
    expectTypeOf(req.valid.cookies.theme).toEqualTypeOf<'dark' | 'light'>();
    expectTypeOf(req.valid.headers['X-Tenant']).toEqualTypeOf<number>();
    log(req, res);
    res.status(201).json({ url: '/' });
    res.status(404).json({ url: '/' });
    res.status(401).json({ message: '' });
    res.status(429).json({ message: '' });
    // @ts-expect-error -- the route's own 404 wins
    res.status(404).json({ message: '' });
    // @ts-expect-error -- no middleware gives it
    res.locals.usr;
    // @ts-expect-error -- a key too many in a literal
    res.status(201).json({ url: '/', ulr: '/' });
  },
);

// Without responses of its own, a route may send what it likes, but for the statuses that it inherits.
teams.get('/', {}, (_req, res) => {
  res.json({ any: 'thing' });
  // @ts-expect-error -- not the group's 404
  res.status(404).json(1);
});

// Plain middleware adds its types, and leaves the rest of res.locals open.
api.get('/open', { query: d().integer('page') }, (req, res) => {
  expectTypeOf(res.locals.trace).toEqualTypeOf<string>();
  expectTypeOf(res.locals.other).toBeAny();
  log(req, res);
});

const spec = { responses: { 200: d().integer('id') } };
const me: ApiHandler<'/me', typeof spec, typeof teams> = (_req, res) => res.json(res.locals.user);
teams.get('/me', spec, me);

// A body whose type is a parameter is sent as before.
api.get(
  '/generic',
  spec,
  (_req, res) =>
    <Row extends { id: number }>(row: Row) =>
      res.json(row),
);

api.get(
  '/report',
  { responses: { 200: { content: { 'text/csv': field.string(), 'application/json': Logo } } } },
  (_req, res) => {
    res.send('a,b');
    res.json({ url: '/' });
    // @ts-expect-error -- neither
    res.json({ uri: '/' });
  },
);

api.get(
  '/lines',
  { responses: { 200: { contentType: 'application/x-ndjson', schema: Logo } } },
  (_req, res) => {
    res.send('{}\n');
    // @ts-expect-error -- it is text
    res.json({ url: '/' });
  },
);

createApi({
  title: '',
  version: '',
  problem: { schema: Denied, format: (error) => ({ message: error.problem.detail }) },
});
// @ts-expect-error -- not what the schema says
api.group('/a', { problem: { schema: Denied, format: (error) => ({ message: error.status }) } });

api.post('/hook', { verifyBody: (bytes, req) => bytes.length > 0 && req.secure }, () => undefined);
api.post('/hook', { verifyBody: async () => {} }, () => undefined);
// @ts-expect-error -- undefined would pass a request without a signature
api.post('/hook', { verifyBody: (_bytes, req) => req.get('signature')?.startsWith('a') }, () => undefined);

// An API that adds something still has the plain type, and defined middleware is plain middleware.
const kept: Api = createApi({ title: '', version: '', middleware: [signedIn], responses: { 429: Denied } });
api.mount('/kept', kept).mount('/self', api);
express().use(signedIn);

express
  .Router({ mergeParams: true })
  .get('/:id', validateRequest({ params: d().integer('id'), cookies: Logo }), (req) => {
    expectTypeOf(req.params.id).toEqualTypeOf<number>();
    expectTypeOf(req.params.org).toEqualTypeOf<string | undefined>();
    expectTypeOf(req.valid.cookies).toEqualTypeOf<{ url: string }>();
  });

// A request is a plain one and a precise one at once, and a misspelt key is still an error.
api.put(
  '/lamps/:id',
  { params: d().integer('id'), query: d().date('since'), body: Logo },
  (req, res, next) => {
    expectTypeOf(req).toExtend<Request<{ id: number }, unknown, { url: string }, { since: Date }>>();
    plain(req, res, next);
    // @ts-expect-error -- not in the query
    req.query.sinse;
    // @ts-expect-error -- not in the path
    req.params.di;
  },
);

// Middleware that is written in place is typed, wherever it is listed.
createApi({ title: '', version: '', middleware: [(req, _res, next) => next(req.path)] })
  .group('/c', { middleware: [(req, _res, next) => next(expectTypeOf(req.path).toEqualTypeOf<string>())] })
  .group('/:id', {
    params: defineSchema().integer('id'),
    middleware: [(_req, res, next) => next(res.locals)],
  })
  .get('/', { middleware: [(req, _res, next) => next(req.path)] }, (req) => {
    expectTypeOf(req.params.id).toEqualTypeOf<number>();
  });
defineMiddleware({ needs: [(req, _res, next) => next(req.path)] }, () => undefined);
