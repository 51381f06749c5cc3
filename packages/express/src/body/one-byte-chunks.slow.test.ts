import { spawn, type ChildProcessByStdio } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { connect } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import type { Readable } from 'node:stream';
import { text } from 'node:stream/consumers';
import { gzipSync } from 'node:zlib';
import { buildSync } from 'esbuild';

const SIZE = 2_000_000;
const SERVER = `
  import express from 'express';
  import { defineSchema, field } from 'shapewright';
  import { createApi } from 'shapewright/express';
  const api = createApi({ title: 'Chunks', version: '1' });
  const measure = ({ body }, res) => res.json((body.a ?? body).size ?? (body.a ?? body).length);
  const file = field.file({ maxSize: ${SIZE} });
  const bodyLimit = ${SIZE + 1000};
  const bodyTypes = ['application/json', 'application/x-www-form-urlencoded', 'multipart/form-data'];
  api.post('/upload', { body: defineSchema().field('a', file) }, measure);
  api.post('/file', { body: file }, measure);
  api.post('/fields', { body: defineSchema().string('a'), bodyTypes, bodyLimit }, measure);
  api.post('/text', { body: field.string(), bodyTypes: ['text/plain'], bodyLimit }, measure);
  api.post('/verified', { verifyBody: () => true, bodyLimit }, measure);
  const server = express().use(api.router).listen(0, '127.0.0.1', () => console.log(server.address().port));`;

const folder = mkdtempSync(join(tmpdir(), 'shapewright-chunks-'));
let child: ChildProcessByStdio<null, Readable, null>;
let port: number;

jest.setTimeout(180_000);

beforeAll(async () => {
  const outfile = join(folder, 'server.cjs');
  const tsconfig = join(__dirname, '../../../../tsconfig.json');
  const stdin = { contents: SERVER, resolveDir: __dirname };
  buildSync({ stdin, tsconfig, outfile, bundle: true, platform: 'node', logLevel: 'error' });
  child = spawn(process.execPath, ['--max-old-space-size=128', outfile], {
    env: {},
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  port = Number((await once(createInterface(child.stdout), 'line'))[0]);
});

afterAll(() => {
  child.kill();
  rmSync(folder, { recursive: true });
});

async function sendByteByByte(path: string, headers: string, body: string | Buffer) {
  const bytes = Buffer.from(body);
  const chunks = Buffer.alloc(6 * bytes.length, '1\r\n?\r\n');
  bytes.forEach((byte, index) => (chunks[6 * index + 3] = byte));
  const socket = connect(port, '127.0.0.1');
  socket.write(
    `POST ${path} HTTP/1.1\r\nHost: a\r\nConnection: close\r\nTransfer-Encoding: chunked\r\nContent-Type: ${headers}\r\n\r\n`,
  );
  socket.write(chunks);
  socket.write('0\r\n\r\n');
  return text(socket);
}

const content = 'x'.repeat(SIZE);
const multipart = (parameters: string) =>
  `--X\r\nContent-Disposition: form-data; ${parameters}\r\n\r\n${content}\r\n--X--\r\n`;

it.each([
  ['a file in a form', '/upload', 'multipart/form-data; boundary=X', multipart('name="a"; filename="a"')],
  ['text in a form', '/fields', 'multipart/form-data; boundary=X', multipart('name="a"')],
  ['a file', '/file', 'image/png', content],
  ['JSON', '/fields', 'application/json', JSON.stringify({ a: content })],
  ['a URL-encoded form', '/fields', 'application/x-www-form-urlencoded', `a=${content}`],
  ['text', '/text', 'text/plain', content],
  ['compressed text', '/text', 'text/plain\r\nContent-Encoding: gzip', gzipSync(content)],
  ['bytes to verify', '/verified', 'application/octet-stream', content],
])(
  'serves %s, sent in chunks of one byte up to its limit, under a heap of 128 MB',
  async (_, path, type, body) => {
    expect(await sendByteByByte(path, type, body)).toMatch(new RegExp(`^HTTP/1.1 200 [^]*\r\n\r\n${SIZE}$`));
  },
);
