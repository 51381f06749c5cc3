import { isSchema, type AnySchema, type JSONSchema } from '@shapewright/core';
import type { Definitions } from '../export/definitions.js';
import type { Draft } from '../export/subschemas.js';
import { writeTogether, type Use, type Written } from '../export/write-together.js';
import { routeName } from './check-options.js';
import type { OpenApiOptions, OpenApiRoute, ResponseDetails } from './options.js';

export const REQUEST_PARTS = ['params', 'query', 'headers', 'body'] as const;

/** The declared responses, each in its longest spelling. */
export function responsesOf({ responses = {} }: OpenApiRoute): [status: string, ResponseDetails][] {
  return Object.entries(responses).flatMap(([status, response]): [string, ResponseDetails][] =>
    response === undefined ? [] : [[status, isSchema(response) ? { schema: response } : (response ?? {})]],
  );
}

/** The JSON Schema of every schema in some routes: as input for requests, as output for responses. */
export class RouteSchemas {
  readonly #uses = new Map<AnySchema, Use>();
  readonly #input: Written;
  readonly #output: Written;

  constructor({ routes, unrepresentable }: OpenApiOptions, target: Draft) {
    const [requests, responses]: [Use[], Use[]] = [[], []];
    const note = (list: Use[], place: string, schema: AnySchema | null | undefined): void => {
      if (!schema) return;
      list.push({ place, schema });
      if (!this.#uses.has(schema)) this.#uses.set(schema, { place, schema });
    };
    for (const route of routes) {
      const name = routeName(route);
      for (const part of REQUEST_PARTS) note(requests, `${name}, ${part}`, route[part]);
      for (const [status, { schema }] of responsesOf(route))
        note(responses, `${name}, response ${status}`, schema);
    }
    // A schema needs a JSON form only in the direction that it is used in.
    if (unrepresentable !== 'any') {
      writeTogether(requests, { target, io: 'input' });
      writeTogether(responses, { target, io: 'output' });
    }
    // With every schema in both, made-up names agree, and a clash between a request and a response is found.
    const all = [...this.#uses.values()];
    this.#input = writeTogether(all, { target, io: 'input', unrepresentable: 'any' });
    this.#output = writeTogether(all, { target, io: 'output', unrepresentable: 'any' });
  }

  get inputDefinitions(): Definitions {
    return this.#input.definitions;
  }

  get outputDefinitions(): Definitions {
    return this.#output.definitions;
  }

  input(schema: AnySchema): JSONSchema {
    return this.#input.rootOf(this.#uses.get(schema) as Use);
  }

  output(schema: AnySchema): JSONSchema {
    return this.#output.rootOf(this.#uses.get(schema) as Use);
  }

  isRequired(schema: AnySchema): boolean {
    return this.#input.isRequired(this.#uses.get(schema) as Use);
  }
}
