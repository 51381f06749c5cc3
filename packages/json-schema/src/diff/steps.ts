import type { Solver } from '../solver/solver.js';
import { allowsType, termsAt, typesOf } from '../terms/parts.js';
import { demandsOf, type Resolved, type Term } from '../terms/term.js';

/** The way from a value to a part of it, or to a narrower view of the same value. */
export interface Step {
  /** The term for the values that have such a part, which fits `inner`. */
  readonly around: (inner: Term) => Term;
  /** A key, or a test for the keys that will do. */
  readonly key?: string | number | ((key: string | number) => boolean);
}

/** A step to a part, with what the sender says of that part. */
export interface Descent {
  readonly step: Step;
  readonly sender: Term;
}

/** What a term says of one part of its values, through its unions. */
function project(
  term: Term,
  type: 'object' | 'array',
  select: (demands: Resolved[]) => Term[],
  solver: Solver,
): Term {
  const { terms, budget } = solver;
  if (!allowsType(typesOf(term), type)) return terms.nothing;
  const demands = demandsOf(term);
  budget.spend(1 + (demands.length >> 3));
  const ofUnions = demands.flatMap((demand) =>
    demand.kind === 'any'
      ? terms.any(demand.parts.map((member) => project(member, type, select, solver)))
      : [],
  );
  return terms.all([...select(demands), ...ofUnions]);
}

/** The same value, given that it fits `context`. */
export function given(context: Term, { terms }: Solver): Step {
  return { around: (inner) => terms.all([context, inner]) };
}

export function underKey(sender: Term, key: string | number, solver: Solver): Descent {
  const { terms, fits } = solver;
  const around = (inner: Term): Term =>
    typeof key === 'string' ? terms.has(key, inner) : terms.not(terms.item(key, terms.not(inner)));
  const type = typeof key === 'string' ? 'object' : 'array';
  return {
    step: { around, key },
    sender: project(sender, type, (demands) => termsAt(demands, key, fits), solver),
  };
}

export function underAnyIndex(sender: Term, from: number, solver: Solver): Descent {
  const { terms } = solver;
  const select = (demands: Resolved[]): Term[] =>
    demands.flatMap((demand) => (demand.kind === 'items' && demand.from <= from ? demand.parts : []));
  const around = (inner: Term): Term => terms.not(terms.items(from, terms.not(inner)));
  return {
    step: { around, key: (index) => (index as number) >= from },
    sender: project(sender, 'array', select, solver),
  };
}

/** Under a key that fits `keys`, but for the `named` ones. */
export function underAnyKey(sender: Term, keys: Term, named: readonly string[], solver: Solver): Descent {
  const { terms, fits } = solver;
  const select = (demands: Resolved[]): Term[] =>
    demands.flatMap((demand) =>
      demand.kind === 'entries' && demand.parts[0].id === keys.id ? demand.parts[1] : [],
    );
  const others = terms.all([keys, terms.otherKeys(named)]);
  const around = (inner: Term): Term => terms.not(terms.entries(others, terms.not(inner)));
  return {
    step: { around, key: (key) => fits(others, key) },
    sender: project(sender, 'object', select, solver),
  };
}
