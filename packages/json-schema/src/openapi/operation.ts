import type { AnySchema, JSONSchema } from '@shapewright/core';
import { routeName } from './check-options.js';
import type { MediaType, Operation, RequestBody, Response } from './document.js';
import { fieldsOf, styleOf } from './fields.js';
import type { OpenApiRoute } from './options.js';
import { ParameterReader } from './parameters.js';
import { parameterNames } from './paths.js';
import { responsesOf, type RouteSchemas } from './route-schemas.js';
import { describeStatus } from './statuses.js';

const JSON_TYPE = 'application/json';

function requestBody(body: AnySchema, types: readonly string[], schemas: RouteSchemas): RequestBody {
  const [schema, definitions] = [schemas.input(body), schemas.inputDefinitions];
  const media = (type: string): MediaType => {
    if (!/^application\/x-www-form-urlencoded\b/i.test(type)) return { schema };
    // Left to itself, OpenAPI sends an object in a form as JSON text, which coercion does not read.
    const nested = [...fieldsOf(schema, definitions)]
      .map(([key, field]) => [key, styleOf(field.schema, definitions)] as const)
      .filter(([, { style }]) => style === 'deepObject');
    return { schema, ...(nested.length > 0 && { encoding: Object.fromEntries(nested) }) };
  };
  const content = Object.fromEntries(types.map((type) => [type, media(type)]));
  return { required: schemas.isRequired(body), content };
}

function responses(route: OpenApiRoute, schemas: RouteSchemas): Record<string, Response> {
  const declared = responsesOf(route).map(([status, details]): [string, Response] => {
    const { description = describeStatus(status), schema, contentType } = details;
    if (!schema && contentType === undefined) return [status, { description }];
    const media = schema ? { schema: schemas.output(schema) } : {};
    return [status, { description, content: { [contentType ?? JSON_TYPE]: media } }];
  });
  // An operation needs a response, and `default` claims no status that the route may never send.
  return declared.length > 0 ? Object.fromEntries(declared) : { default: { description: 'Any response' } };
}

/** The route as an operation under `path`. Its schemas are still JSON Schema, and it has no `security` yet. */
export function draftOperation(route: OpenApiRoute, path: string, schemas: RouteSchemas): Operation {
  const { tags, summary, description, operationId, deprecated, body, bodyTypes = [JSON_TYPE] } = route;
  const reader = new ParameterReader(routeName(route), schemas.inputDefinitions);
  const input = (schema: AnySchema | undefined): JSONSchema | undefined => schema && schemas.input(schema);
  const parameters = [
    ...reader.path(input(route.params), parameterNames(route.path), parameterNames(path)),
    ...reader.query(input(route.query)),
    ...reader.headers(input(route.headers)),
  ];
  return {
    ...(tags && { tags }),
    ...(summary !== undefined && { summary }),
    ...(description !== undefined && { description }),
    ...(operationId !== undefined && { operationId }),
    ...(deprecated && { deprecated }),
    ...(parameters.length > 0 && { parameters }),
    ...(body && { requestBody: requestBody(body, bodyTypes, schemas) }),
    responses: responses(route, schemas),
  };
}

/** A parameter or a media type that has a schema. */
export interface Holder {
  schema: JSONSchema;
}

const hasSchema = (media: MediaType): media is Holder => media.schema !== undefined;

export function requestHolders({ parameters = [], requestBody }: Operation): Holder[] {
  return [...parameters, ...Object.values(requestBody?.content ?? {}).filter(hasSchema)];
}

export function responseHolders({ responses }: Operation): Holder[] {
  return Object.values(responses).flatMap(({ content = {} }) => Object.values(content).filter(hasSchema));
}
