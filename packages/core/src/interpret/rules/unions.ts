import type { Call } from '../../call/call.js';
import { choiceIn, noteAt, type Choice, type PartNotes } from '../../call/notes.js';
import { after, repeatUntil } from '../../call/pending.js';
import { issueTemplate, type Messages } from '../../issues/issue.js';
import { memberFinderOf, planOf } from '../../model/node-plan.js';
import type { IntersectionNode, UnionNode } from '../../model/node.js';
import { hasTrait, Trait } from '../../model/traits.js';
import { closestMember } from '../../model/unions/closest.js';
import { candidatesFor } from '../../model/unions/plan.js';
import { Attempts, choicesOf, membersGiven, memoized } from '../branching.js';
import { judgePart } from '../judge/judge.js';
import { leftOpen } from '../left-open.js';
import { memberOf, rankMembers } from '../lost-keys.js';
import { hasAborted, mayEnter } from './may-run.js';
import { dropRepeats, variantOfState, type Rules, type RuleState, type RuleSteps } from './state.js';

/** The check cannot count the members of a `oneOf` that have a parser, so this asks the others once one has passed. */
function refuseSecondFit(
  union: UnionNode,
  steps: readonly Rules[],
  { member: chosen, value }: Choice,
  call: Call,
  state: RuleState,
  messages: Messages | undefined,
): unknown {
  const others = rankMembers(union, value, call).filter((member) => member !== chosen);
  const [mark, note, { fallsBack }] = [call.failures.length, call.takeNote(), call];
  call.fallsBack = false;
  const walked = repeatUntil((index) => {
    const member = others[index];
    if (member === undefined) return true;
    const hasParser = hasTrait(memberOf(union, member), Trait.parser);
    return after(hasParser && steps[member]?.(value, call, { ...state, note: undefined }), () => {
      if (call.failures.splice(mark).length > 0) return false;
      call.add([{ template: issueTemplate('oneOf', { ambiguous: true }, messages), path: [...call.path] }]);
      return true;
    });
  });
  return after(walked, () => void ([call.note, call.fallsBack] = [note, fallsBack]));
}

export function unionRules(union: UnionNode, messages: Messages | undefined, rules: RuleSteps): Rules {
  const [{ plan, outlines }, onlyMemberFor] = [planOf(union), memberFinderOf(union)];
  const steps = union.members.map((member) => rules.value(member, messages));
  const countsMembers = union.keyword === 'oneOf' && hasTrait(union, Trait.parser);

  const runMember = (choice: Choice, value: unknown, call: Call, state: RuleState): unknown => {
    const mark = call.failures.length;
    return after(steps[choice.member]?.(value, call, { ...state, note: choice.note }), (result) => {
      // No parser runs while a default is checked.
      const isCounted = countsMembers && value !== undefined && call.purpose !== 'default';
      if (!isCounted || call.failures.length > mark) return result;
      return after(refuseSecondFit(union, steps, choice, call, state, messages), () => result);
    });
  };

  /** The choices after one that has passed, for the copy to go on with if a transform refuses the value. */
  const laterChoices =
    ({ next }: Choice, call: Call, state: RuleState): Choice['next'] =>
    () => {
      const choice = next?.();
      if (choice === undefined) return undefined;
      const runRules = (): unknown => runMember(choice, choice.value, call, state);
      return { ...choice, runRules, next: laterChoices(choice, call, state) };
    };

  const tryMembers = memoized<RuleState>(
    union,
    (value, call, state) => {
      const prepared = choiceIn(state.note, union);
      const members = prepared ? [] : rankMembers(union, value, call);
      if (members.length === 1) return steps[members[0] as number]?.(value, call, state);
      const first = prepared ?? choicesOf(union, members, value);
      if (first === undefined) return value;
      return new Attempts(first, value, call, (choice) => {
        // A later member may have made the value absent.
        if (choice !== first && choice.value === undefined) return undefined;
        return after(runMember(choice, choice === first ? value : choice.value, call, state), (result) => {
          call.note = { ...choice, value: result, note: call.note, next: laterChoices(choice, call, state) };
          return result;
        });
      }).run();
    },
    variantOfState,
  );

  return (value, call, state) => {
    const isPrepared = choiceIn(state.note, union) !== undefined;
    if (!state.failed) {
      const only = isPrepared ? -1 : onlyMemberFor(value);
      return (steps[only] ?? tryMembers)(value, call, state);
    }
    // Of an invalid value, the parts that are valid by the closest member have their rules run.
    const candidates = candidatesFor(plan, value);
    const closest = (): number => (mayEnter(state.failed) ? closestMember(outlines, candidates, value) : -1);
    const step = steps[candidates.length === 1 ? (candidates[0] as number) : closest()];
    return step ? step(value, call, isPrepared ? { ...state, note: undefined } : state) : value;
  };
}

export function intersectionRules(
  node: IntersectionNode,
  messages: Messages | undefined,
  rules: RuleSteps,
): Rules {
  const steps = node.members.map((member) => rules.value(member, messages));
  const runAll: Rules = (given, call, state) => {
    const [mark, { fallsBack }] = [call.failures.length, call];
    let value = given;
    let notes: PartNotes | undefined;
    /** The members that have changed the value. Each may do so once, or two could take turns without end. */
    const changers = new Set<number>();
    let waiting = membersGiven(node, given);

    const walked = repeatUntil(() => {
      const member = waiting.shift();
      if (member === undefined || hasAborted(call, mark)) return true;
      const note = changers.size === 0 ? noteAt(state.note, member) : undefined;
      const before = call.failures.length;
      call.fallsBack = fallsBack && !changers.has(member);
      return after(steps[member]?.(value, call, { ...state, note }), (result) => {
        const made = call.takeNote();
        if (!Object.is(result, value)) {
          value = result;
          notes = undefined;
          // The other members have not seen what a fallback has put in, so they judge and rule the value anew.
          if (!state.failed && !changers.has(member)) {
            call.failures.splice(mark, before - mark);
            waiting = [...steps.keys()].filter((other) => other !== member);
          }
          changers.add(member);
          if (value === undefined || (!state.failed && !judgePart(node, value, call))) return true;
        }
        if (made) (notes ??= new Map()).set(member, made);
        return false;
      });
    });
    return after(walked, () => {
      dropRepeats(call, mark);
      [call.note, call.fallsBack] = [notes, fallsBack];
      return value;
    });
  };
  return memoized(
    node,
    (value, call, state) => call.branch(() => leftOpen(call, () => runAll(value, call, state))),
    variantOfState,
  );
}
