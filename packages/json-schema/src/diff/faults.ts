import type { Solver } from '../solver/solver.js';
import { demandsThroughUnions, keysOf } from '../terms/parts.js';
import { demandsOf, type Resolved, type Term, type TermOf } from '../terms/term.js';
import { Likeness } from './likeness.js';
import type { Place } from './place.js';
import { alternativesOf, forbidsOverlap, outlineOf, tagOf } from './unions.js';

/** One demand of the receiver that the sender may not meet. */
export interface Fault {
  readonly place: Place;
  readonly demand: Resolved;
  /** The values, at that place, that fail it. */
  readonly failing: Term;
}

/** Takes the receiver's term at one place apart: into its own demands, and the places under it. */
export class Inspection {
  readonly faults: Fault[] = [];
  readonly places: Place[] = [];

  constructor(
    private readonly place: Place,
    private readonly solver: Solver,
  ) {
    const { terms } = solver;
    const met = new Set(demandsOf(place.sender).map(({ id }) => id));
    const demands = demandsOf(place.receiver);
    // A value of the wrong type is one change, whatever else it fails.
    const typed = terms.all(demands.filter(({ kind }) => kind === 'type'));
    for (const demand of demands) if (!met.has(demand.id)) this.#inspect(demand, typed);
  }

  #inspect(demand: Resolved, typed: Term): void {
    const { place, places } = this;
    const { terms, fits } = this.solver;
    if (demand.kind === 'property') places.push(place.under(demand.key, demand.parts[0]));
    else if (demand.kind === 'item') places.push(place.under(demand.index, demand.parts[0]));
    else if (demand.kind === 'items') places.push(place.underAnyIndex(demand.from, demand.parts[0]));
    else if (demand.kind === 'entries') {
      const [keys, value] = demand.parts;
      const named = keysOf(alternativesOf(place.sender, this.solver).flatMap(demandsOf));
      for (const key of named) if (fits(keys, key)) places.push(place.under(key, value));
      places.push(place.underAnyKey(keys, named, value));
    } else if (demand.kind === 'if') {
      const [condition, then, otherwise] = demand.parts;
      places.push(place.given(condition, place.sender, then));
      places.push(place.given(terms.not(condition), place.sender, otherwise));
    } else if (demand.kind === 'any' && demand.parts.length > 0) this.#union(demand, typed);
    else if (demand.kind !== 'declares' && demand.kind !== 'suggests' && demand.kind !== 'annotation') {
      const failing = terms.all([demand.kind === 'type' ? terms.anything : typed, terms.not(demand)]);
      this.faults.push({ place, demand, failing });
    }
  }

  /** Each member of the sender is held against the member of the receiver that it is most like. */
  #union(union: TermOf<'any'>, typed: Term): void {
    const { place } = this;
    const { terms, budget } = this.solver;
    const members = alternativesOf(union, this.solver);
    const unchanged = new Set(members.map(({ id }) => id));
    const [tag, likeness] = [tagOf(members), new Likeness(budget)];
    const outlines = members.map((member) => ({ member, outline: outlineOf(member, tag, terms) }));
    for (const sent of alternativesOf(place.sender, this.solver)) {
      if (unchanged.has(sent.id)) continue;
      budget.spend(members.length * 8);
      const sentOutline = outlineOf(sent, tag, terms);
      const near = outlines
        .filter(({ outline }) => this.solver.mayHave(terms.all([sentOutline, outline])))
        .sort((a, b) => likeness.of(sent, b.member) - likeness.of(sent, a.member));
      const left = [sent, typed, terms.not(union)];
      for (const { member, outline } of near) {
        this.places.push(place.given(terms.all([...left, outline]), sent, member));
        left.push(terms.not(outline));
      }
      this.faults.push({ place, demand: union, failing: terms.all(left) });
    }
    // The members of a `oneOf` inside the union were taken one by one, which leaves out that only one may fit.
    for (const demand of demandsThroughUnions(union).filter(forbidsOverlap))
      this.faults.push({ place, demand, failing: terms.all([terms.not(union), terms.not(demand)]) });
  }
}
