import { remember, type Draft } from '@shapewright/core/internal';
import { DefinitionTable, takeName } from '../export/definitions.js';
import { copyJson } from '../export/json.js';
import { OpenApiDialect } from '../export/openapi-dialect.js';
import { draftOf, type OpenApiTarget } from '../export/options.js';
import { checkOpenApiOptions } from './check-options.js';
import type { OpenApiDocument, Operation, PathItem } from './document.js';
import { mergeVariants } from './variants.js';
import { listOperations, type Listed } from './listing.js';
import { infoFor, securityFor } from './version-3-0.js';
import { describeOperation, requestHolders, responseHolders } from './operation.js';
import type { OpenApiOptions, OpenApiRoute } from './options.js';
import { addOperation } from './paths.js';
import { PROBLEM, PROBLEM_TYPE } from './problem.js';
import { addResponse } from './responses.js';
import { REQUEST_PARTS, RouteSchemas } from './route-schemas.js';
import { describeStatus } from './statuses.js';

interface Described extends Listed {
  readonly operation: Operation;
}

/** Gives the definitions that the operations use, and points each schema at those of its own variant. */
function mergeDefinitions(described: Described[], schemas: RouteSchemas, draft: Draft): DefinitionTable {
  let definitions = new DefinitionTable(draft, new Map());
  for (const variant of ['output', 'input', 'closed'] as const) {
    const holders = described.flatMap(({ operation, requestVariant, responseVariant }) => [
      ...(requestVariant === variant ? requestHolders(operation) : []),
      ...(responseVariant === variant ? responseHolders(operation) : []),
    ]);
    if (holders.length === 0) continue;
    const merged = mergeVariants(
      schemas.in(variant).definitions.usedBy(holders.map(({ schema }) => schema)),
      definitions,
    );
    for (const holder of holders) holder.schema = merged.asInput(holder.schema);
    definitions = merged.definitions;
  }
  return definitions;
}

function problemStatuses(route: OpenApiRoute): number[] {
  const { problemStatus = 400, otherProblems = [], shared = [] } = route;
  const validates = [route, ...shared].some((each: Partial<OpenApiRoute>) =>
    REQUEST_PARTS.some((part) => each[part]),
  );
  return [...new Set([...(validates && problemStatus !== null ? [problemStatus] : []), ...otherProblems])];
}

/** Adds the problem responses, beside what a route declares for their statuses, and their schema to the definitions. */
function addProblems(described: Described[], definitions: DefinitionTable): DefinitionTable {
  if (described.every(({ route }) => problemStatuses(route).length === 0)) return definitions;
  const name = takeName('Problem', new Set(definitions.byName.keys()));
  for (const { route, operation } of described) {
    for (const status of problemStatuses(route).map(String)) {
      const content = { [PROBLEM_TYPE]: { schema: definitions.referenceTo(name) } };
      addResponse(operation.responses, status, { description: describeStatus(status), content });
    }
  }
  return new DefinitionTable(definitions.draft, new Map([...definitions.byName, [name, PROBLEM]]));
}

/**
 * An OpenAPI document from plain route records. Requests are described as input and responses as output.
 * A named schema is written once under `components.schemas`, or as `User` and `UserInput` when both use it
 * and its two variants differ. A mistake throws a `SchemaError` that names the route.
 *
 * @example
 * buildOpenApi({
 *   info: { title: 'Users', version: '1.0.0' },
 *   routes: [{ method: 'post', path: '/users', body: User, responses: { 201: User } }],
 * });
 */
export function buildOpenApi(options: OpenApiOptions): OpenApiDocument {
  checkOpenApiOptions(options);
  const { version = '3.1', servers, tags, security, securitySchemes = {} } = options;
  const target: OpenApiTarget = `openapi-${version}`;
  const listed = listOperations(options);
  const schemas = new RouteSchemas(listed, options, draftOf(target));
  const described = listed.map((each) => ({ ...each, operation: describeOperation(each, schemas) }));
  const definitions = addProblems(described, mergeDefinitions(described, schemas, draftOf(target)));

  const dialect = new OpenApiDialect(target, definitions);
  const sections = { paths: new Map<string, PathItem>(), webhooks: new Map<string, PathItem>() };
  for (const { route, section, key, operation } of described) {
    for (const holder of [...requestHolders(operation), ...responseHolders(operation)]) {
      holder.schema = dialect.write(holder.schema);
    }
    if (route.security) operation.security = securityFor(route.security, options);
    addOperation(
      remember(sections[section], key, () => ({})),
      route.method,
      operation,
    );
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
    paths: Object.fromEntries(sections.paths),
    ...(sections.webhooks.size > 0 && {
      [version === '3.0' ? 'x-webhooks' : 'webhooks']: Object.fromEntries(sections.webhooks),
    }),
    ...(Object.keys(components).length > 0 && { components }),
  });
}
