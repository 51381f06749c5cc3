import { remember } from '../values/memo.js';
import { childrenOf, reachableNodes } from './graph.js';
import type { Node } from './node.js';

/** What a node, or anything under it, needs besides the engine. A stage skips the parts that lack its trait. */
export const Trait = {
  /** A rule of the user's, or a limit that JSON Schema cannot state. */
  rules: 1,
  asyncRules: 2,
  preprocess: 4,
  fallback: 8,
  transform: 16,
  asyncTransform: 32,
  /** The copy that `parse` makes may turn out to break a limit that the input kept. */
  recheck: 64,
  /** A part that JSON cannot hold and that has no `jsonSchema` option. */
  unrepresentable: 128,
  oneOf: 256,
} as const;

function ownTraits(node: Node): number {
  switch (node.kind) {
    case 'string':
      return typeof node.format === 'object' && node.format.pattern === undefined ? Trait.rules : 0;
    case 'date':
      return (node.min ?? node.max) === undefined ? 0 : Trait.rules;
    case 'bigint':
      return (
        ((node.min ?? node.max) === undefined ? 0 : Trait.rules) |
        (node.jsonSchema ? 0 : Trait.unrepresentable)
      );
    case 'custom':
      return node.jsonSchema ? 0 : Trait.unrepresentable;
    case 'array':
      return node.uniqueItems ? Trait.recheck : 0;
    case 'object':
      return Object.keys(node.limits).length > 0 ? Trait.recheck : 0;
    case 'union':
      return node.keyword === 'oneOf' ? Trait.oneOf : 0;
    case 'rule':
      return Trait.rules | (node.isAsync ? Trait.asyncRules : 0);
    case 'comparison':
      return Trait.rules;
    case 'preprocess':
      return Trait.preprocess;
    case 'fallback':
      return Trait.fallback;
    case 'transform':
      return Trait.transform | (node.isAsync ? Trait.asyncTransform : 0) | (node.output ? Trait.recheck : 0);
    case 'number':
    case 'boolean':
    case 'null':
    case 'unknown':
    case 'enum':
    case 'document':
    case 'lazy':
    case 'nullable':
    case 'presence':
    case 'named':
    case 'annotated':
      return 0;
  }
}

const known = new WeakMap<Node, number>();

/** Spreads traits from children to parents until nothing changes, since the graph may have cycles. */
function survey(root: Node): number {
  const traits = new Map<Node, number>();
  const parents = new Map<Node, Node[]>();
  for (const node of reachableNodes(root).keys()) {
    traits.set(node, ownTraits(node));
    for (const [child] of childrenOf(node)) remember(parents, child, () => []).push(node);
  }
  const pending = [...traits.keys()];
  for (let node = pending.pop(); node; node = pending.pop()) {
    for (const parent of parents.get(node) ?? []) {
      const before = traits.get(parent) ?? 0;
      const after = before | (traits.get(node) ?? 0);
      if (after === before) continue;
      traits.set(parent, after);
      pending.push(parent);
    }
  }
  for (const [node, bits] of traits) known.set(node, bits);
  return traits.get(root) ?? 0;
}

export function traitsOf(node: Node): number {
  return known.get(node) ?? survey(node);
}

/** Whether `node` has any of `traits`. */
export function hasTrait(node: Node, traits: number): boolean {
  return (traitsOf(node) & traits) !== 0;
}
