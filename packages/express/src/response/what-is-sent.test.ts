import { createReadStream } from 'node:fs';
import { pipeline } from 'node:stream/promises';
import {
  combineSchema,
  defineObjectSchema,
  defineSchema,
  field,
  fromJSONSchema,
  type AnySchema,
} from '@shapewright/core';
import { dateText } from '@shapewright/core/internal/http';
import fc from 'fast-check';
import type { RequestHandler, Response } from 'express';
import { serve, type Answer, type Sent } from '../../test/http.js';
import { catcher, onEachExpress } from '../../test/versions.js';
import { collectWarnings } from '../../test/warnings.js';
import type { RouteSpec } from '../index.js';
import { jsonCheck, type CheckedBody } from './body-check.js';

const d = defineSchema;
const { anyOf, oneOf, allOf } = combineSchema;
const Name = d().string('name');
const User = Name.string('password', { writeOnly: true, minLength: 12 });
const user = { name: 'Ada', password: 'SECRET' };
const name = { name: 'Ada' };
collectWarnings();

const sent = (schema: AnySchema, value: unknown): unknown =>
  JSON.parse(JSON.stringify((jsonCheck(schema)(value, { maxDepth: 512 }) as CheckedBody).body));

describe('a writeOnly key is never sent', () => {
  const Tree: AnySchema = User.array(
    'children',
    field.lazy(() => Tree),
  );
  const Demanding = {
    allOf: [{ $ref: '#/definitions/User' }, { required: ['name', 'password'] }],
    definitions: { User: User.toJSONSchema() },
  };
  const Secret = field.string({ writeOnly: true }).named('Secret');

  it.each<[string, AnySchema, unknown, unknown]>([
    ['and may be left out', User, name, name],
    [
      'or left out where a key depends on it',
      defineObjectSchema(User.shape, {}, { dependencies: { name: ['password'] } }),
      name,
      name,
    ],
    ['or left out where a condition needs it', User.when(Name, d().string('password')), name, name],
    ['or left out where a document requires it', fromJSONSchema(Demanding), name, name],
    ['from a fallback', field.array(User.fallback({ ...user, password: 'SECRET'.repeat(2) })), [1], [name]],
    ['from a strict object', User.strict(), user, name],
    ['from an open object', User.passthrough(), { ...user, a: 1 }, { ...name, a: 1 }],
    ['from a catchall', User.catchall(field.string()), user, name],
    ['from lists and records', field.record(field.array(User)), { a: [user] }, { a: [name] }],
    [
      'from recursion',
      Tree,
      { ...user, children: [{ ...user, children: [] }] },
      { ...name, children: [{ ...name, children: [] }] },
    ],
    ['behind a name', Name.field('password', Secret.nullable().default('a')), user, name],
    ['when its items are marked', Name.array('password', Secret), { ...name, password: ['SECRET'] }, name],
    [
      'from its member of a union',
      field.array(oneOf([User.const('v', 1), d().const('v', 2).string('password')])),
      [
        { ...user, v: 1 },
        { password: 'a', v: 2 },
      ],
      [
        { ...name, v: 1 },
        { password: 'a', v: 2 },
      ],
    ],
    ['from members that differ only in it', oneOf([User, Name.field('token', Secret)]), user, name],
    ['from an intersection', allOf([User, d().passthrough()]), user, name],
    [
      'from an outside document',
      fromJSONSchema({ items: { properties: { password: { writeOnly: true } } } }),
      [user],
      [name],
    ],
    [
      'from the result of a transform',
      field.string().transform(() => ({ ...user, password: 'SECRET'.repeat(2) }), User),
      'a',
      name,
    ],
    ['through a transform', User.transform((row) => ({ ...row })), user, name],
    ['though a rule sees it', User.refine(({ password }) => password === 'SECRET'), user, name],
  ])('%s', (_, schema, value, expected) => expect(sent(schema, value)).toEqual(expected));
});

describe('what compiles is sent', () => {
  class Row {
    get name(): string {
      return 'Ada';
    }
    get undeclared(): never {
      throw new Error('An undeclared key was read');
    }
  }
  const model = Object.assign(new Row(), { hidden: 'SECRET', toJSON: () => ({}) });
  const url = new URL('http://localhost/');

  it.each<[string, AnySchema, unknown, unknown]>([
    ['a getter', field.array(Name), [new Row()], [name]],
    [
      'a virtual, but no optional key that toJSON hides',
      Name.string('hidden', { optional: true }),
      model,
      name,
    ],
    ['a Date for a day', field.string({ format: 'date' }), new Date('2024-02-29T12:30:00Z'), '2024-02-29'],
    [
      "a driver's local midnight for a day",
      field.string({ format: 'date' }),
      new Date(2024, 1, 29),
      '2024-02-29',
    ],
    ['a Date for a time', field.string({ format: 'time' }), new Date(1000), '00:00:01.000Z'],
    ['text for a date', field.date(), '1970-01-01T01:00:00+01:00', '1970-01-01T00:00:00.000Z'],
    [
      'a date in a union',
      field.array(anyOf([field.date(), field.integer()])),
      [new Date(0), 1],
      ['1970-01-01T00:00:00.000Z', 1],
    ],
    [
      'a bigint as text',
      d().field('n', field.bigint({ wire: 'string' })),
      { n: 2n ** 70n },
      { n: '1180591620717411303424' },
    ],
    ['a bigint as a number', field.bigint({ jsonSchema: { type: 'integer' } }), 5n, 5],
    ['an instance', field.instanceOf(URL, { jsonSchema: { type: 'string' } }), url, url.href],
    [
      'the undeclared key that preprocess reads',
      Name.preprocess((row) => ({ name: (row as { n: string }).n })),
      { n: 'Ada' },
      name,
    ],
  ])('%s', (_, schema, value, expected) => expect(sent(schema, value)).toEqual(expected));

  it('a bigint with toJSON', () => {
    Object.defineProperty(BigInt.prototype, 'toJSON', {
      configurable: true,
      value: BigInt.prototype.toString.call.bind(() => '7'),
    });
    try {
      expect(sent(Name, { name: 7n })).toEqual({ name: '7' });
    } finally {
      Reflect.deleteProperty(BigInt.prototype, 'toJSON');
    }
  });

  it('and is not changed', () => {
    const kept = Object.freeze({ at: new Date(0) });
    const Kept = d().date('at');
    for (const schema of [Kept, anyOf([Kept.string('other'), d().transform(() => kept)])]) {
      expect(sent(schema, kept)).toEqual({ at: '1970-01-01T00:00:00.000Z' });
    }
  });

  it('but no row that contains itself', () => {
    const Chain: AnySchema = d().field(
      'next',
      field.lazy(() => Chain),
    );
    const row = { next: {} };
    expect(() => sent(Chain, Object.assign(row, { next: row }))).toThrow('contains itself');
  });

  it.each(['a-b', '"]; throw 1; //', 'constructor', '__proto__', ''])('under the key %j', (key) => {
    const schema = d().integer(key).string('toString', { optional: true });
    const text = `{${JSON.stringify(key)}:1}`;
    expect(JSON.stringify(sent(schema, JSON.parse(text)))).toBe(text);
    expect(JSON.stringify(sent(d().integer(key), JSON.parse(text)))).toBe(text);
  });

  it('with dates as toJSON writes them', () => {
    const near = fc.date({ min: new Date('0900-01-01'), max: new Date('+010100-01-01') });
    fc.assert(
      fc.property(fc.oneof(near, fc.date()), (date) => dateText(date) === date.toJSON()),
      { seed: 1, numRuns: 1000 },
    );
  });
});

onEachExpress(({ express, createApi }) => {
  type Responses = NonNullable<RouteSpec['responses']>;
  async function call(
    responses: Responses,
    handler: RequestHandler,
    before: RequestHandler[] = [],
    request?: Sent,
  ): Promise<Answer> {
    const api = createApi({ title: 'Users', version: '1' }).get('/', { responses }, handler as never);
    return (await serve(express().use(...before, api.router, catcher())))('/', request);
  }

  it.each<[number, Responses, (res: Response) => unknown, string]>([
    [503, { 200: Name }, (res) => res.status(503).json({ late: true }), '{"late":true}'],
    [504, { default: Name }, (res) => res.status(504).send('Late'), 'Late'],
    [408, { 200: Name }, (res) => res.sendStatus(408), 'Request Timeout'],
    [503, { 503: Name }, (res) => res.status(503).json(user), '{"name":"Ada"}'],
  ])('middleware answers %i while the handler waits', async (status, responses, answer, text) => {
    let timeOut!: () => unknown;
    let late!: Promise<unknown>;
    const handler: RequestHandler = (_req, res) =>
      (late = new Promise(setImmediate).then(timeOut).then(() => res.status(200).json(name)));
    const timeout: RequestHandler = (_req, res, next) => void ((timeOut = () => answer(res)), next());
    expect(await call(responses, handler, [timeout])).toMatchObject({ status, text });
    await late;
  });

  it('the handler has no way round the guard', async () => {
    const helper: RequestHandler = (_req, res, next) =>
      void ((res.locals.reply = (body: unknown) => res.json(body)), next());
    expect((await call({ 200: Name }, (_req, res) => res.locals.reply(user), [helper])).json).toEqual(name);
    const ways: RequestHandler[] = [
      (_req, res) => res.locals.reply({ password: 'SECRET' }),
      (_req, res) => res.status(502).json(user),
      (req) => req.res?.status(502).json(user),
    ];
    for (const way of ways) expect((await call({ 200: Name }, way, [helper])).status).toBe(599);
  });

  it('a stream can be piped to the response', async () => {
    const { text } = await call({ 200: { contentType: 'text/plain' } }, (_req, res) =>
      pipeline(createReadStream(__filename), res),
    );
    expect(text).toContain('a stream can be piped');
  });

  it('JSON without a schema is sent as it is given', async () => {
    const responses = { 200: { contentType: 'application/geo+json' } };
    for (const body of ['{"a": 1}', Buffer.from('{"a": 1}')]) {
      expect(await call(responses, (_req, res) => res.send(body))).toMatchObject({
        text: '{"a": 1}',
        json: { a: 1 },
      });
    }
  });

  it('headers are checked, with a body or without, and get their defaults', async () => {
    const headers = d().string('Location', { startsWith: '/' }).integer('Age', { default: 0 });
    const responses = { 201: { schema: Name, headers }, 302: { headers } };
    expect(await call(responses, (_req, res) => res.status(201).location('/1').json(name))).toMatchObject({
      status: 201,
      headers: { location: '/1', age: '0' },
    });
    expect((await call(responses, (_req, res) => res.redirect('/1'))).status).toBe(302);
    const wrong: RequestHandler[] = [
      (_req, res) => res.status(201).json(name),
      (_req, res) => res.status(201).location('/1').set('Age', 'old').json(name),
      (_req, res) => res.redirect('elsewhere'),
    ];
    for (const handler of wrong)
      expect(await call(responses, handler)).toMatchObject({ status: 599, json: { handled: true } });
  });

  it('content is chosen by the type that is set, or else by the value', async () => {
    const responses = {
      200: { content: { 'application/json': Name, 'text/csv': field.string({ startsWith: 'name' }) } },
    };
    const either: RequestHandler = (_req, res) =>
      res.format({ json: () => res.json(user), csv: () => res.send('name\nAda') });
    const answers = [
      await call(responses, either),
      await call(responses, either, [], { headers: { accept: 'text/csv' } }),
      await call(responses, (_req, res) => res.send('name')),
      await call(responses, (_req, res) => res.send('other')),
      await call(responses, (_req, res) => res.type('html').send('name')),
    ];
    expect(
      answers.map(
        ({ status, headers, text }) => `${status} ${headers['content-type']?.split(';')[0]} ${text}`,
      ),
    ).toEqual([
      '200 application/json {"name":"Ada"}',
      '200 text/csv name\nAda',
      '200 text/csv name',
      ...Array(2).fill('599 application/json {"handled":true}'),
    ]);
  });
});
