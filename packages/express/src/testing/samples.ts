import type { AnySchema } from '@shapewright/core';
import { isWrapper, nodeIn, remember, schemaFor, type Node } from '@shapewright/core/internal';
import { checkedRequest, rewriter } from '@shapewright/core/internal/http';
import { sample } from '@shapewright/json-schema';
import type { PartInput, RequestValues } from './operations.js';
import { withChange, type Mutation } from './variations.js';

/** Another library's schema is left with its document, and takes any value. */
function withoutOwnCode(node: Node): Node {
  if (isWrapper(node)) return node.inner;
  if (node.kind !== 'custom' || node.parser === undefined) return node;
  return { ...node, parser: { ...node.parser, parse: (value) => value, isAsync: false } };
}

function without(concerns: (node: Node) => boolean): (schema: AnySchema) => AnySchema {
  const rewrite = rewriter({ io: 'input', concerns, change: withoutOwnCode });
  return (schema) => schemaFor(rewrite(nodeIn(schema)));
}

const withoutAsync = without((node) =>
  node.kind === 'custom' ? node.parser?.isAsync === true : 'isAsync' in node && node.isAsync,
);

/** Rules and transforms may need the request or a database, so only the server runs them all. */
const withoutRules = without((node) =>
  node.kind === 'custom' ? node.parser !== undefined : node.kind === 'rule' || node.kind === 'transform',
);

/** Another library's schema stays, since only it can tell which values are invalid. */
const withoutOwnRules = without((node) =>
  node.kind === 'custom' ? node.parser?.isAsync === true : node.kind === 'rule' || node.kind === 'transform',
);

/** The schema as the server checks it, as far as a client can know. */
export function publicSchema({ schema }: PartInput): AnySchema {
  return schemaFor(checkedRequest(nodeIn(withoutRules(schema))));
}

/** `plain` is the first edge value, which has the required keys alone, with believable values. */
export type RequestKind = 'plain' | 'full' | 'typical';

/** How many values one call of `sample` makes. */
const BATCH = 4;

/** The values of the schemas of one run. Routes share schemas, so each list is made once. */
export class Samples {
  readonly #lists = new Map<AnySchema, Map<string, unknown[] | Error>>();

  constructor(private readonly seed: number | string) {}

  /** Why no value was found for an input, if none was. */
  obstacle({ schema }: PartInput): string | undefined {
    const edges = this.#list(withoutRules(schema), 'edge');
    return Array.isArray(edges) ? undefined : edges.message;
  }

  /** A whole request. Rules are met where they can be run here. */
  request(inputs: readonly PartInput[], kind: RequestKind, index = 0): RequestValues {
    const request: Record<string, unknown> = {};
    for (const { part, schema } of inputs) {
      const batch = Math.floor(index / BATCH);
      const ruled = this.#list(withoutAsync(schema), kind, batch);
      const values = Array.isArray(ruled) ? ruled : this.#list(withoutRules(schema), kind, batch);
      const value = Array.isArray(values) ? values[index % BATCH] : {};
      request[part] = part === 'body' ? value : Object.assign({}, request[part], value);
    }
    return request;
  }

  /** Each edge value or each invalid value of an input, as a change of any request. */
  changes({ part, schema }: PartInput, kind: 'edge' | 'invalid'): Mutation[] {
    const sampled = (kind === 'invalid' ? withoutOwnRules : withoutRules)(schema);
    const [edges, values] = [this.#list(sampled, 'edge'), this.#list(sampled, kind)];
    if (!Array.isArray(edges) || !Array.isArray(values)) return [];
    return values.map((value) => (base) => ({ ...base, [part]: withChange(base[part], edges[0], value) }));
  }

  #list(schema: AnySchema, kind: RequestKind | 'edge' | 'invalid', batch = 0): unknown[] | Error {
    const lists = remember(this.#lists, schema, () => new Map<string, unknown[] | Error>());
    return remember(lists, `${kind} ${batch}`, () => {
      const count = { plain: 1, full: BATCH, typical: BATCH, edge: undefined, invalid: undefined }[kind];
      try {
        return sample(schema, {
          kind: kind === 'plain' ? 'edge' : kind,
          count,
          seed: batch === 0 ? this.seed : `${this.seed} ${batch}`,
        });
      } catch (error) {
        return error as Error;
      }
    });
  }
}
