import type { Response } from 'express';
import { applyHead, resetHeaders } from './head.js';
import { dropWrite, intercept, WRITING_METHODS } from './intercept.js';

export interface Hold {
  /** Whether an answer has begun, be it sent or withheld. */
  readonly isAnswered: () => boolean;
  /** Lets the next answer through. With `undo`, `res` is put back as it was. */
  readonly release: (undo: boolean) => void;
}

/** Keeps the next answer from the client if it `isUnwanted`. `res` is then put back, and `instead` answers. */
export function withhold(res: Response, isUnwanted: () => boolean, instead: () => void): Hold {
  const { statusCode, statusMessage } = res;
  const headers = res.getHeaders();
  let state: 'watching' | 'dropping' | 'ended' | 'released' = 'watching';

  function release(undo: boolean): void {
    state = 'released';
    if (!undo) return;
    Object.assign(res, { statusCode, statusMessage });
    resetHeaders(res, headers);
  }

  intercept(res, WRITING_METHODS, (name, args, proceed) => {
    if (state === 'watching') {
      if (name === 'writeHead') applyHead(res, args);
      state = isUnwanted() ? 'dropping' : 'released';
    }
    if (state === 'released') return proceed();
    if (state === 'dropping' && name === 'end') {
      state = 'ended';
      setImmediate(() => {
        release(true);
        instead();
      });
    }
    return dropWrite(res, name, args);
  });
  return { isAnswered: () => state !== 'watching', release };
}
