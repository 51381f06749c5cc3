import { relative } from 'node:path';
import type { Program } from 'typescript';
import { createProgram, errorsIn, readProject, root } from './compiler.js';

const { fileNames, options } = readProject();
const files = fileNames.filter((path) => path.endsWith('.test-d.ts'));

describe('the type tests', () => {
  let program: Program;
  beforeAll(() => {
    program = createProgram(files, options);
  }, 120_000);

  it.each(files.map((path) => [relative(root, path), path]))(
    '%s compiles',
    (_name, path) => expect(errorsIn(program, path)).toEqual([]),
    120_000,
  );
});
