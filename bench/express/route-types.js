import { countExtra } from '../types/count.js';

const ROUTES = 200;

/** What these routes cost with the built declarations of commit 5777f87, under TypeScript 6.0. */
const BASELINE = 137_730;

export const routeBudget = { title: `${ROUTES} routes`, before: BASELINE, most: 1 };

const HEAD = `import { defineSchema } from 'shapewright';
import { createApi } from 'shapewright/express';
export const api = createApi({ title: 'Routes', version: '1' });
export const Failure = defineSchema().string('message');`;

/** No two resources share a key, so the compiler's caches help no more than in a real API. */
function schemasOf(n) {
  return `
export const Id${n} = defineSchema().integer('id${n}');
export const Filter${n} = defineSchema().integer('limit${n}', { default: 20 }).string('q', { optional: true });
export const New${n} = defineSchema().string('name${n}').enum('state', ['a${n}', 'b']).array('tags', 'string');
export const Row${n} = New${n}.integer('id').date('at').object('owner', defineSchema().string('login${n}'));
export const Page${n} = defineSchema().array('items', Row${n}).integer('total');`;
}

/** Four routes. The expected error proves that a response is not `any`. */
function routesOf(n) {
  return `
const row${n} = { name${n}: '', state: 'b' as const, tags: [''], id: 1, at: new Date(), owner: { login${n}: '' } };
api.get('/r${n}', { query: Filter${n}, responses: { 200: Page${n} } }, (req, res) => {
  res.json({ items: [row${n}], total: req.query.limit${n} });
});
api.post('/r${n}', { body: New${n}, responses: { 201: Row${n}, 409: Failure } }, (req, res) => {
  if (req.body.name${n} === '') res.status(409).json({ message: 'Taken' });
  else res.status(201).json({ ...row${n}, ...req.body });
});
api.get('/r${n}/:id${n}', { params: Id${n}, responses: { 200: Row${n}, 404: Failure } }, (req, res) => {
  if (req.params.id${n} > 0) res.json(row${n});
  else res.status(404).json({ message: 'None' });
});
api.put('/r${n}/:id${n}', { params: Id${n}, body: New${n}, responses: { 200: Row${n} } }, (req, res) => {
  res.json({ ...row${n}, ...req.body, id: req.params.id${n} });${n === 0 ? '\n  // @ts-expect-error\n  res.json({});' : ''}
});`;
}

/** The type instantiations of the routes, less those of their schemas. */
export function countRouteInstantiations() {
  const resources = Array.from({ length: ROUTES / 4 }, (_, n) => n);
  const schemas = [HEAD, ...resources.map(schemasOf)].join('\n');
  return countExtra(schemas, [schemas, ...resources.map(routesOf)].join('\n'));
}
