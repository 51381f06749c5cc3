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

function decompressorFor(req: Request): Transform | undefined {
  const encoding = (req.headers['content-encoding'] ?? '').trim().toLowerCase();
  if (encoding === '' || encoding === 'identity') return undefined;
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
    if (!decompressor && Number(req.headers['content-length']) > limit)
      throw new Refused(UNREADABLE.tooLarge(limit));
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
        if ((size += chunk.length) > limit) throw new Refused(UNREADABLE.tooLarge(limit));
        take(chunk);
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

export async function readBytes(req: Request, limit: number): Promise<Buffer> {
  const chunks: Buffer[] = [];
  await readChunks(req, limit, (chunk) => chunks.push(chunk));
  return Buffer.concat(chunks);
}
