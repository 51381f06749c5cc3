import { writeKey, type Entries } from '@shapewright/core/internal';
import { spellingOf, type Shape } from '@shapewright/core/internal/http';
import { readJsonText } from './json-text.js';
import { unescapePercents } from './pairs.js';

/** RFC 9110, section 5.6.1: a comma in a quoted string separates nothing, and empty items do not count. */
function splitList(text: string): string[] {
  const items: string[] = [];
  let start = 0;
  for (let at = 0; at <= text.length; at++) {
    if (text[at] === '"') at = Math.max(at, closingQuote(text, at));
    else if (at === text.length || text[at] === ',') {
      items.push(text.slice(start, at).trim());
      start = at + 1;
    }
  }
  return items.filter((item) => item !== '');
}

/** Only a quote that starts an item, a parameter's value or a weak tag opens a string. */
function closingQuote(text: string, opening: number): number {
  if (opening > 0 && !', \t=/'.includes(text.charAt(opening - 1))) return -1;
  for (let at = opening + 1; at < text.length; at += text[at] === '\\' ? 2 : 1)
    if (text[at] === '"') return at;
  return -1;
}

function readHeader(value: unknown, shape: Shape): unknown {
  if (typeof value !== 'string') return value;
  const spelling = spellingOf(shape, 'header');
  if (spelling === 'separated') return splitList(value);
  return spelling === 'json' ? readJsonText(value, shape) : value;
}

/** The declared headers, as the schema spells them. Every request has others, which only an open schema sees. */
export function readHeaders(headers: Entries, shape: Shape): Entries {
  const read: Entries = {};
  for (const name of shape.names) {
    const sent = name.toLowerCase();
    if (Object.hasOwn(headers, sent)) writeKey(read, name, readHeader(headers[sent], shape.field(name)));
  }
  if (!shape.isOpen) return read;
  const taken = new Set([...shape.names].map((name) => name.toLowerCase()));
  return { ...read, ...Object.fromEntries(Object.entries(headers).filter(([name]) => !taken.has(name))) };
}

function readCookie(sent: string, shape: Shape): unknown {
  const spelling = spellingOf(shape, 'cookie');
  // `res.cookie` writes an object after `j:`.
  if (spelling === 'json') return readJsonText(unescapePercents(sent).replace(/^j:/, ''), shape);
  const text = unescapePercents(/^".*"$/.test(sent) ? sent.slice(1, -1) : sent);
  if (spelling === 'text') return text;
  // RFC 6265 allows no bare comma in a cookie, so the separators are escaped too.
  const list = text.startsWith('j:[') ? readJsonText(text.slice(2), shape) : undefined;
  return Array.isArray(list) ? list : text.split(',').filter((item) => item !== '');
}

/** The declared cookies. Of two with one name the first counts, which a browser sends for the longer path. */
export function readCookies(header: unknown, shape: Shape): Entries {
  const read: Entries = {};
  for (const item of typeof header === 'string' ? header.split(';') : []) {
    const sign = item.indexOf('=');
    const name = item.slice(0, sign).trim();
    if (sign < 0 || Object.hasOwn(read, name) || !(shape.isOpen || shape.names.has(name))) continue;
    writeKey(read, name, readCookie(item.slice(sign + 1).trim(), shape.field(name)));
  }
  return read;
}
