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
import { remember } from '../values/memo.js';
import { nodeOf } from './node-of.js';
import { COMMON, readOptions, withCommonOptions } from './options.js';
import type { Site } from './site.js';
import { UNION_DERIVATIONS } from './union-derivations.js';

// The only way to the code for unions, intersections and recursion, so that a bundle has it only if it uses them.

const UNION: UnionNode['methods'] = {
  constraints: (node, members) => unionConstraints(node, members, unionTest),
  keyword: unionKeyword,
  derivations: UNION_DERIVATIONS,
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

export function combinedNode(
  site: Site,
  keyword: 'anyOf' | 'oneOf' | 'allOf',
  schemas: unknown,
  given?: unknown,
): Node {
  if (!Array.isArray(schemas) || schemas.length === 0)
    site.refuse(
      `${keyword === 'allOf' ? 'an intersection' : 'a union'} needs an array of at least one schema`,
    );
  const members = Object.freeze(
    Array.from(schemas, (schema, index) => nodeOf(site, schema, `member ${index}`)),
  );
  const core: Node = keyword === 'allOf' ? intersectionNode(members) : unionNode(keyword, members);
  return withCommonOptions(site, core, readOptions(site, given, COMMON));
}

/** Cached by the function, so that `const get = () => field.array(field.lazy(get))` makes a cycle and not an endless tree. */
const lazyNodes = /* @__PURE__ */ new WeakMap<object, Node>();

export function lazyNode(site: Site, get: unknown, ...extra: unknown[]): Node {
  const getSchema = site.refuseExtra(extra).syncFunction(get, 'the argument') as () => unknown;
  let target: Node | undefined;
  const resolve = (): Node => (target ??= nodeOf(site, getSchema(), "the function's result"));
  return remember(lazyNodes, getSchema, () => recursiveNode(resolve));
}
