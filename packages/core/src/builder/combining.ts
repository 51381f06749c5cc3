import { parseRecursiveOutput } from '../check/recursive-output.js';
import { unnamedRecursion } from '../emit/recursion.js';
import { unionKeyword } from '../emit/union-keyword.js';
import type { CombinedSteps, LazySteps } from '../interpret/combined.js';
import { intersectionCopier, unionCopier } from '../interpret/copy/unions.js';
import { unionTest } from '../interpret/judge/unions.js';
import { lazyCopier, lazyPreparer, lazyRules } from '../interpret/lazy.js';
import { intersectionPreparer } from '../interpret/prepare/containers.js';
import { unionPreparer } from '../interpret/prepare/unions.js';
import { intersectionRules, unionRules } from '../interpret/rules/unions.js';
import type { IntersectionNode, LazyNode, Node, UnionNode } from '../model/node.js';
import { reachableThroughLazy } from '../model/recursion.js';
import { unionConstraints } from '../model/unions/constraints.js';

// The only way to the code for unions, intersections and recursion, so that a bundle has it only if it uses them.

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

const LAZY: LazyNode['methods'] = {
  reachableNodes: reachableThroughLazy,
  unnamedRecursion,
  steps: {
    prepare: lazyPreparer,
    rules: lazyRules,
    copy: lazyCopier,
    parseOutput: parseRecursiveOutput,
  } satisfies LazySteps,
};

export function recursiveNode(resolve: () => Node): LazyNode {
  return Object.freeze({ kind: 'lazy', resolve, methods: LAZY });
}

export function unionNode(keyword: UnionNode['keyword'], members: readonly Node[]): UnionNode {
  return { kind: 'union', keyword, members, methods: UNION };
}

export function intersectionNode(members: readonly Node[]): IntersectionNode {
  return { kind: 'intersection', members, methods: INTERSECTION };
}
