import { childrenOf, isWrapper, reachableNodes } from '../model/graph.js';
import type { Node, ObjectNode } from '../model/node.js';
import { remember } from '../values/memo.js';

/** The kinds that hold no other node. A new kind fails to compile below until it is listed here or given a case. */
interface LeafNode {
  readonly kind:
    | 'string'
    | 'number'
    | 'boolean'
    | 'null'
    | 'date'
    | 'bigint'
    | 'enum'
    | 'file'
    | 'unknown'
    | 'never'
    | 'custom'
    | 'document';
}

type Change = (node: Node) => Node;

export interface Rewriting {
  /** The side of a transform with an output schema that is rewritten. */
  readonly io: 'input' | 'output';
  /** Whether the node itself needs a change. */
  readonly concerns: (node: Node) => boolean;
  /**
   * Called for each such node, with its copy, whose parts are rewritten already. A part of the original
   * that is to keep its meaning goes through `asWritten`.
   */
  readonly change: (copy: Node, original: Node, asWritten: Change) => Node;
}

/** The node with each part changed. `inspected` is for `contains` and conditions, which test a value and do not describe it. */
function withParts(node: Node, { io }: Rewriting, each: Change, inspected: Change): Node {
  switch (node.kind) {
    case 'lazy':
      return { ...node, resolve: () => each(node.resolve()) };
    case 'union':
    case 'intersection':
      return { ...node, members: node.members.map(each) };
    case 'array':
      return {
        ...node,
        positions: node.positions.map(each),
        rest: node.rest && each(node.rest),
        contains: node.contains && inspected(node.contains),
      };
    case 'object':
      return {
        ...node,
        fields: node.fields.map((field) => ({ ...field, node: each(field.node) })),
        rest: node.rest && each(node.rest),
        conditions: node.conditions?.map((condition) => ({
          if: inspected(condition.if),
          then: inspected(condition.then),
          else: condition.else && inspected(condition.else),
        })),
      };
    case 'transform':
      return node.output && io === 'output'
        ? { ...node, output: each(node.output) }
        : { ...node, inner: each(node.inner) };
    case 'nullable':
    case 'presence':
    case 'named':
    case 'annotated':
    case 'rule':
    case 'comparison':
    case 'preprocess':
    case 'coerce':
    case 'fallback':
      return { ...node, inner: each(node.inner) };
    default:
      return node satisfies LeafNode;
  }
}

/** Changes each object that describes the value itself, and any other kind by `other`. Names on the way are dropped. */
export function withObjects(
  node: Node,
  change: (object: ObjectNode) => Node,
  other: Change = (part) => part,
): Node {
  const each: Change = (part) => withObjects(part, change, other);
  if (isWrapper(node)) return node.kind === 'named' ? each(node.inner) : { ...node, inner: each(node.inner) };
  switch (node.kind) {
    case 'lazy': {
      let target: Node | undefined;
      return { ...node, resolve: () => (target ??= each(node.resolve())) };
    }
    case 'union':
    case 'intersection':
      return { ...node, members: node.members.map(each) };
    case 'object':
      return change(node);
    case 'array':
      return other(node);
    default:
      return other(node satisfies LeafNode);
  }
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
