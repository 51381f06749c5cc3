import type { Call } from '../call/call.js';
import type { Choice } from '../call/notes.js';
import { after, repeatUntil } from '../call/pending.js';
import type { Failure } from '../issues/issue.js';
import type { Node, UnionNode } from '../model/node.js';
import { hasTrait, Trait } from '../model/traits.js';

type Step<Extra> = (value: unknown, call: Call, extra: Extra) => unknown;

/** The settings that change within a call and bear on a node's result, as a number below 16. */
export function variantOf(node: Node, call: Call): number {
  const { unknownKeys } = call.settings;
  return (
    (unknownKeys === 'keep' ? 1 : unknownKeys === 'reject' ? 2 : 0) +
    (call.fallsBack && hasTrait(node, Trait.fallback) ? 4 : 0) +
    (call.purpose === 'parse' ? 8 : 0)
  );
}

const memoizedSteps = new WeakMap<object, unknown>();

/**
 * The step of a union, an intersection or a recursion, made to take each value once. `more` tells apart
 * the runs that the step's third argument makes different.
 */
export function memoized<Extra = void>(
  node: Node,
  step: Step<Extra>,
  more?: (extra: Extra) => number,
): Step<Extra> {
  const known = memoizedSteps.get(step) as Step<Extra> | undefined;
  if (known) return known;
  const made: Step<Extra> = (value, call, extra) => {
    if (!call.memo?.branchings) return step(value, call, extra);
    const variant = variantOf(node, call) + 16 * (more?.(extra) ?? 0);
    return call.memo.once(made, variant, value, call, () => step(value, call, extra));
  };
  memoizedSteps.set(step, made).set(made, made);
  return made;
}

/** The choices for a value that no member has prepared. */
export function choicesOf(
  union: UnionNode,
  members: readonly number[],
  value: unknown,
  at = 0,
): Choice | undefined {
  const member = members[at];
  if (member === undefined) return undefined;
  const next = (): Choice | undefined => choicesOf(union, members, value, at + 1);
  return { union, member, value, note: undefined, fallsBack: true, next };
}

/**
 * Makes an attempt with one member of a union after another, until one adds no failure, and gives its result.
 * If all fail, the failures and the note are those of the first, and the value stays as it was.
 */
export function tryChoices(
  first: Choice,
  value: unknown,
  call: Call,
  attempt: (choice: Choice) => unknown,
): unknown {
  const { failures, repairs, fallsBack } = call;
  const [mark, repairMark] = [failures.length, repairs?.length ?? 0];
  let [choice, result] = [first, value];
  let refused: Pick<Call, 'note'> & { failures: Failure[] };

  const endAttempt = (made: unknown): boolean => {
    call.fallsBack = fallsBack;
    if (failures.length === mark) {
      result = made;
      if (choice === first || repairs === undefined) return true;
      const since = repairs.splice(repairMark);
      for (const entry of [first.repairs ?? [], ...(choice.repairs ?? []), ...since]) repairs.push(entry);
      return true;
    }
    const outcome = { failures: failures.splice(mark), note: call.takeNote() };
    if (choice === first) refused = outcome;
    repairs?.splice(repairMark);
    const next = choice.next?.();
    if (next) {
      choice = next;
      return false;
    }
    call.add(refused.failures);
    call.note = refused.note;
    return true;
  };
  const tryOne = (): unknown => {
    call.fallsBack = fallsBack && choice.fallsBack === true;
    return after(attempt(choice), endAttempt);
  };
  return after(
    call.branch(() => repeatUntil(tryOne)),
    () => result,
  );
}
