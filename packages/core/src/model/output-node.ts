import { cached } from '../values/memo.js';
import type { Node, ObjectNode } from './node.js';
import { isPresent } from './presence.js';

/** Makes a function such as `outputNode`. `conditionsOf` may ask more of an object than its fields can. */
export function outputDescriber(
  conditionsOf?: (node: ObjectNode) => ObjectNode['conditions'],
): (node: Node) => Node {
  const outputOf = cached(describe);

  function ofSlot(node: Node): Node {
    const inner = outputOf(node);
    // A transform that names no output may return nothing.
    const isThere = isPresent(node, 'output') && inner.kind !== 'unknown';
    return { kind: 'presence', inner, presence: isThere ? 'required' : 'partial' };
  }

  function describe(node: Node): Node {
    switch (node.kind) {
      case 'object': {
        const fields = node.fields.map(({ key, node: field }) => ({ key, node: ofSlot(field) }));
        const rest = node.rest && ofSlot(node.rest);
        return { ...node, fields, rest, dependencies: undefined, conditions: conditionsOf?.(node) };
      }
      case 'array': {
        const { positions, rest, limits } = node;
        return { kind: 'array', positions: positions.map(ofSlot), rest: rest && ofSlot(rest), limits };
      }
      case 'union':
        return { ...node, keyword: 'anyOf', members: node.members.map(outputOf) };
      case 'intersection':
        return { ...node, members: node.members.map(outputOf) };
      case 'transform':
        return node.output ? outputOf(node.output) : { kind: 'unknown' };
      case 'custom':
        return node.parser ? { kind: 'unknown' } : node;
      case 'lazy':
        return { ...node, resolve: () => outputOf(node.resolve()) };
      case 'nullable':
        return { kind: 'nullable', inner: outputOf(node.inner) };
      case 'presence':
      case 'named':
      case 'annotated':
      case 'rule':
      case 'comparison':
      case 'preprocess':
      case 'coerce':
      case 'fallback':
        return outputOf(node.inner);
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
      case 'document':
        return node;
    }
  }

  return outputOf;
}

/** What the output document says of a node's result, for the results that no check of the input vouches for. */
export const outputNode = /* @__PURE__ */ outputDescriber();
