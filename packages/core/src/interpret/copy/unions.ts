import type { Call } from '../../call/call.js';
import { choiceIn, noteAt, type Note } from '../../call/notes.js';
import { after, repeatUntil } from '../../call/pending.js';
import { issueTemplate, type Messages } from '../../issues/issue.js';
import type { IntersectionNode, UnionNode } from '../../model/node.js';
import { outputNode } from '../../model/output-node.js';
import { hasTrait, Trait } from '../../model/traits.js';
import { isObject, isPlainObject, readKey, writeKey } from '../../values/objects.js';
import { judgePart } from '../judge/judge.js';
import { leftOpen } from '../left-open.js';
import { lostKeys, rankMembers } from '../lost-keys.js';
import { Visits } from '../visits.js';
import type { Copier, Copy } from './results.js';

export function unionCopier(node: UnionNode, messages: Messages | undefined, copier: Copier): Copy {
  const steps = node.members.map((member) => copier(member, messages));
  return (value, call, note) => {
    const choice = choiceIn(note, node);
    const member = choice?.member ?? rankMembers(node, value, call)[0] ?? 0;
    return (steps[member] as Copy)(value, call, choice ? choice.note : note);
  };
}

/** One result from the copies that two members of an intersection made of `input`. */
function mergeCopies(a: unknown, b: unknown, input: unknown): unknown {
  if (a === undefined || a === b) return b;
  if (b === undefined) return a;
  if (isPlainObject(a) && isPlainObject(b)) {
    const merged = { ...a };
    for (const key of Object.keys(b)) {
      writeKey(
        merged,
        key,
        mergeCopies(readKey(a, key), b[key], isObject(input) ? readKey(input, key) : undefined),
      );
    }
    return merged;
  }
  const given = Array.isArray(input) ? (input as unknown[]) : undefined;
  if (Array.isArray(a) && Array.isArray(b)) {
    if (a.length !== b.length) return a.length === given?.length ? b : a;
    return a.map((item, index) => mergeCopies(item, b[index], given?.[index]));
  }
  // The member that made something of the value knows more than one that let it through.
  return Object.is(a, input) || (given ? Array.isArray(a) : isObject(input) && isPlainObject(a)) ? b : a;
}

export function intersectionCopier(
  node: IntersectionNode,
  messages: Messages | undefined,
  copier: Copier,
): Copy {
  const steps = node.members.map((member) => copier(member, messages));
  // One member's default or transform may give what another member refuses.
  const mayConflict = hasTrait(node, Trait.defaults | Trait.transform);
  const copyAll = (value: unknown, call: Call, note: Note, rejects: boolean): unknown => {
    const mark = call.failures.length;
    if (rejects) {
      lostKeys([node], value, call, () => call.fail(issueTemplate('additionalProperties', {}, messages), []));
    }
    let merged: unknown;
    const walked = repeatUntil((member) => {
      const step = steps[member];
      if (step === undefined || call.failures.length > mark) return true;
      return after(
        step(value, call, noteAt(note, member)),
        (copy) => void (merged = mergeCopies(merged, copy, value)),
      );
    });
    return after(walked, () => {
      if (mayConflict && call.failures.length === mark) judgePart(outputNode(node), merged, call);
      return merged;
    });
  };
  const visits = Visits.of(node);
  return (value, call, note) => {
    const visit = visits?.find(value, call);
    if (visit) return visit.result;
    const [mark, rejects] = [call.failures.length, call.settings.unknownKeys === 'reject'];
    return after(
      leftOpen(call, () => copyAll(value, call, note, rejects)),
      (copy) => {
        if (call.failures.length === mark) visits?.add(value, copy, call);
        return copy;
      },
    );
  };
}
