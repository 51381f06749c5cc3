import type { Request, RequestHandler, Response } from 'express';
import { OrderedRouter } from '../routing/ordered-router.js';
import type { RouteTable } from '../routing/route-table.js';
import { definitionOf } from './define-middleware.js';
import type { Route } from './resolve-route.js';
import { catching, wildcardJoiner } from './route-handlers.js';

const isAllowed = (res: Response): boolean => res.hasHeader('Access-Control-Allow-Origin');

function askedMethod({ method, headers }: Request): string | undefined {
  return method === 'OPTIONS' ? headers['access-control-request-method']?.toLowerCase() : undefined;
}

/** A preflight never has credentials, and a proxy that adds the CORS headers needs it to succeed. */
function ignoreDenial(res: Response): void {
  const end = res.end.bind(res) as (...args: unknown[]) => Response;
  res.end = (...args: unknown[]) => {
    if (!res.headersSent && (res.statusCode === 401 || res.statusCode === 403)) res.status(200);
    return end(...args);
  };
}

/**
 * A browser asks with OPTIONS before most calls from another origin, and no route's middleware would see that.
 * So a preflight is given to the middleware of the route that it asks about, until one has allowed it.
 */
export class Preflights {
  readonly #routes = new OrderedRouter<Route>();

  constructor(private readonly table: RouteTable) {}

  readonly handler: RequestHandler = (req, res, next) =>
    askedMethod(req) === undefined || isAllowed(res) ? next() : this.#routes.router(req, res, next);

  add(route: Route): void {
    const plain = route.middleware.filter((each) => definitionOf(each) === undefined);
    // Where it is known which is for CORS, no other has a say, whatever their order.
    const named = plain.filter(({ name }) => /cors/i.test(name));
    const middleware = (named.length > 0 ? named : plain).map(catching);
    for (const path of middleware.length > 0 ? route.paths : []) {
      const gate: RequestHandler = (req, res, next) => {
        const asked = askedMethod(req);
        const isMeant = asked === route.method || (asked === 'head' && route.method === 'get');
        if (!isMeant || this.table.has('options', path)) return next('route');
        ignoreDenial(res);
        next();
      };
      this.#routes.add(route, 'options', path, [
        gate,
        ...wildcardJoiner(route),
        ...middleware.map(
          (each): RequestHandler =>
            (req, res, next) =>
              isAllowed(res) ? next() : each(req, res, next),
        ),
        (_req, _res, next) => next('router'),
      ]);
    }
  }
}
