import { execFile, spawn } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { promisify } from 'node:util';
import { listen } from './listen.js';

const argsFor = (script: string): string[] => ['--import', 'tsx', join(__dirname, script)];
const optionsFor = (PORT: string): object => ({ cwd: join(__dirname, '..'), env: { ...process.env, PORT } });
const run = (script: string, port = '0'): Promise<{ stdout: string }> =>
  promisify(execFile)(process.execPath, argsFor(script), optionsFor(port));

jest.setTimeout(60_000);

it('the demo prints both answers and the document, and exits', async () => {
  expect((await run('demo.ts')).stdout).toMatch(
    /201 Created[^]*400 Bad Request[^]*"#\/quantity"[^]*"\$schema"/,
  );
});

it('start prints the address of its docs', async () => {
  const child = spawn(process.execPath, argsFor('start.ts'), optionsFor('0'));
  try {
    const [line] = await once(createInterface(child.stdout), 'line');
    expect(line).toMatch(/^Docs: http:\/\/127\.0\.0\.1:\d+\/docs$/);
    expect(await (await fetch(line.slice('Docs: '.length))).text()).toContain('<title>Stockroom</title>');
  } finally {
    child.kill();
  }
});

it('start says what is wrong with a port', async () => {
  await expect(run('start.ts', 'http')).rejects.toThrow('PORT: must be an integer');
  const taken = await listen(() => undefined);
  await expect(run('start.ts', new URL(taken.origin).port).finally(taken.close)).rejects.toThrow(
    'Set PORT to another port',
  );
});
