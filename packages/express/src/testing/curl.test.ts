import { execFile } from 'node:child_process';
import { buffer } from 'node:stream/consumers';
import { promisify } from 'node:util';
import { defineSchema, field } from '@shapewright/core';
import express from 'express';
import { listen } from '../../test/http.js';
import { createApi } from '../index.js';
import { toCurl } from './curl.js';
import { testApi } from './index.js';

jest.setTimeout(60_000);

async function runInShell(curl: string, origin: string): Promise<string> {
  const line = `${curl.replace('http://127.0.0.1:3000', origin)} --silent --output /dev/null --write-out '%{http_code}'`;
  return (await promisify(execFile)('sh', ['-c', line], { env: { PATH: process.env.PATH } })).stdout;
}

const AWKWARD = `-@'"\\ $HOME \`echo a\` $(echo b) !! %s %41 \\n {a,b} [1-2] * ; & | < > # é 日本 😀`;
const EVERY_BYTE = Buffer.from(Array.from({ length: 256 }, (_, byte) => byte));

it.each([
  ['text', Buffer.from(AWKWARD)],
  ['text that curl would take for a file', Buffer.from('@body.txt')],
  ['no bytes', Buffer.alloc(0)],
  ['controls', Buffer.from(`${AWKWARD}\r\n\0\x1b[2J\u202e\n`)],
  ['every byte', EVERY_BYTE],
  [
    'a large file',
    Buffer.concat([EVERY_BYTE, Buffer.alloc(300_000), Buffer.alloc(300, "'"), Buffer.from('-1')]),
  ],
])('sends the very bytes of %s, in one printable line', async (_name, body) => {
  const headers = { 'content-type': 'text/plain', 'x-odd': AWKWARD.replace(/ é.*/, ''), 'x-empty': '' };
  const request = { method: 'PUT', url: "/a'(*)!%2F?b%5B0%5D='&c=~", headers, body };
  let received: unknown;
  const origin = await listen((req, res) => {
    void buffer(req).then((bytes) => {
      received = { method: req.method, url: req.url, headers: req.headers, body: bytes.toString('hex') };
      res.end();
    });
  });
  const curl = toCurl(request);
  expect(curl).not.toMatch(/\p{C}/u);
  await runInShell(curl, origin);
  expect(received).toMatchObject({ ...request, body: body.toString('hex') });
});

it.each([{}, { accept: 'text/csv', 'user-agent': 'app' }])(
  'adds no header of its own to %j',
  async (headers) => {
    let received: unknown;
    const origin = await listen((req, res) => ((received = req.headers), res.end()));
    await runInShell(toCurl({ method: 'GET', url: '/', headers, body: undefined }), origin);
    expect(received).toEqual({ ...headers, host: expect.any(String) });
  },
);

it('reproduces a failure in each part of a request, once the credentials are put back', async () => {
  const Text = defineSchema().string('text');
  const api = createApi({ title: 'Test', version: '1' });
  const fails = (text: string, needs = `'"\\$\`%&`): undefined => {
    if ([...needs].every((character) => text.includes(character))) throw new Error('Cannot store it');
  };
  api.head('/path/:text', {}, (req, res) => res.end(fails(req.params.text)));
  api.get('/query', { query: Text }, (req, res) => res.end(fails(req.query.text, '\r\n\0')));
  api.get('/header', { headers: Text }, (req, res) => res.end(fails(req.valid.headers.text)));
  api.get('/cookie', { cookies: Text }, (req, res) => res.end(fails(req.valid.cookies.text, ';"')));
  api.put('/json', { body: Text }, (req, res) => res.end(fails(req.body.text)));
  api.put('/text', { body: field.string(), bodyTypes: ['text/plain'] }, (req, res) =>
    res.end(fails(req.body, '\n\0')),
  );
  api.put('/form', { body: Text, bodyTypes: ['application/x-www-form-urlencoded'] }, (req, res) =>
    res.end(fails(req.body.text, '😀')),
  );
  api.put('/upload', { body: defineSchema().file('file') }, (req, res) =>
    res.end(fails(req.body.file.name, "語'")),
  );
  api.put('/bytes', { body: field.file({ maxSize: 200_000 }) }, (req, res) =>
    res.end(req.body.size === 200_000 ? fails('', '') : ''),
  );
  const app = express()
    .use((req, res, next) => (req.get('authorization') === 'Bearer abc' ? next() : void res.sendStatus(401)))
    .use(api.router);

  const { failures } = await testApi(api, { app, headers: { Authorization: 'Bearer abc' } });
  expect(failures.map(({ operation }) => operation.replace(/^\w+ \/|\/.*/g, '')).sort()).toEqual([
    'bytes',
    'cookie',
    'form',
    'header',
    'json',
    'path',
    'query',
    'text',
    'upload',
  ]);
  const origin = await listen(app);
  for (const { curl } of failures) {
    expect([
      curl,
      await runInShell(curl.replace('Authorization: ***', 'Authorization: Bearer abc'), origin),
    ]).toEqual([curl, '500']);
  }
});
