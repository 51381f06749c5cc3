import type { OutgoingHttpHeaders } from 'node:http';
import { isContainer } from '@shapewright/core/internal';
import type { Response } from 'express';
import { intercept } from './intercept.js';

/** RFC 9110, section 15. */
export function isBodiless(status: number): boolean {
  return status < 200 || status === 204 || status === 205 || status === 304;
}

/** Without these, a browser would hide the answer from the page that asked. */
const CORS_HEADER = /^(?:access-control-|vary$)/;

/** They describe one body, and how long it may be kept. */
const BODY_HEADER =
  /^(?:content-(?!security-)|(?:\w+-)*cache-control$|(?:surrogate-control|expires|age|etag|last-modified|location|accept-ranges)$)/;

/** Takes back the headers that were set since `earlier`, which is from `res.getHeaders()`. Those for CORS stay. */
export function resetHeaders(res: Response, earlier: OutgoingHttpHeaders): void {
  for (const name of Object.keys({ ...earlier, ...res.getHeaders() })) {
    const value = earlier[name];
    if (CORS_HEADER.test(name) || value === res.getHeader(name)) continue;
    if (value === undefined) res.removeHeader(name);
    else res.setHeader(name, value);
  }
}

/** For an error in place of a body, which is not to be saved as a download or kept in a cache. */
export function removeBodyHeaders(res: Response): void {
  for (const [name, value] of Object.entries(res.getHeaders())) {
    if (BODY_HEADER.test(name) && !/\bno-store\b/.test(String(value))) res.removeHeader(name);
  }
}

/** Puts the arguments of `writeHead` on `res`, where they can be read. */
export function applyHead(res: Response, [status, ...rest]: readonly unknown[]): void {
  res.statusCode = status as number;
  if (typeof rest[0] === 'string') res.statusMessage = rest[0];
  const headers = rest.find(isContainer) ?? {};
  const given: unknown[] = Array.isArray(headers) ? headers : Object.entries(headers);
  const list = (Array.isArray(given[0]) ? given.flat() : given) as string[];
  for (let index = 0; index < list.length; index += 2) res.removeHeader(list[index] as string);
  for (let index = 0; index < list.length; index += 2) {
    const [name, value] = list.slice(index, index + 2) as [string, string];
    res.setHeader(name, res.hasHeader(name) ? ([res.getHeader(name), value].flat() as string[]) : value);
  }
}

/** Sets the headers that Node would add out of sight, for a response that `end` is given whole. */
export function setImpliedHeaders(res: Response, [body = '', encoding]: readonly unknown[]): void {
  const isFramed = res.hasHeader('Content-Length') || res.hasHeader('Transfer-Encoding');
  if (isFramed || isBodiless(res.statusCode) || res.req.method === 'HEAD') return;
  const text = typeof body === 'function' || body === null ? '' : (body as string);
  res.setHeader('Content-Length', Buffer.byteLength(text, encoding as BufferEncoding));
}

/**
 * Writes the head, unless `check` throws. Sessions and compression set their headers in hooks around `writeHead`, so
 * the check has to run inside it. Node reads `statusMessage` there after the hooks, and before it stores anything.
 */
export function writeCheckedHead(res: Response, check: () => void): void {
  const { statusMessage } = res;
  const encodingBefore = res.getHeader('Content-Encoding');
  const flags = { configurable: true, enumerable: true };
  const run = (value: string): string => {
    Object.defineProperty(res, 'statusMessage', { ...flags, value, writable: true });
    check();
    return value;
  };
  if (res.sendDate && !res.hasHeader('Date')) res.setHeader('Date', new Date().toUTCString());
  Object.defineProperty(res, 'statusMessage', { ...flags, get: () => run(statusMessage), set: run });
  try {
    res.writeHead(res.statusCode);
  } catch (error) {
    const encoding = res.getHeader('Content-Encoding');
    if (encoding !== undefined && encoding !== encodingBefore) keepEncoding(res, encoding);
    throw error;
  }
}

/** A hook that has begun to compress does not run again, and will compress the error that is sent instead. */
function keepEncoding(res: Response, encoding: string | number | string[]): void {
  intercept(res, ['writeHead'], (_name, _args, proceed) => {
    res.setHeader('Content-Encoding', encoding).removeHeader('Content-Length');
    return proceed();
  });
}
