import { realpathSync } from 'node:fs';
import { join } from 'node:path';
import { createProgram, errorsIn, readProject } from '../../../test/compiler.js';

// The type tests of the whole workspace run against @types/express 5.
it('types handlers on @types/express 4 too', () => {
  const { fileNames, options } = readProject();
  const files = fileNames.filter((path) => /packages\/express\/.*\.test-d\.ts$/.test(path));
  const types = realpathSync(join(__dirname, '../node_modules/@types/express4/index.d.ts'));
  const program = createProgram(files, { ...options, paths: { ...options.paths, express: [types] } });
  const cores = program
    .getSourceFiles()
    .flatMap(({ fileName }) => /serve-static-core@(\d+)/.exec(fileName)?.[1] ?? []);
  expect([files.length, cores]).toEqual([6, ['4']]);
  expect(files.flatMap((path) => errorsIn(program, path))).toEqual([]);
}, 120_000);
