import { compile, isSchema, type AnySchema, type Compiled, type ParseOptions } from '@shapewright/core';
import { checkKeys, refuseDeclaration } from '../request/options.js';
import { essenceOf, isJsonType, JSON_TYPE } from './media-types.js';
import type { Responses } from './types.js';

interface Checker {
  readonly compiled: Compiled<AnySchema>;
  readonly options: ParseOptions;
}

/** The body that a route declares for a status. */
export interface Content {
  /** Compiles on first use. There is none for a body without a schema. */
  readonly checker: (() => Checker) | undefined;
  readonly contentType: string;
  readonly isJson: boolean;
}

/** Nothing for a status that is undeclared, or declared without content. */
export type ResponseTable = (status: number) => Content | undefined;

function checkerFor(schema: AnySchema, options: ParseOptions): () => Checker {
  let checker: Checker | undefined;
  return () => (checker ??= { compiled: compile(schema), options });
}

function contentOf(site: string, declared: Responses[number], options: ParseOptions): Content | null {
  if (declared === null) return null;
  if (isSchema(declared)) return contentOf(site, { schema: declared }, options);
  checkKeys(site, declared, ['description', 'schema', 'contentType']);
  const { schema, contentType = JSON_TYPE } = declared;
  if ('schema' in declared && !isSchema(schema)) refuseDeclaration(site, 'schema must be a schema');
  if (schema === undefined && declared.contentType === undefined) return null;
  return {
    checker: schema && checkerFor(schema, options),
    contentType,
    isJson: isJsonType(essenceOf(contentType)),
  };
}

export function readResponses(site: string, responses: Responses, requestDepth = 256): ResponseTable {
  // A response often wraps what a request brought, and the deepest value that was let in must get out again.
  const options = { maxDepth: 2 * Math.max(requestDepth, 256) };
  const contents = new Map<string, Content | null>();
  for (const [status, declared] of Object.entries(responses as Record<string, Responses[number]>)) {
    if (!/^(?:[1-5](?:\d\d|XX)|default)$/.test(status)) {
      refuseDeclaration(
        site,
        `the keys of responses are statuses such as 200, '4XX' or 'default', not ${status}`,
      );
    }
    contents.set(status, contentOf(`${site}, response ${status}`, declared, options));
  }
  return (status) => {
    const key = [`${status}`, `${Math.floor(status / 100)}XX`].find((each) => contents.has(each));
    return contents.get(key ?? 'default') ?? undefined;
  };
}
