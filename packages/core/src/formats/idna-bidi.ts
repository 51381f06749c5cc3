import { lazyPattern } from './lazy-pattern.js';

// JavaScript has no escape for Bidi_Class, but among the code points that a label may hold it takes only
// these few ranges. In order: non-spacing marks, European digits, Arabic digits, neutrals, right-to-left.
const classes = lazyPattern(
  '((?![\\u0cbf\\u0cc6\\u{11a07}\\u{11a08}\\u{11c3f}])\\p{Mn})' +
    '|([0-9\\u06f0-\\u06f9])' +
    '|([\\u0660-\\u0669\\u{10d30}-\\u{10d49}])' +
    '|([\\-\\xb7\\u02b9\\u02ba\\u02c6-\\u02cf\\u02ec\\u0375\\u200c\\u200d\\u2e2f\\u30fb\\ua67f\\ua717-\\ua71f\\ua788])' +
    '|([\\u0590-\\u08ff\\ufb1d-\\ufeff\\u{10800}-\\u{10fff}\\u{1e800}-\\u{1efff}])' +
    '|.',
  'gu',
);

/** One letter a character: Mark, European digit, Arabic digit, Neutral, Right-to-left or Left-to-right. */
function directionsOf(label: string): string {
  return Array.from(
    label.matchAll(classes()),
    (match) => 'MEANR'[match.indexOf(match[0], 1) - 1] ?? 'L',
  ).join('');
}

/** The six conditions of RFC 5893, section 2. */
const ALLOWED_DIRECTIONS = /^(?:L(?:[LENM]*[LE])?|R(?:[RENM]*[RE]|[RANM]*[RA])?)M*$/;

/** RFC 5893: once any label of a name has right-to-left text, the rule binds all its labels. */
export function meetsBidiRule(labels: readonly string[]): boolean {
  const directions = labels.map(directionsOf);
  return !/[RA]/.test(directions.join('')) || directions.every((label) => ALLOWED_DIRECTIONS.test(label));
}
