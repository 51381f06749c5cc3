import { isSchema, type AnySchema } from '@shapewright/core';
import { isObject } from '@shapewright/core/internal';
import { essenceOf, isJsonType, JSON_TYPE } from '@shapewright/core/internal/http';
import type { Response } from 'express';
import { checkKeys, refuseDeclaration } from '../declarations/mistakes.js';
import { jsonCheck, textCheck, type BodyCheck } from './body-check.js';
import { headerCheck } from './header-check.js';
import type { Responses, ResponseSpec } from './types.js';

/** One media type of a response. */
export interface Content {
  readonly contentType: string;
  readonly essence: string;
  readonly isJson: boolean;
  /** There is none for a body without a schema. */
  readonly check: BodyCheck | undefined;
}

/** What a route declares for a status. */
export interface Declared {
  readonly contents: readonly Content[];
  /** They were listed under `content`, so no other media type is sent. */
  readonly isExhaustive: boolean;
  readonly checkHeaders: ((res: Response) => void) | undefined;
}

/** Nothing is asked of a schema until it is first used. */
function onFirstUse<Args extends unknown[], Result>(
  make: () => (...args: Args) => Result,
): (...args: Args) => Result {
  let made: ((...args: Args) => Result) | undefined;
  return (...args) => (made ??= make())(...args);
}

function contentOf(site: string, contentType: string, schema: AnySchema | null | undefined): Content {
  if (typeof contentType !== 'string') refuseDeclaration(site, 'contentType must be a media type');
  const essence = essenceOf(contentType);
  const isJson = isJsonType(essence);
  const check = schema ? onFirstUse(() => (isJson ? jsonCheck : textCheck)(schema)) : undefined;
  return { contentType, essence, isJson, check };
}

function declaredBy(site: string, spec: ResponseSpec): Declared {
  if (spec === null || isSchema(spec)) return declaredBy(site, spec ? { schema: spec } : {});
  checkKeys(site, spec, ['description', 'schema', 'contentType', 'content', 'headers', 'examples']);
  const { schema, contentType, content, headers } = spec;
  for (const key of ['schema', 'headers'] as const) {
    if (key in spec && !isSchema(spec[key])) refuseDeclaration(site, `${key} must be a schema`);
  }
  if (content !== undefined) {
    if (schema ?? contentType) refuseDeclaration(site, 'content takes the place of schema and contentType');
    if (
      !isObject(content) ||
      isSchema(content) ||
      !Object.values(content).every((each) => each === null || isSchema(each))
    ) {
      refuseDeclaration(
        site,
        "content must give a schema or null for each media type, as in { 'text/csv': schema }",
      );
    }
  }
  const single =
    schema || contentType !== undefined ? [contentOf(site, contentType ?? JSON_TYPE, schema)] : [];
  return {
    contents: content ? Object.entries(content).map(([type, each]) => contentOf(site, type, each)) : single,
    isExhaustive: content !== undefined,
    checkHeaders: headers && onFirstUse(() => headerCheck(headers)),
  };
}

interface TableOptions {
  /** The limit for requests. */
  readonly maxDepth?: number | undefined;
  /** A status that is not declared may be sent with any body. */
  readonly isOpen?: boolean | undefined;
}

/** The responses of a route, by status. It refuses a wrong declaration. */
export class ResponseTable {
  readonly maxDepth: number;
  readonly isOpen: boolean;
  readonly hasHeaders: boolean;
  readonly #declared = new Map<string, Declared>();

  constructor(
    readonly site: string,
    responses: Responses,
    { maxDepth = 256, isOpen = false }: TableOptions = {},
  ) {
    // A response often wraps what a request brought, and the deepest value that was let in must get out again.
    this.maxDepth = 2 * Math.max(maxDepth, 256);
    this.isOpen = isOpen;
    for (const [status, spec] of Object.entries(responses as Record<string, ResponseSpec>)) {
      if (!/^(?:[1-5](?:\d\d|XX)|default)$/.test(status)) {
        refuseDeclaration(
          site,
          `the keys of responses are statuses such as 200, '4XX' or 'default', not ${status}`,
        );
      }
      this.#declared.set(status, declaredBy(`${site}, response ${status}`, spec));
    }
    this.hasHeaders = [...this.#declared.values()].some(({ checkHeaders }) => checkHeaders);
  }

  at(status: number): Declared | undefined {
    const declared = this.#declared;
    return (
      declared.get(`${status}`) ?? declared.get(`${Math.floor(status / 100)}XX`) ?? declared.get('default')
    );
  }
}
