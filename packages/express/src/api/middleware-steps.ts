import { isDeepStrictEqual } from 'node:util';
import { isPlainObject, nodeIn } from '@shapewright/core/internal';
import { shapeOf } from '@shapewright/core/internal/http';
import type { Request, RequestHandler, Response } from 'express';
import { runCatching, catching } from '../problems/refuse.js';
import type { ValidationOptions } from '../request/options.js';
import { createValidator, partsOf } from '../request/validator.js';
import { ResponseGuard } from '../response/response-guard.js';
import { ResponseTable } from '../response/response-table.js';
import { watchAnswer } from '../response/watch-answer.js';
import { chain } from '../routing/chain.js';
import type { MiddlewareSpec, RouteSpec } from '../types/options.js';

export interface MiddlewareDefinition {
  readonly spec: MiddlewareSpec;
  readonly run: (req: Request, res: Response) => unknown;
}

// Both are registered, so that middleware from one copy of the package counts in an API from another.
export const DEFINITION = Symbol.for('shapewright.middleware');
const PASSED = Symbol.for('shapewright.passed');

/** The middleware that a request has passed, each with the parameters that it saw. */
type Passes = Map<RequestHandler, { readonly params: Request['params']; isNeeded: boolean }>;

export function definitionOf(middleware: RequestHandler): MiddlewareDefinition | undefined {
  return (middleware as { [DEFINITION]?: MiddlewareDefinition })[DEFINITION];
}

export function listedIn({ middleware = [] }: RouteSpec): readonly RequestHandler[] {
  return middleware as readonly RequestHandler[];
}

const needsOf = (middleware: RequestHandler): readonly RequestHandler[] =>
  (definitionOf(middleware)?.spec.needs ?? []) as readonly RequestHandler[];

/** The list with each one's needs before it. What is needed stands once, at its first place. */
export function withNeeds(listed: readonly RequestHandler[]): RequestHandler[] {
  const needed = new Set(listed.flatMap(needsOf));
  for (const each of needed) for (const need of needsOf(each)) needed.add(need);
  const ordered: RequestHandler[] = [];
  function add(middleware: RequestHandler): void {
    if (needed.has(middleware) && ordered.includes(middleware)) return;
    needsOf(middleware).forEach(add);
    ordered.push(middleware);
  }
  listed.forEach(add);
  return ordered;
}

/** The request goes on only if the function returns a plain object or nothing, and has begun no answer. */
function runner(
  site: string,
  { spec, run }: MiddlewareDefinition,
  maxDepth: number | undefined,
): RequestHandler {
  const table = spec.responses && new ResponseTable(site, spec.responses, { maxDepth });
  return (req, res, next) => {
    const guard = table && new ResponseGuard(table, req, res, next);
    const hasAnswered = watchAnswer(req, res);
    runCatching(async () => {
      const result = await run(req, res);
      if (hasAnswered() || guard?.isAnswered || result === res) return;
      if (result !== undefined && !isPlainObject(result)) {
        throw new TypeError(`${site} must return a plain object for res.locals, or nothing`);
      }
      guard?.lift();
      Object.assign(res.locals, result);
      next();
    }, guard?.leave ?? next);
  };
}

/**
 * Skips needed middleware that the request has passed in `use` or in an earlier route. That pass does not count if it
 * was for other parameters, such as another team, or if one of its own needs has run again since.
 */
function once(middleware: RequestHandler, isNeeded: boolean, step: RequestHandler): RequestHandler {
  const { params: schema } = definitionOf(middleware)?.spec ?? {};
  return (req, res, next) => {
    const passes = ((req as { [PASSED]?: Passes })[PASSED] ??= new Map() as Passes);
    const pass = passes.get(middleware);
    const params = { ...req.params };
    if (pass && (isNeeded || pass.isNeeded)) {
      // What a route lists for its own sake may be there for any of that route's parameters.
      const relevant = Object.keys(params).filter((name) => !isNeeded || name in pass.params);
      const names = [...relevant, ...(schema ? shapeOf(nodeIn(schema)).names : [])];
      pass.isNeeded = true;
      if (names.every((name) => isDeepStrictEqual(params[name], pass.params[name]))) return next();
    }
    for (const other of passes.keys()) if (needsOf(other).includes(middleware)) passes.delete(other);
    return step(req, res, (outcome?: unknown) => {
      if (!outcome) passes.set(middleware, { params, isNeeded });
      next(outcome);
    });
  };
}

/** What runs for each middleware of a list from `withNeeds`. `options` say how a request is refused. */
export function stepsFor(
  site: string,
  list: readonly RequestHandler[],
  options: ValidationOptions,
): RequestHandler[] {
  const needed = new Set(list.flatMap(needsOf));
  return list.map((middleware) => {
    const definition = definitionOf(middleware);
    const isNeeded = needed.has(middleware);
    if (definition === undefined) return once(middleware, isNeeded, catching(middleware));
    const run = once(middleware, isNeeded, runner(site, definition, options.maxDepth));
    const parts = partsOf(site, definition.spec).map((part) => ({
      ...part,
      ignores: () => true,
      keepsQuery: true,
    }));
    // Its parts are parsed also where it is skipped, since each route has a `req.params` of its own.
    return parts.length === 0 ? run : chain([createValidator(site, parts, options), run]);
  });
}
