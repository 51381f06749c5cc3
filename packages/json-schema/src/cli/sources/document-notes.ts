import { basename } from 'node:path';
import { SchemaError, type FromJSONSchemaOptions } from '@shapewright/core';
import {
  keywordWarnings,
  readKey,
  remember,
  type Catalog,
  type Path,
  type Warning,
} from '@shapewright/core/internal';
import { counted } from '../terminal.js';
import type { DocumentFile } from './document-file.js';
import { typedPointerKeys } from './document-part.js';
import type { Siblings } from './sibling-documents.js';

const MOST_WARNINGS = 20;

/** A pointer's keys are all text, where a path has numbers for the items of a list. */
function pathIn({ document }: DocumentFile, keys: readonly string[]): Path {
  let part: unknown = document;
  return keys.map((key) => {
    const step = Array.isArray(part) ? Number(key) : key;
    part = readKey(Object(part) as object, key);
    return step;
  });
}

/** The file and the pointer of a place, as core writes it: a URI, empty for the root, and a fragment. */
function locate(where: string, root: DocumentFile, { found }: Siblings): [DocumentFile | undefined, string] {
  const hash = where.indexOf('#');
  return [hash === 0 ? root : found.get(where.slice(0, hash)), where.slice(hash + 1)];
}

/** One line of core's error about a document, with the file and the line in place of a URI. */
export function faultInFiles(message: string, root: DocumentFile, siblings: Siblings): string {
  const unread = [...siblings.faults].find(([name]) =>
    [basename(name), encodeURI(basename(name))].some((each) => message.includes(each)),
  );
  if (unread && /leads to no( schema|thing)/.test(message)) return unread[1];

  const worded = message.replace(
    /; nothing is fetched.*/,
    '; nothing is fetched, so name a local copy with --ref',
  );
  const [, what, where = '', cause] =
    /^(Invalid (?:JSON Schema|OpenAPI document)) at ([^#]*#.*?): (.*)$/.exec(worded) ?? [];
  const [file, pointer] = locate(where, root, siblings);
  if (what === undefined || file === undefined) return `${root.file}: ${worded}`;
  const [line] = file.linesOf([pathIn(file, typedPointerKeys(pointer))]);
  return `${file.file}: ${what} at #${pointer} (line ${line}): ${cause}`;
}

/** Each warning as a line that starts with its file and its line number. */
export function warningLines(warnings: readonly Warning[], root: DocumentFile, siblings: Siblings): string[] {
  const byFile = new Map<DocumentFile, [path: Path, message: string][]>([[root, []]]);
  for (const { pointer, path, message } of warnings) {
    const [file] = locate(pointer, root, siblings);
    // A built-in meta-schema is in no file.
    if (file) remember(byFile, file, () => []).push([pathIn(file, path), message]);
  }
  return [...byFile].flatMap(([file, found]) => {
    const lines = file.linesOf(found.map(([path]) => path));
    return found.map(([, message], index) => `${file.file}:${lines[index]} warning: ${message}`);
  });
}

/** The keywords that check nothing or were mended, in the part that was named and in all that it refers to. */
export function warningsInFiles(
  root: DocumentFile,
  siblings: Siblings,
  options: FromJSONSchemaOptions,
  catalog?: Catalog,
): string[] {
  let all: string[];
  try {
    all = warningLines(keywordWarnings(root.document, options, catalog), root, siblings);
  } catch (error) {
    // What cannot be read has no warnings. If a value needs it, loading the schema says why.
    if (error instanceof SchemaError) return [];
    throw error;
  }
  if (all.length <= MOST_WARNINGS + 1) return all;
  return [...all.slice(0, MOST_WARNINGS), `and ${counted(all.length - MOST_WARNINGS, 'more warning')}`];
}
