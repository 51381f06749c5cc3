import { execFile } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { listen } from '../listen.js';
import { createApp, DEMO_TOKEN } from './app.js';

const MISTAKES = `
import { addItem, addPhoto } from './client';

export const mistakes = () => [
  // @ts-expect-error -- a shelf has an aisle
  addItem({ body: { name: 'Lamp', price: 20, storage: { kind: 'shelf' } } }),
  // @ts-expect-error -- an image is a file
  addPhoto({ path: { id: 1 }, body: { image: 'a.png' } }),
];
`;

const RUN = `
const image = new File([new Uint8Array([137, 0, 255])], 'a.png', { type: 'image/png' });
require('./out/recipe.js').addLamp(...process.argv.slice(1), image).then(async ({ createdAt, photo }) => {
  const bytes = [...new Uint8Array(await photo.arrayBuffer())];
  console.log(JSON.stringify({ isDate: createdAt instanceof Date, type: photo.type, bytes }));
});
`;

it('the recipe for a typed client compiles, and calls the running example', async () => {
  const recipes = readFileSync(join(__dirname, '../../docs/recipes.md'), 'utf8');
  const [config = '', recipe = ''] = [...recipes.matchAll(/^```mts\n([^]*?)^```/gm)].map(([, code]) => code);
  const modules = join(__dirname, '../node_modules');
  const folder = mkdtempSync(join(tmpdir(), 'shapewright-client-'));
  const server = await listen(createApp());
  const node = (...args: string[]) =>
    promisify(execFile)(process.execPath, args, { cwd: folder }).catch((error) => {
      throw new Error(`${error.message}${error.stdout}`);
    });

  try {
    symlinkSync(modules, join(folder, 'node_modules'), 'junction');
    const files = {
      'package.json': '{}',
      'openapi.json': await (await fetch(`${server.origin}/openapi.json`)).text(),
      'openapi-ts.config.ts': config,
      'recipe.ts': recipe,
      'mistakes.ts': MISTAKES,
    };
    for (const [name, content] of Object.entries(files)) writeFileSync(join(folder, name), content);
    await node(join(modules, '@hey-api/openapi-ts/bin/run.js'));
    const options = ['--strict', '--skipDefaultLibCheck', '--module', 'node16', '--outDir', 'out'];
    await node(require.resolve('typescript/bin/tsc'), ...options, 'recipe.ts', 'mistakes.ts');
    const { stdout } = await node('--eval', RUN, server.origin, DEMO_TOKEN);
    expect(JSON.parse(stdout)).toEqual({ isDate: true, type: 'image/png', bytes: [137, 0, 255] });
  } finally {
    server.close();
    rmSync(folder, { recursive: true });
  }
}, 120_000);
