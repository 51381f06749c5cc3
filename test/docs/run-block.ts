import { execFile } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'esbuild';
import ts from 'typescript';
import { errorsIn, readProject, root } from '../compiler.js';
import type { Block } from './blocks.js';
import { withChecks } from './claims.js';

/** Compiles the blocks in one program, each as a module of its own, and gives the errors of any of them. */
export function compileBlocks(blocks: readonly Block[]): (block: Block) => string[] {
  const pathOf = (block: Block): string => join(__dirname, `block-${blocks.indexOf(block)}.ts`);
  const sources = new Map(blocks.map((block) => [pathOf(block), block.code]));
  const options = {
    ...readProject().options,
    types: ['node'],
    moduleDetection: ts.ModuleDetectionKind.Force,
  };
  const host = ts.createCompilerHost(options);
  host.readFile = (path) => sources.get(join(path)) ?? ts.sys.readFile(path);
  const program = ts.createProgram([...sources.keys()], options, host);
  return (block) => errorsIn(program, pathOf(block), block.page);
}

function runFile(folder: string, { page, line }: Block, timeout: number): Promise<string> {
  return new Promise((resolve) => {
    const args = ['--enable-source-maps', 'block.mjs'];
    execFile(process.execPath, args, { cwd: folder, timeout }, (error, _stdout, stderr) => {
      if (!error) return resolve('');
      resolve(error.killed ? `${page}:${line}: the example did not end by itself` : stderr || error.message);
    });
  });
}

/** Runs a block in a process of its own, against the sources. Gives what went wrong, or an empty string. */
export async function runBlock(block: Block, timeout = 30_000): Promise<string> {
  // From here Node finds express and the library's own dependencies.
  const cache = join(root, 'test/node_modules/.cache');
  mkdirSync(cache, { recursive: true });
  const folder = mkdtempSync(join(cache, 'docs-'));
  try {
    await build({
      stdin: { contents: withChecks(block), loader: 'ts', sourcefile: block.page, resolveDir: root },
      outfile: join(folder, 'block.mjs'),
      tsconfig: join(root, 'tsconfig.base.json'),
      bundle: true,
      format: 'esm',
      platform: 'node',
      packages: 'external',
      keepNames: true,
      sourcemap: 'inline',
      sourcesContent: false,
      logLevel: 'error',
    });
    return await runFile(folder, block, timeout);
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}
