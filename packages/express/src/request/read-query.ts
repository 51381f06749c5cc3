import { isDeepStrictEqual } from 'node:util';
import type { Request } from 'express';
import { pairsOf, readPairs, type Pair } from './pairs.js';

/** Whether `req.query` says more than the URL does: the app has a parser of its own, or middleware has changed it. */
function isCustom(req: Request, text: string): boolean {
  // A request that no app has handled is a test's stand-in.
  if (typeof req.app?.get !== 'function') return true;
  if (typeof req.app.get('query parser') === 'function') return true;
  // Express 5 has a getter on the prototype.
  if (!Object.hasOwn(req, 'query')) return false;
  const parse = req.app.get('query parser fn') as ((text: string) => object) | undefined;
  return !isDeepStrictEqual({ ...req.query }, { ...parse?.(text) });
}

/** The query as it was sent. Express's two parsers each lose a part of it, and not the same part. */
export function sentQuery(req: Request): Pair[] {
  const [, text = ''] = /^[^?#]*\?([^#]*)/.exec(req.url) ?? [];
  return isCustom(req, text) ? pairsOf(req.query ?? {}) : readPairs(text);
}
