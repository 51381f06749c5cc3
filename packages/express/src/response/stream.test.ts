import { EventEmitter, on, once } from 'node:events';
import { connect } from 'node:net';
import { defineSchema, field } from '@shapewright/core';
import compression from 'compression';
import type { RequestHandler } from 'express';
import { listen, serve } from '../../test/http.js';
import { catcher, onEachExpress } from '../../test/versions.js';
import { collectWarnings } from '../../test/warnings.js';
import type { ApiHandler } from '../index.js';

const Tick = defineSchema().string('kind').integer('id').date('at', { optional: true });
const events = { contentType: 'text/event-stream', schema: Tick } as const;
const lines = { contentType: 'application/x-ndjson', schema: Tick } as const;
const tick = (id: number, kind = 'tick') => ({ kind, id, secret: 'SECRET' });
const bad = { kind: 'SECRET' } as never;
const warnings = collectWarnings();

type Handler = ApiHandler<'/', { responses: { 200: typeof events } }>;

onEachExpress(({ express, createApi }) => {
  let errors: ReturnType<typeof catcher>;
  const appFor = (response: object, handler: Handler, ...before: RequestHandler[]) =>
    express()
      .set('json spaces', 2)
      .use(
        ...before,
        createApi({ title: 'Ticks', version: '1' }).get(
          '/',
          { responses: { 200: response } },
          handler as never,
        ).router,
        (errors = catcher()),
      );
  const call = async (response: object, handler: Handler, sent = {}) =>
    (await serve(appFor(response, handler)))('/', sent);

  it('sends events, each checked and stripped', async () => {
    const items = [tick(1), { ...tick(2, 'a: b'), at: new Date(0) }];
    const { text, headers } = await call(events, (_req, res) =>
      res.stream(items, { event: ({ kind }) => kind, id: ({ id }) => `${id}` }),
    );
    expect(text).toBe(
      'event: tick\nid: 1\ndata: {"kind":"tick","id":1}\n\n' +
        'event: a: b\nid: 2\ndata: {"kind":"a: b","id":2,"at":"1970-01-01T00:00:00.000Z"}\n\n',
    );
    expect(headers).toMatchObject({ 'content-type': 'text/event-stream', 'cache-control': 'no-cache' });
  });

  it('sends JSON Lines, of the type that the client prefers, with async rules', async () => {
    const Slow = Tick.refineAsync(async () => true);
    const origin = await listen(
      appFor(
        { content: { 'application/json': Tick, 'text/event-stream': Slow, 'application/jsonl': Slow } },
        (_req, res) => res.stream([tick(1, '\n'), tick(2)]),
      ),
    );
    const answer = await fetch(origin, { headers: { accept: 'application/jsonl' } });
    expect([answer.headers.get('content-type'), await answer.text()]).toEqual([
      'application/jsonl',
      '{"kind":"\\n","id":1}\n{"kind":"tick","id":2}\n',
    ]);
  });

  it('may be empty, has its headers checked, and reads no item for HEAD', async () => {
    const headers = defineSchema().integer('X-Total', { default: 0 });
    expect(await call({ ...events, headers }, (_req, res) => res.stream([]))).toMatchObject({
      status: 200,
      text: '',
      headers: { 'x-total': '0' },
    });
    expect(
      (await call({ ...events, headers }, (_req, res) => res.set('X-Total', 'a').stream([tick(1)]))).status,
    ).toBe(599);
    expect((await call(events, (_req, res) => res.stream([bad]), { method: 'HEAD' })).status).toBe(200);
  });

  it('wins over what follows it, and may follow flushHeaders', async () => {
    const handlers: Handler[] = [
      (_req, res, next) => (res.stream([tick(1)]), res.sendStatus(404).end(), res.stream([tick(2)]), next()),
      (_req, res) => (res.flushHeaders(), res.write(':\n\n'), res.stream([tick(1)])),
    ];
    for (const handler of handlers) {
      const { status, text, headers } = await call(events, handler);
      expect(headers['cache-control']).toBe('no-cache');
      expect([status, text.replace(':\n\n', ''), headers['content-type']?.split(';')[0], warnings]).toEqual([
        200,
        'data: {"kind":"tick","id":1}\n\n',
        'text/event-stream',
        [],
      ]);
    }
  });

  it.each<[string, Handler]>([
    ['a first item that does not fit', (_req, res) => res.stream([bad])],
    [
      'a line break in an event',
      (_req, res) => res.stream([tick(1, 'a\rdata: 1')], { event: ({ kind }) => kind }),
    ],
    ['a NUL in an id', (_req, res) => res.stream([tick(1)], { id: () => '\0' })],
    ['a status without a stream', (_req, res) => res.status(201).stream([])],
    ['text for items', (_req, res) => res.stream('ab' as never)],
    ['an unknown option', (_req, res) => res.stream([], { events: 1 } as never)],
  ])('is a ResponseError for %s', async (_name, handler) => {
    const { status, headers } = await call(events, handler);
    expect([status, headers['cache-control']]).toEqual([599, undefined]);
    expect(errors.caught).toMatchObject([{ name: 'ResponseError', status: 500 }]);
  });

  it.each([
    ['does not fit', 'ResponseError', () => bad],
    ['throws', 'RangeError', () => new Array(-1) as never],
  ])('breaks the connection, and closes the iterator, when a later item %s', async (_name, name, second) => {
    let closings = 0;
    const client = new EventEmitter();
    async function* items() {
      try {
        const hasRead = once(client, 'read');
        yield tick(1);
        await hasRead;
        yield second();
        yield tick(3);
      } finally {
        closings++;
      }
    }
    const origin = await listen(appFor(lines, (_req, res) => void res.stream(items())));
    const answer = await fetch(origin);
    client.emit('read');
    await expect(answer.text()).rejects.toThrow('terminated');
    // An HTTP/1.0 client, as many proxies are, has no last chunk to miss.
    const socket = connect(Number(new URL(origin).port), '127.0.0.1').on('data', () => client.emit('read'));
    socket.write('GET / HTTP/1.0\r\n\r\n');
    await expect(once(socket, 'close')).rejects.toMatchObject({ code: 'ECONNRESET' });
    while (errors.caught.length < 2) await new Promise(setImmediate);
    expect([answer.status, closings, errors.caught]).toMatchObject([200, 2, [{ name }, { name }]]);
  });

  it("passes on the iterator's own error, if nothing has been sent", async () => {
    const error = new Error('no rows');
    const items = { [Symbol.asyncIterator]: () => ({ next: () => Promise.reject(error) }) };
    expect([(await call(events, (_req, res) => res.stream<never>(items))).status, errors.caught]).toEqual([
      599,
      [error],
    ]);
  });

  it.each([[[]], [[compression()]]])(
    'flushes each item, and closes a waiting iterator when the client leaves: %#',
    async (before) => {
      const source = new EventEmitter();
      let done!: Promise<void>;
      const handler: Handler = (_req, res) => {
        done = res.stream(on(source, 'tick') as never);
        source.emit('tick', 1);
      };
      const origin = await listen(
        appFor({ ...events, schema: field.array(field.integer()) }, handler, ...before),
      );
      const answer = await fetch(origin);
      const reader = answer.body?.pipeThrough(new TextDecoderStream()).getReader();
      expect([(await reader?.read())?.value, answer.headers.has('content-encoding')]).toEqual([
        'data: [1]\n\n',
        before.length > 0,
      ]);
      source.emit('tick', 2);
      expect((await reader?.read())?.value).toBe('data: [2]\n\n');
      await reader?.cancel();
      await done;
      expect([source.listenerCount('tick'), errors.caught]).toEqual([0, []]);
    },
  );

  it('warns once of items that are written by hand, and gives them their media type', async () => {
    const send = await serve(appFor(events, (_req, res) => (res.write('data: {}\n\n'), res.end())));
    await send('/');
    expect((await send('/')).headers['content-type']).toBe('text/event-stream');
    expect(warnings).toEqual([
      expect.stringMatching(/^GET \/: what res.write sends is not checked.*res\.stream/),
    ]);
  });
});
