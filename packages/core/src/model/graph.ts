import type { Messages } from '../issues/issue.js';
import { mergeMessages } from '../issues/merge-messages.js';
import { formatPath, type Path } from '../values/path.js';
import type { LazyNode, Node, ObjectNode, WrapperNode } from './node.js';

export function isWrapper(node: Node): node is WrapperNode {
  return 'inner' in node;
}

/** What a wrapper wraps or a lazy node stands for. */
export function beneath(node: Node): Node | undefined {
  if (node.kind === 'lazy') return node.resolve();
  return isWrapper(node) ? node.inner : undefined;
}

/** The first node under all wrappers and lazy nodes. */
export function coreOf(node: Node): Node {
  const next = beneath(node);
  return next === undefined ? node : coreOf(next);
}

/** The node and all that describe the same value, each once, though members may share their own members. */
export function sameValueNodes(node: Node): Node[] {
  const layers = new Set([node]);
  for (const layer of layers) for (const next of alternativesOf(layer)) layers.add(next);
  return [...layers];
}

/** Whether `test` holds for the node, or for any that describes the same value. */
export function someLayer(node: Node, test: (layer: Node) => boolean): boolean {
  return sameValueNodes(node).some((layer) => test(layer));
}

/** The schema of an object's key, seen through the object's wrappers. */
export function fieldOf(node: Node, key: string): Node | undefined {
  const core = coreOf(node);
  return core.kind === 'object' ? core.fields.find((field) => field.key === key)?.node : undefined;
}

/** A field's own messages, from all its wrappers; the outer win. */
export function messagesOf(node: Node): Messages | undefined {
  const next = beneath(node);
  return mergeMessages(node.kind === 'annotated' ? node.messages : undefined, next && messagesOf(next));
}

/** The nodes that describe the same value as `node`. */
export function alternativesOf(node: Node): readonly Node[] {
  if ('members' in node) return node.members;
  const next = beneath(node);
  return next === undefined ? [] : [next];
}

/** The schemas that an object's `when` was given. */
export function conditionsOf({ conditions = [] }: ObjectNode): Node[] {
  return conditions.flatMap((each) => [each.if, each.then, ...(each.else ? [each.else] : [])]);
}

/** Each node that `node` holds, with the key that leads to it in a value (`*` for any). */
export function childrenOf(node: Node): (readonly [Node, (string | number)?])[] {
  const each = (...nodes: (Node | undefined)[]): [Node, string][] =>
    nodes.flatMap((n) => (n ? [[n, '*']] : []));
  switch (node.kind) {
    case 'object':
      return [
        ...node.fields.map((field) => [field.node, field.key] as const),
        ...each(node.rest, node.keys),
        ...conditionsOf(node).map((part) => [part] as const),
      ];
    case 'array':
      return [
        ...node.positions.map((item, index) => [item, index] as const),
        ...each(node.rest, node.contains),
      ];
    case 'union':
    case 'intersection':
      return node.members.map((member) => [member]);
    case 'lazy':
      return [[node.resolve()]];
    case 'transform':
      return node.output ? [[node.inner], [node.output]] : [[node.inner]];
    case 'nullable':
    case 'presence':
    case 'named':
    case 'annotated':
    case 'rule':
    case 'comparison':
    case 'preprocess':
    case 'coerce':
    case 'fallback':
      return [[node.inner]];
    case 'string':
    case 'number':
    case 'boolean':
    case 'null':
    case 'unknown':
    case 'never':
    case 'file':
    case 'date':
    case 'bigint':
    case 'enum':
    case 'custom':
    case 'document':
      return [];
  }
}

/** Names a place in a schema, for a SchemaError. */
export function placeName(path: Path): string {
  return path.length === 0 ? 'The schema' : `Field ${formatPath(path).replaceAll('["*"]', '[*]')}`;
}

/** Every node under `root`, each with the shortest path to it. It ends at a node for which `stopsAt` holds. */
export function walkNodes(root: Node, stopsAt: (node: Node, path: Path) => boolean): Map<Node, Path> {
  const found = new Map<Node, Path>([[root, []]]);
  for (const [node, path] of found) {
    if (stopsAt(node, path)) break;
    for (const [child, key] of childrenOf(node)) {
      if (!found.has(child)) found.set(child, key === undefined ? path : [...path, key]);
    }
  }
  return found;
}

export function firstLazy(nodes: Iterable<Node>): LazyNode | undefined {
  for (const node of nodes) if (node.kind === 'lazy') return node;
  return undefined;
}

/** Every node under `root`, each with the shortest path to it. It refuses a recursion that has no end. */
export function reachableNodes(root: Node): Map<Node, Path> {
  const found = walkNodes(root, ({ kind }) => kind === 'lazy');
  return firstLazy(found.keys())?.methods.reachableNodes(root) ?? found;
}

/** Whether the node's kind leaves the type of its value open. */
export function mayTakeAnything({ kind }: Node): boolean {
  return ['unknown', 'custom', 'document'].includes(kind);
}
