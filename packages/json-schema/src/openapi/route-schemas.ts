import type { AnySchema, JSONSchema } from '@shapewright/core';
import { nodeIn, remember, schemaFor, type Draft, type Node } from '@shapewright/core/internal';
import {
  closedRequest,
  documentedRequest,
  documentedResponse,
  shapeOf,
  type Shape,
} from '@shapewright/core/internal/http';
import type { DefinitionTable } from '../export/definitions.js';
import { writeTogether, type Use, type Written } from '../export/write-together.js';
import type { SchemaVariant, Listed } from './listing.js';
import type { OpenApiOptions } from './options.js';
import { responsesOf } from './response-details.js';

export const REQUEST_PARTS = ['params', 'query', 'headers', 'cookies', 'body'] as const;

/** The schemas of a document in one variant. */
export interface VariantWriter {
  readonly definitions: DefinitionTable;
  readonly write: (schema: AnySchema) => JSONSchema;
  readonly shape: (schema: AnySchema) => Shape;
  readonly isRequired: (schema: AnySchema) => boolean;
}

function usesIn({
  place,
  route,
  requestVariant,
  responseVariant,
}: Listed): (Use & { variant: SchemaVariant })[] {
  const use = (
    variant: SchemaVariant,
    what: string,
    schema: AnySchema | null | undefined,
  ): (Use & { variant: SchemaVariant })[] =>
    schema ? [{ variant, place: `${place}, ${what}`, schema }] : [];
  return [route, ...(route.shared ?? [])].flatMap((exchange: Partial<typeof route>) => [
    ...REQUEST_PARTS.flatMap((part) => use(requestVariant, part, exchange[part])),
    ...responsesOf(exchange).flatMap(([status, { content, headers }]) => [
      ...content.flatMap(({ schema }) => use(responseVariant, `response ${status}`, schema)),
      ...use(responseVariant, `response ${status}, headers`, headers),
    ]),
  ]);
}

/** The JSON Schema of every schema in some operations, in each variant that is asked for. */
export class RouteSchemas {
  readonly #firstUses = new Map<AnySchema, Use>();
  readonly #writers = new Map<SchemaVariant, VariantWriter>();

  constructor(
    listed: readonly Listed[],
    private readonly options: OpenApiOptions,
    private readonly target: Draft,
  ) {
    const uses = listed.flatMap(usesIn);
    for (const use of uses) remember(this.#firstUses, use.schema, () => use);
    if (options.unrepresentable === 'any') return;
    // A schema needs a JSON form only in the direction that it is used in.
    for (const variant of ['input', 'closed', 'output'] as const) {
      const used = uses.filter((use) => use.variant === variant);
      this.#write(
        variant,
        used.map((use) => this.#inVariant(use, variant)),
        'throw',
      );
    }
  }

  in(variant: SchemaVariant): VariantWriter {
    return remember(this.#writers, variant, () => {
      // With every schema in each variant, made-up names agree, and a clash between a request and a response is found.
      const uses = new Map(
        [...this.#firstUses].map(([schema, use]) => [schema, this.#inVariant(use, variant)]),
      );
      const written = this.#write(variant, [...uses.values()], 'any');
      const useOf = (schema: AnySchema): Use => uses.get(schema) as Use;
      return {
        definitions: written.definitions,
        write: (schema) => written.rootOf(useOf(schema)),
        shape: (schema) => shapeOf(nodeIn(schema), variant === 'output' ? 'output' : 'input'),
        isRequired: (schema) => written.isRequired(useOf(schema)),
      };
    });
  }

  #write(variant: SchemaVariant, uses: readonly Use[], unrepresentable: 'throw' | 'any'): Written {
    return writeTogether(uses, {
      target: this.target,
      io: variant === 'output' ? 'output' : 'input',
      unrepresentable,
    });
  }

  #inVariant({ place, schema }: Use, variant: SchemaVariant): Use {
    const direct = (node: Node): Node => {
      if (!this.options.enforcesAccess) return node;
      return variant === 'output' ? documentedResponse(node) : documentedRequest(node);
    };
    const node = direct(nodeIn(schema));
    return { place, schema: schemaFor(variant === 'closed' ? closedRequest(node) : node) };
  }
}
