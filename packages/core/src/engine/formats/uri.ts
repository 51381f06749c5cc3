import { lazyPattern } from './lazy-pattern.js';
import { isIpv6 } from './stock-formats.js';

// V8 keeps a backtracking entry for each turn of a loop such as `(?:[a-z]|%XX)*`, and throws when a
// long string fills that stack; a loop over one class keeps none. So the grammars here take `%` and
// surrogates as ordinary characters, and a separate search finds those that are misused.
const BAD_ESCAPE = /%(?![\da-f]{2})/i;
/** Lone surrogates, noncharacters and tags, none of which RFC 3987 lists. */
const badCodePoint = lazyPattern('[\\p{Cs}\\p{NChar}\\u{e0000}-\\u{e0fff}]', 'u');
/** Forbidden in an IRI by RFC 3987, section 4.1. */
const BIDI_CONTROL = /[\u200e\u200f\u202a-\u202e]/;

/** `ucschar` and `iprivate` of RFC 3987, in UTF-16 code units. */
const UCS_CHARS = '\\xa0-\\udb7f\\udc00-\\udfff\\uf900-\\uffef';
const PRIVATE_CHARS = '\\udb80-\\udbff\\ue000-\\uf8ff';

const SCHEME = /^[a-z][a-z\d+.-]*:/i;
const FUTURE_ADDRESS = /^v[\da-f]+\.[\w.~!$&'()*+,;=:-]+$/i;

/** `URI-reference` of RFC 3986 with more characters allowed. It captures the address in brackets. */
function referenceGrammar(more: string, moreInQuery: string): string {
  const plain = `\\w.~!$&'()*+,;=%\\-${more}`;
  const authority = `(?:[${plain}:]*@)?(?:\\[([^\\]]*)\\]|[${plain}]*)(?::\\d*)?`;
  return (
    `^(?:[A-Za-z][A-Za-z\\d+.-]*:|(?![^/?#:]*:))(?://${authority}(?![^/?#])|(?!//))` +
    `[${plain}:@/]*(?:\\?[${plain}:@/?${moreInQuery}]*)?(?:#[${plain}:@/?]*)?$`
  );
}

const uriReference = /* @__PURE__ */ lazyPattern(/* @__PURE__ */ referenceGrammar('', ''));
const iriReference = /* @__PURE__ */ lazyPattern(/* @__PURE__ */ referenceGrammar(UCS_CHARS, PRIVATE_CHARS));

function isReference(text: string, grammar: RegExp): boolean {
  const match = grammar.exec(text);
  if (!match || BAD_ESCAPE.test(text)) return false;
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
  return isReference(text, iriReference()) && !badCodePoint().test(text) && !BIDI_CONTROL.test(text);
}

export function isIri(text: string): boolean {
  return SCHEME.test(text) && isIriReference(text);
}

const templateLiterals = /* @__PURE__ */ lazyPattern(
  `[!#-;=?-[\\]_a-z~${UCS_CHARS}${PRIVATE_CHARS}]*(?:$|\\{[+#./;?&=,!@|]?(?!$))`,
  'y',
);
/** A variable's name as far as its next dot, or to its end with the modifier and what closes it. */
const TEMPLATE_NAME_PART = /[\w%]+(?:\.|(?::[1-9]\d{0,3}|\*)?[,}])/y;

/** RFC 6570, with the erratum that allows an apostrophe in a literal. */
export function isUriTemplate(text: string): boolean {
  let next = templateLiterals();
  for (let at = 0; at < text.length;) {
    next.lastIndex = at;
    if (!next.test(text)) return false;
    at = next.lastIndex;
    if (next === TEMPLATE_NAME_PART && at === text.length && !text.endsWith('}')) return false;
    next = text[at - 1] === '}' ? templateLiterals() : TEMPLATE_NAME_PART;
  }
  return !BAD_ESCAPE.test(text) && !badCodePoint().test(text);
}
