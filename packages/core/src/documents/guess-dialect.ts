import { isObject, type Entries } from '../values/objects.js';
import { ONLY_2019, ONLY_2020, SINCE_2019, words, type Dialect, type DialectRules } from './dialects.js';
import { subschemasOf } from './keywords.js';
import { partOf, pointerKeys, resolveUri } from './pointers.js';

/** The schemas in a document, as far as they can be found without knowing its dialect. */
function schemasIn(document: unknown, start: string): Set<Entries> {
  const found = new Set<Entries>();
  const add = (part: unknown): unknown => isObject(part) && found.add(part);
  const follow = (reference: unknown): void => {
    if (typeof reference !== 'string' || !reference.startsWith('#/')) return;
    add(pointerKeys(resolveUri(reference, '')?.fragment ?? '').reduce(partOf, document));
  };
  add(document);
  follow(start);
  const components = partOf(partOf(document, 'components'), 'schemas');
  if (start === '#' && isObject(components)) Object.values(components).forEach(add);
  for (const schema of found) {
    follow(schema.$ref);
    for (const [child] of subschemasOf(schema)) add(child);
  }
  return found;
}

/**
 * Draft 7, unless the document uses a keyword that only another dialect has. `start` is a reference to the part
 * that is wanted, and `fallback` is the guess for the document that refers to this one.
 */
export function guessDialect(document: unknown, start: string, fallback?: DialectRules): DialectRules {
  const schemas = [...schemasIn(document, start)];
  const uses = (keywords: string[], test = (value: unknown): boolean => value !== undefined): boolean =>
    keywords.some((keyword) => schemas.some((schema) => test(schema[keyword])));
  const isFlag = (value: unknown): boolean => typeof value === 'boolean';
  const hasOldIds = typeof partOf(document, 'id') === 'string' && !uses(['$id']);

  const signs: [Dialect, boolean][] = [
    ['draft-2020-12', uses(words(ONLY_2020))],
    ['draft-2019-09', uses(words(ONLY_2019)) || (uses(words(SINCE_2019)) && uses(['items'], Array.isArray))],
    ['draft-2020-12', uses(words(SINCE_2019))],
    ['openapi-3.0', uses(['nullable'], isFlag)],
    ['draft-04', hasOldIds || uses(['exclusiveMinimum', 'exclusiveMaximum'], isFlag)],
  ];
  const dialect = signs.find(([, isSeen]) => isSeen)?.[0] ?? fallback?.dialect ?? 'draft-07';
  return { dialect, ignored: new Set(hasOldIds ? [] : ['id']), isGuessed: true };
}
