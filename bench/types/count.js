import { spawnSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { createConsumerFolder } from '../harness/consumer-folder.js';
import { mapValues } from '../harness/rounds.js';
import { moduleSource } from './sources.js';

/** `budget` is the most that we may cost, as a multiple of Zod. */
export const typeCases = {
  many: { title: '100 schemas of 12 fields', schemas: 100, fields: 12, budget: 2 },
  wide: { title: '1 schema of 200 fields', schemas: 1, fields: 200, budget: 3 },
};

const compilerOptions = {
  strict: true,
  noEmit: true,
  skipLibCheck: true,
  target: 'ES2022',
  lib: ['ES2023'],
  module: 'NodeNext',
  types: [],
};

function instantiations(folder, source) {
  writeFileSync(join(folder, 'main.mts'), source);
  const tsc = createRequire(import.meta.url).resolve('typescript/bin/tsc');
  const { status, stdout, stderr } = spawnSync(process.execPath, [tsc, '--extendedDiagnostics'], {
    cwd: folder,
    encoding: 'utf8',
  });
  const count = /^Instantiations:\s+(\d+)$/m.exec(stdout)?.[1];
  if (status !== 0 || count === undefined) {
    throw new Error(`The generated module does not compile:\n${(stdout + stderr).slice(0, 2000)}`);
  }
  return Number(count);
}

/** The type instantiations of each case, less those of a module that only imports the library. */
export function countInstantiations(library) {
  const folder = createConsumerFolder();
  writeFileSync(join(folder, 'tsconfig.json'), JSON.stringify({ compilerOptions, files: ['main.mts'] }));
  const baseline = instantiations(folder, moduleSource(library, { schemas: 0 }));
  return mapValues(typeCases, (size) => instantiations(folder, moduleSource(library, size)) - baseline);
}

/** What `source` costs beyond `baseline`. */
export function countExtra(baseline, source) {
  const folder = createConsumerFolder();
  writeFileSync(join(folder, 'tsconfig.json'), JSON.stringify({ compilerOptions, files: ['main.mts'] }));
  return instantiations(folder, source) - instantiations(folder, baseline);
}
