import { meetsBidiRule } from './idna-bidi.js';
import { isUnicodeLabel } from './idna-label.js';
import { decodePunycode, punycodeLength } from './punycode.js';

const MAX_NAME = 253;
const MAX_LABEL = 63;
const PREFIX = 'xn--';

const ASCII_NAME = /^(?!-)[a-z\d-]{1,63}(?:(?<!-)\.(?!-)[a-z\d-]{1,63})*(?<!-)$/i;
const HAS_A_LABEL = /(?:^|\.)xn--/i;
const NON_ASCII = /[\x80-\uffff]/;
/** The full stop, and its ideographic, full-width and half-width forms (RFC 3490, 3.1). */
const DOT = /[.\u3002\uff0e\uff61]/;

/** Labels of letters, digits and inner hyphens, within the lengths that DNS can carry (RFC 1123). */
export function isAsciiName(text: string): boolean {
  return text.length <= MAX_NAME && ASCII_NAME.test(text);
}

/** The label as a person reads it, or `undefined` when it is not a valid one. */
function readLabel(label: string): string | undefined {
  if (NON_ASCII.test(label)) return isUnicodeLabel(label) ? label : undefined;
  if (!isAsciiName(label)) return undefined;
  if (!HAS_A_LABEL.test(label)) return label;
  // Punycode for ASCII alone ends in a hyphen, so it was refused above.
  const decoded = decodePunycode(label.slice(PREFIX.length).toLowerCase());
  return decoded !== undefined && isUnicodeLabel(decoded) ? decoded : undefined;
}

/** A host name whose labels may be in Unicode or in Punycode, by IDNA 2008. */
export function isIdnHostname(text: string): boolean {
  // A code point takes at most two code units here, and at least one character in DNS.
  if (text.length > 2 * MAX_NAME) return false;
  const labels: string[] = [];
  let nameLength = -1;
  for (const label of text.split(DOT)) {
    const readable = label.length > 2 * MAX_LABEL ? undefined : readLabel(label);
    if (readable === undefined) return false;
    const length = NON_ASCII.test(label) ? PREFIX.length + punycodeLength(label) : label.length;
    if (length > MAX_LABEL) return false;
    nameLength += length + 1;
    labels.push(readable);
  }
  return nameLength <= MAX_NAME && meetsBidiRule(labels);
}

/** An ASCII host name. Draft 7 asks that its `xn--` labels be valid IDNA. */
export function isHostname(text: string): boolean {
  return isAsciiName(text) && (!HAS_A_LABEL.test(text) || isIdnHostname(text));
}
