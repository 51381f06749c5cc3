import type { NextFunction, Request, RequestHandler, Response } from 'express';
import { warn } from '../declarations/mistakes.js';
import { announcesBody } from '../request/read-body.js';
import { withhold } from '../response/withhold.js';
import { chain, isErrorOutcome } from './chain.js';

/** What a route offers to a preflight. None of it throws. */
export interface PreflightRoute {
  readonly site: string;
  /** Runs the middleware that is known to be for CORS, if the route has any. */
  readonly cors: RequestHandler | undefined;
  /** What runs for a request, in order, up to the first middleware that declares `security`. */
  readonly openSteps: readonly RequestHandler[];
}

export interface Candidate<Route = PreflightRoute> {
  readonly route: Route;
  readonly params: Request['params'];
  /** No other route would see the request before this one. */
  readonly isFirst: boolean;
}

/** The function of the `cors` package, or one that its author has given such a name. */
export function isCorsMiddleware({ name }: RequestHandler): boolean {
  return name === 'corsMiddleware' || name === 'cors';
}

/** The method that a preflight asks about. A browser sends no body with one. */
export function askedMethod(req: Request): string | undefined {
  return announcesBody(req) ? undefined : req.headers['access-control-request-method']?.toLowerCase();
}

const isAllowed = (res: Response): boolean => res.hasHeader('Access-Control-Allow-Origin');

const warned = new WeakSet<PreflightRoute>();

function warnOfStop(route: PreflightRoute): void {
  if (warned.has(route)) return;
  warned.add(route);
  warn(
    `${route.site}: a preflight stops at middleware that reads req.method, which may let only OPTIONS pass. If CORS middleware follows it, put that first.`,
  );
}

/** Runs steps for as long as a request without credentials would surely go on, or until one has allowed the origin. */
function tryOpenSteps(route: PreflightRoute, req: Request, res: Response, done: () => void): void {
  const { method } = req;
  const flags = { configurable: true, enumerable: true };
  const setMethod = (value: string): void =>
    void Object.defineProperty(req, 'method', { ...flags, value, writable: true });
  let wasMethodRead = false;
  const get = (): string => {
    wasMethodRead = true;
    return method;
  };
  Object.defineProperty(req, 'method', { ...flags, get, set: setMethod });

  const finish = (): void => {
    setMethod(method);
    done();
  };
  const isDenied = (): boolean => !isAllowed(res) || res.statusCode >= 300;
  const hold = withhold(res, isDenied, finish);
  const mayGoOn = (): boolean => {
    if (hold.isAnswered() || isAllowed(res)) return false;
    if (wasMethodRead) warnOfStop(route);
    return !wasMethodRead;
  };
  // An error is a denial too, and the request itself will meet it.
  chain(route.openSteps, mayGoOn)(req, res, () => {
    if (hold.isAnswered()) return;
    hold.release(isDenied());
    finish();
  });
}

/**
 * A browser asks with OPTIONS before most calls from another origin, and no route's middleware would see that.
 * This lets the route that it asks about allow it. `next` is called unless CORS middleware has answered.
 */
export function offerPreflight(
  candidates: readonly Candidate[],
  req: Request,
  res: Response,
  next: NextFunction,
): void {
  const candidate = candidates.find(({ route }) => route.cors) ?? candidates.find(({ isFirst }) => isFirst);
  if (candidate === undefined || isAllowed(res) || res.headersSent) return next();
  req.params = candidate.params;
  const { cors } = candidate.route;
  if (cors) void cors(req, res, (outcome?: unknown) => next(isErrorOutcome(outcome) ? outcome : undefined));
  else tryOpenSteps(candidate.route, req, res, () => next());
}
