import type { AnySchema } from '@shapewright/core';
import {
  isPlainObject,
  isWrapper,
  nodeIn,
  readKey,
  remember,
  schemaFor,
  type Node,
} from '@shapewright/core/internal';
import { checkedRequest, rewriter } from '@shapewright/core/internal/http';
import { sample } from '@shapewright/json-schema';
import type { Input, RequestValues } from './operations.js';
import { isFile } from './write-request.js';

/** Another library's schema is left with its document, and takes any value. */
function withoutOwnCode(node: Node): Node {
  if (isWrapper(node)) return node.inner;
  if (node.kind !== 'custom') return node;
  const inner = { ...node, parser: undefined };
  return node.parser?.whenAbsent === 'required' ? inner : { kind: 'presence', presence: 'optional', inner };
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

/** The schema as the server checks it, as far as a client can know. */
export function publicSchema({ schema }: Input): AnySchema {
  return schemaFor(checkedRequest(nodeIn(withoutRules(schema))));
}

/** The same text for the same value, whatever `sample` has put in it. */
export function fingerprint(value: unknown): string | undefined {
  return JSON.stringify(value, (_key, part: unknown) => {
    if (typeof part === 'bigint') return `${part}n`;
    return isFile(part) ? [part.name, part.type, part.size] : part;
  });
}

/** `base` with the change that turns `before` into `after`. */
export function withChange(base: unknown, before: unknown, after: unknown): unknown {
  if (fingerprint(before) === fingerprint(after)) return base;
  if (Array.isArray(base) && Array.isArray(before) && Array.isArray(after)) {
    return after.map((item, index) =>
      index < base.length ? withChange(base[index], before[index], item) : item,
    );
  }
  if (!isPlainObject(base) || !isPlainObject(before) || !isPlainObject(after)) return after;
  const entries = Object.keys({ ...base, ...after }).map((key) => {
    const [own, old, next] = [readKey(base, key), readKey(before, key), readKey(after, key)];
    return [key, own === undefined ? next : withChange(own, old, next)] as const;
  });
  return Object.fromEntries(entries.filter(([, value]) => value !== undefined));
}

/** Changes a request at one place. */
export type Change = (base: RequestValues) => RequestValues;

/** How many values one call of `sample` makes. */
const BATCH = 4;

/** The values of the schemas of one run. Routes share schemas, so each list is made once. */
export class Samples {
  readonly #lists = new Map<AnySchema, Map<string, unknown[] | Error>>();

  constructor(private readonly seed: number | string) {}

  /** Why no value was found for an input, if none was. */
  obstacle({ schema }: Input): string | undefined {
    const edges = this.#list(withoutRules(schema), 'edge');
    return Array.isArray(edges) ? undefined : edges.message;
  }

  /** A whole request. The first edge value has the required keys alone. Rules are met where they can be run here. */
  request(inputs: readonly Input[], kind: 'edge' | 'full' | 'typical', index = 0): RequestValues {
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
  changes({ part, schema }: Input, kind: 'edge' | 'invalid'): Change[] {
    const [edges, values] = [
      this.#list(withoutRules(schema), 'edge'),
      this.#list(withoutRules(schema), kind),
    ];
    if (!Array.isArray(edges) || !Array.isArray(values)) return [];
    return values.map((value) => (base) => ({ ...base, [part]: withChange(base[part], edges[0], value) }));
  }

  #list(schema: AnySchema, kind: 'edge' | 'invalid' | 'full' | 'typical', batch = 0): unknown[] | Error {
    const lists = remember(this.#lists, schema, () => new Map<string, unknown[] | Error>());
    return remember(lists, `${kind} ${batch}`, () => {
      const count = kind === 'edge' || kind === 'invalid' ? undefined : BATCH;
      try {
        return sample(schema, { kind, count, seed: batch === 0 ? this.seed : `${this.seed} ${batch}` });
      } catch (error) {
        return error as Error;
      }
    });
  }
}
