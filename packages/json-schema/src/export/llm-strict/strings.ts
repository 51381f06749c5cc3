import { field, type FormatName, type JSONSchema } from '@shapewright/core';
import { DRAFT_7_FORMATS } from '@shapewright/core/internal';
import { bounds, valuesOf } from './parts.js';
import type { ValueLocation } from './location.js';

const FORMATS = ['date-time', 'date', 'time', 'duration', 'email', 'hostname', 'ipv4', 'ipv6', 'uuid'];
/** A format that models know, and whose values are all of the wider one too. */
const NARROWER = new Map([
  ['idn-email', 'email'],
  ['idn-hostname', 'hostname'],
]);

const CHARACTER = "(?:[A-Za-z0-9._~!$&'()*+,;=:@-]|%[0-9A-Fa-f]{2})";
const AUTHORITY = '//[A-Za-z0-9](?:[A-Za-z0-9.-]*[A-Za-z0-9])?(?::[0-9]{1,4}|:[1-5][0-9]{4})?';
const PATH = `(?:/${CHARACTER}*)*`;
const TAIL = `(?:\\?(?:${CHARACTER}|[/?])*)?(?:#(?:${CHARACTER}|[/?])*)?$`;
// Models know no format for a URI. These take only what is one, and leave out user names and IPv6 hosts.
const URI = `^[a-z][a-z0-9+.-]*:(?:${AUTHORITY}|${CHARACTER}+)${PATH}${TAIL}`;
const WEB_URL = `^https?:${AUTHORITY}${PATH}${TAIL}`;

const NOT_PADDED = '^(?:\\S(?:[\\s\\S]*\\S)?)?$';

/** A pattern's escapes and classes, so that what is left of it is syntax. */
const LITERAL = /\\[^1-9k]|\[(?:\\.|[^\]\\])*\]/gs;
const BEYOND_A_GRAMMAR = /\(\?<?[=!]|\\[1-9k]/;

/** The pattern that a built-in format brings along in a document. */
function patternOf(format: FormatName): string | undefined {
  return field.string({ format }).toJSONSchema().pattern;
}

/** Puts a format in terms that models know, among the `patterns` if need be. Gives the format to write, if any. */
function respell(
  format: string,
  patterns: Set<string | undefined>,
  location: ValueLocation,
): string | undefined {
  if (format === 'uuid' || format === 'duration') patterns.delete(patternOf(format));
  if (FORMATS.includes(format)) return format;
  if (NARROWER.has(format)) return NARROWER.get(format);
  if (format === 'uri' || format === 'iri') patterns.add(patterns.delete(patternOf('url')) ? WEB_URL : URI);
  else if (format === 'binary') location.refuse('a file', 'Leave it out with omit(), or ask for its name');
  else if ((DRAFT_7_FORMATS as readonly string[]).includes(format))
    location.refuse(`the format ${format}`, 'Give it a pattern instead, or check it in a rule');
  return undefined;
}

/** The keywords for a string that fits all the parts, and what the model can only be told. */
export function stringKeywords(
  parts: readonly JSONSchema[],
  location: ValueLocation,
  notes: string[],
): JSONSchema {
  const patterns = new Set<string | undefined>(valuesOf(parts, 'pattern'));
  const given = [...new Set(valuesOf<string>(parts, 'format'))];
  const [format, otherFormat] = new Set(given.flatMap((each) => respell(each, patterns, location) ?? []));
  const limits = bounds(parts, 'minLength', 'maxLength');
  if (format === undefined && given.length > 0) notes.push(`Format: ${given.join(', ')}.`);
  // Spaces would count towards the length, and then be trimmed before it is checked.
  const isTrimmed = location.nodes.some((node) => node.kind === 'string' && node.trim);
  if (isTrimmed && limits.minLength && patterns.size === 0 && format === undefined) patterns.add(NOT_PADDED);

  const [pattern, otherPattern] = patterns;
  if (otherFormat !== undefined) location.refuse('two formats', 'Keep one');
  if (otherPattern !== undefined)
    location.refuse(
      'two patterns, and a format such as url is one',
      'Join them in one, or check one in a rule',
    );
  if (pattern !== undefined && BEYOND_A_GRAMMAR.test(pattern.replace(LITERAL, '_')))
    location.refuse('a pattern with a lookaround or a back-reference', 'Rewrite it, or check it in a rule');
  return { ...(format && { format }), ...(pattern !== undefined && { pattern }), ...limits };
}
