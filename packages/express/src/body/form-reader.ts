import { isContainer, type Path } from '@shapewright/core/internal';
import { filesIn, isJsonType, type Shape } from '@shapewright/core/internal/http';
import { Refused, unreadable } from '../problems/unreadable.js';
import type { Pair } from '../request/pairs.js';
import { arrangeForm, decodeCharset, withoutBom } from './decode.js';
import { FileTooLarge } from './file-too-large.js';
import { maxSizeOf } from './limits.js';
import { MultipartSplitter } from './multipart.js';
import type { PartHeaders } from './part-headers.js';
import { toFile } from './to-file.js';

interface Part extends PartHeaders {
  readonly isFile: boolean;
  readonly maxSize: number;
  size: number;
}

/** What the schema takes under a name such as `lines[0][photo]`. */
function shapeAt(name: string, root: Shape): Shape {
  const keys = root.names.has(name) ? [name] : name.split(/[[\]]+/, 33).filter((key) => key !== '');
  const step = (shape: Shape, key: string): Shape => {
    if (!shape.isList) return shape.field(key);
    return /^\d+$/.test(key) ? shape.item(Number(key)) : shape.item(Infinity).field(key);
  };
  return keys.reduce(step, root);
}

/** A client may give JSON a file's name, and a file none. */
function isFile(shape: Shape, { fileName, type }: PartHeaders): boolean {
  const takesFile = filesIn(shape).length > 0;
  if (fileName === undefined) return takesFile && type !== 'text/plain';
  return takesFile || !shape.takesContainer || !isJsonType(type);
}

/** A file input that was left empty. Swagger UI sends a blob of the documented type for it. */
function isBlankInput({ isFile, fileName, type, size }: Part): boolean {
  return isFile && size === 0 && (!fileName || (fileName === 'blob' && /[*,]/.test(type)));
}

/** Where `wanted` is in a form, or nothing if it is not there. */
function pathTo(wanted: unknown, form: unknown): Path | undefined {
  if (form === wanted) return [];
  if (!isContainer(form)) return undefined;
  for (const [key, part] of Object.entries(form)) {
    const rest = pathTo(wanted, part);
    if (rest) return [Array.isArray(form) ? Number(key) : key, ...rest];
  }
  return undefined;
}

/** Reads a multipart form into memory as names and values, and refuses it as soon as a limit is passed. */
export class FormReader {
  readonly #splitter: MultipartSplitter;
  readonly #parts: Part[] = [];
  #textSize = 0;

  /** `textLimit` is for all the parts that are not files. */
  constructor(
    contentType: string,
    private readonly shape: Shape,
    private readonly textLimit: number,
  ) {
    this.#splitter = new MultipartSplitter(contentType, {
      start: (headers) => this.#start(headers),
      grow: (size) => this.#grow(size),
    });
  }

  write(chunk: Buffer): void {
    this.#splitter.write(chunk);
  }

  async end(): Promise<Pair[]> {
    const contents = this.#splitter.end();
    // RFC 7578, section 4.6: this field names the charset of the parts that name none.
    const named = contents[this.#parts.findIndex(({ name, isFile }) => name === '_charset_' && !isFile)];
    const formCharset = named?.toString('latin1').trim().toLowerCase() || undefined;
    const pairs: Pair[] = [];
    for (const [index, part] of this.#parts.entries()) {
      const { name, fileName = '', type, charset = formCharset } = part;
      const content = contents[index] as Buffer;
      if (!part.isFile) {
        const text = await decodeCharset(content, charset);
        pairs.push({ name, value: isJsonType(type) ? withoutBom(text) : text });
      } else if (!isBlankInput(part)) {
        pairs.push({ name, value: toFile([content], fileName, type) });
      }
    }
    return pairs;
  }

  #start(headers: PartHeaders): void {
    // Browsers escape these three characters in a name, and not the percent sign.
    const name = this.shape.names.has(headers.name)
      ? headers.name
      : headers.name.replace(/%22|%0D|%0A/g, decodeURIComponent);
    const shape = shapeAt(name, this.shape);
    const maxSize = maxSizeOf(shape) ?? Infinity;
    this.#parts.push({ ...headers, name, isFile: isFile(shape, headers), maxSize, size: 0 });
  }

  #grow(size: number): void {
    const part = this.#parts.at(-1) as Part;
    if (!part.isFile) this.#textSize += size - part.size;
    part.size = size;
    if (part.isFile && size > part.maxSize) throw this.#tooLarge(part);
    if (this.#textSize > this.textLimit)
      throw new Refused(unreadable(413, 'size', `has more than ${this.textLimit} bytes of text`));
  }

  /** The parts before it count only for their places, which give the file its index in a list. */
  #tooLarge(last: Part): FileTooLarge {
    const marker = Symbol();
    const pairs = this.#parts
      .filter((part) => !isBlankInput(part))
      .map((part) => ({ name: part.name, value: part === last ? marker : undefined }));
    return new FileTooLarge(this.shape, pathTo(marker, arrangeForm(pairs, this.shape)) ?? [], last.maxSize);
  }
}
