import { coreOf, someLayer } from '../model/graph.js';
import type { FieldNode, UnionNode } from '../model/node.js';
import { hasTrait, Trait } from '../model/traits.js';
import { planOf } from '../model/node-plan.js';
import { hasTrial } from '../model/unions/plan.js';

/** Whether a transform replaces the member as a whole, or a field that could be its tag. */
function mayLoseTag(union: UnionNode): boolean {
  const isChangedTag = ({ node }: FieldNode): boolean =>
    ['enum', 'null', 'union'].includes(coreOf(node).kind) && hasTrait(node, Trait.transform);
  return someLayer(
    union,
    (layer) => layer.kind === 'transform' || (layer.kind === 'object' && layer.fields.some(isChangedTag)),
  );
}

/** Parsing leaves such members as they are, and an `anyOf` would promise the numbers that fit two of them. */
function overlapsOnlyInNumbers(union: UnionNode): boolean {
  const kinds = union.members.map((member) => coreOf(member).kind);
  return (
    kinds.filter((kind) => kind === 'number').length > 1 &&
    kinds.every((kind) => ['number', 'string', 'boolean', 'null'].includes(kind)) &&
    !hasTrait(union, Trait.transform | Trait.fallback | Trait.prepare)
  );
}

/**
 * `oneOf` stays only where the written members exclude each other as the real ones do. Stripping makes
 * untagged members overlap, and so does a `{}` in place of a part that has no JSON form.
 */
export function unionKeyword(node: UnionNode, io: 'input' | 'output'): 'anyOf' | 'oneOf' {
  const { plan } = planOf(node);
  if (plan.by === 'tag' && !hasTrial(plan))
    return io === 'output' && mayLoseTag(node) ? 'anyOf' : node.keyword;
  if (overlapsOnlyInNumbers(node)) return node.keyword;
  return io === 'output' || hasTrait(node, Trait.unrepresentable) ? 'anyOf' : node.keyword;
}
