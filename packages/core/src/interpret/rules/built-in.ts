import type { Call } from '../../call/call.js';
import { issueTemplate, type IssueTemplate } from '../../issues/issue.js';
import { isYes } from '../../issues/verdicts.js';
import { coreOf, fieldOf, messagesOf } from '../../model/graph.js';
import type { FileFacts } from '../../model/guards.js';
import type { ComparisonNode, FileNode, Node } from '../../model/node.js';
import { defaultOf } from '../../model/presence.js';
import { toDate } from '../../values/dates.js';
import { isInRange } from '../../values/media-ranges.js';
import { remember } from '../../values/memo.js';
import { isContainer, readKey } from '../../values/objects.js';

function fileFailure({ maxSize, types }: FileNode, { size, type }: FileFacts): IssueTemplate | undefined {
  if (maxSize !== undefined && size > maxSize) return issueTemplate('maxSize', { limit: maxSize });
  if (types && !types.some((wanted) => isInRange(type, wanted)))
    return issueTemplate('fileType', { allowed: types });
  return undefined;
}

/** What is wrong with a value of the right shape by a limit that JSON Schema cannot state. */
export function limitFailure(node: Node, value: unknown): IssueTemplate | undefined {
  if (node.kind === 'string' && typeof node.format === 'object') {
    const { format } = node;
    return isYes(format.test(value as string), value)
      ? undefined
      : issueTemplate('format', { format: format.name });
  }
  if (node.kind === 'file') return fileFailure(node, value as FileFacts);
  if (node.kind !== 'date' && node.kind !== 'bigint') return undefined;
  const amount =
    node.kind === 'date' ? toDate(value as Date | string).getTime() : BigInt(value as bigint | string);
  const params = (limit: number | bigint): { limit: string; date?: true } =>
    typeof limit === 'number'
      ? { limit: new Date(limit).toISOString(), date: true }
      : { limit: String(limit) };
  if (node.min !== undefined && amount < node.min) return issueTemplate('minimum', params(node.min));
  if (node.max !== undefined && amount > node.max) return issueTemplate('maximum', params(node.max));
  return undefined;
}

/** A field as `parse` would read it, so that two spellings of one instant, or a default and its value, are equal. */
function meaningOf(field: Node, value: unknown, call: Call): unknown {
  let meant = call.reveal(value);
  if (value === undefined && defaultOf(field)?.isFactory === false) {
    const { note } = call;
    meant = call.host.defaultFor(field, call);
    call.note = note;
  }
  if (typeof meant !== 'string') return meant;
  const { kind } = coreOf(field);
  return kind === 'date' ? toDate(meant) : kind === 'bigint' ? BigInt(meant) : meant;
}

const compared = new WeakMap<ComparisonNode, Node[]>();

/** What is wrong when two fields do not compare as they should. Two absent fields always do. */
export function comparisonFailure(
  node: ComparisonNode,
  object: object,
  call: Call,
  room: number,
): IssueTemplate | undefined {
  const fields = remember(compared, node, () => node.keys.map((key) => fieldOf(node, key) as Node));
  const [a, b] = fields.map((field, index) =>
    meaningOf(field, readKey(object, node.keys[index] as string), call),
  );
  if (a === undefined && b === undefined) return undefined;
  const areEqual =
    isContainer(a) || isContainer(b) ? call.prints.of(a, room) === call.prints.of(b, room) : a === b;
  if (areEqual === (node.code === 'equalFields')) return undefined;
  return {
    ...issueTemplate(node.code, { other: node.keys[1] }, messagesOf(fields[0] as Node)),
    message: node.message,
  };
}
