import { remember } from '../values/memo.js';
import { unknownName } from '../values/near-name.js';
import type { Entries } from '../values/objects.js';
import { quote } from '../values/path.js';
import { keywordAt, type Catalog, type Place } from './catalog.js';
import { checkedKeywords } from './check-keywords.js';
import { apiVersionOf } from './declared-dialect.js';
import { readsBesideReference } from './dialects.js';
import { Components } from './intended/components.js';
import { isAssertion, knownKeywords } from './keywords.js';
import { pointerKeys, pointerStep } from './pointers.js';
import { openCatalog, placeAt, type ReadOptions } from './read-document.js';

/** Something in a document that is not obeyed as it is written. */
export interface Warning {
  /** Where it is, as `#/properties/a/requird`. In another document, its URI comes first. */
  readonly pointer: string;
  /** The keys that lead to it in its document. */
  readonly path: readonly string[];
  readonly message: string;
}

export function warningAt(pointer: string, message: string): Warning {
  return { pointer, path: pointerKeys(pointer.slice(pointer.indexOf('#'))), message };
}

const MOST_REPEATS = 3;

// Editors and generators read these, and each is a letter or two from a keyword of ours.
const OF_OTHER_TOOLS =
  /^(x-.*|_.*|enums|defaults|comments?|formatM.*|definition|name|links|media|ts[A-Z].*)$/s;

function warningAbout(
  keyword: string,
  place: Place,
  known: ReadonlySet<string>,
  isIntended: boolean,
): string | undefined {
  const { rules } = place;
  if (!known.has(keyword)) {
    const message =
      keyword.length > 40 || OF_OTHER_TOOLS.test(keyword) ? '' : unknownName('keyword', keyword, known);
    return message.endsWith('?)') ? message : undefined;
  }
  const widens = !isIntended && keyword === 'nullable' && (place.value as Entries).nullable === true;
  if (!widens && !isAssertion(keyword)) return undefined;
  if (rules.ignored.has(keyword)) return `${quote(keyword)} is ignored in ${rules.dialect}`;
  const isBesideReference = keywordAt(place, '$ref') !== undefined && !readsBesideReference(rules);
  // A `type` there mostly repeats that of the target.
  if (isBesideReference && keyword !== 'type') {
    return `${quote(keyword)} is ignored beside "$ref" in ${rules.dialect}`;
  }
  if (!widens) return undefined;
  if (keywordAt(place, 'type') === undefined) return '"nullable" has no effect without a "type" beside it';
  const values = keywordAt(place, 'enum');
  return Array.isArray(values) && !values.includes(null)
    ? '"nullable" has no effect unless "enum" lists null'
    : undefined;
}

/** A habit of the author's can be in a thousand places, and would bury the one slip. */
function withoutRepeats(warnings: readonly Warning[]): Warning[] {
  const byMessage = new Map<string, Warning[]>();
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

/** The schemas of a document or of one part, and all that they refer to. */
function* reachedSchemas(catalog: Catalog, pointer: string | undefined): Generator<Place, void> {
  const isWholeApi = !pointer && apiVersionOf(catalog.root.value) !== undefined;
  const walks = [
    isWholeApi
      ? catalog.schemasOfApi(catalog.root, new Set())
      : catalog.schemasUnder(placeAt(catalog, pointer ?? '')),
  ];
  const seen = new Set<unknown>();
  for (const walk of walks) {
    for (const place of walk) {
      if (seen.has(place.value)) continue;
      seen.add(place.value);
      yield place;
      const target = catalog.targetOf(place);
      if (target && !seen.has(target.value)) walks.push(catalog.schemasUnder(target));
    }
  }
}

/**
 * The misspelt keywords of a document, those that its dialect ignores, and the slips that the intended reading mends.
 * With a pointer, they are those of that part and of what it refers to. A catalog that has been read through brings the
 * slips that were found then.
 */
export function keywordWarnings(
  document: unknown,
  options: ReadOptions = {},
  catalog = openCatalog(document, options),
): Warning[] {
  const [known, components] = [new Set(knownKeywords()), new Components(catalog)];
  const messages = new Map<string, string>();
  for (const place of reachedSchemas(catalog, options.pointer)) {
    if (place.rules.refusal) continue;
    for (const keyword of Object.keys(place.value as Entries)) {
      const message = warningAbout(keyword, place, known, catalog.isIntended);
      if (message !== undefined) messages.set(place.where + pointerStep(keyword), message);
    }
    if (!catalog.isIntended) continue;
    // Both leave their slips in the catalog's findings.
    checkedKeywords(place, catalog);
    components.discriminatorAt(place);
  }
  return withoutRepeats(
    [...messages, ...catalog.findings.slips].map(([pointer, message]) => warningAt(pointer, message)),
  );
}
