import { refuseDeclaration } from '@shapewright/core/internal';
import { routeName } from './check-options.js';
import type { Method, Operation, PathItem } from './document.js';
import type { OpenApiRoute } from './options.js';

const PARAMETER = /\{([^{}]+)\}/g;

export function parameterNames(path: string): string[] {
  return Array.from(path.matchAll(PARAMETER), ([, name]) => name as string);
}

/**
 * Each route with the path that it is listed under. To OpenAPI, paths that differ only in the names of their
 * parameters are one path; those names are never sent, so the first spelling serves for all.
 */
export function listRoutes(routes: readonly OpenApiRoute[]): [route: OpenApiRoute, path: string][] {
  const spellings = new Map<string, string>();
  const seen = new Map<string, string>();
  return routes.map((route) => {
    const place = routeName(route);
    const twice = parameterNames(route.path).find((name, index, names) => names.indexOf(name) < index);
    if (twice !== undefined) refuseDeclaration(place, `the path has ${JSON.stringify(twice)} twice`);
    const template = route.path.replace(PARAMETER, '{}');
    const other = seen.get(route.method + template);
    if (other)
      refuseDeclaration(
        place,
        other === place ? 'the route is declared twice' : `it is the same route as ${other}`,
      );
    seen.set(route.method + template, place);
    const path = spellings.get(template) ?? route.path;
    spellings.set(template, path);
    return [route, path];
  });
}

function hasField(method: string): method is Method {
  return /^(get|put|post|delete|options|head|patch|trace)$/.test(method);
}

export function addOperation(item: PathItem, method: string, operation: Operation): void {
  if (hasField(method)) item[method] = operation;
  else (item['x-oai-additionalOperations'] ??= {})[method.toUpperCase()] = operation;
}
