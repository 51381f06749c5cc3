import { isObject, quote, type Entries } from '@shapewright/core/internal';
import type { ApiObject } from '../../description/api-object.js';
import { takeName } from '../../export/definitions.js';
import type { OperationContext } from './api-schemas.js';

/** The security schemes of an API, under names that OpenAPI allows. */
export class SecuritySchemes {
  readonly #byName = new Map<string, [name: string, scheme: Entries]>();

  constructor(private readonly root: ApiObject) {
    const given = root.at('components')?.each('securitySchemes') ?? [];
    const taken = new Set(given.map(([name]) => name));
    for (const [name, { fields }] of given) {
      const plain = /^[\w.-]+$/.test(name) ? name : takeName(name.replace(/[^\w.-]+|^$/g, '_'), taken);
      if (typeof fields.type === 'string') this.#byName.set(name, [plain, fields]);
    }
  }

  get all(): Entries | undefined {
    return this.#byName.size > 0 ? Object.fromEntries(this.#byName.values()) : undefined;
  }

  /** An operation's own `security`, or else the document's. */
  of(operation: ApiObject, { warn }: OperationContext): Entries[] | undefined {
    const security = operation.fields.security ?? this.root.fields.security;
    if (security === undefined || security === null) return undefined;
    if (!Array.isArray(security) || !security.every(isObject))
      return operation.refuse('security must be an array of objects');
    const ways = security.flatMap((way): Entries[] => {
      const unknown = Object.keys(way).find((name) => !this.#byName.has(name));
      if (unknown !== undefined) {
        warn(`its security names ${quote(unknown)}, which the document does not define`);
        return [];
      }
      const entries = Object.entries(way).map(([name, scopes]) => [
        this.#byName.get(name)?.[0],
        [scopes ?? []].flat().map(String),
      ]);
      return [Object.fromEntries(entries) as Entries];
    });
    // An empty list would say that the operation is public.
    return ways.length > 0 || security.length === 0 ? ways : undefined;
  }
}
