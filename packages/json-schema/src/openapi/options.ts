import type { AnySchema } from '@shapewright/core';

interface Extensions {
  readonly [extension: `x-${string}`]: unknown;
}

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

export interface Tag extends Extensions {
  readonly name: string;
  readonly description?: string | undefined;
  readonly externalDocs?: { readonly url: string; readonly description?: string } | undefined;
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

export interface ResponseDetails {
  /** The status's usual phrase unless given. */
  readonly description?: string | undefined;
  readonly schema?: AnySchema | null | undefined;
  /** `'application/json'` unless given. */
  readonly contentType?: string | undefined;
}

/** One operation of an API, as `buildOpenApi` takes it. */
export interface OpenApiRoute {
  /** In lower case. One that OpenAPI has no field for is written under `x-oai-additionalOperations`. */
  readonly method: string;
  /** With parameters in braces: `/teams/{id}`. */
  readonly path: string;
  readonly summary?: string | undefined;
  readonly description?: string | undefined;
  readonly tags?: readonly string[] | undefined;
  readonly operationId?: string | undefined;
  readonly deprecated?: boolean | undefined;
  /** In place of the document's; `[]` makes the route public. */
  readonly security?: Security | undefined;
  /** An object schema with a key for each parameter of the path. Without it they are strings. */
  readonly params?: AnySchema | undefined;
  readonly query?: AnySchema | undefined;
  readonly headers?: AnySchema | undefined;
  /** Required, unless the schema is optional or has a default. */
  readonly body?: AnySchema | undefined;
  /** The media types of the body: `['application/json']` unless given. */
  readonly bodyTypes?: readonly string[] | undefined;
  /** By status, range (`'4XX'`) or `'default'`. `null` is a response with no content. */
  readonly responses?:
    Readonly<Record<number | string, AnySchema | ResponseDetails | null | undefined>> | undefined;
  /** The status of the answer to an invalid request: 400 unless given. `null` leaves that answer out. */
  readonly problemStatus?: number | null | undefined;
}

/** What `buildOpenApi` takes. */
export interface OpenApiOptions {
  readonly info: Info;
  readonly routes: readonly OpenApiRoute[];
  /** The version of OpenAPI: `'3.1'` unless given. */
  readonly version?: '3.0' | '3.1' | undefined;
  readonly servers?: readonly Server[] | undefined;
  readonly tags?: readonly Tag[] | undefined;
  /** For every route that has none of its own. */
  readonly security?: Security | undefined;
  readonly securitySchemes?: Readonly<Record<string, SecurityScheme>> | undefined;
  /** What to do with a part that has no JSON form: `'throw'`, the default, or write `{}`. */
  readonly unrepresentable?: 'throw' | 'any' | undefined;
}
