import { execFile } from 'node:child_process';
import { mkdtempSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { listen, type Listening } from '../listen.js';
import { createApp, DEMO_TOKEN } from './app.js';

const CLIENT = `
import createClient from 'openapi-fetch';
import type { paths } from './stockroom.js';

export async function run(baseUrl: string, token: string) {
  const client = createClient<paths>({ baseUrl, headers: { Authorization: 'Bearer ' + token } });
  const item = { name: 'Ice pack', price: 2.5, parts: [{ name: 'Pouch', count: 1, parts: [] }] };
  const added = await client.POST('/items', { body: { ...item, storage: { kind: 'cold', maxCelsius: -18 } } });
  const id: number = added.data!.id;
  const changed = await client.PATCH('/items/{id}', { params: { path: { id } }, body: { tags: ['a', 'b'] } });
  const listed = await client.GET('/items', { params: { query: { tag: ['a', 'b'], limit: 5 } } });
  const storage = listed.data!.items[0]!.storage;
  // @ts-expect-error -- a shelf has an aisle
  const refused = await client.POST('/items', { body: { ...item, storage: { kind: 'shelf' } } });
  // @ts-expect-error -- the cost is never sent back
  added.data!.cost;
  const quantity: number = changed.data!.quantity;
  return {
    id,
    quantity,
    celsius: storage.kind === 'cold' ? storage.maxCelsius : null,
    pointers: refused.error && 'errors' in refused.error ? refused.error.errors?.map((each) => each.pointer) : [],
  };
}
`;

const modules = join(__dirname, '../node_modules');
let server: Listening;
let folder: string;

beforeAll(async () => {
  server = await listen(createApp());
  folder = mkdtempSync(join(tmpdir(), 'shapewright-client-'));
  symlinkSync(modules, join(folder, 'node_modules'), 'junction');
});

afterAll(() => {
  server.close();
  rmSync(folder, { recursive: true });
});

async function node(...args: string[]): Promise<string> {
  const { stdout } = await promisify(execFile)(process.execPath, args, { cwd: folder }).catch((error) => {
    throw new Error(`${error.message}${error.stdout}`);
  });
  return stdout;
}

it('a client generated from the document compiles, and calls the running example', async () => {
  writeFileSync(join(folder, 'package.json'), '{"type":"module"}');
  writeFileSync(join(folder, 'client.ts'), CLIENT);
  writeFileSync(join(folder, 'openapi.json'), await (await fetch(`${server.origin}/openapi.json`)).text());
  // Without the flag, the generator makes a key that has a default required in requests too.
  const generator = join(modules, 'openapi-typescript/bin/cli.js');
  await node(generator, 'openapi.json', '--output', 'stockroom.d.ts', '--default-non-nullable=false');
  const options = ['--strict', '--skipDefaultLibCheck', '--module', 'nodenext'];
  await node(require.resolve('typescript/bin/tsc'), ...options, 'client.ts');
  const script =
    "import { run } from './client.js'; console.log(JSON.stringify(await run(...process.argv.slice(1))))";
  const printed = await node('--input-type=module', '--eval', script, server.origin, DEMO_TOKEN);
  expect(JSON.parse(printed)).toEqual({ id: 4, quantity: 0, celsius: -18, pointers: ['#/storage/aisle'] });
}, 120_000);
