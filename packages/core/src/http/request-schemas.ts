import { recursiveNode } from '../builder/combined-nodes.js';
import { beneath, isWrapper } from '../model/graph.js';
import type { FieldNode, Node, ObjectNode } from '../model/node.js';
import { isPresent } from '../model/presence.js';
import { remember } from '../values/memo.js';
import {
  fieldsWhere,
  hasKeyWhere,
  isMarked,
  withoutKeys,
  withoutKeysWhere,
  type HiddenKeyTest,
} from './hidden-keys.js';
import { rewriter, withObjects } from './rewrite.js';
import { documentOf, shapeOf, type Shape } from './shape.js';
import { ANYTHING } from './sketch.js';

const isDropped: HiddenKeyTest = (shape, key) =>
  isMarked(shape.field(key), 'readOnly') && !shape.requires(key);

function readOnlyFields(node: Node, areRequired: boolean): readonly FieldNode[] {
  return fieldsWhere(node, (shape, field) => isMarked(shape, 'readOnly') && isPresent(field) === areRequired);
}

/** The schema as a server checks a request by it: optional `readOnly` keys are dropped first. */
export const checkedRequest = /* @__PURE__ */ rewriter({
  io: 'input',
  concerns: (node) =>
    documentOf(node, 'input')
      ? hasKeyWhere(shapeOf(node), isDropped)
      : readOnlyFields(node, false).length > 0,
  change(inner, original) {
    const keys = readOnlyFields(original, false).map(({ key }) => key);
    const preprocess = (value: unknown): unknown =>
      keys.length > 0 ? withoutKeys(value, keys) : withoutKeysWhere(value, shapeOf(original), isDropped);
    return { kind: 'preprocess', inner, preprocess };
  },
});

/** A name around the annotation is dropped, since the other uses of that name stay `readOnly`. */
function withoutReadOnly(node: Node): Node {
  if (!isMarked(shapeOf(node), 'readOnly')) return node;
  if (node.kind === 'named' || node.kind === 'lazy') return withoutReadOnly(beneath(node) as Node);
  if (node.kind === 'union' || node.kind === 'intersection')
    return { ...node, members: node.members.map(withoutReadOnly) };
  if (!isWrapper(node)) return node;
  if (node.kind !== 'annotated') return { ...node, inner: withoutReadOnly(node.inner) };
  const { readOnly, ...annotations } = node.annotations;
  return { ...node, annotations, inner: withoutReadOnly(node.inner) };
}

/** The schema as a request's document shows it: a required key is not called read-only. */
export const documentedRequest = /* @__PURE__ */ rewriter({
  io: 'input',
  concerns: (node) => readOnlyFields(node, true).length > 0,
  change(copy) {
    const required = readOnlyFields(copy, true);
    const fields = (copy as ObjectNode).fields.map((field) =>
      required.includes(field) ? { ...field, node: withoutReadOnly(field.node) } : field,
    );
    return { ...(copy as ObjectNode), fields };
  },
});

const keyLists = new WeakMap<Shape, Node>();

/** An object that takes these keys and no other. `under` says what more is asked of a key's value. */
function closedObject({ names }: Shape, under: (key: string) => Node): Node {
  const fields = [...names].map((key): FieldNode => ({
    key,
    node: { kind: 'presence', presence: 'partial', inner: under(key) },
  }));
  return { kind: 'object', fields, unknownKeys: 'reject', limits: {} };
}

/** A schema that only refuses the keys which nothing in the shape declares, at any depth. */
function keyList(shape: Shape): Node {
  const isPlainList = shape.isList && shape.positions === 0;
  const isClosable = !shape.isOpen && shape.arrays.length === 0 && !shape.takesScalar && !shape.takesAnything;
  if (!(isPlainList || isClosable) || shape.has('document') || shape.has('custom')) return ANYTHING;
  return remember(keyLists, shape, (): Node => {
    let inner: Node | undefined;
    // A shape may hold itself.
    const resolve = (): Node =>
      (inner ??= isPlainList
        ? { kind: 'array', positions: [], rest: keyList(shape.item(0)), limits: {} }
        : closedObject(shape, (key) => keyList(shape.field(key))));
    return { kind: 'nullable', inner: recursiveNode(resolve) };
  });
}

/** Closed members would refuse each other's keys, so they stay open, and one more member lists them all. */
function closedIntersection(node: Node & { kind: 'intersection' }, asWritten: (node: Node) => Node): Node {
  const shape = shapeOf(node);
  if (shape.isOpen || shape.takesAnything || shape.has('document') || shape.hasParser) return asWritten(node);
  const isShared = (key: string): boolean =>
    shape.objects.filter(({ fields }) => fields.some((field) => field.key === key)).length > 1;

  /** What a member alone declares is closed. */
  function open(part: ObjectNode): Node {
    const fields = part.fields.map((field) => ({
      ...field,
      node: isShared(field.key) ? asWritten(field.node) : closedRequest(field.node),
    }));
    return { ...(asWritten(part) as ObjectNode), fields };
  }

  const keys = closedObject(shape, (key) => (isShared(key) ? keyList(shape.field(key)) : ANYTHING));
  return { ...node, members: [...node.members.map((member) => withObjects(member, open, asWritten)), keys] };
}

/** The schema with what `unknownKeys: 'reject'` does written into it. */
export const closedRequest: (root: Node) => Node = /* @__PURE__ */ rewriter({
  io: 'input',
  concerns: (node) =>
    node.kind === 'intersection' || (node.kind === 'object' && !node.unknownKeys && !node.rest),
  change: (copy, original, asWritten) =>
    original.kind === 'intersection'
      ? closedIntersection(original, asWritten)
      : { ...(copy as ObjectNode), unknownKeys: 'reject' },
});
