import { JSON_TYPE } from '@shapewright/core/internal/http';
import type { NextFunction, Request, Response } from 'express';
import { OwnResponse } from './own-response.js';
import { prepareAnswer, type Answer, type Sender } from './prepare-answer.js';
import type { ResponseTable } from './response-table.js';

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

/** They describe the body that is not sent, and would make a download of the error. */
const BODY_HEADERS = ['Content-Type', 'Content-Length', 'Content-Disposition', 'Location'];

const guards = new WeakMap<Response, ResponseGuard>();

/** For an error that did not come through the handler's `next`, such as one from `res.render`. */
export function liftGuard(res: Response): void {
  guards.get(res)?.lift();
}

/** Stands between one handler and the methods of `res` that send a body. */
export class ResponseGuard {
  /** The `res` that the handler is given. */
  readonly own: Response;
  /** Whether the handler has answered or passed the request on, though nothing may have been written yet. */
  isAnswered = false;
  readonly #caller: OwnResponse;
  readonly #original: Pick<Response, Sender>;
  /** Once the handler has failed, or another has answered, what it sends is dropped. */
  #state: 'guarding' | 'dropping' | 'lifted' = 'guarding';

  constructor(
    private readonly table: ResponseTable,
    private readonly req: Request,
    private readonly res: Response,
    private readonly next: NextFunction,
  ) {
    this.#caller = new OwnResponse(res);
    this.own = req.res = this.#caller.view;
    guards.set(res, this);
    // eslint-disable-next-line @typescript-eslint/unbound-method -- they are called on `res`
    const { json, jsonp, send, sendStatus } = res;
    this.#original = { json, jsonp, send };
    res.json = (value?: unknown) => this.#send('json', value);
    res.jsonp = (value?: unknown) => this.#send('jsonp', value);
    res.send = (value?: unknown) => this.#send('send', value);
    res.sendStatus = (status) =>
      this.#state !== 'lifted' && this.#caller.isCalling && (!table.isOpen || table.at(status))
        ? res.status(status).send()
        : sendStatus.call(res, status);
    if (table.hasHeaders) this.#guardEnd();
  }

  lift(): void {
    this.#state = 'lifted';
    this.req.res = this.res;
  }

  /**
   * Hands the response to other middleware, which is not bound by this route's declaration. The guard stays for
   * the rest of this turn, so that a handler which forgets to return cannot send something unchecked.
   */
  readonly leave = (outcome?: unknown): void => {
    this.isAnswered = true;
    setImmediate(() => {
      this.lift();
      this.next(outcome);
    });
  };

  /** An answer without a body, such as a redirect, has its headers checked too. */
  #guardEnd(): void {
    const { res } = this;
    const end = res.end.bind(res) as (...args: unknown[]) => Response;
    res.end = (...args: unknown[]) => {
      if (this.#state === 'lifted' || !this.#caller.isCalling || res.headersSent) return end(...args);
      if (this.#state === 'dropping') return res;
      try {
        this.table.at(res.statusCode)?.checkHeaders?.(res);
      } catch (error) {
        return (this.#fail(error), res);
      }
      return end(...args);
    };
  }

  #send(sender: Sender, value: unknown): Response {
    const { res } = this;
    if (this.#state === 'lifted') return this.#original[sender].call(res, value);
    if (this.#state === 'dropping' || res.writableEnded) return res;
    this.isAnswered = true;
    const status = res.statusCode;
    const isHandlers = this.#caller.isCalling;
    // A call on the shared `res` may be a helper's that the handler uses, so a success is held to the declaration.
    const mayDiffer =
      !isHandlers && (status >= 300 || (status !== 200 && this.table.at(status) === undefined));
    const deliver = (answer: Answer): void => this.#deliver(answer, status, isHandlers);
    const onMisfit = (cause: unknown): void =>
      mayDiffer ? deliver({ sender, body: value }) : this.#fail(cause);
    try {
      const answer = prepareAnswer(this.table, sender, value, res);
      if ('then' in answer) answer.then(deliver, onMisfit).catch((error: unknown) => this.#fail(error));
      else deliver(answer);
    } catch (error) {
      onMisfit(error);
    }
    return res;
  }

  #deliver({ sender, body, contentType }: Answer, status: number, isHandlers: boolean): void {
    const { res } = this;
    if (this.#state === 'dropping' || res.writableEnded) return;
    const isImplied = sender === 'json' && contentType === JSON_TYPE;
    if (contentType && !isImplied && !contentType.includes('*') && !res.hasHeader('Content-Type'))
      res.type(contentType);
    res.statusCode = status;
    // `json` calls `send` with the text.
    this.lift();
    this.#original[sender].call(res, body);
    if (!isHandlers) this.#state = 'dropping';
  }

  #fail(cause: unknown): void {
    if (this.#state === 'dropping') return;
    this.#state = 'dropping';
    const { res } = this;
    const error = responseError(this.table.site, res.statusCode, cause);
    if (!res.headersSent) for (const name of BODY_HEADERS) res.status(500).removeHeader(name);
    this.leave(error);
  }
}
