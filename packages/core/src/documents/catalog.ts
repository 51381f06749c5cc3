import { remember } from '../values/memo.js';
import { isContainer, isObject, type Entries } from '../values/objects.js';
import { apiVersionOf, rulesOfApi, rulesOfMetaSchema } from './declared-dialect.js';
import { rulesOf, readsBesideReference, type Dialect, type DialectRules } from './dialects.js';
import { guessDialect } from './guess-dialect.js';
import { isSubschema, subschemasOf } from './keywords.js';
import { metaSchemaAt } from './meta-schema.js';
import { partOf, pointerKeys, pointerStep, resolveUri, type Uri } from './pointers.js';
import { DocumentFaults, refuseNonJson } from './refuse.js';

/** Relative URIs need something to be relative to. Nothing is ever read from it. */
const NOWHERE = 'file:///';
const DEEPEST = 512;

/** A part of a document as it was given, with all that its surroundings say about it. */
export interface Place {
  readonly value: unknown;
  /** For messages: the document's URI as the user gave it, and a JSON pointer. */
  readonly where: string;
  readonly depth: number;
  readonly rules: DialectRules;
  /** The URI that the references here are relative to. */
  readonly base: string;
  /** The schema that has that URI, unless it is this one. */
  readonly resource: Place | undefined;
  readonly document: Place | undefined;
}

export const READINGS = ['literal', 'intended'] as const;

/** `'literal'` reads a document as a validator does, and `'intended'` as code generators do. */
export type Reading = (typeof READINGS)[number];

export interface CatalogOptions {
  readonly reading?: Reading | undefined;
  readonly dialect?: Dialect | undefined;
  readonly schemas?: Readonly<Record<string, unknown>> | undefined;
}

function absolute(uri: string): string {
  return resolveUri(uri, NOWHERE)?.resource ?? NOWHERE;
}

/** A keyword's value, unless it means nothing in the dialect of its place. */
export function keywordAt({ value, rules }: Place, keyword: string): unknown {
  return rules.ignored.has(keyword) ? undefined : partOf(value, keyword);
}

function idAt(place: Place, base: string): Uri | undefined {
  const id = keywordAt(place, '$id') ?? keywordAt(place, 'id');
  if (typeof id !== 'string') return undefined;
  // The older drafts ignore an id beside `$ref`, but at the root it is the only name that the document has.
  const isHidden = place.depth > 0 && !readsBesideReference(place.rules) && keywordAt(place, '$ref');
  return isHidden ? undefined : resolveUri(id, base);
}

/**
 * Finds what a reference means in some documents. It searches them for ids and anchors only when a reference
 * needs that, so taking one part of a large document costs no more than that part.
 */
export class Catalog {
  readonly root: Place;
  readonly isIntended: boolean;
  readonly findings = new DocumentFaults();
  readonly #others: [uri: string, document: unknown][];
  readonly #retrievedFrom = new Map<Place, string[]>();
  readonly #byUri = new Map<string, Place>();
  readonly #dynamicAnchors = new Map<string, Map<string, Place>>();
  readonly #unsearched: Place[] = [];
  readonly #searched = new Set<unknown>();
  #unopened: [uri: string, document: unknown][];

  /** `start` is a reference to the part that is wanted. `ownUri` is where `document` is among `schemas`. */
  constructor(
    document: unknown,
    { dialect, reading, schemas = {} }: CatalogOptions,
    start: string,
    ownUri = '',
  ) {
    this.isIntended = reading === 'intended';
    this.#others = Object.entries(schemas);
    this.#unopened = this.#others.filter(([uri]) => uri !== ownUri);
    const rules = dialect ? rulesOf(dialect) : this.#declared(document, '#');
    this.root = this.#open(document, ownUri, '#', rules ?? guessDialect(document, start));
    this.#retrievedFrom.get(this.root)?.push(NOWHERE);
  }

  /** The part of `parent` under a keyword and, for a keyword that holds several, a key. */
  child(parent: Place, value: unknown, keyword: string, key?: string): Place {
    const where = parent.where + pointerStep(keyword) + pointerStep(key);
    const [depth, document] = [parent.depth + 1, parent.document ?? parent];
    if (depth > DEEPEST) refuseNonJson(document.where);
    const rules = this.#metaSchemaRules(value, where) ?? parent.rules;
    const resource = parent.resource ?? parent;
    const place = { value, where, depth, rules, base: parent.base, resource, document };
    const base = idAt(place, parent.base)?.resource ?? parent.base;
    return base === parent.base ? place : { ...place, base, resource: undefined };
  }

  /** The schema that `reference`, written at `from`, points at. */
  follow(reference: string, from: Place): Place | undefined {
    const document = from.document ?? from;
    const found = this.#find(resolveUri(reference, from.base), from);
    if (found) return found;
    // Draft 4's `id` is often a mere label, and the references under it are meant for the whole document.
    if (reference.startsWith('#')) {
      return from.rules.ignored.has('id')
        ? undefined
        : this.#find(resolveUri(reference, document.base), document);
    }
    // Documents are often passed under their file names, whatever their ids say.
    return this.#retrievedFrom
      .get(document)
      ?.map((uri) => this.#find(resolveUri(reference, uri), document))
      .find((place) => place !== undefined);
  }

  /** What the `$ref` at a place points at, if it has one. */
  targetOf(place: Place): Place | undefined {
    const reference = partOf(place.value, '$ref');
    return typeof reference === 'string' ? this.follow(reference, place) : undefined;
  }

  /** The `$dynamicAnchor`s of the resource that `place` is in. 2019-09's `$recursiveAnchor` has the empty name. */
  dynamicAnchorsAround(place: Place): ReadonlyMap<string, Place> {
    this.#searchAll();
    return this.#dynamicAnchors.get(place.base) ?? new Map<string, Place>();
  }

  /** Each schema at or under `place`, whether a value can reach it or not. */
  *schemasUnder(place: Place): Generator<Place, void> {
    if (!isObject(place.value)) return;
    if (place.depth === 0 && apiVersionOf(place.value) !== undefined) return yield* this.schemasOfApi(place);
    yield place;
    for (const [child, keyword, key] of subschemasOf(place.value)) {
      if (keyword === '$defs' || !place.rules.ignored.has(keyword)) {
        yield* this.schemasUnder(this.child(place, child, keyword, key));
      }
    }
  }

  /** The schemas in a part of an API description. `visited` is given to follow references to its other parts. */
  *schemasOfApi(place: Place, visited?: Set<unknown>, holdsSchemas = false): Generator<Place, void> {
    if (!isContainer(place.value) || visited?.has(place.value)) return;
    const target = visited?.add(place.value) && this.targetOf(place);
    if (target) yield* this.schemasOfApi(target, visited, holdsSchemas);
    for (const [key, value] of Object.entries(place.value as Entries)) {
      if (!isContainer(value) || (!holdsSchemas && /^(examples?$|x-)/.test(key))) continue;
      const child = this.child(place, value, key);
      if (holdsSchemas || key === 'schema') yield* this.schemasUnder(child);
      else
        yield* this.schemasOfApi(child, visited, /#\/(components\/schemas|definitions)$/.test(child.where));
    }
  }

  readonly #findMetaSchema = (uri: string): unknown =>
    this.#others.find(([key, document]) =>
      [key, partOf(document, '$id')].some(
        (name) => typeof name === 'string' && absolute(name) === absolute(uri),
      ),
    )?.[1];

  #metaSchemaRules(schema: unknown, where: string): DialectRules | undefined {
    const uri = partOf(schema, '$schema');
    return uri === undefined ? undefined : rulesOfMetaSchema(uri, `${where}/$schema`, this.#findMetaSchema);
  }

  #declared(document: unknown, where: string): DialectRules | undefined {
    return rulesOfApi(document, where, this.#findMetaSchema) ?? this.#metaSchemaRules(document, where);
  }

  #open(value: unknown, uri: string, where: string, rules: DialectRules): Place {
    const retrieved = absolute(uri);
    const unnamed = {
      value,
      where,
      depth: 0,
      rules,
      base: retrieved,
      resource: undefined,
      document: undefined,
    };
    const place = { ...unnamed, base: idAt(unnamed, retrieved)?.resource ?? retrieved };
    this.#retrievedFrom.set(place, [retrieved]);
    this.#unsearched.push(place);
    return place;
  }

  /** A document that names no dialect has that of the root. */
  #openOther(uri: string, document: unknown): void {
    const where = `${uri.replace(/#$/, '')}#`;
    const inherited = this.root.rules;
    const rules =
      this.#declared(document, where) ??
      (inherited.isGuessed ? guessDialect(document, '', inherited) : inherited);
    this.#open(document, uri, where, rules);
  }

  #find(uri: Uri | undefined, from: Place): Place | undefined {
    if (uri === undefined) return undefined;
    const { resource, fragment } = uri;
    const start = resource === from.base ? (from.resource ?? from) : this.#resourceAt(resource);
    if (start === undefined) return undefined;
    if (fragment !== '' && !fragment.startsWith('/')) {
      this.#searchAll();
      return this.#byUri.get(`${start.base}#${fragment}`);
    }
    const found = pointerKeys(fragment).reduce((place, key) => this.#step(place, key), start);
    if (!isSubschema(found.value)) return undefined;
    // A pointer may lead under an unknown keyword, where nothing was taken for a schema.
    if (found !== start) this.#unsearched.push(found);
    return found;
  }

  /** An API in many files may keep a whole map, such as its schemas, in a file of its own. Bundlers look into that. */
  #step(place: Place, key: string): Place {
    const reference =
      this.isIntended && partOf(place.value, key) === undefined && partOf(place.value, '$ref');
    const isFile = typeof reference === 'string' && !reference.includes('#');
    const holder = (isFile && this.targetOf(place)) || place;
    return this.child(holder, partOf(holder.value, key), key);
  }

  #resourceAt(uri: string): Place | undefined {
    this.#searchAll();
    if (!this.#byUri.has(`${uri}#`)) {
      const metaSchema = metaSchemaAt(uri);
      if (metaSchema) this.#openOther(uri, metaSchema);
      this.#searchAll();
    }
    return this.#byUri.get(`${uri}#`);
  }

  #searchAll(): void {
    for (const [uri, document] of this.#unopened) this.#openOther(uri, document);
    this.#unopened = [];
    for (const start of this.#unsearched.splice(0)) {
      for (const uri of this.#retrievedFrom.get(start) ?? []) this.#register(`${uri}#`, start);
      if (start.depth > 0 && this.#searched.has(start.value)) continue;
      for (const place of this.schemasUnder(start)) this.#registerNames(place);
    }
  }

  /** Of two schemas under one URI, the first stays. */
  #register(uri: string, place: Place): void {
    if (!this.#byUri.has(uri)) this.#byUri.set(uri, place);
  }

  #registerNames(place: Place): void {
    const { base, resource } = place;
    this.#searched.add(place.value);
    if (resource === undefined) this.#register(`${base}#`, place);
    const dynamic = keywordAt(place, '$dynamicAnchor');
    for (const name of [idAt(place, base)?.fragment, keywordAt(place, '$anchor'), dynamic]) {
      if (typeof name === 'string' && name !== '') this.#register(`${base}#${name}`, place);
    }
    const name = resource === undefined && keywordAt(place, '$recursiveAnchor') === true ? '' : dynamic;
    if (typeof name === 'string') remember(this.#dynamicAnchors, base, () => new Map()).set(name, place);
  }
}
