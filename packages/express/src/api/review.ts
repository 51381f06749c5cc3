import { isSchema, SchemaError, type AnySchema } from '@shapewright/core';
import { nodeIn, reachableNodes, type Node } from '@shapewright/core/internal';
import {
  essenceOf,
  filesIn,
  holdsFile,
  isMarked,
  JSON_TYPE,
  MULTIPART_TYPE,
  shapeOf,
  shapesUnder,
  type Shape,
} from '@shapewright/core/internal/http';
import type { OpenApiRoute } from '@shapewright/json-schema';
import { isTextual } from '../body/decode.js';
import { maxSizeOf, readLimit } from '../body/limits.js';
import { warn } from '../declarations/mistakes.js';
import { PARTS } from '../request/validator.js';
import type { ResponseSpec } from '../response/types.js';
import type { DocumentBuilder } from './api-document.js';
import type { Route } from './resolve-route.js';
import { isJsonParser } from './route-handlers.js';

function requestSchemas({ own, groupParts, middlewareSpecs }: Route): AnySchema[] {
  return [own, ...groupParts, ...middlewareSpecs].flatMap((spec: Route['own']) =>
    PARTS.flatMap((part) => spec[part] ?? []),
  );
}

function responseSchemas({ middlewareSpecs, responses, problem }: Route): AnySchema[] {
  return [responses, ...middlewareSpecs.map((spec) => spec.responses ?? {})]
    .flatMap((each) => Object.values<ResponseSpec>(each))
    .flatMap((spec) =>
      !spec || isSchema(spec) ? [spec] : [spec.schema, spec.headers, ...Object.values(spec.content ?? {})],
    )
    .concat(problem?.schema)
    .filter(isSchema);
}

const nodesOf = (schemas: readonly AnySchema[]): Node[] =>
  schemas.flatMap((schema) => [...reachableNodes(nodeIn(schema)).keys()]);

const transformOf = (node: Node): unknown => (node.kind === 'transform' ? node.transform : undefined);

/** A response is parsed as a request is, so a value that came from the request would be transformed twice. */
function repeatedTransforms(route: Route, requestNodes: readonly Node[]): string[] {
  const inRequest = new Set<unknown>(requestNodes.flatMap((node) => transformOf(node) ?? []));
  if (inRequest.size === 0) return [];
  const places = responseSchemas(route)
    .flatMap((schema) => [...shapesUnder(shapeOf(nodeIn(schema)))])
    .filter(([shape]) => shape.nodes.some((node) => inRequest.has(transformOf(node))))
    .map(([, path]) => path.join('.') || 'the body');
  return [...new Set(places)].map(
    (place) =>
      `the transform of ${place} is in the request and in a response, so a value that is sent back is transformed twice. Give the response a schema without it`,
  );
}

function demandedKeys(shape: Shape): string[] {
  return [...shapesUnder(shape)].flatMap(([each, path]) =>
    [...each.names]
      .filter((key) => isMarked(each.field(key), 'readOnly') && each.requires(key))
      .map((key) => [...path, key].join('.')),
  );
}

function uploadFaults({ site, own, settings }: Route, shape: Shape): string[] {
  if (!holdsFile(shape)) return [];
  const limit = readLimit(site, settings.bodyLimit) ?? Infinity;
  const files = [...shapesUnder(shape)].filter(([each]) => each.has('file'));
  const fields = [...shape.names].map((key) => shape.field(key));
  const isSendable =
    shape.has('file') || (own.bodyTypes ?? [MULTIPART_TYPE]).map(essenceOf).includes(MULTIPART_TYPE);
  return [
    ...files
      .filter(([each]) => (maxSizeOf(each) ?? 0) > limit)
      .map(
        ([, path]) =>
          `the maxSize of ${path.join('.') || 'the body'} is above bodyLimit, which is ${limit} bytes here`,
      ),
    ...(fields.some((each) => holdsFile(each) && filesIn(each).length === 0)
      ? ['OpenAPI cannot describe a file inside an object. Make it a field of the body itself']
      : []),
    ...(isSendable ? [] : [`the body has a file, which needs ${MULTIPART_TYPE} in bodyTypes`]),
  ];
}

function bodyFaults(route: Route): string[] {
  const { body, bodyTypes = [], verifyBody } = route.own;
  if (body === undefined) return [];
  const shape = shapeOf(nodeIn(body));
  const passedOver = bodyTypes.map(essenceOf).filter((type) => type !== JSON_TYPE && isTextual(type));
  const missesParser = !verifyBody && route.middleware.some(isJsonParser) && bodyTypes.includes(JSON_TYPE);
  return [
    ...demandedKeys(shape).map(
      (key) =>
        `the body requires ${key}, which is readOnly. Clients have to send it; to take it out, use omit()`,
    ),
    ...uploadFaults(route, shape),
    ...(missesParser && passedOver.length > 0
      ? [
          `express.json() does not read ${passedOver.join(' or ')}, so its checks would be missed. Take it out, and use verifyBody and bodyLimit`,
        ]
      : []),
  ];
}

/** Warns, when a route is declared, of what would otherwise show only in the document or in a request. */
export class Reviewer {
  /** The first route that used each name of a schema. */
  readonly #named = new Map<string, { readonly node: Node; readonly record: OpenApiRoute }>();

  constructor(
    private readonly document: DocumentBuilder,
    private readonly isServed: boolean,
  ) {}

  reviewApi(): void {
    const webhooks = Object.keys(this.document.components.webhooks ?? {});
    // A webhook's schemas may be lazy, and not be defined yet.
    if (webhooks.length === 0) this.#tryToBuild([]);
    else setImmediate(() => this.#tryToBuild([])).unref();
  }

  review(route: Route, records: readonly OpenApiRoute[], isLastTry = false): void {
    let inRequest: Node[];
    let inResponses: Node[];
    try {
      inRequest = nodesOf(requestSchemas(route));
      inResponses = nodesOf(responseSchemas(route));
    } catch (error) {
      // A lazy schema may be defined further down in the module.
      if (!isLastTry) setImmediate(() => this.review(route, records, true)).unref();
      else if (error instanceof SchemaError) warn(`${route.site}: ${error.message}`);
      return;
    }
    for (const fault of [...bodyFaults(route), ...repeatedTransforms(route, inRequest)])
      warn(`${route.site}: ${fault}.`);
    const [record] = records;
    if (record)
      this.#tryToBuild([...this.#routesWithSameName([...inRequest, ...inResponses], record), ...records]);
  }

  /** The routes that gave a name of this one to another schema, which may or may not be the same in its document. */
  #routesWithSameName(nodes: readonly Node[], record: OpenApiRoute): Set<OpenApiRoute> {
    const others = new Set<OpenApiRoute>();
    for (const node of nodes) {
      if (node.kind !== 'named') continue;
      const first = this.#named.get(node.name);
      if (first === undefined) this.#named.set(node.name, { node, record });
      else if (first.node !== node && first.record !== record) others.add(first.record);
    }
    return others;
  }

  #tryToBuild(records: readonly OpenApiRoute[]): void {
    try {
      if (this.isServed) this.document.tryToBuild(records);
    } catch (error) {
      if (error instanceof SchemaError)
        warn(`${error.message} Until that is mended, the API's document cannot be served.`);
    }
  }
}
