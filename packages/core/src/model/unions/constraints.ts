import { issueTemplate } from '../../issues/issue.js';
import type { Constraints } from '../constraints.js';
import { planOf } from '../node-plan.js';
import type { UnionNode } from '../node.js';
import { MISFIT } from '../placeholder.js';
import { hasTrait, Trait } from '../traits.js';

export function unionConstraints(
  node: UnionNode,
  members: readonly Constraints[],
  test: unknown,
): Constraints {
  // Only running a parser tells whether its member fits, so then the rules count the members of a `oneOf`.
  const keyword = hasTrait(node, Trait.parser) ? 'anyOf' : node.keyword;
  const union = { ...planOf(node), keyword, members, test };
  if (!hasTrait(node, Trait.prepare)) return { union };
  return { union, guard: { test: (value) => value !== MISFIT, template: issueTemplate(keyword, {}) } };
}
