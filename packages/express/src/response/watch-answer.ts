import type { Request, Response } from 'express';
import { intercept } from './intercept.js';

/** Each begins an answer that may not show in `headersSent` until later. `download` calls `sendFile`. */
const METHODS = ['json', 'send', 'end', 'sendFile', 'sendfile', 'render', 'on'] as const;

/** A pipe or a pipeline listens for one of these as soon as it is connected. */
const WRITER_EVENTS: readonly unknown[] = ['unpipe', 'drain'];

/**
 * Watches for the start of an answer, and for the other ways to end a request: to hand it to the router, as `format`
 * does with its 406, or to drop the connection. The result ends the watch, and says whether there was any.
 */
export function watchAnswer(req: Request, res: Response): () => boolean {
  const { statusCode } = res;
  let hasBegun = false;
  let rendering = 0;
  const stop = intercept(res, METHODS, (name, args, proceed) => {
    const callback = args.at(-1);
    if (name === 'render' && typeof callback === 'function') {
      // The page is for the callback, which may send it or use it otherwise.
      rendering++;
      args[args.length - 1] = (...results: unknown[]): unknown => {
        rendering--;
        return (callback as (...results: unknown[]) => unknown)(...results);
      };
    } else if (name !== 'on' || WRITER_EVENTS.includes(args[0])) {
      hasBegun = true;
    }
    return proceed();
  });
  const stopWatchingNext = intercept(req, ['next'], (_name, _args, proceed) => {
    hasBegun = true;
    return proceed();
  });
  return () => {
    stop();
    stopWatchingNext();
    // A failing status is a refusal, though its body is left to a timer.
    const isRefusing = res.statusCode !== statusCode && res.statusCode >= 300;
    // A connection that the middleware has dropped cannot be told from one that the client has.
    const isDropped = res.destroyed || (req as Partial<Request>).socket?.destroyed === true;
    return hasBegun || rendering > 0 || isRefusing || isDropped || res.headersSent;
  };
}
