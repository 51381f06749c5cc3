import type { Info, OpenApiOptions, Security } from './options.js';

/** 3.0 has neither `summary` nor a licence's `identifier`. */
export function infoFor({ info, version }: OpenApiOptions): Info {
  if (version !== '3.0') return info;
  const { summary, description = summary, license, ...rest } = info;
  if (license === undefined) return { ...rest, description };
  const { identifier, ...older } = license;
  return { ...rest, description, license: older };
}

/** 3.0 allows scopes only for OAuth 2 and OpenID Connect, where 3.1 takes roles for any scheme. */
export function securityFor(security: Security, { version, securitySchemes }: OpenApiOptions): Security {
  if (version !== '3.0') return security;
  const hasScopes = (name: string): boolean =>
    /^(oauth2|openIdConnect)$/.test(`${securitySchemes?.[name]?.type}`);
  return security.map((way) =>
    Object.fromEntries(Object.entries(way).map(([name, scopes]) => [name, hasScopes(name) ? scopes : []])),
  );
}
