import type { AnySchema } from '@shapewright/core';
import { nodeIn, refuseDeclaration } from '@shapewright/core/internal';
import { shapeOf, type Shape } from '@shapewright/core/internal/http';
import { namesIn, readPath } from '../routing/route-path.js';
import type { Route } from './resolve-route.js';

const shapeFor = (schema: AnySchema): Shape => shapeOf(nodeIn(schema));

function sharedShapes({ middlewareSpecs, groupParts }: Route): Shape[] {
  return [...middlewareSpecs, ...groupParts].flatMap(({ params }) => params ?? []).map(shapeFor);
}

/** The parameters of the path that no schema declares, and that stay text. */
export function undeclaredParams(route: Route): string[] {
  const shapes = [...sharedShapes(route), ...(route.own.params ? [shapeFor(route.own.params)] : [])];
  return [...new Set(route.paths.flatMap(namesIn))].filter(
    (name) => !shapes.some(({ names }) => names.has(name)),
  );
}

/** Refuses a route whose path and `params` disagree. */
export function checkParams(route: Route): void {
  const { site, paths, own, ownPath } = route;
  const ownShape = own.params && shapeFor(own.params);
  const inOwnPath =
    ownShape && !ownShape.isUndescribed ? readPath(site, ownPath || '/').flatMap(namesIn) : [];
  const forgotten = undeclaredParams(route).find((name) => inOwnPath.includes(name));
  if (forgotten !== undefined)
    refuseDeclaration(site, `the path has the parameter ${forgotten}, but params does not`);

  for (const shape of [...sharedShapes(route), ...(ownShape ? [ownShape] : [])]) {
    for (const name of shape.names) {
      const count = paths.filter((path) => namesIn(path).includes(name)).length;
      const isRequired = shape.requires(name);
      if (count === 0 && (isRequired || shape === ownShape)) {
        refuseDeclaration(site, `params has ${name}, but the path does not`);
      }
      if (isRequired && count < paths.length) {
        refuseDeclaration(site, `${name} is optional in the path, but params requires it`);
      }
    }
  }
}
