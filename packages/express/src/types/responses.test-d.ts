// What a handler may send, where a schema is generic or has `writeOnly` keys.
import {
  combineSchema,
  defineObjectSchema,
  defineSchema as d,
  field,
  type AnySchema,
  type Parsed,
  type Pure,
  type Schema,
} from '@shapewright/core';
import { createApi } from '@shapewright/express';
import { expectTypeOf } from 'expect-type';

const api = createApi({ title: 'Responses', version: '1' });
const Failure = d().string('message');

// Generic routes

const serve = <S extends AnySchema>(out: S, get: () => Pure<S>) =>
  api.get('/x', { responses: { 200: out } }, (_req, res) => res.json(get()));
serve(Failure, () => ({ message: '' }));

const serveAll = <S extends AnySchema>(out: S, one: Pure<S>, all: Pure<S>[]) => {
  api.get('/one', { responses: { 200: { schema: out }, 201: out, 404: Failure } }, (_req, res) => {
    res.json(one);
    res.status(201).send(one);
    res.status(404).json({ message: 'None' });
  });
  api.get('/all', { responses: { 200: field.array(out) } }, (_req, res) => res.json(all));
  api.get('/page', { responses: { 200: d().array('items', out).integer('total') } }, (_req, res) => {
    res.json({ items: all, total: 1 });
    // @ts-expect-error -- total is missing
    res.json({ items: all });
  });
  api.get('/lines', { responses: { 200: { contentType: 'application/jsonl', schema: out } } }, (_req, res) =>
    res.stream(all),
  );
};

const serveValue = <T>(out: Schema<T>, value: T) => {
  api.get('/x', { responses: { 200: out } }, (_req, res) => res.json(value));
  // @ts-expect-error -- it is not known to fit
  api.get('/x', { responses: { 200: { schema: out } } }, (_req, res) => res.json({ message: '' }));
  api.get('/y', { responses: { 200: d().field('data', out) } }, (_req, res) => res.json({ data: value }));
};

const serveMessage = <T extends { message: string }>(value: T) =>
  api.get('/x', { responses: { 200: Failure } }, (_req, res) => res.json(value));

const create = <In extends AnySchema, Out extends AnySchema>(
  body: In,
  out: Out,
  save: (value: Parsed<In>) => Promise<Pure<Out>>,
) =>
  api.post('/x', { body, responses: { 201: out } }, async (req, res) =>
    res.status(201).json(await save(req.body)),
  );

// A body of the type `any` is taken, and a second argument is not.

api.get('/any', { responses: { 200: Failure } }, (_req, res) => {
  res.json(JSON.parse('{}'));
  // @ts-expect-error -- it takes one argument
  res.json({ message: '' }, 200);
});

// A `writeOnly` key may be left out, at any depth, and is typed where it is given.

const User = d().string('name').string('password', { writeOnly: true });
const name = 'Ann';
expectTypeOf<Pure<typeof User>>().toEqualTypeOf<{ name: string; password: string }>();

api.post('/user', { body: User, responses: { 200: User, 201: { schema: User.nullable() } } }, (req, res) => {
  expectTypeOf(req.body.password).toEqualTypeOf<string>();
  res.json({ name });
  res.json(req.body);
  res.status(201).json({ name });
  // @ts-expect-error -- name is missing
  res.json({ password: '' });
  // @ts-expect-error -- a password is a string
  res.json({ name, password: 1 });
});

const secret = field.string({ writeOnly: true });
const Everywhere = d()
  .object('one', User.extend(Failure).omit('message'))
  .array('list', User)
  .field('record', field.record(User))
  .field('tuple', field.tuple([User, field.date()]))
  .field('union', combineSchema.anyOf([User, field.null()]))
  .field('both', combineSchema.allOf([User, Failure]))
  .field('others', d().catchall(User))
  .field('map', defineObjectSchema({ secret, name: User.shape.name }))
  .field('changed', User.transform(String))
  .field('marked', field.integer().meta({ writeOnly: true }).nullable())
  .field('markedObject', Failure.meta({ writeOnly: true }))
  .object('used', Failure, { writeOnly: true })
  .enum('choice', ['a'], { writeOnly: true })
  .array('secrets', secret)
  .array('named', 'string', { writeOnly: true })
  .field('byName', field.record(secret));

api.get('/everywhere', { responses: { 200: Everywhere } }, (_req, res) =>
  res.json({
    one: { name },
    list: [{ name }],
    record: { a: { name } },
    tuple: [{ name }, new Date()],
    union: { name },
    both: { name, message: '' },
    others: { a: { name } },
    map: { name },
    changed: { name },
  }),
);

declare const flag: boolean;
api.get('/unsure', { responses: { 200: d().string('a', { writeOnly: flag }) } }, (_req, res) =>
  // @ts-expect-error -- it may not be writeOnly
  res.json({}),
);

api.get('/lines', { responses: { 200: { contentType: 'application/jsonl', schema: User } } }, (_req, res) =>
  res.stream([{ name }]),
);
