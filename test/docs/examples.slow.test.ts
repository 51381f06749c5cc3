import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { root } from '../compiler.js';
import { findBlocks } from './blocks.js';
import { BlockRunner, compileBlocks } from './run-block.js';

const pages = [
  'README.md',
  ...readdirSync(join(root, 'packages')).map((name) => `packages/${name}/README.md`),
  ...readdirSync(join(root, 'docs')).map((name) => `docs/${name}`),
].filter((page) => page.endsWith('.md') && existsSync(join(root, page)));

const blocks = pages.flatMap((page) => findBlocks(page, readFileSync(join(root, page), 'utf8')));

// One page: pnpm test:slow docs/examples -t docs/is.md
describe('the example at', () => {
  let errorsOf: ReturnType<typeof compileBlocks>;
  let runner: BlockRunner;
  beforeAll(() => {
    runner = new BlockRunner();
    errorsOf = compileBlocks(blocks);
  }, 120_000);
  afterAll(() => runner.close());

  it.each(blocks.map((block) => [`${block.page}:${block.line}`, block] as const))(
    '%s compiles, runs and gives the values that it shows',
    async (_place, block) => {
      expect(errorsOf(block)).toEqual([]);
      expect(await runner.run(block)).toBe('');
    },
    120_000,
  );
});
