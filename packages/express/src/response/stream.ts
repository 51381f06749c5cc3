import { setImmediate as nextTurn } from 'node:timers/promises';
import { essenceOf, EVENT_STREAM_TYPE, isInRange } from '@shapewright/core/internal/http';
import type { Response } from 'express';
import { checkKeys, warn } from '../declarations/mistakes.js';
import { addToTrace } from '../problems/trace.js';
import { asError } from '../routing/chain.js';
import { jsonView } from './json-view.js';
import { negotiate, type Content, type ResponseTable } from './response-table.js';

export type Items<Item = unknown> = Iterable<Item> | AsyncIterable<Item>;

/** For server-sent events. Each function is given the item as the handler gave it. */
export interface StreamOptions<Item = never> {
  /** The name that a client listens for. Without one, it is `message`. */
  readonly event?: ((item: Item) => string | undefined) | undefined;
  /** What a client that reconnects sends as `Last-Event-ID`. */
  readonly id?: ((item: Item) => string | undefined) | undefined;
}

/** What a stream needs of the guard. */
interface Guard {
  /** Another answer has won. */
  readonly isTooLate: boolean;
  /** Called once, when the first item is ready or is known not to come. Until then nothing can be written. */
  readonly begin: () => void;
  /** Throws if the headers do not fit their declaration. */
  readonly writeHead: () => void;
  readonly onMisfit: (cause: unknown) => void;
  readonly onError: (error: unknown) => void;
}

/** Carries what the handler's iterator threw, which is no fault of the response. */
class IteratorError extends Error {}

function setStreamHeaders(res: Response, { contentType }: Content): void {
  // X-Accel-Buffering keeps nginx from holding items back.
  const headers = { 'Content-Type': contentType, 'Cache-Control': 'no-cache', 'X-Accel-Buffering': 'no' };
  for (const [name, value] of Object.entries(headers)) if (!res.hasHeader(name)) res.setHeader(name, value);
}

const warned = new WeakSet<Content>();

/** Bytes that are written by hand cannot be checked, though the document promises the schema of each item. */
export function warnOfRawStream(table: ResponseTable, res: Response, method: string, args: unknown[]): void {
  const { contents = [] } = table.at(res.statusCode) ?? {};
  const set = res.get('Content-Type');
  const content = contents.find(({ essence }) => (set ? essence === essenceOf(set) : contents.length === 1));
  if (!content?.isStream) return;
  if (!res.headersSent && (!set || method === 'flushHeaders')) setStreamHeaders(res, content);
  // A line that starts with a colon is a comment, which keeps a quiet connection open.
  const hasItem = (method === 'write' || method === 'end') && /^\s*[^:\s]/m.test(textOf(args[0]));
  if (!hasItem || content.checkItem === undefined || warned.has(content)) return;
  warned.add(content);
  warn(`${table.site}: what res.${method} sends is not checked against the schema. Use res.stream(items).`);
}

function textOf(chunk: unknown): string {
  return typeof chunk === 'string' || Buffer.isBuffer(chunk) ? chunk.toString() : '';
}

/** The media type that the handler has set, or else the one that the client prefers. */
function chooseStream(table: ResponseTable, res: Response): Content {
  const set = res.get('Content-Type');
  const streams = (table.at(res.statusCode)?.contents ?? []).filter(
    ({ isStream, essence }) => isStream && (set === undefined || isInRange(set, essence)),
  );
  const chosen = negotiate(streams, res);
  if (chosen) return chosen;
  throw new Error(`responses declares no such stream for status ${res.statusCode}`);
}

/** A line break would let the item's own text add fields and events, and a client ignores an id with a NUL. */
function eventField(name: 'event' | 'id', options: StreamOptions, item: unknown): string {
  const value: unknown = options[name]?.(item as never);
  if (value === undefined) return '';
  if (typeof value === 'string' && !/[\r\n\0]/.test(value)) return `${name}: ${value}\n`;
  throw new Error(`the ${name} of an item must be text without a line break or a NUL`);
}

/** From an item to its text on the wire. It rejects for one that does not fit. */
function itemWriter(
  { essence, checkItem }: Content,
  { maxDepth }: ResponseTable,
  { req, app }: Response,
  options: StreamOptions,
): (item: unknown) => Promise<string> {
  const replacer = app.get('json replacer') as Parameters<typeof JSON.stringify>[1];
  return async (item) => {
    const { body } = checkItem ? await checkItem(item, { maxDepth, context: req }) : { body: jsonView(item) };
    const json = JSON.stringify(body, replacer) as string | undefined;
    if (json === undefined) throw new Error('an item must be a JSON value');
    if (essence !== EVENT_STREAM_TYPE) return `${json}\n`;
    return `${eventField('event', options, item)}${eventField('id', options, item)}data: ${json}\n\n`;
  };
}

function iteratorOf(items: Items): Iterator<unknown> | AsyncIterator<unknown> {
  const given = (typeof items === 'object' ? (items ?? {}) : {}) as Partial<
    Iterable<unknown> & AsyncIterable<unknown>
  >;
  const iterator = given[Symbol.asyncIterator]?.() ?? given[Symbol.iterator]?.();
  if (iterator === undefined) throw new TypeError('res.stream() takes an iterable or an async iterable');
  return iterator;
}

/** The client's end of a stream. No wait outlasts it. */
class Client {
  isGone: boolean;
  #onDrain: (() => void) | undefined;
  #onClose: ((value: undefined) => void) | undefined;

  constructor(private readonly res: Response) {
    this.isGone = res.destroyed || res.writableEnded;
    // One listener for all items: behind compression it goes to another stream, from which it cannot be removed.
    res.on('drain', () => this.#onDrain?.());
    res.once('close', () => {
      this.isGone = true;
      this.#onClose?.(undefined);
    });
  }

  /** `undefined` if the client leaves first. `Promise.race` would keep memory for each item until then. */
  waitFor<T>(work: T | Promise<T>): Promise<T | undefined> {
    return new Promise((resolve, reject) => {
      this.#onClose = resolve;
      Promise.resolve(work).then(resolve, reject);
      if (this.isGone) resolve(undefined);
    });
  }

  async write(text: string): Promise<void> {
    const res = this.res as Response & { flush?: () => void };
    if (res.writableEnded) this.isGone = true;
    if (this.isGone) return;
    const hasRoom = res.write(text);
    res.flush?.();
    if (hasRoom) return;
    await this.waitFor(new Promise<void>((resolve) => (this.#onDrain = resolve)));
    // A quick client drains at once, and other requests need their turn.
    await nextTurn();
  }

  /** Ends the connection so that the client cannot take it for the end of the stream. */
  async breakOff(): Promise<void> {
    const { res } = this;
    await nextTurn();
    // Without chunks, a plain close is how a body ends. Only TCP can be reset.
    const isTcp = res.socket?.remotePort !== undefined && !('encrypted' in res.socket);
    if (!res.chunkedEncoding && isTcp && res.req.httpVersionMajor === 1) res.socket?.resetAndDestroy();
    res.destroy();
  }
}

/** `res.stream`. It resolves when the stream is over, whatever ended it: errors go to the guard. */
export async function sendStream(
  res: Response,
  table: ResponseTable,
  items: Items,
  options: StreamOptions = {},
  guard: Guard,
): Promise<void> {
  const client = new Client(res);
  let iterator: ReturnType<typeof iteratorOf> | undefined;
  let hasBegun = false;

  function begin(): void {
    if (!hasBegun) guard.begin();
    hasBegun = true;
  }

  function open(content: Content): void {
    if (hasBegun) return;
    begin();
    if (res.headersSent) return;
    setStreamHeaders(res, content);
    guard.writeHead();
  }

  async function nextStep(): Promise<IteratorResult<unknown> | undefined> {
    try {
      return await client.waitFor(iterator?.next());
    } catch (cause) {
      iterator = undefined;
      throw new IteratorError('', { cause });
    }
  }

  try {
    iterator = iteratorOf(items);
    if (guard.isTooLate) return;
    checkKeys('res.stream()', options, ['event', 'id']);
    const content = chooseStream(table, res);
    addToTrace(res.req, { isStreaming: true });
    const textFor = itemWriter(content, table, res, options);
    while (res.req.method !== 'HEAD' && !client.isGone) {
      const step = await nextStep();
      if (step?.done) iterator = undefined;
      if (step === undefined || step.done) break;
      const text = await textFor(step.value);
      open(content);
      await client.write(text);
    }
    if (client.isGone) return;
    open(content);
    res.end();
  } catch (error) {
    begin();
    if (res.headersSent && !guard.isTooLate) await client.breakOff();
    if (error instanceof IteratorError) guard.onError(asError(error.cause));
    else guard.onMisfit(error);
  } finally {
    begin();
    // An async generator that is waiting closes only at its next item, which need not hold up the handler.
    void (async () => iterator?.return?.())().catch((error: unknown) => guard.onError(asError(error)));
  }
}
