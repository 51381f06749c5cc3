import type { Registry } from './registry.js';

/** Registered, so that an API from one copy of the package can be mounted in, or tested by, another. */
export const REGISTRY = Symbol.for('shapewright.api');

/** The registry of what `createApi` has made, and nothing for any other value. */
export function registryOf(api: unknown): Registry | undefined {
  return (api as { readonly [REGISTRY]?: Registry } | null | undefined)?.[REGISTRY];
}
