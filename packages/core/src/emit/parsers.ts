import { beneath, childrenOf } from '../model/graph.js';
import type { Node } from '../model/node.js';
import { hasTrait, Trait } from '../model/traits.js';

// What a document must allow for in the schemas of other libraries.

/** The nodes under an intersection. Zod's output document forbids other keys, which another member may add. */
export function mergedNodes(nodes: readonly Node[]): Set<Node> {
  const found = new Set(nodes.filter((node) => node.kind === 'intersection' && hasTrait(node, Trait.parser)));
  for (const node of found) for (const [child] of childrenOf(node)) found.add(child);
  return found;
}

/** Whether a value that is not known to be required may yet be refused when it is absent. */
export function mayRefuseAbsence(node: Node): boolean {
  if (node.kind === 'custom') return node.parser?.mayRefuseAbsence === true;
  if ('members' in node) return node.members.some(mayRefuseAbsence);
  const next = node.kind === 'presence' && node.presence !== 'required' ? undefined : beneath(node);
  return next !== undefined && mayRefuseAbsence(next);
}
