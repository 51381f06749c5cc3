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
  readonly wanted: readonly string[];
}

/**
 * Dialects differ on whether `id`, or `$id` beside `$ref`, is the base of a reference. Both readings are listed,
 * so that whichever core takes, it finds the document. A pointer may lead under any keyword.
 */
export function referencesOf(document: unknown, uri: string): References {
  const [held, wanted] = [new Set([uri]), new Set<string | undefined>()];
  const pending: [part: unknown, byEveryId: string, byDraft7: string][] = [[document, uri, uri]];
  for (const [part, ...outer] of pending) {
    if (Array.isArray(part)) for (const item of part) pending.push([item, ...outer]);
    if (!isObject(part)) continue;
    const byEveryId = identifierOf(part, outer[0]) ?? outer[0];
    const byDraft7 = ('$ref' in part ? undefined : resourceOf(part.$id, outer[1])) ?? outer[1];
    held.add(byEveryId).add(byDraft7);
    for (const reference of [part.$ref, part.$dynamicRef, part.$schema]) {
      if (typeof reference === 'string' && !reference.startsWith('#'))
        wanted.add(resourceOf(reference, byEveryId)).add(resourceOf(reference, byDraft7));
    }
    for (const [keyword, value] of Object.entries(part)) {
      if (DATA.test(keyword) || typeof value !== 'object') continue;
      pending.push([
        BY_KEY.test(keyword) && isObject(value) ? Object.values(value) : value,
        byEveryId,
        byDraft7,
      ]);
    }
  }
  return {
    held,
    wanted: [...wanted].filter((each): each is string => each !== undefined && !held.has(each)),
  };
}
