import { stat } from 'node:fs/promises';
import { resolve } from 'node:path';
import { fail, fileCauseOf } from '../failure.js';

/** `file#part`, taken apart. */
export interface SourceName {
  readonly file: string;
  readonly part: string | undefined;
  readonly isModule: boolean;
}

/** A `#` may be in a file's name too, so the longest start of the argument that is a file wins. */
export async function readSourceName(given: string, cwd: string): Promise<SourceName> {
  const ends = [given.length, ...[...given.matchAll(/(?<!^)#/g)].map(({ index }) => index).reverse()];
  let cause = '';
  for (const end of ends) {
    const file = given.slice(0, end);
    cause = await stat(resolve(cwd, file)).then(
      (found) => (found.isDirectory() ? 'it is a folder' : ''),
      fileCauseOf,
    );
    if (cause !== '') continue;
    return { file, part: given.slice(end + 1) || undefined, isModule: /\.[cm]?[jt]sx?$/i.test(file) };
  }
  return fail(`cannot read ${given.replace(/(?<=\.\w+)#[^#]*$/, '')}: ${cause}`);
}

const LISTED = 20;

export function listed(names: readonly string[]): string {
  return (
    names.slice(0, LISTED).join(', ') + (names.length > LISTED ? ` and ${names.length - LISTED} more` : '')
  );
}
