import type { JSONSchema } from '@shapewright/core';
import { Definitions, takeName } from '../export/definitions.js';
import { copyJson } from '../export/json.js';
import { OpenApiDialect } from '../export/openapi-dialect.js';
import { draftOf, type OpenApiTarget } from '../export/options.js';
import { checkOptions } from './check-options.js';
import type { OpenApiDocument, Operation, PathItem } from './document.js';
import { mergeForms } from './forms.js';
import { infoFor, securityFor } from './older-fields.js';
import { draftOperation, requestHolders, responseHolders, type Holder } from './operation.js';
import type { OpenApiOptions, OpenApiRoute } from './options.js';
import { addOperation, listRoutes } from './paths.js';
import { PROBLEM, withProblem } from './problem.js';
import { REQUEST_PARTS, RouteSchemas } from './route-schemas.js';
import { describeStatus } from './statuses.js';

interface Listed {
  readonly route: OpenApiRoute;
  readonly path: string;
  readonly operation: Operation;
}

/** Points the requests at their input forms, and gives the definitions that the operations use. */
function settleForms(listed: Listed[], schemas: RouteSchemas): Definitions {
  const requests = listed.flatMap(({ operation }) => requestHolders(operation));
  const responses = listed.flatMap(({ operation }) => responseHolders(operation));
  const roots = (holders: Holder[]): JSONSchema[] => holders.map(({ schema }) => schema);
  const { definitions, asInput } = mergeForms(
    schemas.inputDefinitions.usedBy(roots(requests)),
    schemas.outputDefinitions.usedBy(roots(responses)),
  );
  for (const holder of requests) holder.schema = asInput(holder.schema);
  return definitions;
}

/** Adds the problem response to each route that validates, and its schema to the definitions. */
function addProblems(listed: Listed[], definitions: Definitions): Definitions {
  const validating = listed.filter(
    ({ route }) => route.problemStatus !== null && REQUEST_PARTS.some((part) => route[part]),
  );
  if (validating.length === 0) return definitions;
  const name = takeName('Problem', new Set(definitions.byName.keys()));
  for (const { route, operation } of validating) {
    const status = `${route.problemStatus ?? 400}`;
    // A status of its own would hide the range that the route has declared for it.
    const range = operation.responses[`${status.charAt(0)}XX`];
    const declared =
      operation.responses[status] ?? copyJson(range ?? { description: describeStatus(status) });
    operation.responses[status] = withProblem(declared, definitions.referenceTo(name));
  }
  return new Definitions(definitions.draft, new Map([...definitions.byName, [name, PROBLEM]]));
}

/**
 * An OpenAPI document from plain route records. Requests are described as input and responses as output.
 * A named schema is written once under `components.schemas`, or as `User` and `UserInput` when both use it
 * and its two forms differ. A mistake throws a `SchemaError` that names the route.
 *
 * @example
 * buildOpenApi({
 *   info: { title: 'Users', version: '1.0.0' },
 *   routes: [{ method: 'post', path: '/users', body: User, responses: { 201: User } }],
 * });
 */
export function buildOpenApi(options: OpenApiOptions): OpenApiDocument {
  checkOptions(options);
  const { version = '3.1', servers, tags, security, securitySchemes = {} } = options;
  const target: OpenApiTarget = `openapi-${version}`;
  const schemas = new RouteSchemas(options, draftOf(target));
  const listed = listRoutes(options.routes).map(([route, path]) => ({
    route,
    path,
    operation: draftOperation(route, path, schemas),
  }));
  const definitions = addProblems(listed, settleForms(listed, schemas));

  const dialect = new OpenApiDialect(target, definitions);
  const paths: Record<string, PathItem> = {};
  for (const { route, path, operation } of listed) {
    for (const holder of [...requestHolders(operation), ...responseHolders(operation)]) {
      holder.schema = dialect.write(holder.schema);
    }
    if (route.security) operation.security = securityFor(route.security, options);
    addOperation((paths[path] ??= {}), route.method, operation);
  }
  const components = {
    ...(definitions.byName.size > 0 && { schemas: dialect.components() }),
    ...(Object.keys(securitySchemes).length > 0 && { securitySchemes }),
  };
  return copyJson({
    openapi: version === '3.0' ? '3.0.3' : '3.1.0',
    info: infoFor(options),
    ...(servers && { servers }),
    ...(tags && { tags }),
    ...(security && { security: securityFor(security, options) }),
    paths,
    ...(Object.keys(components).length > 0 && { components }),
  });
}
