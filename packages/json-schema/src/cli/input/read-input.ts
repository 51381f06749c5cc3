import { constants } from 'node:buffer';
import { createReadStream } from 'node:fs';
import { stat } from 'node:fs/promises';
import { resolve } from 'node:path';
import { fail, fileCauseOf } from '../failure.js';
import type { Host } from '../host.js';
import type { Entry } from './entry.js';
import { EntryReader, type Format } from './entry-reader.js';

const STDIN = '-';

/** A parsed value takes several times the room of its text, and running out of heap cannot be caught. */
const HEAP_PER_CHARACTER = 10;

export class UnreadableFile extends Error {}

export interface Batch {
  readonly entries: Entry[];
  /** The file's name, with how much of it has been read when that is known. */
  readonly position: string;
}

export function labelOf(name: string): string {
  return name === STDIN ? '<stdin>' : name;
}

/** The files that were named, or else standard input, unless that would wait for someone to type. */
export function inputsOf(names: readonly string[], host: Host): readonly string[] {
  if (names.indexOf(STDIN) !== names.lastIndexOf(STDIN)) fail('standard input ("-") can be read only once');
  if (names.length > 0) return names;
  return host.stdin.isTTY ? fail('name a file, or pipe one to standard input') : [STDIN];
}

function formatOf(name: string): Format | undefined {
  if (/\.json$/i.test(name)) return 'json';
  return /\.(jsonl|ndjson|ldjson|jsonlines)$/i.test(name) ? 'jsonl' : undefined;
}

/** The entries of a file, a chunk's worth at a time. The next chunk is read only when it is asked for. */
export async function* readInput(
  name: string,
  format: Format | undefined,
  host: Host,
): AsyncGenerator<Batch> {
  const longest = Math.min(Math.floor(host.heapLimit / HEAP_PER_CHARACTER), constants.MAX_STRING_LENGTH);
  const reader = new EntryReader(format ?? formatOf(name), longest);
  const [path, label] = [resolve(host.cwd, name), labelOf(name)];
  try {
    const size = name === STDIN ? 0 : (await stat(path)).size;
    let read = 0;
    for await (const chunk of name === STDIN
      ? host.stdin
      : (createReadStream(path) as AsyncIterable<Buffer>)) {
      read += chunk.length;
      const position = read <= size ? `${label} ${Math.floor((100 * read) / size)}%` : label;
      yield { entries: reader.write(chunk), position };
    }
    yield { entries: reader.end(), position: label };
  } catch (error) {
    throw new UnreadableFile(`cannot read ${label}: ${fileCauseOf(error)}`);
  }
}

/** The one entry of a JSON file. */
export async function readJsonFile(name: string, host: Host): Promise<Entry> {
  const all: Entry[] = [];
  for await (const { entries } of readInput(name, 'json', host)) all.push(...entries);
  return all[0] as Entry;
}
