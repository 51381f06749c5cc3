import type { AnySchema } from '@shapewright/core';
import { beneath, isWrapper, nodeIn, schemaFor, type Node } from '@shapewright/core/internal';
import { shapeOf } from '@shapewright/core/internal/http';
import type { RequestHandler } from 'express';
import { answerIn, type ProblemFormat } from '../problems/own-format.js';
import { VALIDATION_OPTIONS, type ValidationOptions } from '../request/options.js';
import { TEXT_PARTS } from '../request/validator.js';
import type { Responses } from '../response/types.js';
import { readPath, type PlainPath } from '../routing/route-path.js';
import type { Method } from '../types/api.js';
import type { MiddlewareSpec, RouteSpec } from '../types/options.js';
import type { TextPart } from '../types/scope.js';
import { pathOf, pick, type Level } from './levels.js';
import { definitionOf, listedIn, withNeeds } from './middleware-steps.js';

type Security = RouteSpec['security'];

/** A route with all that it inherits. */
export interface Route {
  /** How errors name it: `GET /teams/:id`. */
  readonly site: string;
  readonly method: Method;
  /** The first has every parameter. */
  readonly paths: readonly PlainPath[];
  /** The path as the route itself gave it. */
  readonly ownPath: string;
  readonly own: RouteSpec;
  /** For each option, the innermost that is given. */
  readonly settings: Pick<RouteSpec, 'bodyLimit' | 'tags' | 'deprecated' | 'hidden' | 'security'>;
  /** With `problem`, if that is in force, as its `onError`. */
  readonly validation: ValidationOptions;
  readonly problem: ProblemFormat | undefined;
  /** In the order that it runs in, with what it needs. */
  readonly middleware: readonly RequestHandler[];
  readonly middlewareSpecs: readonly MiddlewareSpec[];
  /** The schemas of its groups, the outermost first, without the keys that are declared again further in. */
  readonly groupParts: readonly Partial<Record<TextPart, AnySchema>>[];
  /** Those of the API, the groups and the route. */
  readonly responses: Responses;
}

function withoutFields(node: Node, isGone: (key: string) => boolean): Node {
  // It is no longer the schema that has the name.
  if (node.kind === 'named' || node.kind === 'lazy') return withoutFields(beneath(node) as Node, isGone);
  if (isWrapper(node)) return { ...node, inner: withoutFields(node.inner, isGone) };
  if ('members' in node) return { ...node, members: node.members.map((each) => withoutFields(each, isGone)) };
  return node.kind === 'object' ? { ...node, fields: node.fields.filter(({ key }) => !isGone(key)) } : node;
}

function inheritedPart(part: TextPart, schema: AnySchema, inner: readonly RouteSpec[]): AnySchema {
  const fold = (key: string): string => (part === 'headers' ? key.toLowerCase() : key);
  const namesOf = (each: AnySchema): string[] => [...shapeOf(nodeIn(each)).names].map(fold);
  const again = new Set(inner.flatMap((spec) => spec[part] ?? []).flatMap(namesOf));
  if (again.size === 0 || !namesOf(schema).some((key) => again.has(key))) return schema;
  return schemaFor(withoutFields(nodeIn(schema), (key) => again.has(fold(key))));
}

/** Both must be met, so each way through the one is joined with each way through the other. */
function both(first: Security, second: Security): Security {
  if (!first?.length || !second?.length) return second?.length ? second : (first ?? second);
  if (JSON.stringify(first) === JSON.stringify(second)) return first;
  const ways = first.flatMap((a) =>
    second.map((b) => {
      const scopes = (name: string): string[] => [...new Set([...(a[name] ?? []), ...(b[name] ?? [])])];
      return Object.fromEntries(
        Object.keys({ ...a, ...b })
          .sort()
          .map((name) => [name, scopes(name)]),
      );
    }),
  );
  return [...new Map(ways.map((way) => [JSON.stringify(way), way])).values()];
}

function specsOf(middleware: readonly RequestHandler[]): MiddlewareSpec[] {
  return middleware.flatMap((each) => definitionOf(each)?.spec ?? []);
}

function innermost<Key extends keyof RouteSpec>(
  specs: readonly RouteSpec[],
  keys: readonly Key[],
): Pick<RouteSpec, Key> {
  return specs.reduce((all, spec) => ({ ...all, ...pick(spec, keys) }), {} as Pick<RouteSpec, Key>);
}

export function resolveRoute(site: string, method: Method, levels: readonly Level[]): Route {
  const specs = levels.map(({ spec }) => spec);
  const { path: ownPath, spec: own } = levels.at(-1) as Level;
  const { problem, onError = problem && answerIn(problem, site) } =
    specs.findLast((spec) => spec.problem ?? spec.onError) ?? {};
  const security = specs.reduce<Security>(
    (outer, spec) =>
      spec.security ??
      specsOf(withNeeds(listedIn(spec))).reduce((all, each) => both(all, each.security), outer),
    undefined,
  );
  const groupParts = specs.slice(0, -1).map((spec, index) => {
    const given = Object.entries(pick(spec, TEXT_PARTS)) as [TextPart, AnySchema][];
    return Object.fromEntries(
      given.map(([part, schema]) => [part, inheritedPart(part, schema, specs.slice(index + 1))]),
    );
  });
  const middleware = withNeeds(specs.flatMap(listedIn));
  return {
    site,
    method,
    paths: readPath(site, pathOf(levels)),
    ownPath,
    own,
    settings: { ...innermost(specs, ['bodyLimit', 'tags', 'deprecated', 'hidden']), security },
    validation: { ...innermost(specs, VALIDATION_OPTIONS), onError },
    problem,
    middleware,
    middlewareSpecs: specsOf(middleware),
    groupParts,
    responses: specs.reduce<Responses>((all, { responses }) => ({ ...all, ...responses }), {}),
  };
}
