import { Patterns } from '../patterns/patterns.js';
import { listedValues, suggestionsOf } from '../terms/parts.js';
import { resolve, type Term } from '../terms/term.js';
import type { Terms } from '../terms/terms.js';
import { Budget, OutOfBudget } from './budget.js';
import type { Context, Guide } from './context.js';
import { Matcher } from './matcher.js';
import { found, NONE, unknown, type Outcome } from './outcome.js';
import { Random } from './random.js';
import { Search } from './search.js';

const DEEPEST = 200;
const DEEPEST_VARIED = 10;
/** How many parts of one value are varied. The rest are plain. */
const VARIED_PARTS = 1000;
const GUIDED_PARTS = 5000;
const DRAWN_PARTS = 12;
const OUT_OF_BUDGET = unknown('it takes more work than is allowed');

export interface WorkLimits {
  /** In steps, of which some millions take a second. */
  readonly total: number;
  readonly perQuestion: number;
}

/** Finds a value that fits a term, or proves that there is none, or gives up. It remembers every answer. */
export class Solver {
  readonly budget: Budget;
  readonly #plain: Context;
  readonly #random: Random;
  readonly #known = new Map<number, Outcome>();
  readonly #followed = new Map<string, Outcome>();
  /** The terms that are being solved, and whether each has been met again inside itself. */
  readonly #open = new Map<number, boolean>();
  /** Terms that have no value provided that the open ones have none. */
  readonly #provisional: number[] = [];
  #partsLeft = 0;
  #round = Infinity;

  constructor(
    readonly terms: Terms,
    private readonly limits: WorkLimits,
    seed: number | string = 0,
    { skipsRules = false } = {},
  ) {
    const budget = (this.budget = new Budget(limits.total));
    const patterns = new Patterns(budget);
    const find = (term: Term): Outcome => this.#find(term);
    const draw = (term: Term): Outcome => this.#draw(term);
    this.#plain = {
      terms,
      budget,
      patterns,
      matcher: new Matcher(terms, patterns, budget, skipsRules),
      find,
      pick: find,
      draw,
    };
    this.#random = new Random(seed);
  }

  /** The plainest value. */
  find(term: Term): Outcome {
    return this.bounded(() => this.#find(term)) ?? OUT_OF_BUDGET;
  }

  /** Any value. Each part takes its suggestion number `round`, if it has that many. */
  vary(term: Term, round = Infinity): Outcome {
    const plain = this.find(term);
    if (plain.status === 'none') return plain;
    this.#round = round;
    return this.bounded(() => this.#vary(term, 0)) ?? plain;
  }

  /** The value that a guide steers to. */
  follow(term: Term, guide: Guide): Outcome {
    const work = (): Outcome => {
      this.#partsLeft = GUIDED_PARTS;
      return this.#follow(term, guide);
    };
    return this.bounded(work) ?? OUT_OF_BUDGET;
  }

  /** For use within `bounded`, or within a term that is made when it is needed. */
  readonly fits = (term: Term, value: unknown): boolean => this.#plain.matcher.fits(term, value);

  /** For use within `bounded`. */
  mayHave(term: Term): boolean {
    return this.#find(term).status !== 'none';
  }

  /** Does some work as one question. It gives `undefined` when the budget runs out. */
  bounded<T>(work: () => T): T | undefined {
    this.budget.allow(this.limits.perQuestion);
    this.#partsLeft = VARIED_PARTS;
    try {
      return work();
    } catch (error) {
      // The stack is a limit too. Its error may come from another realm.
      if (!(error instanceof OutOfBudget) && (error as Error).name !== 'RangeError') throw error;
      this.#open.clear();
      this.#forget(0);
      return undefined;
    }
  }

  #forget(from: number): void {
    for (const id of this.#provisional.splice(from)) this.#known.delete(id);
  }

  /**
   * A term that is met inside itself is taken to have no value there: if it has any, it has a shallowest,
   * which holds no other. What was concluded from that is forgotten when the term turns out to have one.
   */
  #find(given: Term): Outcome {
    const term = resolve(given);
    const known = this.#known.get(term.id);
    if (known !== undefined) return known;
    if (this.#open.has(term.id)) {
      this.#open.set(term.id, true);
      return NONE;
    }
    if (this.#open.size >= DEEPEST) return unknown('the value would be nested too deeply');

    const mark = this.#provisional.length;
    this.#open.set(term.id, false);
    const outcome = new Search(this.#plain, this.#varied(1), false).run(term);
    if (outcome.status === 'none') this.#provisional.push(term.id);
    else if (this.#open.get(term.id)) this.#forget(mark);
    this.#open.delete(term.id);
    if (this.#open.size === 0) this.#provisional.length = 0;
    this.#known.set(term.id, outcome);
    return outcome;
  }

  #vary(term: Term, depth: number): Outcome {
    const plain = this.#find(term);
    if (plain.status === 'none' || depth > DEEPEST_VARIED || this.#partsLeft-- <= 0) return plain;
    const suggested = suggestionsOf(term).slice(this.#round, this.#round + 1);
    for (const value of suggested) if (this.#plain.matcher.fits(term, value)) return found(value);
    const outcome = new Search(this.#plain, this.#varied(depth + 1), true).run(term);
    return outcome.status === 'found' ? outcome : plain;
  }

  #follow(term: Term, guide: Guide | undefined): Outcome {
    if (guide === undefined || listedValues(term)?.list.length === 1) return this.#find(term);
    const key = guide.cacheKey && `${term.id} ${guide.cacheKey}`;
    const known = key ? this.#followed.get(key) : undefined;
    if (known !== undefined) return known;
    if (this.#partsLeft-- <= 0) return this.#find(term);
    const outcome = this.#steered(term, guide);
    if (key && this.#partsLeft > 0) this.#followed.set(key, outcome);
    return outcome;
  }

  #steered(term: Term, guide: Guide): Outcome {
    for (const value of guide.guesses()) if (this.fits(term, value)) return found(value);
    const pick: Context['pick'] = (part, key) => this.#follow(part, guide.under(part, key));
    const search = new Search(this.#plain, { ...this.#plain, variation: guide, isGuided: true, pick }, true);
    for (const preference of guide.preferences()) {
      const outcome = search.run(this.terms.all([term, preference]));
      if (outcome.status === 'found') return outcome;
    }
    return this.#find(term);
  }

  #draw(term: Term): Outcome {
    const [partsLeft, round] = [this.#partsLeft, this.#round];
    [this.#partsLeft, this.#round] = [DRAWN_PARTS, Infinity];
    const outcome = this.#vary(term, 1);
    [this.#partsLeft, this.#round] = [partsLeft, round];
    return outcome;
  }

  /** For the parts at `depth`. The deeper they are, the more of those that may be left out are. */
  #varied(depth: number): Context {
    const random = this.#random;
    const wants = (part: Term): boolean =>
      this.#partsLeft > 0 &&
      (random.chance(0.7 - 0.08 * depth) || (depth < 4 && suggestionsOf(part).length > this.#round));
    return { ...this.#plain, variation: { random, wants }, pick: (term) => this.#vary(term, depth) };
  }
}
