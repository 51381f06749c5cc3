import { joinersAreInContext } from './idna-joiners.js';
import { lazyPattern } from './lazy-pattern.js';

// RFC 5892 derives the allowed code points from Unicode properties, so they follow the runtime's Unicode.
/** Allowed though neither letter nor digit, or though case folding changes them; some only in context. */
const EXCEPTIONS =
  '\\-\\xdf\\u03c2\\u06fd\\u06fe\\u0f0b\\u3007\\xb7\\u0375\\u05f3\\u05f4\\u30fb\\u200c\\u200d';
/** Refused though letters or marks: the exceptions, old Hangul jamo, and the marks for symbols and music. */
const REFUSED =
  '\\u0640\\u07fa\\u302e\\u302f\\u3031-\\u3035\\u303b\\u1100-\\u11ff\\ua960-\\ua97f\\ud7b0-\\ud7ff' +
  '\\u20d0-\\u20ff\\u{1d100}-\\u{1d24f}';

const allowedChars = lazyPattern(
  `^(?:[${EXCEPTIONS}]|(?![\\p{Changes_When_NFKC_Casefolded}${REFUSED}])[\\p{L}\\p{Nd}\\p{Mn}\\p{Mc}])+$`,
  'u',
);

const misplacedChar = lazyPattern(
  // RFC 5891, 4.2.3: hyphens, and a leading mark.
  '^-|-$|^..--|^\\p{M}' +
    // RFC 5892, A.3 to A.7: middle dot, keraia, geresh and gershayim, katakana middle dot. A.8 and A.9,
    // against mixing the two sets of Arabic digits, follow from the bidi rule.
    '|(?<!l)\\xb7|\\xb7(?!l)|\\u0375(?!\\p{sc=Greek})|(?<!\\p{sc=Hebrew})[\\u05f3\\u05f4]' +
    '|^(?!.*[\\p{sc=Hiragana}\\p{sc=Katakana}\\p{sc=Han}]).*\\u30fb',
  'u',
);

/** Whether a label is a U-label of IDNA 2008, apart from its length and the bidi rule. */
export function isUnicodeLabel(label: string): boolean {
  return (
    label === label.normalize('NFC') &&
    allowedChars().test(label) &&
    !misplacedChar().test(label) &&
    joinersAreInContext(label)
  );
}
