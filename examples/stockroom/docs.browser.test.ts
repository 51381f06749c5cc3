import { existsSync } from 'node:fs';
import type { RequestListener } from 'node:http';
import { delimiter, join } from 'node:path';
import express from 'express';
import { chromium, type Browser, type Page } from 'playwright-core';
import { defineSchema } from 'shapewright';
import { createApi } from 'shapewright/express';
import { listen, type Listening } from '../listen.js';
import { createApp, DEMO_TOKEN } from './app.js';

function findChromium(): string {
  const folders = (process.env.PATH ?? '').split(delimiter);
  const found = ['chromium', 'chromium-browser', 'google-chrome']
    .flatMap((name) => folders.map((folder) => join(folder, name)))
    .find((path) => existsSync(path));
  if (found === undefined) throw new Error('The browser tests need chromium on PATH.');
  return found;
}

let browser: Browser;
let server: Listening;
/** Requests to other hosts, which are stopped, and what the page logged against its policy or threw. */
let complaints: string[];

jest.setTimeout(90_000);
beforeAll(async () => (browser = await chromium.launch({ executablePath: findChromium() })));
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

it.each(['/docs', '/v1/docs/'])(
  '"Try it out" at %s shows the answers to a good and a bad body',
  async (path) => {
    const page = await open(express().use('/v1', createApp()).use(createApp()), path);
    await page.getByRole('button', { name: 'Authorize', exact: true }).click();
    await page.locator('.modal-ux input').fill(DEMO_TOKEN);
    await page.locator('.modal-ux button.authorize').click();
    await page.locator('.modal-ux button.btn-done').click();
    await page.getByText('Add an item').click();
    await page.getByRole('button', { name: 'Try it out' }).click();

    const answer = page.locator('.live-responses-table .response');
    async function execute(status: string): Promise<string> {
      await page.getByRole('button', { name: 'Execute' }).click();
      await answer.locator('.response-col_status', { hasText: status }).waitFor();
      return answer.innerText();
    }

    // The body that the page offers is a good one.
    expect(await execute('201')).toContain('"name": "Work light"');
    expect(await page.locator('.request-url pre').innerText()).toBe(
      server.origin + path.replace(/docs\/?/, 'items'),
    );
    await page
      .locator('textarea.body-param__text')
      .fill('{"name":"Fan","price":-1,"storage":{"kind":"shelf","aisle":1}}');
    expect(await execute('400')).toContain('"pointer": "#/price"');
    expect(complaints).toEqual([]);
  },
);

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
