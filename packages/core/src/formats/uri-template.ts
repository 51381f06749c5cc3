import { lazyPattern } from './lazy-pattern.js';
import { hasBadCodePoint, hasBadEscape, PRIVATE_CHARS, UCS_CHARS } from './uri-characters.js';

const templateLiterals = lazyPattern(`[!#-;=?-[\\]_a-z~${UCS_CHARS}${PRIVATE_CHARS}]*`, 'y');
const TEMPLATE_OPENING = /\{[+#./;?&=,!@|]?/y;
/** A variable's name as far as its next dot, or to its end with the modifier and what closes it. */
const TEMPLATE_NAME_PART = /[\w%][\w%]*(?:\.|(?::[1-9]\d{0,3}|\*)?[,}])/y;

/** Where a sticky pattern's match at `start` ends, or -1. */
function endOfMatch(pattern: RegExp, text: string, start: number): number {
  pattern.lastIndex = start;
  return pattern.test(text) ? pattern.lastIndex : -1;
}

/** RFC 6570, with the erratum that allows an apostrophe in a literal. */
export function isUriTemplate(text: string): boolean {
  let at = endOfMatch(templateLiterals(), text, 0);
  while (at < text.length) {
    at = endOfMatch(TEMPLATE_OPENING, text, at);
    do {
      if (at < 0) return false;
      at = endOfMatch(TEMPLATE_NAME_PART, text, at);
    } while (text[at - 1] !== '}');
    at = endOfMatch(templateLiterals(), text, at);
  }
  return !hasBadEscape(text) && !hasBadCodePoint(text);
}
