import type { AnySchema } from '@shapewright/core';
import { isPresent, nodeIn } from '@shapewright/core/internal';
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
import { passOn, refuseRequest } from '../problems/refuse.js';
import { Refused, unreadable } from '../problems/unreadable.js';
import type { ValidationOptions } from '../request/options.js';
import { announcesBody, sentBody } from '../request/read-body.js';
import { readBytes, readChunks, refuseAnnouncedExcess, TooLarge } from './chunks.js';
import { arrangeForm, decodeForm, decodeJson, decodeText, isTextual } from './decode.js';
import { discardRest } from './discard.js';
import { skippedBy } from './earlier-parsers.js';
import { FileTooLarge } from './file-too-large.js';
import { FormReader } from './form-reader.js';
import { maxSizeOf, roomForFiles, DEFAULT_LIMIT } from './limits.js';
import { toFile } from './to-file.js';
import { keptBytes, verify, type VerifyBody } from './verify.js';

export interface BodyOptions {
  readonly site: string;
  readonly body: AnySchema | undefined;
  readonly bodyTypes: readonly string[] | undefined;
  readonly limit: number | undefined;
  readonly verifyBody: VerifyBody | undefined;
  /** The route lists `express.json()`. That leaves no trace where `req.body` was set before, so it is told here. */
  readonly hasJsonParser: boolean;
  readonly validation: ValidationOptions;
}

const NO_BYTES = Buffer.alloc(0);

class BodyReader {
  readonly #shape: Shape;
  readonly #accepted: readonly string[];
  readonly #limit: number;
  readonly #uploadLimit: number;
  readonly #hasFileLimit: boolean;

  constructor(private readonly options: BodyOptions) {
    const { body, bodyTypes, limit } = options;
    const shape = (this.#shape = shapeOf(body ? nodeIn(body) : { kind: 'unknown' }));
    this.#accepted = (bodyTypes ?? (body ? usualBodyTypes(shape) : ['*/*'])).map(essenceOf);
    this.#limit = limit ?? DEFAULT_LIMIT;
    const room = holdsFile(shape) ? roomForFiles(shape) : 0;
    this.#hasFileLimit = room > 0;
    this.#uploadLimit = shape.has('file')
      ? Math.min(limit ?? Infinity, maxSizeOf(shape) ?? this.#limit)
      : (limit ?? DEFAULT_LIMIT + room);
  }

  async read(req: Request): Promise<void> {
    const { site, body, verifyBody } = this.options;
    const contentType = req.headers['content-type'] ?? '';
    const type = essenceOf(contentType);
    const isUnread = !req.readableEnded && !req.readableDidRead;
    if (!announcesBody(req)) {
      if (verifyBody) await verify(verifyBody, NO_BYTES, req);
      if (this.#takesEmpty(type) && sentBody(req) === undefined)
        req.body = await this.#decode(NO_BYTES, contentType);
      return;
    }
    if (!this.#isDeclared(type) || (isUnread && this.#evadesParser(type, req))) throw this.#wrongType(req);

    let bytes: Buffer | undefined;
    if (verifyBody) {
      bytes = isUnread ? await this.#readBytes(req, type) : keptBytes(site, req);
      await verify(verifyBody, bytes, req);
      if (!isUnread && req.body !== bytes) return;
    } else if (!isUnread || !(this.#isUpload(type) || isTextual(type))) {
      // Any other type is for the route's own middleware to read.
      return;
    }
    // The mark by which the parsers of Express 4 know that there is nothing left to read.
    Object.assign(req, { _body: true });
    const isMultipart = body !== undefined && type === MULTIPART_TYPE && !this.#shape.has('file');
    req.body = isMultipart
      ? await this.#readMultipart(req, contentType, bytes)
      : await this.#decode(bytes ?? (await this.#readBytes(req, type)), contentType);
  }

  #isDeclared(type: string): boolean {
    return this.#accepted.some((declared) => acceptsType(declared, type));
  }

  #isUpload(type: string): boolean {
    return type === MULTIPART_TYPE || this.#shape.has('file');
  }

  /** Whether no bytes of this type are an empty file or text. Where the body may be absent, they are its absence. */
  #takesEmpty(type: string): boolean {
    const { body } = this.options;
    if (body === undefined || type === '' || !this.#isDeclared(type)) return false;
    const canBeEmpty = this.#shape.has('file') || (type.startsWith('text/') && !isJsonType(type));
    return canBeEmpty && isPresent(nodeIn(body), 'input');
  }

  /** A parser that ran before may verify the JSON that it reads, and another Content-Type must be no way round it. */
  #evadesParser(type: string, req: Request): boolean {
    if (type === JSON_TYPE || this.options.verifyBody || !isTextual(type)) return false;
    if (!this.#accepted.includes(JSON_TYPE)) return false;
    const parser = skippedBy(req);
    if (parser === undefined) return false;
    if (parser === 'route' || this.options.hasJsonParser) return true;
    // The app's parsers are for all its routes, so a type that this route names is read.
    return !this.#accepted.some((declared) => declared !== JSON_TYPE && acceptsType(declared, type));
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

  async #readBytes(req: Request, type: string): Promise<Buffer> {
    const limit = this.#isUpload(type) ? this.#uploadLimit : this.#limit;
    try {
      return await readBytes(req, limit);
    } catch (error) {
      const isFileLimit = this.#shape.has('file') && limit === maxSizeOf(this.#shape);
      throw error instanceof TooLarge && isFileLimit ? new FileTooLarge(this.#shape, [], limit) : error;
    }
  }

  async #readMultipart(req: Request, contentType: string, bytes: Buffer | undefined): Promise<unknown> {
    const reader = new FormReader(contentType, this.#shape, this.#limit);
    if (bytes) {
      reader.write(bytes);
    } else {
      // Where a file has a limit, it is worth reading on to tell the client which one is over it.
      if (!this.#hasFileLimit) refuseAnnouncedExcess(req, this.#uploadLimit);
      await readChunks(req, this.#uploadLimit, (chunk) => reader.write(chunk));
    }
    return arrangeForm(await reader.end(), this.#shape);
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
  const { validation } = options;
  let reader: BodyReader | undefined;
  return function parseBody(req, res, next) {
    (reader ??= new BodyReader(options))
      .read(req)
      .then(
        () => next(),
        async (error: unknown) => {
          if (!(error instanceof Refused || error instanceof FileTooLarge)) throw error;
          await discardRest(req, res);
          if (res.headersSent) return;
          const { refusal, headers } =
            error instanceof Refused ? error : error.toRefused(validation, req, res);
          refuseRequest(refusal, validation.onError, req, res.set(headers), next);
        },
      )
      .catch((error: unknown) => passOn(error, next));
  };
}
