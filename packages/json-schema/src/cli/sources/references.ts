import { isObject } from '@shapewright/core/internal';

const DATA = /^(const|enum|default|examples?)$/;
const BY_KEY =
  /^(properties|patternProperties|dependencies|dependentSchemas|definitions|\$defs|schemas|responses|parameters|headers)$/;

export function resourceOf(reference: unknown, base: string): string | undefined {
  if (typeof reference !== 'string' || !URL.canParse(reference, base)) return undefined;
  return new URL(reference, base).href.replace(/#.*/s, '');
}

/** The URI that a schema gives itself. Draft 4 spells it `id`. */
export function identifierOf(schema: unknown, base: string): string | undefined {
  return isObject(schema) ? resourceOf(schema.$id ?? schema.id, base) : undefined;
}

export interface References {
  /** The URIs of the document and of the schemas in it. */
  readonly held: ReadonlySet<string>;
  /** The other URIs that it may refer to. */
  readonly wanted: ReadonlySet<string>;
}

/**
 * A reference is relative to the ids around it or, where that finds nothing, to the document's own URI. Both
 * readings are listed. A pointer may lead under any keyword.
 */
export function referencesOf(document: unknown, uri: string): References {
  const [held, wanted] = [new Set([uri]), new Set<string>()];
  const want = (reference: unknown, base: string): void => {
    if (typeof reference !== 'string' || reference.startsWith('#')) return;
    for (const resource of [resourceOf(reference, base), resourceOf(reference, uri)]) {
      if (resource) wanted.add(resource);
    }
  };

  const pending: [part: unknown, base: string][] = [[document, uri]];
  for (const [part, outer] of pending) {
    if (Array.isArray(part)) for (const item of part) pending.push([item, outer]);
    if (!isObject(part)) continue;
    const base = identifierOf(part, outer) ?? outer;
    held.add(base);
    const mapping =
      isObject(part.discriminator) && isObject(part.discriminator.mapping) ? part.discriminator.mapping : {};
    for (const reference of [part.$ref, part.$dynamicRef, part.$schema, ...Object.values(mapping)])
      want(reference, base);
    for (const [keyword, value] of Object.entries(part)) {
      if (DATA.test(keyword) || typeof value !== 'object') continue;
      // A whole map may be in a file of its own.
      if (BY_KEY.test(keyword) && isObject(value)) want(value.$ref, base);
      pending.push([BY_KEY.test(keyword) && isObject(value) ? Object.values(value) : value, base]);
    }
  }
  for (const each of held) wanted.delete(each);
  return { held, wanted };
}
