import { findIssues, type AnySchema } from '@shapewright/core';
import { fresh, hasTrait, isContainer, Trait, type Node } from '@shapewright/core/internal';
import { Solver } from '../solver/solver.js';
import { accepts } from '../terms/read-code.js';
import { NodeReader } from '../terms/read-node.js';
import type { Term } from '../terms/term.js';
import { Terms } from '../terms/terms.js';
import { EdgeVariants, type EdgeCase } from './edge-variants.js';
import { BelievableGuide } from './guide.js';
import { InvalidVariants } from './invalid-variants.js';
import { PlaceWalker, type ValuePlace } from './places.js';
import { parses, STEPS_PER_VALUE } from './typical-sampler.js';

const TRIES = 4;
/** For a rule that looks at other parts of the value, and so can be run only on a whole one. */
const TRIES_OF_WHOLE_VALUES = 30;
/** A full value with more parts than this is made again, with fewer levels. */
const MOST_PARTS = 4000;
const FEWEST_STEPS = 4000;
const FULL_DEPTHS = [12, 6, 4, 3, 2, 1];

/** A passable value is given only if no good one is found. */
type Verdict = 'good' | 'passable' | 'bad';

function countParts(value: unknown): number {
  return isContainer(value)
    ? Object.values(value).reduce((sum: number, part) => sum + countParts(part), 1)
    : 1;
}

/** One from each list in turn, so that the start of the whole has something of every list. */
function* interleaved<T>(lists: readonly Iterable<T>[]): Generator<T> {
  let open = lists.map((list) => list[Symbol.iterator]());
  while (open.length > 0) {
    const next: typeof open = [];
    for (const iterator of open) {
      const step = iterator.next();
      if (step.done) continue;
      next.push(iterator);
      yield step.value;
    }
    open = next;
  }
}

/**
 * Makes the full, edge and invalid values of one schema. An edge is the schema's term with one place narrowed, and
 * a mistake is that term with one demand negated. The solver fills in the rest, and core judges the result.
 */
export class GuidedSampler {
  readonly #terms = new Terms();
  readonly #root: Term;
  readonly #solver: Solver;
  /** It takes every rule to hold. */
  readonly #lenient: Solver;
  #fullDepths = FULL_DEPTHS;
  /**
   * For all the work from one new value to the next. It halves whenever it is used up, so that many hard places do
   * not each take seconds.
   */
  #steps = 2 * STEPS_PER_VALUE;

  constructor(
    private readonly schema: AnySchema,
    private readonly node: Node,
    private readonly seed: string,
  ) {
    this.#root = new NodeReader(this.#terms, { rules: true, examples: true }).root(node);
    this.#terms.finishReading();
    const limits = { total: Infinity, perQuestion: STEPS_PER_VALUE };
    this.#solver = new Solver(this.#terms, limits, seed);
    const hasRules = hasTrait(node, Trait.rules);
    this.#lenient = hasRules ? new Solver(this.#terms, limits, seed, { skipsRules: true }) : this.#solver;
  }

  /** One value, or none if none is found. Its parts take their example number `round`, if they have that many. */
  full(round: number): unknown[] {
    const judge = (value: unknown): Verdict => this.#judgeValid(value, 'passable');
    let values: unknown[] = [];
    for (const [index, fullDepth] of this.#fullDepths.entries()) {
      this.#renewBudgets();
      values = this.#search([this.#root], judge, { fullDepth, round });
      if (values.length === 0 || countParts(values) > MOST_PARTS) continue;
      this.#fullDepths = this.#fullDepths.slice(index);
      break;
    }
    return values;
  }

  /** With `mustParse`, a value that `parse` refuses is left out, as a blank is where text is trimmed. */
  edges(mustParse: boolean): Generator<unknown> {
    const judge = (value: unknown): Verdict => this.#judgeValid(value, mustParse ? 'bad' : 'passable');
    return this.#values(EdgeVariants, false, judge);
  }

  mistakes(): Generator<unknown> {
    return this.#values(InvalidVariants, true, (value) => {
      if (accepts(this.schema, value) !== false || this.#countIssues(value) !== 1) return 'bad';
      return parses(value, this.schema, this.node) ? 'passable' : 'good';
    });
  }

  #judgeValid(value: unknown, unparsed: Verdict): Verdict {
    if (!accepts(this.schema, value)) return 'bad';
    return parses(value, this.schema, this.node) === false ? unparsed : 'good';
  }

  /** A rule that `validate` did not get to may throw here. */
  #countIssues(value: unknown): number {
    try {
      return findIssues(value, this.schema).length;
    } catch {
      return 0;
    }
  }

  *#values(
    Variants: typeof EdgeVariants | typeof InvalidVariants,
    leavesUnions: boolean,
    judge: (value: unknown) => Verdict,
  ): Generator<unknown> {
    const places = new PlaceWalker(this.#lenient, leavesUnions).placesOf(this.#root);
    const seen = new Set<string>();
    this.#renewBudgets();
    for (const wholes of interleaved(places.map((place) => this.#wholes(place, Variants)))) {
      for (const value of this.#search(wholes, judge, { fullDepth: 0, round: 0 })) {
        const print = this.#terms.print(value);
        if (seen.has(print)) continue;
        seen.add(print);
        yield fresh(value);
        this.#renewBudgets();
      }
    }
  }

  /** Each variant of a place, as terms for the whole value. */
  *#wholes(place: ValuePlace, Variants: typeof EdgeVariants | typeof InvalidVariants): Generator<EdgeCase> {
    this.#renewIfSpent();
    const solver = this.#solver.find(place.term).status === 'found' ? this.#solver : this.#lenient;
    const key = place.path.at(-1);
    const ordinary = (term: Term): unknown => {
      const settings = { terms: this.#terms, fullDepth: 0, round: 0 };
      const outcome = solver.follow(
        term,
        new BelievableGuide(settings, term, { seed: `${this.seed} ${key}`, isSteady: true, key }),
      );
      return outcome.status === 'found' ? outcome.value : undefined;
    };
    for (const variant of new Variants(place, solver, ordinary)) {
      yield this.#embedded(variant, place);
      this.#renewIfSpent();
    }
  }

  *#embedded(variant: EdgeCase, place: ValuePlace): EdgeCase {
    for (const term of variant) yield this.#lenient.bounded(() => place.within(term)) ?? this.#terms.nothing;
  }

  /** Searches that give nothing new share one budget, until it is so small that each needs the whole of it. */
  #renewIfSpent(): void {
    const isSpent = this.#solver.budget.isSpent || this.#lenient.budget.isSpent;
    if (isSpent || this.#steps === FEWEST_STEPS) this.#renewBudgets();
  }

  #renewBudgets(): void {
    if (this.#solver.budget.isSpent) this.#steps = Math.max(FEWEST_STEPS, this.#steps / 2);
    for (const { budget } of [this.#solver, this.#lenient]) budget.renew(this.#steps);
  }

  /** The first good value that one of the terms has, or else a passable one, or else none. */
  #search(
    terms: Iterable<Term>,
    judge: (value: unknown) => Verdict,
    settings: { fullDepth: number; round: number },
  ): unknown[] {
    this.#renewIfSpent();
    for (const term of terms) {
      let passable: unknown[] | undefined;
      for (const value of this.#candidates(term, settings)) {
        const verdict = judge(value);
        if (verdict === 'good') return [value];
        if (verdict === 'passable') passable ??= [value];
      }
      if (passable) return passable;
    }
    return [];
  }

  *#candidates(term: Term, settings: { fullDepth: number; round: number }): Generator<unknown> {
    for (const solver of new Set([this.#solver, this.#lenient])) {
      const tries = solver === this.#solver ? TRIES : TRIES_OF_WHOLE_VALUES;
      for (let attempt = 0; attempt < tries && !solver.budget.isSpent; attempt++) {
        const seed = `${this.seed} ${settings.round} ${attempt}`;
        const isSteady = attempt < tries / 2;
        const guide = new BelievableGuide({ terms: this.#terms, ...settings }, term, { seed, isSteady });
        const outcome = solver.follow(term, guide);
        if (outcome.status === 'none') return;
        if (outcome.status === 'unknown') break;
        yield outcome.value;
      }
    }
    // The plainest value takes the least work.
    const plain = settings.fullDepth === 0 ? this.#solver.find(term) : undefined;
    if (plain?.status === 'found') yield plain.value;
  }
}
