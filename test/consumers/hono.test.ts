import { sValidator } from '@hono/standard-validator';
import { defineSchema } from '@shapewright/core';
import { expectTypeOf } from 'expect-type';
import { Hono } from 'hono';
import { testClient } from 'hono/testing';

const Params = defineSchema().integer('id', { minimum: 1, coerce: true });
const Query = defineSchema()
  .integer('page', { default: 1 })
  .boolean('open', { optional: true })
  .array('tag', 'string', {}, { default: [] })
  .date('since', { optional: true })
  .coerce();
const Upload = defineSchema()
  .file('photo', { types: ['image/*'] })
  .integer('width')
  .coerce();

const app = new Hono()
  .get('/p/:id', sValidator('param', Params), sValidator('query', Query), (c) => {
    const [params, query] = [c.req.valid('param'), c.req.valid('query')];
    expectTypeOf(params).toEqualTypeOf<{ id: number }>();
    expectTypeOf(query).toEqualTypeOf<{ page: number; tag: string[]; open?: boolean; since?: Date }>();
    return c.json({ ...params, ...query });
  })
  .post('/photos', sValidator('form', Upload), (c) => {
    const { photo, width } = c.req.valid('form');
    return c.json({ name: photo.name, width });
  });

test('parameters and a query are read from text', async () => {
  const response = await app.request('/p/7?page=&open=off&tag=a&since=2030-05-06');
  expect(await response.json()).toEqual({
    id: 7,
    page: 1,
    open: false,
    tag: ['a'],
    since: '2030-05-06T00:00:00.000Z',
  });
});

test('text that is no integer is refused at its key', async () => {
  const response = await app.request('/p/seven');
  expect([response.status, await response.json()]).toMatchObject([
    400,
    { error: [{ path: ['id'], message: 'must be an integer' }] },
  ]);
});

test("Hono's typed client sends text, and a file", async () => {
  const client = testClient(app);
  const found = await client.p[':id'].$get({ param: { id: '7' }, query: { page: '2', tag: ['a', 'b'] } });
  expect(await found.json()).toEqual({ id: 7, page: 2, tag: ['a', 'b'] });
  const photo = new File(['x'], 'a.png', { type: 'image/png' });
  const sent = await client.photos.$post({ form: { photo, width: '3' } });
  expect(await sent.json()).toEqual({ name: 'a.png', width: 3 });
});
