import { constants } from 'node:buffer';
import type { Readable, Transform } from 'node:stream';
import zlib from 'node:zlib';
import type { Request } from 'express';
import { Refused, UNREADABLE } from '../problems/unreadable.js';

const { createZstdDecompress } = zlib as { createZstdDecompress?: () => Transform };

const DECOMPRESSORS = new Map<string, (() => Transform) | undefined>([
  ['gzip', zlib.createGunzip],
  ['x-gzip', zlib.createGunzip],
  ['deflate', zlib.createInflate],
  ['br', zlib.createBrotliDecompress],
  ['zstd', createZstdDecompress],
]);

/** The body as a whole is over its limit. */
export class TooLarge extends Refused {
  constructor(limit: number) {
    super(UNREADABLE.tooLarge(limit));
  }
}

function encodingOf({ headers }: Request): string {
  return (headers['content-encoding'] ?? '').trim().toLowerCase() || 'identity';
}

function decompressorFor(req: Request): Transform | undefined {
  const encoding = encodingOf(req);
  if (encoding === 'identity') return undefined;
  const create = DECOMPRESSORS.get(encoding);
  if (create) return create();
  const known = [...DECOMPRESSORS.keys()].filter((name) => name !== 'x-gzip' && DECOMPRESSORS.get(name));
  // RFC 9110, section 12.5.3.
  throw new Refused(UNREADABLE.wrongEncoding(), { 'Accept-Encoding': known.join(', ') });
}

/**
 * Gives each decompressed chunk of a body to `take`, which may throw. Reading stops at the limit, where Express's
 * own parsers go on to the end of the request before they answer.
 */
export function readChunks(req: Request, limit: number, take: (chunk: Buffer) => void): Promise<void> {
  return new Promise((resolve, reject) => {
    const decompressor = decompressorFor(req);
    if (req.destroyed) throw new Refused(UNREADABLE.cutOff());
    const source: Readable = decompressor ? req.pipe(decompressor) : req;
    let size = 0;

    function stop(error?: Error): void {
      source.off('data', onData).off('end', stop);
      req.off('close', onClose);
      if (decompressor) req.unpipe(decompressor).resume();
      decompressor?.destroy();
      if (error) reject(error);
      else resolve();
    }
    function onData(chunk: Buffer): void {
      try {
        // What is within the limit may show a more exact fault, however the body was cut into chunks.
        const room = limit - size;
        take(chunk.length > room ? chunk.subarray(0, room) : chunk);
        if ((size += chunk.length) > limit) throw new TooLarge(limit);
      } catch (error) {
        stop(error as Error);
      }
    }
    function onClose(): void {
      if (!req.readableEnded) stop(new Refused(UNREADABLE.cutOff()));
    }

    decompressor?.on('error', () => stop(new Refused(UNREADABLE.badCompression())));
    req.on('close', onClose);
    source.on('data', onData).on('end', stop).resume();
  });
}

/**
 * Bytes that arrive in chunks, kept in one buffer that doubles. The client chooses the size of the chunks, and a
 * list of them would cost some hundred bytes for each.
 */
export class GrowingBuffer {
  #buffer: Buffer = Buffer.alloc(0);
  #length = 0;

  /** A view, which does not show what is appended later. */
  get bytes(): Buffer {
    return this.#buffer.subarray(0, this.#length);
  }

  append(chunk: Buffer): void {
    const length = this.#length + chunk.length;
    if (this.#length === 0) {
      // Most bodies are one chunk, which needs no copy. It has no spare room, so it is never written to.
      this.#buffer = chunk;
    } else {
      if (length > this.#buffer.length) {
        const larger = Buffer.alloc(Math.max(length, Math.min(2 * this.#length, constants.MAX_LENGTH)));
        this.#buffer.copy(larger, 0, 0, this.#length);
        this.#buffer = larger;
      }
      this.#buffer.set(chunk, this.#length);
    }
    this.#length = length;
  }
}

/** Refuses a body that says it is over the limit, before any of it is read. */
export function refuseAnnouncedExcess(req: Request, limit: number): void {
  if (encodingOf(req) === 'identity' && Number(req.headers['content-length']) > limit)
    throw new TooLarge(limit);
}

export async function readBytes(req: Request, limit: number): Promise<Buffer> {
  refuseAnnouncedExcess(req, limit);
  const body = new GrowingBuffer();
  await readChunks(req, limit, (chunk) => body.append(chunk));
  return body.bytes;
}
