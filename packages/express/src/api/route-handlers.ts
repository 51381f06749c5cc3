import { EventEmitter } from 'node:events';
import type { AnySchema } from '@shapewright/core';
import { isObject, nodeIn } from '@shapewright/core/internal';
import { essenceOf, JSON_TYPE, shapeOf } from '@shapewright/core/internal/http';
import type { Request, RequestHandler, Response } from 'express';
import { createBodyParser } from '../body/body-parser.js';
import { watchParsers } from '../body/earlier-parsers.js';
import { readLimit } from '../body/limits.js';
import { warn } from '../declarations/mistakes.js';
import { noteOwnFormat } from '../problems/own-format.js';
import { runCatching, catching, passOn } from '../problems/refuse.js';
import type { PartSchema } from '../request/part-parser.js';
import { createValidator, PARTS } from '../request/validator.js';
import { ResponseGuard } from '../response/response-guard.js';
import { ResponseTable } from '../response/response-table.js';
import { chain } from '../routing/chain.js';
import { isCorsMiddleware, type PreflightRoute } from '../routing/preflight.js';
import { definitionOf, listedIn, stepsFor, withNeeds } from './middleware-steps.js';
import type { Route } from './resolve-route.js';

/** Express 5 splits a wildcard at its slashes. The document has one string for it, and so does the handler. */
function wildcardJoiner({ paths }: Route): RequestHandler[] {
  const names = paths.flat().flatMap((token) => ('name' in token && token.isWildcard ? [token.name] : []));
  const join: RequestHandler = (req, _res, next) => {
    for (const name of names) {
      const value: unknown = req.params[name];
      if (Array.isArray(value)) req.params[name] = value.join('/');
    }
    next();
  };
  return names.length > 0 ? [join] : [];
}

/** By the name of Express's function. It is a reason to refuse or to warn, and never to let a request in. */
export const isJsonParser = ({ name }: RequestHandler): boolean => name === 'jsonParser';

function bodyParser({ site, own, settings, validation }: Route): RequestHandler[] {
  const { body, bodyTypes, verifyBody } = own;
  if (body === undefined && verifyBody === undefined) return [];
  const limit = readLimit(site, settings.bodyLimit);
  const hasJsonParser = listedIn(own).some(isJsonParser);
  return [createBodyParser({ site, body, bodyTypes, limit, verifyBody, hasJsonParser, validation })];
}

/** A body parser among the route's own middleware counts for more than one of the app. */
function withParserWatch(
  { own, middleware }: Route,
  steps: readonly RequestHandler[],
): readonly RequestHandler[] {
  const listed = withNeeds(listedIn(own));
  const first = middleware.findIndex((each) => listed.includes(each));
  const takesJson = own.body && (own.bodyTypes?.map(essenceOf).includes(JSON_TYPE) ?? true);
  return takesJson && first >= 0 ? steps.toSpliced(first, 0, watchParsers) : steps;
}

function hasKeyPolicy(schema: AnySchema): boolean {
  return shapeOf(nodeIn(schema)).objects.some(({ unknownKeys, rest }) => unknownKeys ?? rest);
}

/**
 * One schema of a part has the say about undeclared keys: the innermost that has a policy for them, or else the
 * innermost. The others' keys are not among those.
 */
function partsOf({ own, groupParts, middlewareSpecs }: Route): PartSchema[] {
  return PARTS.flatMap((part): PartSchema[] => {
    if (part === 'body') return own.body ? [{ part, schema: own.body }] : [];
    const schemas = [...groupParts, own].flatMap((each) => each[part] ?? []);
    const deciding = (schemas.length > 1 ? schemas.findLast(hasKeyPolicy) : undefined) ?? schemas.at(-1);
    const others = [
      ...middlewareSpecs.flatMap((each) => each[part] ?? []),
      ...schemas.filter((schema) => schema !== deciding),
    ];
    const isOthers = (key: string): boolean => others.some((each) => shapeOf(nodeIn(each)).names.has(key));
    return schemas.map((schema) => {
      // The parameters of the prefix that the API is mounted under are not the business of the route's schema.
      if (part === 'params' || schema !== deciding) return { part, schema, ignores: () => true };
      return { part, schema, ignores: others.length > 0 ? isOthers : undefined };
    });
  });
}

/** A timer or a stream that an arrow function happens to return is no body. */
function looksLikeBody(value: unknown): boolean {
  if (value === undefined || typeof value === 'function' || value instanceof EventEmitter) return false;
  return !isObject(value) || typeof value.unref !== 'function';
}

function finalHandler(route: Route, handler: RequestHandler): RequestHandler {
  const { site, own, validation } = route;
  const responses = route.middlewareSpecs.reduceRight(
    (all, each) => ({ ...each.responses, ...all }),
    route.responses,
  );
  const isOpen = own.responses === undefined;
  const isFree = isOpen && Object.keys(responses).length === 0;
  const table = isFree
    ? undefined
    : new ResponseTable(site, responses, { maxDepth: validation.maxDepth, isOpen });
  let hasWarned = false;

  function warnOfReturn(req: Request, res: Response, isAnswered: () => boolean): void {
    if (hasWarned || req.app.get('env') === 'production') return;
    setImmediate(() => {
      if (hasWarned || res.headersSent || isAnswered()) return;
      hasWarned = true;
      warn(
        `${site}: the handler returned a value and has sent nothing, so the request hangs. Send it with res.json().`,
      );
    });
  }

  return (req, res, next) => {
    const guard = table && new ResponseGuard(table, req, res, next);
    let hasLeft = false;
    const leave = (outcome?: unknown): void => {
      hasLeft = true;
      (guard?.leave ?? next)(outcome);
    };
    const watch = (result: unknown): void => {
      if (result !== res && looksLikeBody(result))
        warnOfReturn(req, res, () => hasLeft || guard?.isAnswered === true);
    };
    runCatching(() => {
      const result = handler(req, res, leave) as Partial<PromiseLike<unknown>> | undefined;
      return typeof result?.then === 'function'
        ? result.then(watch, (error: unknown) => passOn(error, leave))
        : watch(result);
    }, leave);
  };
}

/** All that runs for a route, in order: middleware, the body parser, the validator, the handler. */
export function handlersFor(
  route: Route,
  handler: RequestHandler,
  paramSteps: readonly RequestHandler[],
): Omit<PreflightRoute, 'site'> & { readonly handlers: RequestHandler[] } {
  const { site, problem, validation, middleware } = route;
  const { onError, status } = validation;
  const params = [...paramSteps, ...wildcardJoiner(route)];
  const steps = stepsFor(`The middleware of ${site}`, middleware, validation);
  const cors = middleware.filter(isCorsMiddleware).map(catching);
  const firstSecured = middleware.findIndex((each) => definitionOf(each)?.spec.security?.length);
  return {
    handlers: [
      ...(problem && onError ? [noteOwnFormat({ answer: onError, status })] : []),
      ...params,
      ...withParserWatch(route, steps),
      ...bodyParser(route),
      createValidator(site, partsOf(route), validation),
      finalHandler(route, handler),
    ],
    cors: cors.length > 0 ? chain([...wildcardJoiner(route), ...cors]) : undefined,
    openSteps:
      middleware.length > 0
        ? [...params, ...steps.slice(0, firstSecured < 0 ? undefined : firstSecured)]
        : [],
  };
}
