import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { rerun } from '../../test/rerun.js';

const read = (path: string): string => readFileSync(join(__dirname, path), 'utf8');
const modules = read('ajv/ajv-modules.ts').match(/(?<=from 'ajv\/)[^']+/g) ?? [];
for (const path of modules) jest.doMock(`ajv/${path}`, () => jest.requireActual(`ajv-lowest/${path}`));

test('the declared range of Ajv ends at the two versions that are tested', () => {
  const [lowest, highest] = ['ajv-lowest', 'ajv'].map(
    (name) => jest.requireActual(`${name}/package.json`).version,
  );
  const [major, minor] = highest.split('.').map(Number);
  for (const manifest of ['../../package.json', '../../../../package.json']) {
    expect(JSON.parse(read(manifest)).dependencies.ajv).toBe(`>=${lowest} <${major}.${minor + 1}.0`);
  }
  expect(jest.requireMock('ajv/dist/core.js')).toBe(jest.requireActual('ajv-lowest/dist/core.js'));
});

rerun(['documents/official-suite.test.ts', 'check/limits.test.ts', 'issues/issues.test.ts']);
