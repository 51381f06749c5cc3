import { once } from 'node:events';
import {
  createServer,
  request,
  type IncomingHttpHeaders,
  type RequestListener,
  type Server,
} from 'node:http';
import type { AddressInfo } from 'node:net';

export interface Sent {
  readonly method?: string;
  readonly headers?: Readonly<Record<string, string | string[]>>;
  /** Sent as JSON. */
  readonly json?: unknown;
  /** Sent as it is, with `type` as its Content-Type. */
  readonly body?: string | Buffer;
  readonly type?: string;
}

export interface Answer {
  readonly status: number;
  readonly headers: IncomingHttpHeaders;
  readonly text: string;
  // eslint-disable-next-line @typescript-eslint/no-explicit-any -- tests compare it with literals
  readonly json: any;
}

export type Client = (path: string, sent?: Sent) => Promise<Answer>;

const servers: Server[] = [];

afterEach(() => {
  for (const server of servers.splice(0)) server.close().closeAllConnections();
});

/** Serves an app on loopback until the end of the test, and gives its origin. */
export async function listen(app: RequestListener): Promise<string> {
  const server = createServer(app).listen(0, '127.0.0.1');
  servers.push(server);
  await once(server, 'listening');
  return `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
}

/** A client that, unlike `fetch`, sends any path unchanged and a body with any method. */
export async function serve(app: RequestListener): Promise<Client> {
  const origin = await listen(app);
  return (path, { json, body = JSON.stringify(json), ...sent } = {}) => {
    const { type = json === undefined ? undefined : 'application/json' } = sent;
    const { method = body === undefined ? 'GET' : 'POST' } = sent;
    const hasLength = body !== undefined && sent.headers?.['transfer-encoding'] === undefined;
    const headers = {
      ...(type !== undefined && { 'content-type': type }),
      ...(hasLength && { 'content-length': Buffer.byteLength(body) }),
      ...sent.headers,
    };
    return new Promise((resolve, reject) => {
      const outgoing = request(origin, { path, method, headers, agent: false }, (res) => {
        const chunks: Buffer[] = [];
        res.on('data', (chunk: Buffer) => chunks.push(chunk)).on('error', reject);
        res.on('end', () => {
          const text = Buffer.concat(chunks).toString();
          const isJson = text !== '' && /json/.test(res.headers['content-type'] ?? '');
          resolve({
            status: res.statusCode ?? 0,
            headers: res.headers,
            text,
            json: isJson ? JSON.parse(text) : undefined,
          });
        });
      });
      outgoing.on('error', reject).end(body);
    });
  };
}

/** The errors of a problem response, one line each: `body #/age minimum`. */
export function errorsOf({ json }: Answer): string[] {
  return json.errors.map((error: Record<string, string>) => `${error.in} ${error.pointer} ${error.code}`);
}
