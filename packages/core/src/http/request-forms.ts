import { beneath, isWrapper } from '../model/graph.js';
import type { FieldNode, Node, ObjectNode } from '../model/node.js';
import { isPresent } from '../model/presence.js';
import { fieldsWhere, hasKeyWhere, isMarked, withoutKeys, withoutKeysWhere, type KeyTest } from './marks.js';
import { rewriter } from './rewrite.js';
import { shapeOf } from './shape.js';

const isDropped: KeyTest = (shape, key) => isMarked(shape.field(key), 'readOnly') && !shape.requires(key);

function readOnlyFields(node: Node, areRequired: boolean): readonly FieldNode[] {
  return fieldsWhere(node, (shape, field) => isMarked(shape, 'readOnly') && isPresent(field) === areRequired);
}

/** The schema as a server checks a request by it: optional `readOnly` keys are dropped first. */
export const checkedRequest = /* @__PURE__ */ rewriter({
  io: 'input',
  concerns: (node) =>
    node.kind === 'document' ? hasKeyWhere(shapeOf(node), isDropped) : readOnlyFields(node, false).length > 0,
  change(inner, original) {
    const keys = readOnlyFields(original, false).map(({ key }) => key);
    const preprocess = (value: unknown): unknown =>
      keys.length > 0 ? withoutKeys(value, keys) : withoutKeysWhere(value, shapeOf(original), isDropped);
    return { kind: 'preprocess', inner, preprocess };
  },
});

/** A name above the mark is left out, as its other uses keep the mark. */
function unmarked(node: Node): Node {
  if (!isMarked(shapeOf(node), 'readOnly')) return node;
  if (node.kind === 'named' || node.kind === 'lazy') return unmarked(beneath(node) as Node);
  if (node.kind === 'union' || node.kind === 'intersection')
    return { ...node, members: node.members.map(unmarked) };
  if (!isWrapper(node)) return node;
  if (node.kind !== 'annotated') return { ...node, inner: unmarked(node.inner) };
  const { readOnly, ...annotations } = node.annotations;
  return { ...node, annotations, inner: unmarked(node.inner) };
}

/** The schema as a request's document shows it: a key that is demanded is not called read-only. */
export const documentedRequest = /* @__PURE__ */ rewriter({
  io: 'input',
  concerns: (node) => readOnlyFields(node, true).length > 0,
  change(copy) {
    const demanded = readOnlyFields(copy, true);
    const fields = (copy as ObjectNode).fields.map((field) =>
      demanded.includes(field) ? { ...field, node: unmarked(field.node) } : field,
    );
    return { ...(copy as ObjectNode), fields };
  },
});

/** Closed members would refuse each other's keys, so one more member lists them all. */
function closedIntersection(node: Node & { kind: 'intersection' }): Node {
  const shape = shapeOf(node);
  if (shape.isOpen || shape.has('document')) return node;
  const fields = [...shape.names].map((key): FieldNode => {
    const [only, other] = shape.objects.flatMap((each) => each.fields.filter((field) => field.key === key));
    const inner: Node = only && !other ? closedRequest(only.node) : { kind: 'unknown' };
    return { key, node: { kind: 'presence', presence: 'partial', inner } };
  });
  return {
    ...node,
    members: [...node.members, { kind: 'object', fields, unknownKeys: 'reject', limits: {} }],
  };
}

/** The schema with what `unknownKeys: 'reject'` does written into it. */
export const closedRequest: (root: Node) => Node = /* @__PURE__ */ rewriter({
  io: 'input',
  concerns: (node) =>
    node.kind === 'intersection' || (node.kind === 'object' && !node.unknownKeys && !node.rest),
  change: (copy, original) =>
    original.kind === 'intersection'
      ? closedIntersection(original)
      : { ...(copy as ObjectNode), unknownKeys: 'reject' },
});
