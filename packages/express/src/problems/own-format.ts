import { isSchema, type AnySchema, type Pure } from '@shapewright/core';
import { JSON_TYPE } from '@shapewright/core/internal';
import type { Request } from 'express';
import { checkKeys, refuseDeclaration } from '../request/options.js';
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
    new ResponseGuard(table, req, res, next).own.status(error.status).type(contentType).send(body);
  };
}

/** Registered, so that `problemHandler` of one copy of the package finds what `createApi` of another has left. */
const OWN_FORMAT = Symbol.for('shapewright.ownFormat');

interface Marked {
  [OWN_FORMAT]?: OnError;
}

export function noteOwnFormat(req: Request, answer: OnError): void {
  (req as Marked)[OWN_FORMAT] = answer;
}

export function ownFormatOf(req: Request): OnError | undefined {
  return (req as Marked)[OWN_FORMAT];
}
