import { refuseDeclaration } from '@shapewright/core/internal';
import type { NextFunction, Request, RequestHandler, Response, Router } from 'express';
import { warn } from '../declarations/mistakes.js';
import { serveDocs } from '../docs/serve-docs.js';
import { answerIn } from '../problems/own-format.js';
import { refuseRequest, type OnError } from '../problems/refuse.js';
import { addToTrace } from '../problems/trace.js';
import { refusalFor } from '../problems/unreadable.js';
import { ApiRouter, type RouterCall, type ServedRoute } from '../routing/api-router.js';
import { RouteTable } from '../routing/route-table.js';
import type { Method } from '../types/api.js';
import type { ApiOptions } from '../types/options.js';
import { DocumentBuilder, type DocumentParts } from './api-document.js';
import { checkParams } from './check-params.js';
import { describeRoute } from './describe-route.js';
import { pathOf, pick, SHARED_KEYS, type Level } from './levels.js';
import { ParamCallbacks, repeatCall } from './mounted-calls.js';
import { resolveRoute, type Route } from './resolve-route.js';
import { Reviewer } from './review.js';
import { handlersFor } from './route-handlers.js';

export interface Declaration {
  readonly method: Method;
  /** The API's first, the route's last. */
  readonly levels: readonly Level[];
  readonly handler: RequestHandler;
  /** The `param` callbacks of the mounted APIs that it comes from. */
  readonly paramSteps?: readonly RequestHandler[];
}

type Served = ServedRoute & { readonly onError: OnError | undefined };

/** The routes of one API: served, documented, and passed on to the APIs that it is mounted in. */
export class Registry {
  readonly router: Router;
  readonly document: DocumentBuilder;
  readonly level: Level;
  readonly params: ParamCallbacks;
  /** The routes and the calls on the router, in the order that they were made in. */
  readonly history: (Declaration | RouterCall)[] = [];
  /** With all that they inherit and the `length` of their handlers, for `testApi`. */
  readonly routes: { readonly route: Route; readonly arity: number }[] = [];
  readonly mountedIn: { readonly parent: Registry; readonly prefix: string }[] = [];
  readonly #table = new RouteTable();
  readonly #routes: ApiRouter<Served>;
  readonly #reviewer: Reviewer;

  constructor(readonly options: ApiOptions) {
    this.document = new DocumentBuilder(options);
    this.level = { path: '', spec: pick(options, SHARED_KEYS) };
    let isServed = false;
    this.#routes = new ApiRouter(
      (router) => (isServed = serveDocs(router, this.#table, options, this.document)),
      {
        onCall: (call) => this.#onCall(call),
        onError: (...args) => this.#onError(...args),
      },
    );
    this.router = this.#routes.router;
    this.params = new ParamCallbacks(this.router);
    this.#reviewer = new Reviewer(this.document, isServed);
    this.#reviewer.reviewApi();
  }

  declare(declaration: Declaration): void {
    const { method, levels, handler, paramSteps = [] } = declaration;
    const site = `${method.toUpperCase()} ${pathOf(levels)}`;
    const route = resolveRoute(site, method, levels);
    const { handlers, cors, openSteps } = handlersFor(route, handler, paramSteps);
    checkParams(route);
    const isHidden = route.settings.hidden === true;
    this.#table.checkFree(site, method, route.paths, isHidden);
    const records = describeRoute(route);
    this.document.addSchemes(site, route.own.securitySchemes);
    this.document.add(site, records);
    this.#table.reserve(method, route.paths, site, isHidden);
    const served = {
      site,
      method,
      handlers,
      arity: handler.length,
      cors,
      // Express runs the callbacks for a request, and knows nothing of the route that a preflight asks about.
      openSteps: openSteps.length > 0 ? [...this.params.stepsFor(pathOf(levels)), ...openSteps] : [],
      onError: route.validation.onError,
    };
    for (const path of route.paths) this.#routes.add({ ...served, path });
    this.#reviewer.review(route, records);
    this.routes.push({ route, arity: handler.length });
    this.#record(declaration);
  }

  /** Takes over a route of a mounted API, or a call on its router. */
  adopt(prefix: string, child: Registry, entry: Declaration | RouterCall): void {
    if (!('handler' in entry)) return repeatCall(entry, this.#routes, prefix, child.params);
    const { levels, paramSteps = [] } = entry;
    this.declare({
      ...entry,
      levels: [this.level, { path: prefix, spec: {} }, ...levels],
      paramSteps: [...child.params.stepsFor(pathOf(levels)), ...paramSteps],
    });
  }

  include(site: string, components: DocumentParts): void {
    this.document.include(site, components);
    for (const { parent } of this.mountedIn) parent.include(site, components);
  }

  isInside(other: Registry): boolean {
    return other === this || this.mountedIn.some(({ parent }) => parent.isInside(other));
  }

  mount(site: string, prefix: string, child: Registry): void {
    if (this.isInside(child)) refuseDeclaration(site, 'an API cannot be mounted inside itself');
    if (child.options.editDocument)
      warn(`${site}: only the editDocument of the outer API changes its document.`);
    this.include(site, child.document.components);
    for (const entry of child.history) this.adopt(prefix, child, entry);
    child.mountedIn.push({ parent: this, prefix });
  }

  #onCall(call: RouterCall): void {
    const first: unknown =
      call.kind === 'use' && call.args.flat(Infinity).find((each) => typeof each === 'function');
    if (this.history.length === 0 && typeof first === 'function' && first.length === 4)
      warn(
        'api.router.use(): an error handler gets the errors of what was added before it. Add it after the routes.',
      );
    this.#record(call);
  }

  #record(entry: Declaration | RouterCall): void {
    this.history.push(entry);
    for (const { parent, prefix } of this.mountedIn) parent.adopt(prefix, this, entry);
  }

  /** Answers for a path that the router could not decode. Every other error is for the app. */
  #onError(
    error: unknown,
    req: Request,
    res: Response,
    next: NextFunction,
    owner: () => Served | undefined,
  ): void {
    addToTrace(req, { error });
    const refusal = res.headersSent ? undefined : refusalFor(error);
    if (refusal?.issues[0]?.in !== 'params') return next(error);
    const { problem, onError = problem && answerIn(problem, 'createApi()') } = this.options;
    refuseRequest(refusal, (owner() ?? { onError }).onError, req, res, next);
  }
}
