import { stat } from 'node:fs/promises';
import { posix, relative } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { causeOf } from '../failure.js';
import type { CommandHost } from '../host.js';
import type { InputOptions } from '../input/formats.js';
import { readDocumentFile, type DocumentFile } from './document-file.js';
import type { GivenDocument } from './given-documents.js';
import { identifierOf, referencesOf } from './references.js';

export interface Siblings {
  /** By URI, the first being the document itself. One file may have several. */
  readonly found: ReadonlyMap<string, DocumentFile>;
  /** Why a file that is there could not be read, by its path. It matters only if a schema needs that file. */
  readonly faults: ReadonlyMap<string, string>;
}

/** A document's siblings are beside it on disk, as they are beside its `$id`. */
function localPaths(uri: string, base: string, file: string): string[] {
  const [to, from, here] = [new URL(uri), new URL(base), new URL(file)];
  const isBeside = to.host === from.host && from.pathname.startsWith('/') && to.pathname.startsWith('/');
  const steps = posix.relative(posix.dirname(from.pathname), to.pathname);
  return (
    (isBeside ? [new URL(`./${steps}`, here), to] : [to])
      // A file URL with a host is a network share, and an encoded slash is in no file's name.
      .filter(
        ({ protocol, host, pathname }) =>
          protocol === 'file:' && host === here.host && !/%2f/i.test(pathname),
      )
      .map((url) => fileURLToPath(url))
  );
}

async function firstFile(paths: readonly string[]): Promise<string | undefined> {
  for (const path of paths) if ((await stat(path).catch(() => undefined))?.isFile()) return path;
  return undefined;
}

/** What a document refers to, at any remove, among the `given` documents and on disk. What is in neither is left out. */
export async function siblingDocuments(
  root: DocumentFile,
  given: ReadonlyMap<string, GivenDocument>,
  options: InputOptions,
  host: CommandHost,
): Promise<Siblings> {
  const found = new Map([[root.uri, root]]);
  const faults = new Map<string, string>();
  const byFile = new Map(
    [...[...given.values()].map(({ file }) => file), root].map((each) => [each.uri, each]),
  );

  const read = async (path: string): Promise<DocumentFile | undefined> => {
    const [file, uri] = [relative(host.cwd, path), pathToFileURL(path).href];
    try {
      if (!byFile.has(uri)) byFile.set(uri, await readDocumentFile(file, options, host));
    } catch (error) {
      faults.set(file, causeOf(error));
    }
    return byFile.get(uri);
  };

  for (const [uri, from] of found) {
    const base = identifierOf(from.document, uri) ?? uri;
    for (const wanted of referencesOf(from.document, uri).wanted) {
      const entry = given.get(wanted);
      const known = found.get(wanted) ?? entry?.file;
      const path = known
        ? fileURLToPath(known.uri)
        : await firstFile([base, uri].flatMap((each) => localPaths(wanted, each, from.uri)));
      const sibling = path === undefined ? undefined : await read(path);
      if (sibling === undefined) continue;
      if (!found.has(wanted)) found.set(entry?.uri ?? wanted, sibling);
    }
  }
  return { found, faults };
}
