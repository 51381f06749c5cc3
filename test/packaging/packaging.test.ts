import { existsSync, mkdtempSync, readFileSync, realpathSync, renameSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { runInNewContext } from 'node:vm';
import { buildSync } from 'esbuild';
import { root } from '../compiler.js';
import { Project } from './project.js';
import { attempt, run } from './run.js';

jest.setTimeout(900_000);

const { version } = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8')) as { version: string };
const scratch = realpathSync(mkdtempSync(join(tmpdir(), 'shapewright-packaging-')));
const tarball = (name: string): string => join(scratch, `${name}-${version}.tgz`);
const parts = ['core', 'json-schema', 'express'];
const partNames = parts.map((part) => `shapewright-${part}`);

const ageDocument = {
  $schema: 'http://json-schema.org/draft-07/schema#',
  type: 'object',
  properties: { age: { type: 'integer', minimum: 0 } },
  required: ['age'],
};

beforeAll(() => {
  run(root, 'npm', 'pack', '--pack-destination', scratch);
  // pnpm is what turns the workspace: ranges into versions.
  for (const part of parts) {
    run(root, 'npx', '-y', 'pnpm@10', '-C', `packages/${part}`, 'pack', '--pack-destination', scratch);
  }
});

afterAll(() => rmSync(scratch, { recursive: true, force: true }));

describe.each(['shapewright', ...partNames])('the tarball of %s', (name) => {
  const tool = (command: string): string => join(root, 'test/node_modules/.bin', command);

  it('holds the build, the licence and a README, and nothing else', () => {
    const paths = run(scratch, 'tar', '-tzf', tarball(name)).trim().split('\n');
    const built = /^package\/(dist\/[a-z-]+\.(c?js|d\.c?ts)|bin\/shapewright\.js)$/;
    expect(paths.filter((path) => !built.test(path)).sort()).toEqual([
      'package/LICENSE',
      'package/README.md',
      'package/package.json',
    ]);
  });

  it('has no import attribute in its code, and no Ajv type in its declarations', () => {
    const read = (pattern: string): string =>
      run(scratch, 'tar', '-xzOf', tarball(name), '--wildcards', pattern);
    expect(read('package/dist/index.js')).not.toMatch(/\b(with|assert) \{ type:/);
    expect(read('*.d.ts')).not.toMatch(/['"]ajv/);
  });

  it('is clean by publint', () => {
    expect(run(scratch, tool('publint'), 'run', tarball(name), '--strict')).toContain('All good');
  });

  it('is clean by Are the Types Wrong, under node10 too', () => {
    const output = run(scratch, tool('attw'), tarball(name), '--no-definitely-typed');
    expect(output).toContain('No problems found');
  });
});

// The git URL gives the last commit, without the changes in the work tree.
describe.each([
  { source: 'the root tarball', specs: [tarball('shapewright')], core: 'shapewright', express: 5 },
  { source: 'the three tarballs', specs: partNames.map(tarball), core: '@shapewright/core', express: 4 },
  { source: 'the git URL', specs: [`git+${pathToFileURL(root).href}`], core: 'shapewright', express: 5 },
])('installed by npm from $source', ({ source, specs, core, express }) => {
  const project = new Project(join(scratch, source));
  const installed = (name: string): string => join(project.folder, 'node_modules', name);

  beforeAll(() => {
    project.create({ scoped: core !== 'shapewright' });
    project.install(...specs);
  });

  it('brings no optional peer along', () => {
    const names = ['ajv', 'express', '@types/express', 'swagger-ui-dist'];
    expect(names.filter((name) => existsSync(installed(name)))).toEqual(['ajv']);
  });

  it('keeps its files behind its exports', () => {
    const { stderr } = attempt(project.folder, 'node', '-e', `require('${core}/dist/index.cjs')`);
    expect(stderr).toContain('ERR_PACKAGE_PATH_NOT_EXPORTED');
  });

  it('loads one file for `is`, and so no Ajv', () => {
    const script = `require('${core}/is'); JSON.stringify(Object.keys(require.cache))`;
    expect(project.node('-p', script)).toEqual([installed(`${core}/dist/is.cjs`)]);
    expect(readFileSync(installed(`${core}/dist/is.js`), 'utf8')).not.toMatch(/^import /m);
  });

  it('bundles for a browser, and runs with no global of Node', () => {
    const contents = `import { field, validate } from '${core}';
      result = ['a@example.com', 'a'].map((text) => validate(text, field.string({ format: 'email' }))).join();`;
    const stdin = { contents, resolveDir: project.folder };
    const { outputFiles } = buildSync({
      stdin,
      bundle: true,
      minify: true,
      platform: 'browser',
      write: false,
    });
    const context = { result: '' };
    runInNewContext(outputFiles[0]?.text ?? '', context);
    expect(context.result).toBe('true,false');
  });

  it("takes the ESM copy's schemas and errors in the CommonJS copy, and the reverse", () => {
    const expected = {
      areTwoCopies: true,
      verdicts: [true, false],
      nested: { pets: [{ name: 'Rex', age: 0 }] },
      extended: { id: 1, name: 'Rex', age: 0 },
      definitions: ['Pet'],
      errorClass: 'ValidationError',
      knowsError: [true, true],
      throwsError: true,
      knowsSchemaError: true,
    };
    expect(project.node('two-copies.mjs')).toEqual([expected, expected]);
  });

  describe('the command', () => {
    const shapewright = (...args: string[]) =>
      attempt(project.folder, installed('.bin/shapewright'), ...args);

    beforeAll(() => {
      project.write('good.json', '{ "age": 1 }');
      project.write('users.jsonl', '{ "age": 1 }\n{ "age": -1 }\n');
    });

    it('prints its version', () => {
      expect(shapewright('--version')).toEqual({ status: 0, stdout: `${version}\n`, stderr: '' });
    });

    it.each(['user.ts', 'user.mts', 'user.cts'])('exports a schema from %s', (file) => {
      const { status, stdout, stderr } = shapewright('export', `${file}#User`);
      expect({ status, stderr }).toEqual({ status: 0, stderr: '' });
      expect(JSON.parse(stdout)).toEqual(ageDocument);
    });

    it('validates files', () => {
      expect(shapewright('validate', 'user.ts#User', 'good.json').status).toBe(0);
      expect(shapewright('validate', 'user.ts#User', 'users.jsonl')).toMatchObject({
        status: 1,
        stdout: expect.stringMatching(/^users\.jsonl:2 .*age.* must be at least 0$/m),
      });
    });

    it('infers source that runs in this project', () => {
      const { status, stdout } = shapewright('infer', 'users.jsonl');
      expect({ status, stdout }).toEqual({ status: 0, stdout: expect.stringContaining(".integer('age')") });
      project.write('inferred.ts', stdout);
      expect(shapewright('export', 'inferred.ts')).toMatchObject({ status: 0, stderr: '' });
    });
  });

  describe(`with Express ${express}`, () => {
    const consumers = ['every-entry', 'no-code-generation'].flatMap((name) => [`${name}.mts`, `${name}.cts`]);

    beforeAll(() => {
      const peers = [`express@${express}`, `@types/express@${express}`, 'swagger-ui-dist@5'];
      const compilers = ['ts5@npm:typescript@~5.4', 'ts6@npm:typescript@6', 'ts7@npm:typescript@7'];
      project.install('--ignore-scripts', ...peers, ...compilers, '@types/node@20');
      project.compile('ts6', consumers);
    });

    it.each(['every-entry.mjs', 'every-entry.cjs'])('runs %s, which uses every entry point', (file) => {
      expect(project.node(file)).toEqual({
        verdicts: [true, false],
        parsed: { name: 'Ada', age: 36 },
        metaSchema: false,
        is: [true, false],
        translated: true,
        exported: ageDocument,
        inferred: true,
        shouted: { status: 200, text: '"ADA"' },
        created: { status: 201, text: '{"name":"Ada"}' },
        refused: expect.objectContaining({
          status: 400,
          errors: [{ in: 'body', pointer: '#/age', code: 'minimum', detail: 'must be at least 0' }],
        }),
        paths: ['/users'],
        docs: { status: 200, text: expect.stringContaining('<title>Users') },
        script: { status: 200, isSwaggerUi: true },
      });
    });

    it.each(['every-entry.mjs', 'every-entry.cjs'])(
      'says in %s what /docs lacks without Swagger UI',
      (file) => {
        renameSync(installed('swagger-ui-dist'), installed('hidden'));
        try {
          expect(project.node(file)).toMatchObject({
            created: { status: 201 },
            docs: { text: expect.stringContaining('install swagger-ui-dist') },
          });
        } finally {
          renameSync(installed('hidden'), installed('swagger-ui-dist'));
        }
      },
    );

    it.each(['no-code-generation.mjs', 'no-code-generation.cjs'])('does all but check in %s', (file) => {
      expect(project.node('--disallow-code-generation-from-strings', file)).toEqual({
        required: [['name'], ['name']],
        is: [true, false],
        refusal: expect.stringContaining('--disallow-code-generation-from-strings'),
      });
    });

    it.each([
      { moduleResolution: 'node10', module: 'CommonJS', esModuleInterop: true, target: 'ES2020' },
      { moduleResolution: 'bundler', module: 'ESNext' },
    ])('has types under moduleResolution $moduleResolution', (options) => {
      const files = ['every-entry.ts', 'library.ts'];
      expect(project.compile('ts5', files, { ...options, declaration: true, outDir: 'out' })).toBe('');
    });

    describe.each(['ts5', 'ts6', 'ts7'])('on %s', (compiler) => {
      it.each([true, false])(
        'lets a library emit declarations, with exactOptionalPropertyTypes %s',
        (exact) => {
          const options = { exactOptionalPropertyTypes: exact, declaration: true, outDir: 'out' };
          expect(project.compile(compiler, ['library.mts', 'library.cts'], options)).toBe('');
          // What was emitted must itself compile, or the fault would show only to that library's users.
          const emitted = ['out/library.d.mts', 'out/library.d.cts'];
          expect(
            project.compile(compiler, emitted, { exactOptionalPropertyTypes: exact, noEmit: true }),
          ).toBe('');
        },
      );
    });
  });
});
