import { createReadStream } from 'node:fs';
import { defineSchema, field } from '@shapewright/core';
import compression from 'compression';
import type { RequestHandler, Response } from 'express';
import session from 'express-session';
import { appWithViews } from '../../test/answers.js';
import { listen, serve, type Answer, type Sent } from '../../test/http.js';
import { catcher, onEachExpress } from '../../test/versions.js';
import { collectWarnings } from '../../test/warnings.js';
import type { RouteSpec } from '../index.js';

const d = defineSchema;
const about = { title: 'Users', version: '1' };
const Name = d().string('name');
const Slow = Name.refineAsync(({ name }) => new Promise((resolve) => setTimeout(resolve, 5, name !== 'bad')));
const user = { name: 'Ada', password: 'SECRET' };
const warnings = collectWarnings();

onEachExpress(({ express, createApi, defineMiddleware }) => {
  type Responses = NonNullable<RouteSpec['responses']>;
  const appFor = (responses: Responses, handler: RequestHandler, before: RequestHandler[] = []) =>
    appWithViews(express).use(
      ...before,
      createApi(about).get('/', { responses }, handler as never).router,
      catcher(),
    );
  const call = async (
    responses: Responses,
    handler: RequestHandler,
    before?: RequestHandler[],
    sent?: Sent,
  ): Promise<Answer> => (await serve(appFor(responses, handler, before)))('/', sent);

  it('res is the object that middleware saw', async () => {
    const seen = new Set<unknown>();
    const plain: RequestHandler = (_req, res, next) => void (seen.add(res), next());
    const defined = defineMiddleware({ responses: { 401: null } }, (_req, res) => void seen.add(res));
    await call(
      { 200: Name },
      (req, res) => seen.add(res).add(req.res).add(res.status(200)).add(res.json(user)),
      [plain, defined],
    );
    expect(seen.size).toBe(1);
  });

  describe('an answer whose check is async', () => {
    const afterwards: [string, (res: Response, next: (error?: unknown) => void) => unknown][] = [
      ['end', (res) => res.end()],
      ['write', (res) => res.write('more')],
      ['writeHead', (res) => res.writeHead(202).end()],
      ['another body', (res) => res.status(404).set('X-Late', '1').json({ name: 'other' })],
      ['a timeout', (res) => setTimeout(() => res.sendStatus(503))],
      ['a redirect', (res) => res.redirect('/other')],
      ['next', (_res, next) => next()],
      ['an error', (_res, next) => next(new Error('late'))],
    ];

    it.each(afterwards)('wins at once over %s', async (_name, then) => {
      const states: boolean[] = [];
      const answerWith =
        (name: string): RequestHandler =>
        (_req, res, next) => {
          states.push(res.json({ ...user, name }).headersSent);
          then(res, next);
        };
      const { status, text, headers } = await call({ 200: Slow }, answerWith('Ada'));
      expect([status, text, headers['x-late'], headers.location]).toEqual([
        200,
        '{"name":"Ada"}',
        undefined,
        undefined,
      ]);
      expect([(await call({ 200: Slow }, answerWith('bad'))).status, states]).toEqual([599, [true, true]]);
    });

    it('stops the request when it is that of middleware', async () => {
      const refuses = defineMiddleware(
        { responses: { 401: Slow } },
        (_req, res) => void res.status(401).json(user).end(),
      );
      expect(await call({ 200: Name }, (_req, res) => res.json(user), [refuses])).toMatchObject({
        status: 401,
        text: '{"name":"Ada"}',
      });
    });
  });

  it('a misfit is not hidden by end, and the error of a view is answered freely', async () => {
    for (const handler of [
      (_req, res) => res.json({}).end(),
      (_req, res) => res.render('broken'),
    ] as RequestHandler[])
      expect(await call({ 200: Name }, handler)).toMatchObject({ status: 599, json: { handled: true } });
  });

  describe('headers are checked as they are sent', () => {
    const sessions = (): RequestHandler =>
      session({ secret: 'test', resave: false, saveUninitialized: true });
    const headers = d().string('ETag').integer('Content-Length').string('Date').array('Set-Cookie', 'string');

    it.each<[string, RequestHandler]>([
      ['json', (_req, res) => res.json(user)],
      ['end', (_req, res) => res.set('ETag', '"a"').end('{}')],
      ['writeHead', (_req, res) => res.writeHead(200, ['ETag', '"a"', 'Content-Length', '2']).end('{}')],
      ['sendFile', (_req, res) => res.sendFile(__filename)],
    ])('with those of Express, Node and a session: %s', async (_name, handler) => {
      const responses = { 200: { schema: Name, headers } };
      expect(await call(responses, handler, [sessions()])).toMatchObject({
        status: 200,
        headers: { 'set-cookie': [expect.stringMatching(/^connect.sid=/)] },
      });
      expect(await call(responses, handler)).toMatchObject({ status: 599, json: { handled: true } });
    });

    it('and a client that has the body gets its 304', async () => {
      const responses = { 200: { schema: Name, headers: d().string('ETag').integer('Content-Length') } };
      const handler: RequestHandler = (_req, res) => res.set('ETag', '"a"').json(user);
      expect((await call(responses, handler, [], { headers: { 'if-none-match': '"a"' } })).status).toBe(304);
    });

    it.each<[string, RequestHandler]>([
      ['a body', (_req, res) => res.json(user)],
      ['a pipe', (_req, res) => createReadStream(__filename, { highWaterMark: 64 }).pipe(res.type('text'))],
      ['a status without a body', (_req, res) => res.sendStatus(204)],
    ])('and the error for %s is whole behind a session and compression', async (_name, handler) => {
      const needed = { headers: d().string('X-Total') };
      const app = appFor({ 200: { schema: Name, ...needed }, 204: needed }, handler, [
        compression({ threshold: 0 }),
        sessions(),
      ]);
      const answer = await fetch(await listen(app));
      expect([answer.status, await answer.json()]).toEqual([599, { handled: true }]);
    });

    it('and those of compression are among them', async () => {
      const responses = { 200: { schema: Name, headers: d().const('Content-Encoding', 'gzip') } };
      const app = appFor(responses, (_req, res) => res.json(user), [compression({ threshold: 0 })]);
      expect(await (await fetch(await listen(app))).json()).toEqual({ name: 'Ada' });
    });
  });

  it.each([204, 205, 304])('a %i has no body, whatever default declares', async (status) => {
    for (const handler of [
      (_req, res) => res.sendStatus(status),
      (_req, res) => res.status(status).json(user),
    ] as RequestHandler[])
      expect(await call({ default: Name }, handler)).toMatchObject({ status, text: '' });
  });

  it('an error has none of the headers of the success', async () => {
    const before: RequestHandler = (_req, res, next) => {
      res.set({
        'Cache-Control': 'public, max-age=3600',
        'X-Request-Id': '1',
        'Content-Security-Policy': 'sandbox',
      });
      next();
    };
    const handler: RequestHandler = (_req, res) =>
      res
        .cookie('session', 'a')
        .attachment('a.json')
        .set({ Expires: '0', 'X-Total': '5', 'Access-Control-Allow-Origin': '*' })
        .json({ name: 'bad', ...(res.req.query.sync && { name: 1 }) });
    const send = await serve(
      appFor(
        { 200: Name, 201: Slow },
        (req, res, next) => handler(req, res.status(req.query.sync ? 200 : 201), next),
        [before],
      ),
    );
    for (const path of ['/', '/?sync=1']) {
      const { status, headers } = await send(path);
      const names = Object.keys(headers).filter(
        (name) => !/^(date|connection|etag|x-powered-by|content-(type|length))$/.test(name),
      );
      expect([status, names.sort()]).toEqual([
        599,
        ['access-control-allow-origin', 'content-security-policy', 'x-request-id'],
      ]);
    }
  });

  describe('a file', () => {
    const Pdf = field.file({ types: ['application/pdf'], maxSize: 4 });
    const pdf = { type: 'application/pdf' };

    it.each<[string, unknown, string | undefined]>([
      ['a File', new File(['%PDF'], 'a"\r\nb.txt', pdf), 'attachment'],
      ['a Blob', new Blob(['%PDF'], pdf), undefined],
      ['a Blob without a type', new Blob(['%PDF']), undefined],
      ['a Buffer', Buffer.from('%PDF'), undefined],
      ['a part of some bytes', new TextEncoder().encode('a%PDFb').subarray(1, 5), undefined],
    ])('is its bytes: %s', async (_name, value, disposition) => {
      for (const declared of [
        Pdf,
        { schema: field.lazy(() => Pdf) },
        { content: { 'application/json': Name, 'application/pdf': Pdf } },
      ]) {
        const { text, headers } = await call({ 200: declared }, (_req, res) => res.send(value).end());
        expect([text, headers['content-type'], headers['content-disposition']?.split(';')[0]]).toEqual([
          '%PDF',
          pdf.type,
          disposition,
        ]);
      }
    });

    it.each<[string, RequestHandler]>([
      ['too large', (_req, res) => res.send(Buffer.from('%PDF-'))],
      ['of another type', (_req, res) => res.send(new File(['a'], 'a.html', { type: 'text/html' }))],
      ['sent as another type', (_req, res) => res.type('html').send(Buffer.from('a'))],
      ['an object', (_req, res) => res.send(user)],
    ])('is not sent when it is %s', async (_name, handler) => {
      const { status, headers } = await call({ 200: Pdf }, handler);
      expect([status, headers['content-disposition']]).toEqual([599, undefined]);
    });

    it('has its own type where several are declared, and these are in the document', async () => {
      const responses = { 200: field.file({ types: ['image/*', 'application/json'] }), 201: field.file() };
      const png = await call(responses, (_req, res) => res.send(new Blob(['a'], { type: 'image/png' })));
      const any = await call(responses, (_req, res) => res.status(201).send(Buffer.from('a')));
      expect([png, any].map(({ headers }) => headers['content-type'])).toEqual([
        'image/png',
        'application/octet-stream',
      ]);
      const documented =
        createApi(about)
          .get('/', { responses }, () => undefined)
          .openapi().paths['/']?.get?.responses ?? {};
      expect(Object.values(documented).map(({ content = {} }) => Object.keys(content))).toEqual([
        ['image/*', 'application/json'],
        ['*/*'],
      ]);
    });
  });

  it('a transform that a request and a response share is warned of', () => {
    const Price = d().field(
      'price',
      field.integer().transform((cents) => cents / 100),
    );
    const api = createApi({ ...about, unrepresentable: 'any' });
    api.post('/apart', { body: Price, responses: { 200: d().number('price') } }, () => undefined);
    api.post(
      '/body',
      { body: Price.partial(), responses: { 200: d().array('lines', Price.string('id')) } },
      () => undefined,
    );
    api.get('/query', { query: Price, responses: { 200: { schema: Price } } }, () => undefined);
    expect(warnings).toEqual([
      expect.stringMatching(/^POST \/body: the transform of lines\.\*\.price .* transformed twice/),
      expect.stringMatching(/^GET \/query: the transform of price /),
    ]);
  });
});
