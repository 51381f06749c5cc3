import { reachableNodes } from '../model/graph.js';
import { planOf } from '../model/node-plan.js';
import type { Node, UnionNode } from '../model/node.js';
import { dropsAbsentItems } from '../model/presence.js';
import { hasTrial } from '../model/unions/plan.js';
import { isContainer } from '../values/objects.js';

// Which schemas `json-writer.ts` has code for. Each switch is exhaustive, so a new kind of node has to be placed.

function isUserFunction(node: Node): boolean {
  switch (node.kind) {
    // A comparison is ours, but like a rule it is given the dates of the whole response as text.
    case 'comparison':
    case 'rule':
    case 'transform':
    case 'preprocess':
    case 'custom':
      return true;
    case 'presence':
      return typeof node.presence === 'object' && node.presence.isFactory;
    case 'string':
      return typeof node.format === 'object' && node.format.pattern === undefined;
    case 'number':
    case 'boolean':
    case 'null':
    case 'unknown':
    case 'never':
    case 'file':
    case 'date':
    case 'bigint':
    case 'enum':
    case 'array':
    case 'object':
    case 'union':
    case 'intersection':
    case 'document':
    case 'lazy':
    case 'nullable':
    case 'named':
    case 'annotated':
    case 'coerce':
    case 'fallback':
      return false;
  }
}

export function hasUserFunction(root: Node): boolean {
  return [...reachableNodes(root).keys()].some(isUserFunction);
}

/** Whether there is code for the value itself. Its parts are asked for themselves. */
export function isWritable(node: Node): boolean {
  switch (node.kind) {
    case 'lazy':
      return isWritable(node.resolve());
    case 'nullable':
    case 'presence':
    case 'named':
    case 'annotated':
      return isWritable(node.inner);
    case 'number':
    case 'boolean':
    case 'null':
    case 'date':
      return true;
    case 'string':
      return !node.trim && node.case === undefined;
    case 'bigint':
      return node.wire === 'string';
    case 'enum':
      return !node.values.some(isContainer);
    case 'array':
      if (node.uniqueItems || node.contains || dropsAbsentItems(node)) return false;
      return node.rest !== undefined && node.positions.length === 0;
    case 'object': {
      const isOpen = node.unknownKeys === 'keep' || node.rest !== undefined;
      const hasLimits = Object.keys(node.limits).length > 0 || Boolean(node.conditions?.length);
      return !isOpen && !hasLimits && (node.keys ?? node.dependencies) === undefined;
    }
    case 'union':
      return !hasTrial(planOf(node).plan);
    case 'unknown':
    case 'never':
    case 'file':
    case 'intersection':
    case 'document':
    case 'custom':
    case 'rule':
    case 'comparison':
    case 'preprocess':
    case 'coerce':
    case 'transform':
    case 'fallback':
      return false;
  }
}

/** A union has code only if all that is in it has, and no member's verdict turns on the keys of another. */
export function isWritableUnion(union: UnionNode, isSecret: (field: Node) => boolean): boolean {
  const isPlain = (node: Node): boolean =>
    node.kind !== 'object' ||
    (node.unknownKeys === undefined && !node.fields.some((field) => isSecret(field.node)));
  return [...reachableNodes(union).keys()].every((node) => isWritable(node) && isPlain(node));
}
