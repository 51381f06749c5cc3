import { Budget } from '../call/budget.js';
import type { Call } from '../call/call.js';
import { Memo, record, replay, TooMuchWork } from '../call/memo.js';
import type { Choice } from '../call/notes.js';
import { after, andThen, Pending } from '../call/pending.js';
import type { Failure } from '../issues/issue.js';
import type { IntersectionNode, Node, UnionNode } from '../model/node.js';
import { parserOfAbsent } from '../model/presence.js';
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
    // As `call.once`, but with no closure: a value of 256 levels must fit on the stack.
    const run = call.memo.runOf(made, variant, value, call);
    if (run.outcome) return replay(run, value, call);
    if (!(call.budget ??= new Budget(call.value)).spend(made)) throw new TooMuchWork([...call.path]);
    return andThen(step(value, call, extra), call, record, run);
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
 * Makes an attempt with one member of a union after another, until one adds no failure. If all fail, the failures
 * and the note are those of the first, and the value stays as it was.
 */
export class Attempts {
  readonly #mark: number;
  readonly #repairMark: number;
  readonly #fallsBack: boolean;
  readonly #memo: Memo;
  #choice: Choice;
  #refused: (Pick<Call, 'note'> & { readonly failures: Failure[] }) | undefined;

  constructor(
    private readonly first: Choice,
    private result: unknown,
    private readonly call: Call,
    private readonly attempt: (choice: Choice) => unknown,
  ) {
    this.#choice = first;
    this.#mark = call.failures.length;
    this.#repairMark = call.repairs?.length ?? 0;
    this.#fallsBack = call.fallsBack;
    this.#memo = call.memo ??= new Memo();
    this.#memo.branchings++;
  }

  /** The result of the member that passed, or a `Pending` for it. */
  run(): unknown {
    const { call } = this;
    for (;;) {
      call.fallsBack = this.#fallsBack && this.#choice.fallsBack === true;
      const made = this.attempt(this.#choice);
      if (call.waits && made instanceof Pending)
        return after(made, (late) => (this.#isLast(late) ? this.#end() : this.run()));
      if (this.#isLast(made)) return this.#end();
    }
  }

  /** Takes in how an attempt has ended, and moves on to the next choice if it failed and there is one. */
  #isLast(made: unknown): boolean {
    const { call, first } = this;
    const { failures, repairs } = call;
    const choice = this.#choice;
    call.fallsBack = this.#fallsBack;
    if (failures.length === this.#mark) {
      this.result = made;
      if (choice === first || repairs === undefined) return true;
      const since = repairs.splice(this.#repairMark);
      for (const entry of [first.repairs ?? [], ...(choice.repairs ?? []), ...since]) repairs.push(entry);
      return true;
    }
    const outcome = { failures: failures.splice(this.#mark), note: call.takeNote() };
    this.#refused ??= outcome;
    repairs?.splice(this.#repairMark);
    const next = choice.next?.();
    if (next) {
      this.#choice = next;
      return false;
    }
    call.add(this.#refused.failures);
    call.note = this.#refused.note;
    return true;
  }

  #end(): unknown {
    this.#memo.branchings--;
    return this.result;
  }
}

/** The members of an intersection that a value goes to. Only a parser makes something of an absent one. */
export function membersGiven({ members }: IntersectionNode, value: unknown): number[] {
  return [...members.keys()].filter((index) => value !== undefined || parserOfAbsent(members[index] as Node));
}
