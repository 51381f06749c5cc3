import { defineSchema, field, type AnySchema } from '@shapewright/core';
import { errorsOf, serve, type Client } from '../../test/http.js';
import { onEachExpress } from '../../test/versions.js';

const FORM = 'application/x-www-form-urlencoded';
const Lamp = defineSchema().string('name').integer('watts', { minimum: 0, default: 40 });
const Change = Lamp.partial();

onEachExpress(({ express, validateBody }) => {
  function echo(
    schema: AnySchema,
    parsers = [express.json(), express.urlencoded({ extended: false })],
  ): Promise<Client> {
    return serve(
      express().all('/', ...parsers, validateBody(schema), (req, res) => res.json({ body: req.body })),
    );
  }

  describe('validateBody', () => {
    it('gives the handler the parsed body', async () => {
      const send = await echo(Lamp);
      expect((await send('/', { json: { name: 'Arc', extra: 1 } })).json).toEqual({
        body: { name: 'Arc', watts: 40 },
      });
    });

    it('answers with problem details', async () => {
      const send = await echo(Lamp);
      const { status, headers, json } = await send('/', { json: { watts: -1 } });
      expect([status, headers['content-type']]).toEqual([400, 'application/problem+json; charset=utf-8']);
      expect(json).toEqual({
        type: 'about:blank',
        title: 'Bad Request',
        status: 400,
        detail: '2 values are invalid',
        errors: [
          { in: 'body', pointer: '#/name', code: 'required', detail: 'is required' },
          { in: 'body', pointer: '#/watts', code: 'minimum', detail: 'must be at least 0' },
        ],
      });
    });

    it('coerces a form, and not JSON', async () => {
      const send = await echo(Lamp);
      const form = await send('/', {
        body: 'name=Arc&watts=60',
        type: `${FORM.toUpperCase()}; charset=utf-8`,
      });
      expect(form.json).toEqual({ body: { name: 'Arc', watts: 60 } });
      expect(errorsOf(await send('/', { json: { name: 'Arc', watts: '60' } }))).toEqual([
        'body #/watts type',
      ]);
    });

    it('reads the arrays of a form', async () => {
      const send = await echo(defineSchema().array('size', 'integer'));
      expect((await send('/', { body: 'size[]=1&size[]=2', type: FORM })).json).toEqual({
        body: { size: [1, 2] },
      });
    });

    it.each(['GET', 'DELETE', 'PUT'])('checks the body of a %s', async (method) => {
      const send = await echo(Lamp);
      expect(errorsOf(await send('/', { method, json: {} }))).toEqual(['body #/name required']);
    });

    it.each([
      ['no body', { method: 'POST' }],
      ['zero bytes of JSON', { body: '', type: 'application/json' }],
      [
        'no chunks of JSON',
        { body: '', type: 'application/json', headers: { 'transfer-encoding': 'chunked' } },
      ],
    ])('says that the body is missing, though every key is optional: %s', async (_, sent) => {
      const answer = await (await echo(Change))('/', sent);
      expect([answer.status, answer.json.detail]).toEqual([400, 'The request body is missing']);
      expect(errorsOf(answer)).toEqual(['body # required']);
    });

    it.each(['text/plain', 'application/merge-patch+json'])('says that %s was not parsed', async (type) => {
      const answer = await (await echo(Change))('/', { body: '{"name":"Arc"}', type });
      expect([answer.status, answer.json.detail]).toEqual([
        400,
        'The request body was not parsed: the route has no body parser for its Content-Type',
      ]);
    });

    it('says so too when the route has no parser', async () => {
      expect(errorsOf(await (await echo(Change, []))('/', { json: {} }))).toEqual(['body # contentType']);
    });

    it('takes an empty object and an empty form that were really sent', async () => {
      const send = await echo(Change);
      expect((await send('/', { json: {} })).json).toEqual({ body: {} });
      expect((await send('/', { json: {}, headers: { 'transfer-encoding': 'chunked' } })).json).toEqual({
        body: {},
      });
      expect((await send('/', { body: '', type: FORM })).json).toEqual({ body: {} });
    });

    it('lets an optional body be absent, but not unparsed', async () => {
      const send = await echo(Lamp.optional());
      expect((await send('/', { method: 'POST' })).text).toBe('{}');
      expect(errorsOf(await send('/', { body: 'Arc', type: 'text/plain' }))).toEqual(['body # contentType']);
    });

    it('fills in the default of an absent body', async () => {
      const send = await echo(Lamp.default({ name: 'Arc' }));
      expect((await send('/', { method: 'POST' })).json).toEqual({ body: { name: 'Arc', watts: 40 } });
    });

    it.each([0, false, '', null, [[]]].map((value) => [value]))('takes the JSON body %j', async (json) => {
      const send = await echo(field.unknown(), [express.json({ strict: false })]);
      expect((await send('/', { json })).json).toEqual({ body: json });
    });

    it('takes a body that other middleware has set', async () => {
      const send = await echo(Lamp, [
        (req, _res, next) => void (Object.assign(req, { body: { name: 'Arc' } }), next()),
      ]);
      expect((await send('/')).json).toEqual({ body: { name: 'Arc', watts: 40 } });
    });
  });

  describe('a pointer', () => {
    const pointerOf = async (key: string): Promise<string> =>
      (await (await echo(defineSchema().strict()))('/', { json: { [key]: 1 } })).json.errors[0].pointer;

    it.each([
      ['a/b', '#/a~1b'],
      ['m~n', '#/m~0n'],
      ['~1', '#/~01'],
      ['', '#/'],
      ['c%d', '#/c%25d'],
      ['k"l <#>', '#/k%22l%20%3C%23%3E'],
      ['$ref:@=', '#/$ref:@='],
      ['%24', '#/%2524'],
      ['é💡', '#/%C3%A9%F0%9F%92%A1'],
      ['\ud800x', '#/%EF%BF%BDx'],
    ])('escapes the key %j', async (key, pointer) => {
      expect(await pointerOf(key)).toBe(pointer);
    });

    it('cuts a huge key, and never inside a character', async () => {
      expect(await pointerOf(`${'k'.repeat(99)}💡${'k'.repeat(50_000)}`)).toBe(
        `#/${'k'.repeat(99)}%E2%80%A6`,
      );
    });

    it('cuts a long path', async () => {
      const Tree: AnySchema = field.record(field.lazy(() => Tree));
      const key = 'k'.repeat(99);
      const body = `${`{"${key}":`.repeat(200)}1${'}'.repeat(200)}`;
      const { json } = await (await echo(Tree))('/', { body, type: 'application/json' });
      expect(json.errors[0].pointer).toBe(`#${`/${key}`.repeat(19)}/%E2%80%A6`);
    });
  });
});
