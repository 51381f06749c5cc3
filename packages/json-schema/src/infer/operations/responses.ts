import type { JSONSchema } from '@shapewright/core';
import { quote, remember, type Entries } from '@shapewright/core/internal';
import { isJsonType, isStreamType, JSON_TYPE } from '@shapewright/core/internal/http';
import type { ApiObject } from '../../description/api-object.js';
import { fingerprint } from '../../export/json.js';
import { describeStatus } from '../../openapi/statuses.js';
import type { OperationContext } from './api-schemas.js';
import { contentsOf, fileOf, type Content } from './content.js';
import { responseHeaders } from './parameters.js';

function isBytes({ essence, holds }: Content): boolean {
  if (holds === 'file') return !isStreamType(essence);
  const isText = isJsonType(essence) || isStreamType(essence) || /^text\/|xml$|^\*/.test(essence);
  return holds !== 'structure' && !isText;
}

/** The schema of one item. Before `itemSchema`, authors gave the item's under `schema`, or an array of them. */
function itemOf({ part, schema, holds }: Content, { schemas }: OperationContext): JSONSchema | undefined {
  const stated = schemas.at(part, 'itemSchema');
  if (stated ?? holds !== 'structure') return stated;
  const { type, items } = schemas.resolve(schema ?? {});
  return type === 'array' && typeof items === 'object' && !Array.isArray(items)
    ? (items as JSONSchema)
    : schema;
}

/** What a route declares for each media type. A value under a range such as `*\/*` is sent as JSON. */
function declaredContent(contents: readonly Content[], hint: string, context: OperationContext): Entries {
  const { schemas, warn } = context;
  const uses = new Map<string, unknown>();
  const useOf = (schema: JSONSchema | undefined, words: string): unknown =>
    schema === undefined ? null : remember(uses, fingerprint(schema), () => schemas.useAsBody(schema, words));

  const entries = contents.flatMap((content): [string, unknown][] => {
    const { type, essence, schema, holds } = content;
    if (isBytes(content)) return [[type, useOf({ type: 'file' as never }, hint)]];
    if (schemas.holdsAmbiguousUnion(schema ?? {}))
      warn('a oneOf has objects with no tag, and a value that fits two of them cannot be sent', hint);
    if (isStreamType(essence))
      return [[type, useOf(itemOf(content, context), hint.replace(/response$/, 'item'))]];
    if (holds === 'structure' && schemas.holdsFile(schema ?? {}))
      warn('a file inside a value cannot be sent', hint);
    if (holds !== 'structure' || isJsonType(essence)) return [[type, useOf(schema, hint)]];
    if (/^(\*|application)\/\*$/.test(essence))
      return contents.some((other) => other.essence === JSON_TYPE) ? [] : [[JSON_TYPE, useOf(schema, hint)]];
    if (schemas.shapeOf(schema ?? {}).takesContainer)
      warn(`${type} is neither written nor checked, so the handler must send the text`, hint);
    return [[type, useOf(schema, hint)]];
  });
  return Object.fromEntries(entries);
}

/** A response's `schema`, `contentType` and `content`, in the shortest form. */
function bodyOf(contents: readonly Content[], hint: string, context: OperationContext): Entries {
  if (contents.length === 0) return {};
  if (contents.every(isBytes)) {
    const file = fileOf(contents, context);
    const types = contents.map(({ type }) => type).join(', ');
    if (types === (file.contentMediaType ?? '*/*')) return { schema: context.schemas.useAsBody(file, hint) };
  }
  const content = declaredContent(contents, hint, context);
  const [[contentType, schema] = [], other] = Object.entries(content);
  if (other !== undefined) return { content };
  if (schema === null) return { contentType };
  return contentType === JSON_TYPE && !contents.some(isBytes) ? { schema } : { contentType, schema };
}

/** The `responses` of a route. */
export function responsesSpec(operation: ApiObject, context: OperationContext): Entries {
  const responses = operation.each('responses', { extensible: true });
  const success = responses.find(([status]) => status.startsWith('2'))?.[0];
  const entries = responses.flatMap(([key, response]): [string, unknown][] => {
    const status = key.replace(/xx$/i, 'XX');
    if (!/^([1-5](\d\d|XX)|default)$/.test(status)) {
      context.warn(`${quote(key)} is no status, so that response is left out`);
      return [];
    }
    const { description } = response.fields;
    const isTelling =
      typeof description === 'string' && !['', describeStatus(status)].includes(description.trim());
    const headers = responseHeaders(response, context);
    const details: Entries = {
      ...(isTelling && { description }),
      ...bodyOf(contentsOf(response, context), key === success ? 'response' : `${status} response`, context),
      ...(headers && { headers }),
    };
    const keys = Object.keys(details).join();
    return [[status, keys === '' ? null : keys === 'schema' ? details.schema : details]];
  });
  return entries.length > 0 ? { responses: Object.fromEntries(entries) } : {};
}
