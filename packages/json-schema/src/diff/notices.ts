import { remember, type Path } from '@shapewright/core/internal';
import type { Solver } from '../solver/solver.js';
import { allowsType, keysOf, termsAt, typesOf, type TermType } from '../terms/parts.js';
import { demandsOf, type Resolved, type Term, type TermOf } from '../terms/term.js';
import { annotationsOf, otherAnnotation, otherDefault } from './annotations.js';
import { keyText, within, withNewCauses, type Origin } from './causes.js';
import type { PairFinding, Notice, Role } from './change.js';
import { declaredIn } from './declared-keys.js';
import { Inspection } from './inspection.js';
import { linksTo, Pairs, type Inspected, type Link, type ComparedPair } from './pairs.js';
import { ownerOf, sideOf, versionsOf, type DiffSide, type Sides } from './sides.js';
import { allowsObjects, forbidsOverlap, labelOf, membersOf, pairMembers, type Member } from './unions.js';
import { newFormWording, removalWording, wordingOf } from './wording.js';

const HIDDEN = ', but another member of the union takes such a value';

interface NoticeContext {
  readonly role: Role;
  readonly solver: Solver;
  readonly pairOf: (sides: Sides) => ComparedPair;
}

/** `mayHide`: it leads to a member of a union, some of whose values fit another member too. */
type NoticeLink = Link & { readonly mayHide: boolean };

function under(
  origin: Origin,
  keys: Path,
  { path, message, cause }: PairFinding<Notice>,
): PairFinding<Notice> {
  return { path: [...keys, ...path], message, cause: within(origin, cause) };
}

/** Compares what the two sides of a pair say besides their demands. For use within `bounded`. */
class NoticeInspection implements Inspected<PairFinding<Notice>, NoticeLink> {
  readonly findings: PairFinding<Notice>[] = [];
  readonly links: NoticeLink[] = [];
  readonly #demands: { readonly sender: Resolved[]; readonly receiver: Resolved[] };

  constructor(
    private readonly pair: ComparedPair,
    private readonly context: NoticeContext,
  ) {
    const { sender, receiver } = (this.#demands = {
      sender: demandsOf(pair.sender.term),
      receiver: demandsOf(pair.receiver.term),
    });
    context.solver.budget.spend(sender.length + receiver.length);
    if ([...sender, ...receiver].some(({ kind }) => kind === 'any')) this.#members();
    else this.#parts();
  }

  #members(): void {
    const { pair } = this;
    const { solver, role } = this.context;
    const { terms } = solver;
    const [senders, receivers] = [membersOf(pair.sender, solver), membersOf(pair.receiver, solver)];
    const [old, next] = versionsOf({ sender: senders, receiver: receivers }, role);
    // The keys of an object that has become a union may have gone to any member.
    const isSplit = old.filter(allowsObjects).length === 1 && next.filter(allowsObjects).length > 1;
    const keys = isSplit ? next.flatMap(({ term }) => declaredIn(term)) : undefined;
    const withKeys = (member: Member): DiffSide =>
      keys && next.includes(member)
        ? { ...member, term: terms.all([member.term, terms.declares({ keys, patterns: [], others: false })]) }
        : member;
    const union = this.#demands.receiver.find(({ kind }) => kind === 'any');
    const component = union && ownerOf(union, pair, role, 'receiver');

    for (const { sent, near } of pairMembers(senders, receivers, solver)) {
      if (near.some(({ member }) => member.term.id === sent.term.id)) continue;
      const counterpart = near[0]?.member;
      const others = receivers.flatMap((member) => (member === counterpart ? [] : member.term));
      const mayHide =
        senders.length > 1 && solver.mayHave(terms.all([this.#withOwnKeys(sent), terms.any(others)]));
      if (counterpart) {
        const sides = { sender: withKeys(sent), receiver: withKeys(counterpart) };
        this.#link(sides, { component, path: '' }, [], mayHide);
      } else if (mayHide && this.#hasKeysOfItsOwn(sent, receivers)) {
        const cause = { component, path: labelOf(sent, senders), keyword: 'member' };
        this.findings.push({ path: [], message: newFormWording(sent, role) + HIDDEN, cause });
      }
    }
  }

  /** A member's values, without the keys that only its siblings have. */
  #withOwnKeys({ term }: Member): Term {
    const { terms } = this.context.solver;
    if (!demandsOf(term).some(({ kind }) => kind === 'declares')) return term;
    return terms.all([term, terms.entries(terms.otherKeys(declaredIn(term)), terms.nothing)]);
  }

  #hasKeysOfItsOwn({ term }: Member, others: readonly Member[]): boolean {
    const keys = declaredIn(term);
    return others.every((other) => {
      const known = new Set(declaredIn(other.term));
      return keys.some((key) => !known.has(key));
    });
  }

  #parts(): void {
    const { pair } = this;
    const { role, solver } = this.context;
    const [sent, taken] = [typesOf(pair.sender.term), typesOf(pair.receiver.term)];
    const shares = (type: TermType): boolean => allowsType(sent, type) && allowsType(taken, type);
    if (shares('string') || shares('integer')) this.findings.push(...otherAnnotation('format', pair, role));
    if (sent?.join() !== 'null') this.findings.push(...otherAnnotation('xml', pair, role));
    // A schema that is given up for any value has not lost its keys one by one.
    const isGivenUp = versionsOf(pair, role)[1].term.id === solver.terms.anything.id;
    if (shares('object') && !isGivenUp) this.#keys();
    const { sender, receiver } = this.#demands;
    for (const demand of receiver) {
      if (demand.kind === 'item' || demand.kind === 'items') {
        const index = demand.kind === 'item' ? demand.index : demand.from;
        const at = (demands: Resolved[]): Term[] => termsAt(demands, index, solver.fits);
        const [key, path] = demand.kind === 'item' ? [index, keyText(index)] : ['*', '[]'];
        if (shares('array')) this.#linkParts(demand, at(sender), at(receiver), path, [key]);
      } else if (demand.kind === 'entries' && shares('object')) {
        const values = sender.flatMap((each) => (each.kind === 'entries' ? each.parts[1] : []));
        if (values.length === 1) this.#linkParts(demand, values, [demand.parts[1]], '.*', ['*']);
      } else if (demand.kind === 'if') this.#branches(demand);
    }
  }

  #branches(demand: TermOf<'if'>): void {
    const [condition, then, otherwise] = demand.parts;
    const twin = this.#demands.sender.find((each) => each.kind === 'if' && each.parts[0].id === condition.id);
    if (twin?.kind !== 'if') return;
    this.#linkParts(demand, [twin.parts[1]], [then], '', []);
    this.#linkParts(demand, [twin.parts[2]], [otherwise], '', []);
  }

  #keys(): void {
    const { pair } = this;
    const { role, solver } = this.context;
    const { sender, receiver } = this.#demands;
    const [old, next] = versionsOf(this.#demands, role);
    const [oldSide, newSide] = versionsOf({ sender: 'sender', receiver: 'receiver' } as const, role);
    const had = new Set(keysOf(old).filter((key) => this.#travels(old, key)));
    const has = new Set(declaredIn(pair[newSide].term).filter((key) => this.#travels(next, key)));
    const added = [...has].filter((key) => !had.has(key));
    const removed = [...had].filter((key) => !has.has(key));
    for (const key of removed) {
      const demand = old.find((each) => keysOf([each]).includes(key)) as Resolved;
      const cause = {
        component: ownerOf(demand, pair, role, oldSide),
        path: keyText(key),
        keyword: 'removed',
      };
      this.findings.push({ path: [key], message: removalWording(removed, added), cause });
    }

    const met = new Set(sender.map(({ id }) => id));
    const required = new Set(old.flatMap((demand) => (demand.kind === 'required' ? demand.key : [])));
    const changed = new Map<string, Resolved>();
    for (const demand of receiver)
      if (demand.kind === 'property' && !(changed.has(demand.key) && met.has(demand.id)))
        changed.set(demand.key, demand);
    for (const [key, demand] of changed) {
      if (!had.has(key) || !has.has(key)) continue;
      const [sent, taken] = [termsAt(sender, key, solver.fits), termsAt(receiver, key, solver.fits)];
      const link = this.#linkParts(demand, sent, taken, keyText(key), [key]);
      if (link === undefined || required.has(key)) continue;
      for (const finding of otherDefault(link.to, role, solver))
        this.findings.push(under(link.origin, [key], finding));
    }
  }

  /** A request has no `readOnly` key, and a response no `writeOnly` one. */
  #travels(demands: readonly Resolved[], key: string): boolean {
    const { role, solver } = this.context;
    const own = termsAt(demands, key, solver.fits);
    if (own.some(({ id }) => id === solver.terms.nothing.id)) return false;
    const keyword = role === 'request' ? 'readOnly' : 'writeOnly';
    return annotationsOf(own.flatMap(demandsOf), keyword).length === 0;
  }

  #linkParts(
    demand: Resolved,
    sent: Term[],
    taken: Term[],
    path: string,
    keys: Path,
  ): NoticeLink | undefined {
    const { role, solver } = this.context;
    const [sender, receiver] = [solver.terms.all(sent), solver.terms.all(taken)];
    if (sender.id === receiver.id) return undefined;
    const origin = { component: ownerOf(demand, this.pair, role, 'receiver'), path };
    return this.#link({ sender: sideOf(sender), receiver: sideOf(receiver) }, origin, keys, false);
  }

  #link(sides: Sides, origin: Origin, keys: Path, mayHide: boolean): NoticeLink {
    const link = { to: this.context.pairOf(sides), origin, keys, mayHide };
    this.links.push(link);
    return link;
  }
}

/** The changes of a pair taken alone, as the notices that they are if a union hides them. For use within `bounded`. */
function hiddenChanges(pair: ComparedPair, { role, solver }: NoticeContext): PairFinding<Notice>[] {
  const [sender, receiver] = [pair.sender.term, pair.receiver.term];
  const faults = new Inspection(pair, { role, solver }).findings.filter(
    ({ demand }) => !forbidsOverlap(demand),
  );
  return faults.map(({ demand, failing, member, cause }) => {
    const outcome = solver.find(solver.terms.all([sender, failing]));
    const example = outcome.status === 'found' ? outcome : undefined;
    const sent = demandsOf(member?.term ?? sender);
    const { message, keys = [] } = wordingOf(demand, {
      role,
      solver,
      sender,
      receiver,
      sent,
      example,
      member,
    });
    return { path: keys, message: message + HIDDEN, cause };
  });
}

/** Finds the edits that no validator refuses, in one role. Its terms must have been read with their annotations. */
export class NoticeFinder {
  readonly #pairs: Pairs<PairFinding<Notice>, NoticeLink>;
  readonly #context: NoticeContext;
  readonly #hidden = new Map<ComparedPair, PairFinding<Notice>[] | undefined>();
  readonly #known = new Map<ComparedPair, PairFinding<Notice>[]>();

  constructor(role: Role, solver: Solver) {
    this.#context = { role, solver, pairOf: (sides) => this.#pairs.of(sides) };
    this.#pairs = new Pairs(solver, (pair) => new NoticeInspection(pair, this.#context));
  }

  /** Some may be changes too. `isOptional` says whether the whole value may be left out. */
  notices(sender: Term, receiver: Term, isOptional: boolean): PairFinding<Notice>[] {
    if (sender.id === receiver.id) return [];
    const root = this.#pairs.of({ sender: sideOf(sender), receiver: sideOf(receiver) });
    const { role, solver } = this.#context;
    const own = (isOptional && solver.bounded(() => otherDefault(root, role, solver))) || [];
    return [...own, ...remember(this.#known, root, () => this.#noticesUnder(root))];
  }

  /** It gives `undefined` past the bound on work. */
  #hiddenIn(pair: ComparedPair): PairFinding<Notice>[] | undefined {
    return remember(this.#hidden, pair, () =>
      this.#context.solver.bounded(() => hiddenChanges(pair, this.#context)),
    );
  }

  #noticesUnder(root: ComparedPair): PairFinding<Notice>[] {
    const found: PairFinding<Notice>[] = [];
    const isWhole = this.#pairs.walk(root, (visit, findings) => {
      if (visit.kind !== 'first') return true;
      const hidden = linksTo(visit).some(({ mayHide }) => mayHide) ? this.#hiddenIn(visit.pair) : [];
      for (const finding of [...findings, ...(hidden ?? [])])
        found.push(under(visit.origin, visit.path, finding));
      return hidden !== undefined;
    });
    const message = 'there may be more notices than are listed';
    if (!isWhole) found.push({ path: [], message, cause: { path: '', keyword: 'unlisted' } });
    return withNewCauses(found, []);
  }
}
