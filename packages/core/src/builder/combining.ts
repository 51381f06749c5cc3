import { unionKeyword } from '../emit/union-keyword.js';
import type { CombinedSteps } from '../interpret/combined.js';
import { intersectionCopier, unionCopier } from '../interpret/copy/unions.js';
import { unionTest } from '../interpret/judge/unions.js';
import { intersectionPreparer } from '../interpret/prepare/containers.js';
import { unionPreparer } from '../interpret/prepare/unions.js';
import { intersectionRules, unionRules } from '../interpret/rules/unions.js';
import type { IntersectionNode, Node, UnionNode } from '../model/node.js';
import { unionConstraints } from '../model/unions/constraints.js';

// The only way to the code for unions and intersections, which is a tenth of a browser's bundle.

const UNION: UnionNode['methods'] = {
  constraints: (node, members) => unionConstraints(node, members, unionTest),
  keyword: unionKeyword,
  steps: { prepare: unionPreparer, rules: unionRules, copy: unionCopier } satisfies CombinedSteps<UnionNode>,
};

const INTERSECTION: IntersectionNode['methods'] = {
  steps: {
    prepare: intersectionPreparer,
    rules: intersectionRules,
    copy: intersectionCopier,
  } satisfies CombinedSteps<IntersectionNode>,
};

export function unionNode(keyword: UnionNode['keyword'], members: readonly Node[]): UnionNode {
  return { kind: 'union', keyword, members, methods: UNION };
}

export function intersectionNode(members: readonly Node[]): IntersectionNode {
  return { kind: 'intersection', members, methods: INTERSECTION };
}
