import { lazyPattern } from './lazy-pattern.js';

// V8 keeps a backtracking entry for each turn of a loop such as `(?:[a-z]|%XX)*`, and throws when a
// long string fills that stack; a `*` over one class keeps none. So the grammars of URIs, IRIs and
// templates take `%` and surrogates as ordinary characters, and these searches find the misused ones.

/** `ucschar` and `iprivate` of RFC 3987 as ranges of UTF-16 code units, given `hasBadCodePoint`. */
export const UCS_CHARS = '\\xa0-\\udb7f\\udc00-\\udfff\\uf900-\\uffef';
export const PRIVATE_CHARS = '\\udb80-\\udbff\\ue000-\\uf8ff';

const BAD_ESCAPE = /%(?![\da-f]{2})/i;
const badCodePoint = lazyPattern('[\\p{Cs}\\p{NChar}\\u{e0000}-\\u{e0fff}]', 'u');

export function hasBadEscape(text: string): boolean {
  return BAD_ESCAPE.test(text);
}

/** Finds lone surrogates, noncharacters and tags, none of which RFC 3987 lists. */
export function hasBadCodePoint(text: string): boolean {
  return badCodePoint().test(text);
}
