import type { Registry } from '../api/registry.js';
import type { IsFixed } from './check-request.js';
import type { HttpRequest } from './client.js';
import type { KnownValues } from './known-values.js';
import type { TestedOperation } from './operations.js';
import type { HeaderValues } from './options.js';
import type { Identity } from './variations.js';
import { joinFields, TRANSPORT_HEADER, type WrittenRequest } from './write-request.js';
import type { FormField } from './write-value.js';

export const MASK = '***';

type Carried = Record<'headers' | 'cookies' | 'query', FormField[]>;

const PART_OF = { header: 'headers', cookie: 'cookies', query: 'query' } as const;

/** The `values` that any security scheme names. Another operation may take one as a plain parameter. */
export function apiKeysIn(
  values: Readonly<Record<string, readonly unknown[]>>,
  registry: Registry,
): string[] {
  const names = Object.values(registry.document.components.securitySchemes ?? {}).flatMap((scheme) =>
    scheme.type === 'apiKey' ? [scheme.name.toLowerCase()] : [],
  );
  return Object.entries(values).flatMap(([name, keys]) =>
    names.includes(name.toLowerCase()) ? keys.map(String) : [],
  );
}

/** What lets the test into one operation: the `headers` option, and API keys from `values`. */
export class Credentials {
  /** Whether the document says that the operation cannot be called without. */
  readonly areRequired: boolean;
  readonly #given: Carried = { headers: [], cookies: [], query: [] };
  /** Where the security schemes look, as `part name` in lower case. */
  readonly #places = new Set(['headers authorization']);

  constructor(
    private readonly operation: TestedOperation,
    headers: HeaderValues,
    known: KnownValues,
  ) {
    const { security = [] } = operation.route.settings;
    this.areRequired = security.length > 0 && security.every((way) => Object.keys(way).length > 0);
    for (const [name, value] of Object.entries(headers)) {
      if (name.toLowerCase() !== 'cookie') this.#given.headers.push([name, value]);
      else
        for (const [, key = '', text = ''] of value.matchAll(/([^=;\s]+)=([^;]*)/g))
          this.#given.cookies.push([key, text]);
    }
    for (const name of security.flatMap((way) => Object.keys(way))) {
      const scheme = operation.document.components?.securitySchemes?.[name];
      // These do not say where the credentials are, and a browser has them in a session cookie.
      if (scheme?.type === 'openIdConnect' || scheme?.type === 'oauth2')
        for (const [cookie] of this.#given.cookies) this.#places.add(`cookies ${cookie.toLowerCase()}`);
      if (scheme?.type !== 'apiKey') continue;
      const part = PART_OF[scheme.in];
      this.#places.add(`${part} ${scheme.name.toLowerCase()}`);
      const [key] = known.given(scheme.name);
      if (typeof key === 'string' && !this.isFixed(part, scheme.name))
        this.#given[part].push([scheme.name, part === 'headers' ? key : encodeURIComponent(key)]);
    }
  }

  readonly isFixed: IsFixed = (part, key) => {
    if (part === 'body' || part === 'params' || typeof key !== 'string') return false;
    if (part === 'headers' && TRANSPORT_HEADER.test(key)) return true;
    return this.#given[part].some(([name]) => name.toLowerCase() === key.toLowerCase());
  };

  /** Whether anything is given in a place where the security schemes look. */
  get areGiven(): boolean {
    return Object.entries(this.#given).some(([part, fields]) =>
      fields.some(([name]) => this.#isCredential(part, name)),
    );
  }

  /** The texts that must not be shown: each value, and a token without its scheme. */
  get secrets(): string[] {
    const values = Object.values(this.#given).flatMap((fields) => fields.map(([, value]) => value));
    return values.flatMap((value) => [value, value.replace(/^\w+ +/, '')]);
  }

  addTo(request: WrittenRequest, basePath: string, identity: Identity, isMasked = false): HttpRequest {
    const [headers = [], cookies = [], query = []] = (['headers', 'cookies', 'query'] as const).map(
      (part) => {
        const given = this.#given[part]
          .filter(([name]) => !/^content-(?:type|length)$/i.test(name) || part !== 'headers')
          // A stranger still sends a header that the route's schemas ask for, such as a tenant.
          .filter(([name]) => identity === 'user' || this.#isDeclared(part, name))
          .map(([name, value]): FormField => [name, isMasked ? MASK : value]);
        const own = request[part].filter(([name]) => name === 'Content-Type' || !this.isFixed(part, name));
        return [...given, ...own].filter(([name]) => identity === 'user' || !this.#isCredential(part, name));
      },
    );
    return {
      method: request.method,
      url: `${basePath}${request.path}${query.length > 0 ? '?' : ''}${joinFields(query, '&')}`,
      headers: {
        ...Object.fromEntries(headers),
        ...(cookies.length > 0 && { Cookie: joinFields(cookies, '; ') }),
      },
      body: request.body,
    };
  }

  #isCredential(part: string, name: string): boolean {
    return this.#places.has(`${part} ${name.toLowerCase()}`);
  }

  #isDeclared(part: keyof Carried, name: string): boolean {
    const names = this.operation.inputs.flatMap((input) =>
      input.part === part ? [...input.shape.names] : [],
    );
    return names.some((each) => each.toLowerCase() === name.toLowerCase());
  }
}
