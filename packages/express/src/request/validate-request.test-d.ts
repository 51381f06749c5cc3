import { defineSchema, field } from '@shapewright/core';
import { expectTypeOf } from 'expect-type';
import express, { type NextFunction, type Request, type RequestHandler, type Response } from 'express';
import { problemHandler, validateBody, validateRequest } from '../index.js';

const Lamp = defineSchema().string('name').integer('watts', { default: 40 }).date('made', { optional: true });
const Page = defineSchema().integer('limit', { default: 20 }).array('tag', 'string', {}, { optional: true });
const Search = defineSchema().string('text');
const Id = defineSchema().integer('id');
const Tenant = defineSchema().integer('X-Tenant');
type Lamp = { name: string; watts: number; made?: Date };

const app = express();
declare const auth: RequestHandler;
declare function log(req: Request, res: Response, next: NextFunction): void;

// The body is typed, and the parts without a schema keep the types that Express gives them.
app.post('/rooms/:room', express.json(), validateBody(Lamp), (req, res) => {
  expectTypeOf(req.body).toEqualTypeOf<Lamp>();
  expectTypeOf(req.valid.body).toEqualTypeOf<Lamp>();
  expectTypeOf(req.params.room).toEqualTypeOf<string>();
  expectTypeOf(req.query).toEqualTypeOf<Request['query']>();
  // @ts-expect-error -- not in the schema
  req.body.colour;
  res.status(201).json(req.body);
});

const all = validateRequest({ params: Id, query: Page, headers: Tenant, body: Lamp });

app.put('/:id', all, (req) => {
  expectTypeOf(req.params.id).toEqualTypeOf<number>();
  expectTypeOf(req.query.limit).toEqualTypeOf<number>();
  expectTypeOf(req.query.tag).toEqualTypeOf<string[] | undefined>();
  expectTypeOf(req.query.misspelt).toEqualTypeOf<undefined>();
  expectTypeOf(req.valid.headers).toEqualTypeOf<{ 'X-Tenant': number }>();
  expectTypeOf(req.headers.host).toEqualTypeOf<string | undefined>();
});

// Ordinary middleware may come before and after.
app.put('/:id', express.json(), auth, log, all, auth, log, async (req, res) => {
  expectTypeOf(req.params.id).toEqualTypeOf<number>();
  expectTypeOf(req.query.limit).toEqualTypeOf<number>();
  expectTypeOf(req.valid.query.limit).toEqualTypeOf<number>();
  expectTypeOf(req.valid.headers).toEqualTypeOf<{ 'X-Tenant': number }>();
  expectTypeOf(req.body).toEqualTypeOf<Lamp>();
  res.locals.seen = true;
  log(req, res, () => undefined);
});

express.Router().get('/', auth, validateRequest({ query: Search }), (req) => {
  expectTypeOf(req.query).toEqualTypeOf<{ text: string }>();
  // @ts-expect-error -- not in the schema
  req.query.misspelt;
});

// Each of several validators types its own parts.
app.post(
  '/',
  validateRequest({ query: Page }),
  validateRequest({ headers: Tenant }),
  validateBody(Lamp),
  (req) => {
    expectTypeOf(req.query.limit).toEqualTypeOf<number>();
    expectTypeOf(req.valid.headers['X-Tenant']).toEqualTypeOf<number>();
    expectTypeOf(req.body).toEqualTypeOf<Lamp>();
  },
);

app.post('/', auth, validateBody(Lamp.optional()), (req) => {
  expectTypeOf(req.body).toEqualTypeOf<Lamp | undefined>();
});

app.post('/', auth, validateBody(field.string().transform((text) => text.length)), (req) => {
  expectTypeOf(req.body).toEqualTypeOf<number>();
});

// A validator is ordinary middleware too.
const chain: RequestHandler[] = [auth, all];
app.use(all);
app.use('/rooms', auth, all);
app.use(problemHandler({ status: 422 }));

validateBody(Lamp, {
  onError(error, _req, res) {
    expectTypeOf(error.issues.map((issue) => issue.in)).toEqualTypeOf<
      ('params' | 'query' | 'headers' | 'cookies' | 'body')[]
    >();
    res.status(error.status).json(error.problem.errors);
  },
});

// @ts-expect-error -- not a part
validateRequest({ body: Lamp, cookie: Lamp });
// @ts-expect-error -- not a schema
validateBody({ type: 'object' });
// @ts-expect-error -- a locale, not its name
validateBody(Lamp, { locales: { de: 'de' } });
