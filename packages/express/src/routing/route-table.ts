import { refuseDeclaration } from '@shapewright/core/internal';
import type { Method } from '../types/api.js';
import { toSample, toShape, type PlainPath } from './route-path.js';

interface Owner {
  readonly name: string;
  readonly path: PlainPath;
  readonly isHidden: boolean;
}

const sampleOf = (path: PlainPath): string => toSample(path).replace(/\/$/, '').toLowerCase();

/** Who answers each method and path of one API. It refuses a route that could never be reached, or be documented. */
export class RouteTable {
  readonly #owners = new Map<string, Owner[]>();

  checkFree(site: string, method: Method, paths: readonly PlainPath[], isHidden: boolean): void {
    for (const path of paths) {
      for (const owner of this.#owners.get(`${method} ${toShape(path)}`) ?? []) {
        const taken = `this route is already taken by ${owner.name}`;
        if (sampleOf(owner.path) === sampleOf(path)) refuseDeclaration(site, taken);
        if (!isHidden && !owner.isHidden) {
          refuseDeclaration(
            site,
            `${taken} in the document, where a wildcard is a parameter. Make one of them hidden`,
          );
        }
      }
    }
  }

  reserve(method: Method, paths: readonly PlainPath[], name: string, isHidden = false): void {
    for (const path of paths) {
      const key = `${method} ${toShape(path)}`;
      this.#owners.set(key, [...(this.#owners.get(key) ?? []), { name, path, isHidden }]);
    }
  }
}
