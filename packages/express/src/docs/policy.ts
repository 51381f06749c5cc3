import { createHash } from 'node:crypto';
import type { ApiOptions } from '../types/options.js';

type Server = NonNullable<ApiOptions['servers']>[number];
type Scheme = NonNullable<ApiOptions['securitySchemes']>[string];

function urlsOf({ url, variables = {} }: Server): string[] {
  return Object.entries(variables).reduce(
    (urls, [name, variable]) =>
      urls.flatMap((each) =>
        (variable.enum ?? [variable.default]).map((value) => each.split(`{${name}}`).join(value)),
      ),
    [url],
  );
}

function signInUrlsOf(scheme: Scheme): (string | undefined)[] {
  if (scheme.type === 'openIdConnect') return [scheme.openIdConnectUrl];
  const flows = scheme.type === 'oauth2' ? Object.values(scheme.flows) : [];
  return flows.flatMap((flow) => [flow.tokenUrl, flow.refreshUrl]);
}

function originOf(url = ''): string[] {
  const origin = URL.canParse(url) ? new URL(url).origin : '';
  // A host may hold a semicolon, which would start another directive.
  return /^https?:\/\/[\w.:[\]-]+$/.test(origin) ? [origin] : [];
}

/** The page loads only from its own origin. "Try it out" may also call the servers that the API names. */
export function contentSecurityPolicy({
  servers = [],
  securitySchemes = {},
}: Pick<ApiOptions, 'servers' | 'securitySchemes'>): string {
  const urls = [...servers.flatMap(urlsOf), ...Object.values(securitySchemes).flatMap(signInUrlsOf)];
  return [
    "default-src 'none'",
    "script-src 'self'",
    "style-src 'self'",
    "img-src 'self' data: blob:",
    ["connect-src 'self'", ...new Set(urls.flatMap((url) => originOf(url)))].join(' '),
    "base-uri 'none'",
    "form-action 'none'",
    "frame-ancestors 'self'",
  ].join('; ');
}

/** For the page that a sign-in comes back to. Older releases of Swagger UI have its script inline. */
export function redirectPolicy(html: string): string {
  const hashes = [...html.matchAll(/<script>([^]*?)<\/script>/g)].map(
    ([, script = '']) => `'sha256-${createHash('sha256').update(script).digest('base64')}'`,
  );
  return `default-src 'none'; ${["script-src 'self'", ...hashes].join(' ')}`;
}
