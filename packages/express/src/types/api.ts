import type { AnySchema } from '@shapewright/core';
import type { OpenApiDocument, OpenApiOptions } from '@shapewright/json-schema';
import type { Router } from 'express';
import type { ProblemFormat } from '../problems/own-format.js';
import type { GenericProbe, Only } from './arguments.js';
import type { ApiHandler, OnceKnown } from './handler.js';
import type { GroupOptions, RouteSpec } from './options.js';
import type { EmptyScope, Flat, Scope, Within } from './scope.js';

export type Method = 'get' | 'put' | 'post' | 'delete' | 'options' | 'head' | 'patch' | 'trace';

/**
 * Where the schema of `problem` is inferred, for its `format`. Intersecting the given options with all of
 * `RouteSpec` would double a route's cost.
 */
export type WithProblem<Problem extends AnySchema> = {
  readonly problem?: ProblemFormat<Problem> | undefined;
};

/**
 * The handler that a generic function passes on. Its options are `S` where the function's own are `S & …`, which the
 * compiler cannot tell to be the same. It is `never` once they are known; the second member is where they are inferred.
 */
type ForwardedHandler<Path extends string, Spec, S extends Scope> =
  | ({
      [generic: string]: ApiHandler<Path, Spec, { readonly '~scope'?: S }>;
    } & NeverOnceKnown)[GenericProbe<Spec>]
  | (Spec extends never ? ApiHandler<string, Spec> : never);

interface NeverOnceKnown {
  known: never;
}

/** Declares a route. It throws `SchemaError` for one that is repeated, or whose path and `params` disagree. */
export type DeclareRoute<S extends Scope, Self> = <
  Path extends string,
  const Spec extends RouteSpec,
  Problem extends AnySchema = AnySchema,
  HandlerSpec = never,
>(
  path: Path,
  spec: Only<Spec, RouteSpec, `x-${string}`> & WithProblem<Problem>,
  // By this name, so that a generic function that wraps an `ApiHandler` can infer the path and the options.
  // The handler itself has no say in what they are.
  handler:
    | ApiHandler<NoInfer<Path>, OnceKnown<Spec, Spec>, { readonly '~scope'?: S }>
    | ForwardedHandler<Path, HandlerSpec, S>,
) => Self;

/** Routes under one prefix, which share its options. */
export interface Group<S extends Scope = EmptyScope> {
  /** Only the compiler sees this. */
  readonly '~scope'?: S;
  readonly get: DeclareRoute<S, this>;
  readonly put: DeclareRoute<S, this>;
  readonly post: DeclareRoute<S, this>;
  readonly delete: DeclareRoute<S, this>;
  readonly options: DeclareRoute<S, this>;
  readonly head: DeclareRoute<S, this>;
  readonly patch: DeclareRoute<S, this>;
  readonly trace: DeclareRoute<S, this>;
  /**
   * A group inside this one. Its prefix and options reach its routes; a route's own win.
   *
   * @example
   * const teams = api.group('/teams/:team', { params: TeamId, middleware: [signedIn], tags: ['Teams'] });
   */
  readonly group: <
    Prefix extends string,
    const Options extends GroupOptions = GroupOptions,
    Problem extends AnySchema = AnySchema,
  >(
    prefix: Prefix,
    options?: Only<Options, GroupOptions> & WithProblem<Problem>,
  ) => Group<Flat<Within<S, Prefix extends '/' ? '' : Prefix, Options>>>;
}

export interface Api<S extends Scope = EmptyScope> extends Group<S> {
  /** The routes, the document and the docs page. Routes that are declared after it is mounted count too. */
  readonly router: Router;
  /** The document, as a fresh value. `version` is that of OpenAPI: `'3.1'` unless given. */
  openapi(options?: Pick<OpenApiOptions, 'version' | 'servers' | 'unrepresentable'>): OpenApiDocument;
  /** Serves and documents the routes of another API under a prefix, as if that API were a group of this one. */
  mount(prefix: string, other: Pick<Api, 'router' | 'openapi'>): this;
}
