import { printable } from '../../text/printable.js';

export const LINE_WIDTH = 110;

const WIDE = /[\p{Emoji_Presentation}\u1100-\u115f\u2e80-\ua4cf\uac00-\ud7a3\uf900-\ufaff\uff01-\uff60]/gu;

/** In columns, of which a CJK character or an emoji takes two. */
export function widthOf(text: string): number {
  return /^[ -~]*$/.test(text)
    ? text.length
    : [...text.replace(WIDE, '..').replace(/[\u0300-\u036f]/g, '')].length;
}

function stringLiteral(text: string): string {
  const quote = text.split("'").length > text.split('"').length ? '"' : "'";
  const escaped = text.replace(/[\\'"\n\r\t]/g, (char) => {
    if (char === "'" || char === '"') return char === quote ? `\\${char}` : char;
    return JSON.stringify(char).slice(1, -1);
  });
  return quote + printable(escaped) + quote;
}

/** A string, a number, a boolean or null. This is the one place where users' text becomes source. */
export function literal(value: unknown): string {
  return typeof value === 'string' ? stringLiteral(value) : String(value).replace('e+', 'e');
}

export function typeKey(key: string): string {
  return /^[A-Za-z_$][\w$]*$/.test(key) ? key : stringLiteral(key);
}

/** In an object literal, a plain or quoted `__proto__` would set the prototype. */
export function valueKey(key: string): string {
  return key === '__proto__' ? "['__proto__']" : typeKey(key);
}
