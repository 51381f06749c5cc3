import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { buildSync } from 'esbuild';

// The reader takes nothing for a while, and then pauses after every piece.
const PROGRAM = `
  import { get } from 'node:http';
  import { setTimeout as sleep } from 'node:timers/promises';
  import express from 'express';
  import { defineSchema } from 'shapewright';
  import { createApi } from 'shapewright/express';
  let made = 0;
  const heaps = [];
  async function* rows() {
    for (; made < 1e6; made++) {
      if (made % 1e5 === 0) heaps.push((gc(), process.memoryUsage().heapUsed));
      yield { id: made, text: 'x'.repeat(80) };
    }
  }
  const responses = { 200: { contentType: 'application/x-ndjson', schema: defineSchema().integer('id').string('text') } };
  const api = createApi({ title: 'Rows', version: '1' }).get('/', { responses }, (_req, res) => res.stream(rows()));
  const server = express().use(api.router).listen(0, '127.0.0.1', () =>
    get({ host: '127.0.0.1', port: server.address().port, agent: false }, async (answer) => {
      for (let before = -1; before !== made; await sleep(300)) before = made;
      const madeUnread = made;
      let lines = 0;
      for await (const chunk of answer) {
        lines += chunk.toString().split('\\n').length - 1;
        await sleep(1);
      }
      console.log(JSON.stringify({ lines, madeUnread, growth: Math.max(...heaps) - heaps[1] }));
      server.close();
    }),
  );`;

it('streams a million items to a slow reader, and keeps its memory flat', () => {
  const { outputFiles } = buildSync({
    stdin: { contents: PROGRAM, resolveDir: __dirname },
    tsconfig: join(__dirname, '../../../../tsconfig.json'),
    bundle: true,
    write: false,
    platform: 'node',
    logLevel: 'error',
  });
  const flags = ['--max-old-space-size=64', '--expose-gc', '-'];
  const output = execFileSync(process.execPath, flags, { input: outputFiles[0]?.text, env: {} });
  const { lines, madeUnread, growth } = JSON.parse(output.toString());
  expect(lines).toBe(1e6);
  // What the buffers of the two sockets hold.
  expect(madeUnread).toBeLessThan(200_000);
  expect(growth).toBeLessThan(2_000_000);
}, 300_000);
