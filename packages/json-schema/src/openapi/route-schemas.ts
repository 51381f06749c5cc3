import type { AnySchema, JSONSchema } from '@shapewright/core';
import { nodeIn, remember, schemaFor, type Node } from '@shapewright/core/internal';
import {
  closedRequest,
  documentedRequest,
  documentedResponse,
  shapeOf,
  type Shape,
} from '@shapewright/core/internal/http';
import type { Definitions } from '../export/definitions.js';
import type { Draft } from '../export/subschemas.js';
import { writeTogether, type Use, type Written } from '../export/write-together.js';
import type { Form, Listed } from './listing.js';
import type { OpenApiOptions } from './options.js';
import { responsesOf } from './response-details.js';

export const REQUEST_PARTS = ['params', 'query', 'headers', 'cookies', 'body'] as const;

/** The schemas of a document in one form. */
export interface Writer {
  readonly definitions: Definitions;
  readonly write: (schema: AnySchema) => JSONSchema;
  readonly shape: (schema: AnySchema) => Shape;
  readonly isRequired: (schema: AnySchema) => boolean;
}

function usesIn({ place, route, requestForm, responseForm }: Listed): (Use & { form: Form })[] {
  const use = (form: Form, what: string, schema: AnySchema | null | undefined): (Use & { form: Form })[] =>
    schema ? [{ form, place: `${place}, ${what}`, schema }] : [];
  return [route, ...(route.shared ?? [])].flatMap((exchange: Partial<typeof route>) => [
    ...REQUEST_PARTS.flatMap((part) => use(requestForm, part, exchange[part])),
    ...responsesOf(exchange).flatMap(([status, { content, headers }]) => [
      ...content.flatMap(({ schema }) => use(responseForm, `response ${status}`, schema)),
      ...use(responseForm, `response ${status}, headers`, headers),
    ]),
  ]);
}

/** The JSON Schema of every schema in some operations, in each form that is asked for. */
export class RouteSchemas {
  readonly #firstUses = new Map<AnySchema, Use>();
  readonly #writers = new Map<Form, Writer>();

  constructor(
    listed: readonly Listed[],
    private readonly options: OpenApiOptions,
    private readonly target: Draft,
  ) {
    const uses = listed.flatMap(usesIn);
    for (const use of uses) remember(this.#firstUses, use.schema, () => use);
    if (options.unrepresentable === 'any') return;
    // A schema needs a JSON form only in the direction that it is used in.
    for (const form of ['input', 'closed', 'output'] as const) {
      const used = uses.filter((use) => use.form === form);
      this.#write(
        form,
        used.map((use) => this.#inForm(use, form)),
        'throw',
      );
    }
  }

  in(form: Form): Writer {
    return remember(this.#writers, form, () => {
      // With every schema in each form, made-up names agree, and a clash between a request and a response is found.
      const uses = new Map([...this.#firstUses].map(([schema, use]) => [schema, this.#inForm(use, form)]));
      const written = this.#write(form, [...uses.values()], 'any');
      const useOf = (schema: AnySchema): Use => uses.get(schema) as Use;
      return {
        definitions: written.definitions,
        write: (schema) => written.rootOf(useOf(schema)),
        shape: (schema) => shapeOf(nodeIn(schema), form === 'output' ? 'output' : 'input'),
        isRequired: (schema) => written.isRequired(useOf(schema)),
      };
    });
  }

  #write(form: Form, uses: readonly Use[], unrepresentable: 'throw' | 'any'): Written {
    return writeTogether(uses, {
      target: this.target,
      io: form === 'output' ? 'output' : 'input',
      unrepresentable,
    });
  }

  #inForm({ place, schema }: Use, form: Form): Use {
    const direct = (node: Node): Node => {
      if (!this.options.enforcesAccess) return node;
      return form === 'output' ? documentedResponse(node) : documentedRequest(node);
    };
    const node = direct(nodeIn(schema));
    return { place, schema: schemaFor(form === 'closed' ? closedRequest(node) : node) };
  }
}
