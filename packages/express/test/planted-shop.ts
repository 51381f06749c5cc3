/* eslint-disable @typescript-eslint/no-non-null-assertion -- many of the bugs are such assertions, and are wrong */
import { createHash } from 'node:crypto';
import { defineSchema, field, type Parsed } from '@shapewright/core';
import express, { type RequestHandler } from 'express';
import { createApi, problemHandler } from '../src/index.js';
import { TOKEN, type Planted } from './planted.js';

const BUGS = {
  'a price with cents is no whole number of them': 'POST /products crash',
  'a product without a description is summarised': 'GET /products/{sku}/summary crash',
  'the list is sorted by a key that may be missing': 'GET /products crash',
  'a page past the end has no last item': 'GET /catalogue crash',
  'a name outside Latin-1 is given to btoa': 'GET /products/{sku}/label crash',
  'a category with a real parent has no path': 'POST /categories crash',
  'an order names one product twice': 'POST /orders crash',
  'a gift is sent by express': 'POST /shipments crash',
  'a paid order is refunded': 'POST /orders/{number}/refund crash',
  'a product that was ordered is deleted': 'DELETE /products/{sku} crash',
  'an empty change makes an empty statement': 'PATCH /products/{sku} crash',
  'a guard answers and lets the request pass too': 'GET /admin/sales security',
  'a range ends before it starts': 'GET /calendar crash',
  'a negative indent is repeated': 'GET /tree crash',
  'text of spaces has no initials': 'POST /customers crash',
  'a quote breaks JSON that is written by hand': 'GET /echo response',
  'a large id overflows its column': 'GET /invoices/{id} crash',
  'an unknown time zone is formatted': 'GET /clock crash',
  'a failed lookup is never answered': 'POST /coupons crash',
  'an error of the library brings its own status': 'PUT /stock/{sku} response',
  'the CSV form has no rows to take its header from': 'GET /export crash',
  'a later event lacks a key': 'GET /events crash',
  'a new customer signs in': 'POST /sessions crash',
} as const;

const Sku = field.string({ pattern: /^[A-Z]{3}-\d{4}$/ });
const Product = defineSchema()
  .field('sku', Sku)
  .string('name', { minLength: 1, maxLength: 60 })
  .number('price', { minimum: 0, maximum: 10_000, multipleOf: 0.01 })
  .string('description', { optional: true, maxLength: 200 });
const Category = defineSchema().string('title').string('parentId', { optional: true });
const Line = defineSchema().field('sku', Sku).integer('quantity', { minimum: 1, maximum: 9 });
const Login = defineSchema().string('email', { format: 'email' }).string('password', { minLength: 8 });
const Text = field.string();

function create(bugs: readonly string[]): ReturnType<Planted['create']> {
  const has = (bug: keyof typeof BUGS): boolean => bugs.includes(bug);
  const products = new Map<string, Parsed<typeof Product>>();
  const categories = new Map<string, { path?: string[] }>();
  const orders = new Map<string, { skus: string[]; state: string; receipt?: { total: number } }>();
  const customers = new Map<string, { password: string; visits?: number[] }>();
  const newId = (prefix: string, count: number): string =>
    `${prefix}_${createHash('sha256').update(`${count}`).digest('hex').slice(0, 12)}`;

  const api = createApi({
    title: 'Shop',
    version: '1',
    securitySchemes: { bearer: { type: 'http', scheme: 'bearer' } },
  });

  const order = api.group('/orders/:number', { responses: { 204: null, 404: null, 409: null } });
  order.post('/refund', {}, (req, res) => {
    const row = orders.get(req.params.number);
    if (row?.state !== 'paid') return res.status(row ? 409 : 404).end();
    if (has('a paid order is refunded')) void row.receipt!.total;
    row.state = 'refunded';
    return res.status(204).end();
  });
  for (const [action, state] of [
    ['cancel', 'cancelled'],
    ['pay', 'paid'],
  ] as const) {
    order.post(`/${action}`, {}, (req, res) => {
      const row = orders.get(req.params.number);
      if (row?.state !== 'open') return res.status(row ? 409 : 404).end();
      row.state = state;
      return res.status(204).end();
    });
  }
  api.post(
    '/orders',
    {
      body: defineSchema().array('lines', Line, { minItems: 1, maxItems: 10 }),
      responses: { 201: defineSchema().object('data', defineSchema().string('number')), 422: null },
    },
    (req, res) => {
      const skus = req.body.lines.map(({ sku }) => sku);
      if (!skus.every((sku) => products.has(sku))) return res.status(422).end();
      if (has('an order names one product twice') && new Set(skus).size < skus.length)
        throw new Error('PRIMARY KEY (order, sku)');
      const number = newId('ord', orders.size);
      orders.set(number, { skus, state: 'open' });
      return res.status(201).json({ data: { number } });
    },
  );

  api.post('/products', { body: Product, responses: { 201: null, 409: null } }, ({ body }, res) => {
    if (products.has(body.sku)) return res.status(409).end();
    BigInt(
      has('a price with cents is no whole number of them') ? body.price * 100 : Math.round(body.price * 100),
    );
    products.set(body.sku, body);
    return res.status(201).end();
  });
  api.get(
    '/products',
    {
      query: defineSchema().enum('sort', ['name', 'sku', 'description'], { default: 'name' }),
      responses: { 200: field.array(Product) },
    },
    ({ query: { sort } }, res) => {
      const textOf = (row: Parsed<typeof Product>): string =>
        has('the list is sorted by a key that may be missing') ? row[sort]! : (row[sort] ?? '');
      res.json([...products.values()].sort((a, b) => textOf(a).localeCompare(textOf(b))));
    },
  );
  api.get(
    '/catalogue',
    { query: defineSchema().integer('page', { minimum: 1, default: 1 }), responses: { 200: Text } },
    ({ query }, res) => {
      const last = ['ABC-0001', ...products.keys()].slice((query.page - 1) * 20, query.page * 20).at(-1);
      res.json(has('a page past the end has no last item') ? last!.toLowerCase() : (last ?? ''));
    },
  );
  const product = api.group('/products/:sku', {
    params: defineSchema().field('sku', Sku),
    responses: { 404: null },
  });
  product.get('/summary', { responses: { 200: Text } }, (req, res) => {
    const row = products.get(req.params.sku);
    if (!row) return res.status(404).end();
    return res.json(
      (has('a product without a description is summarised')
        ? row.description!
        : (row.description ?? '')
      ).slice(0, 20),
    );
  });
  product.get('/label', { responses: { 200: Text } }, (req, res) => {
    const row = products.get(req.params.sku);
    if (!row) return res.status(404).end();
    return res.json(
      has('a name outside Latin-1 is given to btoa')
        ? btoa(row.name)
        : Buffer.from(row.name).toString('base64'),
    );
  });
  product.patch('/', { body: Product.omit('sku').partial(), responses: { 204: null } }, (req, res) => {
    const row = products.get(req.params.sku);
    if (!row) return res.status(404).end();
    if (has('an empty change makes an empty statement') && Object.keys(req.body).length === 0)
      throw new Error('syntax error near WHERE');
    Object.assign(row, req.body);
    return res.status(204).end();
  });
  product.delete('/', { responses: { 204: null, 409: null } }, ({ params: { sku } }, res) => {
    if (![...orders.values()].some(({ skus }) => skus.includes(sku)))
      return res.status(products.delete(sku) ? 204 : 404).end();
    if (has('a product that was ordered is deleted')) throw new Error('FOREIGN KEY constraint failed');
    return res.status(409).end();
  });
  api.put(
    '/stock/:sku',
    { body: defineSchema().integer('count'), responses: { 204: null, 404: null } },
    (req, res) => {
      if (!products.has(req.params.sku)) return res.status(404).end();
      if (req.body.count < 0 && has('an error of the library brings its own status'))
        throw Object.assign(new Error('Below zero'), { status: 422 });
      return res.status(204).end();
    },
  );

  api.post(
    '/categories',
    { body: Category, responses: { 201: Category.string('id'), 404: null } },
    ({ body }, res) => {
      const parent = body.parentId === undefined ? { path: [] } : categories.get(body.parentId);
      if (!parent) return res.status(404).end();
      const [id, path] = [newId('cat', categories.size), [...parent.path!, body.title]];
      categories.set(id, has('a category with a real parent has no path') ? {} : { path });
      return res.status(201).json({ ...body, id });
    },
  );
  api.post(
    '/shipments',
    {
      body: defineSchema()
        .enum('speed', ['standard', 'economy', 'express', 'pickup'])
        .boolean('gift', { default: false })
        .string('street'),
      responses: { 200: field.integer() },
    },
    ({ body }, res) => {
      const fees: Record<string, number> = {
        standard: 2,
        economy: 1,
        pickup: 0,
        ...(!has('a gift is sent by express') && { express: 5 }),
      };
      res.json(body.gift ? fees[body.speed]! : 0);
    },
  );
  api.post('/sessions', { body: Login, responses: { 204: null, 401: null } }, ({ body }, res) => {
    const customer = customers.get(body.email);
    if (customer?.password !== body.password) return res.status(401).end();
    (has('a new customer signs in') ? customer.visits! : (customer.visits ??= [])).push(1);
    return res.status(204).end();
  });
  api.post(
    '/customers',
    { body: Login.string('fullName', { minLength: 1 }), responses: { 201: Text, 409: null } },
    ({ body }, res) => {
      if (customers.has(body.email)) return res.status(409).end();
      const words = body.fullName
        .split(' ')
        .filter((word) => has('text of spaces has no initials') || word !== '');
      const initials = words.map((word) => word[0]!.toUpperCase()).join('');
      customers.set(body.email, { password: body.password });
      return res.status(201).json(initials);
    },
  );
  api.post(
    '/coupons',
    { body: defineSchema().string('code', { maxLength: 12 }), responses: { 204: null, 404: null } },
    ({ body }, res) => {
      const lookUp = body.code === '' ? Promise.reject(new Error('No code')) : Promise.resolve();
      lookUp.then(
        () => res.status(204).end(),
        () => has('a failed lookup is never answered') || res.status(404).end(),
      );
    },
  );

  const admin: RequestHandler = (req, res, next) => {
    const isAdmin = req.get('authorization') === TOKEN;
    if (!isAdmin) res.status(403);
    if (isAdmin || has('a guard answers and lets the request pass too')) next();
    else res.end();
  };
  api.get(
    '/admin/sales',
    { security: [{ bearer: [] }], middleware: [admin], responses: { 200: field.integer(), 403: null } },
    (_req, res) => res.status(200).json(orders.size),
  );
  api.get(
    '/calendar',
    { query: defineSchema().date('from').date('to'), responses: { 200: field.integer() } },
    ({ query }, res) => {
      const days = Math.floor((query.to.getTime() - query.from.getTime()) / 86_400_000);
      res.json(new Array(has('a range ends before it starts') ? days : Math.max(days, 0)).length);
    },
  );
  api.get(
    '/tree',
    { headers: defineSchema().integer('X-Indent', { maximum: 8, default: 2 }), responses: { 200: Text } },
    (req, res) => {
      const indent = req.valid.headers['X-Indent'];
      res.json(' '.repeat(has('a negative indent is repeated') ? indent : Math.max(indent, 0)));
    },
  );
  api.get('/echo', { query: defineSchema().string('text'), responses: { 200: Text } }, ({ query }, res) =>
    res
      .type('json')
      .end(
        has('a quote breaks JSON that is written by hand') ? `"${query.text}"` : JSON.stringify(query.text),
      ),
  );
  api.get(
    '/invoices/:id',
    { params: defineSchema().integer('id', { minimum: 1 }), responses: { 204: null } },
    ({ params }, res) => {
      if (has('a large id overflows its column')) Buffer.alloc(4).writeInt32BE(params.id);
      res.status(204).end();
    },
  );
  api.get(
    '/clock',
    { query: defineSchema().string('zone', { default: 'UTC' }), responses: { 200: Text } },
    ({ query }, res) => {
      const timeZone = has('an unknown time zone is formatted') ? query.zone : 'UTC';
      res.json(new Date(0).toLocaleTimeString('en', { timeZone }));
    },
  );
  api.get(
    '/export',
    {
      query: defineSchema().number('minPrice', { default: 0 }),
      responses: { 200: { content: { 'application/json': field.array(Product), 'text/csv': Text } } },
    },
    (req, res) => {
      const rows = [...products.values()].filter(({ price }) => price >= req.query.minPrice);
      if (req.accepts('json', 'csv') === 'json') return res.json(rows);
      return res
        .type('csv')
        .send(
          Object.keys(
            has('the CSV form has no rows to take its header from') ? rows[0]! : (rows[0] ?? {}),
          ).join(),
        );
    },
  );
  api.get(
    '/events',
    { responses: { 200: { contentType: 'application/x-ndjson', schema: Line } } },
    (_req, res) => {
      const line = { sku: 'ABC-0001', quantity: 1 };
      return res.stream([line, line, has('a later event lacks a key') ? ({ sku: line.sku } as never) : line]);
    },
  );

  return { api, app: express().use(api.router).use(problemHandler()) };
}

/** A shop, whose things are named by other keys than `id`, and whose bugs more often need stored data. */
export const shop: Planted = { bugs: BUGS, create };
