import { isSchema, type AnySchema } from '@shapewright/core';
import { isObject, isStandardSchema, nodeIn, refuseDeclaration } from '@shapewright/core/internal';
import {
  essenceOf,
  isDownload,
  isJsonType,
  isStreamType,
  shapeOf,
  usualResponseTypes,
} from '@shapewright/core/internal/http';
import type { Response } from 'express';
import { checkKeys, refuseSchema } from '../declarations/mistakes.js';
import { jsonCheck, jsonWriter, textCheck, type BodyCheck } from './body-check.js';
import { fileCheck, type FileCheck } from './file-body.js';
import { headerCheck } from './header-check.js';
import type { Responses, ResponseSpec } from './types.js';

/** One media type of a response. */
export interface Content {
  readonly contentType: string;
  readonly essence: string;
  readonly isJson: boolean;
  readonly isStream: boolean;
  /** There is none for a body without a schema. */
  readonly check: BodyCheck | undefined;
  /** For JSON with a schema: its text, if generated code can check and write the value in one pass. */
  readonly write: ((value: unknown) => string | undefined) | undefined;
  /** For a stream with a schema. */
  readonly checkItem: BodyCheck | undefined;
  /** For a schema that is a file. */
  readonly checkFile: FileCheck | undefined;
}

/** The content that the client's `Accept` prefers, or else the first. */
export function negotiate(contents: readonly Content[], res: Response): Content | undefined {
  if (contents.length < 2) return contents[0];
  const wanted = res.vary('Accept').req.accepts(contents.map(({ essence }) => essence));
  return contents.find(({ essence }) => essence === wanted) ?? contents[0];
}

/** What a route declares for a status. */
export interface Declared {
  readonly contents: readonly Content[];
  readonly hasStream: boolean;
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

function contentOf(contentType: string, schema: AnySchema | null | undefined): Content {
  const essence = essenceOf(contentType);
  const isFile = schema ? isDownload(shapeOf(nodeIn(schema))) : false;
  const isJson = isJsonType(essence) && !isFile;
  const isStream = isStreamType(essence) && !isFile;
  return {
    contentType,
    essence,
    isJson,
    isStream,
    check: schema ? onFirstUse(() => (isJson ? jsonCheck : textCheck)(schema)) : undefined,
    write: schema && isJson ? onFirstUse(() => jsonWriter(schema)) : undefined,
    checkItem: schema && isStream ? onFirstUse(() => jsonCheck(schema)) : undefined,
    checkFile: schema && isFile ? onFirstUse(() => fileCheck(schema)) : undefined,
  };
}

function declaredBy(site: string, spec: ResponseSpec): Declared {
  if (spec === null || isSchema(spec)) return declaredBy(site, spec ? { schema: spec } : {});
  if (isStandardSchema(spec)) refuseSchema(site, 'it', spec);
  checkKeys(site, spec, ['description', 'schema', 'contentType', 'content', 'headers', 'examples']);
  const { schema, contentType, content, headers } = spec;
  for (const key of ['schema', 'headers'] as const) {
    if (key in spec && !isSchema(spec[key])) refuseSchema(site, key, spec[key]);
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
  if (typeof (contentType ?? '') !== 'string') refuseDeclaration(site, 'contentType must be a media type');
  const namedTypes = Object.keys(content ?? {}).concat(contentType ?? []);
  let contents: readonly Content[] | undefined;
  return {
    // A lazy schema may not be defined yet.
    get contents() {
      if (contents) return contents;
      const types =
        namedTypes.length > 0 || !schema ? namedTypes : usualResponseTypes(shapeOf(nodeIn(schema)));
      return (contents = types.map((type) => contentOf(type, content ? content[type] : schema)));
    },
    hasStream: namedTypes.some((type) => isStreamType(essenceOf(type))),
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
  readonly hasStreams: boolean;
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
    this.hasStreams = [...this.#declared.values()].some(({ hasStream }) => hasStream);
  }

  at(status: number): Declared | undefined {
    const declared = this.#declared;
    return (
      declared.get(`${status}`) ?? declared.get(`${Math.floor(status / 100)}XX`) ?? declared.get('default')
    );
  }
}
