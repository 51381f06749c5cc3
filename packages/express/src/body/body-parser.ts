import type { AnySchema } from '@shapewright/core';
import { nodeIn } from '@shapewright/core/internal';
import {
  acceptsType,
  essenceOf,
  FORM_TYPE,
  holdsFile,
  isJsonType,
  JSON_TYPE,
  MULTIPART_TYPE,
  shapeOf,
  usualBodyTypes,
  type Shape,
} from '@shapewright/core/internal/http';
import type { Request, RequestHandler } from 'express';
import { passOn, refuse, type OnError } from '../problems/refuse.js';
import { Refused, unreadable } from '../problems/unreadable.js';
import { announcesBody, isEmptyObject } from '../request/read-body.js';
import { readBytes, readChunks } from './chunks.js';
import { arrangeForm, decodeForm, decodeJson, decodeText } from './decode.js';
import { discardRest } from './discard.js';
import { maxSizeOf, roomForFiles, USUAL_LIMIT } from './limits.js';
import { isTextual } from './media-types.js';
import { MultipartReader } from './multipart.js';
import { toFile } from './to-file.js';
import { keptBytes, verify, type VerifyBody } from './verify.js';

export interface BodyOptions {
  readonly site: string;
  readonly body: AnySchema | undefined;
  readonly bodyTypes: readonly string[] | undefined;
  readonly limit: number | undefined;
  readonly verifyBody: VerifyBody | undefined;
  /** The route has an `express.json()` of its own, and what that leaves unread has missed its checks. */
  readonly hasOwnParser: boolean;
  readonly onError: OnError | undefined;
}

/** A parser of Express that has passed a request over leaves `undefined` in version 5, and `{}` in version 4. */
function wasPassedOver(req: Request): boolean {
  return 'body' in req && (req.body === undefined || isEmptyObject(req.body));
}

class BodyReader {
  readonly #shape: Shape;
  readonly #accepted: readonly string[];
  readonly #limit: number;
  readonly #uploadLimit: number;

  constructor(private readonly options: BodyOptions) {
    const { body, bodyTypes, limit } = options;
    const shape = (this.#shape = shapeOf(body ? nodeIn(body) : { kind: 'unknown' }));
    this.#accepted = (bodyTypes ?? (body ? usualBodyTypes(shape) : ['*/*'])).map(essenceOf);
    this.#limit = limit ?? USUAL_LIMIT;
    const room = holdsFile(shape) ? roomForFiles(shape) : 0;
    this.#uploadLimit = shape.has('file')
      ? Math.min(limit ?? Infinity, maxSizeOf(shape) ?? this.#limit)
      : (limit ?? USUAL_LIMIT + room);
  }

  async read(req: Request): Promise<void> {
    const { site, body, verifyBody } = this.options;
    if (!announcesBody(req)) return verifyBody && verify(verifyBody, Buffer.alloc(0), req);
    const contentType = req.headers['content-type'] ?? '';
    const type = essenceOf(contentType);
    const isUnread = !req.readableEnded && !req.readableDidRead;
    if (!this.#accepts(type, req, isUnread)) throw this.#wrongType(req);

    const isUpload = type === MULTIPART_TYPE || this.#shape.has('file');
    const limit = isUpload ? this.#uploadLimit : this.#limit;
    let bytes: Buffer | undefined;
    if (verifyBody) {
      bytes = isUnread ? await readBytes(req, limit) : keptBytes(site, req);
      await verify(verifyBody, bytes, req);
      if (!isUnread && req.body !== bytes) return;
    } else if (!isUnread || !(isUpload || isTextual(type))) {
      // Any other type is for the route's own middleware to read.
      return;
    }
    // The mark by which the parsers of Express 4 know that there is nothing left to read.
    Object.assign(req, { _body: true });
    const isMultipart = body !== undefined && type === MULTIPART_TYPE && !this.#shape.has('file');
    req.body = isMultipart
      ? await this.#readMultipart(req, contentType, bytes)
      : await this.#decode(bytes ?? (await readBytes(req, limit)), contentType);
  }

  #accepts(type: string, req: Request, isUnread: boolean): boolean {
    if (!this.#accepted.some((declared) => acceptsType(declared, type))) return false;
    if (!isUnread || this.options.verifyBody || !isTextual(type)) return true;
    // A parser that ran before may verify what it reads, and another Content-Type must be no way round that.
    if (this.options.hasOwnParser && this.#accepted.includes(JSON_TYPE) && type !== JSON_TYPE) return false;
    const isOnlyImplied = !this.#accepted.some(
      (declared) => declared !== JSON_TYPE && acceptsType(declared, type),
    );
    return type === JSON_TYPE || !isOnlyImplied || !wasPassedOver(req);
  }

  #wrongType({ method, headers }: Request): Refused {
    const others = this.#accepted.filter((type) => type !== essenceOf(headers['content-type'] ?? ''));
    const list = others.join(', ');
    return new Refused(unreadable(415, 'contentType', `must have the Content-Type ${others.join(' or ')}`), {
      Accept: list,
      // RFC 5789, section 2.2.
      ...(method === 'PATCH' && { 'Accept-Patch': list }),
    });
  }

  async #readMultipart(req: Request, contentType: string, bytes: Buffer | undefined): Promise<unknown> {
    const reader = new MultipartReader(contentType, this.#shape, this.#limit);
    const pairs = await reader.pairsFrom((write) =>
      bytes ? write(bytes) : readChunks(req, this.#uploadLimit, write),
    );
    return arrangeForm(pairs, this.#shape);
  }

  #decode(bytes: Buffer, contentType: string): unknown {
    const type = essenceOf(contentType);
    if (this.options.body === undefined) return bytes;
    if (this.#shape.has('file')) return toFile([bytes], '', type);
    if (type === FORM_TYPE) return decodeForm(bytes, contentType, this.#shape);
    if (isJsonType(type)) return bytes.length === 0 ? undefined : decodeJson(bytes, contentType);
    return type.startsWith('text/') ? decodeText(bytes, contentType) : bytes;
  }
}

/** Middleware that reads a body of one of the route's media types, and answers for one that it cannot read. */
export function createBodyParser(options: BodyOptions): RequestHandler {
  let reader: BodyReader | undefined;
  return function parseBody(req, res, next) {
    (reader ??= new BodyReader(options))
      .read(req)
      .then(
        () => next(),
        async (error: unknown) => {
          if (!(error instanceof Refused)) throw error;
          await discardRest(req, res);
          if (!res.headersSent) refuse(error.refusal, options.onError, req, res.set(error.headers), next);
        },
      )
      .catch((error: unknown) => passOn(error, next));
  };
}
