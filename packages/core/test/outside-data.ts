import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join, resolve, sep } from 'node:path';

/** A schema with its cases, as the JSON Schema Test Suite and `schemastore/cases.json` group them. */
export interface CaseGroup {
  description: string;
  schema: boolean | Record<string, unknown>;
  tests: { description: string; data: unknown; valid: boolean }[];
}

const root = resolve(__dirname, '../../..', process.env.SHAPEWRIGHT_TEST_DATA || '../shared/data');

/**
 * `describe` for tests that read the outside data. Without the data `body` never runs, so it may read
 * files as it defines its tests; the block is skipped with a warning, or fails under `CI=true`.
 */
export function describeWithOutsideData(name: string, body: () => void): void {
  if (existsSync(root)) return describe(name, body);
  const reason = `no test data at ${root} (set SHAPEWRIGHT_TEST_DATA to its folder)`;
  const fail = (): never => {
    throw new Error(`Cannot run "${name}": ${reason}`);
  };
  if (process.env.CI === 'true') return test(name, fail);
  process.stderr.write(`Skipping "${name}": ${reason}\n`);
  test.skip(name, fail);
}

/** One JSON file, by its path in the data folder, such as `schemastore/cases.json`. */
export function readOutsideFile<T = CaseGroup[]>(path: string): T {
  return JSON.parse(readFileSync(join(root, path), 'utf8')) as T;
}

/** The JSON files in a folder as `[path in that folder, content]`, sorted, with `/` on every system. */
export function readOutsideFolder<T = CaseGroup[]>(
  folder: string,
  { recursive = false } = {},
): [string, T][] {
  return readdirSync(join(root, folder), { recursive, encoding: 'utf8' })
    .filter((path) => path.endsWith('.json'))
    .map((path) => path.replaceAll(sep, '/'))
    .sort()
    .map((path) => [path, readOutsideFile<T>(join(folder, path))]);
}
