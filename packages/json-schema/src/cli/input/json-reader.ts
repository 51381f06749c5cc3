import { scanJson } from '@shapewright/core/internal';
import type { CommentRemover } from './comments.js';
import { jsonEntry, tooLong, undecodable, type Broken, type Entry, type EntryReader } from './entry.js';
import { JsonLines } from './json-lines.js';
import { LineJoiner, LineSplitter, type Line } from './lines.js';

export const LINES_ADVICE = '; for JSON Lines, add --format jsonl';
const COMMENTS_ADVICE = '; to allow it, add --comments';

/** How many lines with text are looked at before a file of no known format is taken for one value. */
const LINES_TO_TELL = 20;
const YAML_START = /^([ \t]*(#.*)?\n)*(---|%YAML|- |[\w$.-]+:\s)/;

export interface JsonReading {
  /** Without it, the first lines decide. */
  readonly format: 'json' | 'jsonl' | undefined;
  /** A value of more characters is not read. */
  readonly longest: number;
  readonly removeComments: CommentRemover | undefined;
  /** The flags that may be advised, since the user has not chosen against them. */
  readonly advises: { readonly comments: boolean; readonly yaml: boolean };
}

/** Reads JSON and JSON Lines. */
export class JsonReader implements EntryReader {
  readonly #splitter: LineSplitter;
  /** Of a JSON file: its text so far. */
  readonly #whole: LineJoiner;
  readonly #jsonLines = new JsonLines();
  /** While the format is unknown: the lines with text so far, each with its number. */
  readonly #waiting: [text: Line, line: number][] = [];
  #format: JsonReading['format'];
  #lineCount = 0;

  constructor(private readonly reading: JsonReading) {
    this.#format = reading.format;
    this.#splitter = new LineSplitter(reading.longest);
    this.#whole = new LineJoiner(reading.longest);
  }

  write(chunk: Uint8Array): Entry[] {
    return this.#take(this.#splitter.write(chunk));
  }

  end(): Entry[] {
    const entries = this.#take(this.#splitter.end());
    const last = this.#waiting.at(-1);
    // The last line of a value that takes several is never a value by itself.
    if (this.#format === undefined && last && this.#isWhole(last[0])) this.#becomeLines(entries);
    this.#jsonLines.end(entries);
    return this.#format === 'jsonl' ? entries : [this.#wholeFile()];
  }

  #take(lines: readonly Line[]): Entry[] {
    const entries: Entry[] = [];
    for (const given of lines) {
      const line = ++this.#lineCount;
      if (this.#format !== 'jsonl') this.#whole.add(given);
      if (this.#format === 'json') continue;
      const text = this.#withoutComments(given);
      if (text !== undefined && /^[ \t\ufeff]*$/.test(text)) continue;
      if (this.#format === 'jsonl') this.#jsonLines.add(text, this.#entry(text, line), entries);
      else this.#tellFormat(text, line, entries);
    }
    return entries;
  }

  /** In one JSON value, neither the first line of several nor two lines in a row can be values by themselves. */
  #tellFormat(text: Line, line: number, entries: Entry[]): void {
    const previous = this.#waiting.at(-1);
    this.#waiting.push([text, line]);
    const opensValue = previous === undefined && /^\s*([[{]\s*$|\/\*)/.test(text ?? '');
    if (this.#isWhole(text) && (previous === undefined || this.#isWhole(previous[0])))
      this.#becomeLines(entries);
    else if (opensValue || this.#waiting.length === LINES_TO_TELL) this.#format = 'json';
  }

  #becomeLines(entries: Entry[]): void {
    this.#format = 'jsonl';
    this.#whole.take();
    for (const [text, line] of this.#waiting.splice(0))
      this.#jsonLines.add(text, this.#entry(text, line), entries);
  }

  #isWhole(text: Line): boolean {
    return text === undefined || scanJson(text) === undefined;
  }

  #withoutComments(text: Line): Line {
    return text && (this.reading.removeComments?.(text) ?? text);
  }

  #wholeFile(): Entry {
    const text = this.#withoutComments(this.#whole.take());
    if (text !== undefined && /^[ \t\n]*$/.test(text))
      return { kind: 'syntax', line: 1, message: 'is empty, where a JSON value should be' };
    const entry = this.#entry(text, 1);
    if (entry.kind !== 'syntax') return entry;
    if (this.reading.advises.yaml && YAML_START.test(text?.slice(0, 2000) ?? ''))
      return {
        ...entry,
        message: `${entry.message.replace(COMMENTS_ADVICE, '')}; for YAML, add --format yaml`,
      };
    return entry.message.includes('a second value')
      ? { ...entry, message: entry.message + LINES_ADVICE }
      : entry;
  }

  #entry(text: Line, line: number): Entry {
    if (text === undefined) return tooLong(line, this.reading.longest, 'JSON Lines');
    const entry = undecodable(text, line, this.#splitter.encoding) ?? jsonEntry(text, line);
    return entry.kind === 'syntax' ? { ...entry, message: this.#aboutComments(entry, text) } : entry;
  }

  #aboutComments({ message }: Broken, text: string): string {
    const { advises, removeComments } = this.reading;
    if (removeComments)
      return message.replace(/a comment, .*/, 'a comment that starts with "#", or is not closed');
    const wouldHelp =
      /: a trailing comma,/.test(message) || (/: a comment,/.test(message) && /\/[/*]/.test(text));
    return wouldHelp && advises.comments ? message + COMMENTS_ADVICE : message;
  }
}
