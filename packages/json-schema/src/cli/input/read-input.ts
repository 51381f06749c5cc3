import { constants } from 'node:buffer';
import { createReadStream } from 'node:fs';
import { stat } from 'node:fs/promises';
import { resolve } from 'node:path';
import { fileCauseOf } from '../failure.js';
import type { CommandHost } from '../host.js';
import { loadCommentRemover } from './comments.js';
import type { Entry, EntryReader } from './entry.js';
import { fileFormatOf, type InputOptions } from './formats.js';
import { JsonReader } from './json-reader.js';
import { YamlParser } from './yaml-parser.js';
import { YamlReader } from './yaml-reader.js';

export const STDIN = '-';

/** A parsed value takes several times the room of its text, and running out of heap cannot be caught. */
const HEAP_PER_CHARACTER = 10;

export class UnreadableFile extends Error {}

export interface Batch {
  readonly entries: Entry[];
  /** The file's name, with how much of it has been read when that is known. */
  readonly position: string;
}

export function displayName(name: string): string {
  return name === STDIN ? '<stdin>' : name;
}

async function readerFor(
  name: string,
  options: InputOptions,
  { heapLimit }: CommandHost,
): Promise<EntryReader> {
  const format = options.format ?? fileFormatOf(name) ?? options.otherwise;
  const longest = Math.min(Math.floor(heapLimit / HEAP_PER_CHARACTER), constants.MAX_STRING_LENGTH);
  if (format === 'yaml') return new YamlReader(await YamlParser.load(), longest);
  return new JsonReader({
    format: format === 'jsonc' ? 'json' : format,
    longest,
    removeComments: format === 'jsonc' || options.comments ? await loadCommentRemover() : undefined,
    advises: { comments: options.format === undefined, yaml: format === undefined },
  });
}

/** The entries of a file, a chunk's worth at a time. The next chunk is read only when it is asked for. */
export async function* readInput(
  name: string,
  options: InputOptions,
  host: CommandHost,
): AsyncGenerator<Batch> {
  const reader = await readerFor(name, options, host);
  const [path, label] = [resolve(host.cwd, name), displayName(name)];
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

/** All the entries of a file that should hold one: YAML or JSONC by its name, and otherwise JSON. */
export async function readWholeFile(
  name: string,
  options: InputOptions,
  host: CommandHost,
): Promise<Entry[]> {
  const all: Entry[] = [];
  for await (const { entries } of readInput(name, { ...options, otherwise: 'json' }, host))
    for (const entry of entries) all.push(entry);
  return all;
}
