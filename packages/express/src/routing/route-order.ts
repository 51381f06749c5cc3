import express, { type Request, type RequestHandler, type Router } from 'express';
import { warn } from '../declarations/mistakes.js';
import type { Method } from '../types/api.js';
import { toExpressPath, toPattern, toSample, type PlainPath } from './route-path.js';

interface PathMatch {
  /** The part of the path that has matched. */
  readonly path: string;
  readonly params: Request['params'];
}

/** It throws for a malformed escape. */
export type PathMatcher = (path: string) => PathMatch | undefined;

/** The part of a layer that is the same in the routers of Express 4 and 5, or that one of the two has. */
interface Layer extends PathMatch {
  match(path: string): boolean | PathMatch;
}

/** Express's own test for the layer that was added last. */
export function lastMatcher(router: Router): PathMatcher {
  const layer = router.stack.at(-1) as unknown as Layer;
  const match = layer.match.bind(layer);
  return (path) => {
    const found = match(path);
    return found === true ? { path: layer.path, params: layer.params } : found || undefined;
  };
}

/** A route, for one of its plain paths. */
export interface OrderedRoute {
  readonly site: string;
  readonly method: Method;
  readonly path: PlainPath;
  readonly handlers: readonly RequestHandler[];
  /** The `length` of the user's handler. */
  readonly arity: number;
}

interface Entry<Route> {
  readonly route: Route;
  readonly pattern: RegExp;
  readonly sample: string;
  /** The later routes that go before it. */
  readonly overtakers: Entry<Route>[];
  match: PathMatcher;
}

/** Where a route stands in the router: where it was declared, or right after a route that overtakes it. */
interface Position<Route> {
  readonly entry: Entry<Route>;
  readonly after: Entry<Route> | undefined;
}

/** Express lets a GET route answer HEAD. */
function serves(route: OrderedRoute, method: string): boolean {
  return route.method === method || (route.method === 'get' && method === 'head');
}

/** A wildcard whose handler takes `next`. One that names no `res` may be a wrapper that takes any arguments. */
export function isGuard({ path, arity }: Pick<OrderedRoute, 'path' | 'arity'>): boolean {
  return arity !== 2 && path.some((token) => 'name' in token && token.isWildcard);
}

/** Whether `earlier` would take every request that is meant for `later`. */
function hides(earlier: Entry<OrderedRoute>, later: Entry<OrderedRoute>): boolean {
  if (!serves(earlier.route, later.route.method) || !earlier.pattern.test(later.sample)) return false;
  return earlier.route.method !== later.route.method || !later.pattern.test(earlier.sample);
}

function isTaken({ entry, after }: Position<OrderedRoute>, method: string, path: string): boolean {
  return entry.overtakers.findLast((each) => serves(each.route, method) && each.match(path)) === after;
}

/**
 * Adds routes to a router in the order of their declaration. No route moves forward, which could take it past its
 * guard. Instead, a template steps back: for a request that a later, more concrete route matches, it runs after that one.
 */
export class RouteOrder<Route extends OrderedRoute> {
  /** In the order that they would run in if all matched. */
  #entries: Entry<Route>[] = [];
  readonly #positions: Position<Route>[] = [];

  constructor(
    private readonly router: Router,
    private readonly addRoute: (path: string) => Record<Method, (handlers: RequestHandler[]) => unknown>,
  ) {}

  /** How many positions there are so far. */
  get size(): number {
    return this.#positions.length;
  }

  add(route: Route): void {
    const { path, site } = route;
    const sample = toSample(path);
    const entry: Entry<Route> = {
      route,
      pattern: toPattern(path),
      sample,
      overtakers: [],
      match: () => undefined,
    };
    const hiding = this.#entries.filter((earlier) => hides(earlier, entry));
    const overtaken = hiding.filter((earlier) => !isGuard(earlier.route));
    for (const { route: earlier } of hiding) {
      if (earlier.arity > 2 && !isGuard(earlier)) {
        warn(
          `${site} goes before ${earlier.site}, whose handler takes next. If that one is a guard, make it middleware; if not, declare it last.`,
        );
      } else if (earlier.arity < 2 && isGuard(earlier)) {
        warn(
          `${site} stays behind ${earlier.site}, whose handler may be a guard. If it is, give it the parameters (req, res, next); if not, declare it last.`,
        );
      }
    }
    this.#addPosition({ entry, after: undefined });
    for (const earlier of overtaken) {
      earlier.overtakers.push(entry);
      this.#addPosition({ entry: earlier, after: entry });
    }
    this.#entries = [...this.#entries.filter((each) => !overtaken.includes(each)), entry, ...overtaken];
  }

  /** The routes that a request would reach if each passed it on, in order. Without a method, those of every method. */
  matching(path: string, method?: string): { route: Route; params: Request['params']; index: number }[] {
    return this.#positions.flatMap((position, index) => {
      const { route, match } = position.entry;
      const params = serves(route, method ?? route.method) ? match(path)?.params : undefined;
      return params && isTaken(position, method ?? route.method, path) ? [{ route, params, index }] : [];
    });
  }

  #addPosition(position: Position<Route>): void {
    const { entry, after } = position;
    const { method, path, handlers } = entry.route;
    const stepBack: RequestHandler = (req, _res, next) =>
      entry.overtakers.length === 0 || isTaken(position, req.method.toLowerCase(), req.path)
        ? next()
        : next('route');
    // The routers of Express 4 do not inherit from `Router.prototype`.
    const added = this.addRoute(toExpressPath(path, this.router instanceof express.Router));
    added[method](method === 'get' ? [stepBack, ...handlers] : [...handlers]);
    if (after === undefined) entry.match = lastMatcher(this.router);
    this.#positions.push(position);

    // A layer that matches has its `param` callbacks run, so one that steps back must not match. It is not told the
    // method, which leaves it to `stepBack` where a HEAD route overtakes a GET route.
    const layer = this.router.stack.at(-1) as unknown as Layer;
    const match = layer.match.bind(layer);
    const methods = method === 'get' ? ['get', 'head'] : [method];
    layer.match = (requested) => {
      const found = match(requested);
      return found && methods.some((each) => isTaken(position, each, requested)) && found;
    };
  }
}
