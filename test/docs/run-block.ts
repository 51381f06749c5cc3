import { execFile } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { build, type BuildOptions } from 'esbuild';
import { createProgram, errorsIn, readProject, root } from '../compiler.js';
import type { Block } from './blocks.js';
import { withChecks } from './claims.js';

/** Compiles the blocks in one program, each as a module of its own, and gives the errors of any of them. */
export function compileBlocks(blocks: readonly Block[]): (block: Block) => string[] {
  const pathOf = (block: Block): string => join(__dirname, `block-${blocks.indexOf(block)}.ts`);
  const sources = new Map(blocks.map((block) => [pathOf(block), block.code]));
  const program = createProgram([...sources.keys()], { ...readProject().options, types: ['node'] }, sources);
  return (block) => errorsIn(program, pathOf(block), block.page);
}

const BUNDLING: BuildOptions = {
  bundle: true,
  format: 'esm',
  platform: 'node',
  packages: 'external',
  keepNames: true,
  // The library's CommonJS file is bundled here, though the package that it requires is not.
  banner: { js: "const require = (await import('node:module')).createRequire(import.meta.url);" },
  outExtension: { '.js': '.mjs' },
  logLevel: 'error',
};

/** Runs blocks against the sources, which it bundles once for all of them. */
export class BlockRunner {
  readonly #folder: string;
  /** The source of each name that an example may import. */
  readonly #entries = Object.entries(readProject().options.paths ?? {}).map(([name, [path = '']]) => ({
    name,
    source: join(root, path),
    out: path.replaceAll(/\W+/g, '-'),
  }));
  #library: Promise<unknown> | undefined;
  #count = 0;

  constructor() {
    // From here Node finds express and the library's own dependencies.
    const cache = join(root, 'test/node_modules/.cache');
    mkdirSync(cache, { recursive: true });
    this.#folder = mkdtempSync(join(cache, 'docs-'));
  }

  /** Runs a block in a process of its own. Gives what went wrong, or an empty string. */
  async run(block: Block, timeout = 30_000): Promise<string> {
    const name = `block-${this.#count++}.mjs`;
    await build({
      ...BUNDLING,
      stdin: { contents: withChecks(block), loader: 'ts', sourcefile: block.page, resolveDir: root },
      outfile: join(this.#folder, name),
      tsconfigRaw: {},
      sourcemap: 'inline',
      sourcesContent: false,
      plugins: [
        {
          name: 'library',
          setup: ({ onResolve }) =>
            onResolve({ filter: /^@?shapewright/ }, ({ path }) => {
              const entry = this.#entries.find((each) => each.name === path);
              return entry && { path: `./${entry.out}.mjs`, external: true };
            }),
        },
      ],
    });
    await (this.#library ??= this.#bundleLibrary());
    return this.#runFile(name, block, timeout);
  }

  close(): void {
    rmSync(this.#folder, { recursive: true, force: true });
  }

  #bundleLibrary(): Promise<unknown> {
    const entryPoints = Object.fromEntries(this.#entries.map((entry) => [entry.out, entry.source]));
    const tsconfig = join(root, 'tsconfig.base.json');
    return build({ ...BUNDLING, entryPoints, outdir: this.#folder, splitting: true, tsconfig });
  }

  #runFile(name: string, { page, line }: Block, timeout: number): Promise<string> {
    return new Promise((resolve) => {
      execFile(
        process.execPath,
        ['--enable-source-maps', name],
        // An example must not depend on the machine's variables, and some of them slow Node's start.
        { cwd: this.#folder, timeout, env: { NODE_ENV: 'test' } },
        (error, _stdout, stderr) => {
          if (!error) return resolve('');
          resolve(
            error.killed ? `${page}:${line}: the example did not end by itself` : stderr || error.message,
          );
        },
      );
    });
  }
}
