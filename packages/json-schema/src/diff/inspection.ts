import type { Solver } from '../solver/solver.js';
import { demandsThroughUnions, keysOf } from '../terms/parts.js';
import { demandsOf, isDemanding, type Resolved, type Term, type TermOf } from '../terms/term.js';
import { keyText, type Cause } from './causes.js';
import type { Role } from './change.js';
import type { Inspected, Link, ComparedPair } from './pairs.js';
import { componentsOf, ownerOf, sideOf, type DiffSide, type Sides } from './sides.js';
import { given, underAnyIndex, underAnyKey, underKey, type Descent, type Step } from './steps.js';
import { allowsObjects, forbidsOverlap, labelOf, membersOf, pairMembers, type Member } from './unions.js';
import { keywordOf } from './wording.js';

/** One demand of the receiver that some value of the sender may fail. */
export interface Fault {
  readonly demand: Resolved;
  /** The values that fail it. */
  readonly failing: Term;
  readonly cause: Cause;
  /** For a union: the sender's member that it lacks. */
  readonly member?: Member | undefined;
}

export interface PartLink extends Link {
  readonly step: Step;
  /** The sender lists its keys, and this is not one of them. */
  readonly isUndeclared: boolean;
}

interface InspectionContext {
  readonly role: Role;
  readonly solver: Solver;
  /** Absent when only the pair's own faults are wanted. */
  readonly pairOf?: (sides: Sides) => ComparedPair;
}

/** A value of the wrong type is one change, whatever else it fails. */
function typeDemands({ term }: DiffSide, { terms }: Solver): Term {
  return terms.all(demandsOf(term).filter(({ kind }) => kind === 'type'));
}

/** The fault of the values in `failing`, if the sender may have one of them. */
function faultWith(
  demand: Resolved,
  failing: Term,
  sides: Sides,
  role: Role,
  solver: Solver,
): Fault | undefined {
  const { terms } = solver;
  const shown = terms.all([sides.sender.term, failing]);
  if (!solver.mayHave(shown)) return undefined;
  const isOnlyNull = !solver.mayHave(terms.all([shown, terms.not(terms.type('null'))]));
  const cause = {
    component: ownerOf(demand, sides, role, 'receiver'),
    path: demand.kind === 'required' ? keyText(demand.key) : '',
    keyword: isOnlyNull ? 'nullable' : keywordOf(demand, sides, role),
  };
  return { demand, failing, cause };
}

/** Takes the receiver of a pair apart: into its own demands, and the pairs under it. For use within `bounded`. */
export class Inspection implements Inspected<Fault, PartLink> {
  readonly findings: Fault[] = [];
  readonly links: PartLink[] = [];
  readonly #sent: Member[];
  readonly #sentDemands: Resolved[];

  constructor(
    private readonly pair: ComparedPair,
    private readonly context: InspectionContext,
  ) {
    const { sender, receiver } = pair;
    this.#sent = membersOf(sender, context.solver);
    this.#sentDemands = demandsThroughUnions(sender.term);
    const demands = demandsOf(receiver.term);
    if (this.#isOneOfSeveralForms(demands)) {
      const { term } = receiver;
      const union = { kind: 'any', parts: [term], id: term.id, label: term.label } as const;
      this.#union(union, membersOf(receiver, context.solver), context.solver.terms.anything);
      return;
    }
    const met = new Set(demandsOf(sender.term).map(({ id }) => id));
    for (const demand of demands) if (!met.has(demand.id)) this.#inspect(demand);
  }

  /** Then the receiver is read as a union of one, so that its keys are not missed in the sender's other forms. */
  #isOneOfSeveralForms(demands: readonly Resolved[]): boolean {
    if (this.#sent.length < 2 || demands.some(({ kind }) => kind === 'any')) return false;
    const names = componentsOf(this.pair.receiver);
    const hasNamesake = this.#sent.some(({ name }) => name !== undefined && names.includes(name));
    return hasNamesake || (allowsObjects(this.pair.receiver) && this.#sent.filter(allowsObjects).length > 1);
  }

  #inspect(demand: Resolved): void {
    const { pair } = this;
    const { solver, role } = this.context;
    const { terms, fits } = solver;
    const sender = pair.sender.term;
    if (demand.kind === 'property' || demand.kind === 'item') {
      const key = demand.kind === 'item' ? demand.index : demand.key;
      this.#descend(demand, underKey(sender, key, solver), demand.parts[0], keyText(key));
    } else if (demand.kind === 'items') {
      this.#descend(demand, underAnyIndex(sender, demand.from, solver), demand.parts[0], '[]');
    } else if (demand.kind === 'entries') {
      const [keys, value] = demand.parts;
      const named = keysOf(this.#sent.flatMap(({ term }) => demandsOf(term)));
      for (const key of named.filter((each) => fits(keys, each)))
        this.#descend(demand, underKey(sender, key, solver), value, keyText(key));
      this.#descend(demand, underAnyKey(sender, keys, named, solver), value, '.*');
    } else if (demand.kind === 'if') {
      const [condition, then, otherwise] = demand.parts;
      const outer = pair.receiver.owners.get(demand.id);
      this.#link(demand, given(condition, solver), { ...pair, receiver: sideOf(then, outer) });
      this.#link(demand, given(terms.not(condition), solver), {
        ...pair,
        receiver: sideOf(otherwise, outer),
      });
    } else if (demand.kind === 'any' && demand.parts.length > 0) {
      const members = membersOf(sideOf(demand, pair.receiver.owners.get(demand.id)), solver);
      this.#union(demand, members, typeDemands(pair.receiver, solver));
    } else if (isDemanding(demand)) {
      const typed = demand.kind === 'type' ? terms.anything : typeDemands(pair.receiver, solver);
      this.#add(faultWith(demand, terms.all([typed, terms.not(demand)]), pair, role, solver));
    }
  }

  /** Each member of the sender is held against the member of the receiver that it is most like. */
  #union(union: TermOf<'any'>, members: readonly Member[], typed: Term): void {
    const { pair } = this;
    const { solver, role } = this.context;
    const { terms } = solver;
    const refused = terms.not(terms.any(union.parts));
    const pairings = pairMembers(this.#sent, members, solver);
    // Where no member is left, the whole union was replaced, which is one edit.
    const isLabelled = pairings.length > 1 && pairings.some(({ near }) => near.length > 0);
    for (const { sent, near } of pairings) {
      if (near[0]?.member.own.id === sent.own.id) continue;
      const left = [sent.term, typed, refused];
      for (const { member, outline } of near) {
        this.#link(union, given(terms.all([...left, outline]), solver), { sender: sent, receiver: member });
        left.push(terms.not(outline));
      }
      const fault = faultWith(union, terms.all(left), pair, role, solver);
      // A component that is only one of the sender's members has not been edited: its use has.
      const component = union.parts.length > 1 ? fault?.cause.component : this.#ownerOfSendersUnion();
      const path = isLabelled ? labelOf(sent, this.#sent) : '';
      this.#add(fault && { ...fault, member: sent, cause: { ...fault.cause, component, path } });
    }
    // The members of a `oneOf` inside the union were taken one by one, which leaves out that only one may fit.
    for (const demand of demandsThroughUnions(terms.any(union.parts)).filter(forbidsOverlap)) {
      const fault = faultWith(demand, terms.all([refused, terms.not(demand)]), pair, role, solver);
      const component = ownerOf(union, pair, role, 'receiver');
      this.#add(fault && { ...fault, cause: { ...fault.cause, component } });
    }
  }

  #ownerOfSendersUnion(): string | undefined {
    const union = demandsOf(this.pair.sender.term).find(({ kind }) => kind === 'any');
    return union && ownerOf(union, this.pair, this.context.role, 'sender');
  }

  #add(fault: Fault | undefined): void {
    if (fault) this.findings.push(fault);
  }

  #descend(demand: Resolved, { step, sender }: Descent, receiver: Term, path: string): void {
    this.#link(demand, step, { sender: sideOf(sender), receiver: sideOf(receiver) }, path);
  }

  #link(demand: Resolved, step: Step, sides: Sides, path = ''): void {
    const { solver, role, pairOf } = this.context;
    if (pairOf === undefined) return;
    const { terms } = solver;
    const failing = terms.all([sides.sender.term, terms.not(sides.receiver.term)]);
    if (!solver.mayHave(failing) || !solver.mayHave(terms.all([this.pair.sender.term, step.around(failing)])))
      return;
    const { key } = step;
    this.links.push({
      step,
      to: pairOf(sides),
      origin: { component: ownerOf(demand, this.pair, role, 'receiver'), path },
      keys: key === undefined ? [] : [typeof key === 'function' ? '*' : key],
      isUndeclared: (demand.kind === 'property' || demand.kind === 'entries') && this.#isUndeclared(key),
    });
  }

  #isUndeclared(key: Step['key']): boolean {
    const lists = this.#sentDemands.filter((demand) => demand.kind === 'declares');
    if (lists.length === 0 || lists.some(({ others, patterns }) => others || patterns.length > 0))
      return false;
    return typeof key !== 'string' || !keysOf(this.#sentDemands).includes(key);
  }
}
