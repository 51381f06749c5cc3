import express, { type ErrorRequestHandler, type RequestHandler, type Router } from 'express';
import type { Method } from '../types/api.js';
import { toExpressPath, toPattern, toSample, type PlainPath } from './route-path.js';

interface Entry<Owner> {
  readonly owner: Owner;
  readonly method: Method;
  readonly pattern: RegExp;
  readonly sample: string;
  readonly layer: Router['stack'][number];
}

/** Whether `earlier` would take every request that is meant for `later`. Express lets a GET route answer HEAD. */
function hides(earlier: Entry<unknown>, later: Entry<unknown>): boolean {
  if (!earlier.pattern.test(later.sample)) return false;
  return !later.pattern.test(earlier.sample) || (earlier.method === 'get' && later.method === 'head');
}

/** A router whose routes are tried in the order of their declaration, but each before any that would hide it. */
export class OrderedRouter<Owner> {
  readonly router: Router = express.Router({ mergeParams: true });
  readonly #entries: Entry<Owner>[] = [];
  #end: Entry<Owner>['layer'] | undefined;

  add(owner: Owner, method: Method, path: PlainPath, handlers: RequestHandler[]): void {
    const { router } = this;
    // The routers of Express 4 do not inherit from `Router.prototype`.
    router[method](toExpressPath(path, router instanceof express.Router), handlers);
    const layer = router.stack.pop() as Entry<Owner>['layer'];
    const entry = { owner, method, pattern: toPattern(path), sample: toSample(path), layer };
    const hider = this.#entries.find((earlier) => hides(earlier, entry));
    this.#entries.splice(hider ? this.#entries.indexOf(hider) : this.#entries.length, 0, entry);
    const before = hider?.layer ?? this.#end;
    router.stack.splice(before ? router.stack.indexOf(before) : router.stack.length, 0, layer);
  }

  /** Adds a handler that stays after every route, also after those that are added later. */
  endWith(handler: ErrorRequestHandler): void {
    this.#end = this.router.use(handler).stack.at(-1);
  }

  /** Who a request was meant for, when Express could not decode its path. */
  ownerOf(method: string, path: string): Owner | undefined {
    const methods = [method.toLowerCase(), ...(method === 'HEAD' ? ['get'] : [])];
    return this.#entries.find((entry) => methods.includes(entry.method) && entry.pattern.test(path))?.owner;
  }
}
