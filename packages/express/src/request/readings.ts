import type { ParseResult } from '@shapewright/core';
import { isPlainObject, type Entries } from '@shapewright/core/internal';
import type { Request } from 'express';
import type { Part } from '../problems/problem.js';

/** What a reading has to know of the parser that made it. */
export interface ReadingSource {
  readonly part: Part;
  /** Two readers whose settings are the same give the same result. */
  readonly settings: readonly unknown[];
  /** What stays on the request beside the parsed keys. */
  readonly othersIn: (sent: unknown, req: Request) => Entries | undefined;
}

/** One part of one request, as one validator read it. */
export interface PartReading {
  readonly parser: ReadingSource;
  /** The part as it was before any validator. */
  readonly sent: unknown;
  readonly result: ParseResult<unknown>;
  /** What was stored on the request, once every part had passed. */
  stored?: unknown;
}

type Readings = Partial<Record<Part, PartReading>>;

interface ValidatedRequest {
  /** The readings hide in here: Express leaves each request a layout of its own, so a property on it is dear. */
  valid?: Partial<Record<Part, unknown>> & { readonly [READINGS]?: Readings };
}

/** Registered, so that the ESM and the CommonJS copy of the package see each other's work. */
const READINGS = Symbol.for('shapewright.readings');

/** The reading of an earlier validator, unless middleware has replaced what it stored. */
export function earlierReading(req: Request, part: Part): PartReading | undefined {
  const earlier = (req as ValidatedRequest).valid?.[READINGS]?.[part];
  if (earlier === undefined || part === 'headers' || part === 'cookies') return earlier;
  return earlier.stored === req[part] ? earlier : undefined;
}

export function isStoredParams(req: Request, params: unknown): boolean {
  return (req as ValidatedRequest).valid?.[READINGS]?.params?.stored === params;
}

/** Puts a part that has passed on the request. */
export function storeReading(req: Request, reading: PartReading): void {
  const { part, othersIn } = reading.parser;
  const { data } = reading.result;
  const valid = ((req as ValidatedRequest).valid ??= {});
  const earlier = valid[part];
  // A body is replaced whole: keys that a looser schema let through must not outlive a stricter one.
  const parsed =
    part !== 'body' && isPlainObject(earlier) && isPlainObject(data) ? { ...earlier, ...data } : data;
  const others = isPlainObject(parsed) ? othersIn(reading.sent, req) : undefined;
  const value = others ? { ...others, ...(parsed as Entries) } : parsed;
  valid[part] = parsed;
  reading.stored = value;
  const readings: Readings = valid[READINGS] ?? {};
  if (valid[READINGS] === undefined) Object.defineProperty(valid, READINGS, { value: readings });
  readings[part] = reading;

  if (part === 'body') req.body = value;
  else if (part === 'params') req.params = value as Request['params'];
  else if (part === 'query') {
    // In Express 5 it is a getter on the prototype, which parses the URL again each time.
    Object.defineProperty(req, 'query', { value, writable: true, enumerable: true, configurable: true });
  }
}
