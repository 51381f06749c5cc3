import { SchemaError } from '../issues/schema-error.js';
import type { Path } from '../values/path.js';
import { alternativesOf, placeName, walkNodes } from './graph.js';
import type { Node } from './node.js';

const MOST_LAZY_NODES = 2000;

/**
 * `reachableNodes` for a schema with lazy nodes. This is where they are first followed, so it refuses the two kinds
 * of recursion that no later stage would come back from.
 */
export function reachableThroughLazy(root: Node): Map<Node, Path> {
  const lazyTargets = new Set<Node>();
  const found = walkNodes(root, (node, path) => {
    if (node.kind !== 'lazy' || lazyTargets.add(node.resolve()).size <= MOST_LAZY_NODES) return false;
    throw new SchemaError(
      `${placeName(path)}: field.lazy() builds a new schema at every level. Keep the schema in a constant and return that.`,
    );
  });

  const state = new Map<Node, 'open' | 'closed'>();
  const refuseLoop = (node: Node): void => {
    if (state.get(node) === 'open') {
      throw new SchemaError(
        `${placeName(found.get(node) ?? [])}: field.lazy() leads back to itself with no object or array in between.`,
      );
    }
    if (state.has(node)) return;
    state.set(node, 'open');
    alternativesOf(node).forEach(refuseLoop);
    state.set(node, 'closed');
  };
  lazyTargets.forEach(refuseLoop);
  return found;
}
