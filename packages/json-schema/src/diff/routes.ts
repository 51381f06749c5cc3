import { remember, type Entries, type Path } from '@shapewright/core/internal';
import type { Solver } from '../solver/solver.js';
import type { Term } from '../terms/term.js';
import type { Fault, PartLink } from './inspection.js';
import { follow, linksTo, visitAt, type ComparedPair, type Pairs, type Visit } from './pairs.js';
import type { Step } from './steps.js';

/** A part of a value, and where it is. */
interface Located {
  readonly path: Path;
  readonly value: unknown;
}

/** The term for the whole values that have, at the place of a visit, a value that fits `term`. */
export function wholeAt(visit: Visit<PartLink>, term: Term): Term {
  return linksTo(visit).reduceRight((inner, { step }) => step.around(inner), term);
}

/** The part of a value that a step leads to, and that fits `term`. */
function take({ key: wanted }: Step, { path, value }: Located, term: Term, solver: Solver): Located {
  if (wanted === undefined) return { path, value };
  const parts = value as Entries;
  const keys = Array.isArray(value) ? [...value.keys()] : Object.keys(parts);
  const key =
    typeof wanted === 'function'
      ? keys.find((each) => wanted(each) && solver.fits(term, parts[each]))
      : wanted;
  return key === undefined ? { path, value } : { path: [...path, key], value: parts[key] };
}

/** Where the place of a visit is in a value of `wholeAt(visit, term)`. For use within `bounded`. */
export function locate({ way }: Visit<PartLink>, root: unknown, term: Term, solver: Solver): Located {
  if (way === undefined) return { path: [], value: root };
  const { step } = way.link;
  return take(step, locate(way.from, root, step.around(term), solver), term, solver);
}

/** All the routes to one fault, cycles included, as a single term. It is for a fault that the shortest route hides. */
export class Routes {
  readonly #terms = new Map<ComparedPair, Term>();
  readonly #leading = new Set<ComparedPair>();

  constructor(
    private readonly end: ComparedPair,
    private readonly fault: Fault,
    private readonly pairs: Pairs<Fault, PartLink>,
    private readonly solver: Solver,
  ) {}

  /** The values of `root` that have the fault somewhere. It gives none if there is only one route. */
  from(root: ComparedPair): Term | undefined {
    const parents = new Map<ComparedPair, ComparedPair[]>([[root, []]]);
    for (const pair of parents.keys())
      for (const { to } of this.#linksOf(pair)) remember(parents, to, () => []).push(pair);
    const leading = new Set([...parents.keys()].filter((pair) => this.#isEnd(pair)));
    for (const pair of leading) for (const parent of parents.get(pair) ?? []) leading.add(parent);
    for (const pair of leading) this.#leading.add(pair);
    const links = [...leading].flatMap((pair) => parents.get(pair) ?? []);
    const hasOthers =
      links.length >= leading.size || [...leading].filter((pair) => this.#isEnd(pair)).length > 1;
    return leading.has(root) && hasOthers ? this.#termOf(root) : undefined;
  }

  /** The route by which a value of `from(root)` has the fault. For use within `bounded`. */
  routeIn(root: ComparedPair, value: unknown): Visit<PartLink> | undefined {
    const { solver } = this;
    let [visit, part]: [Visit<PartLink>, Located] = [visitAt(root), { path: [], value }];
    while (!(this.#isEnd(visit.pair) && solver.fits(this.fault.failing, part.value))) {
      const inner = part.value;
      const link = this.#linksOf(visit.pair).find(({ step, to }) =>
        solver.fits(step.around(this.#termOf(to)), inner),
      );
      if (link === undefined) return undefined;
      [visit, part] = [follow(visit, link), take(link.step, part, this.#termOf(link.to), solver)];
    }
    return visit;
  }

  #isEnd(pair: ComparedPair): boolean {
    return pair === this.end || (pair.isRecursive && pair.identity === this.end.identity);
  }

  #linksOf(pair: ComparedPair): PartLink[] {
    return this.pairs.inspected(pair)?.links.filter(({ isUndeclared }) => !isUndeclared) ?? [];
  }

  #termOf(pair: ComparedPair): Term {
    const { terms } = this.solver;
    if (!this.#leading.has(pair)) return terms.nothing;
    const make = (): Term =>
      terms.any([
        this.#isEnd(pair) ? this.fault.failing : terms.nothing,
        ...this.#linksOf(pair).flatMap(({ step, to }) =>
          this.#leading.has(to) ? step.around(this.#termOf(to)) : [],
        ),
      ]);
    return remember(this.#terms, pair, () => terms.ref(make));
  }
}
