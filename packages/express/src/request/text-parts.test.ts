import { combineSchema, defineSchema, field } from '@shapewright/core';
import { errorsOf, serve, type Client } from '../../test/http.js';
import { onEachExpress } from '../../test/versions.js';
import type { RequestSchemas, ValidationOptions } from '../index.js';

const Page = defineSchema().integer('page', { default: 1 }).array('tag', 'string', {}, { optional: true });
const many = Array.from({ length: 25 }, (_, index) => `t${index}`);

onEachExpress(({ express, validateRequest }) => {
  describe.each(['simple', 'extended'])('with the %s query parser', (parser) => {
    function echo(schemas: RequestSchemas, options?: ValidationOptions, path = '/'): Promise<Client> {
      const app = express().set('query parser', parser);
      app.all(path, express.json(), validateRequest(schemas, options), (req, res) => {
        res.json({ query: req.query, params: req.params, valid: req.valid, tenant: req.headers['x-tenant'] });
      });
      return serve(app);
    }

    it('lets the handler read a number from req.query', async () => {
      const { json } = await (await echo({ query: Page }))('/?page=4&other=1');
      expect(json).toEqual({ query: { page: 4 }, params: {}, valid: { query: { page: 4 } } });
    });

    it.each([
      ['tag=a', ['a']],
      ['tag[]=a', ['a']],
      ['tag[]=a&tag[]=b', ['a', 'b']],
      ['tag%5B%5D=a&tag%5B%5D=b', ['a', 'b']],
      ['tag=a&tag[]=b', ['a', 'b']],
      [many.map((tag) => `tag=${tag}`).join('&'), many],
      [many.map((tag) => `tag[]=${tag}`).join('&'), many],
    ])('reads an array from %s', async (query, tag) => {
      expect((await (await echo({ query: Page.strict() }))(`/?${query}`)).json.query).toEqual({
        page: 1,
        tag,
      });
    });

    it('refuses a repeated key that is not an array', async () => {
      expect(errorsOf(await (await echo({ query: Page }))('/?page=1&page=2'))).toEqual(['query #/page type']);
    });

    it('is not misled by keys that every object has', async () => {
      const send = await echo({ query: Page });
      const { json } = await send('/?__proto__[]=a&__proto__[page]=9&constructor[]=b&hasOwnProperty=c');
      expect(json.query).toEqual({ page: 1 });
    });

    if (parser === 'simple') {
      it('keeps the brackets of a key that is declared with them', async () => {
        const send = await echo({ query: defineSchema().array('id[]', 'integer') });
        expect((await send('/?id[]=1&id[]=2')).json.query).toEqual({ 'id[]': [1, 2] });
      });
    } else {
      it('reads a long array inside an object, and leaves an object with numbered keys', async () => {
        const send = await echo({
          query: defineSchema().object('where', Page).field('by', field.record(field.integer())),
        });
        const { json } = await send(`/?by[0]=5&by[x]=6&${many.map((tag) => `where[tag]=${tag}`).join('&')}`);
        expect(json.query).toEqual({ where: { page: 1, tag: many }, by: { 0: 5, x: 6 } });
      });
    }

    it('coerces params, and splits an array at its commas', async () => {
      const params = defineSchema().integer('room').array('ids', 'integer');
      const { json } = await (await echo({ params }, {}, '/:room/:ids'))('/7/1,2');
      expect(json.params).toEqual({ room: 7, ids: [1, 2] });
    });

    it.each([
      ['strict', defineSchema().integer('X-Tenant').strict(), {}],
      ['named', defineSchema().integer('X-Tenant').strict().named('Tenant').meta({ title: 'Tenant' }), {}],
      ['under reject', defineSchema().integer('X-Tenant'), { unknownKeys: 'reject' } as const],
    ])('takes a header in any letter case, beside others: %s', async (_, headers, options) => {
      const send = await echo({ headers }, options);
      for (const name of ['x-tenant', 'X-TENANT']) {
        const { json } = await send('/', { headers: { [name]: '7', 'X-Other': 'a' } });
        expect([json.valid, json.tenant]).toEqual([{ headers: { 'X-Tenant': 7 } }, '7']);
      }
      expect(errorsOf(await send('/'))).toEqual(['headers #/X-Tenant required']);
    });

    it('reads lists, unions and open schemas of headers', async () => {
      const Flags = defineSchema().array('X-Flag', 'integer').string('constructor', { optional: true });
      const either = await echo({ headers: combineSchema.anyOf([Flags, defineSchema().string('X-Key')]) });
      expect((await either('/', { headers: { 'x-flag': ['1, 2', '3'] } })).json.valid.headers).toEqual({
        'X-Flag': [1, 2, 3],
      });
      expect((await either('/', { headers: { 'x-key': 'a, b' } })).json.valid.headers).toEqual({
        'X-Key': 'a, b',
      });
      const open = await echo({ headers: defineSchema().integer('X-Tenant').passthrough() });
      const { json } = await open('/', { headers: { 'x-tenant': '7', host: 'localhost' } });
      expect(json.valid.headers).toEqual({ 'X-Tenant': 7, host: 'localhost', connection: 'close' });
    });

    it('reports every part in one answer', async () => {
      const Id = defineSchema().integer('id');
      const send = await echo({ body: Id, headers: Id, query: Page, params: Id }, {}, '/:id');
      const answer = await send('/x?page=y', { json: { id: 1.5 } });
      expect(errorsOf(answer)).toEqual([
        'params #/id type',
        'query #/page type',
        'headers #/id required',
        'body #/id type',
      ]);
      expect(errorsOf(await send('/1?page=y', { headers: { id: '1' } }))).toEqual([
        'query #/page type',
        'body # required',
      ]);
    });
  });
});
