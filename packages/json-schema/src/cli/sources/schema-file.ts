import { basename } from 'node:path';
import { pathToFileURL } from 'node:url';
import { fromJSONSchema, type AnySchema } from '@shapewright/core';
import { causeOf, fail } from '../failure.js';
import type { Host } from '../host.js';
import type { Terminal } from '../terminal.js';
import { isOpenApi, readDocumentFile, type DocumentFile } from './document-file.js';
import { pointerTo, refuseEmptyCheck } from './document-part.js';
import { givenDocuments } from './given-documents.js';
import { siblingDocuments } from './sibling-documents.js';
import type { SourceName } from './source-name.js';

const DIALECTS = [
  'draft-04',
  'draft-06',
  'draft-07',
  'draft-2019-09',
  'draft-2020-12',
  'openapi-3.0',
  'openapi-3.1',
] as const;

/** The options of each command that reads a document. */
export const DOCUMENT_OPTIONS = { dialect: DIALECTS, ref: 'list', comments: 'flag' } as const;

export interface DocumentOptions {
  readonly dialect?: (typeof DIALECTS)[number] | undefined;
  readonly ref?: readonly string[] | undefined;
  readonly comments?: boolean | undefined;
}

/** A document with all that `fromJSONSchema` needs to read it. */
export interface SchemaFile extends DocumentFile {
  readonly options: {
    readonly dialect: DocumentOptions['dialect'];
    readonly pointer: string | undefined;
    /** The documents that it refers to, and itself, by URI. */
    readonly schemas: Record<string, object | boolean>;
  };
  /** The files that those were read from. */
  readonly files: readonly DocumentFile[];
  /** Stops the command with an error from reading the document, worded for someone who named files. */
  refuse(error: unknown): never;
}

/** Reads a JSON Schema or OpenAPI file, and the files that it refers to. */
export async function readSchemaFile(
  { file, part }: SourceName,
  { dialect, ref = [], comments }: DocumentOptions,
  host: Host,
): Promise<SchemaFile> {
  const root = await readDocumentFile(file, { comments }, host);
  const pointer = part === undefined ? undefined : pointerTo(part, root);
  const given = await givenDocuments(ref, { comments }, host);
  const { found, faults } = await siblingDocuments(root, given, { comments }, host);
  const schemas = Object.fromEntries([...found].map(([uri, each]) => [uri, each.document]));

  const refuse = (error: unknown): never => {
    const cause = causeOf(error);
    const fault = [...faults].find(([name]) => cause.includes(encodeURI(basename(name))));
    if (fault) fail(fault[1]);
    const worded = cause
      .replace(/; nothing is fetched.*/, '; nothing is fetched, so name a local copy with --ref')
      .replaceAll(`${root.uri}#`, '#')
      .replaceAll(`${pathToFileURL(host.cwd).href}/`, '');
    return fail(`${file}: ${worded}`);
  };
  return { ...root, options: { dialect, pointer, schemas }, files: [...new Set(found.values())], refuse };
}

/** The schema of a whole document, or of the part that was named. */
export async function schemaOfFile(read: SchemaFile, _terminal: Terminal): Promise<AnySchema> {
  const { document, uri, file, options } = read;
  const { pointer, schemas, dialect = 'draft-07' } = options;
  if (pointer === undefined) refuseEmptyCheck(read);
  if (isOpenApi(document) || dialect !== 'draft-07')
    fail(`${file} is not Draft 7, which is all that is read`);
  try {
    if (pointer === undefined && Object.keys(schemas).length === 1) return fromJSONSchema(document);
    // A dialect is declared at the root alone, which a pointer would pass by.
    fromJSONSchema({ $schema: (document as { $schema?: unknown }).$schema });
    // Only by way of its URI does a document have a place that its references are relative to.
    return fromJSONSchema({ $ref: uri + (pointer ?? '#') }, { schemas });
  } catch (error) {
    return read.refuse(error);
  }
}
