import type { AnySchema } from '@shapewright/core';
import type { OpenApiRoute } from '@shapewright/json-schema';
import { declaredKeys } from '../request/declared-keys.js';
import { refuseDeclaration } from '../request/options.js';
import { namesIn, toShape, toTemplate, type PlainPath } from './route-path.js';
import type { Method, RouteSpec } from './types.js';

/** A route as it was declared. */
export interface Route {
  /** How errors name it: `GET /teams/:id`. */
  readonly site: string;
  readonly method: Method;
  /** The first has every parameter. */
  readonly paths: readonly PlainPath[];
  readonly spec: RouteSpec;
}

function checkParams(site: string, paths: readonly PlainPath[], params: AnySchema): void {
  const { names, required } = declaredKeys(params);
  const inPath = paths.flatMap(namesIn);
  const inEach = (name: string): boolean => paths.every((path) => namesIn(path).includes(name));
  for (const name of new Set([...inPath, ...names])) {
    if (!names.has(name)) refuseDeclaration(site, `the path has the parameter ${name}, but params does not`);
    if (!inPath.includes(name)) refuseDeclaration(site, `params has ${name}, but the path does not`);
    if (required.has(name) && !inEach(name)) {
      refuseDeclaration(site, `${name} is optional in the path, but params requires it`);
    }
  }
}

const DOCUMENTED = [
  'summary',
  'description',
  'tags',
  'deprecated',
  'security',
  'params',
  'query',
  'headers',
  'body',
  'bodyTypes',
  'responses',
] as const;

function describe({ method, paths, spec }: Route): OpenApiRoute[] {
  const given = DOCUMENTED.filter((key) => spec[key] !== undefined).map((key) => [key, spec[key]] as const);
  return paths.map((path, index) => ({
    ...Object.fromEntries(given),
    method,
    path: toTemplate(path),
    ...(spec.operationId !== undefined && {
      operationId: `${spec.operationId}${index === 0 ? '' : index + 1}`,
    }),
    ...(spec.status !== undefined && { problemStatus: spec.status }),
  }));
}

/** The routes of one API, which refuses a route that could never be reached or documented. */
export class RouteTable {
  readonly records: OpenApiRoute[] = [];
  /** Who answers, by method and shape of path. */
  readonly #owners = new Map<string, string>();

  has(method: Method, path: PlainPath): boolean {
    return this.#owners.has(`${method} ${toShape(path)}`);
  }

  /** Keeps a path for something that is served but not documented. */
  reserve(path: PlainPath, owner: string): void {
    this.#owners.set(`get ${toShape(path)}`, owner);
  }

  add(route: Route): void {
    const { site, method, paths, spec } = route;
    if (spec.params) checkParams(site, paths, spec.params);
    // With two optional parameters in a row, Express gives a lone value to the first.
    const shapes = paths.map(toShape);
    const distinct = paths.filter((path, index) => shapes.indexOf(toShape(path)) === index);
    const records = describe({ ...route, paths: distinct });
    for (const shape of shapes) {
      const owner = this.#owners.get(`${method} ${shape}`);
      if (owner !== undefined) refuseDeclaration(site, `this route is already taken by ${owner}`);
    }
    for (const { operationId } of records) {
      if (operationId === undefined || !this.records.some((other) => other.operationId === operationId))
        continue;
      refuseDeclaration(site, `another route has the operationId ${operationId}`);
    }
    for (const shape of shapes) this.#owners.set(`${method} ${shape}`, site);
    this.records.push(...records);
  }
}
