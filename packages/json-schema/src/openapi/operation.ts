import type { AnySchema, JSONSchema } from '@shapewright/core';
import type { Header, MediaType, Operation } from './document.js';
import type { Listed } from './listing.js';
import { ParameterReader } from './parameters.js';
import { parameterNames } from './paths.js';
import { describeBody } from './request-body.js';
import { describeResponses } from './responses.js';
import type { RouteSchemas } from './route-schemas.js';

/** The route as an operation. Its schemas are still JSON Schema, and it has no `security` yet. */
export function describeOperation(listed: Listed, schemas: RouteSchemas): Operation {
  const { place, route, key } = listed;
  const { tags, summary, description, externalDocs, operationId, deprecated, body, shared = [] } = route;
  const writer = schemas.in(listed.requestVariant);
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
    ...(body && { requestBody: describeBody(body, route, writer) }),
    responses: describeResponses(listed, schemas.in(listed.responseVariant)),
    ...Object.fromEntries(Object.entries(route).filter(([name]) => name.startsWith('x-'))),
  };
}

/** A parameter, a header or a media type that has a schema. */
export interface SchemaHolder {
  schema: JSONSchema;
}

function holdersIn(parts: readonly (Pick<Header, 'schema' | 'content'> | undefined)[]): SchemaHolder[] {
  return parts
    .flatMap((part): MediaType[] => (part ? [part, ...Object.values(part.content ?? {})] : []))
    .filter((part): part is SchemaHolder => part.schema !== undefined);
}

export function requestHolders({ parameters = [], requestBody }: Operation): SchemaHolder[] {
  return holdersIn([...parameters, requestBody]);
}

export function responseHolders({ responses }: Operation): SchemaHolder[] {
  return holdersIn(Object.values(responses).flatMap((each) => [each, ...Object.values(each.headers ?? {})]));
}
