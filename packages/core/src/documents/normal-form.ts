import { Definitions } from '../emit/definitions.js';
import type { JSONSchema } from '../model/json-schema.js';
import type { Dialect } from './dialects.js';
import { DocumentWriter } from './emit-document.js';
import { openCatalog, readDocument, type ReadOptions } from './read-document.js';

/**
 * A document of any dialect, or one part of it, as Draft 7 that stands alone: every reference is `#` or
 * `#/definitions/Name`. `minContains` and `maxContains`, which Draft 7 cannot say, stay as they are.
 */
export function normalForm(document: unknown, options: ReadOptions = {}): JSONSchema {
  const read = readDocument(document, options);
  const definitions = new Definitions('draft-07', []);
  return definitions.complete(new DocumentWriter(read, definitions, 'draft-07', true).use(read.root));
}

/** The dialect in which `fromJSONSchema` would read the document. */
export function dialectOf(document: unknown, options: ReadOptions = {}): Dialect {
  return openCatalog(document, options).root.reading.dialect;
}
