import { lazyPattern } from './lazy-pattern.js';
import { isIpv6 } from './stock-formats.js';
import { hasBadCodePoint, hasBadEscape, PRIVATE_CHARS, UCS_CHARS } from './uri-characters.js';

/** Forbidden in an IRI by RFC 3987, section 4.1. */
const BIDI_CONTROL = /[\u200e\u200f\u202a-\u202e]/;
const SCHEME = /^[a-z][a-z\d+.-]*:/i;
const FUTURE_ADDRESS = /^v(?!\.)[\da-f]*\.(?!$)[\w.~!$&'()*+,;=:-]*$/i;

/** `URI-reference` of RFC 3986 with more characters allowed. It captures the address in brackets. */
function referenceGrammar(more: string, moreInQuery: string): string {
  const plain = `\\w.~!$&'()*+,;=%\\-${more}`;
  const authority = `(?:[${plain}:]*@)?(?:\\[([^\\]]*)\\]|[${plain}]*)(?::\\d*)?`;
  return (
    `^(?:[A-Za-z][A-Za-z\\d+.-]*:|(?![^/?#:]*:))(?://${authority}(?![^/?#])|(?!//))` +
    `[${plain}:@/]*(?:\\?[${plain}:@/?${moreInQuery}]*)?(?:#[${plain}:@/?]*)?$`
  );
}

const uriReference = lazyPattern(referenceGrammar('', ''));
const iriReference = lazyPattern(referenceGrammar(UCS_CHARS, PRIVATE_CHARS));

function isReference(text: string, grammar: RegExp): boolean {
  const match = grammar.exec(text);
  if (!match || hasBadEscape(text)) return false;
  const address = match[1];
  return address === undefined || isIpv6(address) || FUTURE_ADDRESS.test(address);
}

export function isUriReference(text: string): boolean {
  return isReference(text, uriReference());
}

export function isUri(text: string): boolean {
  return SCHEME.test(text) && isUriReference(text);
}

export function isIriReference(text: string): boolean {
  return isReference(text, iriReference()) && !hasBadCodePoint(text) && !BIDI_CONTROL.test(text);
}

export function isIri(text: string): boolean {
  return SCHEME.test(text) && isIriReference(text);
}
