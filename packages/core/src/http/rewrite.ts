import { childrenOf, isWrapper, reachableNodes } from '../model/graph.js';
import type { Node, ObjectNode } from '../model/node.js';
import { remember } from '../values/memo.js';

type Change = (node: Node) => Node;

export interface Rewriting {
  /** The side of a transform with an output schema that is rewritten. */
  readonly io: 'input' | 'output';
  readonly concerns: (node: Node) => boolean;
  /**
   * Called for a node that is concerned, with its copy, whose parts are rewritten already. A part of the original
   * that is to keep its meaning goes through `asWritten`.
   */
  readonly change: (copy: Node, original: Node, asWritten: Change) => Node;
}

/** `look` is for the parts that only look at a value: `contains` and conditions. */
function withParts(node: Node, { io }: Rewriting, each: Change, look: Change): Node {
  if (node.kind === 'lazy') return { kind: 'lazy', resolve: () => each(node.resolve()) };
  if (node.kind === 'union' || node.kind === 'intersection')
    return { ...node, members: node.members.map(each) };
  if (node.kind === 'transform' && node.output && io === 'output')
    return { ...node, output: each(node.output) };
  if (isWrapper(node)) return { ...node, inner: each(node.inner) };
  if (node.kind !== 'array' && node.kind !== 'object') return node;
  const rest = node.rest && each(node.rest);
  if (node.kind === 'array') {
    const contains = node.contains && look(node.contains);
    return { ...node, positions: node.positions.map(each), rest, contains };
  }
  const fields = node.fields.map((field) => ({ ...field, node: each(field.node) }));
  const conditions = node.conditions?.map((condition) => ({
    if: look(condition.if),
    then: look(condition.then),
    else: condition.else && look(condition.else),
  }));
  return { ...node, fields, rest, conditions };
}

/** Changes each object that describes the value itself, and any other kind by `other`. No name is kept on the way. */
export function withObjects(
  node: Node,
  change: (object: ObjectNode) => Node,
  other: Change = (part) => part,
): Node {
  const each: Change = (part) => withObjects(part, change, other);
  if (node.kind === 'named') return each(node.inner);
  if (node.kind === 'lazy') {
    let target: Node | undefined;
    return { kind: 'lazy', resolve: () => (target ??= each(node.resolve())) };
  }
  if ('members' in node) return { ...node, members: node.members.map(each) };
  if (isWrapper(node)) return { ...node, inner: each(node.inner) };
  return node.kind === 'object' ? change(node) : other(node);
}

/** A function that rewrites schemas. What it has no reason to change stays the same node, and so does what they share. */
export function rewriter(rewriting: Rewriting): (root: Node) => Node {
  const rewritten = new WeakMap<Node, Node>();
  const unnamed = new WeakMap<Node, Node>();

  /** The node with its meaning as it is, but without the names that now belong to rewritten schemas. */
  function asWritten(node: Node): Node {
    if (rewritten.get(node) === node) return node;
    return remember(unnamed, node, () =>
      node.kind === 'named' ? asWritten(node.inner) : withParts(node, rewriting, asWritten, asWritten),
    );
  }

  function rewrite(node: Node): Node {
    return remember(rewritten, node, () => {
      const copy = withParts(node, rewriting, rewrite, asWritten);
      return rewriting.concerns(node) ? rewriting.change(copy, node, asWritten) : copy;
    });
  }

  return (root) => {
    if (rewritten.has(root)) return rewrite(root);
    const nodes = [...reachableNodes(root).keys()];
    const parents = new Map<Node, Node[]>();
    for (const node of nodes) {
      for (const [child] of childrenOf(node)) remember(parents, child, () => []).push(node);
    }
    const changing = new Set(nodes.filter(rewriting.concerns));
    for (const node of changing) for (const parent of parents.get(node) ?? []) changing.add(parent);
    for (const node of nodes) if (!changing.has(node)) rewritten.set(node, node);
    return rewrite(root);
  };
}
