import type { Solver } from '../solver/solver.js';
import { allowsType, keysOf, listedValues, tagsOf, typesOf } from '../terms/parts.js';
import { demandsOf, resolve, type Resolved, type Term } from '../terms/term.js';
import type { Terms } from '../terms/terms.js';
import { Likeness } from './likeness.js';
import { sideOf, type DiffSide } from './sides.js';

/** Scores above any likeness, which is at most 1. */
const SAME_NAME = 2;
const SAME_TERM = 3;
/** From this likeness on, two members are taken for versions of one, whatever they are called. */
const ALIKE = 0.7;

/** One member of a union. Its `term` includes what is demanded beside the union. */
export interface Member extends DiffSide {
  /** The member alone. */
  readonly own: Term;
  /** The component that it refers to. */
  readonly name: string | undefined;
}

/** A member of the sender, with the members of the receiver that it may have become, likeliest first. */
export interface Pairing {
  readonly sent: Member;
  readonly near: readonly { readonly member: Member; readonly outline: Term }[];
}

/** Whether it is the demand that `oneOf` adds to `anyOf`. */
export function forbidsOverlap(demand: Resolved): boolean {
  return demand.kind === 'not' && resolve(demand.parts[0]).kind === 'several';
}

export function allowsObjects({ term }: DiffSide): boolean {
  return allowsType(typesOf(term), 'object');
}

/** The members of a side's first union, or the side alone. `depth` components lie around it. For use within `bounded`. */
export function membersOf(side: DiffSide, solver: Solver, depth = 0): Member[] {
  const { terms, budget } = solver;
  budget.spend();
  const demands = demandsOf(side.term);
  const union = demands.find((demand) => demand.kind === 'any');
  if (union === undefined) {
    const name = [...side.owners.values()].find(({ length }) => length > depth)?.[depth];
    return [{ ...side, own: side.term, name }];
  }
  const rest = demands.filter((demand) => demand !== union && !forbidsOverlap(demand));
  const outer = side.owners.get(union.id) ?? [];
  return union.parts
    .flatMap((part) => membersOf(sideOf(part, outer), solver, outer.length))
    .map((member) => ({
      ...member,
      term: terms.all([...rest, member.term]),
      owners: rest.length > 0 ? new Map([...side.owners, ...member.owners]) : member.owners,
    }));
}

/** The key whose listed values tell the objects among the members apart, if there is one. */
export function discriminatorOf(members: readonly DiffSide[]): string | undefined {
  const tags = members.filter(allowsObjects).map(({ term }) => tagsOf(term));
  if (tags.length < 2) return undefined;
  const isTag = (key: string): boolean =>
    tags.every((each) => each.has(key)) &&
    new Set(tags.map((each) => each.get(key)?.id)).size === tags.length;
  return [...(tags[0]?.keys() ?? [])].find(isTag);
}

/** What tells a member from the others in a cause, such as `(Dog)`: its name or its tag, if it has one. */
export function labelOf(member: Member, members: readonly Member[]): string {
  const tag = discriminatorOf(members);
  const [value] = (tag !== undefined && tagsOf(member.term).get(tag)?.list) || [];
  const label = uniqueName(member, members) ?? (typeof value === 'object' ? undefined : value);
  return label === undefined ? '' : `(${label as string})`;
}

/** Members that only extend one component all have its name. */
function uniqueName({ name }: Member, members: readonly Member[]): string | undefined {
  return members.filter((other) => other.name === name).length === 1 ? name : undefined;
}

/** The values that are meant for a member, whether or not they fit it. */
function outlineOf(member: Term, tag: string | undefined, terms: Terms): Term {
  const types = typesOf(member)?.map((type) => (type === 'integer' ? 'number' : type));
  const values = tag === undefined ? undefined : tagsOf(member).get(tag);
  return terms.all([
    listedValues(member) ?? (types ? terms.type(...types) : terms.anything),
    tag !== undefined && values ? terms.property(tag, values) : terms.anything,
  ]);
}

/** Whether two objects, among others, are different forms rather than versions of one. */
function areUnrelated(one: Member, other: Member, likeness: number, areNamesKept: boolean): boolean {
  if (likeness >= ALIKE) return false;
  if (areNamesKept && one.name !== undefined && other.name !== undefined) return true;
  const [ours, theirs] = [keysOf(demandsOf(one.term)), new Set(keysOf(demandsOf(other.term)))];
  return ours.length > 0 && theirs.size > 0 && !ours.some((key) => theirs.has(key));
}

/**
 * Finds what became of each member of the sender. One that has nothing near it is a form that the receiver does not
 * have. This only chooses the words: no verdict rests on it. For use within `bounded`.
 */
export function pairMembers(
  senders: readonly Member[],
  receivers: readonly Member[],
  solver: Solver,
): Pairing[] {
  const { terms, budget } = solver;
  const [tag, likeness] = [discriminatorOf(receivers), new Likeness(budget)];
  const outlines = receivers.map((member) => ({ member, outline: outlineOf(member.term, tag, terms) }));
  const hasUntaggedForms = tag === undefined && senders.filter(allowsObjects).length > 1;
  const names = new Set(receivers.map(({ name }) => name));
  const areNamesKept = senders.some(({ name }) => name !== undefined && names.has(name));

  const candidatesOf = (sent: Member): ((typeof outlines)[number] & { score: number })[] => {
    const same = outlines.find(({ member }) => member.own.id === sent.own.id);
    if (same) return [{ ...same, score: SAME_TERM }];
    budget.spend(receivers.length * 8);
    const name = uniqueName(sent, senders);
    const namesake = receivers.find((member) => name !== undefined && member.name === name);
    // A component is its own version even if its type or its tag has changed.
    if (namesake && uniqueName(namesake, receivers))
      return [{ member: namesake, outline: terms.anything, score: SAME_NAME }];
    // Objects that lack the tag are within every outline.
    const hasTag = tag === undefined ? terms.anything : terms.required(tag);
    const sentOutline = terms.all([outlineOf(sent.term, tag, terms), hasTag]);
    const overlapping = outlines.filter(({ outline }) => solver.mayHave(terms.all([sentOutline, outline])));
    return overlapping
      .map((each) => ({ ...each, score: likeness.of(sent.term, each.member.term) }))
      .filter(
        ({ member, score }) =>
          !(hasUntaggedForms && allowsObjects(sent) && areUnrelated(sent, member, score, areNamesKept)),
      )
      .sort((a, b) => b.score - a.score);
  };

  const pairings = senders.map((sent) => ({ sent, near: candidatesOf(sent) }));
  const bestScores = new Map<Member, number>();
  for (const [best] of pairings.map(({ near }) => near))
    if (best) bestScores.set(best.member, Math.max(best.score, bestScores.get(best.member) ?? 0));
  // A member that is plainly another's version is not this one's too.
  const isFree = ({ member, score }: { member: Member; score: number }): boolean => {
    const best = bestScores.get(member) ?? 0;
    return best < ALIKE || score > best * ALIKE;
  };
  return pairings.map(({ sent, near }) => ({ sent, near: near.filter(isFree) }));
}
