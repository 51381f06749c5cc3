import type { Language } from '../patterns/language.js';
import type { PatternDemand } from '../patterns/patterns.js';
import { demandsOf, type Atom } from '../terms/term.js';
import { countsOf, excludedBy, ofKind, type Context, type Literal } from './context.js';
import { exampleOfPattern, FORMAT_FACTS, word, type FormatFacts } from './formats.js';
import { AmountRange } from './other-values.js';
import { firstOf, found, LARGEST_VALUE, NONE, TOO_LARGE, unknown, type Outcome } from './outcome.js';
import { Random } from './random.js';

const LENGTHS_TRIED = 12;
/** For each format, one of these does not have it. */
const NON_FORMAT_TEXTS = ['', '!', '(', ' ', '\\', 'é'];
/** Past these lengths, a host's label and a whole address are too long. */
const FORMAT_LIMITS = [66, 256];
const [CAPITALS, DIGITS] = ['ABCDEFGHIJKLMNOPQRSTUVWXYZ', '0123456789'];
const LETTERS = CAPITALS.toLowerCase() + CAPITALS + DIGITS;
const ALPHABETS = [LETTERS, `${LETTERS}!#$%&*+-?@_`, CAPITALS, DIGITS];
const TEN_YEARS = 3650 * 86_400_000;

function patternOfTexts(texts: readonly string[]): string {
  return `^(?:${texts.map((text) => text.replace(/[\\^$.*+?()[\]{}|/]/g, '\\$&')).join('|')})$`;
}

function take<T>(items: Iterable<T>, count: number): T[] {
  const taken: T[] = [];
  for (const item of items) if (taken.push(item) >= count) break;
  return taken;
}

class StringBuilder {
  readonly #min: number;
  readonly #max: number;
  readonly #formats: FormatFacts[];
  readonly #lacking: string[];
  readonly #patterns: PatternDemand[];
  readonly #excluded: string[];
  readonly #random: Random;

  constructor(
    private readonly literals: readonly Literal[],
    private readonly context: Context,
  ) {
    const formats = ofKind(literals, 'format');
    this.#formats = formats.flatMap(({ atom, holds }) => (holds && FORMAT_FACTS[atom.name]) || []);
    this.#lacking = formats.flatMap(({ atom, holds }) => (holds ? [] : atom.name));
    this.#patterns = ofKind(literals, 'pattern').map(({ atom, holds }) => [atom.source, holds]);
    this.#excluded = excludedBy(literals).filter((value) => typeof value === 'string');
    const { min, max } = countsOf(literals);
    this.#min = min;
    this.#max = Math.min(max, ...this.#formats.map(({ maxLength = Infinity }) => maxLength));
    this.#random = context.variation?.random ?? new Random(this.#excluded.length);
  }

  build(): Outcome {
    const [dates, bigints] = [
      new AmountRange(this.literals, 'date'),
      new AmountRange(this.literals, 'bigint'),
    ];
    const isImplied = this.#formats.some(({ implies }) =>
      implies?.some((name) => this.#lacking.includes(name)),
    );
    if (this.#min > this.#max || dates.isEmpty || bigints.isEmpty || isImplied) return NONE;
    if (this.#min > LARGEST_VALUE) return TOO_LARGE;
    const guessed = this.#firstFitting(this.#guesses(dates, bigints));
    if (guessed.status === 'found') return guessed;

    const demands = [...this.#patterns];
    if (this.#excluded.length > 0) demands.push([patternOfTexts(this.#excluded), false]);
    const matching = (sources: (string | undefined)[]): Language =>
      this.context.patterns.language([
        ...demands,
        ...sources.flatMap((source) => (source === undefined ? [] : [[source, true] as const])),
      ]);
    const possible = matching(this.#formats.map(({ superset }) => superset));
    if (possible.isComplete && take(possible.lengths(this.#min, this.#max), 1).length === 0) return NONE;

    const likely = this.#formats.length === 0 ? [] : [matching(this.#formats.map(({ likely }) => likely))];
    const outcome = firstOf([...likely, possible], (language) => this.#firstFitting(this.#textsOf(language)));
    return outcome.status === 'found' ? outcome : unknown('no text was found for the patterns and formats');
  }

  #firstFitting(texts: Iterable<string>): Outcome {
    const { matcher, budget } = this.context;
    return firstOf(texts, (text) => {
      budget.spend(text.length >> 6);
      const fits = this.literals.every(
        ({ atom, holds }) => atom.kind === 'rule' || matcher.fits(atom, text) === holds,
      );
      return fits ? found(text) : NONE;
    });
  }

  /** Texts that cost nothing to make, and that read better than those of an automaton. */
  *#guesses(dates: AmountRange, bigints: AmountRange): Generator<string> {
    const [random, { variation }] = [this.#random, this.context];
    if ((dates.min ?? dates.max) !== undefined) {
      const date = new Date(Number(dates.near(BigInt(Date.UTC(2020, 0)), TEN_YEARS, this.context)));
      if (!Number.isNaN(date.getTime())) yield* [date.toISOString(), date.toISOString().slice(0, -1)];
    }
    if ((bigints.min ?? bigints.max) !== undefined) yield String(bigints.near(0n, 1000, this.context));
    const wanted = this.#patterns.flatMap(([source, matches]) => (matches ? source : []));
    for (let round = 0; round < 3; round++) {
      for (const source of wanted) yield* [exampleOfPattern(source, random) ?? []].flat();
      for (const { example } of this.#formats) yield example(random);
    }
    // What has one format and lacks a narrower one is mostly a usual text with one character more.
    for (const { example } of this.#lacking.length > 0 ? this.#formats : []) {
      const text = example(random);
      yield* NON_FORMAT_TEXTS.flatMap((extra) => [text + extra, extra + text]);
    }
    if (wanted.length > 0 || this.#formats.length > 0) return;
    if (variation) yield this.#words();
    else if (this.#patterns.length === 0 || this.#min <= LENGTHS_TRIED) {
      yield 'a'.repeat(Math.min(Math.max(this.#min, 1), this.#max));
      yield this.#excluded.length.toString(36).padStart(this.#min, 'a');
      if (this.#lacking.length > 0) yield* NON_FORMAT_TEXTS.map((text) => text.padEnd(this.#min, text));
    }
  }

  /** Mostly a word or two, and now and then other characters, which is what satisfies many rules. */
  #words(): string {
    const random = this.#random;
    if (random.chance(0.3))
      return random.text(random.pick(ALPHABETS), Math.min(this.#max, this.#min + random.between(1, 16)));
    let text = word(random);
    while (text.length < this.#min || random.chance(0.3)) text += `-${word(random)}`;
    return text.slice(0, this.#max);
  }

  *#textsOf(language: Language): Generator<string> {
    const random = this.#random;
    const lengths = take(language.lengths(this.#min, this.#max), LENGTHS_TRIED);
    if (lengths.length === 0) return;
    if (!this.context.variation) {
      // The empty text is the least helpful example, so it comes last.
      if (lengths[0] === 0) lengths.push(lengths.shift() as number);
      for (const length of lengths) yield language.text(length, undefined);
    }
    for (let round = 0; round < 2 * LENGTHS_TRIED; round++) yield language.text(random.pick(lengths), random);
    for (const limit of this.#lacking.length > 0 ? FORMAT_LIMITS : []) {
      for (const length of take(language.lengths(Math.max(limit, this.#min), this.#max), 1)) {
        yield language.text(length, undefined);
      }
    }
  }
}

/** A format that is not checked is kept to wherever the demands allow it. */
export function findString(literals: readonly Literal[], context: Context): Outcome {
  const unchecked = ofKind(literals, 'suggests').flatMap(({ atom }) =>
    atom.format ? demandsOf(atom.format) : [],
  );
  if (unchecked.length > 0) {
    const wished = unchecked.map((atom) => ({ atom: atom as Atom, holds: true }));
    const outcome = new StringBuilder([...literals, ...wished], context).build();
    if (outcome.status === 'found') return outcome;
  }
  return new StringBuilder(literals, context).build();
}
