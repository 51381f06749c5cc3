import { beneath } from './graph.js';
import type { ArrayNode, Default, Node } from './node.js';

/** Whether a value may be absent, and the default that `parse` then puts in its place. */
export function presenceOf(node: Node): 'required' | 'optional' | Default {
  if (node.kind === 'presence') {
    if (node.presence === 'partial') return 'optional';
    if (node.presence !== 'optional') return node.presence;
    return defaultOf(node.inner) ?? 'optional';
  }
  if ('members' in node) {
    const all = node.members.map(presenceOf);
    if (node.kind === 'intersection' && all.includes('required')) return 'required';
    return (
      all.find((presence) => typeof presence === 'object') ??
      (all.includes('optional') ? 'optional' : 'required')
    );
  }
  const next = beneath(node);
  return next === undefined ? 'required' : presenceOf(next);
}

export function defaultOf(node: Node): Default | undefined {
  const presence = presenceOf(node);
  return typeof presence === 'object' ? presence : undefined;
}

/** Whether a value is always there: as input, or as output, where defaults are filled in. */
export function isPresent(node: Node, io: 'input' | 'output' = 'input'): boolean {
  const presence = presenceOf(node);
  return io === 'input' ? presence === 'required' : presence !== 'optional' && !mayVanish(node);
}

/** Whether a transform says that it may turn the value into none. */
function mayVanish(node: Node): boolean {
  if (node.kind === 'transform') return node.output !== undefined && !isPresent(node.output, 'output');
  if ('members' in node) return node.members.some(mayVanish);
  const next = beneath(node);
  return next !== undefined && mayVanish(next);
}

/** An array's limits, with those that a tuple's positions imply. */
export function lengthLimits(node: ArrayNode, io: 'input' | 'output' = 'input'): ArrayNode['limits'] {
  const fewest = node.positions.findLastIndex((item) => isPresent(item, io)) + 1;
  return {
    ...node.limits,
    ...(fewest > (node.limits.minItems ?? 0) && { minItems: fewest }),
    ...(node.rest === undefined && { maxItems: node.positions.length }),
  };
}
