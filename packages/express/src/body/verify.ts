import type { Request } from 'express';
import { Refused, unreadable } from '../problems/unreadable.js';

/**
 * A test or an assertion. One that gives `boolean | undefined`, as `signature && matches(signature)` does,
 * is neither: it would pass a request without a signature.
 */
export type VerifyBody =
  | ((bytes: Buffer, req: Request) => boolean | PromiseLike<boolean>)
  | ((bytes: Buffer, req: Request) => void | PromiseLike<void>);

export async function verify(verifyBody: VerifyBody, bytes: Buffer, req: Request): Promise<void> {
  let verdict: unknown;
  try {
    verdict = await verifyBody(bytes, req);
  } catch {
    verdict = false;
  }
  if (verdict !== true && verdict !== undefined)
    throw new Refused(unreadable(403, 'verifyBody', 'could not be verified'));
}

/** The bytes of a body that was read before the route: `express.raw()` keeps them, and so do cloud functions. */
export function keptBytes(site: string, req: Request): Buffer {
  const bytes = [req.body as unknown, (req as { rawBody?: unknown }).rawBody].find((each) =>
    Buffer.isBuffer(each),
  );
  if (bytes !== undefined) return bytes;
  throw new Error(
    `${site}: verifyBody cannot see the body, as a parser has read it already. Mount the API before express.json() and its like.`,
  );
}
