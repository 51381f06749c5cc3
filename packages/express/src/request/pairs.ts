import { isDeepStrictEqual } from 'node:util';
import type { Request } from 'express';

/** One `name=value` of a query or a form. */
export interface Pair {
  readonly name: string;
  /** Text or a file, or what another parser has made of several pairs. */
  readonly value: unknown;
  /** The value before it was unescaped, in which a comma that separates differs from one in an item. */
  readonly escaped?: string;
}

/** An escape that stands for no UTF-8 is left as it came, where `URLSearchParams` would put U+FFFD. */
export function unescapePercents(text: string): string {
  if (!text.includes('%')) return text;
  return text.replace(/(?:%[\da-f]{2})+/gi, (run) => {
    try {
      return decodeURIComponent(run);
    } catch {
      return run;
    }
  });
}

export function unescapeForm(text: string): string {
  return unescapePercents(text.replaceAll('+', ' '));
}

/** The pairs of `application/x-www-form-urlencoded` text. */
export function readPairs(text: string): Pair[] {
  const pairs: Pair[] = [];
  for (const item of text.split('&')) {
    const sign = item.includes('=') ? item.indexOf('=') : item.length;
    const escaped = item.slice(sign + 1);
    if (sign > 0)
      pairs.push({ name: unescapeForm(item.slice(0, sign)), value: unescapeForm(escaped), escaped });
  }
  return pairs;
}

export function pairsOf(fields: object): Pair[] {
  return Object.entries(fields).map(([name, value]: [string, unknown]) => ({ name, value }));
}

/** Whether `req.query` says more than the URL does: the app has a parser of its own, or middleware has changed it. */
function hasCustomQuery(req: Request, text: string): boolean {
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
  return hasCustomQuery(req, text) ? pairsOf(req.query ?? {}) : readPairs(text);
}
