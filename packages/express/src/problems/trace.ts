import type { IncomingMessage } from 'node:http';
import type { RequestRefusal } from './problem.js';

/** What became of a request inside the API, which its answer may not show. Only `testApi` asks for it. */
export interface Trace {
  refusal?: RequestRefusal;
  /** What a route threw or passed to `next`. */
  error?: unknown;
  /** `res.stream` has been called, and sends nothing until it has an item. */
  isStreaming?: boolean;
}

/** Registered, since `testApi` is built apart from the API that it calls. */
const TRACE = Symbol.for('shapewright.trace');

type TraceListener = (facts: Trace) => void;

interface Traced {
  [TRACE]?: TraceListener;
}

export function startTrace(req: IncomingMessage, listener: TraceListener): void {
  (req as Traced)[TRACE] = listener;
}

export function addToTrace(req: IncomingMessage, facts: Trace): void {
  (req as Traced)[TRACE]?.(facts);
}
