import { remember } from '@shapewright/core/internal';
import type { Budget } from '../solver/budget.js';
import { demandsOf, type Resolved, type Term } from '../terms/term.js';

const DEEPEST = 8;

/** How much two terms have in common, from 0 to 1. The more, the likelier that one is a version of the other. */
export class Likeness {
  readonly #known = new Map<string, number>();

  constructor(private readonly budget: Budget) {}

  of(one: Term, other: Term, depth = 0): number {
    if (one.id === other.id) return 1;
    if (depth > DEEPEST) return 0;
    return remember(this.#known, `${one.id} ${other.id}`, () => {
      const [ours, theirs] = [demandsOf(one), demandsOf(other)];
      this.budget.spend(1 + ((ours.length + theirs.length) >> 2));
      const byLabel = new Map(theirs.map((demand) => [demand.label, demand]));
      const scores = ours.map((demand) => this.#ofDemands(demand, byLabel.get(demand.label), depth));
      return scores.reduce((sum, score) => sum + score, 0) / Math.max(1, ours.length, theirs.length);
    });
  }

  /** Half for making the same demand, and half for making it of the same parts. */
  #ofDemands(one: Resolved, other: Resolved | undefined, depth: number): number {
    if (other === undefined) return 0;
    if (one.id === other.id || !('parts' in one) || !('parts' in other)) return 1;
    const best = one.parts.map((part) =>
      Math.max(0, ...other.parts.map((each) => this.of(part, each, depth + 1))),
    );
    return 0.5 + best.reduce((sum, score) => sum + score, 0) / (2 * Math.max(1, best.length));
  }
}
