import type { Node, ObjectNode } from '../model/node.js';
import {
  fieldsWhere,
  hasKeyWhere,
  isWriteOnly,
  withoutKeys,
  withoutKeysWhere,
  type KeyTest,
} from './marks.js';
import { rewriter } from './rewrite.js';
import { shapeOf } from './shape.js';

const isSecret: KeyTest = (shape, key) => isWriteOnly(shape.field(key));
const secretsOf = (node: Node): string[] => fieldsWhere(node, isWriteOnly).map(({ key }) => key);
const holdsSecret = (node: Node): boolean => hasKeyWhere(shapeOf(node, 'output'), isSecret);

const UNCHECKED: Node = { kind: 'presence', presence: 'optional', inner: { kind: 'unknown' } };

function changeForCheck(copy: Node, original: Node): Node {
  // Members that differed only in their secrets may now both fit.
  if (copy.kind === 'union') return { ...copy, keyword: 'anyOf' };
  if (copy.kind !== 'object') {
    // A document keeps every key, and one member of an intersection may keep what another has dropped.
    const shape = shapeOf(original, 'output');
    const transform = (value: unknown): unknown => withoutKeysWhere(value, shape, isSecret);
    return { kind: 'transform', inner: copy, transform, isAsync: false };
  }
  const secrets = secretsOf(original);
  const fields = copy.fields.map((field) =>
    secrets.includes(field.key) ? { ...field, node: UNCHECKED } : field,
  );
  const transform = (value: unknown): unknown => withoutKeys(value, secrets);
  return { kind: 'transform', inner: { ...copy, fields }, transform, isAsync: false };
}

/** The schema as a server checks a response by it: `writeOnly` keys are seen by rules, and are not in the result. */
export const checkedResponse = /* @__PURE__ */ rewriter({
  io: 'output',
  concerns: (node) =>
    node.kind === 'document' ||
    node.kind === 'intersection' ||
    (node.kind === 'union' && node.keyword === 'oneOf')
      ? holdsSecret(node)
      : secretsOf(node).length > 0,
  change: changeForCheck,
});

/** The schema as a response's document shows it: without its `writeOnly` keys. */
export const documentedResponse = /* @__PURE__ */ rewriter({
  io: 'output',
  concerns: (node) => secretsOf(node).length > 0,
  change(copy, original) {
    const { fields, limits } = copy as ObjectNode;
    const secrets = secretsOf(original);
    const { minProperties, ...others } = limits;
    const fewest = (minProperties ?? 0) - secrets.length;
    return {
      ...(copy as ObjectNode),
      fields: fields.filter(({ key }) => !secrets.includes(key)),
      limits: { ...others, ...(fewest > 0 && { minProperties: fewest }) },
    };
  },
});
