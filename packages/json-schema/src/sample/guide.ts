import { isContainer, isPlainObject, readKey } from '@shapewright/core/internal';
import type { Guide } from '../solver/context.js';
import { Random } from '../solver/random.js';
import type { TermType } from '../terms/parts.js';
import { resolve, type Term } from '../terms/term.js';
import type { Terms } from '../terms/terms.js';
import { numberRangeFor, type NumberRange } from './believable-numbers.js';
import { plainTexts, textsFor, type Naming } from './believable-texts.js';
import { summaryOf, type Summary } from './summary.js';

/** A part that has been asked for this often has been refused by a rule, so its name and examples are set aside. */
const STEADY_TRIES = 3;
const DEEPEST = 16;
const ANY_NUMBER: NumberRange = [1, 100, 0.1];

export interface GuideSettings {
  readonly terms: Terms;
  /** How many levels have their optional lists and objects. With 0, no optional key is there at all. */
  readonly fullDepth: number;
  /** Which of its examples a part takes. */
  readonly round: number;
}

interface Position {
  readonly seed: string;
  /** Whether names and examples are heeded. */
  readonly isSteady: boolean;
  readonly key?: string | number | undefined;
  readonly parent?: BelievableGuide;
}

function partOf(example: unknown, key: string | number): unknown {
  if (typeof key === 'number') return Array.isArray(example) ? example[key] : undefined;
  return isPlainObject(example) ? readKey(example, key) : undefined;
}

/**
 * Steers the search to values that a person would believe. Its choices follow from the seed and the path alone,
 * so a change at one place leaves the rest of the value as it was.
 */
export class BelievableGuide implements Guide {
  readonly random: Random;
  readonly cacheKey: string | undefined;
  readonly #summary: Summary;
  /** Of a union's types, the one to have. */
  readonly #type: TermType | undefined;
  readonly #depth: number;
  /** How often each question has been asked. */
  readonly #asked = new Map<string, number>();

  constructor(
    private readonly settings: GuideSettings,
    private readonly term: Term,
    private readonly position: Position,
  ) {
    const { seed, isSteady, parent } = position;
    this.random = new Random(seed);
    // No two full values have a part in common, so there is nothing to gain.
    this.cacheKey = settings.fullDepth === 0 && isSteady ? seed : undefined;
    this.#summary = summaryOf(term);
    this.#type = this.random.pick(this.#summary.types);
    this.#depth = parent ? parent.#depth + 1 : 0;
  }

  *guesses(): Generator<unknown> {
    const { random } = this;
    if (!this.position.isSteady || this.#type === 'object' || this.#type === 'array') return;
    const examples = this.#examples().filter((each) => !isContainer(each) && each !== null && each !== '');
    // The items of a list do not all take the same example.
    const turn = this.settings.round + this.#itemIndex();
    if (turn < examples.length) yield examples[turn];

    const { formats, minLength } = this.#summary;
    const range = this.#isNumber() ? numberRangeFor(this.#name()) : undefined;
    if (this.#type === 'string') yield* textsFor(this.#naming(), formats, random);
    if (range) yield this.#numberIn(range);
    if (examples.length > 0 && this.#type !== 'boolean' && !this.#summary.isListed)
      yield random.pick(examples);
    if (this.#type === 'string' && formats.length === 0) yield* plainTexts(minLength, random);
    if (this.#isNumber() && !range) yield this.#numberIn(ANY_NUMBER);
  }

  *preferences(): Generator<Term> {
    const { terms } = this.settings;
    if (this.#type === undefined) return;
    const type = terms.type(this.#type);
    if (this.position.isSteady && this.#isNumber() && !this.#summary.isListed) {
      const [low, high] = numberRangeFor(this.#name()) ?? ANY_NUMBER;
      yield terms.all([type, terms.limit('minimum', low), terms.limit('maximum', high)]);
      yield terms.all([type, terms.limit('exclusiveMinimum', 0)]);
    }
    yield type;
    if (this.#summary.types.length > 1) yield terms.not(terms.type('null'));
  }

  wants(part: Term, key?: string | number): boolean {
    const { fullDepth } = this.settings;
    const { holdsParts } = summaryOf(part);
    if (holdsParts && this.#isInside(part)) return false;
    if (this.#count(`wants ${key}`) >= STEADY_TRIES || !this.position.isSteady)
      return this.random.chance(0.5);
    if (typeof key !== 'number') return fullDepth > 0 && (!holdsParts || this.#depth < fullDepth);
    if (key === 0) return true;
    return key < 3 && this.#depth < Math.min(fullDepth, 3) && (key === 1 || this.random.chance(0.5));
  }

  under(part: Term, key?: string | number): Guide | undefined {
    if (this.#depth >= DEEPEST || (summaryOf(part).holdsParts && this.#isInside(part))) return undefined;
    const tries = this.#count(`under ${key}`);
    return new BelievableGuide(this.settings, part, {
      seed: `${this.position.seed}/${key} ${tries}`,
      isSteady: this.position.isSteady && (key === undefined || tries < STEADY_TRIES),
      key,
      parent: this,
    });
  }

  #count(question: string): number {
    const count = this.#asked.get(question) ?? 0;
    this.#asked.set(question, count + 1);
    return count;
  }

  /** Whether a part of a recursive schema is already being built, further out. */
  #isInside(part: Term): boolean {
    const { parent } = this.position;
    return parent !== undefined && (resolve(this.term).id === resolve(part).id || parent.#isInside(part));
  }

  /** Its own, after those that the examples of the values around it hold. */
  #examples(): readonly unknown[] {
    const { key, parent } = this.position;
    const inherited = key !== undefined && parent ? parent.#examples().map((each) => partOf(each, key)) : [];
    return [...inherited.filter((each) => each !== undefined), ...this.#summary.examples];
  }

  #itemIndex(): number {
    const { key, parent } = this.position;
    if (typeof key === 'number') return key;
    return parent ? parent.#itemIndex() : 0;
  }

  /** An item goes by the name of its list. */
  #name(): string {
    const { key = '', parent } = this.position;
    return typeof key === 'number' && parent ? parent.#name() : String(key);
  }

  #naming(): Naming {
    const { key, parent, seed } = this.position;
    return {
      name: this.#name(),
      owner: parent ? parent.#name() : '',
      siblings: parent ? parent.#summary.keys : [],
      ownerSeed: parent && typeof key === 'string' ? parent.position.seed : seed,
    };
  }

  #isNumber(): boolean {
    return this.#type === 'number' || this.#type === 'integer';
  }

  #numberIn([low, high, finest]: NumberRange): number {
    const step = this.#type === 'integer' ? Math.max(finest, 1) : finest;
    return Number((low + step * this.random.between(0, Math.floor((high - low) / step))).toFixed(4));
  }
}
