import { Decoder } from './decode.js';
import { entryOf, type Broken, type Entry } from './entry.js';
import { LineSplitter, type Line } from './lines.js';
import { scanJson } from './scan-json.js';

export type Format = 'json' | 'jsonl';

export const LINES_ADVICE = '; for JSON Lines, add --format jsonl';

/** How many lines with text are looked at before a file of no known format is taken for one value. */
const LINES_TO_TELL = 20;
const PIECE_LINES = 4096;

const isBlank = (line: Line): boolean => line !== undefined && /^[ \t\ufeff]*$/.test(line);
const isWhole = (line: Line): boolean => line === undefined || scanJson(line) === undefined;
/** Files that were joined have a byte-order mark where each began. */
const withoutMark = (line: Line): Line => (line?.[0] === '\ufeff' ? line.replace(/^\ufeff+/, '') : line);

/** Turns the bytes of a JSON or JSON Lines file into entries, as they arrive. */
export class EntryReader {
  readonly #decoder = new Decoder();
  readonly #splitter: LineSplitter;
  #lineCount = 0;
  /** While the format is unknown: the lines with text so far, each with its number. */
  readonly #waiting: [text: Line, line: number][] = [];
  /** Of a JSON file: its text so far, in pieces of many lines, and the lines that are not yet in one. */
  #pieces: string[] = [];
  #lines: string[] = [];
  #length = 0;

  /** Without a `format`, the first lines decide. A value of more than `longest` characters is not read. */
  constructor(
    private format: Format | undefined,
    private readonly longest: number,
  ) {
    this.#splitter = new LineSplitter(longest);
  }

  write(chunk: Uint8Array): Entry[] {
    return this.#take(this.#splitter.write(this.#decoder.write(chunk)));
  }

  end(): Entry[] {
    const entries = this.#take([...this.#splitter.write(this.#decoder.end()), ...this.#splitter.end()]);
    const last = this.#waiting.at(-1);
    // The last line of a value that takes several is never a value by itself.
    if (this.format === undefined && last && isWhole(last[0])) return this.#becomeLines();
    return this.format === 'jsonl' ? entries : [this.#wholeFile()];
  }

  #take(lines: readonly Line[]): Entry[] {
    const entries: Entry[] = [];
    for (const given of lines) {
      const text = withoutMark(given);
      const line = ++this.#lineCount;
      if (this.format !== 'jsonl') this.#keep(text);
      if (this.format === 'json' || isBlank(text)) continue;
      if (this.format === 'jsonl') entries.push(this.#entry(text, line));
      else entries.push(...this.#tellFormat(text, line));
    }
    return entries;
  }

  /** In one JSON value, neither the first line of several nor two lines in a row can be values by themselves. */
  #tellFormat(text: Line, line: number): Entry[] {
    const previous = this.#waiting.at(-1);
    this.#waiting.push([text, line]);
    if (isWhole(text) && (previous === undefined || isWhole(previous[0]))) return this.#becomeLines();
    const opensValue = previous === undefined && /^\s*[[{]\s*$/.test(text ?? '');
    if (opensValue || this.#waiting.length === LINES_TO_TELL) this.format = 'json';
    return [];
  }

  #becomeLines(): Entry[] {
    this.format = 'jsonl';
    [this.#pieces, this.#lines] = [[], []];
    return this.#waiting.splice(0).map(([text, line]) => this.#entry(text, line));
  }

  #keep(text: Line): void {
    this.#length += (text?.length ?? Infinity) + 1;
    if (text === undefined || this.#length > this.longest) return;
    if (this.#lines.push(text) === PIECE_LINES) this.#pieces.push(this.#lines.splice(0).join('\n'));
  }

  #wholeFile(): Entry {
    if (this.#length > this.longest) return this.#tooLong(1);
    const text = [...this.#pieces.splice(0), ...this.#lines].join('\n');
    if (/^[ \t\n]*$/.test(text))
      return { kind: 'syntax', line: 1, message: 'is empty, where a JSON value should be' };
    const entry = this.#entry(text, 1);
    if (entry.kind !== 'syntax' || !entry.message.includes('a second value')) return entry;
    return { ...entry, message: entry.message + LINES_ADVICE };
  }

  #entry(text: Line, line: number): Entry {
    return text === undefined ? this.#tooLong(line) : entryOf(text, line, this.#decoder.encoding);
  }

  #tooLong(line: number): Broken {
    const size = `${this.longest.toLocaleString('en-US')} characters`;
    const remedy = "split it into JSON Lines, or raise Node's --max-old-space-size";
    return { kind: 'size', line, message: `is too long to read, at over ${size}; ${remedy}` };
  }
}
