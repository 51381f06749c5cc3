import type { AnySchema } from '@shapewright/core';
import { refuseDeclaration } from '@shapewright/core/internal';
import type { RequestHandler } from 'express';
import { checkKeys } from '../declarations/mistakes.js';
import type { Responses } from '../response/types.js';
import type { Api, Method, WithProblem } from '../types/api.js';
import type { ApiOptions, RouteSpec } from '../types/options.js';
import type { EmptyScope, Flat, Within } from '../types/scope.js';
import { checkPrefix, checkSpec, GROUP_KEYS, pathOf, ROUTE_KEYS, SHARED_KEYS, type Level } from './levels.js';
import { REGISTRY, registryOf } from './registry-key.js';
import { Registry } from './registry.js';

const METHODS: readonly Method[] = ['get', 'put', 'post', 'delete', 'options', 'head', 'patch', 'trace'];
const ABOUT_API = ['title', 'version', 'description', 'info', 'docsPath', 'openapiPath', 'editDocument'];
const IN_DOCUMENT = ['servers', 'tags', 'securitySchemes', 'unrepresentable', 'webhooks'];

/** The route methods and `group`, beside the `more` that an API has. */
function createGroup(registry: Registry, outer: readonly Level[], more: object = {}): object {
  function declare(
    method: Method,
    path: string,
    spec: RouteSpec,
    handler: RequestHandler,
    ...rest: unknown[]
  ): object {
    const levels = [...outer, { path, spec }];
    const site = `${method.toUpperCase()} ${pathOf(levels)}`;
    if (typeof spec === 'function' || rest.length > 0) {
      refuseDeclaration(
        site,
        'give a path, options ({} for none) and one handler; others go in the middleware option',
      );
    }
    checkSpec(site, spec, ROUTE_KEYS);
    if (typeof handler !== 'function') refuseDeclaration(site, 'the last argument must be the handler');
    registry.declare({ method, levels: [...outer, { path, spec: { ...spec } }], handler });
    return self;
  }

  function group(prefix: string, spec: RouteSpec = {}): object {
    const site = `group(${JSON.stringify(prefix)})`;
    const path = checkPrefix(site, prefix);
    checkSpec(site, spec, GROUP_KEYS);
    return createGroup(registry, [...outer, { path, spec: { ...spec } }]);
  }

  const declarers = METHODS.map((method) => [method, declare.bind(undefined, method)] as const);
  const self = Object.freeze({ ...Object.fromEntries(declarers), group, ...more });
  return self;
}

type AnyList = NonNullable<ApiOptions['middleware']>;

/** Only what reaches the routes is inferred, so that a misspelt option is an error as in any object literal. */
interface Options<Middleware, Given, Problem extends AnySchema>
  extends Omit<ApiOptions, 'middleware' | 'responses' | 'problem'>, WithProblem<Problem> {
  readonly middleware?: Middleware | undefined;
  readonly responses?: Given;
}

/** An API that adds nothing to its routes has the plain type. */
type ApiWith<Middleware, Given> = [AnyList, Responses] extends [Middleware, Given]
  ? Api
  : Api<
      Flat<
        Within<
          EmptyScope,
          '',
          { middleware: Middleware } & (Responses extends Given ? unknown : { responses: Given })
        >
      >
    >;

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
export function createApi<
  const Middleware extends AnyList = AnyList,
  const Given extends Responses = Responses,
  Problem extends AnySchema = AnySchema,
>(options: Options<Middleware, Given, Problem>): ApiWith<Middleware, Given>;
export function createApi(options: ApiOptions): Api {
  const site = 'createApi()';
  checkSpec(site, options as Omit<ApiOptions, 'tags'>, [...ABOUT_API, ...IN_DOCUMENT, ...SHARED_KEYS]);
  if (typeof options.title !== 'string' || typeof options.version !== 'string') {
    refuseDeclaration(site, 'title and version must be strings');
  }
  if (options.editDocument !== undefined && typeof options.editDocument !== 'function') {
    refuseDeclaration(site, 'editDocument must be a function');
  }
  const registry = new Registry(options);

  const openapi: Api['openapi'] = (overrides = {}) => {
    checkKeys('openapi()', overrides, ['version', 'servers', 'unrepresentable']);
    return registry.document.build(overrides);
  };

  function mount(prefix: string, other: unknown): Api {
    const mountSite = `mount(${JSON.stringify(prefix)})`;
    const child =
      registryOf(other) ?? refuseDeclaration(mountSite, 'the second argument must come from createApi()');
    registry.mount(mountSite, checkPrefix(mountSite, prefix), child);
    return api;
  }

  const api = createGroup(registry, [registry.level], {
    router: registry.router,
    openapi,
    mount,
    [REGISTRY]: registry,
  }) as Api;
  return api;
}
