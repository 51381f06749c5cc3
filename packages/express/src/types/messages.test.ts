import { join } from 'node:path';
import { createProgram, readProject, ts } from '../../../../test/compiler.js';

const MISTAKES: [mistake: string, cause: RegExp][] = [
  ['api.get("/", spec, (_req, res) => res.json(row));', /article is missing/],
  ['api.get("/", spec, (_req, res) => res.json({ ...row }));', /article is missing/],
  [
    'api.get("/", { responses: { 200: Page } }, (_req, res) => res.json([row]));',
    /(articles|total) is missing/,
  ],
  [
    'api.get("/", { responses: { 200: Article } }, (_req, res) => res.json(widened));',
    /status is any string/,
  ],
  [
    'api.get("/", { responses: { 200: Page } }, (_req, res) => res.json(page));',
    /articles\[\]\.status is any string/,
  ],
  ['api.get("/", spec, (_req, res) => res.json({ article: widened }));', /status/],
  ['api.get("/", { responses: { 200: Article } }, (_req, res) => res.json(nullable));', /title may be null/],
  [
    'api.get("/", spec, (_req, res) => res.status(404).json(row));',
    /responses declares no body for status 404/,
  ],
  [
    'api.get("/", { summary: "", response: { 200: Article } }, () => 0);',
    /'response' does not exist.*Did you mean to write 'responses'/,
  ],
  [
    'api.get("/", { responses: { 200: Article } }, (_req, res) => res.json(load()));',
    /the body is a promise; await it/,
  ],
  ['api.get("/", spec, (_req, res) => res.json({ article: load() }));', /article is a promise; await it/],
  [
    'api.get("/", { responses: { 200: Page } }, (_req, res) => res.json({ articles: [], total: "1" }));',
    /total must be a number/,
  ],
  [
    'api.get("/", { responses: { 200: Page } }, (_req, res) => res.json({ articles: row, total: 1 }));',
    /articles must be an array/,
  ],
  [
    'api.get("/", { responses: { 200: Page } }, (_req, res) => res.json({ articles: [], total: 1, page: 1 }));',
    /'page' does not exist/,
  ],
  [
    'api.get("/", { responses: { 204: null } }, (_req, res) => res.status(204).json({}));',
    /no body for status 204/,
  ],
  ['api.get("/", spec, (_req, res) => res.stream([row]));', /responses declares no stream for status 200/],
  [
    'api.get("/", spec, (_req, res) => res.status(404).stream([row], { id: (item) => item.slug }));',
    /responses declares no stream for status 404/,
  ],
  ['api.get("/:id", {}, (req) => req.params.key);', /'key' does not exist/],
  ['api.post("/", { body: Author }, (req) => req.body.userName);', /Did you mean 'username'/],
  ['api.group("/", { midleware: [] });', /Did you mean to write 'middleware'/],
];

const SOURCE = `import { defineSchema } from '@shapewright/core';
import { createApi } from '../index.js';
const Author = defineSchema().string('username').string('bio', { nullable: true }).boolean('following');
const Article = defineSchema().string('slug').string('title').string('description').string('body').array('tagList', 'string').date('createdAt').date('updatedAt').boolean('favorited').integer('favoritesCount').object('author', Author).enum('status', ['draft', 'live']);
const Page = defineSchema().array('articles', Article).integer('total');
const spec = { responses: { 200: defineSchema().object('article', Article) } };
const api = createApi({ title: '', version: '' });
const row = { slug: '', title: '', description: '', body: '', tagList: [''], createdAt: new Date(), updatedAt: new Date(), favorited: true, favoritesCount: 1, author: { username: '', bio: null, following: true }, status: 'live' as const };
const widened = { ...row, status: 'live' };
const nullable = { ...row, title: '' as string | null };
declare function load(): Promise<typeof row>;
const page = { articles: [widened], total: 1 };
${MISTAKES.map(([mistake]) => mistake).join('\n')}`;

it('a usual mistake is one compile error, whose first line names its cause within 300 characters', () => {
  const path = join(__dirname, 'mistakes.ts');
  const program = createProgram([path], readProject().options, new Map([[path, SOURCE]]));
  const starts = program
    .getSemanticDiagnostics(program.getSourceFile(path))
    .map(({ messageText }) =>
      ts.flattenDiagnosticMessageText(messageText, '\n').split('\n')[0]?.slice(0, 300),
    );
  expect(starts).toEqual(MISTAKES.map(([, cause]) => expect.stringMatching(cause)));
}, 120_000);
