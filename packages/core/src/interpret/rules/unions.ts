import type { Call } from '../../call/call.js';
import { choiceIn, noteAt, type Choice, type Note, type PartNotes } from '../../call/notes.js';
import { after, repeatUntil } from '../../call/pending.js';
import type { RepairLog } from '../../call/repairs.js';
import type { Messages } from '../../issues/issue.js';
import { planOf } from '../../model/node-plan.js';
import type { IntersectionNode, UnionNode } from '../../model/node.js';
import { closestMember } from '../../model/unions/closest.js';
import { candidatesFor } from '../../model/unions/plan.js';
import { remember } from '../../values/memo.js';
import { isContainer } from '../../values/objects.js';
import { judgePart } from '../judge/judge.js';
import { leftOpen } from '../left-open.js';
import { rankMembers } from '../lost-keys.js';
import { Visits } from '../visits.js';
import { wasEntered } from './failure-tree.js';
import { once } from './once.js';
import type { Place, Rules, RuleSteps } from './place.js';

/** The choices for a value that no member has prepared. */
function choicesOf(
  union: UnionNode,
  [member, ...others]: readonly number[],
  value: unknown,
  fallsBack: boolean,
): Choice | undefined {
  if (member === undefined) return undefined;
  return {
    union,
    member,
    value,
    note: undefined,
    fallsBack,
    next: () => choicesOf(union, others, value, fallsBack),
  };
}

interface Outcome {
  readonly given: unknown;
  readonly value: unknown;
  readonly note: Note;
  readonly failures: Call['failures'];
  readonly repairs: RepairLog;
}

/** Goes on to the next member while a rule fails. If all fail, the issues are those of the first. */
function tryChoices(
  steps: readonly Rules[],
  first: Choice | undefined,
  given: unknown,
  call: Call,
  place: Place,
): unknown {
  const [mark, repairMark] = [call.failures.length, call.repairs?.length ?? 0];
  let outcome: Outcome | undefined;
  let choice = first;
  const walked = repeatUntil(() => {
    if (choice === undefined) return true;
    const { union, member, value, note, repairs = [], fallsBack = false, next } = choice;
    const rules = steps[member] as Rules;
    const takenBack = choice === first ? [] : [first?.repairs ?? [], ...repairs];
    const inside = { ...place, note, fallsBack: fallsBack && place.fallsBack, once };
    return after(value === undefined ? value : rules(value, call, inside), (result) => {
      const chosen = { union, member, value: result, note: call.takeNote() };
      const [failures, made = []] = [call.withdraw(mark), call.repairs?.splice(repairMark)];
      if (failures.length === 0)
        outcome = { given, value: result, note: chosen, failures, repairs: [...takenBack, ...made] };
      else outcome ??= { given, value: given, note: chosen, failures, repairs: [] };
      choice = failures.length === 0 ? undefined : next?.();
    });
  });
  return after(walked, () => outcome ?? { given, value: given, note: undefined, failures: [], repairs: [] });
}

export function unionRules(union: UnionNode, messages: Messages | undefined, rules: RuleSteps): Rules {
  const { plan, outlines } = planOf(union);
  const steps = union.members.map((member) => rules.value(member, messages));
  const owners = [{}, {}];
  return (value, call, place) => {
    const prepared = choiceIn(place.note, union);
    const candidates = candidatesFor(plan, value);
    if (place.failed || (prepared === undefined && candidates.length === 1)) {
      // The check reported on the closest member, and so vouches for that member's other parts.
      const [only = -1] = candidates.length === 1 ? candidates : [];
      const member = only < 0 && wasEntered(place.failed) ? closestMember(outlines, candidates, value) : only;
      const inside = prepared ? { ...place, note: undefined } : place;
      return member < 0 ? value : (steps[member] as Rules)(value, call, inside);
    }

    // In a recursion, each member that is tried comes to the same parts again.
    const isShared = place.once !== undefined && isContainer(value);
    const table = isShared
      ? remember(
          call.memo<Map<unknown, Outcome>>(owners[Number(place.fallsBack)]),
          place.parent,
          () => new Map<unknown, Outcome>(),
        )
      : undefined;
    const known = table?.get(call.path.at(-1));
    const first = (): Choice | undefined =>
      prepared ?? choicesOf(union, rankMembers(union, value, call), value, place.fallsBack);
    return after(
      known?.given === value ? known : tryChoices(steps, first(), value, call, place),
      (result) => {
        const outcome = result as Outcome;
        table?.set(call.path.at(-1), outcome);
        for (const failure of outcome.failures) call.failures.push(failure);
        for (const repair of outcome.repairs) call.repairs?.push(repair);
        call.note = outcome.note;
        return outcome.value;
      },
    );
  };
}

export function intersectionRules(
  node: IntersectionNode,
  messages: Messages | undefined,
  rules: RuleSteps,
): Rules {
  const steps = node.members.map((member) => rules.value(member, messages));
  const runAll: Rules = (given, call, place) => {
    let value = given;
    let notes: PartNotes | undefined;
    const walked = repeatUntil((member) => {
      const step = steps[member];
      // The other members have not seen what a fallback has put in, and no later rule may be given it unchecked.
      if (value !== given && !call.fits(node, value)) return (judgePart(node, value, call), true);
      if (step === undefined) return true;
      const note = value === given ? noteAt(place.note, member) : undefined;
      return after(step(value, call, { ...place, note, once }), (result) => {
        if (result !== value) notes = undefined;
        if (call.note) (notes ??= new Map()).set(member, call.takeNote());
        value = result;
      });
    });
    return after(walked, () => ((call.note = notes), value));
  };
  // A union tries a member first without its fallbacks, and what came of that does not hold with them.
  const [withFallbacks, withoutFallbacks] = [Visits.of(node), Visits.of(node)];
  return (value, call, place) => {
    const visits = place.fallsBack ? withFallbacks : withoutFallbacks;
    const visit = visits?.find(value, call);
    if (visit) {
      // A member of a union may have withdrawn them since.
      for (const failure of visit.failures) if (!call.failures.includes(failure)) call.failures.push(failure);
      call.note = visit.note;
      return visit.result;
    }
    const mark = call.failures.length;
    return after(
      leftOpen(call, () => runAll(value, call, place)),
      (result) => {
        visits?.add(value, result, call, call.failures.slice(mark));
        return result;
      },
    );
  };
}
