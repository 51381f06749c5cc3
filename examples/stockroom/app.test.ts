import { listen, type Listening } from '../listen.js';
import { createApp, DEMO_TOKEN } from './app.js';

const item = { name: 'Work light', price: 39.9, storage: { kind: 'shelf', aisle: 3 } };

let server: Listening;
beforeEach(async () => (server = await listen(createApp({ capacity: 4 }))));
afterEach(() => server.close());

async function call(
  method: string,
  path: string,
  value?: unknown,
  token = DEMO_TOKEN,
): Promise<[number, unknown]> {
  const headers = { 'Content-Type': 'application/json', Authorization: `Bearer ${token}` };
  const answer = await fetch(server.origin + path, { method, headers, body: JSON.stringify(value) });
  return [answer.status, answer.status === 204 ? undefined : await answer.json()];
}

it('adds an item, fills in its defaults and keeps its cost to itself', async () => {
  const stored = { ...item, id: 4, quantity: 0, tags: [], createdAt: expect.any(String) };
  expect(await call('POST', '/items', { ...item, cost: 20 })).toEqual([201, stored]);
  expect(await call('GET', '/items/4')).toEqual([200, stored]);
});

it.each([
  ['', [1, 2, 3], 3],
  ['?limit=2&page=2', [3], 3],
  ['?tag=office', [1, 2], 2],
  ['?tag=office&tag=lighting', [1], 1],
  ['?storage=cold', [3], 1],
  ['?inStock=false', [2], 1],
  ['?price[min]=10&price[max]=20', [3], 1],
])('lists /items%s', async (query, ids, total) => {
  expect(await call('GET', `/items${query}`)).toMatchObject([
    200,
    { items: ids.map((id) => ({ id })), total },
  ]);
});

it('changes only the keys that are sent', async () => {
  expect(await call('PATCH', '/items/3', { price: 19, id: 9 })).toMatchObject([
    200,
    { id: 3, price: 19, quantity: 40, tags: ['glue'] },
  ]);
});

it('removes an item', async () => {
  expect(await call('DELETE', '/items/1')).toEqual([204, undefined]);
  for (const method of ['GET', 'DELETE']) expect((await call(method, '/items/1'))[0]).toBe(404);
  expect((await call('PATCH', '/items/1', {}))[0]).toBe(404);
});

it('asks for the token before it looks at the body', async () => {
  expect(await call('POST', '/items', {}, 'guess')).toEqual([
    401,
    { message: 'A valid bearer token is needed' },
  ]);
});

it('reports only the member of the union that was meant', async () => {
  const answer = await call('POST', '/items', { ...item, storage: { kind: 'cold', maxCelsius: 40 } });
  expect(answer).toMatchObject([400, { errors: [{ pointer: '#/storage/maxCelsius', code: 'maximum' }] }]);
});

it('takes nested parts up to a depth, and can still list them', async () => {
  const nest = (depth: number): object[] =>
    depth === 0 ? [] : [{ name: 'Box', count: 1, parts: nest(depth - 1) }];
  expect((await call('POST', '/items', { ...item, parts: nest(15) }))[0]).toBe(201);
  expect((await call('GET', '/items'))[0]).toBe(200);
  expect(await call('POST', '/items', { ...item, parts: nest(500) })).toMatchObject([
    400,
    { errors: [{ code: 'maxDepth' }] },
  ]);
});

it('drops the oldest items when it is full', async () => {
  for (let count = 0; count < 3; count++) await call('POST', '/items', item);
  expect(await call('GET', '/items')).toMatchObject([
    200,
    { items: [{ id: 3 }, { id: 4 }, { id: 5 }, { id: 6 }] },
  ]);
});

it('stores a photo, says who added it and where it is', async () => {
  const body = new FormData();
  body.set('image', new File(['not quite a picture'], 'lämp.png', { type: 'image/png' }));
  body.set('caption', ' From the left ');
  const headers = { Authorization: `Bearer ${DEMO_TOKEN}` };
  const added = await fetch(`${server.origin}/items/1/photo`, { method: 'POST', headers, body });
  expect([added.status, await added.json()]).toEqual([
    201,
    { name: 'lämp.png', size: 19, caption: 'From the left', addedBy: { name: 'keeper' } },
  ]);
  const photo = await fetch(`${server.origin}${added.headers.get('Location')}`);
  expect([photo.headers.get('Content-Type'), await photo.text()]).toEqual([
    'image/png',
    'not quite a picture',
  ]);
  expect((await fetch(`${server.origin}/items/1/photo`, { method: 'POST', body })).status).toBe(401);
  expect((await call('GET', '/items/2/photo'))[0]).toBe(404);
});

it('reports as CSV, in the columns that its cookie names', async () => {
  await call('POST', '/items', { ...item, name: '=Lamp, "big"' });
  const usual = await fetch(`${server.origin}/report?tag=office`);
  expect([
    usual.headers.get('Content-Type'),
    usual.headers.get('Content-Disposition'),
    await usual.text(),
  ]).toEqual([
    'text/csv; charset=utf-8',
    'attachment; filename=stock.csv',
    'id,name,quantity\r\n1,Desk lamp,14\r\n2,Stapler,0\r\n',
  ]);
  const body = new URLSearchParams('columns=price&columns=name');
  const chosen = await fetch(`${server.origin}/report/layout`, { method: 'PUT', body });
  const headers = { Cookie: chosen.headers.get('Set-Cookie')?.split(';')[0] ?? '' };
  expect(await (await fetch(`${server.origin}/report?price[min]=30`, { headers })).text()).toBe(
    `price,name\r\n39.9,"'=Lamp, ""big"""\r\n`,
  );
});
