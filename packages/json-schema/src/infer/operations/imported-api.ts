import {
  isObject,
  quote,
  remember,
  warningAt,
  type Entries,
  type Place,
  type Warning,
} from '@shapewright/core/internal';
import type { ApiDocument } from '../../description/api-document.js';
import { operationsOf, type DescribedOperation } from '../../description/operations.js';
import type { ApiObject } from '../../description/api-object.js';
import { CallChain } from '../source/code.js';
import { ApiSchemas, type OperationContext } from './api-schemas.js';
import { parameterSpec } from './parameters.js';
import { bodySpec } from './request-body.js';
import { responsesSpec } from './responses.js';
import { routePath, type RoutePath } from './route-path.js';
import { SecuritySchemes } from './security.js';

const METHOD = /^(GET|PUT|POST|DELETE|OPTIONS|HEAD|PATCH|TRACE)$/;
const WEBHOOK = / \(webhook\)$/;

/** An operation as `createApi` takes it. Its `spec` is JSON, with a `SchemaUse` for each schema. */
export interface ImportedOperation {
  /** What to name it after: its `operationId`, or else its method and path. */
  readonly id: string;
  /** What to name its schemas after. Their names have only ASCII letters. */
  readonly words: string;
  readonly method: string;
  /** For a webhook, its name. */
  readonly path: string;
  readonly spec: Entries;
  /** What it has that cannot be served. */
  readonly gaps: readonly string[];
}

function textsOf(fields: Entries, ...names: string[]): Entries {
  return Object.fromEntries(
    names.flatMap((name) =>
      typeof fields[name] === 'string' && fields[name] !== '' ? [[name, fields[name]]] : [],
    ),
  );
}

function externalDocsOf({ externalDocs }: Entries): Entries {
  const isSound = isObject(externalDocs) && typeof externalDocs.url === 'string';
  return isSound ? { externalDocs: textsOf(externalDocs, 'url', 'description') } : {};
}

/** Turns the operations of an API description into what `createApi` takes. */
export class ImportedApi {
  readonly routes: ImportedOperation[] = [];
  readonly webhooks: ImportedOperation[] = [];
  readonly warnings: Warning[] = [];
  readonly schemas: ApiSchemas;
  readonly security: SecuritySchemes;
  readonly #root: ApiObject;
  /** The operation that has each `operationId`, and each route. */
  readonly #owners = { ids: new Map<unknown, string>(), routes: new Map<string, string>() };

  constructor({ catalog, root }: ApiDocument, components: ReadonlyMap<string, Place>) {
    const operations = [...operationsOf(root).values()].filter(
      ({ isReversed, path }) => !isReversed || WEBHOOK.test(path),
    );
    this.#root = root;
    this.schemas = new ApiSchemas(catalog, components, operations);
    this.security = new SecuritySchemes(root);
    const version = root.at('info')?.placeOf('version');
    if (version && typeof version.value === 'number' && !Number.isInteger(version.value))
      this.warnings.push(
        warningAt(version.where, `the version is read as ${version.value}; to keep its digits, quote it`),
      );
    // A path with a query in it is served only if no operation has the bare path.
    const hasQuery = ({ path }: DescribedOperation): number => Number(/[?#]/.test(path));
    for (const operation of operations.toSorted((a, b) => hasQuery(a) - hasQuery(b))) this.#add(operation);
  }

  /** The options of `createApi` that describe the API as a whole. */
  get info(): Entries {
    const info = this.#root.at('info')?.fields ?? {};
    const tags = this.#root
      .each('tags')
      .flatMap(([, { fields }]) =>
        typeof fields.name === 'string'
          ? [[fields.name, { ...textsOf(fields, 'name', 'description'), ...externalDocsOf(fields) }] as const]
          : [],
      );
    const textOf = (value: unknown, fallback: string): string =>
      typeof value === 'string' || typeof value === 'number' ? String(value) : fallback;
    return {
      title: textOf(info.title, 'API'),
      version: textOf(info.version, '1.0.0'),
      ...textsOf(info, 'description'),
      ...(tags.length > 0 && { tags: [...new Map(tags).values()] }),
    };
  }

  #add(operation: DescribedOperation): void {
    const { name, part, isReversed } = operation;
    const { operationId } = textsOf(part.fields, 'operationId') as { operationId?: string };
    const problems = new Map<string, Set<string | undefined>>();
    const warn: OperationContext['warn'] = (problem, about) =>
      void remember(problems, problem, () => new Set()).add(about);
    const context = { schemas: this.schemas, warn };
    const gaps = (): string[] =>
      [...problems].map(([problem, parts]) =>
        parts.has(undefined) ? problem : `${problem} (${[...parts].join(', ')})`,
      );

    const route = isReversed ? this.#webhookOf(operation) : this.#routeOf(operation);
    if (typeof route === 'string') context.warn(`it is left out, since ${route}`);
    else {
      if (route.change !== undefined) warn(route.change);
      const method = operation.method.toLowerCase();
      const spec = this.#specOf(operation, route, context);
      const place = `${method} ${operation.path.replace(WEBHOOK, '')}`;
      const id = operationId ?? place;
      const words = /[A-Za-z]/.test(id) ? id : place;
      (isReversed ? this.webhooks : this.routes).push({
        id,
        words,
        method,
        path: route.path,
        spec,
        gaps: gaps(),
      });
    }
    const label = operationId === undefined ? name : `${operationId} (${name})`;
    for (const gap of gaps()) this.warnings.push(warningAt(part.place.where, `${label}: ${gap}`));
  }

  /** The route, or why the operation cannot have one. */
  #routeOf({ name, method, path }: DescribedOperation): RoutePath | string {
    if (!METHOD.test(method)) return `an API has no routes for ${method}`;
    const route = routePath(path);
    if (typeof route === 'string') return route;
    const owner = this.#owners.routes.get(`${method} ${route.shape}`);
    if (owner !== undefined) return `a router cannot tell it from ${owner}`;
    this.#owners.routes.set(`${method} ${route.shape}`, name);
    return route;
  }

  #webhookOf({ path }: DescribedOperation): RoutePath | string {
    const event = path.replace(WEBHOOK, '');
    if (this.webhooks.some((other) => other.path === event)) return 'a webhook has only one method';
    return { path: event, names: new Map(), shape: event };
  }

  #specOf(
    { name, part, parameters, isReversed }: DescribedOperation,
    { names }: RoutePath,
    context: OperationContext,
  ): Entries {
    const { fields } = part;
    const described = textsOf(fields, 'operationId', 'summary', 'description');
    const owner = this.#owners.ids.get(described.operationId);
    if (owner !== undefined) {
      context.warn(`${owner} has the same operationId, so this one has none`);
      delete described.operationId;
    } else if ('operationId' in described) this.#owners.ids.set(described.operationId, name);
    for (const [event] of part.each('callbacks')) context.warn(`its callback ${quote(event)} is left out`);

    const { cookies, ...parts } = parameterSpec([...parameters.values()], names, context);
    if (cookies && isReversed) context.warn("a webhook's cookies are left out");
    const security = this.security.of(part, context);
    const namesScheme = security?.some((way) => Object.keys(way).length > 0) && !isReversed;
    return {
      ...described,
      ...(Array.isArray(fields.tags) && fields.tags.length > 0 && { tags: fields.tags.map(String) }),
      ...externalDocsOf(fields),
      ...(fields.deprecated === true && { deprecated: true }),
      ...(security && { security }),
      ...(namesScheme && { securitySchemes: new CallChain('securitySchemes') }),
      ...parts,
      ...(cookies !== undefined && !isReversed && { cookies }),
      ...bodySpec(part.at('requestBody'), context),
      ...responsesSpec(part, context),
    };
  }
}
