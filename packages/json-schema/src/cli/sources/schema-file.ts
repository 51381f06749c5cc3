import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { fromJSONSchema, type AnySchema } from '@shapewright/core';
import { isRecord } from '../../export/json.js';
import { causeOf, fail } from '../failure.js';
import type { Host } from '../host.js';
import { readDocument, siblingDocuments } from './sibling-documents.js';
import { listed, type SourceName } from './source-name.js';

const ASSERTION =
  /^(\$ref|type|enum|const|format|pattern|multipleOf|required|dependencies|contains|items|properties|propertyNames|not|if|(all|any|one)Of|(min|max)(imum|Length|Items|Properties)|exclusiveM(in|ax)imum|uniqueItems|(additional|pattern)Properties)$/;
const NOTE = /^(\$schema|\$id|\$comment|title|description)$/;

/** The definitions of a document by name, each with its pointer. */
function definitionsOf(document: object | boolean): Map<string, string> {
  const found = new Map<string, string>();
  for (const keyword of ['definitions', '$defs']) {
    const parts: unknown = (document as Record<string, unknown>)[keyword];
    for (const name of isRecord(parts) ? Object.keys(parts) : []) {
      found.set(name, `/${keyword}/${encodeURIComponent(name.replaceAll('~', '~0').replaceAll('/', '~1'))}`);
    }
  }
  return found;
}

/** A bundle, or a data file given by mistake, is a schema that every value passes. */
function refuseEmptyCheck(document: object | boolean, file: string): void {
  const keywords = Object.keys(document).filter((keyword) => !NOTE.test(keyword));
  if (keywords.length === 0 || keywords.some((keyword) => ASSERTION.test(keyword))) return;
  const names = [...definitionsOf(document).keys()];
  if (names.length > 0)
    fail(`${file} only holds definitions, so name one as ${file}#Name; it has ${listed(names)}`);
  fail(`${file} has no JSON Schema keyword that checks anything; the schema comes first, then the data`);
}

function pointerTo(part: string, document: object | boolean, file: string): string {
  if (part.startsWith('/')) return part;
  const definitions = definitionsOf(document);
  const others = definitions.size === 0 ? '' : `; it has ${listed([...definitions.keys()])}`;
  return definitions.get(part) ?? fail(`${file} has no definition "${part}"${others}`);
}

/** A JSON Schema file, or the part of it that a definition's name or a JSON pointer picks. */
export async function loadSchemaFile({ file, part }: SourceName, host: Host): Promise<AnySchema> {
  const document = await readDocument(file, host);
  if (part === undefined) refuseEmptyCheck(document, file);
  const pointer = part === undefined ? '' : pointerTo(part, document, file);
  const schemas = await siblingDocuments(document, file, host);
  const uri = pathToFileURL(resolve(host.cwd, file)).href;
  try {
    const standsAlone = part === undefined && Object.keys(schemas).length === 1;
    if (standsAlone) return fromJSONSchema(document);
    // A dialect is declared at the root alone, which a pointer would pass by.
    fromJSONSchema({ $schema: (document as { $schema?: unknown }).$schema });
    // Only by way of its URI does a document have a place that its references are relative to.
    return fromJSONSchema({ $ref: `${uri}#${pointer}` }, { schemas });
  } catch (error) {
    const cause = causeOf(error)
      .replace(/; nothing is fetched.*/, '; only local files are read, and nothing is fetched')
      .replaceAll(`${uri}#`, '#')
      .replaceAll(`${pathToFileURL(host.cwd).href}/`, '');
    return fail(`${file}: ${cause}`);
  }
}
