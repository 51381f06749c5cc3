import {
  compile,
  type AnySchema,
  type Compiled,
  type ParseOptions,
  type ParseResult,
} from '@shapewright/core';
import { isPlainObject, nodeIn, schemaFor, type Entries } from '@shapewright/core/internal';
import { checkedRequest, holdsFile, shapeOf, type Shape } from '@shapewright/core/internal/http';
import type { Request } from 'express';
import type { Part } from '../problems/problem.js';
import { MOST_BRACKETS, TooDeep } from './field-tree.js';
import { multerFiles } from './multer-files.js';
import { sentQuery, type Pair } from './pairs.js';
import { isForm, sentBody, UNPARSED } from './read-body.js';
import { readFields, readForm } from './read-fields.js';
import { readCookies, readHeaders } from './read-headers.js';
import { readParams } from './read-params.js';
import { earlierReading, type ReadingSource, type PartReading } from './readings.js';
import { UNWORDED } from './wording.js';

/** A schema for one part of a request. */
export interface PartSchema {
  readonly part: Part;
  readonly schema: AnySchema;
  /** Undeclared keys that it must not see, since another schema of the route declares them. */
  readonly ignores?: ((key: string) => boolean) | undefined;
  /** The rest of the query stays in `req.query`, for what runs later. */
  readonly keepsQuery?: boolean | undefined;
}

interface Prepared {
  readonly compiled: Compiled<AnySchema>;
  readonly shape: Shape;
  readonly takesFiles: boolean;
}

function failure(...issues: { code: string; params: Entries }[]): ParseResult<unknown> {
  return { success: false, issues: issues.map((issue) => ({ ...issue, path: [], message: UNWORDED })) };
}

/** Parses one part of each request by one schema. Nothing is asked of the schema until the first request. */
export class PartParser implements ReadingSource {
  readonly part: Part;
  readonly settings: readonly unknown[];
  #prepared: Prepared | undefined;

  constructor(
    private readonly source: PartSchema,
    private readonly options: ParseOptions,
  ) {
    this.part = source.part;
    this.settings = [source.schema, source.ignores, options.unknownKeys, options.maxDepth];
  }

  /** A promise only where there is something to wait for. */
  read(req: Request): PartReading | Promise<PartReading> {
    // What an earlier validator left is stripped and transformed, so this one starts from what was sent.
    const earlier = earlierReading(req, this.part);
    if (earlier?.parser.settings.every((setting, index) => setting === this.settings[index])) return earlier;
    const sent = earlier ? earlier.sent : this.#sent(req);
    if (sent === UNPARSED) return { parser: this, sent, result: failure() };
    const files = this.#prepare().takesFiles && isForm(req) ? multerFiles(req) : undefined;
    return files ? files.then((pairs) => this.#parse(sent, req, pairs)) : this.#parse(sent, req, []);
  }

  readonly othersIn = (sent: unknown, req: Request): Entries | undefined => {
    const all = this.part === 'params' ? sent : this.part === 'query' && this.source.keepsQuery && req.query;
    if (!isPlainObject(all)) return undefined;
    const { names } = this.#prepare().shape;
    const others = Object.entries(all).filter(([name]) => !names.has(name));
    return others.length > 0 ? Object.fromEntries(others) : undefined;
  };

  #prepare(): Prepared {
    if (this.#prepared) return this.#prepared;
    const node = nodeIn(this.source.schema);
    const compiled = compile(schemaFor(checkedRequest(node)));
    const shape = shapeOf(node);
    return (this.#prepared = { compiled, shape, takesFiles: this.part === 'body' && holdsFile(shape) });
  }

  #sent(req: Request): unknown {
    switch (this.part) {
      case 'params':
        return req.params;
      case 'query':
        return sentQuery(req);
      case 'headers':
        return req.headers;
      case 'cookies':
        return req.headers.cookie;
      case 'body':
        return sentBody(req);
    }
  }

  #parse(sent: unknown, req: Request, files: readonly Pair[]): PartReading | Promise<PartReading> {
    const { compiled, shape } = this.#prepare();
    const coerce = this.part !== 'body' || isForm(req);
    let value: unknown;
    try {
      value = coerce ? this.#withoutIgnored(this.#arrange(sent, shape, req, files), shape) : sent;
    } catch (error) {
      if (!(error instanceof TooDeep)) throw error;
      return { parser: this, sent, result: failure({ code: 'maxDepth', params: { limit: MOST_BRACKETS } }) };
    }
    // Written out, since a spread here would cost as much as the check of a query.
    const { messages, unknownKeys, maxDepth, maxIssues, locale } = this.options;
    const options = { messages, unknownKeys, maxDepth, maxIssues, locale, coerce, context: req };
    if (!compiled.isAsync) return { parser: this, sent, result: compiled.safeParse(value, options) };
    return compiled.safeParseAsync(value, options).then((result) => ({ parser: this, sent, result }));
  }

  #arrange(sent: unknown, shape: Shape, req: Request, files: readonly Pair[]): unknown {
    switch (this.part) {
      case 'params':
        return isPlainObject(sent) ? readParams(sent, shape, req.originalUrl) : sent;
      case 'query':
        return readFields(sent as Pair[], shape, 'query');
      case 'headers':
        return readHeaders(sent as Entries, shape);
      case 'cookies':
        return readCookies(sent, shape);
      case 'body':
        return readForm(sent, shape, files);
    }
  }

  #withoutIgnored(fields: unknown, { names, isUndescribed }: Shape): unknown {
    const { ignores } = this.source;
    if (ignores === undefined || isUndescribed || !isPlainObject(fields)) return fields;
    return Object.fromEntries(Object.entries(fields).filter(([key]) => names.has(key) || !ignores(key)));
  }
}
