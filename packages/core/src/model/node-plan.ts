import { remember } from '../values/memo.js';
import { beneath } from './graph.js';
import type { Node, UnionNode } from './node.js';
import { placeholderFor } from './placeholder.js';
import { isPresent } from './presence.js';
import { either, ofValues, type Outline } from './unions/outline.js';
import { planUnion, type UnionPlan } from './unions/plan.js';

function outlineOfNode(node: Node, withFields = true): Outline {
  const nested = (inner: Node): Outline => outlineOfNode(inner, withFields);
  switch (node.kind) {
    case 'string':
    case 'boolean':
    case 'array':
      return { types: [node.kind] };
    case 'number':
      return { types: [node.type] };
    case 'null':
      return ofValues([null]);
    case 'enum':
      return ofValues(node.values);
    case 'date':
      return { types: ['string', 'object'], names: ['date'] };
    case 'object':
      return {
        types: ['object'],
        fields: (withFields ? node.fields : []).map((field) => ({
          ...outlineOfNode(field.node, false),
          key: field.key,
          required: isPresent(field.node),
        })),
      };
    case 'union':
      return either(node.members.map(nested));
    case 'nullable':
      return either([nested(node.inner), ofValues([null])]);
    case 'document':
      return node.outline(withFields);
    case 'fallback':
      return placeholderFor(node) ? {} : nested(node.inner);
    default: {
      const next = beneath(node);
      return next === undefined ? {} : nested(next);
    }
  }
}

const plans = new WeakMap<UnionNode, UnionPlan>();

export function planOf(node: UnionNode): UnionPlan {
  return remember(plans, node, () => planUnion(node.members.map((member) => outlineOfNode(member))));
}
