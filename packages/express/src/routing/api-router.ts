import express, {
  type ErrorRequestHandler,
  type IRoute,
  type NextFunction,
  type Request,
  type RequestHandler,
  type Response,
  type Router,
} from 'express';
import { withhold } from '../response/withhold.js';
import { askedMethod, offerPreflight, type Candidate, type PreflightRoute } from './preflight.js';
import { isGuard, lastMatcher, RouteOrder, type OrderedRoute } from './route-order.js';

/** A call on `api.router` itself. */
export type RouterCall = { readonly isRouteFor?: PathTest | undefined } & (
  | { readonly kind: 'use'; readonly args: readonly unknown[] }
  | { readonly kind: 'route'; readonly path: unknown; readonly route: IRoute }
);

/** Whether a route that was added with Express's own methods has this path. */
type PathTest = (path: string) => boolean;

export type ServedRoute = OrderedRoute & PreflightRoute;

interface Listeners<Route> {
  readonly onCall: (call: RouterCall) => void;
  /** For each error on its way out, with the route that the request was meant for. */
  readonly onError: (
    error: unknown,
    req: Request,
    res: Response,
    next: NextFunction,
    owner: () => Route | undefined,
  ) => void;
}

/**
 * `api.router`: a router of Express, with every layer in the order of the calls that added it. For a request,
 *
 * 1. the document and the docs page come first;
 * 2. then `use` middleware, `param` callbacks and routes run as in any router. `RouteOrder` has the one difference,
 *    and `handlersFor` lists what runs inside a route;
 * 3. OPTIONS that all of these have passed on goes to the CORS middleware of the route that it asks about, if it is
 *    a preflight, and is otherwise answered with `Allow`. The same holds where middleware behind the path's routes
 *    answers it with 404, or refuses a preflight: the request itself would not have come so far.
 */
export class ApiRouter<Route extends ServedRoute> {
  readonly router: Router = express.Router({ mergeParams: true });
  readonly #use = this.router.use.bind(this.router) as (...args: unknown[]) => Router;
  readonly #route = this.router.route.bind(this.router);
  readonly #order = new RouteOrder<Route>(this.router, this.#route);
  /** The routes that were added with Express's own methods, each with the number of our positions before it. */
  readonly #plainRoutes: { readonly isRouteFor: PathTest; readonly index: number }[] = [];
  /** The last layer that `#endRoutes` has added, and the number of positions before it. */
  #end: { readonly layer: unknown; readonly size: number } = { layer: undefined, size: 0 };

  constructor(
    addDocs: (router: Router) => void,
    private readonly listeners: Listeners<Route>,
  ) {
    const { router } = this;
    router.use(this.#enter);
    addDocs(router);
    const use = (...args: unknown[]): Router => {
      this.#beforeCall();
      this.#use(...args);
      this.#record({ kind: 'use', args });
      return router;
    };
    // `router.get`, `router.all` and the others call this.
    const route = (path: string): IRoute => {
      this.#beforeCall();
      const added = this.#route(path);
      const match = lastMatcher(router);
      this.#record({ kind: 'route', path, route: added, isRouteFor: (each) => match(each) !== undefined });
      return added;
    };
    Object.assign(router, { use, route });
  }

  add(route: Route): void {
    this.#order.add(route);
  }

  /** `use` for the layers of a call on a mounted API's router. `isInnerRouteFor` is that call's test. */
  useUnder(prefix: string, layers: readonly unknown[], isInnerRouteFor: PathTest | undefined): void {
    this.#beforeCall();
    const match = lastMatcher(this.#use(prefix, layers));
    const isRouteFor: PathTest = (path) => {
      const start = match(path)?.path.replace(/\/$/, '');
      return start !== undefined && isInnerRouteFor?.(path.slice(start.length) || '/') === true;
    };
    this.#record({ kind: 'use', args: [prefix, layers], isRouteFor: isInnerRouteFor && isRouteFor });
  }

  /** Ends the routes that were declared since the last call, if there are any. */
  #beforeCall(): void {
    if (this.#order.size > this.#end.size) this.#endRoutes();
  }

  #record(call: RouterCall): void {
    if (call.isRouteFor) this.#plainRoutes.push({ isRouteFor: call.isRouteFor, index: this.#order.size });
    this.listeners.onCall(call);
  }

  readonly #enter: RequestHandler = (req, res, next) => {
    if (this.router.stack.at(-1) !== this.#end.layer) this.#endRoutes();
    next();
  };

  /** Adds what has to follow routes, before the user's next call and at the end of the router. */
  #endRoutes(): void {
    const { size } = this.#order;
    const onOptions: RequestHandler = (req, res, next) =>
      req.method === 'OPTIONS'
        ? this.#afterRoutes(size, layer === this.router.stack.at(-1), req, res, next)
        : next();
    const onError: ErrorRequestHandler = (error: unknown, req, res, next) => {
      // The path may be what Express could not decode.
      const owner = (): Route | undefined =>
        this.#order
          .matching(req.path.replaceAll('%', '_'), req.method.toLowerCase())
          .find(({ route }) => !isGuard(route))?.route;
      this.listeners.onError(error, req, res, next, owner);
    };
    const layer = this.#use(onOptions, onError).stack.at(-1);
    this.#end = { layer, size };
  }

  /** For OPTIONS that has passed the first `size` positions. `next('router')` makes Express answer with `Allow`. */
  #afterRoutes(size: number, isLast: boolean, req: Request, res: Response, next: NextFunction): void {
    const candidates = this.#askedRoutes(req, size);
    const answer = (): void =>
      offerPreflight(candidates, req, res, (error?: unknown) => next(error ?? 'router'));
    if (isLast) return answer();

    const all = this.#order.matching(req.path);
    const isKnownPath = all.some(({ route, index }) => index < size && route.method !== 'options');
    const hasOptionsRoute = all.some(({ route, index }) => index >= size && route.method === 'options');
    const hasFoundRoute = candidates.some(({ route }) => !isGuard(route));
    if (isKnownPath && !hasOptionsRoute)
      withhold(res, () => (hasFoundRoute ? res.statusCode >= 300 : res.statusCode === 404), answer);
    next();
  }

  /** The route that a preflight asks about, after its guards, among the first `size` positions. */
  #askedRoutes(req: Request, size: number): Candidate<Route>[] {
    const asked = askedMethod(req);
    if (asked === undefined) return [];
    const found = this.#order.matching(req.path, asked).filter(({ index }) => index < size);
    const last = found.findIndex(({ route }) => !isGuard(route));
    return found.slice(0, last < 0 ? undefined : last + 1).map(({ route, params, index }, order) => {
      const isBehindPlainRoute = this.#plainRoutes.some(
        (plain) => plain.index <= index && plain.isRouteFor(req.path),
      );
      return { route, params: { ...req.params, ...params }, isFirst: order === 0 && !isBehindPlainRoute };
    });
  }
}
