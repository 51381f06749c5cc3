import { ESCAPED_BYTES, type Encoding } from './decode.js';
import { lineCounter } from './locate.js';
import { scanJson, type SyntaxFault } from './scan-json.js';

export interface Value {
  readonly kind: 'value';
  /** Where its text starts, counted from 1. */
  readonly line: number;
  readonly text: string;
  readonly value: unknown;
}

export interface Broken {
  readonly kind: 'syntax' | 'encoding' | 'size';
  readonly line: number;
  readonly column?: number;
  /** Reads after the name of the value: "is not JSON: …". */
  readonly message: string;
}

/** One value of a file, or what stands where one should be. */
export type Entry = Value | Broken;

function columnOf(text: string, offset: number): number {
  const start = offset === 0 ? 0 : text.lastIndexOf('\n', offset - 1) + 1;
  let column = 1;
  for (let at = start; at < offset; at += (text.codePointAt(at) as number) > 0xffff ? 2 : 1) column++;
  return column;
}

function broken(
  kind: Broken['kind'],
  text: string,
  line: number,
  offset: number,
  say: (at: string) => string,
): Broken {
  const column = columnOf(text, offset);
  return { kind, line: line + lineCounter(text)(offset), column, message: say(`at column ${column}`) };
}

function undecodable(text: string, line: number, offset: number, encoding: Encoding | undefined): Broken {
  const byte = (text.charCodeAt(offset) - ESCAPED_BYTES).toString(16).toUpperCase();
  return broken('encoding', text, line, offset, (at) =>
    encoding === 'UTF-8'
      ? `is not valid UTF-8 ${at}: byte 0x${byte}; save the file as UTF-8`
      : `is not valid ${encoding} ${at}: half of a character`,
  );
}

/** Reads the text of one value, whose lines end in `\n`. */
export function entryOf(text: string, line: number, encoding: Encoding | undefined): Entry {
  const bad = text.search(/\p{Surrogate}/u);
  if (bad >= 0) return undecodable(text, line, bad, encoding);
  try {
    return { kind: 'value', line, text, value: JSON.parse(text) };
  } catch {
    const { offset, cause } = scanJson(text) as SyntaxFault;
    return broken('syntax', text, line, offset, (at) => `is not JSON ${at}: ${cause}`);
  }
}
