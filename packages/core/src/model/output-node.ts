import { issueTemplate } from '../issues/issue.js';
import { remember } from '../values/memo.js';
import type { Node, ObjectNode } from './node.js';
import { isPresent } from './presence.js';

function ofSlot(node: Node): Node {
  const inner = outputNode(node);
  // A transform that names no output may return nothing.
  const isThere = isPresent(node, 'output') && inner.kind !== 'unknown';
  return { kind: 'presence', inner, presence: isThere ? 'required' : 'partial' };
}

/** A key whose transform returns nothing is still there, which a required field cannot say. */
function havingKeys(keys: readonly string[]): ObjectNode['conditions'] {
  const guard = (value: unknown): boolean => keys.every((key) => Object.hasOwn(value as object, key));
  const then: Node = { kind: 'custom', guard, template: issueTemplate('required', {}) };
  return [{ if: { kind: 'unknown' }, then }];
}

function describe(node: Node): Node {
  switch (node.kind) {
    case 'object': {
      const fields = node.fields.map(({ key, node: field }) => ({ key, node: ofSlot(field) }));
      const open = node.fields.filter(
        (field) => isPresent(field.node, 'output') && outputNode(field.node).kind === 'unknown',
      );
      return {
        ...node,
        fields,
        rest: node.rest && ofSlot(node.rest),
        dependencies: undefined,
        conditions: open.length > 0 ? havingKeys(open.map(({ key }) => key)) : undefined,
      };
    }
    case 'array': {
      const { positions, rest, limits } = node;
      return { kind: 'array', positions: positions.map(ofSlot), rest: rest && ofSlot(rest), limits };
    }
    case 'union':
      return { ...node, keyword: 'anyOf', members: node.members.map(outputNode) };
    case 'intersection':
      return { ...node, members: node.members.map(outputNode) };
    case 'transform':
      return node.output ? outputNode(node.output) : { kind: 'unknown' };
    case 'custom':
      return node.parser ? { kind: 'unknown' } : node;
    case 'lazy':
      return { ...node, resolve: () => outputNode(node.resolve()) };
    case 'nullable':
      return { kind: 'nullable', inner: outputNode(node.inner) };
    case 'presence':
    case 'named':
    case 'annotated':
    case 'rule':
    case 'comparison':
    case 'preprocess':
    case 'coerce':
    case 'fallback':
      return outputNode(node.inner);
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

const described = new WeakMap<Node, Node>();

/** What the output document says of a node's result, for the results that no check of the input vouches for. */
export function outputNode(node: Node): Node {
  return remember(described, node, () => describe(node));
}
