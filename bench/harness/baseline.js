// Another build of Shapewright, as one more contender. It runs the same scripts, from a copy of this folder in which
// `shapewright` leads to that build.
import { cpSync, existsSync, mkdirSync, mkdtempSync, readdirSync, rmSync, symlinkSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';

export const BASELINE = 'baseline';

const bench = new URL('../', import.meta.url);
let copy;

/** `checkout` is a clone of this repository, installed and built. */
export function setBaseline(checkout) {
  const build = resolve(process.env.INIT_CWD ?? '', checkout);
  if (!existsSync(join(build, 'dist/index.js')))
    throw new Error(`${build} has no build: run pnpm build there`);
  // From here, Node finds every other package where the original scripts do.
  const cache = fileURLToPath(new URL('node_modules/.cache', bench));
  mkdirSync(cache, { recursive: true });
  const folder = mkdtempSync(join(cache, 'baseline-'));
  process.once('exit', () => rmSync(folder, { recursive: true, force: true }));
  for (const name of readdirSync(bench).filter((each) => each !== 'node_modules'))
    cpSync(new URL(name, bench), join(folder, name), { recursive: true });
  mkdirSync(join(folder, 'node_modules'));
  symlinkSync(build, join(folder, 'node_modules/shapewright'), 'junction');
  copy = pathToFileURL(`${folder}/`);
}

export const hasBaseline = () => copy !== undefined;

/** A file of this folder, as a contender must load it. */
export function fileFor(contender, url) {
  return contender.startsWith(BASELINE) ? new URL(url.href.slice(bench.href.length), copy) : url;
}

/** The name of the module that defines a library's schemas. */
export const moduleFor = (library) => (library === BASELINE ? 'shapewright' : library);
