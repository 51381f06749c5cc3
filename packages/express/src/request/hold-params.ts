import { isPlainObject, type Entries } from '@shapewright/core/internal';
import type { Request } from 'express';
import { isStoredParams } from './readings.js';

/**
 * `app.use(path, validator, handler)` makes a layer of each function, and Express sets `req.params` afresh for
 * every layer. The handler is typed by the validator all the same, so the parsed values are held for the layers
 * of that router and prefix. Routes, and routers further in, are typed as text and get text.
 */
export function holdParams(req: Request, sent: Entries): void {
  const { params: parsed, next, baseUrl } = req;
  const route: unknown = req.route;
  if (!isPlainObject(parsed)) return;
  let current: Entries = parsed;

  function isSameMatch(): boolean {
    const keys = Object.keys(current);
    const isSameLayer = req.next === next && req.baseUrl === baseUrl && req.route === route;
    return (
      isSameLayer &&
      keys.length === Object.keys(sent).length &&
      keys.every((key) => current[key] === sent[key])
    );
  }

  /** A router with `mergeParams` has copied the parsed values. */
  function asSent(params: Entries): Entries {
    const copied = Object.keys(sent).filter((key) => key in params && params[key] === parsed[key]);
    return { ...params, ...Object.fromEntries(copied.map((key) => [key, sent[key]])) };
  }

  Object.defineProperty(req, 'params', {
    enumerable: true,
    configurable: true,
    get: () => (isPlainObject(current) && isSameMatch() ? parsed : current),
    set(params: Entries) {
      const isMatched = req.next !== next && isPlainObject(params) && !isStoredParams(req, params);
      current = isMatched ? asSent(params) : params;
    },
  });
}
