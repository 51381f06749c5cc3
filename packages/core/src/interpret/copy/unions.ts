import type { Call } from '../../call/call.js';
import { choiceIn, noteAt, type Choice, type Note } from '../../call/notes.js';
import { after, repeatUntil } from '../../call/pending.js';
import { issueTemplate, type Messages } from '../../issues/issue.js';
import type { IntersectionNode, Node, UnionNode } from '../../model/node.js';
import { memberFinderOf } from '../../model/node-plan.js';
import { outputDescriber, outputNode } from '../../model/output-node.js';
import { isPresent } from '../../model/presence.js';
import { hasTrait, Trait } from '../../model/traits.js';
import { isObject, isPlainObject, readKey, writeKey } from '../../values/objects.js';
import { Attempts, choicesOf, membersGiven, memoized } from '../branching.js';
import { judgePart } from '../judge/judge.js';
import { leftOpen } from '../left-open.js';
import { lostKeys, rankMembers } from '../lost-keys.js';
import type { Copier, Copy } from './results.js';

export function unionCopier(node: UnionNode, messages: Messages | undefined, copier: Copier): Copy {
  const steps = node.members.map((member) => copier(member, messages));
  const onlyMemberFor = memberFinderOf(node);
  const copyBy = (member: number, value: unknown, call: Call, note: Note): unknown =>
    (steps[member] as Copy)(value, call, note);

  /** A member that was passed over until now has not had its rules run. */
  const copyLater = ({ member, value, note, runRules }: Choice, call: Call): unknown => {
    if (value === undefined)
      return call.add([{ template: issueTemplate('required', {}), path: [...call.path] }]);
    if (runRules === undefined) return copyBy(member, value, call, note);
    const mark = call.failures.length;
    return after(runRules(), (ruled) =>
      call.failures.length > mark ? undefined : copyBy(member, ruled, call, call.takeNote()),
    );
  };

  const tryMembers = memoized<Note>(node, (value, call, note) => {
    const chosen = choiceIn(note, node);
    const members = chosen ? [] : rankMembers(node, value, call);
    // Rules that had a choice have left a note.
    const hasChoice = members.length > 1 && !hasTrait(node, Trait.rules);
    const first = hasChoice ? choicesOf(node, members, value) : chosen;
    if (first === undefined) return copyBy(members[0] ?? 0, value, call, note);
    const copy = new Attempts(first, undefined, call, (choice) =>
      choice === first ? steps[choice.member]?.(value, call, choice.note) : copyLater(choice, call),
    ).run();
    return after(copy, (result) => ((call.note = undefined), result));
  });

  const mayGiveWay = hasTrait(node, Trait.transform);
  return (value, call, note) => {
    const choice = choiceIn(note, node);
    const only = choice ? -1 : onlyMemberFor(value);
    if (only >= 0) return copyBy(only, value, call, note);
    if (mayGiveWay) return tryMembers(value, call, note);
    return copyBy(
      choice?.member ?? rankMembers(node, value, call)[0] ?? 0,
      value,
      call,
      choice ? choice.note : note,
    );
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

/** As `outputNode`. A key whose transform returns nothing must still be there, or a wrong member of a union would fit. */
const mergedOutputNode = /* @__PURE__ */ outputDescriber(({ fields }) => {
  const open = fields.filter(({ node }) => isPresent(node, 'output') && outputNode(node).kind === 'unknown');
  const guard = (value: unknown): boolean => open.every(({ key }) => Object.hasOwn(value as object, key));
  const then: Node = { kind: 'custom', guard, template: issueTemplate('required', {}) };
  return open.length > 0 ? [{ if: { kind: 'unknown' }, then }] : undefined;
});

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
      const refuseKey = (): void => call.fail(issueTemplate('additionalProperties', {}, messages), []);
      call.add(call.collect(() => lostKeys([node], value, call, refuseKey)));
    }
    let merged: unknown;
    const members = membersGiven(node, value);
    const walked = repeatUntil((index) => {
      const member = members[index];
      if (member === undefined || call.failures.length > mark) return true;
      return after(
        (steps[member] as Copy)(value, call, noteAt(note, member)),
        // A member that keeps unknown keys has kept the placeholders of the others too.
        (copy) => void (merged = mergeCopies(merged, call.reveal(copy), value)),
      );
    });
    return after(walked, () => {
      const staysAbsent = value === undefined && merged === undefined;
      if (mayConflict && !staysAbsent && call.failures.length === mark)
        judgePart(mergedOutputNode(node), merged, call);
      return merged;
    });
  };
  return memoized<Note>(node, (value, call, note) => {
    const rejects = call.settings.unknownKeys === 'reject';
    return call.branch(() => leftOpen(call, () => copyAll(value, call, note, rejects)));
  });
}
