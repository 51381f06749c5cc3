import { Refused, UNREADABLE } from '../problems/unreadable.js';
import { GrowingBuffer } from './chunks.js';
import { MOST_FIELDS } from './limits.js';
import { malformedForm, readParameters, readPartHeaders, type PartHeaders } from './part-headers.js';

/** RFC 2046 allows 70. The bound keeps the search for it linear. */
const LONGEST_BOUNDARY = 256;
/** For a part's headers, with the rest of its boundary's line. */
const LONGEST_HEAD = 16 * 1024;
const LINE_FEED = 10;
const LINE_END = '\r\n';
const BLANK_LINE = '\r\n\r\n';

/** Is told of each part as it arrives, and may throw to stop the reading. */
export interface PartListener {
  readonly start: (headers: PartHeaders) => void;
  /** The part has at least this many bytes. */
  readonly grow: (size: number) => void;
}

/**
 * Splits `multipart/form-data` into its parts (RFC 7578, and RFC 2046, section 5.1.1). The body is kept in one
 * buffer, and a part is a range of it.
 *
 * It is not busboy, which skips a part that it cannot read without a word and does not tell a part's charset.
 */
export class MultipartSplitter {
  readonly #body = new GrowingBuffer();
  readonly #dashBoundary: string;
  readonly #delimiter: Buffer;
  readonly #contents: [start: number, end: number][] = [];
  #state: 'preamble' | 'head' | 'content' | 'epilogue' = 'preamble';
  /** Where the preamble, head, content or epilogue that is being read starts. */
  #start = 0;
  /** No delimiter starts between `#start` and here, and in a head no blank line. */
  #searched = 0;

  constructor(
    contentType: string,
    private readonly listener: PartListener,
  ) {
    const boundary = readParameters(contentType)?.get('boundary');
    if (!boundary) throw malformedForm('has no boundary in its Content-Type');
    if (boundary.length > LONGEST_BOUNDARY) throw malformedForm('has a boundary that is too long');
    this.#dashBoundary = `--${boundary}`;
    this.#delimiter = Buffer.from(LINE_END + this.#dashBoundary, 'latin1');
    // The first boundary needs no line before it.
    this.#body.append(Buffer.from(LINE_END));
  }

  write(chunk: Buffer): void {
    this.#body.append(chunk);
    const { bytes } = this.#body;
    while (this.#step(bytes));
  }

  /** The content of each part that was started, in order. */
  end(): Buffer[] {
    const { bytes } = this.#body;
    if (this.#state !== 'epilogue') throw malformedForm('is not a whole multipart form');
    const next = bytes.indexOf(this.#dashBoundary, this.#start, 'latin1');
    // Some clients close a form twice. Anything more would be a part that nobody reads.
    if (next >= 0 && !/^--\s*$/.test(bytes.toString('latin1', next + this.#dashBoundary.length))) {
      throw malformedForm('has a part after its closing boundary');
    }
    return this.#contents.map(([start, end]) => bytes.subarray(start, end));
  }

  /** Reads on in the present state, and says whether that has come to its end. */
  #step(bytes: Buffer): boolean {
    switch (this.#state) {
      case 'preamble':
      case 'content':
        return this.#readToDelimiter(bytes);
      case 'head':
        return this.#readHead(bytes);
      case 'epilogue':
        return false;
    }
  }

  #enter(state: 'head' | 'content' | 'epilogue', start: number, searched = start): true {
    [this.#state, this.#start, this.#searched] = [state, start, searched];
    return true;
  }

  /** Where `wanted` next starts, or -1. Bytes that have been searched are not searched again. */
  #find(bytes: Buffer, wanted: Buffer | string): number {
    const found = bytes.indexOf(wanted, this.#searched);
    this.#searched = found < 0 ? Math.max(this.#searched, bytes.length - wanted.length + 1) : found;
    return found;
  }

  #readToDelimiter(bytes: Buffer): boolean {
    const found = this.#find(bytes, this.#delimiter);
    const end = Math.max(this.#start, this.#searched);
    if (this.#state === 'content') this.listener.grow(end - this.#start);
    if (found < 0) return false;
    if (this.#state === 'content') this.#contents.push([this.#start, end]);
    else if (bytes.subarray(0, found).includes(this.#dashBoundary, 0, 'latin1'))
      throw malformedForm('has a boundary that does not start a line');
    return this.#enter('head', found + this.#delimiter.length);
  }

  /** From the end of a boundary to the blank line after the headers. */
  #readHead(bytes: Buffer): boolean {
    const start = this.#start;
    if (bytes.toString('latin1', start, start + 2) === '--') return this.#enter('epilogue', start + 2);
    if (bytes[start] === LINE_FEED) throw malformedForm('has a line that ends without CRLF');
    const found = this.#find(bytes, BLANK_LINE);
    if (this.#searched - start > LONGEST_HEAD) throw malformedForm('has a part whose headers are too long');
    if (found < 0) return false;
    const [padding = '', ...lines] = bytes.toString('latin1', start, found).split(LINE_END);
    if (!/^[ \t]*$/.test(padding)) throw malformedForm('has its boundary inside a part');
    if (lines.some((line) => line.startsWith(this.#dashBoundary)))
      throw malformedForm('has a part without a blank line after its headers');

    // A part without content may leave out the blank line, whose end is then the start of the delimiter.
    const earliestEnd = found + LINE_END.length;
    if (lines.length === 0) {
      // .NET writes a form without fields as one part with nothing in it.
      const after = earliestEnd + this.#delimiter.length;
      if (bytes.length < after) return false;
      if (bytes.subarray(earliestEnd, after).equals(this.#delimiter)) return this.#enter('head', after);
    }
    if (this.#contents.length >= MOST_FIELDS) throw new Refused(UNREADABLE.tooManyFields());
    this.listener.start(readPartHeaders(lines));
    return this.#enter('content', found + BLANK_LINE.length, earliestEnd);
  }
}
