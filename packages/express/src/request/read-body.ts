import { Blob } from 'node:buffer';
import type { Request } from 'express';

/** Stands for a body that was sent but that no parser has read. */
export const UNPARSED = Symbol('unparsed');

const FORM = /^\s*(?:application\/x-www-form-urlencoded|multipart\/form-data)\s*(?:;|$)/i;

export function isForm(req: Request): boolean {
  const type = req.headers['content-type'];
  return type !== undefined && type !== 'application/json' && FORM.test(type);
}

export function announcesBody({ headers }: Request): boolean {
  return headers['transfer-encoding'] !== undefined || Number(headers['content-length']) > 0;
}

function isEmptyObject(value: unknown): boolean {
  if (typeof value !== 'object' || value === null || ArrayBuffer.isView(value) || value instanceof Blob)
    return false;
  for (const key in value) if (Object.hasOwn(value, key)) return false;
  return !Array.isArray(value);
}

/**
 * The body that the client sent: `undefined` for none, or `UNPARSED`. `req.body` does not tell, as the parsers
 * of Express 4 set it to `{}` whatever came, and those of both versions read zero bytes as `{}`.
 */
export function sentBody(req: Request): unknown {
  const given: unknown = req.body;
  // serverless-http puts the bytes in `req.body` before any parser runs, also when there are none.
  const isNoBytes = Buffer.isBuffer(given) && given.length === 0 && !req.readableEnded;
  const body = isNoBytes ? undefined : given;
  if (body !== undefined && !isEmptyObject(body)) return body;
  if (body !== undefined && req.readableDidRead) return body;
  const isEmpty = !announcesBody(req) || (req.readableEnded && !req.readableDidRead);
  // A form with nothing ticked is sent as zero bytes.
  if (isEmpty) return isForm(req) ? {} : undefined;
  return UNPARSED;
}
