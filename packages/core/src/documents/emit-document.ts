import type { Definitions } from '../emit/definitions.js';
import { dependencyKeywords, tupleKeywords, withKeywords } from '../emit/target.js';
import { SchemaError } from '../issues/schema-error.js';
import type { Draft, JSONSchema, SharedParts } from '../model/json-schema.js';
import { fresh } from '../values/clone.js';
import { writeKey } from '../values/objects.js';
import { mapKeywordValue, subschemasOf } from './keywords.js';
import type { OutsideDocument, SchemaObject, Subschema } from './outside-document.js';

function to2020({ dependencies, additionalItems, ...schema }: JSONSchema): JSONSchema {
  const { items, ...rest } = schema;
  return {
    ...(Array.isArray(items)
      ? { ...rest, ...tupleKeywords(items, additionalItems, 'draft-2020-12') }
      : schema),
    ...dependencyKeywords(dependencies ?? {}, 'draft-2020-12'),
  };
}

/** Whether the schema counts matches in a way that Draft 7 cannot say. */
export function countsMatches({ minContains = 1, maxContains }: SchemaObject): boolean {
  return maxContains === undefined ? minContains > 1 : minContains > 0 || maxContains > 0;
}

function withoutCounts(schema: SchemaObject, where: string, keepsCounts: boolean): SchemaObject {
  const { contains = true, minContains = 1, maxContains, ...rest } = schema;
  if (!countsMatches(schema)) {
    if (minContains === 1) return schema;
    return maxContains === 0
      ? { ...rest, allOf: [...(rest.allOf ?? []), { items: { not: contains } }] }
      : rest;
  }
  if (keepsCounts) return schema;
  const keyword = maxContains === undefined ? 'minContains' : 'maxContains';
  throw new SchemaError(
    `Draft 7 and OpenAPI 3.0 cannot say the ${keyword} at ${where}. Export to 'draft-2020-12' or 'openapi-3.1', or with unrepresentable: 'any'.`,
  );
}

/** Writes the schemas of a document from `fromJSONSchema` so that they can stand anywhere in another one. */
export class DocumentWriter {
  /** The schemas that are written once, where the rest of the export keeps its definitions. */
  readonly #names = new Map<Subschema, string>();
  readonly #aliases = new Map<Subschema, Subschema>();
  readonly #defined = new Map<Subschema, Definitions>();

  /** With `keepsCounts`, Draft 7 is written with the `minContains` and `maxContains` that it cannot say. */
  constructor(
    private readonly document: OutsideDocument,
    private readonly definitions: SharedParts,
    private readonly draft: Draft,
    private readonly keepsCounts = false,
  ) {
    for (const { repeated } of draft === 'draft-07' ? document.unevaluated.values() : []) {
      for (const part of repeated) {
        if (typeof part === 'object' && subschemasOf(part).length > 0) this.#names.set(part, 'Branch');
      }
    }
    for (const { schema, name } of document.targets.values()) this.#names.set(schema, name);
  }

  use(given: Subschema): JSONSchema {
    const schema = this.#aliases.get(given) ?? given;
    if (typeof schema === 'boolean') return schema ? {} : { not: {} };
    const name = this.#names.get(schema);
    if (name === undefined) return this.#write(schema);
    const write = (): JSONSchema => this.#write(schema);
    return (
      this.#defined.get(schema)?.named(schema, name, write) ?? this.definitions.unnamed(schema, name, write)
    );
  }

  /** Has a schema written under exactly this name. */
  define(schema: Subschema, name: string, definitions: Definitions): void {
    // YAML can put one object under two names, and then the second refers to the first.
    if (typeof schema === 'boolean' || this.#defined.has(schema)) {
      definitions.named({}, name, () => this.use(schema));
      return;
    }
    this.#defined.set(schema, definitions);
    this.#names.set(schema, name);
    definitions.named(schema, name, () => this.#write(schema));
  }

  /** Has `target` written wherever `schema` is used. */
  alias(schema: Subschema, target: Subschema): void {
    this.#aliases.set(schema, target);
  }

  #write(schema: SchemaObject): JSONSchema {
    const written: JSONSchema = {};
    for (const [keyword, value] of Object.entries(
      this.draft === 'draft-07' ? this.#inDraft7(schema) : schema,
    )) {
      if (keyword === '$ref') continue;
      const nested = mapKeywordValue(keyword, value, (inner) =>
        typeof inner === 'boolean' ? inner : this.use(inner),
      );
      writeKey(written, keyword, nested ?? fresh(value));
    }
    const target = this.document.targets.get(schema);
    if (target) return withKeywords(this.use(target.schema), written, this.draft);
    return this.draft === 'draft-07' ? written : to2020(written);
  }

  #inDraft7(schema: SchemaObject): SchemaObject {
    const { always = [], conditional = [] } = this.document.unevaluated.get(schema) ?? {};
    const kept = Object.entries(schema).filter(
      ([keyword]) => !/^(unevaluated(Items|Properties)|contentSchema)$/.test(keyword),
    );
    const allOf = [...(schema.allOf ?? []), ...always, ...conditional];
    // With no other schema for the same value, the keys that are not evaluated are the additional ones.
    const standsAlone = always.length === 1 && allOf.length === 1 && schema.unevaluatedItems === undefined;
    const added = standsAlone
      ? { additionalProperties: schema.unevaluatedProperties }
      : allOf.length > 0 && { allOf };
    const plain = { ...Object.fromEntries(kept), ...added } as SchemaObject;
    return withoutCounts(plain, this.document.places.get(schema) ?? '#', this.keepsCounts);
  }
}
