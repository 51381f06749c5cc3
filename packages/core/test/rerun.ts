import { readdirSync } from 'node:fs';
import { join } from 'node:path';

const source = join(__dirname, '../src');

/** The test files of some of core's folders, by their path in `src`. */
export function testFilesIn(...folders: string[]): string[] {
  return folders.flatMap((folder) =>
    readdirSync(join(source, folder))
      .filter((name) => name.endsWith('.test.ts'))
      .map((name) => `${folder}/${name}`),
  );
}

/** Defines the tests of other files again in this one, where its mocks hold. */
export function rerun(files: readonly string[]): void {
  for (const file of files) describe(file, () => void jest.requireActual(join(source, file)));
}
