import { beneath, reachableNodes } from '../model/graph.js';
import { planOf } from '../model/node-plan.js';
import type { Node, UnionNode } from '../model/node.js';
import { dropsAbsentItems } from '../model/presence.js';
import { hasTrial } from '../model/unions/plan.js';
import { isContainer } from '../values/objects.js';

/**
 * What `json-writer.ts` does about one node:
 *
 * - `generated`: it has code for it;
 * - `general`: it leaves the value, with its parts, to the general way;
 * - `user function`: it leaves the whole schema to the general way.
 */
type Support = 'generated' | 'general' | 'user function';

function supportFor(node: Node): Support {
  const generatedIf = (condition: boolean): Support => (condition ? 'generated' : 'general');
  switch (node.kind) {
    case 'lazy':
    case 'nullable':
    case 'named':
    case 'annotated':
    case 'number':
    case 'boolean':
    case 'null':
    case 'date':
      return 'generated';
    case 'presence':
      return typeof node.presence === 'object' && node.presence.isFactory ? 'user function' : 'generated';
    case 'string':
      if (typeof node.format === 'object' && node.format.pattern === undefined) return 'user function';
      return generatedIf(!node.trim && node.case === undefined);
    case 'bigint':
      return generatedIf(node.wire === 'string');
    case 'enum':
      return generatedIf(!node.values.some(isContainer));
    case 'array': {
      const isList = node.rest !== undefined && node.positions.length === 0;
      return generatedIf(isList && !node.uniqueItems && !node.contains && !dropsAbsentItems(node));
    }
    case 'object': {
      const isOpen = node.unknownKeys === 'keep' || node.rest !== undefined;
      const hasLimits = Object.keys(node.limits).length > 0 || Boolean(node.conditions?.length);
      return generatedIf(!isOpen && !hasLimits && (node.keys ?? node.dependencies) === undefined);
    }
    case 'union':
      return generatedIf(!hasTrial(planOf(node).plan));
    case 'unknown':
    case 'never':
    case 'file':
    case 'intersection':
    case 'document':
    case 'coerce':
    case 'fallback':
      return 'general';
    // A comparison is ours, but like a rule it makes the dates of the whole response text before the check.
    case 'comparison':
    case 'rule':
    case 'transform':
    case 'preprocess':
    case 'custom':
      return 'user function';
  }
}

export function hasUserFunction(root: Node): boolean {
  return [...reachableNodes(root).keys()].some((node) => supportFor(node) === 'user function');
}

/** Whether there is code for the value itself, under all its wrappers. Its parts are asked for themselves. */
export function isWritable(node: Node): boolean {
  const next = beneath(node);
  return supportFor(node) === 'generated' && (next === undefined || isWritable(next));
}

/** A union has code only if all that is in it has, and no member's verdict turns on the keys of another. */
export function isWritableUnion(union: UnionNode, isSecret: (field: Node) => boolean): boolean {
  const isPlain = (node: Node): boolean =>
    node.kind !== 'object' ||
    (node.unknownKeys === undefined && !node.fields.some((field) => isSecret(field.node)));
  return [...reachableNodes(union).keys()].every((node) => isWritable(node) && isPlain(node));
}
