import { isPlainObject } from '@shapewright/core/internal';
import type { Request, RequestHandler, Response } from 'express';
import { checkKeys, refuseDeclaration } from '../declarations/mistakes.js';
import { attempt } from '../problems/refuse.js';
import type { ValidationOptions } from '../request/options.js';
import { createValidator, partsOf, TEXT_PARTS } from '../request/validator.js';
import { ResponseGuard } from '../response/response-guard.js';
import { ResponseTable } from '../response/response-table.js';
import type { Only } from '../types/api.js';
import type { ApiRequest, ApiResponse } from '../types/handler.js';
import type { MiddlewareSpec } from '../types/options.js';
import type { AnyLocals } from '../types/response.js';
import type { EmptyScope, Over, OwnPart, OwnResponses, Within } from '../types/scope.js';

/** What `defineMiddleware` makes. It is plain Express middleware too. */
export interface Middleware<Spec, Locals> extends RequestHandler {
  /** Only the compiler sees this. */
  readonly '~adds': {
    readonly path: '';
    readonly params: OwnPart<Spec, 'params'>;
    readonly query: OwnPart<Spec, 'query'>;
    readonly headers: OwnPart<Spec, 'headers'>;
    readonly cookies: OwnPart<Spec, 'cookies'>;
    readonly responses: OwnResponses<Spec>;
    readonly locals: Locals;
    readonly plainLocals: unknown;
  };
}

/** A function that has answered returns `res` or nothing, and then no handler runs. */
type LocalsIn<
  Result,
  Locals = Exclude<Extract<Awaited<Result>, object>, { statusCode: number; end: unknown }>,
> = [Locals] extends [never] ? unknown : Locals;

type Run = (req: Request, res: Response) => unknown;

export interface Definition {
  readonly spec: MiddlewareSpec;
  readonly run: Run;
}

/** Registered, so that middleware from one copy of the package counts in an API from another. */
const DEFINITION = Symbol.for('shapewright.middleware');

export function definitionOf(middleware: RequestHandler): Definition | undefined {
  return (middleware as { [DEFINITION]?: Definition })[DEFINITION];
}

function runner(site: string, { spec, run }: Definition, maxDepth: number | undefined): RequestHandler {
  const table = spec.responses && new ResponseTable(site, spec.responses, { maxDepth });
  return (req, res, next) => {
    const guard = table && new ResponseGuard(table, req, res, next);
    const own = guard?.own ?? res;
    const status = res.statusCode;
    attempt(async () => {
      const result = await run(req, own);
      // An answer such as `res.sendFile` is still under way, and shows only in its status.
      const isRefusing = res.statusCode !== status && res.statusCode >= 300;
      if (result === own || res.headersSent || guard?.isAnswered || isRefusing) return;
      if (result !== undefined && !isPlainObject(result)) {
        throw new TypeError(`${site} must return a plain object for res.locals, or nothing`);
      }
      guard?.lift();
      Object.assign(res.locals, result);
      next();
    }, guard?.leave ?? next);
  };
}

/** The middleware as it runs for one route, whose options say how a request is refused. */
export function middlewareFor(
  site: string,
  definition: Definition,
  options: ValidationOptions,
): RequestHandler {
  const parts = partsOf(site, definition.spec).map((part) => ({
    ...part,
    ignores: () => true,
    keepsQuery: true,
  }));
  const validate = createValidator(site, parts, options);
  const run = runner(site, definition, options.maxDepth);
  if (parts.length === 0) return run;
  return (req, res, next) =>
    validate(req, res, (error?: unknown) => (error ? next(error) : run(req, res, next)));
}

/**
 * Middleware that declares what it reads and answers, for the document, and gives typed values to the routes after
 * it. What it returns is merged into `res.locals`. If it answers or throws, the request goes no further.
 *
 * @example
 * const signedIn = defineMiddleware({ security: [{ bearer: [] }], responses: { 401: Denied } }, async (req, res) => {
 *   const user = await userOf(req);
 *   return user ? { user } : res.status(401).json({ message: 'Sign in' });
 * });
 */
export function defineMiddleware<const Spec extends MiddlewareSpec, Result>(
  spec: Only<Spec, MiddlewareSpec>,
  run: (
    req: ApiRequest<Within<EmptyScope, '', Spec>, Spec, Over<Request['params'], OwnPart<Spec, 'params'>>>,
    res: ApiResponse<Within<EmptyScope, '', Spec>, Spec, AnyLocals>,
  ) => Result,
): Middleware<Spec, LocalsIn<Result>> {
  const site = 'defineMiddleware()';
  checkKeys(site, spec, [...TEXT_PARTS, 'security', 'responses']);
  if (typeof run !== 'function' || run.length > 2) {
    refuseDeclaration(
      site,
      'the second argument must be a function of req and res; it returns in place of calling next',
    );
  }
  const definition = { spec, run } as unknown as Definition;
  const alone = Object.assign(middlewareFor(site, definition, {}), { [DEFINITION]: definition });
  return alone as unknown as Middleware<Spec, LocalsIn<Result>>;
}
