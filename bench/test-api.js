// Times `testApi` with its default options on an API of 50 operations: ten resources in memory, with five routes each.
import { defineSchema, field } from 'shapewright';
import { createApi, defineMiddleware } from 'shapewright/express';
import { testApi } from 'shapewright/testing';

const api = createApi({
  title: 'Bench',
  version: '1',
  securitySchemes: { bearer: { type: 'http', scheme: 'bearer' } },
});
const signedIn = defineMiddleware({ security: [{ bearer: [] }], responses: { 401: null } }, (req, res) =>
  req.get('authorization') ? {} : res.status(401).end(),
);

/** No two resources share a schema, so nothing that is made for one serves another. */
function addResource(index) {
  const Address = defineSchema()
    .string('street')
    .string('zip', { pattern: /^\d{5}$/ });
  const New = defineSchema()
    .string('name', { minLength: 1, maxLength: 80 + index })
    .string('email', { format: 'email' })
    .integer('age', { minimum: 0, maximum: 150, optional: true })
    .array('tags', field.string({ pattern: /^[a-z-]+$/, maxLength: 20 }), { maxItems: 10 })
    .enum('role', ['reader', 'writer', 'owner'])
    .date('joined', { nullable: true })
    .object('address', Address, { optional: true });
  const Row = New.integer('id');
  const query = defineSchema()
    .integer('limit', { minimum: 1, maximum: 100, default: 20 })
    .string('q', { optional: true });
  const rows = new Map();
  let lastId = 0;

  const all = api.group(`/people${index}`, { middleware: [signedIn] });
  const one = all.group('/:id', {
    params: defineSchema().integer('id', { minimum: 1 }),
    responses: { 404: null },
  });
  all.post('/', { body: New, responses: { 201: Row } }, (req, res) => {
    rows.set(++lastId, { ...req.body, id: lastId });
    res.status(201).json(rows.get(lastId));
  });
  all.get('/', { query, responses: { 200: field.array(Row) } }, (req, res) =>
    res.json([...rows.values()].slice(0, req.query.limit)),
  );
  one.get('/', { responses: { 200: Row } }, ({ params: { id } }, res) =>
    rows.has(id) ? res.json(rows.get(id)) : res.status(404).end(),
  );
  one.patch('/', { body: New.partial(), responses: { 200: Row } }, ({ params: { id }, body }, res) =>
    rows.has(id) ? res.json(Object.assign(rows.get(id), body)) : res.status(404).end(),
  );
  one.delete('/', { responses: { 204: null } }, (req, res) =>
    res.status(rows.delete(req.params.id) ? 204 : 404).end(),
  );
}

for (let index = 0; index < 10; index++) addResource(index);
const [start, cpuStart] = [performance.now(), process.cpuUsage()];
const { text } = await testApi(api, { headers: { Authorization: 'Bearer token' } });
const { user, system } = process.cpuUsage(cpuStart);
console.log(text);
console.log(
  `${((performance.now() - start) / 1e3).toFixed(1)} s, and ${((user + system) / 1e6).toFixed(1)} s of processor time on all threads.`,
);
