import { remember, type Path } from '@shapewright/core/internal';
import type { Solver } from '../solver/solver.js';
import { resolve, type Term } from '../terms/term.js';
import { within, type Origin } from './causes.js';
import { componentsOf, type Sides } from './sides.js';

/** How many pairs are visited for one schema, and how many of those visits may repeat an earlier one. */
const MOST_VISITS = 20_000;
const MOST_REPEATS = 2000;

/** The two versions of one part. There is one for all the operations and paths that reach it. */
export interface ComparedPair extends Sides {
  readonly serial: number;
  /** The same for pairs of the same two schemas, by whatever names they were reached. */
  readonly identity: string;
  /** Whether its parts may go on without end, on both sides. */
  readonly isRecursive: boolean;
}

/** The way from a pair to the pair of one of its parts. */
export interface Link {
  readonly to: ComparedPair;
  readonly origin: Origin;
  /** The key that it adds to a path, if any. */
  readonly keys: Path;
}

/** What there is to say of one pair, and the pairs under it that differ. */
export interface Inspected<Finding, L extends Link> {
  readonly findings: readonly Finding[];
  readonly links: readonly L[];
}

/** A pair as it is reached from the root. */
export interface Visit<L extends Link> {
  readonly pair: ComparedPair;
  readonly origin: Origin;
  readonly path: Path;
  readonly way?: { readonly from: Visit<L>; readonly link: L };
  /** `again`: a further path to what was visited. `use`: another use of a recursive pair, which is not entered. */
  readonly kind: 'first' | 'again' | 'use';
  /** Whether a recursive pair other than the root is on the way to it. Then the ways to it are past counting. */
  readonly isInRecursion: boolean;
}

export function visitAt<L extends Link>(pair: ComparedPair): Visit<L> {
  return { pair, origin: { path: '' }, path: [], kind: 'first', isInRecursion: false };
}

export function follow<L extends Link>(from: Visit<L>, link: L): Visit<L> {
  const [origin, path] = [within(from.origin, link.origin), [...from.path, ...link.keys]];
  const isInRecursion = from.isInRecursion || link.to.isRecursive;
  return { pair: link.to, origin, path, way: { from, link }, kind: 'first', isInRecursion };
}

/** The links that lead from the root to a visit. */
export function linksTo<L extends Link>({ way }: Visit<L>): L[] {
  return way ? [...linksTo(way.from), way.link] : [];
}

function liesIn({ pair, way }: Visit<Link>, identity: string): boolean {
  return pair.identity === identity || (way !== undefined && liesIn(way.from, identity));
}

/** Makes each pair once, and inspects it once. */
export class Pairs<Finding, L extends Link> {
  readonly #pairs = new Map<string, ComparedPair>();
  readonly #inspected = new Map<ComparedPair, Inspected<Finding, L>>();
  /** Equal terms share an id, but their parts may refer to components of different names. */
  readonly #serials = new Map<Term, number>();

  constructor(
    private readonly solver: Solver,
    private readonly inspector: (pair: ComparedPair) => Inspected<Finding, L>,
  ) {}

  of({ sender, receiver }: Sides): ComparedPair {
    const { terms } = this.solver;
    const identity = [resolve(sender.term), resolve(receiver.term)]
      .map((term) => remember(this.#serials, term, () => this.#serials.size))
      .join();
    const key = JSON.stringify([identity, componentsOf(sender), componentsOf(receiver)]);
    return remember(this.#pairs, key, () => {
      const isEndless = terms.isRecursive(sender.term) || sender.term.id === terms.anything.id;
      const isRecursive = isEndless && terms.isRecursive(receiver.term);
      return { sender, receiver, serial: this.#pairs.size, identity, isRecursive };
    });
  }

  /** What a walk has found in a pair, if one has come there. */
  inspected(pair: ComparedPair): Inspected<Finding, L> | undefined {
    return this.#inspected.get(pair);
  }

  /** It gives `undefined` past the bound on work. */
  #inspect(pair: ComparedPair): Inspected<Finding, L> | undefined {
    const inspected = this.#inspected.get(pair) ?? this.solver.bounded(() => this.inspector(pair));
    if (inspected) this.#inspected.set(pair, inspected);
    return inspected;
  }

  /**
   * Visits the pairs under a root, nearest first, and says whether it came to the end. A recursive pair is entered
   * once, and so is all that lies in it. Any other part is visited by each path to it. `visitor` gives `false` to stop.
   */
  walk(
    root: ComparedPair,
    visitor: (visit: Visit<L>, findings: readonly Finding[]) => boolean,
    follows: (visit: Visit<L>) => boolean = () => true,
  ): boolean {
    const queue = [visitAt<L>(root)];
    const entered = new Set([root.identity]);
    const seen = new Set<string>();
    let [isWhole, repeatsLeft] = [true, MOST_REPEATS];
    for (const visit of queue) {
      const inspected = this.#inspect(visit.pair);
      isWhole &&= inspected !== undefined;
      if (!visitor(visit, inspected?.findings ?? []) || queue.length > MOST_VISITS) return false;
      for (const link of visit.kind === 'use' ? [] : (inspected?.links ?? [])) {
        const next = follow(visit, link);
        const { serial, identity, isRecursive } = link.to;
        const key = `${serial} ${next.origin.component} ${next.origin.path}`;
        const isRepeat = seen.has(key);
        if (isRepeat && (next.isInRecursion || repeatsLeft-- <= 0)) continue;
        if ((isRecursive && liesIn(visit, identity)) || !follows(next)) continue;
        const kind = isRecursive && entered.has(identity) ? 'use' : isRepeat ? 'again' : 'first';
        seen.add(key);
        entered.add(identity);
        queue.push({ ...next, kind });
      }
    }
    return isWhole;
  }
}
