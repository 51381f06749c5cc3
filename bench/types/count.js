import { spawnSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { createConsumerFolder } from '../harness/consumer-folder.js';
import { mapValues, pairedMedians } from '../harness/rounds.js';
import { nestedSource, nestings } from './nesting.js';
import { moduleSource } from './sources.js';

/** `budget` is the most that we may cost, as a multiple of Zod. */
export const typeCases = {
  many: { title: '100 schemas of 12 fields', schemas: 100, fields: 12, budget: 1.35 },
  wide: { title: '1 schema of 200 fields', schemas: 1, fields: 200, budget: 1.5 },
};

/** The case whose time and memory are measured. */
export const projectCase = { title: '500 schemas of 12 fields', schemas: 500, fields: 12, budget: 1.5 };

const COMPILER_OPTIONS = {
  strict: true,
  skipLibCheck: true,
  target: 'ES2022',
  lib: ['ES2023'],
  module: 'NodeNext',
  types: [],
};

/** Compiles the `sources`, by name, as a user's project. It gives the folder, and the compiler's figures by name. */
function compile(sources, options = { noEmit: true }) {
  const folder = createConsumerFolder();
  const files = Object.keys(sources).map((name) => `${name}.mts`);
  for (const [name, source] of Object.entries(sources)) writeFileSync(join(folder, `${name}.mts`), source);
  const config = { compilerOptions: { ...COMPILER_OPTIONS, ...options }, files };
  writeFileSync(join(folder, 'tsconfig.json'), JSON.stringify(config));

  const tsc = createRequire(import.meta.url).resolve('typescript/bin/tsc');
  // With `gc` at hand, the compiler collects its garbage before it reports its memory.
  const { status, stdout, stderr } = spawnSync(
    process.execPath,
    ['--expose-gc', tsc, '--extendedDiagnostics'],
    { cwd: folder, encoding: 'utf8' },
  );
  if (status !== 0) {
    throw new Error(`The generated module does not compile:\n${(stdout + stderr).slice(0, 2000)}`);
  }
  const lines = [...stdout.matchAll(/^(.+):\s+([\d.]+)/gm)];
  return { folder, figures: Object.fromEntries(lines.map(([, name, value]) => [name, Number(value)])) };
}

const instantiations = (main) => compile({ main }).figures.Instantiations;

/** The type instantiations of each case, less those of a module that only imports the library. */
export function countInstantiations(library) {
  const baseline = instantiations(moduleSource(library, { schemas: 0 }));
  return mapValues(typeCases, (size) => instantiations(moduleSource(library, size)) - baseline);
}

/** What `source` costs beyond `baseline`. */
export function countExtra(baseline, source) {
  return instantiations(source) - instantiations(baseline);
}

/** The compiler's check time and memory for `projectCase`, by library. They take turns for a few rounds. */
export function measureProjects(libraries, rounds = 5) {
  const runs = Object.fromEntries(libraries.map((library) => [library, []]));
  for (let round = 0; round < rounds; round++) {
    for (const library of libraries)
      runs[library].push(compile({ main: moduleSource(library, projectCase) }).figures);
  }
  const medians = (name) => pairedMedians(mapValues(runs, (own) => own.map((figures) => figures[name])));
  const [seconds, kilobytes] = ['Check time', 'Memory used'].map(medians);
  return mapValues(runs, (_, library) => ({
    seconds: seconds[library],
    megabytes: kilobytes[library] / 1000,
  }));
}

/** The characters in the declaration of a schema of this depth, for each way of nesting. It throws if one does not emit. */
export function measureDeclarations(depth) {
  const sources = mapValues(nestings, (nest) => nestedSource(nest, depth));
  const { folder } = compile(sources, { declaration: true, emitDeclarationOnly: true });
  return Object.fromEntries(
    Object.keys(nestings).map((name) => [name, readFileSync(join(folder, `${name}.d.mts`), 'utf8').length]),
  );
}
