import { once } from 'node:events';
import {
  Agent,
  createServer,
  request as httpRequest,
  type IncomingHttpHeaders,
  type RequestListener,
  type Server,
} from 'node:http';
import type { AddressInfo } from 'node:net';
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

export interface Reply extends Trace {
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

interface Patience {
  /** Milliseconds for a whole answer. */
  readonly timeout: number;
  /** Milliseconds for which a stream is read, at most. */
  readonly streamTime: number;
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

/** Serves an app on a loopback port, and calls it there, one request at a time. It follows no redirect. */
export class Client {
  readonly #server: Server;
  readonly #agent = new Agent({ keepAlive: true });
  #trace: Trace = {};
  #hasArrived = false;

  constructor(app: RequestListener) {
    this.#server = createServer((req, res) => {
      this.#hasArrived = true;
      startTrace(req, this.#trace);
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

  async send(request: HttpRequest, patience: Patience): Promise<Reply> {
    this.#hasArrived = false;
    const answer = await this.#exchange(request, patience);
    // The server may close a kept connection just as it is used again: when it is idle, or after a late error.
    return answer.end === 'broken' && !this.#hasArrived ? this.#exchange(request, patience) : answer;
  }

  #exchange({ method, url, headers, body }: HttpRequest, { timeout, streamTime }: Patience): Promise<Reply> {
    const trace: Trace = (this.#trace = {});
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
        resolve({ ...trace, ...head, text, json: isJsonType(head.type) ? parseJson(text) : undefined, end });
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
