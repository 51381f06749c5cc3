import { isSchema, type AnySchema, type Pure } from '@shapewright/core';
import { refuseDeclaration } from '@shapewright/core/internal';
import { JSON_TYPE } from '@shapewright/core/internal/http';
import type { Request, RequestHandler } from 'express';
import { checkKeys } from '../declarations/mistakes.js';
import { ResponseGuard } from '../response/response-guard.js';
import { ResponseTable } from '../response/response-table.js';
import type { OnError, RequestError } from './refuse.js';

/** Your own body for a request that is refused. It is sent, checked and documented from this one declaration. */
export interface ProblemFormat<S extends AnySchema = AnySchema> {
  readonly schema: S;
  /** `'application/json'` unless given. */
  readonly contentType?: string | undefined;
  readonly format: (error: RequestError, req: Request) => NoInfer<Pure<S> | PromiseLike<Pure<S>>>;
}

export function checkProblemFormat(site: string, problem: ProblemFormat): void {
  checkKeys(`${site}, problem`, problem, ['schema', 'contentType', 'format']);
  if (!isSchema(problem.schema) || typeof problem.format !== 'function') {
    refuseDeclaration(site, 'problem needs a schema and a format function');
  }
}

export function answerIn({ schema, contentType = JSON_TYPE, format }: ProblemFormat, site: string): OnError {
  const table = new ResponseTable(site, { default: { schema, contentType } });
  return async (error, req, res, next) => {
    const body = await format(error, req);
    new ResponseGuard(table, req, res, next);
    res.status(error.status).type(contentType).send(body);
  };
}

/** Registered, so that `problemHandler` of one copy of the package finds what `createApi` of another has left. */
const OWN_FORMAT = Symbol.for('shapewright.ownFormat');

/** How a route refuses a request. */
export interface OwnFormat {
  readonly answer: OnError;
  /** For invalid values, if the route has one. */
  readonly status: number | undefined;
}

interface Marked {
  [OWN_FORMAT]?: OwnFormat;
}

export function noteOwnFormat(format: OwnFormat): RequestHandler {
  return (req, _res, next) => {
    (req as Marked)[OWN_FORMAT] = format;
    next();
  };
}

export function ownFormatOf(req: Request): OwnFormat | undefined {
  return (req as Marked)[OWN_FORMAT];
}
