import { toJson } from '../values/json.js';
import { isObject } from '../values/objects.js';
import { Catalog, type CatalogOptions, type Place } from './catalog.js';
import { checkedKeywords } from './check-keywords.js';
import { apiVersionOf } from './declared-dialect.js';
import { isSubschema, subschemasOf } from './keywords.js';
import { normalize, type Normalized } from './normalize.js';
import type { OutsideDocument, SchemaObject, SpeltOut, Subschema } from './outside-document.js';
import { refuse, refuseNonJson } from './refuse.js';
import { spellOutUnevaluated } from './unevaluated.js';

export interface ReadOptions extends CatalogOptions {
  readonly pointer?: string | undefined;
}

const SAME_VALUE_KEYWORDS = ['allOf', 'anyOf', 'oneOf', 'not', 'if', 'then', 'else', 'dependencies'];

function refuseLoops({ targets, places }: Normalized): void {
  const state = new Map<SchemaObject, 'open' | 'closed'>();
  const visit = (schema: Subschema, outer: string): void => {
    if (typeof schema === 'boolean' || state.get(schema) === 'closed') return;
    const where = places.get(schema) ?? outer;
    if (state.has(schema)) refuse(where, 'it refers to itself for the same value, without end');
    state.set(schema, 'open');
    const target = targets.get(schema);
    if (target) visit(target.schema, where);
    for (const [child, keyword] of subschemasOf(schema)) {
      if (SAME_VALUE_KEYWORDS.includes(keyword)) visit(child, where);
    }
    state.set(schema, 'closed');
  };
  for (const schema of places.keys()) if (targets.has(schema)) visit(schema, '#');
  for (const schema of targets.keys()) visit(schema, '#');
}

/** A pointer as a reference. Without its `#` it is no URI, so nothing in it is escaped yet. */
function asReference(pointer: string): string {
  return pointer.startsWith('#') ? pointer : `#${pointer.replaceAll('%', '%25')}`;
}

export function openCatalog(document: unknown, options: ReadOptions): Catalog {
  const others = Object.entries(options.schemas ?? {});
  for (const [uri, each] of [['', document], ...others] as const) {
    if (!isSubschema(each)) refuse(`${uri}#`, 'a schema is an object or a boolean');
  }
  const ownUri = isObject(document) ? others.find(([, other]) => other === document)?.[0] : undefined;
  return new Catalog(document, options, asReference(options.pointer ?? ''), ownUri);
}

export function placeAt(catalog: Catalog, pointer: string): Place {
  const reference = asReference(pointer);
  const place =
    catalog.follow(reference, catalog.root) ?? refuse(reference, 'the pointer leads to no schema');
  if (apiVersionOf(catalog.root.value) === undefined) return place;
  if (/^#(\/(components(\/\w+)?|definitions|paths))?$/.test(place.where)) {
    const advice = "take one with a pointer such as '#/components/schemas/Pet'";
    refuse(place.where, `an OpenAPI document holds schemas, but this is not one; ${advice}`);
  }
  if (
    /^#\/(paths|webhooks|components\/(?!schemas\/))/.test(place.where) &&
    !/\/(itemS|s)chema(\/|$)/.test(place.where)
  ) {
    refuse(place.where, 'this part of an OpenAPI document is not a schema; point at a `schema` under it');
  }
  return place;
}

/** The schemas at some places, in the normal form. They share what they refer to. */
export function readPlaces(catalog: Catalog, starts: readonly Place[]): OutsideDocument[] {
  const normalized = normalize(catalog, starts);
  const { roots, targets, places } = normalized;
  refuseLoops(normalized);
  const unevaluated = new Map<SchemaObject, SpeltOut>();
  for (const [schema, where] of places) {
    if ('unevaluatedProperties' in schema || 'unevaluatedItems' in schema) {
      unevaluated.set(schema, spellOutUnevaluated(schema, targets, where));
    }
  }
  return roots.map((root) => ({ root, targets, places, unevaluated }));
}

/** Checks a document of any dialect, or one part of it, and copies it into the normal form. */
export function readDocument(document: unknown, options: ReadOptions): OutsideDocument {
  const catalog = openCatalog(document, options);
  const start = placeAt(catalog, options.pointer ?? '');
  if (start.depth === 0 && toJson(document) === undefined) refuseNonJson('#');
  // A definition that nothing uses may refer to what is not there, but its keywords must be sound.
  for (const place of catalog.schemasUnder(start)) {
    const isUnderUnknownKeyword = place.reading.ignored.has('$defs') && place.where.includes('/$defs/');
    if (!isUnderUnknownKeyword) checkedKeywords(place);
  }
  return readPlaces(catalog, [start])[0] as OutsideDocument;
}
