import { defineObjectSchema, field } from '@shapewright/core';
import type { OpenApiRoute } from '@shapewright/json-schema';
import { PARTS, TEXT_PARTS } from '../request/validator.js';
import { namesIn, toShape, toTemplate, type PlainPath } from '../routing/route-path.js';
import { undeclaredParams } from './check-params.js';
import { DESCRIBING_KEYS, extensionsOf, pick } from './levels.js';
import type { Route } from './resolve-route.js';

type Exchange = NonNullable<OpenApiRoute['shared']>[number];

/** Every status with which the route turns a request away. */
function refusalsOf(route: Route, path: PlainPath): number[] {
  const { own, validation, groupParts, middlewareSpecs } = route;
  const validates = [own, ...groupParts, ...middlewareSpecs].some((spec) =>
    PARTS.some((part) => part in spec),
  );
  const statuses = [
    ...(validates ? [validation.status ?? 400] : []),
    // A parameter may have a malformed escape.
    ...(namesIn(path).length > 0 ? [400] : []),
    ...((own.body ?? own.verifyBody) ? [400, 413, 415] : []),
    ...(own.verifyBody ? [403] : []),
  ];
  return [...new Set(statuses)];
}

function refusalResponses(
  { problem, validation, responses }: Route,
  statuses: readonly number[],
): Exchange[] {
  if (statuses.length === 0 || validation.onError === undefined) return [];
  if (problem) {
    const response = pick(problem, ['schema', 'contentType']);
    return [{ responses: Object.fromEntries(statuses.map((status) => [status, response])) }];
  }
  // Nothing is known of what `onError` sends, not even the status, but for what the route declares.
  const isDeclared =
    '4XX' in responses || 'default' in responses || statuses.every((status) => status in responses);
  return isDeclared
    ? []
    : [{ responses: { '4XX': { description: 'The request was refused', contentType: '*/*' } } }];
}

/** Beside `params`, the document needs a schema for each parameter of a prefix too. */
function textParams(route: Route): Exchange[] {
  const names = route.own.params ? undeclaredParams(route) : [];
  const fields = Object.fromEntries(names.map((name) => [name, field.string()]));
  return names.length > 0 ? [{ params: defineObjectSchema({}, fields) }] : [];
}

/** One record for each plain path of the route. */
export function describeRoute(route: Route): OpenApiRoute[] {
  const { method, own, settings, validation, responses } = route;
  if (settings.hidden) return [];
  // With two optional parameters in a row, Express gives a lone value to the first.
  const shapes = route.paths.map(toShape);
  const paths = route.paths.filter((path, index) => shapes.indexOf(toShape(path)) === index);
  const shared = [
    ...textParams(route),
    ...route.middlewareSpecs.map((spec) => pick(spec, [...TEXT_PARTS, 'responses'])),
    ...route.groupParts,
  ];
  return paths.map((path, index) => {
    const refusals = refusalsOf(route, path);
    return {
      ...extensionsOf(own),
      ...pick(own, [...DESCRIBING_KEYS, ...PARTS, 'bodyTypes']),
      ...pick(settings, ['tags', 'deprecated', 'security']),
      ...pick(validation, ['unknownKeys']),
      ...(own.operationId !== undefined && {
        operationId: `${own.operationId}${index === 0 ? '' : index + 1}`,
      }),
      method,
      path: toTemplate(path),
      responses: own.responses ? responses : { default: { description: 'Any response' }, ...responses },
      shared: [...shared, ...refusalResponses(route, refusals)],
      problemStatus: null,
      otherProblems: validation.onError ? [] : refusals,
    };
  });
}
