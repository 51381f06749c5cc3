import type { ErrorRequestHandler, RequestHandler, Router } from 'express';
import { refuseDeclaration, warn } from '../declarations/mistakes.js';
import { serveDocs } from '../docs/serve-docs.js';
import { answerIn } from '../problems/own-format.js';
import { refuse } from '../problems/refuse.js';
import { addToTrace } from '../problems/trace.js';
import { refusalFor } from '../problems/unreadable.js';
import { loosenRequest, loosenResponse } from '../request/loosen.js';
import { liftGuard } from '../response/response-guard.js';
import { OrderedRouter } from '../routing/ordered-router.js';
import { RouteTable } from '../routing/route-table.js';
import type { Method } from '../types/api.js';
import type { ApiOptions } from '../types/options.js';
import { ApiDocument, type Components } from './api-document.js';
import { checkParams } from './check-params.js';
import { describeRoute } from './describe-route.js';
import { pathOf, pick, SHARED_KEYS, type Layer } from './layers.js';
import { Preflights } from './preflight.js';
import { resolveRoute, type Route } from './resolve-route.js';
import { Reviewer } from './review.js';
import { handlersFor } from './route-handlers.js';

export interface Declaration {
  readonly method: Method;
  /** The API's first, the route's last. */
  readonly layers: readonly Layer[];
  readonly handler: RequestHandler;
}

/** The routes of one API: served, documented, and passed on to the APIs that it is mounted in. */
export class Registry {
  readonly router: Router;
  readonly document: ApiDocument;
  readonly layer: Layer;
  readonly declarations: Declaration[] = [];
  /** With all that they inherit, for `testApi`. */
  readonly routes: Route[] = [];
  readonly mountedIn: { readonly parent: Registry; readonly prefix: Layer }[] = [];
  readonly #table = new RouteTable();
  readonly #routes = new OrderedRouter<Route>();
  readonly #preflights = new Preflights(this.#table);
  readonly #reviewer: Reviewer;

  constructor(readonly options: ApiOptions) {
    this.document = new ApiDocument(options);
    this.layer = { path: '', spec: pick(options, SHARED_KEYS) };
    this.router = this.#routes.router.use(this.#enter);
    const isServed = serveDocs(this.router, this.#table, options, this.document);
    this.#reviewer = new Reviewer(this.document, isServed);
    this.#reviewer.reviewApi();
    this.#routes.endWith(this.#lastResort);
  }

  declare(declaration: Declaration): void {
    const { method, layers, handler } = declaration;
    const route = resolveRoute(`${method.toUpperCase()} ${pathOf(layers)}`, method, layers);
    const handlers = handlersFor(route, handler);
    checkParams(route);
    this.#table.checkFree(route.site, method, route.paths);
    const records = describeRoute(route);
    this.document.add(route.site, records);
    this.#table.reserve(method, route.paths, route.site);
    for (const path of route.paths) this.#routes.add(route, method, path, handlers);
    this.#preflights.add(route);
    this.#reviewer.review(route, records);
    this.declarations.push(declaration);
    this.routes.push(route);
    for (const { parent, prefix } of this.mountedIn) parent.adopt(prefix, declaration);
  }

  adopt(prefix: Layer, declaration: Declaration): void {
    this.declare({ ...declaration, layers: [this.layer, prefix, ...declaration.layers] });
  }

  include(site: string, components: Components): void {
    this.document.include(site, components);
    for (const { parent } of this.mountedIn) parent.include(site, components);
  }

  isInside(other: Registry): boolean {
    return other === this || this.mountedIn.some(({ parent }) => parent.isInside(other));
  }

  mount(site: string, path: string, child: Registry): void {
    if (this.isInside(child)) refuseDeclaration(site, 'an API cannot be mounted inside itself');
    if (child.options.editDocument)
      warn(`${site}: only the editDocument of the outer API changes its document.`);
    const prefix = { path, spec: {} };
    this.include(site, child.document.components);
    for (const declaration of child.declarations) this.adopt(prefix, declaration);
    child.mountedIn.push({ parent: this, prefix });
  }

  readonly #enter: RequestHandler = (req, res, next) => {
    loosenRequest(req);
    loosenResponse(res);
    this.#preflights.handler(req, res, next);
  };

  /** Answers for a path that the router could not decode. Every other error is for the app. */
  readonly #lastResort: ErrorRequestHandler = (error: unknown, req, res, next) => {
    liftGuard(res);
    addToTrace(req, { error });
    const refusal = res.headersSent ? undefined : refusalFor(error);
    if (refusal?.issues[0]?.in !== 'params') return next(error);
    const { problem, onError = problem && answerIn(problem, 'createApi()') } = this.options;
    const route = this.#routes.ownerOf(req.method, req.path);
    refuse(refusal, route ? route.validation.onError : onError, req, res, next);
  };
}
