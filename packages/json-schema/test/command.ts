import {
  mkdirSync,
  mkdtempSync,
  readFileSync,
  realpathSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, dirname, join } from 'node:path';
import { Readable } from 'node:stream';
import { buildSync } from 'esbuild';
import type { CommandHost, Sink } from '../src/cli/host.js';
import { run } from '../src/cli/run.js';

const root = join(__dirname, '../../..');

const LOADED_LATE = ['jiti', 'jsonc-parser', 'tinyglobby', 'yaml'];

jest.setTimeout(120_000);

export const USER_MODULE = `
  import { defineSchema } from 'shapewright';
  export const User = defineSchema()
    .string('name', { maxLength: 3 })
    .integer('age', { minimum: 0 })
    .array('tags', 'string', {}, { default: [] as string[] })
    .strict();`;

export const USER_DOCUMENT = {
  type: 'object',
  properties: {
    name: { type: 'string', maxLength: 3 },
    age: { type: 'integer', minimum: 0 },
    tags: { type: 'array', items: { type: 'string' }, default: [] },
  },
  required: ['name', 'age'],
  additionalProperties: false,
};

/** A stream that keeps what it is given. */
export class Capture implements Sink {
  text = '';

  constructor(
    readonly isTTY = false,
    readonly columns = 80,
  ) {}

  write(text: string, done: () => void): void {
    this.text += text;
    done();
  }
}

export const piped = (...chunks: (string | Uint8Array)[]): CommandHost['stdin'] =>
  Readable.from(chunks.map((chunk) => Buffer.from(chunk)));

/** What the command gives when it cannot run: one line, and no stack. */
export function refusal(cause: string): object {
  const text = cause.replace(/[$()*+.?[\\\]^{|}]/g, '\\$&');
  return { code: 2, stdout: '', stderr: expect.stringMatching(new RegExp(`^shapewright: .*${text}.*\\n$`)) };
}

/** A user's folder, with its own copy of the library. It is removed after the file's tests. */
export class Folder {
  readonly path = realpathSync(mkdtempSync(join(tmpdir(), 'shapewright-command-')));

  constructor() {
    afterAll(() => rmSync(this.path, { recursive: true, force: true }));
    this.install('core', 'index');
    for (const path of [
      ...LOADED_LATE.map((name) => `node_modules/${name}`),
      'packages/express/node_modules/express',
    ]) {
      symlinkSync(join(root, path), join(this.path, 'node_modules', basename(path)), 'junction');
    }
    this.write({ 'user.ts': USER_MODULE, 'user.schema.json': JSON.stringify(USER_DOCUMENT) });
  }

  /** Behind a `require`: within Jest, jiti would transpile all that a module imports. */
  install(part: string, name: string): void {
    this.bundle(`packages/${part}/src/index.ts`, `node_modules/shapewright/${part}.cjs`);
    this.write({ [`node_modules/shapewright/${name}.js`]: `module.exports = require('./${part}.cjs');` });
  }

  bundle(source: string, name: string): void {
    buildSync({
      entryPoints: [join(root, source)],
      outfile: join(this.path, name),
      tsconfig: join(root, 'tsconfig.base.json'),
      bundle: true,
      platform: 'node',
      external: ['express', ...LOADED_LATE],
    });
  }

  write(files: Record<string, string | Uint8Array>): void {
    for (const [name, content] of Object.entries(files)) {
      mkdirSync(dirname(join(this.path, name)), { recursive: true });
      writeFileSync(join(this.path, name), content);
    }
  }

  read(name: string): string {
    return readFileSync(join(this.path, name), 'utf8');
  }

  /** Runs the command in this process. */
  async run(args: string | string[], host: Partial<CommandHost> = {}) {
    const [stdout, stderr] = [new Capture(), new Capture()];
    const defaults = { stdin: piped(), stdout, stderr, cwd: this.path, version: '1.2.3', heapLimit: 2 ** 30 };
    const code = await run(typeof args === 'string' ? args.split(' ') : args, { ...defaults, ...host });
    return { code, stdout: stdout.text, stderr: stderr.text };
  }
}
