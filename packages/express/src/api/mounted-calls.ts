import { refuseDeclaration } from '@shapewright/core/internal';
import express, {
  type ErrorRequestHandler,
  type Request,
  type RequestHandler,
  type RequestParamHandler,
  type Router,
} from 'express';
import { catching } from '../problems/refuse.js';
import type { ApiRouter, RouterCall, ServedRoute } from '../routing/api-router.js';
import { chain } from '../routing/chain.js';
import { lastMatcher } from '../routing/route-order.js';
import { readPath, toExpressPath } from '../routing/route-path.js';

// The routes of a mounted API are served by the outer API's router. What guards them on their own router goes along.

interface ParamResult {
  readonly sent: string;
  readonly value: Request['params'][string];
  readonly outcome: unknown;
}

/** Runs a router's `param` callbacks outside that router. As in Express, each runs once a request for one value. */
export class ParamCallbacks {
  readonly #results = new WeakMap<Request, Map<string, ParamResult>>();

  constructor(private readonly router: Router) {}

  stepsFor(path: string): RequestHandler[] {
    return [...path.matchAll(/(?<!\\)[:*](\w+)/g)].map(([, name]) => this.stepFor(name as string));
  }

  stepFor(name: string): RequestHandler {
    // Callbacks count whenever they are added, so they are read for each request.
    const { params } = this.router as unknown as { params: Record<string, RequestParamHandler[]> };
    return (req, res, next) => {
      const sent = req.params[name];
      const callbacks = Object.hasOwn(params, name) ? params[name] : undefined;
      if (sent === undefined || callbacks === undefined) return next();
      const results = this.#results.get(req) ?? new Map<string, ParamResult>();
      this.#results.set(req, results);
      const earlier = results.get(name);
      if (earlier?.sent === String(sent)) {
        req.params[name] = earlier.value;
        return next(earlier.outcome);
      }
      const steps = callbacks.map((callback) => catching((...args) => callback(...args, sent, name)));
      return chain(steps)(req, res, (outcome?: unknown) => {
        results.set(name, { sent: String(sent), value: req.params[name] ?? sent, outcome });
        next(outcome);
      });
    };
  }
}

/** A request in the router of one layer. */
interface Visit {
  readonly error: unknown;
  /** The parameters of the layer's own path. */
  readonly names: readonly string[];
  hasPassed: boolean;
}

/** Adds one layer. `afterParams` puts the `param` callbacks before a function. */
type AddLayer = (router: Router, afterParams: (handler: RequestHandler) => RequestHandler) => unknown;

/**
 * Runs one layer in a router of its own, so that Express matches its path and it sees the URL as it would in the
 * mounted API. Joined to the prefix as text, a path would match other requests.
 */
function inOwnRouter(addLayer: AddLayer, params: ParamCallbacks): ErrorRequestHandler {
  const visits = new WeakMap<Request, Visit>();
  const visitOf = (req: Request): Visit => visits.get(req) as Visit;
  const router = express.Router({ mergeParams: true });
  router.use((req, _res, next) => next(visitOf(req).error));
  addLayer(router, (handler) => (req, res, next) => {
    const callbacks = visitOf(req).names.map((name) => params.stepFor(name));
    chain([...callbacks, catching(handler)])(req, res, next);
  });
  const match = lastMatcher(router);
  router.use((req, _res, next) => {
    visitOf(req).hasPassed = true;
    next();
  });
  return (error: unknown, req, res, next) => {
    const found = match(req.path);
    if (found === undefined) return next(error);
    const visit = { error, names: Object.keys(found.params), hasPassed: false };
    visits.set(req, visit);
    // `next('router')` is meant to skip the mounted API's routes, which are in the outer router.
    router(req, res, (outcome?: unknown) => next(outcome ?? (visit.hasPassed ? undefined : 'router')));
  };
}

/** The layers of a call, as middleware for a request whose URL has lost the prefix. */
function middlewareFor(call: RouterCall, params: ParamCallbacks): (RequestHandler | ErrorRequestHandler)[] {
  const withoutError = (addLayer: AddLayer): RequestHandler => {
    const run = inOwnRouter(addLayer, params);
    return (req, res, next) => run(undefined, req, res, next);
  };
  if (call.kind === 'route') {
    // The route gets its methods after this call.
    const route = call.route as unknown as { dispatch: RequestHandler; methods: Record<string, boolean> };
    const isServed = ({ method }: Request): boolean | undefined =>
      route.methods._all ?? route.methods[method.toLowerCase()] ?? (method === 'HEAD' && route.methods.get);
    const run = withoutError((router, afterParams) =>
      router.all(call.path as string, afterParams(route.dispatch.bind(route))),
    );
    const runIfServed: RequestHandler = (req, res, next) => (isServed(req) ? run(req, res, next) : next());
    return [runIfServed];
  }
  const hasPath = typeof call.args.flat(Infinity)[0] !== 'function';
  const path = (hasPath ? call.args[0] : '/') as string;
  const handlers = call.args.slice(hasPath ? 1 : 0).flat(Infinity) as RequestHandler[];
  return handlers.map((handler) =>
    handler.length > 3
      ? inOwnRouter((router) => router.use(path, handler), params)
      : withoutError((router, afterParams) => router.use(path, afterParams(handler))),
  );
}

/** Makes a call on the router of a mounted API again on the `outer` one, under the prefix. */
export function repeatCall<Route extends ServedRoute>(
  call: RouterCall,
  outer: ApiRouter<Route>,
  prefix: string,
  params: ParamCallbacks,
): void {
  const site = `mount(${JSON.stringify(prefix || '/')})`;
  const layers = middlewareFor(call, params);
  for (const path of readPath(site, prefix || '/')) {
    if (path.some((token) => 'name' in token && token.isWildcard))
      refuseDeclaration(site, 'a wildcard leaves no path for the calls on the router of the mounted API');
    outer.useUnder(toExpressPath(path, outer.router instanceof express.Router), layers, call.isRouteFor);
  }
}
