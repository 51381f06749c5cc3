import { isDeepStrictEqual } from 'node:util';
import { isObject } from '@shapewright/core/internal';
import { fail } from '../failure.js';
import type { CommandHost } from '../host.js';
import { filesUnder } from '../input/find-files.js';
import type { InputOptions } from '../input/formats.js';
import { readWholeFile } from '../input/read-input.js';
import { readDocumentFile, type DocumentFile } from './document-file.js';
import { identifierOf, referencesOf, resourceOf } from './references.js';

/** `uri=file`, for a document that has no `$id`. A drive letter is not a scheme. */
const NAMED = /^([a-z][a-z\d+.-]+:.*)=(.+)$/i;

/** A document from `--ref`, and the URI of its root. */
export interface GivenDocument {
  readonly file: DocumentFile;
  readonly uri: string;
}

/** A folder of schemas may hold example data too, which no reference could name. */
async function holdsData(file: string, options: InputOptions, host: CommandHost): Promise<boolean> {
  const entries = await readWholeFile(file, options, host);
  return entries.length !== 1 || entries.some((entry) => entry.kind === 'value' && !isObject(entry.value));
}

async function readAll(name: string, options: InputOptions, host: CommandHost): Promise<DocumentFile[]> {
  const files = await filesUnder(name, host.cwd);
  if (files === undefined) return [await readDocumentFile(name, options, host)];
  const documents: DocumentFile[] = [];
  for (const file of files) {
    try {
      documents.push(await readDocumentFile(file, options, host));
    } catch (error) {
      if (!(await holdsData(file, options, host))) throw error;
    }
  }
  return documents;
}

/** The documents that `--ref` names, by their own URIs and those of the schemas in them. */
export async function givenDocuments(
  names: readonly string[],
  options: InputOptions,
  host: CommandHost,
): Promise<Map<string, GivenDocument>> {
  const [named, embedded] = [new Map<string, GivenDocument>(), new Map<string, GivenDocument>()];
  for (const name of names) {
    const [, given, file = name] = NAMED.exec(name) ?? [];
    const documents = given
      ? [await readDocumentFile(file, options, host)]
      : await readAll(name, options, host);
    for (const each of documents) {
      const uri = (given && resourceOf(given, given)) ?? identifierOf(each.document, each.uri) ?? each.uri;
      const other = named.get(uri)?.file;
      // Data has an `id` too, but seldom one that is a whole URI.
      if (other && !uri.startsWith('file:') && !isDeepStrictEqual(other.document, each.document))
        fail(`${other.file} and ${each.file} are both named ${uri}`);
      named.set(uri, { file: other ?? each, uri });
      for (const inner of referencesOf(each.document, uri).held) embedded.set(inner, { file: each, uri });
    }
  }
  return new Map([...embedded, ...named]);
}
