import type { RequestHandler, Response } from 'express';
import { attempt } from '../problems/refuse.js';
import { refuseDeclaration } from '../request/options.js';
import { createValidator } from '../request/validator.js';
import { createBodyParser } from './body-parser.js';
import { ResponseGuard } from './response-guard.js';
import { readResponses } from './response-table.js';
import { namesIn } from './route-path.js';
import type { Route } from './route-table.js';

const guards = new WeakMap<Response, ResponseGuard>();

/** For an error that did not come through the handler's `next`, such as one from `res.render`. */
export function liftGuard(res: Response): void {
  guards.get(res)?.lift();
}

/** Express 5 splits a wildcard at its slashes. The document has one string for it, and so does the handler. */
function wildcardJoiner({ paths }: Route): RequestHandler[] {
  const names = paths.flat().flatMap((token) => ('name' in token && token.isWildcard ? [token.name] : []));
  const join: RequestHandler = (req, _res, next) => {
    for (const name of names) {
      const value: unknown = req.params[name];
      if (Array.isArray(value)) req.params[name] = value.join('/');
    }
    next();
  };
  return names.length > 0 ? [join] : [];
}

/** The parameters of the prefix that the API is mounted under are not the business of the route's schema. */
function aroundMountParams({ paths, spec }: Route, validator: RequestHandler): RequestHandler {
  if (spec.params === undefined) return validator;
  const own = paths.flatMap(namesIn);
  return (req, res, next) => {
    const all = req.params;
    const entries = Object.entries(all);
    if (entries.every(([name]) => own.includes(name))) return validator(req, res, next);
    req.params = Object.fromEntries(entries.filter(([name]) => own.includes(name))) as typeof all;
    return validator(req, res, (outcome?: unknown) => {
      req.params = { ...all, ...req.params };
      next(outcome);
    });
  };
}

function finalHandler({ site, spec }: Route, handler: RequestHandler): RequestHandler {
  if (spec.responses === undefined) return (req, res, next) => attempt(() => handler(req, res, next), next);
  const table = readResponses(site, spec.responses, spec.maxDepth);
  return (req, res, next) => {
    const guard = new ResponseGuard(site, table, res, next);
    guards.set(res, guard);
    attempt(() => handler(req, res, guard.leave), guard.leave);
  };
}

/** All that runs for a route, in order: middleware, the body parser, the validator, the handler. */
export function handlersFor(route: Route, handler: RequestHandler): RequestHandler[] {
  const { site, spec } = route;
  const { middleware = [] } = spec;
  if (typeof handler !== 'function') refuseDeclaration(site, 'the last argument must be the handler');
  if (spec.bodyTypes && !spec.body) refuseDeclaration(site, 'bodyTypes needs a body');
  return [
    ...wildcardJoiner(route),
    ...middleware.map(
      (each): RequestHandler =>
        (req, res, next) =>
          attempt(() => each(req, res, next), next),
    ),
    ...(spec.body ? [createBodyParser(site, spec)] : []),
    aroundMountParams(route, createValidator(site, spec, spec)),
    finalHandler(route, handler),
  ];
}
