// Builds the packages that the arguments name, or all four, into their dist folders.
import { mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { bundleCode } from './bundle-code.js';
import { bundleTypes, emitDeclarations, type Declarations } from './bundle-types.js';
import { formats, type Files } from './formats.js';
import { ajvModules, command, isCore, packages, refaLoader, type Package } from './packages.js';

function findPackage(name: string): Package {
  const found = packages.find(({ manifest }) => manifest.name === name);
  if (found) return found;
  throw new Error(`No package ${name}; there are ${packages.map((pkg) => pkg.manifest.name).join(', ')}`);
}

async function bundle(pkg: Package, declarations: Declarations): Promise<Files> {
  const core = pkg.entries.filter(isCore);
  const jobs = [
    ...pkg.entries.map((entry) => bundleTypes(pkg, entry, declarations)),
    ...pkg.entries.filter((entry) => !isCore(entry)).map((entry) => bundleCode(pkg, [entry])),
  ];
  const [esm, commonJs] = formats;
  if (pkg.manifest.bin) jobs.push(bundleCode(pkg, [command], { formats: [esm] }));
  if (core.length > 0) {
    jobs.push(
      bundleCode(pkg, core),
      bundleCode(pkg, core, { interpreted: true }),
      bundleCode(pkg, [ajvModules], { formats: [commonJs] }),
    );
  }
  const files = (await Promise.all(jobs)).flat();
  if (pkg.manifest.dependencies?.refa) files.push([basename(refaLoader), readFileSync(refaLoader, 'utf8')]);
  return files;
}

function write(dist: string, files: Files): void {
  rmSync(dist, { recursive: true, force: true });
  mkdirSync(dist);
  for (const [name, content] of files) writeFileSync(join(dist, name), content);
}

const names = process.argv.slice(2);
const chosen = names.length > 0 ? names.map(findPackage) : packages;
const declarations = emitDeclarations(chosen.flatMap(({ entries }) => entries));
for (const pkg of chosen) write(join(pkg.folder, 'dist'), await bundle(pkg, declarations));
