import type { Term } from '../terms/term.js';
import { countsOf, ofKind, type Context, type Literal } from './context.js';
import { firstOf, found, NONE, TOO_LARGE, under, unproved, type Missing, type Outcome } from './outcome.js';

const LONGEST = 200_000;
const DRAW_FROM_COUNT = 12;
const DRAWS = 30;
const NOT_DISTINCT = 'no items were found that differ from each other';

/** How many of the items from one index on must fit a term. */
interface CountLimit {
  readonly term: Term;
  readonly from: number;
  readonly min: number;
  readonly max: number;
}

/** The start of an array, as a linked list of its items' terms, with how many count towards each limit. */
interface PartialArray {
  readonly length: number;
  readonly counts: readonly number[];
  readonly last?: { readonly term: Term; readonly before: PartialArray };
}

function countLimitsOf(literals: readonly Literal[], { terms }: Context): CountLimit[] {
  const failing = ofKind(literals, 'items').filter(({ holds }) => !holds);
  return [
    ...failing.map(({ atom }) => ({
      term: terms.not(atom.parts[0]),
      from: atom.from,
      min: 1,
      max: Infinity,
    })),
    ...ofKind(literals, 'contains').map(({ atom: { parts, side, count }, holds }) => {
      const isMin = (side === 'min') === holds;
      const limit = holds ? count : count + (isMin ? 1 : -1);
      return { term: parts[0], from: 0, min: isMin ? limit : 0, max: isMin ? Infinity : limit };
    }),
  ];
}

function termsOf(plan: PartialArray): Term[] {
  const list: Term[] = [];
  for (let step = plan.last; step; step = step.before.last) list.push(step.term);
  return list.reverse();
}

class ArrayBuilder {
  readonly #positions: Literal<'item'>[];
  readonly #rests: Literal<'items'>[];
  readonly #countLimits: CountLimit[];
  /** From this index on, all items are under the same demands. */
  readonly #uniformFrom: number;

  constructor(
    literals: readonly Literal[],
    private readonly context: Context,
  ) {
    this.#positions = ofKind(literals, 'item');
    this.#rests = ofKind(literals, 'items').filter(({ holds }) => holds);
    this.#countLimits = countLimitsOf(literals, context);
    this.#uniformFrom = Math.max(
      0,
      ...this.#positions.map(({ atom }) => atom.index + 1),
      ...ofKind(literals, 'items').map(({ atom }) => atom.from),
    );
  }

  /** With a variation, some more items than are needed. */
  wantedLength(min: number, max: number): number {
    let length = min;
    const most = Math.min(max, Math.max(min, this.#uniformFrom) + 4);
    while (length < most && this.context.variation?.wants(this.#termAt(length), length)) length++;
    return length;
  }

  any(min: number, max: number): Outcome {
    const plan = this.#plan(min, max);
    return Array.isArray(plan) ? this.#fill(plan, false) : plan;
  }

  distinct(min: number, max: number): Outcome {
    const plan = this.#plan(min, max);
    if (!Array.isArray(plan)) return plan;
    const outcome = this.#fill(plan, true);
    if (outcome.status !== 'none' || this.context.variation) return outcome;
    // An early item may have taken the only value of a later one.
    const backwards = this.#fill(plan, true, [...plan.keys()].reverse());
    if (backwards.status === 'found') return backwards;
    return this.#lacksValues(plan) ? outcome : unproved(outcome, NOT_DISTINCT);
  }

  /** With two items that are equal. */
  repeating(min: number, max: number): Outcome {
    const { terms } = this.context;
    const pairs: [number, number][] = [];
    for (let second = 1; second < Math.min(max, this.#uniformFrom + 2); second++) {
      this.context.budget.spend(second);
      for (let first = 0; first < second; first++) pairs.push([first, second]);
    }
    const bare = this.#plan(Math.max(min, 2), max);
    if (!Array.isArray(bare)) return bare;
    const sides = this.#countLimits.map(({ term, min }) => (min > 0 ? term : terms.not(term)));
    return firstOf(pairs, (pair) => {
      const shared = terms.all(pair.map((index) => this.#termAt(index)));
      return firstOf(new Set([terms.anything, terms.all(sides), ...sides]), (counted) => {
        const twin = this.context.find(terms.all([shared, counted]));
        if (twin.status !== 'found') return twin;
        const fixed = new Map(pair.map((index) => [index, terms.values([twin.value])]));
        const plan = this.#plan(Math.max(min, pair[1] + 1), max, fixed);
        const whole = Array.isArray(plan) ? this.#fill(plan, false) : plan;
        return this.#countLimits.length === 0 ? whole : unproved(whole, 'no items were found that repeat');
      });
    });
  }

  #termAt(index: number): Term {
    return this.context.terms.all([
      ...this.#positions.flatMap(({ atom }) => (atom.index === index ? atom.parts : [])),
      ...this.#rests.flatMap(({ atom }) => (atom.from <= index ? atom.parts : [])),
    ]);
  }

  /** A term for each item of the shortest array. Items that may have no value are used only if there is no other way. */
  #plan(min: number, max: number, fixed = new Map<number, Term>()): Term[] | Missing {
    if (min > max || this.#countLimits.some((countLimit) => countLimit.max < 0 || countLimit.min > max))
      return NONE;
    if (min > LONGEST) return TOO_LARGE;
    const sure = this.#shortest(min, max, fixed, false);
    return Array.isArray(sure) || sure.status === 'none' ? sure : this.#shortest(min, max, fixed, true);
  }

  #shortest(min: number, max: number, fixed: Map<number, Term>, takesUnknown: boolean): Term[] | Missing {
    const { terms, budget } = this.context;
    const queue: PartialArray[] = [{ length: 0, counts: this.#countLimits.map(() => 0) }];
    const seen = new Set<string>();
    let missing = NONE;
    for (const plan of queue) {
      const { length, counts } = plan;
      if (length >= min && this.#countLimits.every((countLimit, at) => (counts[at] ?? 0) >= countLimit.min))
        return termsOf(plan);
      if (length >= max) continue;
      const base = terms.all([this.#termAt(length), fixed.get(length) ?? terms.anything]);
      for (const next of this.#steps(plan, base, [])) {
        budget.spend(2);
        const key = `${Math.min(length + 1, Math.max(min, this.#uniformFrom))} ${next.counts.join()}`;
        if (seen.has(key)) continue;
        const outcome = this.context.find(next.term);
        if (outcome.status === 'found' || (outcome.status === 'unknown' && takesUnknown)) {
          seen.add(key);
          queue.push({ length: length + 1, counts: next.counts, last: { term: next.term, before: plan } });
        } else if (missing.status === 'none') missing = under(length, outcome);
      }
    }
    return missing;
  }

  /** Each way for one more item to count, or not to count, towards each limit. */
  *#steps(
    plan: PartialArray,
    term: Term,
    counts: number[],
  ): Generator<{ term: Term; counts: number[] }, void, void> {
    const { terms } = this.context;
    const countLimit = this.#countLimits[counts.length];
    if (countLimit === undefined) return yield { term, counts };
    const count = plan.counts[counts.length] ?? 0;
    const isCapped = countLimit.max !== Infinity;
    if (plan.length < countLimit.from || (!isCapped && count >= countLimit.min)) {
      return yield* this.#steps(plan, term, [...counts, count]);
    }
    if (count < countLimit.max)
      yield* this.#steps(plan, terms.all([term, countLimit.term]), [...counts, count + 1]);
    yield* this.#steps(plan, isCapped ? terms.all([term, terms.not(countLimit.term)]) : term, [
      ...counts,
      count,
    ]);
  }

  #fill(plan: readonly Term[], isDistinct: boolean, order: Iterable<number> = plan.keys()): Outcome {
    const [items, taken] = [Array<unknown>(plan.length), new Map<string, unknown>()];
    let size = 2;
    for (const index of order) {
      const term = plan[index] as Term;
      const item = isDistinct ? this.#unusedValue(term, index, taken) : this.context.pick(term, index);
      if (item.status !== 'found') return under(index, item);
      items[index] = item.value;
      if (isDistinct) taken.set(this.context.terms.print(item.value), item.value);
      size += item.size;
    }
    return found(items, size);
  }

  /** A value that is none of those taken. To rule out each of many costs more than to draw until one is new. */
  #unusedValue(term: Term, index: number, taken: ReadonlyMap<string, unknown>): Outcome {
    const { terms, budget } = this.context;
    for (let draw = 0; taken.size >= DRAW_FROM_COUNT && draw < DRAWS; draw++) {
      const drawn = this.context.draw(term);
      if (drawn.status === 'found' && !taken.has(terms.print(drawn.value))) return drawn;
    }
    budget.spend(taken.size >> 2);
    return this.context.pick(terms.all([term, terms.not(terms.values([...taken.values()]))]), index);
  }

  /** Whether some of the items outnumber the values that they can take, which proves that they cannot all differ. */
  #lacksValues(plan: readonly Term[]): boolean {
    const { terms } = this.context;
    const needed = plan.map((_, index) => this.#termAt(index));
    const anywhere = terms.any([
      ...needed,
      ...Array.from({ length: this.#uniformFrom + 1 }, (_, at) => this.#termAt(at)),
    ]);
    const groups = [
      ...[...new Set(needed)].map((term) => needed.filter((each) => each === term)),
      needed.map(() => terms.any(needed)),
      ...this.#countLimits.map(({ term, min }) => Array<Term>(min).fill(terms.all([anywhere, term]))),
    ];
    return groups.some((group) => this.#fill(group, true).status === 'none');
  }
}

export function findArray(literals: readonly Literal[], context: Context): Outcome {
  const { min, max } = countsOf(literals);
  const builder = new ArrayBuilder(literals, context);
  const [unique] = ofKind(literals, 'unique');
  const lengths = new Set([builder.wantedLength(min, max), min]);
  return firstOf(lengths, (least) => {
    if (unique === undefined) return builder.any(least, max);
    return unique.holds ? builder.distinct(least, max) : builder.repeating(least, max);
  });
}
