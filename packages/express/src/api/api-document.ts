import { isDeepStrictEqual } from 'node:util';
import { isPlainObject, refuseDeclaration } from '@shapewright/core/internal';
import {
  buildOpenApi,
  type OpenApiDocument,
  type OpenApiOptions,
  type OpenApiRoute,
} from '@shapewright/json-schema';
import type { ApiOptions } from '../types/options.js';
import { pick } from './levels.js';

type Overrides = Pick<OpenApiOptions, 'version' | 'servers' | 'unrepresentable'>;

/** What an API brings to the document that it is mounted in. */
export type DocumentParts = Pick<ApiOptions, 'tags' | 'securitySchemes' | 'webhooks'>;

function joined<T>(
  site: string,
  what: string,
  own: Readonly<Record<string, T>> | undefined,
  added: Readonly<Record<string, T>> | undefined,
): Readonly<Record<string, T>> | undefined {
  if (own === undefined || added === undefined) return own ?? added;
  const clash = Object.keys(added).find(
    (name) => Object.hasOwn(own, name) && !isDeepStrictEqual(own[name], added[name]),
  );
  if (clash !== undefined)
    refuseDeclaration(
      site,
      `the API already has a ${what} named ${JSON.stringify(clash)}, and the two differ`,
    );
  return { ...own, ...added };
}

/** Collects what the document of one API is made from. */
export class DocumentBuilder {
  components: DocumentParts;
  readonly #records: OpenApiRoute[] = [];
  #served: OpenApiDocument | undefined;

  constructor(private readonly options: ApiOptions) {
    this.components = pick(options, ['tags', 'securitySchemes', 'webhooks']);
  }

  /** The one copy that every request is given. */
  get served(): OpenApiDocument {
    return (this.#served ??= this.build());
  }

  add(site: string, records: readonly OpenApiRoute[]): void {
    for (const { operationId } of records) {
      if (operationId !== undefined && this.#records.some((other) => other.operationId === operationId)) {
        refuseDeclaration(site, `another route has the operationId ${operationId}`);
      }
    }
    // The document says once what the whole API asks for.
    const isUsual = ({ security }: OpenApiRoute): boolean => security === this.options.security;
    this.#records.push(
      ...records.map((record) => (isUsual(record) ? { ...record, security: undefined } : record)),
    );
    this.#served = undefined;
  }

  /** A route's security schemes, but for those that the API defines itself. */
  addSchemes(site: string, schemes: DocumentParts['securitySchemes'] = {}): void {
    const added = Object.entries(schemes).filter(
      ([name]) => !Object.hasOwn(this.options.securitySchemes ?? {}, name),
    );
    if (added.length > 0) this.include(site, { securitySchemes: Object.fromEntries(added) });
  }

  include(site: string, { tags = [], securitySchemes, webhooks }: DocumentParts): void {
    const own = this.components;
    const newTags = tags.filter(({ name }) => !own.tags?.some((tag) => tag.name === name));
    this.components = {
      tags: newTags.length > 0 ? [...(own.tags ?? []), ...newTags] : own.tags,
      securitySchemes: joined(site, 'security scheme', own.securitySchemes, securitySchemes),
      webhooks: joined(site, 'webhook', own.webhooks, webhooks),
    };
    this.#served = undefined;
  }

  build(overrides: Overrides = {}): OpenApiDocument {
    const given = pick(overrides, ['version', 'servers', 'unrepresentable']);
    const document = buildOpenApi({ ...this.#settings(), routes: this.#records, ...given });
    const edited = this.options.editDocument?.(document);
    // An arrow function that assigns to the document returns what it has assigned.
    return isPlainObject(edited) && 'openapi' in edited ? edited : document;
  }

  /** Throws what the whole document would throw for these routes. With none, that is a fault of the API itself. */
  tryToBuild(routes: readonly OpenApiRoute[]): void {
    const { title, version, unrepresentable } = this.options;
    const { securitySchemes } = this.components;
    const least = { info: { title, version }, securitySchemes, unrepresentable, enforcesAccess: true };
    buildOpenApi({ ...(routes.length > 0 ? least : this.#settings()), routes });
  }

  #settings(): Omit<OpenApiOptions, 'routes'> {
    const { options } = this;
    const { title, version } = options;
    return {
      info: { title, version, ...pick(options, ['description']), ...options.info },
      ...pick(options, ['servers', 'security', 'unrepresentable']),
      ...this.components,
      enforcesAccess: true,
    };
  }
}
