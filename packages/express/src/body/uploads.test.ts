import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { connect } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { defineSchema, field } from '@shapewright/core';
import type { RequestHandler } from 'express';
import multer from 'multer';
import { errorsOf, listen, serve, type Client, type Sent } from '../../test/http.js';
import { catcher, onEachExpress } from '../../test/versions.js';
import type { RouteSpec } from '../index.js';

const Upload = defineSchema()
  .file('image', { maxSize: 200_000, types: ['image/*'] })
  .array('more', field.file(), { optional: true })
  .integer('size', { optional: true });

const type = 'multipart/form-data; boundary=XX';
const text = (name: string, value: string): string =>
  `--XX\r\nContent-Disposition: form-data; name="${name}"\r\n\r\n${value}\r\n`;
const file = (name: string, fileName: string, value: string, mediaType = 'image/png'): string =>
  `--XX\r\nContent-Disposition: form-data; name="${name}"; filename="${fileName}"\r\nContent-Type: ${mediaType}\r\n\r\n${value}\r\n`;
const form = (...parts: string[]): Sent & { body: string } => ({ type, body: `${parts.join('')}--XX--\r\n` });
const image = file('image', 'a.png', 'abc');

async function shown(value: unknown): Promise<unknown> {
  if (value instanceof File) return `${value.name} ${value.type} ${await value.text()}`;
  if (Array.isArray(value)) return Promise.all(value.map(shown));
  if (typeof value !== 'object' || value === null) return value;
  return Object.fromEntries(
    await Promise.all(Object.entries(value).map(async ([key, each]) => [key, await shown(each)])),
  );
}

const show: RequestHandler = async (req, res) => void res.json(await shown(req.body));

onEachExpress(({ express, createApi, validateBody }) => {
  const appFor = (spec: RouteSpec) =>
    express().use(
      createApi({ title: 'Files', version: '1' }).post('/', spec, show as never).router,
      catcher(),
    );
  const route = (spec: RouteSpec = {}): Promise<Client> => serve(appFor({ body: Upload, ...spec }));

  it('gives files as Files, beside coerced fields', async () => {
    const send = await route();
    expect(
      (await send('/', form(image, text('size', '3'), file('more', 'b.txt', '', 'text/plain')))).json,
    ).toEqual({
      image: 'a.png image/png abc',
      more: ['b.txt text/plain '],
      size: 3,
    });
    const large = 'x'.repeat(200_000);
    expect((await send('/', form(file('image', 'a.png', large)))).json).toEqual({
      image: `a.png image/png ${large}`,
    });
    const zipped = { type, body: gzipSync(form(image).body), headers: { 'content-encoding': 'gzip' } };
    expect((await send('/', zipped)).json).toEqual({ image: 'a.png image/png abc' });
  });

  it('keeps a name that is not ASCII, and takes the folders off a name', async () => {
    const send = await route();
    const names = {
      'Größe 日本.png': 'Größe 日本.png',
      '../../etc/a.png': 'a.png',
      'C:\\\\x\\\\a.png': 'a.png',
      '..': 'blob',
      '%22a%22.png': '"a".png',
    };
    for (const [sent, name] of Object.entries(names)) {
      expect((await send('/', form(file('image', sent, 'abc')))).json).toEqual({
        image: `${name} image/png abc`,
      });
    }
  });

  it('takes an empty file input for no file', async () => {
    const send = await route();
    const empty = (name: string): string => file(name, '', '', 'application/octet-stream');
    expect((await send('/', form(image, empty('more')))).json).toEqual({ image: 'a.png image/png abc' });
    expect(errorsOf(await send('/', form(empty('image'))))).toEqual(['body #/image required']);
  });

  it('refuses what is too large, of the wrong kind or not whole', async () => {
    const send = await route();
    const cases: [Sent, number, string][] = [
      [form(file('image', 'a.png', 'x'.repeat(200_001))), 413, '#/image maxSize'],
      [form(image, file('more', 'b', 'x'.repeat(400_000))), 413, '# size'],
      [form(image, text('note', 'x'.repeat(110_000))), 413, '# size'],
      [form(image, ...Array<string>(1001).fill(text('a', ''))), 413, '# size'],
      [form(file('image', 'a.txt', 'abc', 'text/plain')), 400, '#/image fileType'],
      [form(text('image', 'abc')), 400, '#/image type'],
      [form(image, image), 400, '#/image type'],
      [form(image, file('size', 'a.txt', '3')), 400, '#/size type'],
      [{ type, body: Buffer.from(form(image, text('note', 'é')).body, 'latin1') }, 400, '# charset'],
      [{ type: 'multipart/form-data', body: 'a' }, 400, '# syntax'],
      [{ type, body: 'no part at all' }, 400, '# syntax'],
      [{ json: {} }, 415, '# contentType'],
    ];
    for (const [sent, status, error] of cases) {
      const answer = await send('/', sent);
      expect([answer.status, errorsOf(answer)]).toEqual([status, [`body ${error}`]]);
    }
    expect(
      (await (await route({ body: defineSchema().file('image'), bodyLimit: 50 }))('/', form(image))).status,
    ).toBe(413);
  });

  it('refuses a form that is cut off, wherever that is', async () => {
    const send = await route();
    const { body } = form(image, text('size', '3'));
    for (let length = 1; length < body.length - 2; length += 7) {
      expect([length, (await send('/', { type, body: body.slice(0, length) })).status]).toEqual([
        length,
        400,
      ]);
    }
  });

  it('gives up an upload that is aborted', async () => {
    let onError!: (error: { status: number }) => void;
    const refused = new Promise((resolve) => (onError = ({ status }) => resolve(status)));
    const abort: RequestHandler = (_req, _res, next) => void (next(), socket.destroy());
    const { port } = new URL(await listen(appFor({ body: Upload, onError, middleware: [abort] })));
    const socket = connect(Number(port), '127.0.0.1');
    socket.write(
      `POST / HTTP/1.1\r\nHost: a\r\nContent-Type: ${type}\r\nContent-Length: 9999\r\n\r\n${image}`,
    );
    expect(await refused).toBe(400);
  });

  it('answers a stream that does not end, and closes the connection', async () => {
    const { port } = new URL(await listen(appFor({ body: Upload })));
    const socket = connect(Number(port), '127.0.0.1').on('error', () => undefined);
    socket.write(`POST / HTTP/1.1\r\nHost: a\r\nContent-Type: ${type}\r\nTransfer-Encoding: chunked\r\n\r\n`);
    const chunk = (data: string): string => `${data.length.toString(16)}\r\n${data}\r\n`;
    socket.write(chunk(image));
    const more = chunk('x'.repeat(65_536));
    socket.on('drain', () => socket.writable && socket.write(more)).write(more.repeat(100));
    const [answer] = await once(socket, 'data');
    socket.destroy();
    expect(String(answer)).toMatch(/^HTTP\/1.1 413 [^]*Connection: close/);
  });

  it('takes a body that is one file', async () => {
    const send = await route({ body: field.file({ types: ['image/png'], maxSize: 3 }) });
    expect((await send('/', { type: 'image/png', body: 'abc' })).json).toBe('blob image/png abc');
    expect((await send('/', { type: 'image/png', body: 'abcd' })).status).toBe(413);
    expect((await send('/', { type: 'image/gif', body: 'abc' })).status).toBe(415);
  });

  it("uses multer's files, from memory or from disk", async () => {
    const dest = mkdtempSync(join(tmpdir(), 'shapewright-multer-'));
    const sent = form(file('image', 'é.png', 'abc'), text('size', '3'));
    const clients = [
      await route({ middleware: [multer().single('image')] }),
      await serve(express().post('/', multer().fields([{ name: 'image' }]), validateBody(Upload), show)),
      await serve(express().post('/', multer({ dest }).any(), validateBody(Upload), show)),
    ];
    try {
      for (const send of clients)
        expect((await send('/', sent)).json).toEqual({ image: 'é.png image/png abc', size: 3 });
    } finally {
      rmSync(dest, { recursive: true });
    }
  });
});
