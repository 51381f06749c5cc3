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

const readManifest = (folder: string): { version: string; devDependencies: object } =>
  JSON.parse(readFileSync(join(root, folder, 'package.json'), 'utf8'));
const { version } = readManifest('.');
const scratch = realpathSync(mkdtempSync(join(tmpdir(), 'shapewright-packaging-')));
const tarball = (name: string): string => join(scratch, `${name}-${version}.tgz`);
const parts = ['core', 'json-schema', 'express'];
const partNames = parts.map((part) => `shapewright-${part}`);
// It gives the last commit, without the changes in the work tree.
const gitUrl = `git+${pathToFileURL(root).href}`;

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
    expect(read('package/dist/*.js')).not.toMatch(/\b(with|assert) \{ type:/);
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

describe.each([
  { source: 'the root tarball', specs: [tarball('shapewright')], core: 'shapewright', express: 5 },
  { source: 'the three tarballs', specs: partNames.map(tarball), core: '@shapewright/core', express: 4 },
  { source: 'the git URL', specs: [gitUrl], core: 'shapewright', express: 5 },
])('installed by npm from $source', ({ source, specs, core, express }) => {
  const project = new Project(join(scratch, source));
  const cache = join(scratch, 'npm-cache');
  const installed = (name: string): string => join(project.folder, 'node_modules', name);

  beforeAll(() => {
    project.create({ scoped: core !== 'shapewright' });
    // An empty cache shows afterwards what the build of a git URL has fetched.
    project.install(...specs, ...(specs.includes(gitUrl) ? ['--cache', cache] : []));
  });

  if (specs.includes(gitUrl)) {
    it('fetches what the build needs, and no test or lint tool', () => {
      const keys = run(scratch, 'npm', 'cache', 'ls', '--cache', cache);
      const fetched = [...keys.matchAll(/\/((?:@[^/\s]+\/)?[^/\s]+)\/-\/\S+\.tgz/g)].map(([, name]) => name);
      const namesIn = (folder: string): string[] => Object.keys(readManifest(folder).devDependencies);
      const tools = ['test', ...parts.map((part) => `packages/${part}`)]
        .flatMap(namesIn)
        .filter((name) => !name.startsWith('@types/'));
      expect(fetched).toEqual(expect.arrayContaining(['typescript', 'rollup', 'ajv']));
      expect(tools).toEqual(expect.arrayContaining(['jest', 'eslint', 'prettier']));
      expect(tools.filter((name) => fetched.includes(name))).toEqual([]);
    });
  }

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

  it.each(['browser', 'workerd', 'edge-light'])(
    'bundles under the condition %s without Ajv, and runs with no global of Node and no eval',
    (condition) => {
      const contents = `import { field, validate } from '${core}';
        import { sample } from '${core === 'shapewright' ? core : '@shapewright'}/json-schema';
        const Email = field.string({ format: 'email' });
        result = [...sample(Email), 'a@example.com', 'a'].map((text) => validate(text, Email)).join();`;
      const { outputFiles, metafile } = buildSync({
        stdin: { contents, resolveDir: project.folder },
        bundle: true,
        minify: true,
        platform: 'neutral',
        format: 'iife',
        mainFields: ['module', 'main'],
        conditions: [condition],
        metafile: true,
        write: false,
      });
      expect(Object.keys(metafile.inputs).filter((path) => path.includes('node_modules/ajv/'))).toEqual([]);
      const context = { result: '' };
      runInNewContext(outputFiles[0]?.text ?? '', context, { contextCodeGeneration: { strings: false } });
      expect(context.result).toBe('true,true,false');
    },
  );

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
      waited: ['is taken'],
      sampled: true,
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

    it('reads and writes YAML, and reads comments and globs', () => {
      project.write('a.data.yaml', 'age: 1\n---\nage: -1\n');
      project.write('b.data.jsonc', '// no age\n{}');
      expect(shapewright('export', 'user.ts#User', '--out', 'user.yaml').status).toBe(0);
      expect(shapewright('validate', 'user.yaml', '*.data.*')).toEqual({
        status: 1,
        stdout: 'a.data.yaml:3 age must be at least 0\nb.data.jsonc:2 age is required\n',
        stderr: '',
      });
    });

    it('samples a pattern, and finds a change that breaks', () => {
      project.write('before.json', '{ "type": "string", "pattern": "^[a-c]{3}$" }');
      project.write('after.json', '{ "type": "string", "pattern": "^[a-b]{3}$" }');
      expect(shapewright('sample', 'before.json').stdout).toMatch(/^"[a-c]{3}"\n$/);
      expect(shapewright('diff', 'before.json', 'after.json', '--role', 'request')).toMatchObject({
        status: 1,
        stdout: expect.stringMatching(/"[a-c]*c[a-c]*"/),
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
    const consumers = ['every-entry', 'no-code-generation', 'self-test'].flatMap((name) => [
      `${name}.mts`,
      `${name}.cts`,
    ]);

    beforeAll(() => {
      const peers = [`express@${express}`, `@types/express@${express}`, 'swagger-ui-dist@5'];
      const compilers = ['ts5@npm:typescript@~5.4', 'ts6@npm:typescript@6', 'ts7@npm:typescript@7'];
      const runners = ['jest@30', 'vitest@3'];
      const forTypeTests = ['expect-type@1', '@standard-schema/spec@1'];
      project.install(
        '--ignore-scripts',
        ...peers,
        ...compilers,
        ...runners,
        ...forTypeTests,
        '@types/node@20',
      );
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
        sampled: [expect.stringMatching(/^[a-c]{3}$/)],
        changed: 'breaking',
        shouted: { status: 200, text: '"ADA"' },
        created: { status: 201, text: '{"name":"Ada"}' },
        refused: expect.objectContaining({
          status: 400,
          errors: [{ in: 'body', pointer: '#/age', code: 'minimum', detail: 'must be at least 0' }],
        }),
        uploaded: 'a.txt: hello',
        paths: ['/users', '/files'],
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

    it('loads none of testApi in a server', () => {
      const [server, testing] =
        core === 'shapewright'
          ? ['shapewright/express', 'shapewright/testing']
          : ['@shapewright/express', '@shapewright/express/testing'];
      const bundled = (contents: string): string =>
        buildSync({
          stdin: { contents, resolveDir: project.folder },
          bundle: true,
          platform: 'node',
          external: ['express'],
          treeShaking: false,
          write: false,
        }).outputFiles[0]?.text ?? '';
      for (const load of [
        (name: string) => `export * from '${name}'`,
        (name: string) => `require('${name}')`,
      ]) {
        const hasTestApi = (name: string): boolean =>
          /function testApi|class Caller|Caller = class/.test(bundled(load(name)));
        expect([server, testing].map(hasTestApi)).toEqual([false, true]);
      }
    });

    describe.each(['mjs', 'cjs'])('runs testApi from a .%s file', (extension) => {
      const runners = {
        'node:test': ['--test'],
        jest: [
          '--experimental-vm-modules',
          installed('jest/bin/jest.js'),
          '--testRegex',
          '\\.test\\.[mc]js$',
          '--runTestsByPath',
        ],
        vitest: [installed('vitest/vitest.mjs'), 'run', '--globals'],
      };

      it.each(Object.entries(runners))('under %s', (runner, args) => {
        const load = (names: string, from: string): string =>
          extension === 'mjs'
            ? `import { ${names} } from '${from}';`
            : `const { ${names} } = require('${from}');`;
        const file = `${runner.replaceAll(/\W/g, '')}.test.${extension}`;
        const lines = [
          load('equal', 'node:assert/strict'),
          load('selfTest', `./self-test.${extension}`),
          runner === 'node:test' ? load('test', runner) : '',
          `const expected = '{"numbers":[]} It answered 500, TypeError; 204,400';`,
          `test('the API', async () => equal(await selfTest(), expected), 60_000);`,
        ];
        project.write(file, lines.join('\n'));
        // Each runner exits with an error if it finds no test, and does not exit while a port is open.
        expect(attempt(project.folder, process.execPath, ...args, file)).toMatchObject({ status: 0 });
      });
    });

    it.each(['no-code-generation.mjs', 'no-code-generation.cjs'])('checks without eval in %s', (file) => {
      expect(project.node('--disallow-code-generation-from-strings', file)).toEqual({
        required: [['name'], ['name']],
        is: [true, false],
        verdicts: [true, false],
        issues: ['required'],
        parsed: { name: 'a', age: 7 },
      });
    });

    it.each([
      { moduleResolution: 'node10', module: 'CommonJS', esModuleInterop: true, target: 'ES2020' },
      { moduleResolution: 'bundler', module: 'ESNext' },
    ])('has types under moduleResolution $moduleResolution', (options) => {
      const files = ['every-entry.ts', 'library.ts', 'self-test.ts'];
      expect(project.compile('ts5', files, { ...options, declaration: true, outDir: 'out' })).toBe('');
    });

    if (specs.includes(tarball('shapewright'))) {
      it.each(['ts5', 'ts7'])('passes the type tests on %s', (compiler) => {
        const options = { exactOptionalPropertyTypes: true, noUncheckedIndexedAccess: true, noEmit: true };
        const files = project.addTypeTests();
        expect(files.length).toBeGreaterThan(10);
        const asModules = { module: 'ESNext', moduleResolution: 'bundler', lib: ['ES2023'] };
        expect(project.compile(compiler, files, { ...options, ...asModules })).toBe('');
      });
    }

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
