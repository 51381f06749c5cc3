import { ValidationError } from '@shapewright/core';
import type { NextFunction, Request, RequestHandler, Response } from 'express';
import { asError } from '../routing/chain.js';
import { sendProblem, toProblem, type Problem, type RequestRefusal, type RequestIssue } from './problem.js';
import { addToTrace } from './trace.js';

/** What `onError` receives: a `ValidationError` with the issues of every part, and the answer it stands for. */
export interface RequestError extends ValidationError {
  readonly issues: RequestIssue[];
  readonly status: number;
  /** What would have been sent without `onError`. */
  readonly problem: Problem;
}

export type OnError = (error: RequestError, req: Request, res: Response, next: NextFunction) => unknown;

export function passOn(thrown: unknown, next: NextFunction): void {
  next(asError(thrown));
}

/** Runs a user's function, and passes on its exception or its rejection, which Express 4 would not see. */
export function runCatching(run: () => unknown, next: NextFunction): void {
  try {
    const result = run() as Partial<PromiseLike<unknown>> | null | undefined;
    if (typeof result?.then === 'function') result.then(undefined, (error: unknown) => passOn(error, next));
  } catch (error) {
    passOn(error, next);
  }
}

export function catching(middleware: RequestHandler): RequestHandler {
  return (req, res, next) => runCatching(() => middleware(req, res, next), next);
}

export function refuseRequest(
  refusal: RequestRefusal,
  onError: OnError | undefined,
  req: Request,
  res: Response,
  next: NextFunction,
): void {
  addToTrace(req, { refusal });
  runCatching(() => {
    const problem = toProblem(refusal);
    if (onError === undefined) return sendProblem(res, problem);
    const error = new ValidationError(refusal.issues, { truncated: refusal.truncated });
    return onError(Object.assign(error, { status: problem.status, problem }) as RequestError, req, res, next);
  }, next);
}
