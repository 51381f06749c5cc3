import { defineSchema } from '@shapewright/core';
import { serve, type Client } from '../../test/http.js';
import { onEachExpress } from '../../test/versions.js';
import type { Api, ApiOptions } from '../index.js';

const Lamp = defineSchema().string('name').named('Lamp');

onEachExpress(({ express, createApi }) => {
  const newApi = (options: Partial<ApiOptions> = {}): Api =>
    createApi({ title: 'Lamps', version: '1.0.0', ...options }).get('/:id', {}, (_req, res) =>
      res.sendStatus(418),
    );
  const mount = (options?: Partial<ApiOptions>, prefix = '/'): Promise<Client> =>
    serve(express().use(prefix, newApi(options).router));

  /** The paths that a browser would load for the page at `path`, the document last. */
  async function loadsOf(send: Client, path: string): Promise<string[]> {
    const links = [...(await send(path)).text.matchAll(/(?:href|src)="([^"]*)"/g)];
    const urls = links.map(([, link = '']) => new URL(link, `http://localhost${path}`));
    const [, document = ''] =
      /url: new URL\("(.*?)"/.exec((await send(urls.at(-1)?.pathname ?? '')).text) ?? [];
    return [...urls, new URL(document, urls.at(-1))].map(({ href }) => href.replace('http://localhost', ''));
  }

  describe('the document', () => {
    it('has what the API and its routes declare', () => {
      const about = {
        servers: [{ url: '/v1' }],
        tags: [{ name: 'lamps' }],
        security: [{ token: [] }],
      };
      const securitySchemes = { token: { type: 'http', scheme: 'bearer' } } as const;
      const info = { license: { name: 'MIT' } };
      const route = {
        summary: 'Add',
        description: 'Adds',
        tags: ['lamps'],
        operationId: 'add',
        deprecated: true,
        security: [],
      };
      const api = newApi({ ...about, securitySchemes, info, description: 'Light', status: 422 });
      api.post('/', { ...route, body: Lamp, responses: { 201: Lamp } }, () => undefined);
      const content = { 'application/json': { schema: { $ref: '#/components/schemas/Lamp' } } };
      expect(api.openapi()).toMatchObject({
        ...about,
        openapi: expect.stringMatching(/^3\.1\./),
        info: { title: 'Lamps', version: '1.0.0', description: 'Light', ...info },
        paths: {
          '/': { post: { ...route, requestBody: { content }, responses: { 201: { content }, 422: {} } } },
        },
        components: { securitySchemes },
      });
      expect(api.openapi({ version: '3.0' }).openapi).toMatch(/^3\.0\./);
    });

    it('is served as api.openapi() gives it, with routes that were declared since', async () => {
      const api = newApi();
      const send = await serve(express().use(api.router));
      expect((await send('/openapi.json')).json).toEqual(api.openapi());
      api.post('/', { body: Lamp }, () => undefined);
      expect((await send('/openapi.json')).json).toEqual(api.openapi());
    });

    it('names the prefix as its server, unless servers are given', async () => {
      expect((await (await mount({}, '/v1'))('/v1/openapi.json')).json.servers).toEqual([{ url: '/v1' }]);
      const servers = [{ url: '/public' }];
      expect((await (await mount({ servers }, '/v1'))('/v1/openapi.json')).json.servers).toEqual(servers);
    });

    it.each([
      ['/{x}', '/%7Bx%7D'],
      ['/"><b>', '/%22%3E%3Cb%3E'],
      ['/\\other.invalid', '/%5Cother.invalid'],
      ['//other.invalid', '/other.invalid'],
    ])('escapes the prefix %s, which the client chose', async (prefix, url) => {
      const send = await serve(express().use(/^\/+[^/]+/, newApi().router));
      await send('/first/openapi.json');
      expect((await send(`${prefix}/openapi.json`)).json.servers).toEqual([{ url }]);
    });
  });

  describe('the docs page', () => {
    it.each<[string, string, Partial<ApiOptions>, string]>([
      ['/', '/docs', {}, '/openapi.json'],
      ['/', '/docs/', {}, '/openapi.json'],
      ['/v1', '/v1/docs?a=/b', {}, '/v1/openapi.json'],
      ['/:room', '/hall/docs/', {}, '/hall/openapi.json'],
      ['/v1', '/v1/help/api', { docsPath: '/help/api/', openapiPath: '/spec/a.json' }, '/v1/spec/a.json'],
      ['/v1', '/v1', { docsPath: '/' }, '/v1/openapi.json'],
      ['/', '/docs', { openapiPath: false }, '/docs/openapi.json'],
    ])('under %s at %s loads all that it needs from the app', async (prefix, path, options, document) => {
      const send = await mount(options, prefix);
      const loads = await loadsOf(send, path);
      expect(loads.at(-1)).toBe(document);
      for (const load of loads) expect([load, (await send(load)).status]).toEqual([load, 200]);
    });

    it('keeps the title and the prefix as text', async () => {
      const { text } = await (await mount({ title: '</title><b>', docsPath: '/' }, '/:room'))('/"><b>');
      expect(text).toContain('<title>&#60;/title&#62;&#60;b&#62;</title>');
      expect(text).not.toContain('<b>');
    });

    it('may connect only to its own origin and to those that the API names', async () => {
      const servers = [
        { url: '/v1' },
        {
          url: 'https://{zone}.lamps.invalid/v1',
          variables: { zone: { default: 'eu', enum: ['eu', 'us'] } },
        },
        { url: 'http://localhost:{port}', variables: { port: { default: '81' } } },
        { url: 'https://a;script-src' },
      ];
      const flows = { clientCredentials: { tokenUrl: 'https://keys.invalid/token', scopes: {} } };
      const { headers } = await (
        await mount({ servers, securitySchemes: { keys: { type: 'oauth2', flows } } })
      )('/docs');
      expect(String(headers['content-security-policy']).split('; ')).toEqual(
        expect.arrayContaining([
          "default-src 'none'",
          "script-src 'self'",
          "connect-src 'self' https://eu.lamps.invalid https://us.lamps.invalid http://localhost:81 https://keys.invalid",
        ]),
      );
    });

    it('serves no other file of swagger-ui-dist', async () => {
      const send = await mount();
      for (const file of ['index.html', 'package.json', '..%2Fexpress%2Fpackage.json']) {
        expect((await send(`/docs/${file}`)).status).toBe(404);
      }
    });

    it('can be turned off, with the document or without', async () => {
      const statuses = async (send: Client): Promise<number[]> => [
        (await send('/docs')).status,
        (await send('/openapi.json')).status,
      ];
      expect(await statuses(await mount({ docsPath: false }))).toEqual([418, 200]);
      expect(await statuses(await mount({ docsPath: false, openapiPath: false }))).toEqual([418, 418]);
    });

    it('does not silently hide a route at its path', () => {
      expect(() => newApi().get('/docs', {}, () => undefined)).toThrow(
        'taken by the docs page, which docsPath moves',
      );
    });

    it('says what to install when swagger-ui-dist is missing', async () => {
      jest.resetModules();
      jest.doMock('swagger-ui-dist/absolute-path.js', () =>
        jest.requireActual('a-package-that-is-not-installed'),
      );
      const send = await mount();
      const [page, document] = [await send('/docs'), await send('/openapi.json')];
      jest.dontMock('swagger-ui-dist/absolute-path.js');
      expect([page.status, document.status]).toEqual([501, 200]);
      expect(page.text).toContain('npm install swagger-ui-dist');
    });
  });
});
