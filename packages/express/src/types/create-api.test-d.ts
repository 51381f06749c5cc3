import { combineSchema, defineSchema, field, type Schema } from '@shapewright/core';
import { expectTypeOf } from 'expect-type';
import express, { type Request, type RequestHandler, type Response } from 'express';
import { createApi, type Api, type ApiHandler, type ApiOptions } from '../index.js';

const Lamp = defineSchema()
  .string('name')
  .integer('watts', { default: 40 })
  .array('tags', 'string', {}, { optional: true });
const Gone = defineSchema().enum('reason', ['sold', 'broken']);
const Id = defineSchema().integer('id');

declare const auth: RequestHandler;
declare function setCookie(res: Response): void;

const api = createApi({ title: 'Lamps', version: '1.0.0', middleware: [auth, express.json()] });
express().use('/v1', api.router);

api.put(
  '/lamps/:id',
  {
    summary: 'Replace a lamp',
    tags: ['lamps'],
    security: [{ token: [] }],
    middleware: [auth, (req, _res, next) => next(req.get('x-refuse'))],
    params: Id,
    query: defineSchema().boolean('dry', { default: false }),
    headers: defineSchema().integer('X-Tenant'),
    body: Lamp,
    responses: { 200: Lamp, 204: null, 410: { description: 'No more', schema: Gone } },
  },
  async (req, res) => {
    expectTypeOf(req.params).toEqualTypeOf<{ id: number }>();
    expectTypeOf(req.query).toEqualTypeOf<{ dry: boolean }>();
    expectTypeOf(req.body).toEqualTypeOf<{ name: string; watts: number; tags?: string[] }>();
    expectTypeOf(req.valid.headers).toEqualTypeOf<{ 'X-Tenant': number }>();
    setCookie(res);

    res.json({ name: 'Arc' });
    res.status(200).location('/lamps/1').json(req.body);
    res.set('Age', '1').status(410).json({ reason: 'sold' });
    res.status(204).end();
    res.status(404).end();
    // @ts-expect-error -- name is missing
    res.json({ watts: 1 });
    // @ts-expect-error -- that is the body of a 200
    res.status(410).json({ name: 'Arc' });
    // @ts-expect-error -- also further along a chain
    res.status(410).set('Age', '1').send({ reason: 'lost' });
    // @ts-expect-error -- a 204 has no content
    res.status(204).json({ name: 'Arc' });
    // @ts-expect-error -- the status is not declared
    res.status(404).json({ name: 'Arc' });
  },
);

// Rows may have more keys, readonly arrays, Dates for date-times, and toJSON at any depth.
declare const row: { name: string; cost: number; tags: readonly string[] };
declare const model: { toJSON(): { name: string } };
const Room = defineSchema().array('lamps', Lamp).date('built').string('seen', { format: 'date-time' });
api.get('/room', { responses: { 200: Room } }, (_req, res) => {
  res.json({ lamps: [row, model], built: new Date(), seen: new Date() });
  // @ts-expect-error -- toJSON gives something else
  res.json(model);
});

interface Tree {
  children: Tree[];
}
const Tree: Schema<Tree> = defineSchema().array(
  'children',
  field.lazy(() => Tree),
);
api.get(
  '/other',
  { responses: { 200: { contentType: 'text/csv' }, '4XX': combineSchema.anyOf([Gone, Id]), default: Tree } },
  (_req, res) => {
    res.send('a,b');
    res.status(409).json({ id: 1 });
    res.status(503).json({ children: [{ children: [] }] });
    // @ts-expect-error -- text is not JSON
    res.send({ id: 1 });
    // @ts-expect-error -- that is the default body
    res.status(409).json({ children: [] });
  },
);

// Without schemas, the path gives the params and the response is free.
api.get('/a\\:b/:room/:from-:to{/:id}/:part?/*rest', {}, (req, res) => {
  expectTypeOf(req.params).toEqualTypeOf<{
    room: string;
    from: string;
    to: string;
    id: string | undefined;
    part: string | undefined;
    rest: string;
  }>();
  expectTypeOf(req.query).toEqualTypeOf<Request['query']>();
  expectTypeOf(req.body).toBeUnknown();
  res.status(418).json({ any: 'thing' });
});

const spec = { params: Id, responses: { 200: Lamp } };
const show: ApiHandler<'/lamps/:id', typeof spec> = (req, res) => res.json({ name: req.params.id.toFixed() });
api.get('/lamps/:id', spec, show);

// @ts-expect-error -- the route does not parse the id
api.get('/lamps/:id', { responses: { 200: Lamp } }, show);
// @ts-expect-error -- the route declares another answer
api.get('/lamps/:id', { params: Id, responses: { 200: Gone } }, show);
api.get('/lights/:id', { ...spec, summary: 'The same under another path' }, show);

// A handler keeps its types inside a generic wrapper.
declare function logged<Path extends string, Spec>(handler: ApiHandler<Path, Spec>): ApiHandler<Path, Spec>;
api.put(
  '/lamps/:id',
  { params: Id, body: Gone, middleware: [auth], responses: { 200: Gone } },
  logged((req, res) => {
    expectTypeOf(req.params.id).toEqualTypeOf<number>();
    res.json(req.body);
    // @ts-expect-error -- not a declared reason
    res.json({ reason: 'lost' });
  }),
);

// An ordinary handler fits a route without schemas.
api.get('/ping/:id', {}, auth);

// @ts-expect-error -- a misspelt key
api.get('/a', { summary: 'A', response: { 200: Lamp } }, () => undefined);
// @ts-expect-error -- the version is required
createApi({ title: 'Lamps' });

// Options may be passed on under a type parameter.
export function declareHealth<Given extends ApiOptions>(options: Given): Api {
  const api = createApi(options);
  api.get('/health', { responses: { 204: null } }, (_req, res) => void res.status(204).end());
  return api;
}
