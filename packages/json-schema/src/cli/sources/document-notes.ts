import { basename } from 'node:path';
import { SchemaError, type FromJSONSchemaOptions } from '@shapewright/core';
import { dialectOf, keywordWarnings, readKey, type Path } from '@shapewright/core/internal';
import { counted } from '../terminal.js';
import { isOpenApi, type DocumentFile } from './document-file.js';
import { keysOf } from './document-part.js';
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

/** Core's error about a document, with the file and the line in place of a URI. */
export function faultInFiles(message: string, root: DocumentFile, { found, faults }: Siblings): string {
  const unread = [...faults].find(([name]) =>
    [basename(name), encodeURI(basename(name))].some((each) => message.includes(each)),
  );
  if (unread && message.includes('leads to no schema')) return unread[1];

  const worded = message.replace(
    /; nothing is fetched.*/,
    '; nothing is fetched, so name a local copy with --ref',
  );
  const [, uri, pointer = '', cause] = /^Invalid JSON Schema at ([^#]*)#(.*?): (.*)$/.exec(worded) ?? [];
  const file = uri === '' ? root : found.get(uri ?? '');
  if (file === undefined) return `${root.file}: ${worded}`;
  const [line] = file.linesOf([pathIn(file, keysOf(pointer))]);
  return `${file.file}: Invalid JSON Schema at #${pointer} (line ${line}): ${cause}`;
}

/** What cannot be read has no warnings. If a value needs it, loading the schema says why. */
function orNone<T>(read: () => T[]): T[] {
  try {
    return read();
  } catch (error) {
    if (error instanceof SchemaError) return [];
    throw error;
  }
}

function warningsIn(
  file: DocumentFile,
  parts: Iterable<string | undefined>,
  options: FromJSONSchemaOptions,
): string[] {
  const all = [...parts].flatMap((pointer) =>
    orNone(() => keywordWarnings(file.document, { ...options, pointer })),
  );
  const warnings = [...new Map(all.map((each) => [each.pointer, each])).values()];
  const lines = file.linesOf(warnings.map(({ path }) => pathIn(file, path)));
  return warnings.map(({ message }, index) => `${file.file}:${lines[index]} warning: ${message}`);
}

/** The keywords that check nothing, in the part that was named and in what other files are asked for. */
export function warningsInFiles(
  root: DocumentFile,
  { parts }: Siblings,
  options: FromJSONSchemaOptions,
): string[] {
  const inSiblings = [...parts].flatMap(([file, fragments]) =>
    orNone(() => {
      if (file === root) return [];
      // A file that names no dialect has that of the root, if the root names one.
      const names = ({ document }: DocumentFile): boolean =>
        isOpenApi(document) || '$schema' in Object(document);
      const inherits = !names(file) && (options.dialect !== undefined || names(root));
      const dialect = inherits ? dialectOf(root.document, options) : undefined;
      return warningsIn(file, fragments, { ...options, dialect });
    }),
  );
  const all = [...warningsIn(root, [options.pointer], options), ...inSiblings];
  if (all.length <= MOST_WARNINGS + 1) return all;
  return [...all.slice(0, MOST_WARNINGS), `and ${counted(all.length - MOST_WARNINGS, 'more warning')}`];
}
