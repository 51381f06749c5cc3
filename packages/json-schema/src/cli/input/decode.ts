import { isUtf8 } from 'node:buffer';
import { fail } from '../failure.js';

// Bytes that are not valid text become half of a surrogate pair, which no valid text holds. They so keep
// their place, and spoil only their own line. A bad UTF-8 byte is 0xdc00 above its value.

export type Charset = 'UTF-8' | 'UTF-16LE' | 'UTF-16BE';

export const ESCAPED_BYTES = 0xdc00;

const OTHER_CONTENT: readonly [start: RegExp, cause: string][] = [
  [/^(fffe0000|0000feff|(?!00)..000000|000000(?!00))/, 'it is UTF-32 text; save it as UTF-8'],
  [/^1f8b/, 'it is compressed with gzip; unpack it first'],
  [/^504b0304/, 'it is a zip archive or a spreadsheet, not JSON'],
];

/** JSON starts with an ASCII character, so without a mark its zero byte tells UTF-16 and the order. */
function encodingOf(start: Buffer): Charset {
  const hex = start.toString('hex', 0, 4);
  for (const [form, cause] of OTHER_CONTENT) if (form.test(hex)) fail(cause);
  if (/^(fffe|(?!00)..00)/.test(hex)) return 'UTF-16LE';
  return /^(feff|00(?!00))/.test(hex) ? 'UTF-16BE' : 'UTF-8';
}

function sequenceLength(lead: number): number {
  return lead < 0xc0 ? 1 : lead < 0xe0 ? 2 : lead < 0xf0 ? 3 : 4;
}

/** The length of the bytes without a character that the next chunk is to finish. */
function wholeUtf8Length(bytes: Buffer): number {
  for (let at = bytes.length - 1; at >= Math.max(0, bytes.length - 3); at--) {
    if (sequenceLength(bytes[at] as number) > bytes.length - at) return at;
  }
  return bytes.length;
}

function decodeUtf8(bytes: Buffer): string {
  if (isUtf8(bytes)) return bytes.toString();
  let [text, from] = ['', 0];
  for (let at = 0; at < bytes.length;) {
    const lead = bytes[at] as number;
    const length = sequenceLength(lead);
    if (lead < 0x80 || isUtf8(bytes.subarray(at, at + length))) at += length;
    else {
      text += bytes.toString('utf8', from, at) + String.fromCharCode(ESCAPED_BYTES + lead);
      from = ++at;
    }
  }
  return text + bytes.toString('utf8', from);
}

/** Turns the chunks of one file into text, in the encoding that its first bytes show. */
export class Decoder {
  encoding: Charset | undefined;
  #held = Buffer.alloc(0);

  write(chunk: Uint8Array): string {
    const bytes = Buffer.concat([this.#held, chunk]);
    if (bytes.length >= 4) this.encoding ??= encodingOf(bytes);
    const whole = this.encoding === 'UTF-8' ? wholeUtf8Length(bytes) : this.encoding ? bytes.length & ~1 : 0;
    this.#held = bytes.subarray(whole);
    return this.#decode(bytes.subarray(0, whole));
  }

  end(): string {
    this.encoding ??= encodingOf(this.#held);
    return this.#decode(this.#held);
  }

  #decode(bytes: Buffer): string {
    if (this.encoding === 'UTF-8') return decodeUtf8(bytes);
    const pairs = bytes.subarray(0, bytes.length & ~1);
    const text = (this.encoding === 'UTF-16BE' ? pairs.swap16() : pairs).toString('utf16le');
    return pairs.length < bytes.length ? `${text}\ud800` : text;
  }
}
