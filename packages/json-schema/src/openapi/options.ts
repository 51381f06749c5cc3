import type { AnySchema } from '@shapewright/core';

interface Extensions {
  readonly [extension: `x-${string}`]: unknown;
}

/** A union, since a value whose type is an interface would not pass for one with an index signature. */
type Extensible<T> = T | (T & Extensions);

export interface Info extends Extensions {
  readonly title: string;
  /** The version of the API, not of OpenAPI. */
  readonly version: string;
  readonly summary?: string | undefined;
  readonly description?: string | undefined;
  readonly termsOfService?: string | undefined;
  readonly contact?: { readonly name?: string; readonly url?: string; readonly email?: string } | undefined;
  readonly license?:
    { readonly name: string; readonly identifier?: string; readonly url?: string } | undefined;
}

interface ServerVariable {
  readonly default: string;
  readonly enum?: readonly string[] | undefined;
  readonly description?: string | undefined;
}

export interface Server extends Extensions {
  readonly url: string;
  readonly description?: string | undefined;
  readonly variables?: Readonly<Record<string, ServerVariable>> | undefined;
}

export interface ExternalDocs {
  readonly url: string;
  readonly description?: string;
}

export interface Tag extends Extensions {
  readonly name: string;
  readonly description?: string | undefined;
  readonly externalDocs?: ExternalDocs | undefined;
}

interface OAuthFlow {
  readonly authorizationUrl?: string | undefined;
  readonly tokenUrl?: string | undefined;
  readonly refreshUrl?: string | undefined;
  readonly scopes: Readonly<Record<string, string>>;
}

type OAuthFlowName = 'implicit' | 'password' | 'clientCredentials' | 'authorizationCode';

export type SecurityScheme = Extensions & { readonly description?: string | undefined } & (
    | { readonly type: 'http'; readonly scheme: string; readonly bearerFormat?: string | undefined }
    | { readonly type: 'apiKey'; readonly name: string; readonly in: 'query' | 'header' | 'cookie' }
    | { readonly type: 'oauth2'; readonly flows: { readonly [Name in OAuthFlowName]?: OAuthFlow } }
    | { readonly type: 'openIdConnect'; readonly openIdConnectUrl: string }
    | { readonly type: 'mutualTLS' }
  );

/** Ways to be let in, of which one is enough. Each has the scopes it needs, by the name of a scheme. */
export type Security = readonly Readonly<Record<string, readonly string[]>>[];

export interface Example {
  readonly summary?: string;
  readonly description?: string;
  readonly value?: unknown;
  readonly externalValue?: string;
}

export interface ResponseDetails {
  /** The status's usual phrase unless given. */
  readonly description?: string | undefined;
  readonly schema?: AnySchema | null | undefined;
  /** `'application/json'` unless given. */
  readonly contentType?: string | undefined;
  /** A schema, or `null` for none, by media type. It takes the place of `schema` and `contentType`. */
  readonly content?: Readonly<Record<string, AnySchema | null>> | undefined;
  /** An object schema with a key for each header. */
  readonly headers?: AnySchema | undefined;
  /** Bodies, in a list or by name. One with a name may be `{ summary?, description?, value }`. */
  readonly examples?: readonly unknown[] | Readonly<Record<string, unknown>> | undefined;
}

/** What a route reads and answers, apart from its body. */
export interface Exchange {
  /** An object schema with a key for each parameter of the path. Without it they are strings. */
  readonly params?: AnySchema | undefined;
  readonly query?: AnySchema | undefined;
  readonly headers?: AnySchema | undefined;
  readonly cookies?: AnySchema | undefined;
  /** By status, range (`'4XX'`) or `'default'`. `null` is a response with no content. */
  readonly responses?:
    Readonly<Record<number | string, AnySchema | ResponseDetails | null | undefined>> | undefined;
}

/** One operation of an API, as `buildOpenApi` takes it. */
export interface OpenApiRoute extends Exchange {
  /** In lower case. One that OpenAPI has no field for is written under `x-oai-additionalOperations`. */
  readonly method: string;
  /** With parameters in braces: `/teams/{id}`. */
  readonly path: string;
  readonly summary?: string | undefined;
  readonly description?: string | undefined;
  readonly tags?: readonly string[] | undefined;
  readonly externalDocs?: ExternalDocs | undefined;
  readonly operationId?: string | undefined;
  readonly deprecated?: boolean | undefined;
  /** In place of the document's; `[]` makes the route public. */
  readonly security?: Security | undefined;
  /** Required, unless the schema is optional or has a default. */
  readonly body?: AnySchema | undefined;
  readonly bodyDescription?: string | undefined;
  /** The media types of the body. Unless given: multipart for one with a file field, or else JSON. */
  readonly bodyTypes?: readonly string[] | undefined;
  /** The status of the answer to an invalid request: 400 unless given. `null` leaves that answer out. */
  readonly problemStatus?: number | null | undefined;
  /** More statuses that are answered with a problem, such as 413. */
  readonly otherProblems?: readonly number[] | undefined;
  /** `'reject'` closes the request's objects, as that option of `parse` does. */
  readonly unknownKeys?: 'strip' | 'keep' | 'reject' | undefined;
  /** What runs before the route. Its parameters hold too, and its responses may come in place of the route's. */
  readonly shared?: readonly Exchange[] | undefined;
}

/** A request that the API sends, and the responses that it understands. */
export interface Webhook
  extends
    Pick<OpenApiRoute, 'summary' | 'description' | 'tags' | 'externalDocs' | 'operationId' | 'deprecated'>,
    Pick<
      OpenApiRoute,
      'security' | 'query' | 'headers' | 'body' | 'bodyDescription' | 'bodyTypes' | 'responses'
    > {
  /** `'post'` unless given. */
  readonly method?: string | undefined;
}

/** What `buildOpenApi` takes. */
export interface OpenApiOptions {
  readonly info: Info;
  readonly routes: readonly Extensible<OpenApiRoute>[];
  readonly webhooks?: Readonly<Record<string, Extensible<Webhook>>> | undefined;
  /** The version of OpenAPI: `'3.1'` unless given. */
  readonly version?: '3.0' | '3.1' | undefined;
  readonly servers?: readonly Server[] | undefined;
  readonly tags?: readonly Tag[] | undefined;
  /** For every route that has none of its own. */
  readonly security?: Security | undefined;
  readonly securitySchemes?: Readonly<Record<string, SecurityScheme>> | undefined;
  /** What to do with a part that has no JSON form: `'throw'`, the default, or write `{}`. */
  readonly unrepresentable?: 'throw' | 'any' | undefined;
  /**
   * For a server that never sends a `writeOnly` key and demands every required one, as `createApi` does: responses
   * leave out the first, and requests do not call the second `readOnly`.
   */
  readonly enforcesAccess?: boolean | undefined;
}
