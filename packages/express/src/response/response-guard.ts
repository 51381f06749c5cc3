import type { OutgoingHttpHeaders } from 'node:http';
import { JSON_TYPE } from '@shapewright/core/internal/http';
import type { NextFunction, Request, Response } from 'express';
import { isErrorOutcome } from '../routing/chain.js';
import { applyHead, removeBodyHeaders, resetHeaders, setImpliedHeaders, writeCheckedHead } from './head.js';
import { dropWrite, intercept, WRITING_METHODS } from './intercept.js';
import { onlyStringifies } from './plain-json.js';
import { prepareAnswer, type Answer, type Sender } from './prepare-answer.js';
import { responseError } from './response-error.js';
import type { ResponseTable } from './response-table.js';
import { sendStream, warnOfRawStream, type Items, type StreamOptions } from './stream.js';

/** All middleware shares one `res`, so only its status tells a timeout's answer from the handler's. */
const TIMEOUT_STATUSES = [408, 503, 504];

/**
 * - `open`: the next answer is checked.
 * - `waiting`: an answer has won and is not ready. All else is dropped.
 * - `failed`: the answer did not fit. All else is dropped, until the error is passed on.
 * - `sent`: the answer is with Express.
 * - `timedOut`: likewise, and the handler's own answer is dropped when it comes.
 * - `lifted`: the request has left the route.
 */
type State = 'open' | 'waiting' | 'failed' | 'sent' | 'timedOut' | 'lifted';

/** Holds what is sent on `res` to a route's declared responses, for as long as the request is in that route. */
export class ResponseGuard {
  #state: State = 'open';
  readonly #original: Pick<Response, Sender | 'sendStatus'>;
  readonly #guarded: Pick<Response, Sender | 'sendStatus'>;
  readonly #routerNext: NextFunction | undefined;
  readonly #headersBefore: OutgoingHttpHeaders;
  #isWatchingWrites = false;
  #isHeadChecked = false;
  /** The status that a body was checked for. Express turns it into 304 for a client that has the body. */
  #bodyStatus: number | undefined;
  /** The work on an answer that is not finished. The request does not leave the route before it. */
  #pending: Promise<void> | undefined;
  #exit: { readonly next: NextFunction; readonly outcome: unknown } | undefined;

  constructor(
    private readonly table: ResponseTable,
    private readonly req: Request,
    private readonly res: Response,
    private readonly next: NextFunction,
  ) {
    this.#headersBefore = res.getHeaders();
    // eslint-disable-next-line @typescript-eslint/unbound-method -- they are called on `res`
    const { json, jsonp, send, sendStatus } = res;
    this.#original = { json, jsonp, send, sendStatus };
    this.#guarded = {
      json: (value?: unknown) => this.#send('json', value),
      jsonp: (value?: unknown) => this.#send('jsonp', value),
      send: (value?: unknown) => this.#send('send', value),
      sendStatus: (status) => this.#sendStatus(status),
    };
    Object.assign(res, this.#guarded);
    // `render`, `sendFile` and `format` report their errors this way.
    const routerNext = (this.#routerNext = req.next);
    // Not an arrow function: V8 puts one that is assigned to a property in the old generation, where it would keep
    // the whole request alive until a full collection.
    if (routerNext) req.next = this.#leaveBy.bind(this, routerNext);
    if (table.hasStreams) {
      const stream = (items: Items, options?: StreamOptions): Promise<void> => this.#stream(items, options);
      Object.defineProperty(res, 'stream', { value: stream, configurable: true, writable: true });
    }
    if (table.hasHeaders || table.hasStreams) this.#watchWrites();
  }

  /** Whether the handler has answered or passed the request on, though nothing may have been written yet. */
  get isAnswered(): boolean {
    return this.#state !== 'open' || this.#exit !== undefined;
  }

  /** The handler's `next`. It hands the response to other middleware, which the declaration does not bind. */
  readonly leave = (outcome?: unknown): void => this.#leaveBy(this.next, outcome);

  lift(): void {
    const { req, res } = this;
    this.#state = 'lifted';
    if (this.#routerNext) req.next = this.#routerNext;
    for (const name of ['json', 'jsonp', 'send', 'sendStatus'] as const) {
      if (res[name] === this.#guarded[name]) res[name] = this.#original[name];
    }
  }

  /** The guard stays for the rest of this turn, so that a handler which forgets to return sends nothing unchecked. */
  #leaveBy(next: NextFunction, outcome?: unknown): void {
    if (this.#state === 'lifted') return next(outcome);
    const earlier = this.#exit;
    if (earlier === undefined || (isErrorOutcome(outcome) && !isErrorOutcome(earlier.outcome)))
      this.#exit = { next, outcome };
    if (earlier === undefined) setImmediate(() => void this.#leaveWhenDone());
  }

  async #leaveWhenDone(): Promise<void> {
    await this.#pending;
    this.lift();
    this.#exit?.next(this.#exit.outcome);
  }

  #sendStatus(status: number): Response {
    const { res, table } = this;
    const isFree = table.at(status) === undefined && (table.isOpen || TIMEOUT_STATUSES.includes(status));
    // Express would send the status's name, which is not the declared body.
    return this.#state === 'lifted' || isFree
      ? this.#original.sendStatus.call(res, status)
      : res.status(status).send();
  }

  #send(sender: Sender, value: unknown): Response {
    const { res } = this;
    if (this.#state === 'sent' || this.#state === 'lifted') return this.#original[sender].call(res, value);
    if (this.#state !== 'open' || res.writableEnded) return res;
    const isTimeout = TIMEOUT_STATUSES.includes(res.statusCode);
    const onMisfit = (cause: unknown): void =>
      isTimeout ? this.#deliver({ sender, body: value }) : this.#fail(cause);
    let answer: Answer | Promise<Answer>;
    try {
      // Express's `json` calls `res.send`, which the handler may have wrapped since.
      const takesText = res.send === this.#guarded.send && onlyStringifies(this.#original.json, res.app);
      answer = prepareAnswer(this.table, sender, value, res, takesText);
    } catch (cause) {
      onMisfit(cause);
      return res;
    }
    if ('then' in answer) {
      const headers = res.getHeaders();
      const resume = this.#pause();
      this.#pending = answer
        .finally(() => {
          resume();
          if (!res.headersSent) resetHeaders(res, headers);
        })
        .then((ready) => this.#deliver(ready), onMisfit);
    } else {
      this.#deliver(answer);
    }
    return res;
  }

  #deliver({ sender, body, contentType }: Answer): void {
    const { res } = this;
    const status = (this.#bodyStatus = res.statusCode);
    const isImplied = sender === 'json' && contentType === JSON_TYPE;
    this.#state = 'sent';
    try {
      if (contentType && !isImplied && !contentType.includes('*') && !res.hasHeader('Content-Type'))
        res.type(contentType);
      this.#original[sender].call(res, body);
    } catch (cause) {
      return this.#fail(cause);
    }
    if (TIMEOUT_STATUSES.includes(status) && this.#state === 'sent') this.#state = 'timedOut';
  }

  #stream(items: Items, options: StreamOptions | undefined): Promise<void> {
    const { res, table } = this;
    const isTooLate = this.#state !== 'open';
    const resume = isTooLate ? undefined : this.#pause();
    const done = sendStream(res, table, items, options, {
      isTooLate,
      begin: () => resume?.('sent'),
      writeHead: () => this.#writeHead(),
      onMisfit: (cause) => this.#fail(cause),
      onError: this.leave,
    });
    if (!isTooLate) this.#pending = done;
    return done;
  }

  /** Makes `res` behave as if it were answered. The result undoes that. */
  #pause(): (state?: State) => void {
    const { res } = this;
    const { statusCode } = res;
    this.#state = 'waiting';
    this.#watchWrites();
    Object.defineProperty(res, 'headersSent', { value: true, configurable: true });
    return (state = 'open') => {
      Reflect.deleteProperty(res, 'headersSent');
      res.statusCode = statusCode;
      this.#state = state;
    };
  }

  #watchWrites(): void {
    if (this.#isWatchingWrites) return;
    this.#isWatchingWrites = true;
    const { res } = this;
    let hasFailedHere = false;
    intercept(res, WRITING_METHODS, (name, args, proceed) => {
      const isDropped = this.#state === 'waiting' || this.#state === 'failed';
      // A pipe goes on after its head was refused, and has no place in the error's answer.
      const isLeftOver = hasFailedHere && (name === 'write' || res.writableEnded);
      if (isDropped || isLeftOver) return dropWrite(res, name, args);
      if (this.#state === 'lifted') return proceed();
      if (name === 'writeHead' && !res.headersSent) applyHead(res, args);
      if (this.#state === 'open') warnOfRawStream(this.table, res, name, args);
      if (res.headersSent || this.#isHeadChecked) return proceed();
      try {
        if (name === 'end' && this.table.hasHeaders) setImpliedHeaders(res, args);
        this.#writeHead();
      } catch (cause) {
        hasFailedHere = true;
        this.#fail(cause);
        return dropWrite(res, name, args);
      }
      return name === 'writeHead' && res.headersSent ? res : proceed();
    });
  }

  /** If the status declares headers, writes the head, or throws what is wrong with them. */
  #writeHead(): void {
    const { res } = this;
    const status = this.#bodyStatus ?? res.statusCode;
    const check = this.table.at(status)?.checkHeaders;
    this.#isHeadChecked = true;
    if (check === undefined) return;
    // A 304 has lost some of the headers of the answer that it stands for.
    const mayDiffer = status !== res.statusCode || TIMEOUT_STATUSES.includes(status);
    writeCheckedHead(res, () => {
      try {
        check(res);
      } catch (cause) {
        if (!mayDiffer) throw cause;
      }
    });
  }

  #fail(cause: unknown): void {
    const { res } = this;
    const error = responseError(this.table.site, res.statusCode, cause);
    this.#state = 'failed';
    this.#watchWrites();
    if (!res.headersSent) {
      resetHeaders(res, this.#headersBefore);
      removeBodyHeaders(res);
      Object.assign(res, { statusCode: 500, statusMessage: undefined });
    }
    this.leave(error);
  }
}
