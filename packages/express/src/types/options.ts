import type { AnySchema } from '@shapewright/core';
import type { OpenApiDocument, OpenApiOptions, OpenApiRoute } from '@shapewright/json-schema';
import type { Request, RequestHandler } from 'express';
import type { VerifyBody } from '../body/verify.js';
import type { ProblemFormat } from '../problems/own-format.js';
import type { ValidationOptions } from '../request/options.js';
import type { RequestSchemas } from '../request/types.js';
import type { Responses } from '../response/types.js';

/** Middleware with any type for `res.locals`. */
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- Express's own defaults, and a type that fits every other
type AnyMiddleware = RequestHandler<Request['params'], any, any, Request['query'], any>;

/** What may be set for an API, and again for a group and for a route. */
interface SharedOptions extends ValidationOptions, Pick<OpenApiRoute, 'security'> {
  /** Runs before the body is read and anything is validated: the API's first, then the groups', then the route's. */
  readonly middleware?: readonly AnyMiddleware[] | undefined;
  /**
   * The most that a body may hold once it is decompressed: bytes, or a size such as `'1mb'`. Unless given it is
   * `'100kb'`, and for an upload that and the `maxSize` of its files.
   */
  readonly bodyLimit?: number | string | undefined;
  /** By status. Once a route has its own, its handler can send no other body. */
  readonly responses?: Responses;
  readonly problem?: ProblemFormat | undefined;
}

/** What `defineMiddleware` reads, and may answer. */
export interface MiddlewareSpec extends Omit<RequestSchemas, 'body'>, Pick<OpenApiRoute, 'security'> {
  readonly responses?: Responses;
  /** Middleware that runs first, with its parts, security and responses. It runs once a request, wherever it is listed. */
  readonly needs?: readonly AnyMiddleware[];
}

export interface GroupOptions
  extends SharedOptions, Omit<RequestSchemas, 'body'>, Pick<OpenApiRoute, 'tags' | 'deprecated'> {
  /** Served, but left out of the document. */
  readonly hidden?: boolean | undefined;
}

export interface RouteSpec
  extends
    GroupOptions,
    Pick<OpenApiRoute, 'summary' | 'description' | 'operationId' | 'externalDocs' | 'bodyDescription'> {
  readonly body?: AnySchema;
  /**
   * The media types of the body. Unless given: `multipart/form-data` for a body with a file field, or else
   * `application/json`, which takes `+json` types too.
   */
  readonly bodyTypes?: readonly string[];
  /** Sees the body's bytes before they are parsed. `false` or an exception refuses the request with 403. */
  readonly verifyBody?: VerifyBody;
  /** Those that its `security` names, for a route that is written apart from its API. The API's own of a name wins. */
  readonly securitySchemes?: OpenApiOptions['securitySchemes'];
}

export interface ApiOptions
  extends
    SharedOptions,
    Pick<OpenApiOptions, 'servers' | 'tags' | 'securitySchemes' | 'unrepresentable' | 'webhooks'> {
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
  /** Changes each document that is made, or returns another. */
  // eslint-disable-next-line @typescript-eslint/no-invalid-void-type -- it may end without a return
  readonly editDocument?: ((document: OpenApiDocument) => OpenApiDocument | void) | undefined;
}
