import { Busboy, type BusboyInstance } from '@fastify/busboy';
import { essenceOf, filesIn, isJsonType, type Shape } from '@shapewright/core/internal/http';
import { Refused, UNREADABLE, unreadable } from '../problems/unreadable.js';
import type { Pair } from '../request/pairs.js';
import { decodeUtf8 } from './decode.js';
import { maxSizeOf, MOST_FIELDS } from './limits.js';
import { toFile } from './to-file.js';

interface Part {
  readonly name: string;
  readonly fileName: string | undefined;
  readonly type: string;
  readonly isFile: boolean;
  readonly chunks: Buffer[];
}

/** The keys that a part's name stands for, and what the schema takes there. */
function placeOf(name: string, root: Shape): { readonly path: string[]; readonly shape: Shape } {
  const keys = root.names.has(name) ? [name] : name.split(/[[\]]+/, 33).filter((key) => key !== '');
  const step = (shape: Shape, key: string): Shape =>
    shape.isList && /^\d+$/.test(key) ? shape.item(Number(key)) : shape.field(key);
  return { path: keys, shape: keys.reduce(step, root) };
}

/** A client may give JSON a file's name, and a file none. */
function isFile(shape: Shape, fileName: string | undefined, type: string): boolean {
  const takesFile = filesIn(shape).length > 0;
  if (fileName === undefined) return takesFile && type !== 'text/plain';
  return takesFile || !shape.takesContainer || !isJsonType(essenceOf(type));
}

function fileTooLarge(path: string[], limit: number): Refused {
  const message = `must not be larger than ${limit} bytes`;
  return new Refused({
    status: 413,
    detail: 'The request body has a file that is too large',
    issues: [{ in: 'body', code: 'maxSize', path, message, params: { limit } }],
  });
}

const notMultipart = (): Refused => new Refused(unreadable(400, 'syntax', 'is not a whole multipart form'));

function toPairs({ name, fileName, type, isFile, chunks }: Part): Pair[] {
  if (!isFile) return [{ name, value: decodeUtf8(Buffer.concat(chunks)) }];
  // A file input that was left empty. Swagger UI sends a blob of the documented type for it.
  const isBlank = fileName === undefined || fileName === '' || (fileName === 'blob' && /[*,]/.test(type));
  return isBlank && chunks.length === 0 ? [] : [{ name, value: toFile(chunks, fileName ?? '', type) }];
}

/** Reads `multipart/form-data` into memory, and refuses it as soon as a limit is passed. */
export class MultipartReader {
  readonly #parser: BusboyInstance;
  readonly #parts: Part[] = [];
  #textSize = 0;
  /** Rejects at the first fault, and resolves once the last part has been read. */
  readonly #read: Promise<void>;
  #fault: Refused | undefined;
  #reject!: (fault: Refused) => void;

  /** `textLimit` is for all the parts that are not files. */
  constructor(
    contentType: string,
    private readonly shape: Shape,
    private readonly textLimit: number,
  ) {
    try {
      // As a file, each part comes as its bytes, and text that is not UTF-8 can be refused.
      const options = { isPartAFile: () => true, limits: { parts: MOST_FIELDS }, preservePath: true };
      this.#parser = new Busboy({ headers: { 'content-type': contentType }, ...options });
    } catch {
      throw new Refused(unreadable(400, 'syntax', 'has no boundary in its Content-Type'));
    }
    this.#read = new Promise((resolve, reject) => {
      this.#reject = reject;
      this.#parser.on('finish', resolve);
    });
    this.#parser.on('error', () => this.#fail(notMultipart()));
    this.#parser.on('partsLimit', () => this.#fail(new Refused(UNREADABLE.tooManyFields())));
    this.#parser.on('file', (name, stream, fileName, _encoding, type) => {
      stream.on('error', () => this.#fail(notMultipart())).on('data', this.#collector(name, fileName, type));
    });
  }

  /** `feed` gives the bytes of the body to the function that it is called with. */
  async pairsFrom(feed: (write: (chunk: Buffer) => void) => Promise<void> | void): Promise<Pair[]> {
    const write = (chunk: Buffer): void => {
      if (this.#fault) throw this.#fault;
      this.#parser.write(chunk);
    };
    const fed = (async () => {
      await feed(write);
      this.#parser.end();
    })();
    await Promise.all([this.#read, fed]);
    return this.#parts.flatMap(toPairs);
  }

  #fail(fault: Refused): void {
    this.#reject((this.#fault ??= fault));
  }

  #collector(name: string | undefined, fileName: string | undefined, type: string): (chunk: Buffer) => void {
    if (name === undefined) this.#fail(new Refused(unreadable(400, 'syntax', 'has a part without a name')));
    const { path, shape } = placeOf(name ?? '', this.shape);
    const part: Part = {
      name: name ?? '',
      fileName,
      type,
      isFile: isFile(shape, fileName, type),
      chunks: [],
    };
    const maxSize = maxSizeOf(shape) ?? Infinity;
    let size = 0;
    this.#parts.push(part);
    return (chunk) => {
      if (part.isFile && (size += chunk.length) > maxSize) this.#fail(fileTooLarge(path, maxSize));
      if (!part.isFile && (this.#textSize += chunk.length) > this.textLimit) {
        this.#fail(new Refused(unreadable(413, 'size', `has more than ${this.textLimit} bytes of text`)));
      }
      // The parser hands out views of a buffer that it writes to again.
      if (!this.#fault && chunk.length > 0) part.chunks.push(Buffer.from(chunk));
    };
  }
}
