import { once } from 'node:events';
import {
  Agent,
  createServer,
  request as httpRequest,
  type IncomingHttpHeaders,
  type IncomingMessage,
  type RequestListener,
  type Server,
} from 'node:http';
import type { AddressInfo, Socket } from 'node:net';
// Not the globals, which a test's fake timers replace.
import { clearInterval, clearTimeout, setInterval, setTimeout } from 'node:timers';
import { essenceOf, isJsonType, isStreamType } from '@shapewright/core/internal/http';
import { startTrace, type Trace } from '../problems/trace.js';

export interface HttpRequest {
  readonly method: string;
  /** The path and the query. */
  readonly url: string;
  readonly headers: Readonly<Record<string, string>>;
  readonly body: Buffer | undefined;
}

interface ServerFacts extends Trace {
  /** The answer had begun when `error` was thrown. */
  isErrorLate?: boolean;
}

export interface Reply extends Readonly<ServerFacts> {
  /** There is none if no answer began. */
  readonly status: number | undefined;
  readonly headers: IncomingHttpHeaders;
  /** The media type, without its parameters. */
  readonly type: string;
  readonly text: string;
  /** The body, if it is JSON. */
  readonly json: unknown;
  /** `left` is for a stream or a very long body, of which only the start was read. */
  readonly end: 'whole' | 'left' | 'timeout' | 'broken';
}

interface SendOptions {
  /** Milliseconds for a whole answer. */
  readonly timeout: number;
  /** Milliseconds for which a stream is read, at most. */
  readonly streamTime: number;
  /** Is given the reply again, with the error, if the route throws after `send` has returned. */
  readonly onLateError: (reply: Reply) => void;
}

const MOST_BYTES = 16 * 2 ** 20;
const MOST_STREAM_BYTES = 64 * 2 ** 10;

export function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

/** Express destroys `req.socket` for an error after the answer. By then the connection may serve another request. */
function detachFromSocket(req: IncomingMessage): void {
  const socket = Object.create(req.socket) as Socket;
  socket.destroy = () => socket;
  req.socket = socket;
}

/** Serves an app on a loopback port, and calls it there, one request at a time. It follows no redirect. */
export class Client {
  readonly #server: Server;
  readonly #agent = new Agent({ keepAlive: true });
  #onTrace: (facts: Trace, hasAnswered: boolean) => void = () => {};
  #lastRequest: IncomingMessage | undefined;
  #hasArrived = false;

  constructor(app: RequestListener) {
    this.#server = createServer((req, res) => {
      this.#hasArrived = true;
      if (this.#lastRequest?.socket === req.socket) detachFromSocket(this.#lastRequest);
      this.#lastRequest = req;
      const onTrace = this.#onTrace;
      startTrace(req, (facts) => onTrace(facts, res.headersSent));
      app(req, res);
    });
  }

  async open(): Promise<void> {
    await once(this.#server.listen(0, '127.0.0.1'), 'listening');
  }

  async close(): Promise<void> {
    this.#agent.destroy();
    this.#server.close().closeAllConnections();
    await once(this.#server, 'close');
  }

  async send(request: HttpRequest, options: SendOptions): Promise<Reply> {
    this.#hasArrived = false;
    const answer = await this.#exchange(request, options);
    // The server may close a kept connection just as it is used again: when it is idle, or after a late error.
    return answer.end === 'broken' && !this.#hasArrived ? this.#exchange(request, options) : answer;
  }

  #exchange(
    { method, url, headers, body }: HttpRequest,
    { timeout, streamTime, onLateError }: SendOptions,
  ): Promise<Reply> {
    const trace: ServerFacts = {};
    let reply: Reply | undefined;
    this.#onTrace = (facts, hasAnswered) => {
      // An error that a handler has answered for may be passed on, and seen again.
      const isErrorLate = hasAnswered && 'error' in facts && facts.error !== trace.error;
      Object.assign(trace, facts, isErrorLate && { isErrorLate });
      // A route may well throw because the client has left.
      if (isErrorLate && reply?.end === 'whole') onLateError({ ...reply, ...trace });
    };
    const { port } = this.#server.address() as AddressInfo;
    const length = body && { 'Content-Length': body.length };
    const options = { host: '127.0.0.1', port, agent: this.#agent, method, path: url };

    return new Promise((resolve) => {
      const outgoing = httpRequest({ ...options, headers: { ...headers, ...length } });
      const chunks: Buffer[] = [];
      let head: Pick<Reply, 'status' | 'headers' | 'type'> = { status: undefined, headers: {}, type: '' };
      const isStream = (): boolean => trace.isStreaming === true || isStreamType(head.type);
      // A stream that has failed is about to break.
      const leave = (): void => finish(trace.error === undefined ? 'left' : 'broken');
      const timer = setTimeout(() => (isStream() ? leave() : finish('timeout')), timeout);
      const streamTimer = setInterval(() => isStream() && leave(), streamTime);

      function finish(end: Reply['end']): void {
        clearTimeout(timer);
        clearInterval(streamTimer);
        const text = Buffer.concat(chunks.splice(0)).toString();
        reply ??= { ...trace, ...head, text, json: isJsonType(head.type) ? parseJson(text) : undefined, end };
        resolve(reply);
        if (end !== 'whole' || !outgoing.writableFinished) outgoing.destroy();
      }

      outgoing.on('error', () => finish('broken'));
      outgoing.on('response', (res) => {
        head = {
          status: res.statusCode,
          headers: res.headers,
          type: essenceOf(res.headers['content-type'] ?? ''),
        };
        let room = isStream() ? MOST_STREAM_BYTES : MOST_BYTES;
        res.on('error', () => finish('broken')).on('end', () => finish('whole'));
        res.on('data', (chunk: Buffer) => {
          chunks.push(chunk);
          if ((room -= chunk.length) < 0) finish('left');
        });
      });
      outgoing.end(body);
    });
  }
}
