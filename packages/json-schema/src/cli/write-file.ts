import { randomBytes } from 'node:crypto';
import { mkdir, open, readlink, realpath, rename, rm, stat, writeFile } from 'node:fs/promises';
import { basename, dirname, join, resolve } from 'node:path';
import { fail, fileCauseOf } from './failure.js';

const orNone = (): undefined => undefined;

/** Where a link leads, even to a file that is yet to be made: renaming onto the link would replace it. */
async function destinationOf(path: string): Promise<string> {
  return (
    (await realpath(path).catch(orNone)) ??
    resolve(dirname(path), (await readlink(path).catch(orNone)) ?? path)
  );
}

async function replace(path: string, text: string, mode: number | undefined): Promise<void> {
  await mkdir(dirname(path), { recursive: true });
  // In the same folder, since a rename is atomic only within one file system.
  const draft = join(dirname(path), `.${basename(path).slice(0, 40)}.${randomBytes(6).toString('hex')}.tmp`);
  const file = await open(draft, 'wx');
  try {
    try {
      if (mode !== undefined) await file.chmod(mode);
      await file.writeFile(text);
      await file.sync();
    } finally {
      await file.close();
    }
    await rename(draft, path);
  } catch (error) {
    await rm(draft, { force: true });
    throw error;
  }
}

/** Leaves the file either as it was or with all of the text. It is never one of the `inputs`. */
export async function writeWhole(
  name: string,
  text: string,
  cwd: string,
  inputs: readonly string[],
): Promise<void> {
  const path = resolve(cwd, name);
  const destination = await destinationOf(path);
  for (const input of inputs) {
    if (destination === (await destinationOf(resolve(cwd, input))))
      fail(`--out would overwrite the input ${input}`);
  }
  try {
    const old = await stat(path).catch(orNone);
    // A device or a pipe has no content to keep, and must not be replaced by a file.
    await (old && !old.isFile() ? writeFile(path, text) : replace(destination, text, old?.mode));
  } catch (error) {
    fail(`cannot write ${name}: ${fileCauseOf(error)}`);
  }
}
