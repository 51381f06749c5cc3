import { isValidationError } from '@shapewright/core';
import type { ErrorRequestHandler } from 'express';
import { checkKeys, checkStatus } from '../request/options.js';
import { sendProblem, toProblem, type Problem } from './problem.js';
import type { RequestError } from './refuse.js';
import { refusalFor } from './unreadable.js';

export interface ProblemHandlerOptions {
  /** For a `ValidationError` that a handler throws. 400 unless given. */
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

/**
 * Error middleware that answers with problem details for a body parser's errors, a malformed path and a thrown
 * `ValidationError`. Every other error is passed on, as is any error once the response has begun.
 *
 * @example
 * app.use(problemHandler()); // after the routes, before your own error handler
 */
export function problemHandler(options: ProblemHandlerOptions = {}): ErrorRequestHandler {
  checkKeys('problemHandler()', options, ['status']);
  checkStatus('problemHandler()', options.status);
  const { status = 400 } = options;
  return (error: unknown, _req, res, next) => {
    const problem = res.headersSent ? undefined : problemFor(error, status);
    if (problem) sendProblem(res, problem);
    else next(error);
  };
}
