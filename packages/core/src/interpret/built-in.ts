import { issueTemplate, type IssueTemplate } from '../issues/issue.js';
import { coreOf } from '../model/graph.js';
import type { ComparisonNode, Node, ObjectNode } from '../model/node.js';
import { defaultOf } from '../model/presence.js';
import { toDate } from '../values/dates.js';
import type { Fingerprints } from '../values/fingerprints.js';
import { readKey } from '../values/objects.js';

/** What is wrong with a value of the right shape by a limit that JSON Schema cannot state. */
export function breachOf(node: Node, value: unknown): IssueTemplate | undefined {
  if (node.kind === 'string' && typeof node.format === 'object') {
    return node.format.test(value as string)
      ? undefined
      : issueTemplate('format', { format: node.format.name });
  }
  if (node.kind !== 'date' && node.kind !== 'bigint') return undefined;
  const amount = node.kind === 'date' ? toDate(value as Date | string).getTime() : (value as bigint);
  const params = (limit: number | bigint): { limit: string; date?: true } =>
    typeof limit === 'number'
      ? { limit: new Date(limit).toISOString(), date: true }
      : { limit: String(limit) };
  if (node.min !== undefined && amount < node.min) return issueTemplate('minimum', params(node.min));
  if (node.max !== undefined && amount > node.max) return issueTemplate('maximum', params(node.max));
  return undefined;
}

export function fieldOf(node: ComparisonNode, key: string): Node {
  return (coreOf(node) as ObjectNode).fields.find((field) => field.key === key)?.node as Node;
}

/** A field as `parse` would read it, so that two spellings of one instant, or a default and its value, are equal. */
function meaningOf(field: Node, value: unknown): unknown {
  const given = defaultOf(field);
  const meant = value === undefined && given && !given.isFactory ? given.make() : value;
  return typeof meant === 'string' && coreOf(field).kind === 'date' ? toDate(meant) : meant;
}

/** Whether the two fields compare as they should. Two absent fields always do. */
export function comparisonHolds(
  node: ComparisonNode,
  object: object,
  prints: Fingerprints,
  room: number,
): boolean {
  const [a, b] = node.keys.map((key) => meaningOf(fieldOf(node, key), readKey(object, key)));
  if (a === undefined && b === undefined) return true;
  return (prints.of(a, room) === prints.of(b, room)) === (node.code === 'equalFields');
}
