import { remember, type Path } from '@shapewright/core/internal';
import { firstOf } from '../solver/outcome.js';
import type { Solver } from '../solver/solver.js';
import { allowsType, keysOf, termsAt, typesOf, type TermType } from '../terms/parts.js';
import { demandsOf, resolve, type Resolved, type Term, type TermOf } from '../terms/term.js';
import type { Terms } from '../terms/terms.js';

/** Past this many places, a part that the schema uses several times is gone through only once. */
const REPEATED_UP_TO = 300;

/** One value within a whole: the root, a key or an item, perhaps as one member of a union or one side of a condition. */
export interface ValuePlace {
  readonly path: Path;
  /** What the value must fit, which is all of `demands`. */
  readonly term: Term;
  readonly demands: readonly Resolved[];
  /** The demands that the place around it does not have: those of the member, or else all. */
  readonly own: readonly Resolved[];
  readonly isMember: boolean;
  /** The term for a whole that has a value of `variant` here, and keeps every other demand. */
  readonly within: (variant: Term) => Term;
  readonly parent?: ValuePlace | undefined;
}

export function mayBe({ term }: ValuePlace, type: TermType): boolean {
  return allowsType(typesOf(term), type);
}

/** Lists the places of a schema, the outermost first. */
export class PlaceWalker {
  readonly #ids = new WeakMap<readonly Resolved[], string>();

  /** With `leavesUnions`, a variant of a union's member must not fit the other members. */
  constructor(
    private readonly solver: Solver,
    private readonly leavesUnions: boolean,
  ) {}

  placesOf(root: Term): ValuePlace[] {
    const places = [this.#place(undefined, [], demandsOf(root), (variant) => variant)];
    const seen = new Set<string>();
    for (const place of places) {
      const id = this.#idOf(place.own);
      const isRepeat = seen.has(id) && (places.length > REPEATED_UP_TO || this.#recurs(place, id));
      seen.add(id);
      if (isRepeat) continue;
      this.solver.budget.renew(Infinity);
      const inner = this.solver.bounded(() => [
        ...this.#members(place),
        ...this.#keys(place),
        ...this.#items(place),
      ]);
      places.push(...(inner ?? []));
    }
    return places;
  }

  /** The place that is `key`, or an index, of `parent`. */
  #partOf(parent: ValuePlace, key: string | number): ValuePlace {
    const { terms, fits } = this.solver;
    const demands = demandsOf(terms.all(termsAt(parent.demands, key, fits)));
    return this.#place(parent, [...parent.path, key], demands, (variant) => {
      const others = parent.demands.flatMap((demand) => this.#without(demand, key));
      const here =
        typeof key === 'string'
          ? [terms.has(key, variant)]
          : [terms.type('array'), terms.limit('minItems', key + 1), terms.item(key, variant)];
      return parent.within(terms.all([...others, ...here]));
    });
  }

  #idOf(demands: readonly Resolved[]): string {
    return remember(this.#ids, demands, () => demands.map(({ id }) => id).join());
  }

  #recurs({ parent }: ValuePlace, id: string): boolean {
    return parent !== undefined && (this.#idOf(parent.own) === id || this.#recurs(parent, id));
  }

  #place(
    parent: ValuePlace | undefined,
    path: Path,
    demands: Resolved[],
    within: ValuePlace['within'],
  ): ValuePlace {
    const term = this.solver.terms.all(demands);
    return { path, term, demands, own: demands, isMember: false, within, parent };
  }

  *#members(parent: ValuePlace): Generator<ValuePlace> {
    const { terms } = this.solver;
    const member = (choice: Resolved, part: Term, premise: () => Term): ValuePlace => {
      const own = demandsOf(part);
      const demands = demandsOf(terms.all([...parent.demands.filter((demand) => demand !== choice), ...own]));
      const within = (variant: Term): Term => parent.within(terms.all([variant, premise()]));
      return { ...this.#place(parent, parent.path, demands, within), own, isMember: true };
    };
    for (const choice of parent.own) {
      if (choice.kind === 'if') {
        const [condition, then, otherwise] = choice.parts;
        yield member(choice, then, () => condition);
        yield member(choice, otherwise, () => terms.not(condition));
      } else if (choice.kind === 'any') {
        for (const part of choice.parts) {
          const others = (): Term => terms.any(choice.parts.filter((other) => other !== part));
          yield member(choice, part, () => (this.leavesUnions ? terms.not(others()) : terms.anything));
        }
      }
    }
  }

  *#keys(parent: ValuePlace): Generator<ValuePlace> {
    if (!mayBe(parent, 'object')) return;
    const { terms } = this.solver;
    const names = keysOf(parent.demands);
    const keys = new Set(keysOf(parent.own));
    for (const demand of parent.own) {
      if (demand.kind !== 'entries' || isKeyBan(demand, terms)) continue;
      const key = this.#keyFitting(terms.all([demand.parts[0], terms.otherKeys(names)]), parent);
      if (key !== undefined) keys.add(key);
    }
    for (const key of keys) yield this.#partOf(parent, key);
  }

  /** A key that `propertyNames` lets in. */
  #keyFitting(keys: Term, { demands }: ValuePlace): string | undefined {
    const { terms } = this.solver;
    const term = terms.all([allowedKeys(demands, terms), keys]);
    if (this.solver.fits(term, 'key')) return 'key';
    // A short key is more likely to be one that a condition or a member of a union names.
    const outcome = firstOf([terms.limit('minLength', 3), terms.anything], (length) =>
      this.solver.find(terms.all([term, length])),
    );
    return outcome.status === 'found' ? (outcome.value as string) : undefined;
  }

  *#items(parent: ValuePlace): Generator<ValuePlace> {
    if (!mayBe(parent, 'array')) return;
    const indexes = parent.own.flatMap((demand) => {
      if (demand.kind === 'item') return demand.index;
      return demand.kind === 'items' ? demand.from : [];
    });
    for (const index of new Set(indexes)) yield this.#partOf(parent, index);
  }

  /** What is left of a demand when it says nothing of one key or index. */
  #without(demand: Resolved, key: string | number): Term[] {
    const { terms, fits } = this.solver;
    if (termsAt([demand], key, fits).length === 0) return [demand];
    if (demand.kind === 'entries')
      return [terms.entries(terms.all([demand.parts[0], terms.otherKeys([key as string])]), demand.parts[1])];
    if (demand.kind !== 'items') return [];
    const [item] = demand.parts;
    const before = Array.from({ length: (key as number) - demand.from }, (_, at) =>
      terms.item(demand.from + at, item),
    );
    return [...before, terms.items((key as number) + 1, item)];
  }
}

/** Whether a demand forbids keys, as `propertyNames` and `additionalProperties: false` do. */
export function isKeyBan({ parts }: TermOf<'entries'>, terms: Terms): boolean {
  return resolve(parts[1]).id === terms.nothing.id;
}

export function allowedKeys(demands: readonly Resolved[], terms: Terms): Term {
  const bans = demands.flatMap((demand) =>
    demand.kind === 'entries' && isKeyBan(demand, terms) ? demand : [],
  );
  return terms.all([terms.type('string'), ...bans.map(({ parts }) => terms.not(parts[0]))]);
}
