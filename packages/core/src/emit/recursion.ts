import { beneath, childrenOf } from '../model/graph.js';
import type { Node } from '../model/node.js';

/** Whether following `from` comes back to it. A named node ends the search, since it is written as a reference. */
function returnsTo(from: Node): boolean {
  const seen = new Set(childrenOf(from).map(([child]) => child));
  for (const node of seen) {
    if (node === from) return true;
    if (node.kind !== 'named') for (const [child] of childrenOf(node)) seen.add(child);
  }
  return false;
}

/** The nodes that have no name but need a definition, because they contain themselves. */
export function unnamedRecursion(nodes: Iterable<Node>): Set<Node> {
  const targets = new Set<Node>();
  for (const node of nodes) {
    if (node.kind !== 'lazy') continue;
    let target: Node = node;
    while (['lazy', 'nullable', 'presence'].includes(target.kind)) target = beneath(target) ?? target;
    if (target.kind !== 'named') targets.add(target);
  }
  return new Set([...targets].filter(returnsTo));
}
