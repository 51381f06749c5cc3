/* eslint-disable @typescript-eslint/no-non-null-assertion -- many of the bugs are such assertions, and are wrong */
import { randomUUID } from 'node:crypto';
import { combineSchema, defineSchema, field, parse, type Parsed } from '@shapewright/core';
import express from 'express';
import { createApi, defineMiddleware, problemHandler } from '../src/index.js';
import { TOKEN, type Planted } from './planted.js';

const BUGS = {
  'a duplicate name reaches the database': 'POST /teams crash',
  'a name outside Latin-1 goes into a header': 'GET /teams/{id}/export crash',
  'the largest limit is one too many': 'GET /teams crash',
  'a search is used as a pattern': 'GET /search crash',
  'a missing team is never answered': 'GET /teams/{id} crash',
  'a null nickname is taken for text': 'POST /teams/{teamId}/members crash',
  'a rare role has no entry': 'GET /teams/{teamId}/members/{id}/rights crash',
  'a stored empty list is reduced': 'GET /tasks/{id}/longest crash',
  'the guard is forgotten': 'DELETE /tasks/{id} security',
  'a status is not declared': 'POST /tasks/{id}/close response',
  'a real assignee is looked up in the wrong table': 'POST /tasks crash',
  'a cleared date is formatted': 'GET /tasks/{id} crash',
  'zero is divided by': 'POST /quotes crash',
  'one member of a union is not handled': 'POST /payments crash',
  'an optional object is taken for granted': 'PUT /settings crash',
  'a percent sign is decoded twice': 'GET /files/{name} crash',
  'a cookie names a language without texts': 'GET /greeting crash',
  'an empty upload has no first line': 'POST /imports crash',
  'a redirect is not declared': 'POST /login response',
  'the media type is wrong': 'GET /feed response',
  'a promised header is left out': 'GET /ping crash',
  'JSON is written by hand': 'GET /stats response',
  'onError lets the request through': 'POST /events refusal',
  'the handler is stricter than the document': 'POST /comments refusal',
  'a key of Object is taken for an entry': 'GET /glossary crash',
  'a leap day has no anniversary': 'GET /anniversary crash',
  'a second delete finds nothing': 'DELETE /teams/{teamId}/members/{id} crash',
} as const;

const Message = defineSchema().string('message');
const NewTeam = defineSchema().string('name', { minLength: 1, maxLength: 40 });
const Team = NewTeam.string('id', { format: 'uuid' });
const NewMember = defineSchema()
  .string('email', { format: 'email' })
  .string('nickname', { nullable: true, maxLength: 30 })
  .enum('role', ['member', 'admin', 'owner', 'guest', 'billing', 'auditor', 'bot'], { default: 'member' });
const Member = NewMember.integer('id');
const NewTask = defineSchema()
  .string('title', { trim: true, minLength: 1 })
  .array('estimates', field.integer({ minimum: 1, maximum: 100 }), { maxItems: 5 })
  .integer('assigneeId', { optional: true });
const Task = NewTask.integer('id').string('due', { nullable: true });
const Id = defineSchema().integer('id', { minimum: 1 });
const Payment = combineSchema.oneOf([
  defineSchema()
    .const('method', 'card')
    .string('number', { pattern: /^\d{16}$/ }),
  defineSchema().const('method', 'bank').string('iban', { minLength: 15, maxLength: 34 }),
  defineSchema().const('method', 'voucher').integer('code'),
]);

function create(bugs: readonly string[]): ReturnType<Planted['create']> {
  const has = (bug: keyof typeof BUGS): boolean => bugs.includes(bug);
  const teams = new Map<string, Parsed<typeof Team>>();
  const members = new Map<number, Parsed<typeof Member> & { teamId: string }>();
  const tasks = new Map<
    number,
    Parsed<typeof NewTask> & { id: number; due: Date | null; isClosed?: boolean }
  >();
  let lastId = 5000;

  const signedIn = defineMiddleware(
    { security: [{ bearer: [] }], responses: { 401: Message } },
    (req, res) => (req.get('authorization') === TOKEN ? {} : res.status(401).json({ message: 'Sign in' })),
  );
  const api = createApi({
    title: 'Tracker',
    version: '1',
    securitySchemes: { bearer: { type: 'http', scheme: 'bearer' } },
  });

  api.post('/tasks', { body: NewTask, responses: { 201: Task, 404: null } }, (req, res) => {
    const { assigneeId } = req.body;
    if (assigneeId !== undefined) {
      if (!members.has(assigneeId)) return res.status(404).end();
      if (has('a real assignee is looked up in the wrong table')) void tasks.get(assigneeId)!.title;
    }
    const task = { ...req.body, id: ++lastId, due: new Date(0) };
    tasks.set(task.id, task);
    return res.status(201).json({ ...task, due: task.due.toISOString() });
  });

  const task = api.group('/tasks/:id', { params: Id, responses: { 404: null } });
  task.get('/', { responses: { 200: Task } }, (req, res) => {
    const row = tasks.get(req.params.id);
    if (!row) return res.status(404).end();
    const due = has('a cleared date is formatted')
      ? row.due!.toISOString()
      : (row.due?.toISOString() ?? null);
    return res.json({ ...row, due });
  });
  task.get('/longest', { responses: { 200: field.integer() } }, (req, res) => {
    const row = tasks.get(req.params.id);
    if (!row) return res.status(404).end();
    const estimates = has('a stored empty list is reduced') ? row.estimates : [0, ...row.estimates];
    return res.json(estimates.reduce((a, b) => Math.max(a, b)));
  });
  task.patch(
    '/',
    { body: defineSchema().date('due', { nullable: true, optional: true }), responses: { 204: null } },
    (req, res) => {
      const row = tasks.get(req.params.id);
      if (row) Object.assign(row, req.body);
      res.status(row ? 204 : 404).end();
    },
  );
  task.post(
    '/close',
    { responses: { 204: null, ...(!has('a status is not declared') && { 409: null }) } },
    (req, res) => {
      const row = tasks.get(req.params.id);
      res.statusCode = !row ? 404 : row.isClosed ? 409 : 204;
      if (row) row.isClosed = true;
      res.end();
    },
  );
  task.delete(
    '/',
    {
      security: [{ bearer: [] }],
      middleware: has('the guard is forgotten') ? [] : [signedIn],
      responses: { 204: null },
    },
    (req, res) => res.status(tasks.delete(req.params.id) ? 204 : 404).end(),
  );

  api.post(
    '/teams',
    { middleware: [signedIn], body: NewTeam, responses: { 201: Team, 409: null } },
    (req, res) => {
      if ([...teams.values()].some(({ name }) => name === req.body.name)) {
        if (has('a duplicate name reaches the database'))
          throw new Error(`UNIQUE constraint failed: ${req.body.name}`);
        return res.status(409).end();
      }
      const team = { ...req.body, id: randomUUID() };
      teams.set(team.id, team);
      return res.status(201).json(team);
    },
  );
  api.get(
    '/teams',
    {
      query: defineSchema().integer('limit', { minimum: 1, maximum: 100, default: 20 }),
      responses: { 200: defineSchema().array('items', Team) },
    },
    (req, res) => {
      // One row more tells whether there is another page.
      const rows = has('the largest limit is one too many') ? req.query.limit + 1 : req.query.limit;
      if (rows > 100) throw new RangeError('The database gives at most 100 rows');
      res.json({ items: [...teams.values()].slice(0, req.query.limit) });
    },
  );
  api.get('/teams/:id', { responses: { 200: Team, 404: null } }, (req, res) => {
    const team = teams.get(req.params.id);
    if (team) res.json(team);
    else if (has('a missing team is never answered')) res.status(404);
    else res.status(404).end();
  });
  api.get('/teams/:id/export', { responses: { 200: { contentType: 'text/csv' }, 404: null } }, (req, res) => {
    const team = teams.get(req.params.id);
    if (!team) return res.status(404).end();
    const name = has('a name outside Latin-1 goes into a header')
      ? team.name.replace(/\p{Cc}/gu, '')
      : team.id;
    return res.set('Content-Disposition', `attachment; filename="${name}.csv"`).send('id\n');
  });

  const team = api.group('/teams/:teamId/members', { middleware: [signedIn], responses: { 404: null } });
  team.post('/', { body: NewMember, responses: { 201: Member, 409: null } }, (req, res) => {
    const { teamId } = req.params;
    if (!teams.has(teamId)) return res.status(404).end();
    if ([...members.values()].some(({ email }) => email === req.body.email)) return res.status(409).end();
    const { nickname } = req.body;
    const member = {
      ...req.body,
      nickname: has('a null nickname is taken for text') ? nickname!.trim() : (nickname?.trim() ?? null),
      id: ++lastId,
      teamId,
    };
    members.set(member.id, member);
    return res.status(201).json(member);
  });
  team.get('/:id/rights', { params: Id, responses: { 200: field.array('string') } }, (req, res) => {
    const member = members.get(req.params.id);
    if (member?.teamId !== req.params.teamId) return res.status(404).end();
    const [read, write] = [['read'], ['read', 'write']];
    const rights: Record<string, string[]> = {
      member: write,
      admin: write,
      owner: write,
      guest: read,
      billing: read,
      bot: read,
    };
    if (!has('a rare role has no entry')) rights.auditor = read;
    return res.json([...rights[member.role]!]);
  });
  team.delete('/:id', { params: Id, responses: { 204: null } }, (req, res) => {
    const member = members.get(req.params.id);
    const teamId = has('a second delete finds nothing') ? member!.teamId : member?.teamId;
    if (teamId !== req.params.teamId) return res.status(404).end();
    members.delete(req.params.id);
    return res.status(204).end();
  });

  api.get(
    '/search',
    {
      query: defineSchema().string('q', { optional: true }).boolean('closed', { optional: true }),
      responses: { 200: field.array('integer') },
    },
    (req, res) => {
      const { q = '', closed = false } = req.query;
      const matches = (title: string): boolean =>
        has('a search is used as a pattern') ? new RegExp(q, 'i').test(title) : title.includes(q);
      res.json(
        [...tasks.values()]
          .filter((row) => (!closed || row.isClosed) && matches(row.title))
          .map(({ id }) => id),
      );
    },
  );
  api.post(
    '/quotes',
    {
      body: defineSchema()
        .number('total', { minimum: 0, maximum: 1e6 })
        .integer('people', { minimum: 0, maximum: 50 }),
      responses: { 200: defineSchema().number('each') },
    },
    ({ body }, res) =>
      res.json({ each: body.total / (has('zero is divided by') ? body.people : body.people || 1) }),
  );
  api.post('/payments', { body: Payment, responses: { 200: Message } }, ({ body }, res) => {
    if (body.method === 'voucher' && !has('one member of a union is not handled'))
      return res.json({ message: 'Voucher' });
    const account = body.method === 'card' ? body.number : (body as { iban: string }).iban;
    return res.json({ message: `Ends in ${account.slice(-4)}` });
  });
  api.put(
    '/settings',
    {
      body: defineSchema()
        .string('theme')
        .object('mail', defineSchema().boolean('daily'), { optional: true }),
      responses: { 200: field.boolean() },
    },
    ({ body }, res) =>
      res.json(has('an optional object is taken for granted') ? body.mail!.daily : body.mail?.daily === true),
  );
  api.get('/files/:name', { responses: { 200: Message } }, ({ params: { name } }, res) =>
    res.json({ message: has('a percent sign is decoded twice') ? decodeURIComponent(name) : name }),
  );
  api.get(
    '/greeting',
    {
      cookies: defineSchema().enum('language', ['en', 'de', 'fr', 'tr'], { default: 'en' }),
      responses: { 200: Message },
    },
    (req, res) => {
      const texts: Record<string, string> = { en: 'Hello', de: 'Hallo', fr: 'Bonjour' };
      if (!has('a cookie names a language without texts')) texts.tr = 'Merhaba';
      res.json({ message: texts[req.valid.cookies.language]! });
    },
  );
  api.post(
    '/imports',
    {
      body: defineSchema().file('table', { types: ['text/csv'], maxSize: 50_000 }),
      responses: { 200: field.integer() },
    },
    async (req, res) => {
      const lines = (await req.body.table.text()).split('\n').filter(Boolean);
      const header = has('an empty upload has no first line') ? lines[0]! : (lines[0] ?? '');
      res.json(header.split(',').length);
    },
  );
  api.post(
    '/login',
    {
      body: defineSchema()
        .string('user')
        .string('next', { optional: true, pattern: /^\/[a-z]*$/ }),
      bodyTypes: ['application/x-www-form-urlencoded'],
      responses: { 204: null, ...(!has('a redirect is not declared') && { 302: null }) },
    },
    ({ body }, res) => (body.next ? res.redirect(body.next) : res.status(204).end()),
  );
  api.get('/feed', { responses: { 200: { contentType: 'application/atom+xml' } } }, (_req, res) =>
    res.type(has('the media type is wrong') ? 'html' : 'application/atom+xml').end('<feed/>'),
  );
  api.get('/ping', { responses: { 200: { headers: defineSchema().integer('X-Uptime') } } }, (_req, res) =>
    res.writeHead(200, has('a promised header is left out') ? {} : { 'X-Uptime': 5 }).end(),
  );
  api.get('/stats', { responses: { 200: defineSchema().integer('tasks') } }, (_req, res) =>
    res.type('json').end(`{"tasks":${has('JSON is written by hand') ? `"${tasks.size}"` : tasks.size}}`),
  );
  api.post(
    '/events',
    {
      body: defineSchema().string('name', { maxLength: 20 }),
      onError: (_error, _req, res) => res.status(has('onError lets the request through') ? 202 : 400).end(),
      responses: { 202: null, 400: null },
    },
    (_req, res) => res.status(202).end(),
  );
  api.post(
    '/comments',
    { body: defineSchema().string('text', { maxLength: 500 }), responses: { 204: null } },
    (req, res) => {
      parse(
        req.body.text,
        field.string({ maxLength: has('the handler is stricter than the document') ? 255 : 500 }),
      );
      res.status(204).end();
    },
  );
  api.get(
    '/glossary',
    { query: defineSchema().string('term'), responses: { 200: Message, 404: null } },
    ({ query }, res) => {
      const terms: Record<string, string> = { task: 'Something to do' };
      const isKnown = has('a key of Object is taken for an entry')
        ? query.term in terms
        : Object.hasOwn(terms, query.term);
      return isKnown ? res.json({ message: terms[query.term]!.trim() }) : res.status(404).end();
    },
  );
  api.get(
    '/anniversary',
    {
      query: defineSchema().string('of', { format: 'date' }),
      responses: { 200: field.string({ format: 'date' }) },
    },
    ({ query }, res) => {
      const day = query.of.slice(5);
      res.json(`2031-${day === '02-29' && !has('a leap day has no anniversary') ? '02-28' : day}`);
    },
  );

  return { api, app: express().use(api.router).use(problemHandler()) };
}

/** A tracker of teams and tasks. */
export const tracker: Planted = { bugs: BUGS, create };
