import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const root = fileURLToPath(new URL('..', import.meta.url));

interface Manifest {
  readonly name: string;
  readonly version: string;
  readonly exports: Record<string, unknown>;
  readonly bin?: unknown;
  readonly dependencies?: Record<string, string>;
  readonly peerDependencies?: Record<string, string>;
}

export interface Part {
  /** The name of its files in `dist`, without an extension. */
  readonly name: string;
  readonly source: string;
}

export interface Entry extends Part {
  /** What users import, such as `shapewright/is`. */
  readonly specifier: string;
}

export interface Package {
  readonly folder: string;
  readonly manifest: Manifest;
  readonly entries: readonly Entry[];
}

function readJson<T>(path: string): T {
  return JSON.parse(readFileSync(path, 'utf8')) as T;
}

const { paths } = readJson<{ compilerOptions: { paths: Record<string, [string]> } }>(
  join(root, 'tsconfig.base.json'),
).compilerOptions;

/** The source file behind one of our own specifiers, which the workspace's aliases already state. */
export function sourceOf(specifier: string): string | undefined {
  const [path] = paths[specifier] ?? [];
  return path && join(root, path);
}

function readPackage(path: string): Package {
  const folder = join(root, path);
  const manifest = readJson<Manifest>(join(folder, 'package.json'));
  const entries = Object.keys(manifest.exports)
    .filter((subpath) => subpath !== './package.json')
    .map((subpath) => {
      const specifier = manifest.name + subpath.slice(1);
      const source = sourceOf(specifier);
      if (!source) throw new Error(`${specifier} has no path in tsconfig.base.json`);
      return { specifier, name: subpath.slice(2).replaceAll('/', '-') || 'index', source };
    });
  return { folder, manifest, entries };
}

/** The package that is the other three in one. */
export const allInOne = readPackage('.');

export const packages = [
  ...['core', 'json-schema', 'express'].map((name) => readPackage(`packages/${name}`)),
  allInOne,
];

export const command: Part = { name: 'cli', source: join(root, 'packages/json-schema/src/cli/main.ts') };

/** Built as CommonJS alone, for both formats to import. Its source says why. */
export const ajvModules: Part = {
  name: 'ajv-modules',
  source: join(root, 'packages/core/src/compile/ajv/ajv-modules.ts'),
};

/** Written as CommonJS, and copied as it is beside the code that imports it. Its source says why. */
export const refaLoader = join(root, 'packages/json-schema/src/patterns/load-refa.cjs');

export const coreSource = join(root, 'packages/core/src');

/** The files that the builds for browsers and edge runtimes have others in the place of. */
export const browserFiles = new Map(
  Object.entries({
    'compile/generator.ts': 'compile/no-generator.ts',
    'formats/stock-formats.ts': 'formats/small-formats.ts',
  }).map(([file, replacement]) => [join(coreSource, file), join(coreSource, replacement)]),
);

/** Core's main entry and its internal ones, which must share one copy of its code. */
export function isCore({ source }: Part): boolean {
  return ['index.ts', 'internal/index.ts', 'http/index.ts'].some((path) => source === join(coreSource, path));
}
