import type { AnySchema } from '@shapewright/core';
import type { OpenApiDocument, OpenApiOptions, OpenApiRoute } from '@shapewright/json-schema';
import type { RequestHandler, Router } from 'express';
import type { ValidationOptions } from '../request/options.js';
import type { RequestSchemas } from '../request/types.js';
import type { ApiHandler } from './handler-types.js';

export type Method = 'get' | 'put' | 'post' | 'delete' | 'options' | 'head' | 'patch' | 'trace';

/** `null` is a response without content. */
type ResponseSpec =
  | AnySchema
  | null
  | { readonly description?: string; readonly schema?: AnySchema; readonly contentType?: string };

export type Responses = { readonly [status: number]: ResponseSpec } & {
  readonly [range in `${1 | 2 | 3 | 4 | 5}XX` | 'default']?: ResponseSpec;
};

/** What may be set for a whole API, and again for one route. */
interface SharedOptions extends ValidationOptions {
  /** Runs before the body is read and anything is validated: that of the API first, then that of the route. */
  readonly middleware?: readonly RequestHandler[] | undefined;
  /** The most that a body may hold once it is decompressed: bytes, or a size such as `'1mb'`. `'100kb'` unless given. */
  readonly bodyLimit?: number | string | undefined;
}

export interface RouteSpec
  extends
    RequestSchemas,
    SharedOptions,
    Pick<OpenApiRoute, 'summary' | 'description' | 'tags' | 'operationId' | 'deprecated' | 'security'> {
  /** The media types of the body. `['application/json']` unless given, which takes `+json` types too. */
  readonly bodyTypes?: readonly string[];
  /** By status. Once it is given, the handler can send no other body. */
  readonly responses?: Responses;
}

export interface ApiOptions
  extends
    SharedOptions,
    Pick<OpenApiOptions, 'servers' | 'tags' | 'security' | 'securitySchemes' | 'unrepresentable'> {
  readonly title: string;
  /** The version of your API, not of OpenAPI. */
  readonly version: string;
  readonly description?: string | undefined;
  /** The rest of the document's `info`, such as `license` and `contact`. */
  readonly info?: Partial<OpenApiOptions['info']> | undefined;
  /** Where Swagger UI is served, or `false` for nowhere. `'/docs'` unless given. */
  readonly docsPath?: string | false | undefined;
  /** Where the document is served, or `false` for nowhere. `'/openapi.json'` unless given. */
  readonly openapiPath?: string | false | undefined;
}

/** Declares a route. It throws `SchemaError` for one that is repeated, or whose path and `params` disagree. */
type DeclareRoute = <Path extends string, const Spec extends RouteSpec>(
  path: Path,
  spec: Spec & RouteSpec & Record<Exclude<keyof Spec, keyof RouteSpec>, 'is not an option of a route'>,
  handler: ApiHandler<Path, Spec>,
) => Api;

export interface Api extends Readonly<Record<Method, DeclareRoute>> {
  /** The routes, the document and the docs page. Routes that are declared after it is mounted count too. */
  readonly router: Router;
  /** The document, as a fresh value. `version` is that of OpenAPI: `'3.1'` unless given. */
  openapi(options?: Pick<OpenApiOptions, 'version' | 'servers' | 'unrepresentable'>): OpenApiDocument;
}
