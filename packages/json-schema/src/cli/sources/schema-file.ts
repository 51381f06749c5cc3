import { fromJSONSchema, SchemaError, type AnySchema, type Dialect } from '@shapewright/core';
import { DIALECTS, READINGS, type Catalog, type Reading, type Warning } from '@shapewright/core/internal';
import { causeOf, failAll } from '../failure.js';
import type { CommandHost } from '../host.js';
import type { Terminal } from '../terminal.js';
import { readDocumentFile, type DocumentFile } from './document-file.js';
import { faultInFiles, warningLines, warningsInFiles } from './document-notes.js';
import { mainDefinition, pointerTo, refuseEmptyCheck } from './document-part.js';
import { givenDocuments } from './given-documents.js';
import { siblingDocuments } from './sibling-documents.js';
import type { SourceName } from './source-name.js';

/** The options of each command that reads a document. */
export const DOCUMENT_OPTIONS = { dialect: DIALECTS, ref: 'list', comments: 'flag' } as const;

/** Those, for a command that can read it in either way. */
export const READING_OPTIONS = { ...DOCUMENT_OPTIONS, reading: READINGS } as const;

export interface DocumentOptions {
  readonly reading?: Reading | undefined;
  readonly dialect?: Dialect | undefined;
  readonly ref?: readonly string[] | undefined;
  readonly comments?: boolean | undefined;
}

/** What a command has found out by reading a document itself. */
export interface ReadNotes {
  readonly catalog?: Catalog;
  readonly warnings?: readonly Warning[];
}

/** A document with all that `fromJSONSchema` needs to read it. */
export interface SchemaFile extends DocumentFile {
  readonly options: {
    readonly dialect: Dialect | undefined;
    readonly reading: Reading | undefined;
    readonly pointer: string | undefined;
    /** The documents that it refers to, and itself, by URI. */
    readonly schemas: Record<string, object | boolean>;
  };
  /** The files that those were read from. */
  readonly files: readonly DocumentFile[];
  /** Stops the command with an error from reading the document, worded for someone who named files. */
  refuse(error: unknown): never;
  /** Tells of each keyword in those files that is misspelt, ignored or mended. */
  warn(terminal: Terminal, notes?: ReadNotes): Promise<void>;
}

/** Reads a JSON Schema or OpenAPI file, and the files that it refers to. */
export async function readSchemaFile(
  { file, part }: SourceName,
  { dialect, reading, ref = [], comments }: DocumentOptions,
  host: CommandHost,
): Promise<SchemaFile> {
  const root = await readDocumentFile(file, { comments }, host);
  const pointer = part === undefined ? undefined : pointerTo(part, root);
  const given = await givenDocuments(ref, { comments }, host);
  const siblings = await siblingDocuments(root, given, { comments }, host);
  const schemas = Object.fromEntries([...siblings.found].map(([uri, each]) => [uri, each.document]));
  const options = { dialect, reading, pointer, schemas };
  const refuse = (error: unknown): never => {
    const faults = error instanceof SchemaError ? error.message.split(/\n(?=Invalid )/) : [causeOf(error)];
    return failAll([...new Set(faults.map((fault) => faultInFiles(fault, root, siblings)))]);
  };
  const warn = async (terminal: Terminal, { catalog, warnings = [] }: ReadNotes = {}): Promise<void> => {
    const lines = [
      ...warningsInFiles(root, siblings, options, catalog),
      ...warningLines(warnings, root, siblings),
    ];
    for (const line of lines) await terminal.note(line);
  };
  return { ...root, options, files: [...new Set(siblings.found.values())], refuse, warn };
}

/** The schema of a whole document, or of the part that was named. */
export async function schemaOfFile(read: SchemaFile, terminal: Terminal): Promise<AnySchema> {
  // A misspelt keyword may be why the document checks nothing, so the warnings come first.
  await read.warn(terminal);
  let { pointer } = read.options;
  const main = pointer === undefined ? mainDefinition(read) : undefined;
  if (main !== undefined) {
    await terminal.note(`${read.file} only holds definitions, and is read as ${read.file}#${main}`);
    pointer = pointerTo(main, read);
  }
  if (pointer === undefined) refuseEmptyCheck(read);
  try {
    // The slips are among the warnings above, with their lines.
    return fromJSONSchema(read.document, { ...read.options, pointer, onWarn: () => undefined });
  } catch (error) {
    return read.refuse(error);
  }
}
