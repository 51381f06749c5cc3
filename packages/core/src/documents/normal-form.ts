import { Definitions } from '../emit/definitions.js';
import type { JSONSchema } from '../model/json-schema.js';
import { isObject } from '../values/objects.js';
import type { Dialect } from './dialects.js';
import { DocumentWriter } from './emit-document.js';
import { openCatalog, placeAt, readDocument, readPlaces, type ReadOptions } from './read-document.js';

/**
 * A document of any dialect, or one part of it, as Draft 7 that stands alone: every reference is `#` or
 * `#/definitions/Name`. `minContains` and `maxContains`, which Draft 7 cannot say, stay as they are.
 */
export function normalForm(document: unknown, options: ReadOptions = {}): JSONSchema {
  const read = readDocument(document, options);
  const definitions = new Definitions('draft-07', []);
  return definitions.complete(new DocumentWriter(read, definitions, 'draft-07', true).use(read.root));
}

/** Several parts of a document, given as pointers by name, as the `definitions` of one normal form. */
export function normalDefinitions(
  document: unknown,
  pointers: ReadonlyMap<string, string>,
  options: ReadOptions = {},
): Record<string, JSONSchema> {
  const catalog = openCatalog(document, options);
  const names = [...pointers.keys()];
  const parts = readPlaces(
    catalog,
    [...pointers.values()].map((pointer) => placeAt(catalog, pointer)),
  );
  if (parts[0] === undefined) return {};
  const definitions = new Definitions('draft-07', names);
  const writer = new DocumentWriter(parts[0], definitions, 'draft-07', true);
  const roots = new Set(parts.map(({ root }) => root));
  parts.forEach(({ root, targets }, index) => {
    // A part that only points elsewhere, as at a file of its own, gives its name to what is there.
    const target = isObject(root) && Object.keys(root).length === 1 ? targets.get(root)?.schema : undefined;
    const isAdopted = isObject(target) && !roots.has(target);
    if (isAdopted) roots.add(target);
    writer.define(isAdopted ? target : root, names[index] as string, definitions);
    if (isAdopted) writer.alias(root, target);
  });
  return definitions.complete({}).definitions ?? {};
}

/** The dialect in which `fromJSONSchema` would read the document. */
export function dialectOf(document: unknown, options: ReadOptions = {}): Dialect {
  return openCatalog(document, options).root.rules.dialect;
}
