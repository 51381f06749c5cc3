import { readFile } from 'node:fs/promises';
import { resolve } from 'node:path';
import { stripVTControlCharacters } from 'node:util';
import { fail, fileCauseOf } from '../failure.js';
import type { CommandHost } from '../host.js';
import { LineSplitter, type Line } from '../input/lines.js';

/** A `#` inside a word is part of a path, as in `/#Action`. */
const COMMENT = /(?<!\S)#.*/s;
/** The label before a cause in the report, for a line that was copied whole. */
const LABEL = /^cause:\s+/;

/** A line that was copied from a log or a web page may have colours and no-break spaces. No cause has either. */
function causeIn(line: string): string {
  const plain = stripVTControlCharacters(line).replace(/\s/g, ' ').normalize();
  return plain.replace(COMMENT, '').trim().replace(LABEL, '');
}

/** The causes in a file that has one a line, each with the file and the line where it stands. */
export async function readAcceptedCauses(
  file: string,
  { cwd }: CommandHost,
): Promise<[cause: string, where: string][]> {
  const splitter = new LineSplitter(Infinity);
  let lines: Line[];
  try {
    lines = [...splitter.write(await readFile(resolve(cwd, file))), ...splitter.end()];
  } catch (error) {
    fail(`cannot read ${file}: ${fileCauseOf(error)}`);
  }
  return lines.flatMap((line = '', index): [string, string][] => {
    const [cause, where] = [causeIn(line), `${file}:${index + 1}`];
    if (/\p{Cs}/u.test(cause))
      fail(`${where} is not valid ${splitter.encoding} text; save the file as UTF-8`);
    return cause === '' ? [] : [[cause, where]];
  });
}
