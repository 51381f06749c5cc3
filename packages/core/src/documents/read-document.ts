import { toJson } from '../values/json.js';
import { isObject } from '../values/objects.js';
import { Catalog, type CatalogOptions, type Place } from './catalog.js';
import { checkedKeywords } from './check-keywords.js';
import { apiVersionOf } from './declared-dialect.js';
import { readIntended } from './intended/read-intended.js';
import { isSubschema } from './keywords.js';
import { refuseLoops } from './loops.js';
import { normalize } from './normalize.js';
import type { OutsideDocument, SchemaObject, SpeltOut } from './outside-document.js';
import { refuseDocument, refuseNonJson } from './refuse.js';
import { spellOutUnevaluated } from './unevaluated.js';

export interface ReadOptions extends CatalogOptions {
  readonly pointer?: string | undefined;
  readonly onWarn?: ((message: string) => void) | undefined;
}

/** A pointer as a reference. Without its `#` it is no URI, so nothing in it is escaped yet. */
function asReference(pointer: string): string {
  return pointer.startsWith('#') ? pointer : `#${pointer.replaceAll('%', '%25')}`;
}

export function openCatalog(document: unknown, options: ReadOptions): Catalog {
  const others = Object.entries(options.schemas ?? {});
  for (const [uri, each] of [['', document], ...others] as const) {
    if (!isSubschema(each)) refuseDocument(`${uri}#`, 'a schema is an object or a boolean');
  }
  const ownUri = isObject(document) ? others.find(([, other]) => other === document)?.[0] : undefined;
  return new Catalog(document, options, asReference(options.pointer ?? ''), ownUri);
}

export function placeAt(catalog: Catalog, pointer: string): Place {
  const reference = asReference(pointer);
  const place =
    catalog.follow(reference, catalog.root) ?? refuseDocument(reference, 'the pointer leads to no schema');
  if (apiVersionOf(catalog.root.value) === undefined) return place;
  if (/^#(\/(components(\/\w+)?|definitions|paths))?$/.test(place.where)) {
    const advice = "take one with a pointer such as '#/components/schemas/Pet'";
    refuseDocument(place.where, `an OpenAPI document holds schemas, but this is not one; ${advice}`);
  }
  if (
    /^#\/(paths|webhooks|components\/(?!schemas\/))/.test(place.where) &&
    !/\/(itemS|s)chema(\/|$)/.test(place.where)
  ) {
    refuseDocument(
      place.where,
      'this part of an OpenAPI document is not a schema; point at a `schema` under it',
    );
  }
  return place;
}

/**
 * The schemas at some places, in the normal form. They share what they refer to. `byTheLetter` keeps the intended
 * reading from obeying `discriminator` and `nullable`, so that the verdicts are a validator's.
 */
export function readPlaces(
  catalog: Catalog,
  starts: readonly Place[],
  { byTheLetter = false } = {},
): OutsideDocument[] {
  const normalized = normalize(catalog, starts);
  const { roots, targets, places } = normalized;
  catalog.findings.throwFaults();
  let departsFromTheLetter = false;
  if (catalog.isIntended) departsFromTheLetter = readIntended(normalized, byTheLetter);
  else refuseLoops(normalized);
  const unevaluated = new Map<SchemaObject, SpeltOut>();
  for (const [schema, where] of places) {
    if ('unevaluatedProperties' in schema || 'unevaluatedItems' in schema) {
      unevaluated.set(schema, spellOutUnevaluated(schema, targets, where));
    }
  }
  return roots.map((root) => ({ root, targets, places, unevaluated, departsFromTheLetter }));
}

/** Checks a document of any dialect, or one part of it, and copies it into the normal form. */
export function readDocument(document: unknown, options: ReadOptions): OutsideDocument {
  const catalog = openCatalog(document, options);
  const start = placeAt(catalog, options.pointer ?? '');
  if (start.depth === 0 && toJson(document) === undefined) refuseNonJson('#');
  // A definition that nothing uses may refer to what is not there, but its keywords must be sound.
  for (const place of catalog.schemasUnder(start)) {
    const isUnderUnknownKeyword = place.rules.ignored.has('$defs') && place.where.includes('/$defs/');
    if (!isUnderUnknownKeyword) checkedKeywords(place, catalog);
  }
  const read = readPlaces(catalog, [start])[0] as OutsideDocument;
  for (const [where, slip] of catalog.findings.slips) options.onWarn?.(`JSON Schema at ${where}: ${slip}.`);
  return { ...read, takesFiles: catalog.isIntended };
}
