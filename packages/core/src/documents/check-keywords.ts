import { isPlainObject } from '../values/objects.js';
import type { Place } from './catalog.js';
import { hasBoundFlags, is2020, isOpenApi, type Reading } from './dialects.js';
import { isAnnotation, unmetForm } from './keywords.js';
import { refuse, refuseNonJson } from './refuse.js';

function unmetIn(reading: Reading, keyword: string, value: unknown, hasPrefix: boolean): string | undefined {
  if (typeof value === 'boolean' && keyword.startsWith('exclusiveM') && hasBoundFlags(reading))
    return undefined;
  if (keyword === 'items' && Array.isArray(value) && (hasPrefix || (is2020(reading) && !reading.isGuessed))) {
    return "a schema; in 2020-12 a tuple's positions are under prefixItems";
  }
  return unmetForm(keyword, value);
}

/** Draft 4 and OpenAPI lack some annotations of Draft 7, so their documents use those names in other ways. */
function mayDiffer(reading: Reading, keyword: string): boolean {
  if (reading.isGuessed) return /^(id|nullable|\$defs)$/.test(keyword);
  return isAnnotation(keyword) && (reading.dialect === 'draft-04' || isOpenApi(reading));
}

/** The keywords of a schema object that count in its dialect, each known to have a value of the right form. */
export function checkedKeywords({ value: schema, where, reading }: Place): [string, unknown][] {
  if (reading.refusal) throw reading.refusal;
  if (!isPlainObject(schema)) refuseNonJson(where);
  const hasPrefix = schema.prefixItems !== undefined && !reading.ignored.has('prefixItems');
  return Object.entries(schema).filter(([keyword, value]) => {
    if (value === undefined || reading.ignored.has(keyword)) return false;
    const expected = unmetIn(reading, keyword, value, hasPrefix);
    if (expected === undefined) return true;
    return !mayDiffer(reading, keyword) && refuse(`${where}/${keyword}`, `${keyword} must be ${expected}`);
  });
}
