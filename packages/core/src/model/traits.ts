import { remember } from '../values/memo.js';
import { childrenOf, reachableNodes } from './graph.js';
import type { Node } from './node.js';
import { dropsAbsentItems } from './presence.js';
import * as Trait from './trait-bits.js';

export { Trait };

const PARSER = Trait.parser | Trait.rules | Trait.parsedRules | Trait.transform | Trait.recheck;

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
      return (
        when(!node.jsonSchema, Trait.unrepresentable) |
        when(node.parser, PARSER) |
        when(node.parser?.isAsync, Trait.anyAsync)
      );
    case 'array':
      return when(node.uniqueItems === true || dropsAbsentItems(node), Trait.recheck);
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
      return Trait.transform | Trait.recheck | when(node.isAsync, Trait.asyncTransform);
    case 'lazy':
      return Trait.lazy;
    case 'presence':
      return when(typeof node.presence === 'object', Trait.defaults);
    case 'number':
    case 'boolean':
    case 'null':
    case 'unknown':
    case 'never':
    case 'enum':
    case 'document':
    case 'nullable':
    case 'named':
    case 'annotated':
      return 0;
  }
}

function withImplied(node: Node, traits: number): number {
  // A rule on the parsed value has to wait for the transforms under it.
  if (node.kind === 'rule' && node.on && traits & Trait.asyncTransform) return traits | Trait.asyncRules;
  // A default may break a condition.
  if (node.kind === 'object' && node.conditions && traits & Trait.defaults) return traits | Trait.recheck;
  return traits;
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
