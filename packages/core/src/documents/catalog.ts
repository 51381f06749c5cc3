import { isContainer, type Entries } from '../values/objects.js';
import { isSubschema, subschemasOf } from './keywords.js';
import type { SchemaObject, Subschema } from './outside-document.js';

/** Relative URIs need something to be relative to. Nothing is ever read from it. */
const NOWHERE = 'file:///';

interface Place {
  /** The URI that the references in this schema are relative to. */
  readonly base: string;
  /** For messages: the document's URI as the user gave it, and a JSON pointer. */
  readonly where: string;
}

function resolveUri(reference: string, base: string): { resource: string; fragment: string } | undefined {
  const hash = reference.includes('#') ? reference.indexOf('#') : reference.length;
  try {
    const resource = hash === 0 ? base : new URL(reference.slice(0, hash), base).href;
    return { resource, fragment: decodeURIComponent(reference.slice(hash + 1)) };
  } catch {
    return undefined;
  }
}

function pointerStep(key: string | undefined): string {
  return key === undefined ? '' : `/${key.replaceAll('~', '~0').replaceAll('/', '~1')}`;
}

/** Knows where each schema of some documents sits, and finds what a `$ref` means there. */
export class Catalog {
  readonly #places = new Map<unknown, Place>();
  readonly #byUri = new Map<string, Subschema>();

  /** Of two schemas under one URI, the first stays. */
  add(document: Subschema, uri: string): void {
    const base = resolveUri(uri, NOWHERE)?.resource ?? NOWHERE;
    this.#register(`${base}#`, document);
    if (typeof document === 'object') this.#index(document, { base, where: `${uri.replace(/#$/, '')}#` });
  }

  whereIs(schema: SchemaObject): string {
    return this.#places.get(schema)?.where ?? '#';
  }

  /** What `reference`, written in `from`, points at. */
  follow(reference: string, from: SchemaObject): Subschema | undefined {
    const uri = resolveUri(reference, this.#places.get(from)?.base ?? NOWHERE);
    if (uri === undefined) return undefined;
    if (!uri.fragment.startsWith('/')) return this.#byUri.get(`${uri.resource}#${uri.fragment}`);

    let found: unknown = this.#byUri.get(`${uri.resource}#`);
    let base = uri.resource;
    for (const step of uri.fragment.slice(1).split('/')) {
      const key = step.replaceAll('~1', '/').replaceAll('~0', '~');
      base = this.#places.get(found)?.base ?? base;
      found = isContainer(found) && Object.hasOwn(found, key) ? (found as Entries)[key] : undefined;
    }
    if (!isSubschema(found)) return undefined;
    // A pointer may lead under an unknown keyword, such as `$defs`, where nothing was taken for a schema.
    if (typeof found === 'object' && !this.#places.has(found)) this.#index(found, { base, where: reference });
    return found;
  }

  #register(uri: string, schema: Subschema): void {
    if (!this.#byUri.has(uri)) this.#byUri.set(uri, schema);
  }

  #index(schema: SchemaObject, { base, where }: Place): void {
    // Draft 7 ignores all that stands beside `$ref`, `$id` included.
    const id =
      typeof schema.$id === 'string' && !('$ref' in schema) ? resolveUri(schema.$id, base) : undefined;
    if (id) this.#register(`${id.resource}#${id.fragment}`, schema);
    const place = { base: id?.resource ?? base, where };
    this.#places.set(schema, place);
    for (const [child, keyword, key] of subschemasOf(schema)) {
      this.#index(child, { base: place.base, where: `${where}/${keyword}${pointerStep(key)}` });
    }
  }
}
