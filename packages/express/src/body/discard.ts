import type { Request, Response } from 'express';

/** A client that is this close to the end of its body keeps its connection. */
const GRACE = { bytes: 4 * 1024 * 1024, milliseconds: 1000 };
const LINGER_MILLISECONDS = 2000;

/**
 * RFC 9112, section 9.6: to close a socket that has unread data resets it, and the client loses the answer.
 * Node would do that as soon as the answer is written, so it is made to close only its own side at first.
 */
function closeAfterAnswer(req: Request, res: Response): void {
  const { socket } = req;
  if (res.headersSent || req.httpVersionMajor !== 1 || typeof socket.destroySoon !== 'function') return;
  res.set('Connection', 'close');
  socket.destroySoon = () => {
    const timer = setTimeout(() => socket.destroy(), LINGER_MILLISECONDS).unref();
    socket.once('close', () => clearTimeout(timer)).end();
  };
}

/** Throws away what is left of a body that is refused, and resolves when it is time to answer. */
export function discardRest(req: Request, res: Response): Promise<void> {
  return new Promise((resolve) => {
    req.resume();
    if (req.complete || req.destroyed) return resolve();
    let size = 0;
    const timer = setTimeout(finish, GRACE.milliseconds);

    function finish(): void {
      clearTimeout(timer);
      req.off('data', count).off('end', finish).off('close', finish);
      if (!req.complete) closeAfterAnswer(req, res);
      resolve();
    }
    function count(chunk: Buffer): void {
      if ((size += chunk.length) > GRACE.bytes) finish();
    }

    req.on('data', count).on('end', finish).on('close', finish);
  });
}
