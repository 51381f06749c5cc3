import { essenceOf, JSON_TYPE } from '@shapewright/core/internal/http';
import type { Request, RequestHandler } from 'express';
import { announcesBody } from '../request/read-body.js';
import { isTextual } from './decode.js';

// A parser such as `express.json({ verify })` checks only the types that it reads, and nothing shows from outside
// whether it has such a check. What can be seen is that a parser has run and has left the body unread.

const watched = new WeakSet<Request>();
const skippedBeforeWatch = new WeakSet<Request>();

/**
 * A parser that skips a request assigns `undefined` to `req.body` in Express 5, and `{}` in Express 4. Middleware
 * may have changed that since, so any value counts, but for the bytes that serverless-http puts there.
 */
function hasSkipMark(req: Request): boolean {
  const property = Object.getOwnPropertyDescriptor(req, 'body');
  return property !== undefined && 'value' in property && !Buffer.isBuffer(property.value);
}

/** Takes the mark off, so that the next parser's can be seen. `req.body` reads as it did. */
function clearSkipMark(req: Request): void {
  const body: unknown = req.body;
  Reflect.deleteProperty(req, 'body');
  if (body === undefined) return;
  const flags = { enumerable: true, configurable: true };
  const set = (value: unknown): void =>
    void Object.defineProperty(req, 'body', { ...flags, value, writable: true });
  Object.defineProperty(req, 'body', { ...flags, get: () => body, set });
}

/** Runs just before the own middleware of a route that takes JSON, to tell a parser among them from one of the app. */
export const watchParsers: RequestHandler = (req, _res, next) => {
  const type = essenceOf(req.headers['content-type'] ?? '');
  if (type !== JSON_TYPE && isTextual(type) && announcesBody(req) && !req.readableDidRead) {
    watched.add(req);
    if (hasSkipMark(req)) {
      skippedBeforeWatch.add(req);
      clearSkipMark(req);
    } else if (Buffer.isBuffer(req.body)) {
      // In Express 5 it would keep a parser from leaving its mark. The stream still has the same bytes.
      Reflect.deleteProperty(req, 'body');
    }
  }
  next();
};

/** Whose parser has seen this unread body and skipped it. The route's counts before the app's. */
export function skippedBy(req: Request): 'route' | 'app' | undefined {
  if (hasSkipMark(req)) return watched.has(req) ? 'route' : 'app';
  return skippedBeforeWatch.has(req) ? 'app' : undefined;
}
