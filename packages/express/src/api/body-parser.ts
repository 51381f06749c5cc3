import { isUtf8 } from 'node:buffer';
import express, { type RequestHandler } from 'express';
import { refuse } from '../problems/refuse.js';
import { NOT_UTF8, refusalFor, unreadable } from '../problems/unreadable.js';
import { refuseDeclaration } from '../request/options.js';
import { announcesBody } from '../request/read-body.js';
import { covers, essenceOf, FORM_TYPE, isJsonType, JSON_TYPE } from './media-types.js';
import type { RouteSpec } from './types.js';

const SIZE = /^\d+(?:\.\d+)? *(?:[kmg]?b)?$/i;

/** The parser would put U+FFFD in place of each wrong byte, and the damaged text would be stored. */
function verify(_req: unknown, _res: unknown, bytes: Buffer, charset: string): void {
  if (charset === 'utf-8' && !isUtf8(bytes)) throw Object.assign(new Error('Not UTF-8'), { type: NOT_UTF8 });
}

/** Middleware that reads a body of one of the route's media types, and answers for one that it cannot read. */
export function createBodyParser(site: string, spec: RouteSpec): RequestHandler {
  const { bodyLimit: limit = '100kb', bodyTypes = [JSON_TYPE], onError } = spec;
  // body-parser takes some misspelt limits as no limit at all.
  if (!SIZE.test(String(limit)))
    refuseDeclaration(site, "bodyLimit must be a number of bytes or a size such as '1mb'");
  if (!Array.isArray(spec.bodyTypes ?? []) || bodyTypes.length === 0) {
    refuseDeclaration(site, 'bodyTypes must be an array of one media type or more');
  }
  const accepted = bodyTypes.map(essenceOf);
  const common = { limit, verify, type: () => true };
  const json = express.json({ ...common, strict: false });
  const form = express.urlencoded({ ...common, extended: true });
  const text = express.text(common);
  const wrongType = unreadable(415, 'contentType', `must have the Content-Type ${accepted.join(' or ')}`);

  return function parseBody(req, res, next) {
    if (!announcesBody(req)) return next();
    const type = essenceOf(req.headers['content-type'] ?? '');
    if (!accepted.some((declared) => covers(declared, type))) {
      return refuse(wrongType, onError, req, res.set('Accept', accepted.join(', ')), next);
    }
    const parser = isJsonType(type)
      ? json
      : type === FORM_TYPE
        ? form
        : type.startsWith('text/')
          ? text
          : undefined;
    // Any other type, such as multipart, is for the route's own middleware to read.
    if (parser === undefined || req.readableEnded) return next();
    parser(req, res, (error?: unknown) => {
      const refusal = error ? refusalFor(error) : undefined;
      if (refusal) refuse(refusal, onError, req, res, next);
      else next(error);
    });
  };
}
