import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { Readable } from 'node:stream';
import { launchChromium } from '../chromium.js';
import { bundle } from './bundle.js';

const TOUR = `
  import { tour } from './tour.ts';
  function mayGenerate() { try { new Function(''); return true; } catch { return false; } }`;

const folder = mkdtempSync(join(tmpdir(), 'shapewright-no-eval-'));
afterAll(() => rmSync(folder, { recursive: true }));
jest.setTimeout(120_000);

function inNode(...flags: string[]) {
  const code = `${TOUR} tour().then((lines) => console.log(JSON.stringify({ lines, generates: mayGenerate() })));`;
  writeFileSync(
    join(folder, 'node.cjs'),
    bundle(code, { platform: 'node', format: 'cjs', mainFields: ['module', 'main'] }),
  );
  const output = execFileSync(process.execPath, [...flags, join(folder, 'node.cjs')], { maxBuffer: 2 ** 26 });
  return JSON.parse(output.toString());
}

let lines: string[];
beforeAll(() => ({ lines } = inNode()));

test('the tour meets values that pass and values that fail', () => {
  expect(lines.filter((line) => line.includes('"success":true')).length).toBeGreaterThan(200);
  expect(lines.filter((line) => line.startsWith('ValidationError')).length).toBeGreaterThan(200);
});

test('Node gives the same answers under --disallow-code-generation-from-strings', () => {
  expect(inNode('--disallow-code-generation-from-strings')).toEqual({ lines, generates: false });
});

test('workerd gives the same answers, at a date that forbids eval even at start-up', async () => {
  const worker = `${TOUR}
    const generates = mayGenerate();
    export default { fetch: async () => Response.json({ lines: await tour(), generates }) };`;
  writeFileSync(
    join(folder, 'worker.js'),
    bundle(worker, { platform: 'neutral', conditions: ['workerd'], mainFields: ['module', 'main'] }),
  );
  writeFileSync(
    join(folder, 'config.capnp'),
    `using Workerd = import "/workerd/workerd.capnp";
    const config :Workerd.Config = (
      services = [(name = "main", worker = (
        modules = [(name = "worker.js", esModule = embed "worker.js")], compatibilityDate = "2025-05-01"))],
      sockets = [(name = "http", address = "127.0.0.1:0", http = (), service = "main")]);`,
  );
  const { default: binary } = jest.requireActual('workerd');
  const child = spawn(binary, ['serve', join(folder, 'config.capnp'), '--control-fd=3'], {
    stdio: ['ignore', 'inherit', 'inherit', 'pipe'],
  });
  try {
    const [listening] = await once(child.stdio[3] as Readable, 'data');
    const response = await fetch(`http://127.0.0.1:${JSON.parse(listening).port}/`);
    expect(JSON.parse(await response.text())).toEqual({ lines, generates: false });
  } finally {
    child.kill('SIGKILL');
  }
});

test('Chromium gives the same answers under a policy without unsafe-eval, and reports no violation', async () => {
  const script = bundle(
    `${TOUR}
    const violations = [];
    addEventListener('securitypolicyviolation', (event) => violations.push(event.blockedURI));
    // The page's own attempt comes last, and shows that a violation would have been seen.
    globalThis.result = tour().then(async (lines) => {
      await new Promise((resolve) => setTimeout(resolve, 100));
      const [ours, seen] = [[...violations], new Promise((resolve) => addEventListener('securitypolicyviolation', resolve))];
      const generates = mayGenerate();
      await seen;
      return { lines, generates, violations: ours };
    });`,
    { platform: 'browser' },
  );
  const server = createServer((request, response) => {
    const isScript = request.url === '/tour.js';
    response.setHeader('Content-Security-Policy', "default-src 'self'");
    response.setHeader('Content-Type', isScript ? 'text/javascript' : 'text/html');
    response.end(isScript ? script : '<!doctype html><script type="module" src="/tour.js"></script>');
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const browser = await launchChromium();
  try {
    const page = await browser.newPage();
    await page.goto(`http://127.0.0.1:${(server.address() as AddressInfo).port}/`);
    expect(await page.evaluate('globalThis.result')).toEqual({ lines, generates: false, violations: [] });
  } finally {
    await browser.close();
    server.close();
  }
});
