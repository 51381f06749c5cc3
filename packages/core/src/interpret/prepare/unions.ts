import type { Call } from '../../call/call.js';
import type { Choice } from '../../call/notes.js';
import { isChosenByPlan, keepsOutlines, memberFinderOf, needsNote, planOf } from '../../model/node-plan.js';
import type { UnionNode } from '../../model/node.js';
import { MISFIT } from '../../model/placeholder.js';
import { hasTrait, Trait } from '../../model/traits.js';
import { closestMember } from '../../model/unions/closest.js';
import { candidatesFor } from '../../model/unions/plan.js';
import { isContainer } from '../../values/objects.js';
import { memoized } from '../branching.js';
import { lostKeys, memberOf } from '../lost-keys.js';
import { blankTest, dropsBlank } from './convert.js';
import { takesBlank, type Conversion, type PrepareMode, type Prepare, type Preparers } from './mode.js';
import { isEmptyFileInput, webFields } from './read-fields.js';

/** One pass over the members, with what they may change in it. */
interface Round {
  readonly steps: readonly (Prepare | undefined)[];
  /** Whose fallbacks are used: those of the members that fitted and then refused the value, or of the others. */
  readonly fallsBack: false | 'fitted' | 'others';
}

const CONVERSIONS: readonly Conversion[] = ['none', 'text', 'repair'];

/** The least change comes first: none, then text, then repair, and a fallback only at the last. */
function roundsOf(union: UnionNode, mode: PrepareMode, preparers: Preparers): Round[] {
  const round = (conversion: Conversion, fallsBack: Round['fallsBack']): Round => ({
    steps: union.members.map((member) =>
      preparers.value(member, { ...mode, conversion, fallsBack: fallsBack !== false }),
    ),
    fallsBack,
  });
  const rounds = CONVERSIONS.slice(0, CONVERSIONS.indexOf(mode.conversion) + 1).map((each) =>
    round(each, false),
  );
  return mode.fallsBack && hasTrait(union, Trait.fallback)
    ? [...rounds, round(mode.conversion, 'fitted'), round(mode.conversion, 'others')]
    : rounds;
}

/** Tries the members of a union on one value, no further than it is asked to. */
class Trial {
  #tried = 0;
  readonly #fitted = new Set<number>();
  /** The members that fit but lose keys. They wait until all others have been tried. */
  readonly #lossy: [Choice, number][] = [];
  #nearest: [Choice, Round] | undefined;

  constructor(
    private readonly union: UnionNode,
    private readonly rounds: readonly Round[],
    private readonly optional: boolean,
    private readonly value: unknown,
    private readonly call: Call,
  ) {}

  /** The best member that has not been given yet. */
  next(): Choice | undefined {
    const { length } = this.union.members;
    for (;;) {
      const round = this.rounds[Math.floor(this.#tried / length)];
      const member = this.#tried % length;
      const isPause = round === undefined || (round.fallsBack !== false && member === 0);
      if (isPause && this.#lossy.length > 0) return this.#lossy.sort((a, b) => a[1] - b[1]).shift()?.[0];
      if (round === undefined) return undefined;
      this.#tried++;
      if (!this.#isWorthTrying(member, round)) continue;

      const mark = this.call.repairs?.length ?? 0;
      const step = round.steps[member];
      const choice = this.#choice(member, step ? step(this.value, this.call) : this.value, round, mark);
      if (this.#isWhole(choice, round)) return choice;
    }
  }

  /** What to check when no member fits, so that the issues are about what is still wrong after coercion. */
  misfit(converts: boolean): Choice {
    const given = converts ? webFields(this.value) : this.value;
    const candidates: Pick<Choice, 'value' | 'repairs'>[] = [
      ...(this.#nearest ? [this.#nearest[0]] : []),
      { value: given },
    ];
    const { value, repairs } = candidates.find((each) => !this.call.fits(this.union, each.value)) ?? {
      value: MISFIT,
    };
    return { union: this.union, member: -1, value, note: undefined, repairs };
  }

  #isWorthTrying(member: number, { fallsBack }: Round): boolean {
    const hasFitted = this.#fitted.has(member);
    if (fallsBack) return hasFitted === (fallsBack === 'fitted');
    // A member that fitted has nothing more to offer, unless a union in it has.
    return !hasFitted || hasTrait(memberOf(this.union, member), Trait.union);
  }

  #choice(member: number, value: unknown, { fallsBack }: Round, mark: number): Choice {
    let following: [Choice | undefined] | undefined;
    const next = (): Choice | undefined => (following ??= [this.next()])[0];
    return {
      union: this.union,
      member,
      value,
      note: this.call.takeNote(),
      repairs: this.call.repairs?.splice(mark),
      fallsBack: fallsBack !== false,
      next,
    };
  }

  /** Whether the member fits and loses no key. */
  #isWhole(choice: Choice, round: Round): boolean {
    const { union, call } = this;
    const { member, value } = choice;
    if (value === undefined && this.optional) return true;
    const node = memberOf(union, member);
    if (call.fits(node, value) && (union.keyword === 'anyOf' || call.fits(union, value))) {
      this.#fitted.add(member);
      const lost = lostKeys([node], value, call);
      if (lost > 0) this.#lossy.push([choice, lost]);
      return lost === 0;
    }
    if (this.#nearest?.[1] !== round && this.#isReportedOn(choice)) this.#nearest = [choice, round];
    return false;
  }

  /** Whether the check, given what the member has made, would tell of that member's mistakes. */
  #isReportedOn({ member, value }: Choice): boolean {
    const { plan, outlines } = planOf(this.union);
    const candidates = candidatesFor(plan, value);
    return (candidates.length === 1 ? candidates[0] : closestMember(outlines, candidates, value)) === member;
  }
}

function trialPreparer(union: UnionNode, mode: PrepareMode, preparers: Preparers): Prepare {
  const converts = mode.conversion !== 'none';
  const leavesNote = needsNote(union, converts);
  let rounds: Round[] | undefined;
  return memoized(union, (value, call) => {
    const trial = new Trial(union, (rounds ??= roundsOf(union, mode, preparers)), mode.optional, value, call);
    const choice = call.branch(() => trial.next() ?? trial.misfit(converts)) as Choice;
    for (const repair of choice.repairs ?? []) call.repairs?.push(repair);
    call.note = choice.member < 0 ? undefined : leavesNote ? choice : choice.note;
    return choice.value;
  });
}

/** Where members prepare a value: a blank field is the union's to judge, unless only some members are coerced. */
export function modeOfMembers(union: UnionNode, mode: PrepareMode): PrepareMode {
  return {
    ...mode,
    isField: mode.isField && mode.conversion === 'none' && !takesBlank(union, mode.optional),
  };
}

export function unionPreparer(union: UnionNode, given: PrepareMode, preparers: Preparers): Prepare {
  const mode = modeOfMembers(union, given);
  const { plan } = planOf(union);
  const isBlankAbsent = dropsBlank(union, given);
  const isBlank = blankTest(union);
  const isPlanned = isChosenByPlan(union, mode.conversion !== 'none');
  const isOutlined = keepsOutlines(union, mode.conversion !== 'none');
  const steps = union.members.map((member) => preparers.value(member, mode));
  const tryMembers = trialPreparer(union, mode, preparers);
  const byPlan = (value: unknown): number => {
    const candidates = isPlanned || plan.by === 'tag' ? candidatesFor(plan, value) : [];
    return candidates.length === 1 ? (candidates[0] as number) : -1;
  };
  const memberFor = isOutlined ? memberFinderOf(union) : byPlan;
  return (value, call) => {
    if (isBlankAbsent && (isBlank(value) || isEmptyFileInput(value))) return call.changed(value, undefined);
    const member = memberFor(value);
    if (member < 0) return tryMembers(value, call);

    const mark = call.repairs?.length ?? 0;
    const step = steps[member];
    const prepared = step ? step(value, call) : value;
    const isSettled = isOutlined ? isContainer(value) : isPlanned;
    if (isSettled || Object.is(prepared, value) || memberFor(prepared) === member) return prepared;
    // The member has changed the tag or the text that named it.
    call.repairs?.splice(mark);
    call.note = undefined;
    return tryMembers(value, call);
  };
}
