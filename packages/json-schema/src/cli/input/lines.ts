import { Decoder, type Charset } from './decode.js';

/** Each of these ends a line in YAML, and JSON has no raw line break inside a string. */
const LINE_BREAK = /\r\n?|\n/;
const PIECE_LINES = 4096;

/** `undefined` stands for a line that was too long to keep. */
export type Line = string | undefined;

/** Files that were joined have a byte-order mark where each began. */
const withoutMark = (line: Line): Line => (line?.[0] === '\ufeff' ? line.replace(/^\ufeff+/, '') : line);

/** Cuts bytes into lines as they arrive, and holds no more of an unfinished one than `longest` characters. */
export class LineSplitter {
  readonly #decoder = new Decoder();
  #open: Line = '';
  #endedInReturn = false;

  constructor(private readonly longest: number) {}

  get encoding(): Charset | undefined {
    return this.#decoder.encoding;
  }

  write(chunk: Uint8Array): Line[] {
    return this.#split(this.#decoder.write(chunk));
  }

  end(): Line[] {
    const lines = this.#split(this.#decoder.end());
    return this.#open === '' ? lines : [...lines, withoutMark(this.#open)];
  }

  #split(text: string): Line[] {
    if (text === '') return [];
    const parts: Line[] = (this.#endedInReturn && text[0] === '\n' ? text.slice(1) : text).split(LINE_BREAK);
    this.#endedInReturn = text.endsWith('\r');
    const first = parts[0] as string;
    const fits = this.#open !== undefined && this.#open.length + first.length <= this.longest;
    parts[0] = fits ? this.#open + first : undefined;
    this.#open = parts.pop();
    return parts.map(withoutMark);
  }
}

/** Gathers lines into one text, in pieces of many, since a line kept by itself takes several times its room. */
export class LineJoiner {
  readonly #pieces: string[] = [];
  readonly #lines: string[] = [];
  #length = 0;

  constructor(private readonly longest: number) {}

  add(line: Line): void {
    this.#length += (line?.length ?? Infinity) + 1;
    if (line === undefined || this.#length > this.longest) return;
    if (this.#lines.push(line) === PIECE_LINES) this.#pieces.push(this.#lines.splice(0).join('\n'));
  }

  /** Gives the text up, and starts anew. */
  take(): Line {
    const parts = [...this.#pieces.splice(0), ...this.#lines.splice(0)];
    const fits = this.#length <= this.longest;
    this.#length = 0;
    return fits ? parts.join('\n') : undefined;
  }
}
