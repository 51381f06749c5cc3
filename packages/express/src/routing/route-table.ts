import { refuseDeclaration } from '../declarations/mistakes.js';
import type { Method } from '../types/api.js';
import { toShape, type PlainPath } from './route-path.js';

/** Who answers each method and path of one API. It refuses a route that could never be reached. */
export class RouteTable {
  readonly #owners = new Map<string, string>();

  has(method: Method, path: PlainPath): boolean {
    return this.#owners.has(`${method} ${toShape(path)}`);
  }

  checkFree(site: string, method: Method, paths: readonly PlainPath[]): void {
    for (const path of paths) {
      const owner = this.#owners.get(`${method} ${toShape(path)}`);
      if (owner !== undefined) refuseDeclaration(site, `this route is already taken by ${owner}`);
    }
  }

  reserve(method: Method, paths: readonly PlainPath[], owner: string): void {
    for (const path of paths) this.#owners.set(`${method} ${toShape(path)}`, owner);
  }
}
