import { spawn } from 'node:child_process';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { fileURLToPath } from 'node:url';
import { buildSync } from 'esbuild';
import { createConsumerFolder } from '../harness/consumer-folder.js';

/** Runs examples/start.ts on a free port of loopback, as plain JavaScript on the built package. */
export async function startExampleServer({ heapMegabytes, token }) {
  const outfile = join(createConsumerFolder(), 'start.mjs');
  buildSync({
    entryPoints: [fileURLToPath(new URL('../../examples/start.ts', import.meta.url))],
    outfile,
    bundle: true,
    packages: 'external',
    format: 'esm',
    platform: 'node',
    tsconfigRaw: {},
  });

  const server = spawn(process.execPath, [`--max-old-space-size=${heapMegabytes}`, outfile], {
    env: { ...process.env, NODE_OPTIONS: '', PORT: '0', API_TOKEN: token },
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  const stop = () => server.kill('SIGKILL');
  process.once('exit', stop);

  const patience = setTimeout(stop, 20_000);
  try {
    for await (const line of createInterface(server.stdout)) {
      const port = /http:\/\/127\.0\.0\.1:(\d+)/.exec(line)?.[1];
      if (port !== undefined) return { port: Number(port), stop };
    }
  } finally {
    clearTimeout(patience);
  }
  throw new Error('The example server did not start');
}
