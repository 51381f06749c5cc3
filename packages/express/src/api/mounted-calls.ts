import express, { type Request, type RequestHandler, type RequestParamHandler, type Router } from 'express';
import { refuseDeclaration } from '@shapewright/core/internal';
import { runCatching, catching } from '../problems/refuse.js';
import type { RouterCall } from '../routing/api-router.js';
import { chain } from '../routing/chain.js';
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
    return [...path.matchAll(/(?<!\\)[:*](\w+)/g)].map(([, name]) => this.#stepFor(name as string));
  }

  #stepFor(name: string): RequestHandler {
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

/** Makes a call on the router of a mounted API again on the `outer` one, under the prefix. */
export function repeatCall(call: RouterCall, outer: Router, prefix: string, params: ParamCallbacks): void {
  const site = `mount(${JSON.stringify(prefix || '/')})`;
  const args = call.kind === 'use' ? call.args.flat(Infinity) : [call.path].flat(Infinity);
  const given = args.filter((each) => typeof each !== 'function');
  if (!given.every((each) => typeof each === 'string')) {
    refuseDeclaration(site, 'the router of a mounted API takes paths as strings, not as regular expressions');
  }
  const isExpress5 = outer instanceof express.Router;
  const prefixes = prefix ? readPath(site, prefix).map((path) => toExpressPath(path, isExpress5)) : [''];
  // In a list of paths, Express 5 takes '/' for the root alone, and '' for all that is under it.
  const paths = prefixes.flatMap((start) =>
    (given.length > 0 ? given : ['/']).map((own) => (start.replace(/\/$/, '') + own).replace(/\/$/, '')),
  );
  const before = params.stepsFor(given.join('/'));

  if (call.kind === 'route') {
    // The route gets its methods after this call.
    const route = call.route as unknown as { dispatch: RequestHandler; methods: Record<string, boolean> };
    outer.route(paths).all((req, res, next) => {
      const { methods } = route;
      const isServed =
        methods._all ?? methods[req.method.toLowerCase()] ?? (req.method === 'HEAD' && methods.get);
      if (!isServed) return next();
      return chain([...before, () => runCatching(() => route.dispatch(req, res, next), next)])(
        req,
        res,
        next,
      );
    });
    return;
  }
  for (const handler of args.filter((each) => typeof each === 'function') as RequestHandler[]) {
    const isAsItIs = handler.length > 3 || before.length === 0;
    outer.use(paths, isAsItIs ? handler : chain([...before, catching(handler)]));
  }
}
