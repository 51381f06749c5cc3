import { readdir, type Dirent } from 'node:fs';
import { stat } from 'node:fs/promises';
import { isAbsolute, join, resolve } from 'node:path';
import { causeOf, codeOf, fail, fileCauseOf } from '../failure.js';
import type { CommandHost } from '../host.js';
import { fileFormatOf } from './formats.js';
import { STDIN, UnreadableFile } from './read-input.js';

/** The files that match, in order. Hidden files and `node_modules` count only where the pattern names them. */
async function matches(pattern: string, cwd: string): Promise<string[]> {
  const { glob } = await import('tinyglobby');
  // The matcher passes over a folder that it cannot read, and the files there would seem to be valid.
  const faults: string[] = [];
  const watched = (
    path: string,
    options: { withFileTypes: true },
    done: (e: unknown, all: Dirent[]) => void,
  ): void =>
    readdir(path, options, (error, entries) => {
      if (error && !/^ENO(ENT|TDIR)$/.test(String(codeOf(error))))
        faults.push(`${path}: ${fileCauseOf(error)}`);
      done(error, entries);
    });
  const found = await glob(pattern, {
    cwd,
    absolute: isAbsolute(pattern),
    expandDirectories: false,
    ignore: pattern.includes('node_modules') ? [] : [`${/^(\.\.\/)*/.exec(pattern)?.[0]}**/node_modules/**`],
    fs: { readdir: watched as typeof readdir },
  });
  return faults.length > 0 ? fail(`cannot read ${faults[0]}`) : found.sort();
}

/** The files that a folder or a glob stands for. For any other name, nothing. */
export async function filesUnder(name: string, cwd: string): Promise<string[] | undefined> {
  const found = await stat(resolve(cwd, name)).catch(() => undefined);
  if (found?.isDirectory()) {
    const files = (await matches('**/*', resolve(cwd, name))).filter(fileFormatOf);
    if (files.length === 0) fail(`cannot read ${name}: it is a folder with no JSON or YAML file`);
    return files.map((file) => join(name, file));
  }
  if (found || !/[*?[{]/.test(name)) return undefined;
  const files = await matches(process.platform === 'win32' ? name.replaceAll('\\', '/') : name, cwd);
  return files.length > 0 ? files : fail(`no file matches ${name}`);
}

/** A file to read. A folder or a glob that brings none is kept as its error, so that it hides no later file. */
export type InputFile = string | UnreadableFile;

/**
 * The files that were named, or else standard input, unless that would wait for someone to type. A folder or a
 * glob does not bring a file twice, nor one of the `others`, which the command uses in another way.
 */
export async function inputsOf(
  names: readonly string[],
  others: readonly string[],
  host: CommandHost,
): Promise<InputFile[]> {
  if (names.indexOf(STDIN) !== names.lastIndexOf(STDIN)) fail('standard input ("-") can be read only once');
  if (names.length === 0)
    return host.stdin.isTTY ? fail('name a file, or pipe one to standard input') : [STDIN];

  const pathOf = (name: string): string => resolve(host.cwd, name);
  const [used, taken] = [new Set(others.map(pathOf)), new Set(names.map(pathOf))];
  const expand = async (name: string): Promise<string[]> => {
    const files = name === STDIN ? undefined : await filesUnder(name, host.cwd);
    if (files === undefined) return [name];
    const data = files.filter((file) => !used.has(pathOf(file)));
    if (data.length === 0) fail(`${name} holds no data, only ${files[0]}`);
    const fresh = data.filter((file) => !taken.has(pathOf(file)));
    for (const file of fresh) taken.add(pathOf(file));
    return fresh.map((file) => (file === STDIN ? `./${file}` : file));
  };

  const inputs: InputFile[][] = [];
  for (const name of names)
    inputs.push(await expand(name).catch((error: unknown) => [new UnreadableFile(causeOf(error))]));
  return inputs.flat();
}
