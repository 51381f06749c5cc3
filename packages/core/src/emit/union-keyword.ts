import { beneath, coreOf } from '../model/graph.js';
import type { Node, UnionNode } from '../model/node.js';
import { hasTrait, Trait } from '../model/traits.js';
import { planOf } from '../model/node-plan.js';
import { hasTrial } from '../model/unions/plan.js';

/** Whether a transform replaces the member as a whole, or a field that could be its tag. */
function mayLoseTag(node: Node): boolean {
  if (node.kind === 'transform') return true;
  if ('members' in node) return node.members.some(mayLoseTag);
  if (node.kind === 'object') {
    const tags = node.fields.filter((field) => ['enum', 'null', 'union'].includes(coreOf(field.node).kind));
    return tags.some((field) => hasTrait(field.node, Trait.transform));
  }
  const next = beneath(node);
  return next !== undefined && mayLoseTag(next);
}

/**
 * `oneOf` stays only where the written members exclude each other as the real ones do. Stripping makes
 * untagged members overlap, and so does a `{}` in place of a part that has no JSON form.
 */
export function unionKeyword(node: UnionNode, io: 'input' | 'output'): 'anyOf' | 'oneOf' {
  const { plan } = planOf(node);
  if (plan.by === 'tag' && !hasTrial(plan))
    return io === 'output' && mayLoseTag(node) ? 'anyOf' : node.keyword;
  return io === 'output' || hasTrait(node, Trait.unrepresentable) ? 'anyOf' : node.keyword;
}
