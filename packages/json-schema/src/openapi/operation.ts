import type { AnySchema, JSONSchema } from '@shapewright/core';
import type { Header, MediaType, Operation } from './document.js';
import type { Listed } from './listing.js';
import { ParameterReader } from './parameters.js';
import { parameterNames } from './paths.js';
import { draftBody } from './request-body.js';
import { draftResponses } from './responses.js';
import type { RouteSchemas } from './route-schemas.js';

/** The route as an operation. Its schemas are still JSON Schema, and it has no `security` yet. */
export function draftOperation(listed: Listed, schemas: RouteSchemas): Operation {
  const { place, route, key } = listed;
  const { tags, summary, description, externalDocs, operationId, deprecated, body, shared = [] } = route;
  const writer = schemas.in(listed.requestForm);
  const reader = new ParameterReader(place, writer);
  const all = (part: 'params' | 'query' | 'headers' | 'cookies'): AnySchema[] =>
    [...shared, route].flatMap((exchange) => exchange[part] ?? []);
  const parameters = [
    ...reader.path(
      all('params'),
      parameterNames(route.path),
      parameterNames(key),
      route.params !== undefined,
    ),
    ...reader.query(all('query')),
    ...reader.headers(all('headers')),
    ...reader.cookies(all('cookies')),
  ];
  return {
    ...(tags && { tags }),
    ...(summary !== undefined && { summary }),
    ...(description !== undefined && { description }),
    ...(externalDocs && { externalDocs }),
    ...(operationId !== undefined && { operationId }),
    ...(deprecated && { deprecated }),
    ...(parameters.length > 0 && { parameters }),
    ...(body && { requestBody: draftBody(body, route, writer) }),
    responses: draftResponses(listed, schemas.in(listed.responseForm)),
    ...Object.fromEntries(Object.entries(route).filter(([name]) => name.startsWith('x-'))),
  };
}

/** A parameter, a header or a media type that has a schema. */
export interface Holder {
  schema: JSONSchema;
}

function holdersIn(parts: readonly (Pick<Header, 'schema' | 'content'> | undefined)[]): Holder[] {
  return parts
    .flatMap((part): MediaType[] => (part ? [part, ...Object.values(part.content ?? {})] : []))
    .filter((part): part is Holder => part.schema !== undefined);
}

export function requestHolders({ parameters = [], requestBody }: Operation): Holder[] {
  return holdersIn([...parameters, requestBody]);
}

export function responseHolders({ responses }: Operation): Holder[] {
  return holdersIn(Object.values(responses).flatMap((each) => [each, ...Object.values(each.headers ?? {})]));
}
