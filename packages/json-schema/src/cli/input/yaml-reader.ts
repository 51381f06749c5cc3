import { tooLong, undecodable, type Entry, type EntryReader } from './entry.js';
import { LineJoiner, LineSplitter, type Line } from './lines.js';
import type { YamlParser } from './yaml-parser.js';

// At the start of a line, YAML allows these only between documents, so they are found without parsing.
const START = /^---([ \t]|$)/;
const END = /^\.\.\.([ \t]|$)/;
const PREAMBLE = /^(%|[ \t]*(#|$))/;

/** Each may start a node, which takes the parser as much room as so many characters of JSON. */
const NODE_MARK = /[,[{\n]|[-:?] /g;
const NODE_SIZE = 150;

function countNodes(text: string): number {
  let count = 0;
  while (NODE_MARK.test(text)) count++;
  return count;
}

/** Reads YAML one document at a time, so that memory is bounded and a broken one does not hide the later ones. */
export class YamlReader implements EntryReader {
  readonly #splitter: LineSplitter;
  readonly #document: LineJoiner;
  #lineCount = 0;
  #firstLine = 1;
  #hasBegun = false;
  #isEmpty = true;

  /** A document that would take more room than `longest` characters of JSON is not read. */
  constructor(
    private readonly parser: YamlParser,
    private readonly longest: number,
  ) {
    this.#splitter = new LineSplitter(longest);
    this.#document = new LineJoiner(longest);
  }

  write(chunk: Uint8Array): Entry[] {
    return this.#take(this.#splitter.write(chunk));
  }

  end(): Entry[] {
    const entries = [...this.#take(this.#splitter.end()), ...this.#close()];
    if (!this.#isEmpty) return entries;
    return [{ kind: 'syntax', line: 1, message: 'is empty, where a YAML value should be' }];
  }

  #take(lines: readonly Line[]): Entry[] {
    const entries: Entry[] = [];
    for (const line of lines) {
      if (this.#hasBegun && START.test(line ?? '')) entries.push(...this.#close());
      this.#lineCount++;
      this.#document.add(line);
      this.#hasBegun ||= line === undefined || !PREAMBLE.test(line);
      if (END.test(line ?? '')) entries.push(...this.#close());
    }
    return entries;
  }

  #close(): Entry[] {
    const [text, line] = [this.#document.take(), this.#firstLine];
    this.#firstLine = this.#lineCount + 1;
    this.#hasBegun = false;
    const entries = this.#read(text, line);
    this.#isEmpty &&= entries.length === 0;
    return entries;
  }

  #read(text: Line, line: number): Entry[] {
    if (text === undefined) return [tooLong(line, this.longest, 'several documents')];
    const size = text.length + countNodes(text) * NODE_SIZE;
    if (size > this.longest)
      return [tooLong(line, Math.floor((text.length * this.longest) / size), 'several documents')];
    const entry = undecodable(text, line, this.#splitter.encoding) ?? this.parser.read(`${text}\n`, line);
    return entry ? [entry] : [];
  }
}
