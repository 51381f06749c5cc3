import { spawn, type ChildProcessByStdio } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, mkdtempSync, realpathSync, rmSync, symlinkSync } from 'node:fs';
import { connect } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import type { Readable } from 'node:stream';
import { defineSchema } from '@shapewright/core';
import cors from 'cors';
import { buildSync } from 'esbuild';
import type { RequestHandler } from 'express';
import helmet from 'helmet';
import serverless from 'serverless-http';
import { serve } from '../../test/http.js';
import { onEachExpress } from '../../test/versions.js';

const about = { title: 'Lamps', version: '1' };
const Lamp = defineSchema().string('name');

onEachExpress(({ express, createApi }) => {
  it('names the prefix that a trusted proxy has stripped', async () => {
    const serversUnder = async (trust: boolean): Promise<unknown> => {
      const send = await serve(express().set('trust proxy', trust).use('/v1', createApi(about).router));
      return (await send('/v1/openapi.json', { headers: { 'x-forwarded-prefix': '/shop/' } })).json.servers;
    };
    expect([await serversUnder(true), await serversUnder(false)]).toEqual([
      [{ url: '/shop/v1' }],
      [{ url: '/v1' }],
    ]);
  });

  it('gives a preflight to the CORS middleware of the route that it asks about', async () => {
    const deny: RequestHandler = (_req, res) => void res.sendStatus(401);
    const allow: RequestHandler = (_req, res, next) =>
      void (res.set('Access-Control-Allow-Origin', '*'), next());
    const api = createApi(about)
      .put('/package/:id', { middleware: [deny, cors()] }, () => undefined)
      .put('/own', { middleware: [allow, deny] }, () => undefined)
      .put('/none', { middleware: [deny] }, () => undefined)
      .post('/none', { middleware: [cors()] }, () => undefined);
    const send = await serve(express().use(api.router));
    const headers = { origin: 'http://localhost:1', 'access-control-request-method': 'PUT' };
    const answers = await Promise.all(
      ['/package/1', '/own', '/none'].map((path) => send(path, { method: 'OPTIONS', headers })),
    );
    expect(answers.map((each) => [each.status, each.headers['access-control-allow-origin']])).toEqual([
      [204, '*'],
      [200, '*'],
      [200, undefined],
    ]);
  });

  it("keeps a sign-in's window tied to the docs page under helmet", async () => {
    const send = await serve(express().use(helmet(), createApi(about).router));
    for (const path of ['/docs', '/docs/oauth2-redirect.html']) {
      const { headers } = await send(path);
      expect(headers['cross-origin-opener-policy']).toBe('unsafe-none');
      expect(headers['content-security-policy']).toMatch(/^default-src 'none'; script-src 'self'/);
    }
  });

  it('reads a body, and the lack of one, under serverless-http', async () => {
    const api = createApi(about)
      .post('/', { body: Lamp.optional() }, (req, res) => res.json([req.body]))
      .put('/', { body: Lamp, verifyBody: (bytes) => bytes.length > 0 }, (req, res) => res.json([req.body]));
    const handler = serverless(express().use(api.router));
    const call = (httpMethod: string, body: string | null) =>
      handler({ httpMethod, path: '/', headers: { 'content-type': 'application/json' }, body }, {});
    expect(await call('POST', null)).toMatchObject({ statusCode: 200, body: '[null]' });
    for (const method of ['POST', 'PUT'])
      expect(await call(method, '{"name":"Arc"}')).toMatchObject({ body: '[{"name":"Arc"}]' });
  });
});

describe('a server that is bundled, with a small heap and no code generation', () => {
  const SERVER = `
    import express from 'express';
    import { defineSchema } from 'shapewright';
    import { createApi } from 'shapewright/express';
    const api = createApi({ title: 'Files', version: '1' });
    const spec = { body: defineSchema().file('file', { maxSize: 1e6 }), responses: { 200: defineSchema().integer('size') } };
    api.post('/', spec, (req, res) => res.json(req.body.file));
    const server = express().use(api.router).listen(0, '127.0.0.1', () => console.log(server.address().port));`;
  const folder = mkdtempSync(join(tmpdir(), 'shapewright-bundle-'));
  let child: ChildProcessByStdio<null, Readable, null>;
  let port: number;

  beforeAll(async () => {
    const outfile = join(folder, 'server.cjs');
    buildSync({
      stdin: { contents: SERVER, resolveDir: __dirname },
      tsconfig: join(__dirname, '../../../../tsconfig.json'),
      outfile,
      bundle: true,
      platform: 'node',
      logLevel: 'error',
    });
    const flags = ['--max-old-space-size=128', '--disallow-code-generation-from-strings'];
    child = spawn(process.execPath, [...flags, outfile], {
      cwd: folder,
      env: {},
      stdio: ['ignore', 'pipe', 'inherit'],
    });
    port = Number((await once(createInterface(child.stdout), 'line'))[0]);
  }, 60_000);

  afterAll(() => {
    child.kill();
    rmSync(folder, { recursive: true });
  });

  it('refuses a stream of a gigabyte from a client that ignores the answer, and goes on serving', async () => {
    const socket = connect({ port, host: '127.0.0.1', allowHalfOpen: true }).on('error', () => undefined);
    const answer = once(socket, 'data');
    const closed = new Promise((resolve) => socket.on('close', resolve));
    const chunk = (data: string): string => `${data.length.toString(16)}\r\n${data}\r\n`;
    socket.write(
      'POST / HTTP/1.1\r\nHost: a\r\nContent-Type: multipart/form-data; boundary=X\r\nTransfer-Encoding: chunked\r\n\r\n',
    );
    socket.write(chunk('--X\r\nContent-Disposition: form-data; name="file"; filename="a"\r\n\r\n'));
    const megabyte = Buffer.from(chunk('x'.repeat(2 ** 20)));
    for (let count = 0; count < 1024 && !socket.destroyed; count++)
      await new Promise((resolve) => socket.write(megabyte, resolve));
    await Promise.race([closed, answer]);
    socket.destroy();
    expect(String(await answer)).toMatch(/^HTTP\/1.1 413 /);

    const body = new FormData();
    body.set('file', new File(['abc'], 'a'));
    expect(await (await fetch(`http://127.0.0.1:${port}/`, { method: 'POST', body })).json()).toEqual({
      size: 3,
    });
  }, 60_000);

  it('says what the docs page lacks, and serves it once that is installed beside the bundle', async () => {
    const get = (path: string): Promise<Response> => fetch(`http://127.0.0.1:${port}${path}`);
    expect(await (await get('/docs')).text()).toContain('beside a server that is bundled');
    mkdirSync(join(folder, 'node_modules'));
    symlinkSync(
      realpathSync(join(__dirname, '../../node_modules/swagger-ui-dist')),
      join(folder, 'node_modules/swagger-ui-dist'),
      'junction',
    );
    expect(await (await get('/docs/swagger-ui.css')).text()).toContain('.swagger-ui');
  });
});
