import { isSchema, type AnySchema } from '@shapewright/core';
import { isObject, nodeIn } from '@shapewright/core/internal';
import { essenceOf, isJsonType, shapeOf, usualResponseTypes } from '@shapewright/core/internal/http';
import type { Example, Exchange, ResponseDetails } from './options.js';

interface Content {
  readonly type: string;
  readonly schema: AnySchema | null | undefined;
  readonly examples: readonly (readonly [name: string, Example])[];
}

/** A response in one spelling, whichever it was declared in. */
export interface DeclaredResponse {
  readonly description: string | undefined;
  readonly headers: AnySchema | undefined;
  readonly content: readonly Content[];
}

function isExample(given: unknown): given is Example {
  if (!isObject(given) || !('value' in given || 'externalValue' in given)) return false;
  return Object.keys(given).every((key) => /^(summary|description|value|externalValue)$/.test(key));
}

function examplesOf({ examples = [] }: ResponseDetails): (readonly [string, Example])[] {
  if (Array.isArray(examples))
    return examples.map((value: unknown, index) => [`example${index + 1}`, { value }]);
  return Object.entries(examples).map(([name, given]) => [name, isExample(given) ? given : { value: given }]);
}

function readResponse(details: ResponseDetails): DeclaredResponse {
  const { description, headers, schema, contentType } = details;
  const usualTypes = (): readonly string[] => (schema ? usualResponseTypes(shapeOf(nodeIn(schema))) : []);
  const types = details.content
    ? Object.entries(details.content)
    : (contentType === undefined ? usualTypes() : [contentType]).map((type) => [type, schema] as const);
  const isJson = (type: string): boolean => isJsonType(essenceOf(type));
  const hasBothKinds = new Set(types.map(([type]) => isJson(type))).size > 1;
  // Between JSON and text, an example goes with the kind that it is.
  const content = types.map(([type, each]) => ({
    type,
    schema: each,
    examples: examplesOf(details).filter(
      ([, { value }]) => !hasBothKinds || isJson(type) === (typeof value !== 'string'),
    ),
  }));
  return { description, headers, content };
}

export function responsesOf({ responses = {} }: Exchange): [status: string, DeclaredResponse][] {
  return Object.entries(responses).flatMap(([status, response]): [string, DeclaredResponse][] =>
    response === undefined
      ? []
      : [[status, readResponse(isSchema(response) ? { schema: response } : (response ?? {}))]],
  );
}
