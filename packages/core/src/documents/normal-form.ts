import { Definitions } from '../emit/definitions.js';
import type { JSONSchema } from '../model/json-schema.js';
import { isObject } from '../values/objects.js';
import type { Catalog, Place } from './catalog.js';
import { DocumentWriter } from './emit-document.js';
import { readDocument, readPlaces, type ReadOptions } from './read-document.js';

/**
 * A document of any dialect, or one part of it, as Draft 7 that stands alone: every reference is `#` or
 * `#/definitions/Name`. `minContains` and `maxContains`, which Draft 7 cannot say, stay as they are.
 */
export function normalForm(document: unknown, options: ReadOptions = {}): JSONSchema {
  const read = readDocument(document, options);
  const definitions = new Definitions('draft-07', []);
  return definitions.complete(new DocumentWriter(read, definitions, 'draft-07', true).use(read.root));
}

/** Several schemas of a document in one normal form. */
interface NormalSchemas {
  readonly definitions: Record<string, JSONSchema>;
  /** The schemas that were given no name, in their order. They refer to the definitions. */
  readonly schemas: readonly JSONSchema[];
  /** The definitions that the intended reading has made up, and that the document does not have. */
  readonly madeUp: ReadonlySet<string>;
}

/** Reads the schemas at some places together. The `named` ones become definitions under exactly those names. */
export function normalSchemas(
  catalog: Catalog,
  named: ReadonlyMap<string, Place>,
  unnamed: readonly Place[],
): NormalSchemas {
  const parts = readPlaces(catalog, [...named.values(), ...unnamed]);
  if (parts[0] === undefined) return { definitions: {}, schemas: [], madeUp: new Set() };
  const { targets } = parts[0];
  const names = [...named.keys()];
  const definitions = new Definitions('draft-07', names);
  const writer = new DocumentWriter(parts[0], definitions, 'draft-07', true);
  const roots = parts.slice(0, names.length).map(({ root }) => root);
  const taken = new Set(roots);
  roots.forEach((root, index) => {
    // A part that only points elsewhere, as at a file of its own, gives its name to what is there.
    const target = isObject(root) && Object.keys(root).length === 1 ? targets.get(root)?.schema : undefined;
    const isAdopted = isObject(target) && !taken.has(target);
    if (isAdopted) taken.add(target);
    writer.define(isAdopted ? target : root, names[index] as string, definitions);
    if (isAdopted) writer.alias(root, target);
  });
  const schemas = parts.slice(names.length).map(({ root }) => writer.use(root));
  const madeUp = [...targets.values()].flatMap(({ schema, isMadeUp }) =>
    isMadeUp ? (writer.use(schema).$ref?.split('/').at(-1) ?? []) : [],
  );
  return { definitions: definitions.complete({}).definitions ?? {}, schemas, madeUp: new Set(madeUp) };
}
