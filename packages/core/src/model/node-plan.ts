import { cached } from '../values/memo.js';
import { isContainer } from '../values/objects.js';
import { someLayer } from './graph.js';
import type { FieldNode, Node, UnionNode } from './node.js';
import { numberKeywords } from './number-formats.js';
import { placeholderFor } from './placeholder.js';
import { isPresent } from './presence.js';
import { both, either, ofValues, type Outline } from './unions/outline.js';
import { hasTrait, Trait } from './traits.js';
import { hasTrial, memberFinder, planUnion, type UnionPlan } from './unions/plan.js';

const fullOutline = /* @__PURE__ */ cached((node: Node): Outline => makeOutline(node, true));
const shallowOutline = /* @__PURE__ */ cached((node: Node): Outline => makeOutline(node, false));

function outlineOfNode(node: Node, withFields = true): Outline {
  return withFields ? fullOutline(node) : shallowOutline(node);
}

function makeOutline(node: Node, withFields: boolean): Outline {
  const nested = (inner: Node): Outline => outlineOfNode(inner, withFields);
  switch (node.kind) {
    case 'string':
    case 'boolean':
    case 'array':
      return { types: [node.kind] };
    case 'number':
      return { types: [numberKeywords(node).type] };
    case 'null':
      return ofValues([null]);
    case 'enum':
      return ofValues(node.values);
    case 'date':
      return { types: ['string', 'object'], names: ['date'] };
    case 'file':
      return { types: ['object'], names: ['file'] };
    case 'intersection':
      return both(node.members.map(nested));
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
    case 'lazy':
      return nested(node.resolve());
    case 'presence':
    case 'named':
    case 'annotated':
    case 'rule':
    case 'comparison':
    case 'preprocess':
    case 'coerce':
    case 'transform':
      return nested(node.inner);
    case 'unknown':
    case 'never':
    case 'bigint':
    case 'custom':
      return {};
  }
}

export const planOf = /* @__PURE__ */ cached((node: UnionNode): UnionPlan =>
  planUnion(node.members.map((member) => outlineOfNode(member))),
);

export const memberFinderOf = /* @__PURE__ */ cached((node: UnionNode) => memberFinder(planOf(node)));

/** Whether a member's `preprocess` or `coerce` may give a value another type or tag. */
function mayChangeOutline(union: UnionNode): boolean {
  const isChangingTag = ({ node }: FieldNode): boolean =>
    hasTrait(node, Trait.prepare) && outlineOfNode(node, false).values !== undefined;
  return someLayer(
    union,
    (layer) =>
      layer.kind === 'preprocess' ||
      layer.kind === 'coerce' ||
      (layer.kind === 'object' && layer.fields.some(isChangingTag)),
  );
}

/** Whether the plan names a value's member before the value is prepared. Otherwise members prepare it in turn. */
export function isChosenByPlan(union: UnionNode, converts: boolean): boolean {
  if (mayChangeOutline(union)) return false;
  return planOf(union).plan.by === 'tag' || !(converts || hasTrait(union, Trait.fallback));
}

/** Whether preparing leaves all that outlines tell, so that a value's only possible member is known beforehand. */
export function keepsOutlines(union: UnionNode, converts: boolean): boolean {
  return !(converts || hasTrait(union, Trait.fallback) || mayChangeOutline(union));
}

/** Whether parsing returns the very value that it checked. */
export function isKeptAsItIs(node: Node): boolean {
  return !someLayer(node, (layer) => {
    if (layer.kind === 'enum') return layer.values.some(isContainer);
    if (layer.kind === 'custom') return layer.parser !== undefined;
    if (layer.kind === 'bigint') return layer.wire !== undefined;
    return ['object', 'array', 'date', 'unknown', 'transform'].includes(layer.kind);
  });
}

/** Whether later stages must be told which member prepared a value, since the value alone does not say. */
export function needsNote(union: UnionNode, converts: boolean): boolean {
  const mayGiveWay = hasTrait(union, Trait.rules | Trait.transform);
  if (hasTrial(planOf(union).plan)) return mayGiveWay || !isKeptAsItIs(union);
  return mayGiveWay && !isChosenByPlan(union, converts);
}
