import { readFileSync } from 'node:fs';
import type { RequestListener } from 'node:http';
import { join } from 'node:path';
import { compileFunction } from 'node:vm';
import { transformSync } from 'esbuild';
import express from 'express';
import type { Browser, Locator, Page } from 'playwright-core';
import { defineObjectSchema, defineSchema, field } from 'shapewright';
import { createApi, type ValidationOptions } from 'shapewright/express';
import { formatChecks } from 'shapewright/internal';
import { launchChromium } from '../../test/chromium.js';
import { findBlocks } from '../../test/docs/blocks.js';
import { listen, type Listening } from '../listen.js';
import { createApp, DEMO_TOKEN } from './app.js';

let browser: Browser;
let server: Listening;
/** Requests to other hosts, which are stopped, and what the page logged against its policy or threw. */
let complaints: string[];

jest.setTimeout(90_000);
beforeAll(async () => (browser = await launchChromium()));
afterAll(() => browser.close());
afterEach(() => server.close());

async function open(app: RequestListener, path: string): Promise<Page> {
  server = await listen(app);
  complaints = [];
  const page = await browser.newPage();
  await page.route(
    (url) => url.origin !== server.origin,
    (route) => (complaints.push(route.request().url()), route.abort()),
  );
  page.on('pageerror', (error) => complaints.push(error.message));
  page.on('console', (line) => /Content.Security.Policy/.test(line.text()) && complaints.push(line.text()));
  await page.goto(server.origin + path);
  return page;
}

async function signIn(page: Page): Promise<void> {
  await page.getByRole('button', { name: 'Authorize', exact: true }).click();
  await page.locator('.modal-ux input').fill(DEMO_TOKEN);
  await page.locator('.modal-ux button.authorize').click();
  await page.locator('.modal-ux button.btn-done').click();
}

async function tryOut(page: Page, operationId: string): Promise<Locator> {
  const operation = page.locator(`.opblock[id$="-${operationId}"]`);
  await operation.locator('.opblock-summary-control').click();
  await operation.getByRole('button', { name: 'Try it out' }).click();
  return operation;
}

/** Waits for an answer with the status, and gives what the page shows of it. */
async function execute(operation: Locator, status: string): Promise<string> {
  const answer = operation.locator('.live-responses-table .response');
  await operation.getByRole('button', { name: 'Execute' }).click();
  await answer.locator('.response-col_status', { hasText: status }).waitFor();
  return answer.innerText();
}

it.each(['/docs', '/v1/docs/'])(
  '"Try it out" at %s shows the answers to a good and a bad body',
  async (path) => {
    const page = await open(express().use('/v1', createApp()).use(createApp()), path);
    await signIn(page);
    const operation = await tryOut(page, 'addItem');

    // The body that the page offers is a good one.
    expect(await execute(operation, '201')).toContain('"name": "Work light"');
    expect(await page.locator('.request-url pre').innerText()).toBe(
      server.origin + path.replace(/docs\/?/, 'items'),
    );
    await page
      .locator('textarea.body-param__text')
      .fill('{"name":"Fan","price":-1,"storage":{"kind":"shelf","aisle":1}}');
    expect(await execute(operation, '400')).toContain('"pointer": "#/price"');
    expect(complaints).toEqual([]);
  },
);

describe('the first press of Execute, with the body that the page proposes', () => {
  /** Gives each operation's status. Swagger UI proposes no path parameter and no file, so those are filled in. */
  async function executeAll(page: Page): Promise<Record<string, number>> {
    const statuses: Record<string, number> = {};
    await page.locator('.opblock').first().waitFor();
    for (const operation of await page.locator('.opblock').all()) {
      await operation.locator('.opblock-summary-control').click();
      await operation.getByRole('button', { name: 'Try it out' }).click();
      const method = await operation.locator('.opblock-summary-method').innerText();
      const path = await operation.locator('.opblock-summary-path').getAttribute('data-path');
      await operation.getByRole('button', { name: 'Execute' }).waitFor();
      for (const id of await operation.locator('[data-param-in="path"] input').all())
        await id.fill(method === 'DELETE' ? '3' : '1');
      for (const file of await operation.locator('input[type="file"]').all())
        await file.setInputFiles({ name: 'a.png', mimeType: 'image/png', buffer: Buffer.from('a') });
      const answer = page.waitForResponse((each) => each.request().resourceType() === 'fetch');
      await operation.getByRole('button', { name: 'Execute' }).click();
      statuses[`${method} ${path}`] = (await answer).status();
      expect((await answer).request().postData()?.length ?? 0).toBeLessThan(4000);
      await operation.locator('.opblock-summary-control').click();
    }
    return statuses;
  }

  it('passes on every operation of the example API', async () => {
    const page = await open(createApp(), '/docs');
    await signIn(page);
    const statuses = Object.entries(await executeAll(page));
    expect(statuses.length).toBeGreaterThanOrEqual(9);
    // The photo may be asked for before it is there.
    expect(
      statuses.filter(([name, status]) => status >= 300 && !(status === 404 && name.endsWith('photo'))),
    ).toEqual([]);
  });

  it('passes on every operation of the tutorial', async () => {
    const tutorial = readFileSync(join(__dirname, '../../docs/getting-started.md'), 'utf8');
    const code =
      findBlocks('', tutorial).find((block) => block.code.includes('export const app'))?.code ?? '';
    const module = { exports: {} as { app: RequestListener } };
    const { code: script } = transformSync(code, { loader: 'ts', format: 'cjs' });
    compileFunction(script, ['module', 'require'])(module, require);
    const statuses = await executeAll(await open(module.exports.app, '/docs'));
    expect(statuses).toMatchObject({ 'POST /contacts': 201, 'GET /contacts/{id}': 200 });
    expect(Object.values(statuses).filter((status) => status >= 300)).toEqual([]);
  });

  it('passes for each built-in format, as JSON and in forms', async () => {
    const formats = Object.keys(formatChecks) as (keyof typeof formatChecks)[];
    const body = defineObjectSchema({
      ...Object.fromEntries(formats.map((format) => [format, field.string({ format })])),
      list: field.array(field.string({ format: 'internet-email' }).nullable()),
      pin: field.string({ format: 'digits', minLength: 6, maxLength: 6 }),
      at: field.date(),
      local: field.date({ local: 'utc' }),
      big: field.bigint({ wire: 'string', maximum: 1000n }),
    });
    const refused: unknown[] = [];
    const api = createApi({ title: 'Formats', version: '1' });
    const onError: ValidationOptions['onError'] = ({ issues }, req, res) => {
      refused.push(...issues.map(({ path }) => [path, req.body[String(path[0])]]));
      res.status(400).end();
    };
    api.post('/json', { body, onError }, (_req, res) => res.end());
    for (const [path, type] of [
      ['/form', 'application/x-www-form-urlencoded'],
      ['/multipart', 'multipart/form-data'],
    ] as const)
      api.post(path, { body, bodyTypes: [type], onError }, (_req, res) => res.end());
    const statuses = await executeAll(await open(express().use(api.router), '/docs'));
    expect([refused, Object.values(statuses)]).toEqual([[], [200, 200, 200]]);
  });
});

it('uploads a file as the user who has signed in', async () => {
  const page = await open(createApp(), '/docs');
  await signIn(page);
  const operation = await tryOut(page, 'addPhoto');
  const buffer = Buffer.from([0x89, 0x50, 0x4e, 0x47, 0x0d, 0x0a, 0, 0xff]);
  await operation.locator('[data-param-name="id"] input').fill('2');
  await operation
    .locator('input[type="file"]')
    .setInputFiles({ name: 'Größe.png', mimeType: 'image/png', buffer });
  await operation.locator('[data-property-name="caption"] input[type="text"]').fill('From above');
  expect((await execute(operation, '201')).replace(/\s+/g, ' ')).toContain(
    '{ "name": "Größe.png", "size": 8, "caption": "From above", "addedBy": { "name": "keeper" } }',
  );
  expect(Buffer.from(await (await fetch(`${server.origin}/items/2/photo`)).arrayBuffer())).toEqual(buffer);
  expect(complaints).toEqual([]);
});

it('sends a form array, the cookie that it sets, and a nested filter', async () => {
  const page = await open(createApp(), '/docs');
  const layout = await tryOut(page, 'setLayout');
  await layout.locator('[data-property-name="columns"] select').selectOption(['name', 'price']);
  await execute(layout, '204');

  const report = await tryOut(page, 'getReport');
  await report.locator('[data-param-name="price"] textarea').fill('{ "min": 10, "max": 20 }');
  const answer = page.waitForResponse(/\/report\?/);
  await execute(report, '200');
  expect(await (await answer).text()).toBe('name,price\r\nEpoxy resin,18\r\n');
  expect(complaints).toEqual([]);
});

it('works behind a proxy that strips a prefix and does not say so', async () => {
  const app = createApp();
  const page = await open((req, res) => {
    if (req.url?.startsWith('/shop/')) app(Object.assign(req, { url: req.url.slice('/shop'.length) }), res);
    else res.writeHead(404).end();
  }, '/shop/docs');
  expect(await execute(await tryOut(page, 'listItems'), '200')).toContain('"total"');
  expect(complaints).toEqual([]);
});

it('titles and descriptions stay text', async () => {
  const markup = (place: string): string =>
    `${place} <img id="made" src="/a.png"> <script>made()</script> ![b](/b.png)`;
  const body = defineSchema()
    .string('name', { description: markup('field') })
    .named('Lamp');
  const query = defineSchema().string('q', { description: markup('parameter'), default: 'arc' });
  const api = createApi({ title: markup('title'), version: '1', description: markup('api') });
  api.post('/lamps', { summary: markup('summary'), description: markup('route'), query, body }, (_req, res) =>
    res.end(),
  );

  const page = await open(express().use(api.router), '/docs?url=/other.json');
  await page.locator('.opblock-summary-control').click();
  await page.locator('.models').getByRole('button', { name: 'Expand all' }).first().click();
  for (const place of ['title', 'api', 'summary', 'route', 'parameter', 'field']) {
    await page.getByText(markup(place)).first().waitFor();
  }
  await page.getByText('Default value: arc').waitFor();
  expect(await page.title()).toBe(markup('title'));
  expect(await page.locator('#docs img, #docs script').count()).toBe(0);
  expect(complaints).toEqual([]);
});
