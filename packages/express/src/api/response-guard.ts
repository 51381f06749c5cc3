import type { NextFunction, Response } from 'express';
import { jsonView } from './json-view.js';
import type { Content, ResponseTable } from './response-table.js';

type Sender = 'json' | 'jsonp' | 'send';

/**
 * Not a `ValidationError`, which would be answered as the client's fault. Outside production, Express sends the
 * stack of an unhandled error to the client, so all the particulars are in `cause`.
 */
function responseError(site: string, status: number, cause: unknown): Error {
  const error = new Error(`${site} tried to send a ${status} response that does not fit its responses`, {
    cause,
  });
  return Object.assign(error, {
    name: 'ResponseError',
    status: 500,
    stack: `ResponseError: ${error.message}`,
  });
}

/** Stands between one handler and the methods of `res` that send a body. */
export class ResponseGuard {
  readonly #original: Pick<Response, Sender | 'sendStatus'>;
  #hasFailed = false;

  constructor(
    private readonly site: string,
    private readonly table: ResponseTable,
    private readonly res: Response,
    private readonly next: NextFunction,
  ) {
    // eslint-disable-next-line @typescript-eslint/unbound-method -- they are only put back on `res`
    const { json, jsonp, send, sendStatus } = res;
    this.#original = { json, jsonp, send, sendStatus };
    res.json = (value?: unknown) => this.#send('json', value);
    res.jsonp = (value?: unknown) => this.#send('jsonp', value);
    res.send = (value?: unknown) => this.#send('send', value);
    res.sendStatus = (status) => res.status(status).send();
  }

  lift(): void {
    Object.assign(this.res, this.#original);
  }

  /**
   * Hands the response to other middleware, which is not bound by this route's declaration. The guard stays for
   * the rest of this turn, so that a handler which forgets to return cannot send something unchecked.
   */
  readonly leave = (outcome?: unknown): void => {
    setImmediate(() => {
      this.lift();
      this.next(outcome);
    });
  };

  #send(sender: Sender, value: unknown): Response {
    if (this.#hasFailed) return this.res;
    const { statusCode } = this.res;
    try {
      const content = this.table(statusCode);
      const isHead = this.res.req.method === 'HEAD';
      if (content === undefined || (isHead && value === undefined)) this.#sendNothing(value);
      else if (content.isJson) this.#check(sender === 'send' ? 'json' : sender, jsonView(value), content);
      else this.#sendOther(value, content);
    } catch (error) {
      this.#fail(error);
    }
    return this.res;
  }

  #sendNothing(value: unknown): void {
    if ((value ?? '') !== '') throw new Error(`responses declares no body for status ${this.res.statusCode}`);
    this.lift();
    this.res.send();
  }

  #sendOther(value: unknown, content: Content): void {
    if (typeof value === 'string') return this.#check('send', value, content);
    if (!ArrayBuffer.isView(value))
      throw new Error(`a body of ${content.contentType} must be a string or a Buffer`);
    this.#deliver('send', Buffer.from(value.buffer, value.byteOffset, value.byteLength), content);
  }

  #check(sender: Sender, value: unknown, content: Content): void {
    const { compiled, options } = content.checker?.() ?? {};
    if (compiled === undefined) return this.#deliver(sender, value, content);
    if (!compiled.isAsync) return this.#deliver(sender, compiled.parse(value, options), content);
    const { statusCode } = this.res;
    compiled
      .parseAsync(value, options)
      .then((parsed) => this.#hasFailed || this.#deliver(sender, parsed, content, statusCode))
      .catch((error: unknown) => this.#fail(error));
  }

  #deliver(sender: Sender, body: unknown, { contentType }: Content, status = this.res.statusCode): void {
    const { res } = this;
    if (!res.hasHeader('Content-Type') && sender !== 'jsonp' && !contentType.includes('*'))
      res.type(contentType);
    // `json` calls `send` with the text.
    this.lift();
    res.status(status)[sender](body);
  }

  #fail(cause: unknown): void {
    if (this.#hasFailed) return;
    this.#hasFailed = true;
    const error = responseError(this.site, this.res.statusCode, cause);
    if (!this.res.headersSent) this.res.status(500).removeHeader('Content-Type');
    this.leave(error);
  }
}
