import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { isObject } from '@shapewright/core/internal';
import { fail } from '../failure.js';
import type { CommandHost } from '../host.js';
import type { Value } from '../input/entry.js';
import type { InputOptions } from '../input/formats.js';
import { LINES_ADVICE } from '../input/json-reader.js';
import { readWholeFile } from '../input/read-input.js';

/** A JSON Schema or an OpenAPI document, as it stands in a file. */
export interface DocumentFile {
  /** As the user would name it. */
  readonly file: string;
  readonly uri: string;
  readonly document: object | boolean;
  readonly linesOf: Value['linesOf'];
}

/** Reads JSON, JSONC or YAML, and stops the command with the line and the cause if it cannot. */
export async function readDocumentFile(
  file: string,
  { comments }: Pick<InputOptions, 'comments'>,
  host: CommandHost,
): Promise<DocumentFile> {
  const [entry, second] = await readWholeFile(file, { comments }, host);
  if (entry !== undefined && entry.kind !== 'value' && !entry.message.endsWith(LINES_ADVICE))
    fail(`${file}:${entry.line} ${entry.message}`);
  if (entry === undefined) fail(`${file} is empty`);
  if (entry.kind !== 'value' || second !== undefined)
    fail(`${file} holds several values, and a schema is one; the schema comes first, then the data`);
  const { value: document, linesOf } = entry;
  if (!isObject(document) && typeof document !== 'boolean')
    fail(`${file} is not a JSON Schema, which is an object`);
  return { file, uri: pathToFileURL(resolve(host.cwd, file)).href, document, linesOf };
}

export function isOpenApiDocument(document: unknown): boolean {
  return isObject(document) && ['string', 'number'].includes(typeof (document.openapi ?? document.swagger));
}
