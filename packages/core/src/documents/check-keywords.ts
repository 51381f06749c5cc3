import { isPlainObject } from '../values/objects.js';
import type { Catalog, Place } from './catalog.js';
import { hasBoundFlags, is2020, isOpenApi, type DialectRules } from './dialects.js';
import { mendSlip, withFiles, withRequiredProperties } from './intended/slips.js';
import { isAnnotation, unmetForm } from './keywords.js';
import { refuseNonJson } from './refuse.js';

function unmetIn(
  rules: DialectRules,
  keyword: string,
  value: unknown,
  hasPrefix: boolean,
): string | undefined {
  if (typeof value === 'boolean' && keyword.startsWith('exclusiveM') && hasBoundFlags(rules))
    return undefined;
  if (keyword === 'items' && Array.isArray(value) && (hasPrefix || (is2020(rules) && !rules.isGuessed))) {
    return "a schema; in 2020-12 a tuple's positions are under prefixItems";
  }
  return unmetForm(keyword, value);
}

/** Draft 4 and OpenAPI lack some keywords of the later drafts, so their documents use those names in other ways. */
function mayDiffer(rules: DialectRules, keyword: string): boolean {
  if (rules.isGuessed) return /^(id|nullable|\$defs)$/.test(keyword);
  return isAnnotation(keyword) && (rules.dialect === 'draft-04' || isOpenApi(rules));
}

/**
 * The keywords of a schema object that count in its dialect, each with a value of the right form. The others go to
 * the catalog's findings.
 */
export function checkedKeywords(
  { value: given, where, rules }: Place,
  catalog: Catalog,
): [string, unknown][] {
  if (rules.refusal) throw rules.refusal;
  if (!isPlainObject(given)) refuseNonJson(where);
  const { findings, isIntended } = catalog;
  const schema = isIntended ? withFiles(given) : given;
  const hasPrefix = schema.prefixItems !== undefined && !rules.ignored.has('prefixItems');

  const keywords = Object.entries(schema).flatMap(([keyword, value]): [string, unknown][] => {
    if (value === undefined || rules.ignored.has(keyword)) return [];
    const expected = unmetIn(rules, keyword, value, hasPrefix);
    if (expected === undefined) return [[keyword, value]];
    const [pointer, cause] = [`${where}/${keyword}`, `${keyword} must be ${expected}`];
    const mended = isIntended ? mendSlip(keyword, schema) : undefined;
    if (mended) findings.slips.set(pointer, `${cause}, so ${mended.how}`);
    else if (!mayDiffer(rules, keyword)) findings.addFault(pointer, cause);
    return mended?.value === undefined ? [] : [[keyword, mended.value]];
  });
  return isIntended ? withRequiredProperties(keywords) : keywords;
}
