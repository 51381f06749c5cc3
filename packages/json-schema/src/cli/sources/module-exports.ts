import { resolve } from 'node:path';
import { isSchema, type AnySchema } from '@shapewright/core';
import { isObject } from '@shapewright/core/internal';
import { causeOf, fail } from '../failure.js';
import { importModule } from './import-module.js';
import { listed } from './source-name.js';

/** What `createApi` returns, as far as the command needs it. */
export interface ExportedApi {
  openapi(options: object): unknown;
}

export function isApi(value: unknown): value is ExportedApi {
  // With `in`, since jiti lends a module the properties of its default export.
  return isObject(value) && 'openapi' in value && typeof value.openapi === 'function';
}

/** What a user's module exports. Its schemas may come from another copy of the package. */
export class ModuleExports {
  readonly #byName: ReadonlyMap<string, unknown>;

  private constructor(
    readonly file: string,
    namespace: unknown,
  ) {
    const isUsable = (value: unknown): boolean => isSchema(value) || isApi(value);
    const own = isUsable(namespace) ? { default: namespace } : (Object(namespace) as Record<string, unknown>);
    // `export default { User }` and `module.exports = { User }` are lists of exports too.
    const { default: main, ...named } = own;
    const all = isObject(main) && !isUsable(main) ? { ...main, ...named } : own;
    // Sorted, since loaders differ in the order that they give.
    this.#byName = new Map(Object.entries(all).sort(([a], [b]) => (a < b ? -1 : 1)));
  }

  static async load(file: string, cwd: string): Promise<ModuleExports> {
    try {
      return new ModuleExports(file, await importModule(resolve(cwd, file)));
    } catch (error) {
      return fail(`cannot load ${file}: ${causeOf(error)}`);
    }
  }

  get schemas(): [string, AnySchema][] {
    return [...this.#byName].filter((entry): entry is [string, AnySchema] => isSchema(entry[1]));
  }

  get apis(): [string, ExportedApi][] {
    return [...this.#byName].filter((entry): entry is [string, ExportedApi] => isApi(entry[1]));
  }

  named(name: string): AnySchema | ExportedApi {
    const value = this.#byName.get(name);
    if (isSchema(value) || isApi(value)) return value;
    const problem = this.#byName.has(name) ? `#${name} is not a schema` : ` has no export "${name}"`;
    return this.refuse(this.file + problem);
  }

  /** Stops with the problem, and with what there is to choose from. */
  refuse(problem: string): never {
    const names = [...this.schemas, ...this.apis].map(([name]) => name);
    return fail(
      names.length === 0 ? `${problem}; it exports no schema` : `${problem}; it has ${listed(names)}`,
    );
  }
}
