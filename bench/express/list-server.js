// One contender's list route: a parameter, a query, and 50 rows with a date, an email and a nested object.
import { once } from 'node:events';
import express from 'express';
import fastify from 'fastify';
import { defineSchema } from 'shapewright';
import { createApi } from 'shapewright/express';
import * as z from 'zod';
import { answerWith } from '../harness/answer.js';

const PATH = '/teams/:team/articles';

const Author = defineSchema()
  .integer('id')
  .string('name')
  .string('email', { format: 'email' })
  .string('bio', { nullable: true });
const Article = defineSchema()
  .integer('id')
  .string('title', { maxLength: 200 })
  .enum('status', ['draft', 'live'])
  .number('score')
  .boolean('starred')
  .array('tags', 'string')
  .date('createdAt')
  .object('author', Author);
const Page = defineSchema().integer('team').array('items', Article).integer('total');
const params = defineSchema().integer('team', { minimum: 1 });
const query = defineSchema()
  .integer('limit', { minimum: 1, maximum: 100, default: 20 })
  .string('search', { optional: true });

/** Through JSON, so that a row with many keys has the fast layout that a database driver's has. */
function rowOf(id, undeclaredKeys) {
  const row = {
    id,
    title: `What was said at meeting number ${id}`,
    status: id % 3 === 0 ? 'draft' : 'live',
    score: id * 1.25,
    starred: id % 2 === 0,
    tags: ['minutes', `week-${id}`],
    createdAt: null,
    author: {
      id: id % 7,
      name: `Author ${id % 7}`,
      email: `author${id % 7}@example.com`,
      bio: id % 2 === 0 ? null : 'Takes the minutes',
    },
    ...Object.fromEntries(Array.from({ length: undeclaredKeys }, (_, key) => [`column${key}`, { key }])),
  };
  return Object.assign(JSON.parse(JSON.stringify(row)), { createdAt: new Date(1.7e12 + id * 86_461_001) });
}

async function portOf(app) {
  const server = app.listen(0, '127.0.0.1');
  await once(server, 'listening');
  return server.address().port;
}

async function fastifyPort(schema, list) {
  const app = fastify().get(PATH, { schema }, async (request) => list(request));
  await app.listen({ port: 0, host: '127.0.0.1' });
  return app.server.address().port;
}

function apiPort(response, list) {
  const api = createApi({ title: 'Articles', version: '1' });
  api.get(PATH, { params, query, responses: { 200: response } }, (req, res) => res.json(list(req)));
  return portOf(express().use(api.router));
}

/** The same three checks, by hand. */
function zodPort(list) {
  const author = z.object({ id: z.int(), name: z.string(), email: z.email(), bio: z.string().nullable() });
  const article = z.object({
    id: z.int(),
    title: z.string().max(200),
    status: z.enum(['draft', 'live']),
    score: z.number(),
    starred: z.boolean(),
    tags: z.array(z.string()),
    createdAt: z.date(),
    author,
  });
  const page = z.compile(z.object({ team: z.int(), items: z.array(article), total: z.int() }));
  const path = z.compile(z.object({ team: z.coerce.number().int().min(1) }));
  const search = z.compile(
    z.object({ limit: z.coerce.number().int().min(1).max(100).default(20), search: z.string().optional() }),
  );
  return portOf(
    express().get(PATH, (req, res) => {
      res.json(page.parse(list({ params: path.parse(req.params), query: search.parse(req.query) })));
    }),
  );
}

const servers = {
  express: (list) => portOf(express().get(PATH, (req, res) => res.json(list(req)))),
  shapewright: (list) => apiPort(Page, list),
  'shapewright-rule': (list) =>
    apiPort(
      Page.refine((page) => page.items.length <= page.total),
      list,
    ),
  zod: zodPort,
  fastify: (list) => fastifyPort({}, list),
  'fastify-schemas': (list) =>
    fastifyPort(
      {
        params: params.toJSONSchema(),
        querystring: query.toJSONSchema(),
        response: { 200: Page.toJSONSchema() },
      },
      list,
    ),
};

answerWith(async ({ server, undeclaredKeys = 0 }) => {
  if (server === undefined) return process.cpuUsage();
  const rows = Array.from({ length: 50 }, (_, index) => rowOf(index + 1, undeclaredKeys));
  const list = (req) => ({
    team: Number(req.params.team),
    items: rows.slice(0, Number(req.query.limit)),
    total: rows.length,
  });
  return { port: await servers[server](list) };
});
