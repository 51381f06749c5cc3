import { BIGINT_PATTERN } from '@shapewright/core/internal';
import { countsOf, type Literal } from '../solver/context.js';
import { numbersFromBound } from '../solver/numbers.js';
import { AmountRange } from '../solver/other-values.js';
import type { Solver } from '../solver/solver.js';
import { allowsType, keysOf, listedValues, termsAt, typesOf, type TermType } from '../terms/parts.js';
import type { Resolved, Term } from '../terms/term.js';
import type { Terms } from '../terms/terms.js';
import { AWKWARD_CHARACTERS, AWKWARD_TEXTS, FORMAT_EDGES, textsWith } from './awkward-texts.js';
import { allowedKeys, mayBe, type ValuePlace } from './places.js';
import { formatsOf, impliedTypes } from './summary.js';

/** Terms for one place, the best first. The first that a value is found for is used. */
export type EdgeCase = Iterable<Term>;

/** `long` is the size taken where there is no limit, or one beyond `largest`. */
const SIZES = {
  string: { min: 'minLength', max: 'maxLength', long: 1000, largest: 2 ** 21 },
  array: { min: 'minItems', max: 'maxItems', long: 25, largest: 10_000 },
  object: { min: 'minProperties', max: 'maxProperties', long: 25, largest: 1000 },
} as const;

const BIGINTS = [0n, -1n, 2n ** 64n];
const FILE_NAME = `Жж 日本語 (1)'%;.tar.gz`;
/** What a place that takes anything is shown. */
const ANY_VALUES = [null, false, 0, -0.5, '', ...AWKWARD_CHARACTERS, [], {}, [[null]], { key: { key: [] } }];

/** The demands as the solver's builders read them. Being whole is being a multiple of 1. */
export function literalsOf(demands: readonly Resolved[], terms: Terms): Literal[] {
  const isWhole = typesOf(terms.all(demands))?.includes('integer') === true;
  return [...demands, ...(isWhole ? [terms.limit('multipleOf', 1)] : [])].flatMap((demand) => {
    const holds = demand.kind !== 'not';
    return { atom: holds ? demand : demand.parts[0], holds } as Literal;
  });
}

/** The limits on one type alone, since `countsOf` takes all that it is given for the same. */
function limitsOf(literals: readonly Literal[], ...keywords: string[]): { min: number; max: number } {
  return countsOf(literals.filter(({ atom }) => atom.kind === 'limit' && keywords.includes(atom.keyword)));
}

/** The forms that a date, in milliseconds, or a bigint may have in a value. */
export function formsOf(amount: bigint, of: 'date' | 'bigint'): unknown[] {
  if (of === 'bigint') return [String(amount), amount];
  const date = new Date(Number(amount));
  return Number.isNaN(date.getTime()) ? [] : [date.toISOString()];
}

/** Amounts near `start` whose hundredfold is not whole in binary, as that of 0.07 is not. */
function* inexactCents(start: number): Generator<number> {
  for (let cents = 1; cents < 200; cents++) {
    const amount = (Math.floor(start) * 100 + cents) / 100;
    if (Number.isFinite(amount) && !Number.isInteger(amount * 100)) yield amount;
  }
}

/** Lists the valid and awkward values of one place, as narrower terms. */
export class EdgeVariants {
  readonly #terms: Terms;
  readonly #literals: Literal[];

  /** `ordinary` gives a believable value of a term. */
  constructor(
    private readonly place: ValuePlace,
    private readonly solver: Solver,
    private readonly ordinary: (term: Term) => unknown,
  ) {
    this.#terms = solver.terms;
    this.#literals = literalsOf(place.demands, solver.terms);
  }

  *[Symbol.iterator](): Generator<EdgeCase, void, void> {
    const { term, own, isMember } = this.place;
    yield [term];
    const listed = listedValues(term);
    if (listed) {
      yield* this.#each(listed.list);
      return;
    }
    if (isMember && own.length === 0) return;
    // The members of a union are places of their own, and take the other demands with them.
    if (own.some(({ kind }) => kind === 'any')) return;
    if (typesOf(term) === undefined && !isMember) yield* this.#each(ANY_VALUES);
    if (this.#isAbout('string')) yield* this.#strings();
    if (this.#isAbout('integer')) yield* this.#numbers();
    if (this.#isAbout('array')) yield* this.#arrays();
    if (this.#isAbout('object')) yield* this.#objects();
    if (this.#isAbout('bigint')) yield* this.#bigints();
    if (this.#isAbout('file')) yield* this.#files();
    if (typesOf(term) !== undefined) yield* this.#each([null, true, false]);
  }

  #isAbout(type: TermType): boolean {
    return allowsType(typesOf(this.place.term) ?? impliedTypes(this.place.demands), type);
  }

  #fits(value: unknown, term = this.place.term): boolean {
    return this.solver.bounded(() => this.solver.fits(term, value)) === true;
  }

  #with(...demands: Term[]): Term {
    return this.#terms.all([this.place.term, ...demands]);
  }

  /** A variant for each of the values that fits. */
  *#each(values: Iterable<unknown>): Generator<EdgeCase, void, void> {
    for (const value of values) if (this.#fits(value)) yield [this.#terms.values([value])];
  }

  /** One variant, for the first few of the values that fit. The rest of the whole may refuse the very first. */
  *#firstOf(values: Iterable<unknown>): EdgeCase {
    let left = 3;
    for (const value of values) {
      if (!this.#fits(value)) continue;
      yield this.#terms.values([value]);
      if (--left === 0) return;
    }
  }

  /** The smallest or the largest size that has a value, which a pattern or `uniqueItems` may keep from the limit. */
  *#extreme(type: keyof typeof SIZES, side: 'min' | 'max'): EdgeCase {
    const terms = this.#terms;
    const { min, max, long, largest } = SIZES[type];
    const limits = limitsOf(this.#literals, min, max);
    const most = limits.max <= largest ? limits.max : Math.max(long, limits.min);
    const sized = (from: number, to: number): Term =>
      this.#with(terms.type(type), terms.limit(min, from), terms.limit(max, to));
    let [low, high] = [limits.min, most];
    yield side === 'min' ? sized(low, low) : sized(high, high);
    while (low < high) {
      const middle = (low + high) >> 1;
      const half = side === 'min' ? sized(low, middle) : sized(middle + 1, high);
      const isInHalf = this.solver.find(half).status === 'found';
      if (isInHalf === (side === 'min')) high = middle;
      else low = middle + 1;
    }
    yield sized(low, low);
  }

  *#strings(): Generator<EdgeCase, void, void> {
    const { term, demands } = this.place;
    yield* this.#range('date');
    const formats = formatsOf(demands);
    const { min, max } = limitsOf(this.#literals, 'minLength', 'maxLength');
    if (this.#isBigint()) return;
    if (formats.length === 0 || min > 0) yield this.#extreme('string', 'min');
    if (formats.length === 0 || max < Infinity) yield this.#extreme('string', 'max');
    yield* this.#each(formats.flatMap((format) => FORMAT_EDGES[format] ?? []));
    if (formats.length > 0) {
      yield* this.#each(['']);
      return;
    }
    yield* this.#each(this.#awkwardTexts(this.#with(this.#terms.type('string'))));
    // Where a pattern wants one script, none of the usual characters is of it.
    if (
      demands.some(({ kind }) => kind === 'pattern') &&
      !AWKWARD_CHARACTERS.some((text) => this.#fits(text, term))
    )
      yield [this.#with(this.#terms.type('string'), this.#terms.pattern('[^\\x00-\\x7f]'))];
  }

  *#awkwardTexts(term: Term): Generator<string, void, void> {
    const fits = (text: string): boolean => this.#fits(text, term);
    const ordinary = this.ordinary(term);
    if (typeof ordinary === 'string')
      for (const characters of AWKWARD_CHARACTERS) yield* textsWith(characters, ordinary, fits);
    yield* AWKWARD_TEXTS.filter(fits);
  }

  *#numbers(): Generator<EdgeCase, void, void> {
    const terms = this.#terms;
    const isWhole = !mayBe(this.place, 'number');
    const far = isWhole ? Number.MAX_SAFE_INTEGER : Number.MAX_VALUE;
    // Where there is no bound, the limit of what a number holds stands in for it.
    const { demands } = this.place;
    const literals = literalsOf(
      [...demands, ...([terms.limit('minimum', -far), terms.limit('maximum', far)] as Resolved[])],
      terms,
    );
    for (const side of ['low', 'high'] as const) {
      const [bound] = numbersFromBound(this.#literals, side);
      yield this.#firstOf(numbersFromBound(bound === undefined ? literals : this.#literals, side));
    }
    yield* this.#each([0, -1]);
    if (!isWhole) yield this.#fraction();
  }

  *#fraction(): EdgeCase {
    const terms = this.#terms;
    const number = this.#with(terms.type('number'));
    yield* this.#firstOf(inexactCents(0));
    yield* this.#firstOf(inexactCents(Number(this.ordinary(number))));
    yield terms.all([number, terms.not(terms.type('integer'))]);
  }

  #isBigint(): boolean {
    return this.place.demands.some((demand) => demand.kind === 'pattern' && demand.source === BIGINT_PATTERN);
  }

  *#bigints(): Generator<EdgeCase, void, void> {
    yield* this.#range('bigint');
    for (const amount of BIGINTS) yield this.#firstOf(formsOf(amount, 'bigint'));
  }

  *#range(of: 'date' | 'bigint'): Generator<EdgeCase, void, void> {
    const { min, max } = new AmountRange(this.#literals, of);
    for (const limit of [min, max]) if (limit !== undefined) yield this.#firstOf(formsOf(limit, of));
  }

  *#arrays(): Generator<EdgeCase, void, void> {
    const terms = this.#terms;
    yield this.#extreme('array', 'min');
    yield this.#extreme('array', 'max');
    yield [this.#with(terms.type('array'), terms.not(terms.unique()))];
  }

  *#objects(): Generator<EdgeCase, void, void> {
    const { demands, own } = this.place;
    const { terms, fits } = this.solver;
    const isPossible = (key: string): boolean =>
      this.solver.bounded(() => this.solver.mayHave(terms.all(termsAt(demands, key, fits)))) !== false;
    const required = new Set(demands.flatMap((demand) => (demand.kind === 'required' ? demand.key : [])));
    const optional = keysOf(demands).filter((key) => !required.has(key) && isPossible(key));
    const having = (keys: readonly string[]): Term =>
      this.#with(terms.type('object'), ...keys.map((key) => terms.required(key)));

    if (optional.length > 1) yield [having(optional)];
    const ownKeys = new Set(keysOf(own));
    for (const key of optional.filter((each) => ownKeys.has(each))) {
      const absent = terms.not(terms.required(key));
      yield [terms.all([having(optional.filter((other) => other !== key)), absent]), this.#with(absent)];
    }

    yield* this.#keyCounts();
  }

  *#keyCounts(): Generator<EdgeCase, void, void> {
    const { demands } = this.place;
    const terms = this.#terms;
    const declarations = demands.filter((demand) => demand.kind === 'declares');
    const takesAnyKey = declarations.some(({ others }) => others);
    const { min, max } = limitsOf(this.#literals, 'minProperties', 'maxProperties');
    if (min > 0) yield this.#extreme('object', 'min');
    if (takesAnyKey || max < Infinity) yield this.#extreme('object', 'max');

    const patterns = declarations.flatMap((each) => each.patterns.map((source) => terms.pattern(source)));
    if (!takesAnyKey && patterns.length === 0) return;
    const keys = terms.all([
      allowedKeys(demands, terms),
      terms.otherKeys(keysOf(demands)),
      takesAnyKey ? terms.anything : terms.any(patterns),
    ]);
    // `parse` leaves out a `__proto__` key, so no handler would see it.
    for (const key of this.#awkwardTexts(keys)) if (key !== '__proto__') yield [this.#with(terms.has(key))];
  }

  *#files(): Generator<EdgeCase, void, void> {
    const terms = this.#terms;
    const { max } = limitsOf(this.#literals, 'maxSize');
    yield [this.#with(terms.limit('maxSize', 0))];
    if (max < Infinity) yield [this.#with(terms.not(terms.limit('maxSize', max - 1)))];
    for (const demand of this.place.demands) {
      if (demand.kind === 'fileTypes')
        for (const type of demand.types) yield [this.#with(terms.fileTypes([type]))];
    }
    const file = this.ordinary(this.#with(terms.type('file')));
    if (file instanceof File)
      yield* this.#each([new File([file], FILE_NAME, { type: file.type, lastModified: 0 })]);
  }
}
