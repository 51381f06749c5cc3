import { remember } from '../values/memo.js';
import { childrenOf, reachableNodes } from './graph.js';
import type { Node } from './node.js';
import * as Trait from './trait-bits.js';

export { Trait };

export function ownTraits(node: Node): number {
  const when = (condition: unknown, traits: number): number => (condition ? traits : 0);
  switch (node.kind) {
    case 'string':
      return (
        when(typeof node.format === 'object' && node.format.pattern === undefined, Trait.rules) |
        when(node.trim === true || node.case, Trait.prepare)
      );
    case 'date':
      return when((node.min ?? node.max) !== undefined, Trait.rules);
    case 'bigint':
      return (
        when((node.min ?? node.max) !== undefined, Trait.rules) |
        when(!node.jsonSchema && !node.wire, Trait.unrepresentable)
      );
    case 'file':
      return when((node.maxSize ?? node.types) !== undefined, Trait.rules) | Trait.unrepresentable;
    case 'custom':
      return when(!node.jsonSchema, Trait.unrepresentable);
    case 'array':
      return when(node.uniqueItems, Trait.recheck);
    case 'object':
      return when(Object.keys(node.limits).length > 0, Trait.recheck);
    case 'union':
      return Trait.union | when(node.keyword === 'oneOf', Trait.oneOf);
    case 'intersection':
      return Trait.recheck;
    case 'rule':
      return Trait.rules | when(node.isAsync, Trait.asyncRules) | when(node.on, Trait.parsedRules);
    case 'comparison':
      return Trait.rules;
    case 'preprocess':
    case 'coerce':
      return Trait.prepare;
    case 'fallback':
      return Trait.fallback | Trait.recheck;
    case 'transform':
      return Trait.transform | when(node.isAsync, Trait.asyncTransform) | when(node.output, Trait.recheck);
    case 'presence':
      return when(typeof node.presence === 'object', Trait.defaults);
    case 'number':
    case 'boolean':
    case 'null':
    case 'unknown':
    case 'never':
    case 'enum':
    case 'document':
    case 'lazy':
    case 'nullable':
    case 'named':
    case 'annotated':
      return 0;
  }
}

/** A rule on the parsed value has to wait for the transforms under it. */
function withImplied(node: Node, traits: number): number {
  const waits = node.kind === 'rule' && node.on && traits & Trait.asyncTransform;
  return waits ? traits | Trait.asyncRules : traits;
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
      const after = withImplied(parent, before | (traits.get(node) ?? 0));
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
