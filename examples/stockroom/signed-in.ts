import { createHash, timingSafeEqual } from 'node:crypto';
import type { Parsed } from 'shapewright';
import { defineMiddleware, type Middleware } from 'shapewright/express';
import { Failure, type User } from './schemas.js';

const spec = { security: [{ bearer: [] }], responses: { 401: Failure } };

/** A route behind this has `res.locals.user`, and its document has the security and the 401. */
export type SignedIn = Middleware<typeof spec, { user: Parsed<typeof User> }>;

const digest = (text: string): Buffer => createHash('sha256').update(text).digest();

export function signedInWith(token: string): SignedIn {
  const expected = digest(token);
  return defineMiddleware(spec, (req, res) => {
    const [, given] = /^Bearer +(\S+)$/i.exec(req.get('authorization') ?? '') ?? [];
    if (given !== undefined && timingSafeEqual(digest(given), expected)) return { user: { name: 'keeper' } };
    return res
      .status(401)
      .set('WWW-Authenticate', 'Bearer')
      .json({ message: 'A valid bearer token is needed' });
  });
}
