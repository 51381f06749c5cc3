import { remember } from '@shapewright/core/internal';
import type { Solver } from '../solver/solver.js';
import { allowsType, keysOf, termsAt, typesOf } from '../terms/parts.js';
import { demandsOf, type Resolved, type Term, type TermOf } from '../terms/term.js';
import { forbidsOverlap } from './unions.js';

/** How many combinations of the members of several unions are kept apart. Past it, their keys are pooled. */
const MOST_COMBINATIONS = 64;

type Demands = readonly Resolved[];

function holdsParts(term: Term): boolean {
  const types = typesOf(term);
  return allowsType(types, 'object') || allowsType(types, 'array');
}

const listing = new WeakMap<Term, boolean>();

/** Whether every object that fits has some list of keys. One that has none is free-form. */
function listsKeys(demands: Demands): boolean {
  const ofMember = (part: Term): boolean =>
    remember(listing, part, () => !allowsType(typesOf(part), 'object') || listsKeys(demandsOf(part)));
  return demands.some(
    (demand) => demand.kind === 'declares' || (demand.kind === 'any' && demand.parts.every(ofMember)),
  );
}

/** The parts that apply to some values only, and the conditions that choose between them. */
function optionalParts(demands: Demands): { parts: Demands[]; conditions: Demands[] } {
  const [parts, conditions] = [new Map<number, Demands>(), new Map<number, Demands>()];
  const add = (term: Term, to: Map<number, Demands>): void => {
    if (!to.has(term.id))
      visit(
        remember(to, term.id, () => demandsOf(term)),
        to,
      );
  };
  const visit = (list: Demands, to: Map<number, Demands>): void => {
    for (const demand of list) {
      if (demand.kind === 'any') for (const part of demand.parts) add(part, to);
      if (demand.kind === 'if')
        demand.parts.forEach((part, index) => add(part, index === 0 ? conditions : to));
      if (demand.kind === 'not' && !forbidsOverlap(demand)) add(demand.parts[0], conditions);
    }
  };
  visit(demands, parts);
  return { parts: [...parts.values()], conditions: [...conditions.values()] };
}

/** The keys that a term names, in any of its members and branches. */
export function declaredIn(term: Term): string[] {
  const demands = demandsOf(term);
  return keysOf([demands, ...optionalParts(demands).parts].flat());
}

/** Says, as a term, that a sender sends only the keys that its schema declares, at every depth. */
export class DeclaredKeys {
  readonly #known = new Map<number, Term>();
  #generous: DeclaredKeys | undefined;

  /** With `strict`, it is the generous form of that one. */
  constructor(
    private readonly solver: Solver,
    private readonly strict?: DeclaredKeys,
  ) {}

  /**
   * The same, but that a member of a `oneOf` has the keys of the others too if it has no value without them, as
   * when all its values fit another member. It is absent until a `oneOf` has been met for which that may matter.
   */
  get generous(): DeclaredKeys | undefined {
    return this.#generous;
  }

  of(term: Term): Term {
    const { terms } = this.solver;
    return remember(this.#known, term.id, () =>
      holdsParts(term) && term.id !== terms.anything.id
        ? terms.ref(() => this.#build(demandsOf(term)))
        : terms.anything,
    );
  }

  /** A value of a union has the keys of its own member, or of all the members if it fits more than one. */
  #build(demands: Demands): Term {
    const { terms } = this.solver;
    if (demands.some(({ kind }) => kind === 'values')) return terms.anything;
    const unions = demands.filter((demand): demand is TermOf<'any'> => demand.kind === 'any');
    const [union] = unions;
    const combinations = unions.reduce((product, { parts }) => product * parts.length, 1);
    if (union === undefined || (unions.length > 1 && combinations > MOST_COMBINATIONS))
      return this.#pooled(demands);

    const rest = demands.filter((demand) => demand !== union);
    const ways = union.parts.map((member) => terms.all([member, this.of(terms.all([...rest, member]))]));
    const overlapping = union.parts.filter(holdsParts);
    const isOneOf = demands.some(({ id }) => id === terms.not(terms.several(union.parts)).id);
    if (overlapping.length < 2) return terms.any(ways);
    const sharing = isOneOf ? this.#hiddenMembers(overlapping, rest) : terms.several(overlapping);
    return terms.any([...ways, terms.all([sharing, terms.ref(() => this.#pooled(demands))])]);
  }

  /** The members of a `oneOf` that have no object with their own keys alone. The strict form knows of none. */
  #hiddenMembers(members: readonly Term[], rest: Demands): Term {
    const { solver, strict } = this;
    const { terms } = solver;
    if (strict === undefined) {
      this.#generous ??= new DeclaredKeys(solver, this);
      return terms.nothing;
    }
    const objects = members.filter((member) => allowsType(typesOf(member), 'object'));
    return terms.any(
      objects.filter((member) => {
        const whole = terms.all([...rest, member]);
        return !solver.mayHave(terms.all([terms.type('object'), whole, strict.of(whole)]));
      }),
    );
  }

  #pooled(demands: Demands): Term {
    const { parts, conditions } = optionalParts(demands);
    return this.solver.terms.all([
      ...this.#ofObjects(demands, parts, conditions),
      ...this.#ofArrays(demands, parts),
    ]);
  }

  /** For a part of the value, from the terms that are sure to apply to it and the sets of those that may. */
  #ofPart(sure: readonly Term[], possible: readonly (readonly Term[])[]): Term {
    const { terms } = this.solver;
    const ways = possible.map((more) => this.of(terms.all([...sure, ...more])));
    return terms.any(sure.length > 0 || ways.length === 0 ? [this.of(terms.all(sure)), ...ways] : ways);
  }

  #ofObjects(demands: Demands, parts: readonly Demands[], conditions: readonly Demands[]): Term[] {
    const { terms, fits } = this.solver;
    const everything = [demands, ...parts].flat();
    const keys = keysOf([...everything, ...conditions.flat()]);
    const lists = everything.filter((demand) => demand.kind === 'declares');
    const needsMore = everything.some(
      (demand) => demand.kind === 'limit' && demand.keyword === 'minProperties' && demand.limit > keys.length,
    );
    const isClosed = listsKeys(demands) && !needsMore && !lists.some(({ others }) => others);
    const undeclared = terms.otherKeys(
      keys,
      lists.flatMap(({ patterns }) => patterns),
    );

    const named = parts.map((part) => new Set(keysOf(part)));
    const entries = everything
      .filter((demand) => demand.kind === 'entries')
      .filter((each) => each.parts[1].id !== terms.nothing.id);
    return [
      isClosed ? terms.entries(undeclared, terms.nothing) : terms.anything,
      ...keys.map((key) => {
        const naming = parts.filter(
          (part, index) => named[index]?.has(key) || part.some(({ kind }) => kind === 'entries'),
        );
        return terms.property(
          key,
          this.#ofPart(
            termsAt(demands, key, fits),
            naming.map((part) => termsAt(part, key, fits)),
          ),
        );
      }),
      ...entries
        .filter((entry) => demands.includes(entry))
        .map((entry) => {
          const others = entries.flatMap((other) => (other === entry ? [] : terms.not(other.parts[0])));
          return terms.entries(
            terms.all([entry.parts[0], terms.otherKeys(keys), ...others]),
            this.of(entry.parts[1]),
          );
        }),
    ];
  }

  #ofArrays(demands: Demands, parts: readonly Demands[]): Term[] {
    const { terms, fits } = this.solver;
    const everything = [demands, ...parts].flat();
    const ends = everything.map((each) =>
      each.kind === 'item' ? each.index + 1 : each.kind === 'items' ? each.from : 0,
    );
    const contained = everything.flatMap((demand) => (demand.kind === 'contains' ? [demand.parts] : []));
    const at = (index: number): Term => {
      const sure = termsAt(demands, index, fits);
      const possible = parts.map((part) => termsAt(part, index, fits));
      const isSaid = possible.some((list) => list.length > 0);
      return this.#ofPart(sure, [...(isSaid ? possible : []), ...(sure.length > 0 ? contained : [])]);
    };
    const length = ends.reduce((a, b) => Math.max(a, b), 0);
    return [
      ...Array.from({ length }, (_, index) => terms.item(index, at(index))),
      terms.items(length, at(length)),
    ];
  }
}
