import type { Entries, Path } from '@shapewright/core/internal';
import type { Solver } from '../solver/solver.js';
import { allowsType, termsAt, typesOf } from '../terms/parts.js';
import { demandsOf, type Resolved, type Term } from '../terms/term.js';

/** The way from a value to a part of it, or to a narrower view of the same value. */
interface Step {
  /** The term for the values that have such a part, which fits `inner`. */
  readonly around: (inner: Term) => Term;
  /** A key, or a test for the keys that will do. */
  readonly key?: string | number | ((key: string | number) => boolean);
}

/** A part of the value, with what each side says of it. */
export class Place {
  constructor(
    private readonly solver: Solver,
    /** It takes all that the sender can have here, and may take more. */
    readonly sender: Term,
    readonly receiver: Term,
    private readonly way?: { readonly from: Place; readonly step: Step },
  ) {}

  get path(): Path {
    if (this.way === undefined) return [];
    const { key } = this.way.step;
    return [...this.way.from.path, ...(key === undefined ? [] : [typeof key === 'function' ? '*' : key])];
  }

  /** Whether recursion has led back to a place above, where all its changes are told. */
  get isRepeated(): boolean {
    for (let above = this.way?.from; above; above = above.way?.from) {
      if (above.sender.id === this.sender.id && above.receiver.id === this.receiver.id) return true;
    }
    return false;
  }

  /** The term for the whole values that have, here, a value that fits `term`. */
  whole(term: Term): Term {
    return this.way ? this.way.from.whole(this.way.step.around(term)) : term;
  }

  /** Where this place is in a value of `whole(term)`. */
  locate(root: unknown, term: Term): { path: Path; value: unknown } {
    if (this.way === undefined) return { path: [], value: root };
    const { from, step } = this.way;
    const { path, value } = from.locate(root, step.around(term));
    if (step.key === undefined) return { path, value };
    const [{ key: wanted }, parts] = [step, value as Entries];
    const keys = Array.isArray(value) ? [...value.keys()] : Object.keys(parts);
    const key =
      typeof wanted === 'function'
        ? keys.find((each) => wanted(each) && this.solver.fits(term, parts[each]))
        : wanted;
    return key === undefined ? { path, value } : { path: [...path, key], value: parts[key] };
  }

  /** The same value, given that it fits `context`. */
  given(context: Term, sender: Term, receiver: Term): Place {
    return this.#next(sender, receiver, { around: (inner) => this.solver.terms.all([context, inner]) });
  }

  under(key: string | number, receiver: Term): Place {
    const { terms, fits } = this.solver;
    const around = (inner: Term): Term =>
      typeof key === 'string' ? terms.has(key, inner) : terms.not(terms.item(key, terms.not(inner)));
    const type = typeof key === 'string' ? 'object' : 'array';
    return this.#next(
      this.#project(this.sender, type, (demands) => termsAt(demands, key, fits)),
      receiver,
      { around, key },
    );
  }

  underAnyIndex(from: number, receiver: Term): Place {
    const { terms } = this.solver;
    const sender = this.#project(this.sender, 'array', (demands) =>
      demands.flatMap((demand) => (demand.kind === 'items' && demand.from <= from ? demand.parts : [])),
    );
    const around = (inner: Term): Term => terms.not(terms.items(from, terms.not(inner)));
    return this.#next(sender, receiver, { around, key: (index) => (index as number) >= from });
  }

  /** Under a key that fits `keys`, but for the `named` ones. */
  underAnyKey(keys: Term, named: readonly string[], receiver: Term): Place {
    const { terms, fits } = this.solver;
    const sender = this.#project(this.sender, 'object', (demands) =>
      demands.flatMap((demand) =>
        demand.kind === 'entries' && demand.parts[0].id === keys.id ? demand.parts[1] : [],
      ),
    );
    const others = terms.all([keys, terms.otherKeys(named)]);
    const around = (inner: Term): Term => terms.not(terms.entries(others, terms.not(inner)));
    return this.#next(sender, receiver, { around, key: (key) => fits(others, key) });
  }

  #next(sender: Term, receiver: Term, step: Step): Place {
    return new Place(this.solver, sender, receiver, { from: this, step });
  }

  /** What a term says of one part of its values, through its unions. */
  #project(term: Term, type: 'object' | 'array', select: (demands: Resolved[]) => Term[]): Term {
    const { terms, budget } = this.solver;
    if (!allowsType(typesOf(term), type)) return terms.nothing;
    const demands = demandsOf(term);
    budget.spend(1 + (demands.length >> 3));
    const ofUnions = demands.flatMap((demand) =>
      demand.kind === 'any'
        ? terms.any(demand.parts.map((member) => this.#project(member, type, select)))
        : [],
    );
    return terms.all([...select(demands), ...ofUnions]);
  }
}
