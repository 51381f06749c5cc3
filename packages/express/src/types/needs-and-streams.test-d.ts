import { defineSchema, field } from '@shapewright/core';
import { expectTypeOf } from 'expect-type';
import { createApi, defineMiddleware } from '../index.js';

const d = defineSchema;
const api = createApi({ title: 'Ticks', version: '1' });

const signedIn = defineMiddleware(
  { headers: d().string('token'), responses: { 401: d().string('message') } },
  (req, res) =>
    req.valid.headers.token ? { user: { banned: false } } : res.status(401).json({ message: 'No' }),
);

const notBanned = defineMiddleware({ needs: [signedIn], responses: { 403: null } }, (req, res) => {
  expectTypeOf(res.locals.user).toEqualTypeOf<{ banned: boolean }>();
  expectTypeOf(req.valid.headers.token).toEqualTypeOf<string>();
  // @ts-expect-error -- nothing that it needs gives this
  res.locals.team;
  return res.locals.user.banned ? res.status(403).end() : { checkedAt: 1 };
});

const audited = defineMiddleware({ needs: [notBanned] }, (_req, res) => void res.locals.user.banned);

defineMiddleware({}, (_req, res) => void expectTypeOf(res.locals.anything).toBeAny());

api.get('/me', { middleware: [audited], responses: { 200: field.number() } }, (req, res) => {
  expectTypeOf(res.locals.user.banned).toEqualTypeOf<boolean>();
  expectTypeOf(req.valid.headers.token).toEqualTypeOf<string>();
  res.status(401).json({ message: 'Expired' });
  res.json(res.locals.checkedAt);
});

const Tick = d().enum('kind', ['tick', 'tock']).integer('id');
declare function ticks(): AsyncGenerator<{ kind: 'tick'; id: number; secret: string }>;

api.get(
  '/ticks',
  { responses: { 200: { contentType: 'text/event-stream', schema: Tick }, 404: Tick } },
  (_req, res) => {
    expectTypeOf(
      res.stream(ticks(), { event: (tick) => tick.kind, id: (tick) => tick.secret }),
    ).toEqualTypeOf<Promise<void>>();
    void res.stream([{ kind: 'tock', id: 1 }]);
    // @ts-expect-error -- id is missing
    void res.stream([{ kind: 'tock' }]);
    // @ts-expect-error -- an id is text
    void res.stream(ticks(), { id: (tick) => tick.id });
    // @ts-expect-error -- this status is no stream
    void res.status(404).stream(ticks());
  },
);

api.get(
  '/either',
  { responses: { 200: { content: { 'application/json': field.string(), 'application/jsonl': Tick } } } },
  (_req, res) => {
    void res.stream(ticks());
    res.json('whole');
  },
);

api.get(
  '/report',
  { responses: { 200: field.file(), 201: { content: { 'image/png': field.file() } } } },
  (_req, res) => {
    for (const file of [new File([], 'a'), new Blob([]), Buffer.alloc(0)]) {
      res.send(file);
      res.status(201).send(file);
    }
    // @ts-expect-error -- it is no file
    res.send({ name: 'a' });
  },
);
