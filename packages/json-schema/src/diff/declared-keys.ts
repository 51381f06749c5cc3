import { remember } from '@shapewright/core/internal';
import { allowsType, keysOf, termsAt, typesOf, type KeyTest } from '../terms/parts.js';
import { demandsOf, resolve, type Resolved, type Term, type TermOf } from '../terms/term.js';
import type { Terms } from '../terms/terms.js';

/** How many combinations of the members of several unions are kept apart. Past it, their keys are pooled. */
const MOST_COMBINATIONS = 64;

type Demands = readonly Resolved[];

function holdsParts(term: Term): boolean {
  const types = typesOf(term);
  return allowsType(types, 'object') || allowsType(types, 'array');
}

/** Whether every object that fits has some list of keys. One that has none is free-form. */
function listsKeys(demands: Demands): boolean {
  return demands.some(
    (demand) =>
      demand.kind === 'declares' ||
      (demand.kind === 'any' &&
        demand.parts.every((part) => !allowsType(typesOf(part), 'object') || listsKeys(demandsOf(part)))),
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
      if (demand.kind === 'not' && resolve(demand.parts[0]).kind !== 'several')
        add(demand.parts[0], conditions);
    }
  };
  visit(demands, parts);
  return { parts: [...parts.values()], conditions: [...conditions.values()] };
}

/** Says, as a term, that a sender sends only the keys that its schema declares, at every depth. */
export class DeclaredKeys {
  readonly #known = new Map<number, Term>();

  constructor(
    private readonly terms: Terms,
    private readonly fits: KeyTest,
  ) {}

  of(term: Term): Term {
    const { terms } = this;
    return remember(this.#known, term.id, () =>
      holdsParts(term) && term.id !== terms.anything.id
        ? terms.ref(() => this.#build(demandsOf(term)))
        : terms.anything,
    );
  }

  /** A value of a union has the keys of its own member, or of all the members if it fits more than one. */
  #build(demands: Demands): Term {
    const { terms } = this;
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
    if (overlapping.length < 2 || isOneOf) return terms.any(ways);
    return terms.any([
      ...ways,
      terms.all([terms.several(overlapping), terms.ref(() => this.#pooled(demands))]),
    ]);
  }

  #pooled(demands: Demands): Term {
    const { parts, conditions } = optionalParts(demands);
    return this.terms.all([
      ...this.#ofObjects(demands, parts, conditions),
      ...this.#ofArrays(demands, parts),
    ]);
  }

  /** For a part of the value, from the terms that are sure to apply to it and the sets of those that may. */
  #ofPart(sure: readonly Term[], possible: readonly (readonly Term[])[]): Term {
    const { terms } = this;
    const ways = possible.map((more) => this.of(terms.all([...sure, ...more])));
    return terms.any(sure.length > 0 || ways.length === 0 ? [this.of(terms.all(sure)), ...ways] : ways);
  }

  #ofObjects(demands: Demands, parts: readonly Demands[], conditions: readonly Demands[]): Term[] {
    const { terms, fits } = this;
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
    const { terms, fits } = this;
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
