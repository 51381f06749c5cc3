import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
// Its hook closes the servers, and has to be registered for all the files, not inside the first.
import '../test/http.js';

jest.mock('../test/versions.js', () => {
  const actual = jest.requireActual('../test/versions.js');
  return { ...actual, onEachExpress: actual.onExpress4 };
});

const files = readdirSync(__dirname, { recursive: true, encoding: 'utf8' }).filter(
  (name) =>
    /(?<!\.slow|\.browser)\.test\.ts$/.test(name) &&
    readFileSync(join(__dirname, name), 'utf8').includes('onEachExpress('),
);

test('the quick files that depend on the version are found', () => {
  expect(files).toContain(join('routing', 'who-gets-in.test.ts'));
});

for (const file of files) describe(file, () => void jest.requireActual(join(__dirname, file)));
