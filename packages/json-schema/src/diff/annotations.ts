import type { Solver } from '../solver/solver.js';
import { demandsThroughUnions } from '../terms/parts.js';
import { demandsOf, type AnnotationKeyword, type Resolved, type TermOf } from '../terms/term.js';
import type { PairFinding, Notice, Role } from './change.js';
import { ownerOf, type DiffSide, type Sides } from './sides.js';
import { membersOf } from './unions.js';
import { annotationWording } from './wording.js';

export function annotationsOf(
  demands: readonly Resolved[],
  keyword: AnnotationKeyword,
): TermOf<'annotation'>[] {
  return demands.filter((demand) => demand.kind === 'annotation').filter((each) => each.keyword === keyword);
}

/** The notice for an annotation that is not the same on the two sides. */
export function otherAnnotation(keyword: AnnotationKeyword, sides: Sides, role: Role): PairFinding<Notice>[] {
  // A default may stand beside a union or in a member of it.
  const read = keyword === 'default' ? demandsThroughUnions : demandsOf;
  const sender = annotationsOf(read(sides.sender.term), keyword);
  const receiver = annotationsOf(read(sides.receiver.term), keyword);
  const sent = sender.find(({ id }) => !receiver.some((other) => other.id === id));
  const taken = receiver.find(({ id }) => !sender.some((other) => other.id === id));
  // Where one side only has more of them, a member or a part was added, and that is told by itself.
  if (!(sent ?? taken) || (!(sent && taken) && sender.length > 0 && receiver.length > 0)) return [];
  const component = taken
    ? ownerOf(taken, sides, role, 'receiver')
    : sent && ownerOf(sent, sides, role, 'sender');
  return [
    { path: [], message: annotationWording(taken, sent, role), cause: { component, path: '', keyword } },
  ];
}

/** A default is felt only where the value may be left out, which the caller must know. For use within `bounded`. */
export function otherDefault(sides: Sides, role: Role, solver: Solver): PairFinding<Notice>[] {
  const holder = (side: DiffSide): DiffSide => {
    const members = membersOf(side, solver);
    const own =
      members.find(({ term }) => annotationsOf(demandsOf(term), 'default').length > 0) ?? members[0];
    return { term: side.term, owners: own?.owners ?? side.owners };
  };
  if (otherAnnotation('default', sides, role).length === 0) return [];
  return otherAnnotation('default', { sender: holder(sides.sender), receiver: holder(sides.receiver) }, role);
}
