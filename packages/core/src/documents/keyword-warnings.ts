import { remember } from '../values/memo.js';
import { unknownName } from '../values/near-name.js';
import type { Entries } from '../values/objects.js';
import { quote } from '../values/path.js';
import { keywordAt, type Place } from './catalog.js';
import { readsBesideReference } from './dialects.js';
import { isAssertion, knownKeywords } from './keywords.js';
import { pointerKeys, pointerStep } from './pointers.js';
import { openCatalog, placeAt, type ReadOptions } from './read-document.js';

/** A keyword that its author probably expects to check something, and that does not. */
export interface KeywordWarning {
  /** Where it is, as `#/properties/a/requird`. */
  readonly pointer: string;
  readonly path: readonly string[];
  readonly message: string;
}

const MOST_REPEATS = 3;

// Editors and generators read these, and each is a letter or two from a keyword of ours.
const OF_OTHER_TOOLS =
  /^(x-.*|_.*|enums|defaults|comments?|formatM.*|definition|name|links|media|ts[A-Z].*)$/s;

function warningAbout(keyword: string, place: Place, known: ReadonlySet<string>): string | undefined {
  const { reading } = place;
  if (!known.has(keyword)) {
    const message =
      keyword.length > 40 || OF_OTHER_TOOLS.test(keyword) ? '' : unknownName('keyword', keyword, known);
    return message.endsWith('?)') ? message : undefined;
  }
  const widens = keyword === 'nullable' && (place.value as Entries).nullable === true;
  if (!widens && !isAssertion(keyword)) return undefined;
  if (reading.ignored.has(keyword)) return `${quote(keyword)} is ignored in ${reading.dialect}`;
  const isBesideReference = keywordAt(place, '$ref') !== undefined && !readsBesideReference(reading);
  // A `type` there mostly repeats that of the target.
  if (isBesideReference && keyword !== 'type') {
    return `${quote(keyword)} is ignored beside "$ref" in ${reading.dialect}`;
  }
  if (!widens) return undefined;
  if (keywordAt(place, 'type') === undefined) return '"nullable" has no effect without a "type" beside it';
  const values = keywordAt(place, 'enum');
  return Array.isArray(values) && !values.includes(null)
    ? '"nullable" has no effect unless "enum" lists null'
    : undefined;
}

/** A habit of the author's can be in a thousand places, and would bury the one slip. */
function withoutRepeats(warnings: readonly KeywordWarning[]): KeywordWarning[] {
  const byMessage = new Map<string, KeywordWarning[]>();
  for (const warning of warnings) remember(byMessage, warning.message, () => []).push(warning);
  return [...byMessage.values()].flatMap((same) =>
    same.length <= MOST_REPEATS
      ? same
      : same.slice(0, 1).map((first) => ({
          ...first,
          message: `${first.message}, here and in ${same.length - 1} more places`,
        })),
  );
}

/**
 * The misspelt keywords of a document, and those that its dialect ignores. With a pointer, they are those of that
 * part and of what it refers to in the same document.
 */
export function keywordWarnings(document: unknown, options: ReadOptions = {}): KeywordWarning[] {
  const catalog = openCatalog(document, options);
  const known = new Set(knownKeywords());
  const starts = [options.pointer ? placeAt(catalog, options.pointer) : catalog.root];
  const seen = new Set<unknown>();
  const warnings: KeywordWarning[] = [];
  for (const start of starts) {
    for (const place of seen.has(start.value) ? [] : catalog.schemasUnder(start)) {
      if (seen.has(place.value)) continue;
      seen.add(place.value);
      for (const keyword of Object.keys(place.value as Entries)) {
        const message = warningAbout(keyword, place, known);
        if (message === undefined) continue;
        const pointer = place.where + pointerStep(keyword);
        warnings.push({ pointer, path: pointerKeys(pointer), message });
      }
      const reference = keywordAt(place, '$ref');
      const target =
        typeof reference === 'string' && reference.startsWith('#') && catalog.follow(reference, place);
      if (target) starts.push(target);
    }
  }
  return withoutRepeats(warnings);
}
