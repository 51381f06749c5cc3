import { defineObjectSchema, field, type AnySchema } from '@shapewright/core';
import { nodeIn, refuseDeclaration } from '@shapewright/core/internal';
import { shapeOf, usualBodyTypes, type Shape } from '@shapewright/core/internal/http';
import { buildOpenApi, type OpenApiDocument, type OpenApiRoute } from '@shapewright/json-schema';
import { describeRoute } from '../api/describe-route.js';
import type { Registry } from '../api/registry.js';
import type { Route } from '../api/resolve-route.js';
import type { Part } from '../problems/problem.js';
import { PARTS } from '../request/validator.js';
import { isGuard } from '../routing/route-order.js';
import { namesIn, toPattern, toSample, toShape, toTemplate, type PlainPath } from '../routing/route-path.js';
import { SITE } from './options.js';

/** A request before it is written: a value for each part. */
export type RequestValues = Readonly<Partial<Record<Part, unknown>>>;

/** One schema of one part. A part may have several, from groups and middleware. */
export interface PartInput {
  readonly part: Part;
  readonly schema: AnySchema;
  readonly shape: Shape;
}

export interface TestedOperation {
  /** `GET /users/{id}`. */
  readonly name: string;
  /** All that `skip` may call it. */
  readonly aliases: readonly string[];
  /** In upper case. */
  readonly method: string;
  readonly path: PlainPath;
  readonly route: Route;
  /** A wildcard route that may pass a request on to the routes behind it. */
  readonly isGuard: boolean;
  readonly inputs: readonly PartInput[];
  readonly bodyTypes: readonly string[];
  /** The document that describes it, and the key of its path there. */
  readonly document: OpenApiDocument;
  readonly documentPath: string;
}

const SEGMENT = field.string({ minLength: 1 });
/** It starts with several segments, since a route with a parameter may take a single one. */
const WILDCARD = field.string({ minLength: 1, examples: ['docs/2024/notes.txt'] });

function inputsOf(record: OpenApiRoute, path: PlainPath): PartInput[] {
  const toInput = (part: Part, schema: AnySchema): PartInput => ({
    part,
    schema,
    shape: shapeOf(nodeIn(schema)),
  });
  const exchanges: Partial<OpenApiRoute>[] = [...(record.shared ?? []), record];
  const declared = PARTS.flatMap((part) =>
    exchanges.flatMap(({ [part]: schema }) => (schema ? [toInput(part, schema)] : [])),
  );
  const texts = path
    .filter((token) => 'name' in token)
    .filter(({ name }) => !declared.some(({ part, shape }) => part === 'params' && shape.names.has(name)))
    .map(({ name, isWildcard }) => [name, isWildcard ? WILDCARD : SEGMENT] as const);
  if (texts.length === 0) return declared;
  return [toInput('params', defineObjectSchema(Object.fromEntries(texts))), ...declared];
}

/** A route that the API's document leaves out is held to the document that it would have. */
function documentFor(
  route: Route,
  record: OpenApiRoute,
  whole: OpenApiDocument,
  registry: Registry,
): Pick<TestedOperation, 'document' | 'documentPath'> {
  // Paths that differ only in the names of their parameters are listed as one.
  const shape = toShape([{ text: record.path }]);
  const [listed] =
    Object.entries(whole.paths).find(
      ([path, item]) => toShape([{ text: path }]) === shape && record.method in item,
    ) ?? [];
  if (listed !== undefined && route.settings.hidden !== true)
    return { document: whole, documentPath: listed };
  const { securitySchemes } = registry.document.components;
  const settings = { info: whole.info, securitySchemes, enforcesAccess: true };
  const document = buildOpenApi({ ...settings, unrepresentable: 'any', routes: [record] });
  return { document, documentPath: record.path };
}

/** One operation for each plain path of each route, hidden ones too. */
export function operationsToTest(registry: Registry): TestedOperation[] {
  const whole = registry.document.build({ unrepresentable: 'any' });
  return registry.routes.flatMap(({ route, arity }) =>
    describeRoute({ ...route, settings: { ...route.settings, hidden: false } }).map((record) => {
      const method = route.method.toUpperCase();
      const name = `${method} ${record.path}`;
      const path = route.paths.find((each) => toTemplate(each) === record.path) as PlainPath;
      return {
        name,
        aliases: [name, route.site, record.operationId ?? name, route.own.operationId ?? name],
        method,
        path,
        route,
        isGuard: isGuard({ path, arity }),
        inputs: inputsOf(record, path),
        bodyTypes: record.body ? (record.bodyTypes ?? usualBodyTypes(shapeOf(nodeIn(record.body)))) : [],
        ...documentFor(route, record, whole, registry),
      };
    }),
  );
}

/** A response, a media type or a header, as the document has it. */
export interface Described {
  readonly schema?: object;
  readonly required?: boolean;
  readonly content?: Readonly<Record<string, Described>>;
  readonly headers?: Readonly<Record<string, Described>>;
}

/** The responses that the document lists, by status. */
export function documentedResponses({
  document,
  documentPath,
  route,
}: TestedOperation): Readonly<Record<string, Described>> {
  const item = document.paths[documentPath] as Record<string, { responses?: Record<string, Described> }>;
  return item[route.method]?.responses ?? {};
}

export function withoutSkipped(
  operations: readonly TestedOperation[],
  skip: readonly string[],
): TestedOperation[] {
  const stray = skip.find((name) => !operations.some(({ aliases }) => aliases.includes(name)));
  if (stray !== undefined) {
    const advice = "Give an operationId, or a method and a path such as 'GET /users/{id}'";
    refuseDeclaration(SITE, `skip has ${JSON.stringify(stray)}, which is no operation. ${advice}`);
  }
  return operations.filter(({ aliases }) => !aliases.some((name) => skip.includes(name)));
}

/** The paths that a value must not lead to, such as `/users/me` for `/users/:id`. Another route would answer. */
export function rivalPaths(operation: TestedOperation, all: readonly TestedOperation[]): RegExp[] {
  // A GET route answers HEAD too.
  const methods = operation.method === 'HEAD' ? ['HEAD', 'GET'] : [operation.method];
  return all
    .filter(({ method, route }) => methods.includes(method) && route !== operation.route)
    .map(({ path }) => toPattern(path))
    .filter((pattern) => !pattern.test(toSample(operation.path)));
}

/** Operations in the order in which they are called, each list sorted into levels by the depth of their paths. */
export type Phases = Record<'create' | 'read' | 'update' | 'delete', TestedOperation[][]>;

export function phasesOf(operations: readonly TestedOperation[]): Phases {
  const posted = operations
    .filter(({ method }) => method === 'POST')
    .map(({ path }) => `${toShape(path)}/{}`);

  function phaseOf({ method, path }: TestedOperation): keyof Phases {
    // A PUT may be the only way to make what its path names.
    if (method === 'POST' || (method === 'PUT' && !posted.includes(toShape(path)))) return 'create';
    if (method === 'PUT' || method === 'PATCH') return 'update';
    return method === 'DELETE' ? 'delete' : 'read';
  }

  const phases: Phases = { create: [], read: [], update: [], delete: [] };
  for (const operation of operations) {
    const phase = phaseOf(operation);
    const depth =
      phase === 'delete' ? toShape(operation.path).split('/').length : namesIn(operation.path).length;
    (phases[phase][depth] ??= []).push(operation);
  }
  // Object.values passes over the depths that no path has.
  return {
    create: Object.values(phases.create),
    read: Object.values(phases.read),
    update: Object.values(phases.update),
    delete: Object.values(phases.delete).reverse(),
  };
}
