import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { readProject, root } from '../compiler.js';
import { run } from './run.js';

const consumer = join(__dirname, 'consumer');

/** The consumer's files are written for the all-in-one package. */
function forThreePackages(source: string): string {
  return source
    .replaceAll("'shapewright/testing'", "'@shapewright/express/testing'")
    .replaceAll(/'shapewright\/(json-schema|express)'/g, "'@shapewright/$1'")
    .replaceAll(/'shapewright(\/\w+)?'/g, "'@shapewright/core$1'");
}

/** A package's type test, as a user of the all-in-one package would import it. */
function forOnePackage(source: string): string {
  return source
    .replaceAll("'./index.js'", "'shapewright/is'")
    .replaceAll("'../index.js'", "'shapewright/express'")
    .replaceAll("'@shapewright/core", "'shapewright")
    .replaceAll("'@shapewright/", "'shapewright/");
}

/** A user's project in an empty folder. */
export class Project {
  constructor(readonly folder: string) {}

  /** Each TypeScript file comes as it is, as an ES module and as CommonJS. */
  create({ scoped }: { scoped: boolean }): void {
    mkdirSync(this.folder);
    this.write('package.json', '{ "private": true }');
    for (const name of readdirSync(consumer)) {
      const source = readFileSync(join(consumer, name), 'utf8');
      const names = new Set([name, name.replace(/\.ts$/, '.mts'), name.replace(/\.ts$/, '.cts')]);
      for (const copy of names) this.write(copy, scoped ? forThreePackages(source) : source);
    }
  }

  /** Copies the packages' type tests here, and gives their names. */
  addTypeTests(): string[] {
    const tests = readProject().fileNames.filter((path) =>
      /^packages.*\.test-d\.ts$/.test(relative(root, path)),
    );
    return tests.map((path) => {
      const name = relative(root, path).replaceAll(/\W/g, '-').concat('.ts');
      this.write(name, forOnePackage(readFileSync(path, 'utf8')));
      return name;
    });
  }

  write(name: string, content: string): void {
    writeFileSync(join(this.folder, name), content);
  }

  install(...args: string[]): void {
    run(this.folder, 'npm', 'install', '--prefer-offline', '--no-audit', '--no-fund', ...args);
  }

  /** Runs a script that prints JSON. */
  node(...args: string[]): unknown {
    return JSON.parse(run(this.folder, process.execPath, ...args));
  }

  /** Gives the compiler's output, and throws it where there is an error. */
  compile(compiler: string, files: string[], options: object = {}): string {
    const strict = { strict: true, skipLibCheck: false, target: 'ES2022', module: 'Node16', types: ['node'] };
    this.write('tsconfig.json', JSON.stringify({ files, compilerOptions: { ...strict, ...options } }));
    return run(this.folder, process.execPath, `node_modules/${compiler}/bin/tsc`, '-p', '.');
  }
}
