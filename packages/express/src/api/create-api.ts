import { buildOpenApi, type OpenApiDocument } from '@shapewright/json-schema';
import express, { type ErrorRequestHandler, type RequestHandler } from 'express';
import { serveDocs } from '../docs/serve-docs.js';
import { refuse, type OnError } from '../problems/refuse.js';
import { refusalFor } from '../problems/unreadable.js';
import { checkKeys, checkOptions, refuseDeclaration, VALIDATION_OPTIONS } from '../request/options.js';
import { PARTS } from '../request/validator.js';
import { handlersFor, liftGuard } from './route-handlers.js';
import { readPath, toExpressPath } from './route-path.js';
import { RouteTable, type Route } from './route-table.js';
import type { Api, ApiOptions, Method, RouteSpec } from './types.js';

const METHODS = ['get', 'put', 'post', 'delete', 'options', 'head', 'patch', 'trace'] as const;
const INHERITED = [...VALIDATION_OPTIONS, 'bodyLimit'] as const;
const IN_DOCUMENT = ['servers', 'tags', 'security', 'securitySchemes', 'unrepresentable'] as const;
const ABOUT_API = ['title', 'version', 'description', 'info', 'docsPath', 'openapiPath'];
const ABOUT_ROUTE = ['summary', 'description', 'tags', 'operationId', 'deprecated', 'security'];

function pick<T extends object, Key extends keyof T>(from: T, keys: readonly Key[]): Partial<Pick<T, Key>> {
  const given = keys.filter((key) => from[key] !== undefined);
  return Object.fromEntries(given.map((key) => [key, from[key]])) as Partial<Pick<T, Key>>;
}

function middlewareOf(
  site: string,
  { middleware = [] }: Pick<RouteSpec, 'middleware'>,
): readonly RequestHandler[] {
  const given: unknown = middleware;
  if (Array.isArray(given) && given.every((each: unknown) => typeof each === 'function' && each.length < 4))
    return middleware;
  return refuseDeclaration(site, 'middleware must be an array of functions, and none an error handler');
}

/** Answers for a path that the router could not decode. Every other error is for the app. */
function lastResort(onError: OnError | undefined): ErrorRequestHandler {
  return (error: unknown, req, res, next) => {
    liftGuard(res);
    const refusal = res.headersSent ? undefined : refusalFor(error);
    if (refusal?.issues[0]?.in === 'params') refuse(refusal, onError, req, res, next);
    else next(error);
  };
}

/**
 * A set of routes that check their input and their responses, with an OpenAPI document and a page to try it on.
 *
 * @example
 * const api = createApi({ title: 'Users', version: '1.0.0' });
 * api.post('/users', { body: User, responses: { 201: PublicUser } }, async (req, res) => {
 *   res.status(201).json(await save(req.body));
 * });
 * app.use(api.router);
 */
export function createApi(options: ApiOptions): Api {
  const apiSite = 'createApi()';
  checkKeys(apiSite, options, [...ABOUT_API, ...IN_DOCUMENT, ...INHERITED, 'middleware']);
  checkOptions(apiSite, options);
  if (typeof options.title !== 'string' || typeof options.version !== 'string') {
    refuseDeclaration(apiSite, 'title and version must be strings');
  }
  const common = middlewareOf(apiSite, options);
  const table = new RouteTable();
  const routes = express.Router({ mergeParams: true });
  // The routers of Express 4 do not inherit from `Router.prototype`.
  const isExpress5 = routes instanceof express.Router;

  const openapi: Api['openapi'] = (overrides = {}) => {
    checkKeys('openapi()', overrides, ['version', 'servers', 'unrepresentable']);
    const { title, version } = options;
    return buildOpenApi({
      info: { title, version, ...pick(options, ['description']), ...options.info },
      routes: table.records,
      ...pick(options, IN_DOCUMENT),
      ...pick(overrides, ['version', 'servers', 'unrepresentable']),
    });
  };

  function declare(
    method: Method,
    path: string,
    given: RouteSpec,
    handler: RequestHandler,
    ...more: unknown[]
  ): Api {
    const site = `${method.toUpperCase()} ${path}`;
    if (typeof given === 'function' || more.length > 0)
      refuseDeclaration(
        site,
        'give a path, options ({} for none) and one handler; others go in the middleware option',
      );
    checkKeys(site, given, [...PARTS, 'bodyTypes', 'responses', ...ABOUT_ROUTE, ...INHERITED, 'middleware']);
    const middleware = [...common, ...middlewareOf(site, given)];
    const spec = { ...given, ...pick(options, INHERITED), ...pick(given, INHERITED), middleware };
    const route: Route = { site, method, paths: readPath(site, path), spec };
    const handlers = handlersFor(route, handler);
    table.add(route);
    served = undefined;
    for (const plain of route.paths) {
      // Express lets a GET route answer HEAD, even where a HEAD route comes later.
      const yieldToHead: RequestHandler = (req, _res, next) =>
        next(req.method === 'HEAD' && table.has('head', plain) ? 'route' : undefined);
      routes[method](
        toExpressPath(plain, isExpress5),
        method === 'get' ? [yieldToHead, ...handlers] : handlers,
      );
    }
    return api;
  }

  let served: OpenApiDocument | undefined;
  serveDocs(routes, table, options, () => (served ??= openapi()));
  const router = express.Router({ mergeParams: true }).use(routes, lastResort(options.onError));
  const declarers = METHODS.map((method) => [method, declare.bind(undefined, method)] as const);
  const api = Object.freeze({ ...Object.fromEntries(declarers), router, openapi }) as Api;
  return api;
}
