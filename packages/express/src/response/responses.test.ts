import { defineSchema, field, isValidationError, parse, type AnySchema } from '@shapewright/core';
import type { RequestHandler } from 'express';
import { serve, type Answer } from '../../test/http.js';
import { catcher, onEachExpress } from '../../test/versions.js';
import { collectWarnings } from '../../test/warnings.js';
import type { RouteSpec } from '../index.js';

const Account = defineSchema().integer('id').string('plan', { default: 'free' });
const row = { id: 1, passwordHash: 'SECRET' };

// The route with a bare bigint cannot be documented, and says so.
collectWarnings();

onEachExpress(({ express, createApi, problemHandler }) => {
  type Responses = NonNullable<RouteSpec['responses']>;
  const routerFor = (responses: Responses, handler: RequestHandler): RequestHandler =>
    createApi({ title: 'Accounts', version: '1' }).get('/', { responses }, handler as never).router;

  async function call(
    responses: Responses,
    handler: RequestHandler,
    path = '/',
    method = 'GET',
  ): Promise<Answer & { caught: unknown[] }> {
    const errors = catcher();
    const answer = await (
      await serve(express().use(routerFor(responses, handler), problemHandler(), errors))
    )(path, { method });
    return { ...answer, caught: errors.caught };
  }

  describe('a declared response', () => {
    it.each(['json', 'send', 'jsonp'] as const)('goes through its schema in res.%s', async (sender) => {
      const answer = await call({ 201: Account }, (_req, res) => res.status(201).location('/1')[sender](row));
      expect(answer).toMatchObject({
        status: 201,
        text: '{"id":1,"plan":"free"}',
        headers: { location: '/1' },
      });
      expect(answer.headers['content-type']).toBe('application/json; charset=utf-8');
    });

    it('goes through its schema as JSONP', async () => {
      const { text } = await call({ 200: Account }, (_req, res) => res.jsonp(row), '/?callback=show');
      expect(text).toContain('show({"id":1,"plan":"free"})');
    });

    it('is checked after toJSON, at every depth', async () => {
      const model = (data: object): object => ({ id: 'raw', toJSON: () => data });
      const Team = defineSchema()
        .array('accounts', Account)
        .date('since')
        .string('seen', { format: 'date-time' });
      const team = model({ accounts: [model(row), row], since: new Date(0), seen: new Date(0) });
      expect((await call({ 200: Team }, (_req, res) => res.json(team))).json).toEqual({
        accounts: [
          { id: 1, plan: 'free' },
          { id: 1, plan: 'free' },
        ],
        since: '1970-01-01T00:00:00.000Z',
        seen: '1970-01-01T00:00:00.000Z',
      });
    });

    it('may have cycles, bigints and functions in keys that are stripped', async () => {
      const cyclic: Record<string, unknown> = { ...row, count: 1n, plan: () => 'paid' };
      cyclic.self = [cyclic];
      expect((await call({ 200: Account }, (_req, res) => res.json(cyclic))).json).toEqual({
        id: 1,
        plan: 'free',
      });
    });

    it('inherits nothing from a __proto__ key', async () => {
      const value = JSON.parse('{"id":1,"__proto__":{"plan":"paid"}}');
      expect((await call({ 200: Account }, (_req, res) => res.json(value))).json).toEqual({
        id: 1,
        plan: 'free',
      });
    });

    it('is transformed once, and waits for async rules', async () => {
      const Next = field
        .integer()
        .refineAsync(async () => true)
        .transform((id) => ({ ...row, id: id + 1 }), Account);
      expect(await call({ 202: Next }, (_req, res) => res.status(202).json(1))).toMatchObject({
        status: 202,
        text: '{"id":2,"plan":"free"}',
      });
    });

    it('may wrap the deepest value that a request can bring', async () => {
      const Nest: AnySchema = field.array(field.lazy(() => Nest));
      const text = `${'['.repeat(260)}${']'.repeat(260)}`;
      expect((await call({ 200: Nest }, (_req, res) => res.json(JSON.parse(text)))).text).toBe(text);
    });

    it('is found by status, then range, then default', async () => {
      const responses = {
        404: field.const('status'),
        '4XX': field.const('range'),
        default: field.const('default'),
      };
      for (const [status, body] of [
        [404, 'status'],
        [409, 'range'],
        [503, 'default'],
      ] as const) {
        expect(await call(responses, (_req, res) => res.status(status).send(body))).toMatchObject({
          status,
          json: body,
        });
      }
    });

    it('has its content type', async () => {
      const csv = { 200: { contentType: 'text/csv', schema: field.string() } };
      expect(await call(csv, (_req, res) => res.send('a,b'))).toMatchObject({
        text: 'a,b',
        headers: { 'content-type': 'text/csv; charset=utf-8' },
      });
      const png = await call({ 200: { contentType: 'image/png' } }, (_req, res) =>
        res.send(new Uint8Array([65])),
      );
      expect([png.text, png.headers['content-type']]).toEqual(['A', 'image/png']);
      const free = await call({ 200: { contentType: 'application/geo+json' } }, (_req, res) => res.json([1]));
      expect([free.json, free.headers['content-type']]).toEqual([[1], 'application/geo+json; charset=utf-8']);
    });

    it('to HEAD has the length of the stripped body, or no body at all', async () => {
      const { status, headers } = await call({ 200: Account }, (_req, res) => res.json(row), '/', 'HEAD');
      expect([status, headers['content-length']]).toEqual([200, '22']);
      expect((await call({ 200: Account }, (_req, res) => res.send(), '/', 'HEAD')).status).toBe(200);
    });
  });

  it.each<[number, RequestHandler]>([
    [204, (_req, res) => res.status(204).end()],
    [204, (_req, res) => res.status(204).json(null)],
    [202, (_req, res) => res.sendStatus(202)],
    [404, (_req, res) => res.sendStatus(404)],
    [302, (_req, res) => res.redirect('/1')],
  ])('a %i without content needs no schema', async (status, handler) => {
    expect((await call({ 202: { description: 'Queued' }, 204: null }, handler)).status).toBe(status);
  });

  describe('a response that does not fit', () => {
    const Throwing = Account.refine(() => parse('SECRET', Account) !== undefined);
    const Refusing = Account.refineAsync(async () => 'SECRET');

    it.each<[string, Responses, RequestHandler]>([
      ['a wrong value', { 200: Account }, (_req, res) => res.json({ ...row, id: 'SECRET' })],
      ['a key too many for a strict schema', { 200: Account.strict() }, (_req, res) => res.json(row)],
      ['an undeclared status', { 200: Account }, (_req, res) => res.status(404).json(row)],
      ['a forgotten status', { 201: Account }, (_req, res) => res.json(row)],
      ['a body for a status without content', { 202: null }, (_req, res) => res.status(202).send(row)],
      ['no body for a status with content', { 200: Account }, (_req, res) => res.sendStatus(200)],
      ['JSON as text', { 200: Account }, (_req, res) => res.send(JSON.stringify(row))],
      ['JSON as bytes', { 200: Account }, (_req, res) => res.send(Buffer.from(JSON.stringify(row)))],
      ['an object for text', { 200: { contentType: 'text/csv' } }, (_req, res) => res.send(row)],
      ['a bigint', { 200: field.bigint() }, (_req, res) => res.json(1n)],
      ['a rule that throws a ValidationError', { 200: Throwing }, (_req, res) => res.json(row)],
      ['an async rule', { 200: Refusing }, (_req, res) => res.json(row)],
      [
        'a wrong value from a callback',
        { 200: Account },
        (_req, res) => setTimeout(() => res.json('SECRET')),
      ],
      ['a second try', { 200: Account }, (_req, res) => res.json({}).status(200).json(row)],
    ])('is a 500 that tells nothing: %s', async (_, responses, handler) => {
      const { status, text } = await (
        await serve(express().use(routerFor(responses, handler), problemHandler()))
      )('/');
      expect(status).toBe(500);
      expect(text).toMatch(
        /<pre>ResponseError: GET \/ tried to send a (200|202|404) response that does not fit its responses<\/pre>/,
      );
    });

    it("reaches the app's error handler, which finds the issues in cause and answers freely", async () => {
      const { json, caught } = await call({ 200: Account }, (_req, res) => res.json({}));
      expect(json).toEqual({ handled: true });
      expect(caught).toMatchObject([
        { name: 'ResponseError', status: 500, cause: { issues: [{ path: ['id'] }] } },
      ]);
      expect(isValidationError(caught[0])).toBe(false);
    });
  });

  describe('the guard', () => {
    it('does not bind middleware that the handler passes on to', async () => {
      const app = express().use(routerFor({ 200: Account }, (_req, _res, next) => next()));
      expect((await (await serve(app.use((_req, res) => res.status(404).json('none'))))('/')).json).toBe(
        'none',
      );
      expect((await call({ 200: Account }, (_req, res) => res.format({}))).json).toEqual({ handled: true });
    });

    it('still binds a handler that goes on after calling next', async () => {
      const { text } = await call(
        { 200: Account },
        (_req, res, next) => (next(new Error('late')), res.json(row)),
      );
      expect(text).toBe('{"id":1,"plan":"free"}');
    });
  });
});
