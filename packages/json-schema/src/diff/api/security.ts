import { isObject, quote } from '@shapewright/core/internal';
import type { ApiObject } from '../../description/api-object.js';

/** One thing that a request shows. */
interface Credential {
  readonly name: string;
  /** How it is sent, which a scheme's name has no part in. */
  readonly kind: string;
  /** The ways to get an OAuth token. */
  readonly flows: readonly string[];
  readonly scopes: readonly string[];
}

/** Each way to be let in, as all that it takes. */
export type Ways = readonly (readonly Credential[])[];

function credentialOf(name: string, scopes: unknown, root: ApiObject): Credential {
  const scheme = root.at('components')?.at('securitySchemes')?.at(name);
  const { type, in: where, name: field, scheme: method, openIdConnectUrl } = scheme?.fields ?? { name };
  const lower = (text: unknown): unknown => (typeof text === 'string' ? text.toLowerCase() : text);
  return {
    name,
    kind: JSON.stringify([
      type,
      where,
      where === 'header' ? lower(field) : field,
      lower(method),
      openIdConnectUrl,
    ]),
    flows: (scheme?.each('flows', { extensible: true }) ?? []).map(([flow, { fields }]) =>
      JSON.stringify([flow, fields.authorizationUrl, fields.tokenUrl]),
    ),
    scopes: Array.isArray(scopes) ? scopes.map(String) : [],
  };
}

export function waysOf(operation: ApiObject, root: ApiObject): Ways {
  const security = operation.fields.security ?? root.fields.security ?? [];
  if (!Array.isArray(security) || !security.every(isObject))
    operation.refuse('security must be an array of objects');
  const ways = security.map((way) =>
    Object.entries(way).map(([name, scopes]) => credentialOf(name, scopes, root)),
  );
  return ways.length > 0 ? ways : [[]];
}

function satisfies(shown: Credential, asked: Credential): boolean {
  return (
    shown.kind === asked.kind &&
    shown.flows.every((flow) => asked.flows.includes(flow)) &&
    asked.scopes.every((scope) => shown.scopes.includes(scope))
  );
}

function worded(way: readonly Credential[]): string {
  const names = way.map(
    ({ name, scopes }) => quote(name) + (scopes.length > 0 ? ` (${scopes.map(quote).join(', ')})` : ''),
  );
  return names.join(' and ') || 'no credentials';
}

/** Each of the sender's ways in that the receiver does not take. It has `schemes` if it is those that changed. */
export function lostWays(sender: Ways, receiver: Ways): { message: string; schemes?: string }[] {
  const isTaken = (way: readonly Credential[]): boolean =>
    receiver.some((asked) => asked.every((needed) => way.some((shown) => satisfies(shown, needed))));
  const taken = receiver.map(worded);
  return sender
    .filter((way) => !isTaken(way))
    .map((way) =>
      taken.includes(worded(way))
        ? {
            message: `the security scheme of ${worded(way)} changed`,
            schemes: way.map(({ name }) => name).join('+'),
          }
        : { message: `a request with ${worded(way)} is no longer let in; it needs ${taken.join(', or ')}` },
    );
}
