import { isValidationError, ValidationError } from '@shapewright/core';
import type { ErrorRequestHandler } from 'express';
import { checkKeys } from '../declarations/mistakes.js';
import { checkValidationOptions } from '../request/options.js';
import { ownFormatOf } from './own-format.js';
import { sendProblem, toProblem, type Problem } from './problem.js';
import { runCatching, type RequestError } from './refuse.js';
import { refusalFor } from './unreadable.js';

export interface ProblemHandlerOptions {
  /** For a `ValidationError` that a handler throws. Unless given, it is the `status` of a route with a `problem`, or 400. */
  readonly status?: number | undefined;
}

function problemFor(error: unknown, status: number): Problem | undefined {
  if (isValidationError(error)) {
    const { issues, truncated, problem } = error as Partial<RequestError> & typeof error;
    return problem ?? toProblem({ status, issues, truncated });
  }
  const refusal = refusalFor(error);
  return refusal && toProblem(refusal);
}

/** A thrown `ValidationError` does not say where its value came from, so its issues count as the body's. */
function asRequestError(error: unknown, problem: Problem): RequestError {
  const { issues = [], truncated } = isValidationError(error) ? error : (refusalFor(error) ?? {});
  const placed = new ValidationError(
    issues.map((issue) => ({ in: 'body', ...issue })),
    { truncated },
  );
  return Object.assign(placed, { status: problem.status, problem }) as RequestError;
}

/**
 * Error middleware that answers with problem details for a body parser's errors, a malformed path and a thrown
 * `ValidationError`. Every other error is passed on, as is any error once the response has begun.
 * For a route of `createApi` that has a `problem`, the answer has that format and the route's `status`.
 *
 * @example
 * app.use(problemHandler()); // after the routes, before your own error handler
 */
export function problemHandler(options: ProblemHandlerOptions = {}): ErrorRequestHandler {
  checkKeys('problemHandler()', options, ['status']);
  checkValidationOptions('problemHandler()', options);
  return (error: unknown, req, res, next) => {
    const own = ownFormatOf(req);
    const status = options.status ?? own?.status ?? 400;
    const problem = res.headersSent ? undefined : problemFor(error, status);
    if (problem === undefined) return next(error);
    if (own === undefined) return sendProblem(res, problem);
    runCatching(() => own.answer(asRequestError(error, problem), req, res, next), next);
  };
}
