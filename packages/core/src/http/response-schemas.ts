import type { DocumentNode, Node, ObjectNode } from '../model/node.js';
import { isPresent } from '../model/presence.js';
import { remember } from '../values/memo.js';
import {
  fieldsWhere,
  hasKeyWhere,
  isWriteOnly,
  withoutKeys,
  withoutKeysWhere,
  type HiddenKeyTest,
} from './hidden-keys.js';
import { rewriter, withObjects } from './rewrite.js';
import { documentOf, shapeOf } from './shape.js';
import { makeKeysOptional } from './optional-keys.js';

// A secret is a `writeOnly` key, which no response may have.

const isSecret: HiddenKeyTest = (shape, key) => isWriteOnly(shape.field(key));
const secretsOf = (node: Node): string[] => fieldsWhere(node, isWriteOnly).map(({ key }) => key);
const holdsSecret = (node: Node): boolean => hasKeyWhere(shapeOf(node, 'output'), isSecret);

const loosened = /* @__PURE__ */ new WeakMap<DocumentNode, DocumentNode>();

/** Cached, so that a document which is used twice still has its definitions written once. */
function withSecretsOptional(node: DocumentNode): DocumentNode {
  return remember(loosened, node, () => makeKeysOptional(node, isSecret));
}

/** Whether the node's keys are known only as a whole, and not as fields that could be changed one by one. */
const isOpaque = (node: Node): boolean => documentOf(node, 'output') !== undefined;

/** The object without the dependencies, conditions and counts that need one of its secrets to be there. */
function withoutDependence(node: ObjectNode, secrets: readonly string[]): ObjectNode {
  const isPublic = (key: string): boolean => !secrets.includes(key);
  const dependencies = Object.entries(node.dependencies ?? {})
    .filter(([key]) => isPublic(key))
    .map(([key, needed]) => [key, needed.filter(isPublic)] as const)
    .filter(([, needed]) => needed.length > 0);
  const conditions = node.conditions?.filter((condition) =>
    [condition.if, condition.then, condition.else].every(
      (part) => !part || [...shapeOf(part).names].every(isPublic),
    ),
  );
  const { minProperties = 0, ...others } = node.limits;
  const fewest = minProperties - secrets.length;
  return {
    ...node,
    conditions,
    dependencies: dependencies.length > 0 ? Object.fromEntries(dependencies) : undefined,
    limits: { ...others, ...(fewest > 0 && { minProperties: fewest }) },
  };
}

const UNCHECKED: Node = { kind: 'presence', presence: 'optional', inner: { kind: 'unknown' } };

/** Treats some keys of an object as secrets. */
type Hide = (node: ObjectNode, secrets: readonly string[]) => ObjectNode;

const leaveUnchecked: Hide = (node, secrets) => ({
  ...withoutDependence(node, secrets),
  fields: node.fields.map((field) => (secrets.includes(field.key) ? { ...field, node: UNCHECKED } : field)),
});

const omit: Hide = (node, secrets) => ({
  ...withoutDependence(node, secrets),
  fields: node.fields.filter(({ key }) => !secrets.includes(key)),
});

/** In an intersection, what one member keeps secret is a secret in each member that declares it. */
function withSharedSecrets(copy: Node, original: Node, hide: Hide): Node {
  if (copy.kind !== 'intersection' || original.kind !== 'intersection') return copy;
  const whole = shapeOf(original, 'output');
  const members = copy.members.map((member, index) => {
    const own = shapeOf(original.members[index] as Node, 'output');
    const secrets = [...own.names].filter((key) => isSecret(whole, key) && !isSecret(own, key));
    return secrets.length > 0 ? withObjects(member, (object) => hide(object, secrets)) : member;
  });
  return { ...copy, members };
}

function changeForCheck(copy: Node, original: Node): Node {
  // Members that differed only in their secrets may now both fit.
  if (copy.kind === 'union') return { ...copy, keyword: 'anyOf' };
  if (copy.kind !== 'object') {
    // A document and a fallback keep every key, and one member of an intersection may keep what another has dropped.
    const shape = shapeOf(original, 'output');
    const transform = (value: unknown): unknown => withoutKeysWhere(value, shape, isSecret);
    const inner =
      copy.kind === 'document'
        ? withSecretsOptional(copy)
        : withSharedSecrets(copy, original, leaveUnchecked);
    return { kind: 'transform', inner, transform, isAsync: false };
  }
  const secrets = secretsOf(original);
  const transform = (value: unknown): unknown => withoutKeys(value, secrets);
  return { kind: 'transform', inner: leaveUnchecked(copy, secrets), transform, isAsync: false };
}

/** The schema as a server checks a response by it: `writeOnly` keys are seen by rules, and are not in the result. */
export const checkedResponse = /* @__PURE__ */ rewriter({
  io: 'output',
  concerns: (node) =>
    isOpaque(node) ||
    node.kind === 'fallback' ||
    node.kind === 'intersection' ||
    (node.kind === 'union' && node.keyword === 'oneOf')
      ? holdsSecret(node)
      : secretsOf(node).length > 0,
  change: changeForCheck,
});

/** The schema as a response's document shows it: without its `writeOnly` keys. */
export const documentedResponse = /* @__PURE__ */ rewriter({
  io: 'output',
  concerns: (node) =>
    isOpaque(node) || node.kind === 'intersection' ? holdsSecret(node) : secretsOf(node).length > 0,
  change(copy, original) {
    if (copy.kind === 'object') return omit(copy, secretsOf(original));
    if (copy.kind === 'document') return withSecretsOptional(copy);
    if (copy.kind !== 'custom') return withSharedSecrets(copy, original, omit);
    const document = copy.parser?.describe('output').document;
    if (document === undefined) return copy;
    // This copy is only written down, so a document can stand in for another library's schema.
    const inner = withSecretsOptional(document);
    return isPresent(copy, 'output') ? inner : { kind: 'presence', presence: 'optional', inner };
  },
});
