import {
  compile,
  type AnySchema,
  type Compiled,
  type ParseOptions,
  type ParseResult,
} from '@shapewright/core';
import type { Request } from 'express';
import type { Part } from '../problems/problem.js';
import { declaredKeys, type DeclaredKeys } from './declared-keys.js';
import { isForm, sentBody, UNPARSED } from './read-body.js';
import { isFields, readForm, readHeaders, readParams } from './read-fields.js';

/** One part of one request, as one validator read it. */
export interface Reading {
  readonly parser: PartParser;
  /** The part as it was before any validator. */
  readonly sent: unknown;
  readonly result: ParseResult<unknown>;
  /** What was left on the request, once every part had passed. */
  left?: unknown;
}

interface Checked {
  valid?: Partial<Record<Part, unknown>>;
  [READINGS]?: Partial<Record<Part, Reading>>;
}

/** Registered, so that the ESM and the CommonJS copy of the package see each other's work. */
const READINGS = Symbol.for('shapewright.readings');

/**
 * Express gives each request a hidden class of its own, on which every lookup misses V8's caches and every added
 * property costs more than parsing a body. A deletion makes the request a plain hash table.
 */
function loosen(req: Request): void {
  const body = Object.getOwnPropertyDescriptor(req, 'body');
  if (body && Reflect.deleteProperty(req, 'body')) Object.defineProperty(req, 'body', body);
}

/** Parses one part of each request by one schema. Nothing is asked of the schema until the first request. */
export class PartParser {
  readonly #exact: ParseOptions;
  readonly #coercing: ParseOptions;
  #compiled: Compiled<AnySchema> | undefined;
  #keys: DeclaredKeys | undefined;

  constructor(
    readonly part: Part,
    readonly schema: AnySchema,
    readonly options: ParseOptions,
  ) {
    this.#exact = { ...options, coerce: false };
    this.#coercing = { ...options, coerce: true };
  }

  get isAsync(): boolean {
    return (this.#compiled ??= compile(this.schema)).isAsync;
  }

  /** A promise only where the schema is async. */
  read(req: Request): Reading | Promise<Reading> {
    if (this.part === 'body') loosen(req);
    const earlier = (req as Checked)[READINGS]?.[this.part];
    // What an earlier validator left is stripped and transformed, so this one starts from what was sent.
    const follows = earlier !== undefined && (this.part === 'headers' || earlier.left === req[this.part]);
    if (follows && this.#repeats(earlier.parser)) return earlier;
    const sent: unknown = follows ? earlier.sent : this.part === 'body' ? sentBody(req) : req[this.part];
    if (sent === UNPARSED) return { parser: this, sent, result: { success: false, issues: [] } };

    const isText = this.part !== 'body' || isForm(req);
    const value = isText ? this.#arrange(sent) : sent;
    const options = isText ? this.#coercing : this.#exact;
    const compiled = (this.#compiled ??= compile(this.schema));
    if (!compiled.isAsync) return { parser: this, sent, result: compiled.safeParse(value, options) };
    return compiled.safeParseAsync(value, options).then((result) => ({ parser: this, sent, result }));
  }

  #repeats({ schema, options }: PartParser): boolean {
    const { unknownKeys, maxDepth } = this.options;
    return schema === this.schema && options.unknownKeys === unknownKeys && options.maxDepth === maxDepth;
  }

  readonly #declared = (): DeclaredKeys => (this.#keys ??= declaredKeys(this.schema));

  #arrange(sent: unknown): unknown {
    if (this.part === 'headers') return readHeaders(sent as Request['headers'], this.#declared());
    return this.part === 'params' ? readParams(sent, this.#declared()) : readForm(sent, this.#declared);
  }
}

/** Puts a part that has passed on the request. */
export function leave(req: Request, reading: Reading): void {
  const { part } = reading.parser;
  const { data } = reading.result;
  const valid = ((req as Checked).valid ??= {});
  const earlier = valid[part];
  // A body is replaced whole: keys that a looser schema let through must not outlive a stricter one.
  const value = part !== 'body' && isFields(earlier) && isFields(data) ? { ...earlier, ...data } : data;
  valid[part] = reading.left = value;
  ((req as Checked)[READINGS] ??= {})[part] = reading;

  if (part === 'body') req.body = value;
  else if (part === 'params') req.params = value as Request['params'];
  else if (part === 'query') {
    // In Express 5 it is a getter on the prototype, which parses the URL again each time.
    Object.defineProperty(req, 'query', { value, writable: true, enumerable: true, configurable: true });
  }
}
