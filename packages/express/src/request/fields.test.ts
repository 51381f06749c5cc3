import { combineSchema, defineSchema, field, fromJSONSchema, type AnySchema } from '@shapewright/core';
import type { RequestHandler } from 'express';
import { errorsOf, serve } from '../../test/http.js';
import { onEachExpress } from '../../test/versions.js';
import { chooseLanguage } from './language.js';

const d = defineSchema;
const Owner = d().string('owner');
const Filter = d().object('filter', Owner, { optional: true });
const Rows = d().array('rows', d().integer('n').string('s', { optional: true }));
const show: RequestHandler = (req, res) => void res.json({ params: req.params, valid: req.valid });
const many = Array.from({ length: 1200 }, (_, index) => index);

const QUERIES: [AnySchema, string, unknown][] = [
  [Filter, 'filter[owner]=me', { filter: { owner: 'me' } }],
  [Filter, 'filter%5Bowner%5D=a+b%26c', { filter: { owner: 'a b&c' } }],
  [Filter, 'filter={"owner":"me"}', { filter: { owner: 'me' } }],
  [Filter, 'filter[owner]=[1]', { filter: { owner: '[1]' } }],
  [Rows, 'rows[1][n]=2&rows[0][n]=1', { rows: [{ n: 1 }, { n: 2 }] }],
  [Rows, 'rows[][n]=1&rows[][s]=a&rows[][n]=2', { rows: [{ n: 1, s: 'a' }, { n: 2 }] }],
  [Rows, 'rows=[{"n":1}]', { rows: [{ n: 1 }] }],
  [Rows, 'rows={"n":1}&rows={"n":2}', { rows: [{ n: 1 }, { n: 2 }] }],
  [Rows, 'rows={"n":1}', { rows: [{ n: 1 }] }],
  [d().field('by', field.record(field.integer())), 'by[3]=5&by[7]=6', { by: { 3: 5, 7: 6 } }],
  [field.record(field.string()), 'a[b]=1', { 'a[b]': '1' }],
  [d().passthrough(), 'a[b][c][d][e][f][g]=1', { a: { b: { c: { d: { e: { f: { g: '1' } } } } } } }],
  [d().passthrough(), '__proto__[x]=1&a[__proto__][x]=1', { a: {} }],
  [d().array('id[]', 'integer'), 'id[]=1&id[]=2', { 'id[]': [1, 2] }],
  [d().array('n', 'integer'), many.map((n) => `n=${n}`).join('&'), { n: many }],
  [d().array('t', 'string'), 't=a,b', { t: ['a,b'] }],
  [d().array('t', 'string'), 't=["a"]', { t: ['["a"]'] }],
  [d().array('t', 'string', {}, { separator: ',' }), 't=a%2Cb,c&t=d', { t: ['a,b', 'c', 'd'] }],
  [d().array('n', 'integer', {}, { separator: ',' }), 'n=1%2C2', { n: [1, 2] }],
  [d().string('q'), 'q=100%&r=1', { q: '100%' }],
  [d().string('q'), 'q=caf%E9', { q: 'caf%E9' }],
  [
    d().field(
      'f',
      Owner.preprocess((text) => JSON.parse(text as string)),
    ),
    'f={"owner":"me"}',
    { f: { owner: 'me' } },
  ],
  [
    d().field(
      'f',
      Owner.preprocess((value) => value),
    ),
    'f={"owner":"me"}',
    { f: { owner: 'me' } },
  ],
  [
    d().field(
      't',
      field.array('string').preprocess((text) => String(text).split('|')),
    ),
    't=a|b',
    { t: ['a', 'b'] },
  ],
  [
    combineSchema.allOf([Filter, Rows]),
    'filter[owner]=me&rows[0][n]=1',
    { filter: { owner: 'me' }, rows: [{ n: 1 }] },
  ],
  [
    fromJSONSchema({ properties: { f: { properties: { a: { type: 'string' } } }, t: { type: 'array' } } }),
    'f[a]=1&t=x',
    { f: { a: '1' }, t: ['x'] },
  ],
];

onEachExpress(({ express, validateRequest, validateBody }) => {
  it.each(['simple', 'extended'])('reads a query by its schema under the %s parser', async (parser) => {
    const app = express().set('query parser', parser);
    QUERIES.forEach(([query], index) => app.get(`/${index}`, validateRequest({ query }), show));
    const send = await serve(
      app.get('/page', validateRequest({ query: Filter.integer('page', { default: 1 }) }), show),
    );
    for (const [index, [, text, query]] of QUERIES.entries()) {
      expect([text, (await send(`/${index}?${text}`)).json.valid]).toEqual([text, { query }]);
    }
    expect(errorsOf(await send('/page?page[a]=1'))).toEqual(['query #/page type']);
    expect(errorsOf(await send('/page?filter=me&filter[owner]=me'))).toEqual(['query #/filter type']);
    expect(errorsOf(await send('/page?filter={'))).toEqual(['query #/filter type']);
    expect(errorsOf(await send(`/page?filter${'[a]'.repeat(40)}=1`))).toEqual(['query # maxDepth']);
  });

  it("starts from the result of the app's own parser, or from what middleware has left", async () => {
    const query = validateRequest({ query: Filter });
    const own = express().set('query parser', (text: string) => ({ filter: { owner: text } }));
    expect((await (await serve(own.get('/', query, show)))('/?me')).json.valid.query.filter).toEqual({
      owner: 'me',
    });
    const scope: RequestHandler = (req, _res, next) => {
      Object.defineProperty(req, 'query', { value: { filter: { owner: 'forced' } }, configurable: true });
      next();
    };
    const { json } = await (await serve(express().get('/', scope, query, show)))('/?filter[owner]=me');
    expect(json.valid.query.filter).toEqual({ owner: 'forced' });
  });

  it.each([true, false])('reads a nested form that a parser with extended: %s has read', async (extended) => {
    const app = express().post(
      '/',
      express.urlencoded({ extended }),
      validateBody(Filter.extend(Rows)),
      show,
    );
    const body = 'filter[owner]=me&rows[0][n]=1';
    expect(
      (await (await serve(app))('/', { body, type: 'application/x-www-form-urlencoded' })).json.valid,
    ).toEqual({
      body: { filter: { owner: 'me' }, rows: [{ n: 1 }] },
    });
  });

  it('splits lists in a path and in headers as HTTP does', async () => {
    const Names = d().array('a', 'string').array('b', 'string');
    const send = await serve(
      express().get('/:a/:b', validateRequest({ params: Names, headers: Names }), show),
    );
    const { json } = await send('/Smith%2C%20J,Doe/Smith,%20J%2CDoe', {
      headers: { a: 'W/"x,y", "z"', b: '5", 6",,' },
    });
    expect(json.valid).toEqual({
      params: { a: ['Smith, J', 'Doe'], b: ['Smith', ' J,Doe'] },
      headers: { a: ['W/"x,y"', '"z"'], b: ['5"', '6"'] },
    });
  });

  it('reads cookies, and rejects none that is undeclared', async () => {
    const cookies = Filter.string('theme').integer('size').array('ids', 'integer').strict();
    const send = await serve(express().get('/', validateRequest({ cookies }), show));
    const cookie =
      'other=1; theme="a%20b=c"; size=2; size=3; ids=1%2C2; filter=j%3A%7B%22owner%22%3A%22me%22%7D';
    expect((await send('/', { headers: { cookie } })).json.valid.cookies).toEqual({
      filter: { owner: 'me' },
      theme: 'a b=c',
      size: 2,
      ids: [1, 2],
    });
    expect(errorsOf(await send('/', { headers: { cookie: 'theme=a; size=x; ids=1' } }))).toEqual([
      'cookies #/size type',
    ]);
  });

  it('keeps the parameters of a parent router', async () => {
    const params = validateRequest({ params: d().integer('id').strict() });
    const app = express().use('/orgs/:org', express.Router({ mergeParams: true }).get('/:id', params, show));
    expect((await (await serve(app))('/orgs/acme/7')).json).toEqual({
      params: { org: 'acme', id: 7 },
      valid: { params: { id: 7 } },
    });
  });

  it('gives parsed params to the handlers beside it in app.use, and text to a router further in', async () => {
    const params = validateRequest({ params: d().integer('org') });
    const inner = express.Router({ mergeParams: true }).get('/:id', show);
    const send = await serve(express().use('/a/:org', params, show).use('/b/:org', params, inner));
    expect((await send('/a/1')).json.params).toEqual({ org: 1 });
    expect((await send('/b/1/2')).json.params).toEqual({ org: '1', id: '2' });
  });

  it('gives rules the request as their context', async () => {
    const query = d().refine((_, { context }) => (context as { path: string }).path === '/yes');
    const send = await serve(express().get('/:any', validateRequest({ query }), show));
    expect([(await send('/yes')).status, (await send('/no')).status]).toEqual([200, 400]);
  });

  it('drops an optional readOnly key, at any depth and whatever its value', async () => {
    const Item = d()
      .integer('id', { readOnly: true, optional: true })
      .string('role', { readOnly: true, default: 'user' });
    const outside = fromJSONSchema({ properties: { id: { readOnly: true } } });
    const body = Item.array('items', Item.strict()).field('outside', outside);
    const json = { id: 'x', role: 'admin', items: [{ id: 1, role: 'admin' }], outside: { id: 1, a: 2 } };
    const send = await serve(express().post('/', express.json(), validateBody(body), show));
    expect((await send('/', { json })).json.valid.body).toEqual({
      role: 'user',
      items: [{ role: 'user' }],
      outside: { a: 2 },
    });
  });
});

it.each([
  ['fr;q=0', undefined],
  ['en;q=0, fr;q=0, *', 'de'],
  ['fr-FR, fr;q=0', undefined],
  ['fr;q=0, fr-CA', 'fr-CA'],
  ['en;q=0.1, *', 'fr-CA'],
  ['en;q=0', 'fr-CA'],
  ['de;q=1.5, fr;q=0.1', 'fr-CA'],
])('Accept-Language: %s chooses %s', (header, tag) => {
  expect(chooseLanguage(header, ['en', 'fr-CA', 'de'])).toBe(tag);
});
