import { printable } from '@shapewright/core/internal';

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

/** In an object literal, a plain or quoted `__proto__` would set the prototype. A status is written as a number. */
export function valueKey(key: string): string {
  if (/^[1-5]\d\d$/.test(key)) return key;
  return key === '__proto__' ? "['__proto__']" : typeKey(key);
}

/** Users' text as a doc comment with a line break after it, or nothing. The text can neither end it nor hold a tag. */
export function docComment(paragraphs: readonly unknown[], isDeprecated: unknown, indent = ''): string {
  const text = paragraphs.flatMap((each) => (typeof each === 'string' && each.trim()) || []).join('\n\n');
  const escaped = (line: string): string =>
    printable(line.replaceAll('\t', '  ').trimEnd())
      .replaceAll('*/', '*\\/')
      .replace(/(?<!\w)@/g, '\\@');
  const lines = [
    ...(text === '' ? [] : text.split(/\r?\n/).map(escaped)),
    ...(isDeprecated === true ? ['@deprecated'] : []),
  ];
  if (lines.length === 0) return '';
  const short = `${indent}/** ${lines[0]} */`;
  if (lines.length === 1 && widthOf(short) <= LINE_WIDTH) return `${short}\n`;
  const body = lines.flatMap((line) => wrapped(line, LINE_WIDTH - indent.length - 3));
  return `${indent}/**\n${body.map((line) => `${indent} * ${line}`.trimEnd()).join('\n')}\n${indent} */\n`;
}

/** A long line of prose, broken between its words. A row of a table stays whole. */
function wrapped(line: string, width: number): string[] {
  if (line.length <= width || line.trimStart().startsWith('|')) return [line];
  const lines: string[] = [];
  for (const word of line.split(' ')) {
    const longer = `${lines.at(-1)} ${word}`;
    if (lines.length > 0 && longer.length <= width) lines[lines.length - 1] = longer;
    else lines.push(word);
  }
  return lines;
}
