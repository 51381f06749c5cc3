import { columnOf, lineCounter, scanJson, type Path, type SyntaxFault } from '@shapewright/core/internal';
import { ESCAPED_BYTES, type Charset } from './decode.js';
import { lineNumbersOf } from './locate.js';

export interface Value {
  readonly kind: 'value';
  /** Where its text starts, counted from 1. */
  readonly line: number;
  readonly value: unknown;
  /** For each path, the line of its key or item. A key that is missing has the line of the object that lacks it. */
  readonly linesOf: (paths: readonly Path[]) => number[];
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

/** Turns the bytes of one file into entries, as they arrive. */
export interface EntryReader {
  write(chunk: Uint8Array): Entry[];

  end(): Entry[];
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

/** The first place where the bytes were not text, if any. The text starts on `line`. */
export function undecodable(text: string, line: number, encoding: Charset | undefined): Broken | undefined {
  const offset = text.search(/\p{Surrogate}/u);
  if (offset < 0) return undefined;
  const byte = (text.charCodeAt(offset) - ESCAPED_BYTES).toString(16).toUpperCase();
  return broken('encoding', text, line, offset, (at) =>
    encoding === 'UTF-8'
      ? `is not valid UTF-8 ${at}: byte 0x${byte}; save the file as UTF-8`
      : `is not valid ${encoding} ${at}: half of a character`,
  );
}

export function tooLong(line: number, longest: number, parts: string): Broken {
  const size = `${longest.toLocaleString('en-US')} characters`;
  const remedy = `split it into ${parts}, or raise Node's --max-old-space-size`;
  return { kind: 'size', line, message: `is too long to read, at over ${size}; ${remedy}` };
}

/** Reads the text of one JSON value, whose lines end in `\n`. */
export function jsonEntry(text: string, line: number): Entry {
  try {
    const value: unknown = JSON.parse(text);
    return {
      kind: 'value',
      line,
      value,
      linesOf: (paths) => lineNumbersOf(text, paths).map((at) => line + at),
    };
  } catch {
    const { offset, cause } = scanJson(text) as SyntaxFault;
    return broken('syntax', text, line, offset, (at) => `is not JSON ${at}: ${cause}`);
  }
}
