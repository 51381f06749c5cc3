import { refuseDeclaration } from '@shapewright/core/internal';
import type { Request, RequestHandler } from 'express';
import { checkKeys } from '../declarations/mistakes.js';
import { TEXT_PARTS } from '../request/validator.js';
import { chain } from '../routing/chain.js';
import type { Only } from '../types/arguments.js';
import type { ApiRequest, ApiResponse } from '../types/handler.js';
import type { MiddlewareSpec } from '../types/options.js';
import type { AnyLocals } from '../types/response.js';
import type { EmptyScope, Over, Scope, Within } from '../types/scope.js';
import { checkMiddleware } from './levels.js';
import { DEFINITION, stepsFor, withNeeds } from './middleware-steps.js';

/** What reaches middleware from its needs. */
type Needed<Spec> = Spec extends { readonly needs: infer Needs }
  ? Within<EmptyScope, '', { readonly middleware: Needs }>
  : EmptyScope;

/** What middleware and its needs read and may answer. */
type Inside<Spec> = Within<Needed<Spec>, '', Spec>;

/** Without `needs`, nothing is known of what has run before. */
type LocalsBefore<Spec, S extends Scope = Needed<Spec>> = 'needs' extends keyof Spec
  ? S['locals'] & S['plainLocals'] & object
  : AnyLocals;

/** What `defineMiddleware` makes. It is plain Express middleware too. */
export interface Middleware<Spec, Locals> extends RequestHandler {
  /** Only the compiler sees this. */
  readonly '~adds': {
    readonly path: '';
    readonly params: Inside<Spec>['params'];
    readonly query: Inside<Spec>['query'];
    readonly headers: Inside<Spec>['headers'];
    readonly cookies: Inside<Spec>['cookies'];
    readonly responses: Inside<Spec>['responses'];
    readonly locals: Over<Needed<Spec>['locals'], Locals>;
    readonly plainLocals: Needed<Spec>['plainLocals'];
  };
}

/** A function that has answered returns `res` or nothing, and then no handler runs. */
type LocalsIn<
  Result,
  Locals = Exclude<Extract<Awaited<Result>, object>, { statusCode: number; end: unknown }>,
> = [Locals] extends [never] ? unknown : Locals;

/**
 * Middleware that declares what it reads and answers, for the document, and gives typed values to the routes after
 * it. What it returns is merged into `res.locals`. If it begins an answer or throws, the request goes
 * no further. Its `needs` run before it, once a request.
 *
 * @example
 * const signedIn = defineMiddleware({ security: [{ bearer: [] }], responses: { 401: Denied } }, async (req, res) => {
 *   const user = await userOf(req);
 *   return user ? { user } : res.status(401).json({ message: 'Sign in' });
 * });
 * const admin = defineMiddleware({ needs: [signedIn], responses: { 403: null } }, (_req, res) => {
 *   if (!res.locals.user.isAdmin) res.status(403).end();
 * });
 */
export function defineMiddleware<const Spec extends MiddlewareSpec, Result>(
  spec: Only<Spec, MiddlewareSpec>,
  run: (
    req: ApiRequest<Inside<Spec>, Spec, Over<Request['params'], Inside<Spec>['params']>>,
    res: ApiResponse<Within<EmptyScope, '', Spec>, Spec, LocalsBefore<Spec>>,
  ) => Result,
): Middleware<Spec, LocalsIn<Result>> {
  const site = 'defineMiddleware()';
  checkKeys(site, spec, [...TEXT_PARTS, 'security', 'responses', 'needs']);
  const { needs = [] } = spec as MiddlewareSpec;
  checkMiddleware(site, 'needs', 'needs' in spec ? spec.needs : needs);
  if (typeof run !== 'function' || run.length > 2) {
    refuseDeclaration(
      site,
      'the second argument must be a function of req and res; it returns in place of calling next',
    );
  }
  // This is what runs outside an API's `middleware`, as in `app.use`.
  const middleware: RequestHandler = (req, res, next) => alone(req, res, next);
  Object.assign(middleware, { [DEFINITION]: { spec: { ...spec, needs: [...needs] }, run } });
  const alone = chain(stepsFor(site, withNeeds([middleware]), {}));
  return middleware as Middleware<Spec, LocalsIn<Result>>;
}
