import { isContainer, isPlainObject, readKey, remember } from '@shapewright/core/internal';
import type { Guide } from '../solver/context.js';
import { formatOfPattern } from '../solver/formats.js';
import { Random } from '../solver/random.js';
import { demandsThroughUnions, keysOf, suggestionsOf, typesOf, type TypeName } from '../terms/parts.js';
import { concerns, resolve, type Atom, type Resolved, type Term, type ValueType } from '../terms/term.js';
import type { Terms } from '../terms/terms.js';
import { numberRangeFor, textsFor, type Naming } from './believable.js';

/** A part that has been asked for this often has been refused by a rule, so its name and examples are set aside. */
const STEADY_TRIES = 3;
const ALL_TYPES: readonly TypeName[] = ['string', 'number', 'boolean', 'object', 'array'];

export interface GuideSettings {
  readonly terms: Terms;
  /** How many levels have their optional lists and objects. With 0, no optional key is there at all. */
  readonly fullDepth: number;
  /** Which of its examples a part takes. */
  readonly round: number;
}

/** The names of the formats that some demands state, a pattern of ours included. */
export function formatsOf(demands: readonly Resolved[]): string[] {
  return demands.flatMap((demand) => {
    if (demand.kind === 'format') return demand.name;
    return (demand.kind === 'pattern' && formatOfPattern(demand.source)) || [];
  });
}

/** What a guide reads from a term. Most terms are met many times. */
class Facts {
  readonly types: readonly TypeName[];
  readonly formats: readonly string[];
  readonly keys: readonly string[];
  readonly examples: readonly unknown[];
  readonly minLength: number;
  readonly holdsParts: boolean;

  constructor(term: Term) {
    const demands = demandsThroughUnions(term);
    const unchecked = demands.flatMap((demand) =>
      demand.kind === 'suggests' && demand.format ? demandsThroughUnions(demand.format) : [],
    );
    this.keys = keysOf(demands);
    this.types = typesOf(term)?.filter((type) => type !== 'null') ?? impliedTypes(demands);
    const formats = formatsOf([...demands, ...unchecked]);
    this.formats = unchecked.length > 0 && formats.length === 0 ? ['other'] : formats;
    this.examples = suggestionsOf(term);
    const lengths = demands.map((demand) =>
      demand.kind === 'limit' && demand.keyword === 'minLength' ? demand.limit : 0,
    );
    this.minLength = lengths.reduce((most, length) => Math.max(most, length), 0);
    this.holdsParts = this.types.includes('object') || this.types.includes('array');
  }
}

/** A document may leave the type out, and then its keywords tell. */
function impliedTypes(demands: readonly Resolved[]): TypeName[] {
  const isAbout = (type: TypeName): boolean =>
    demands.some((demand) => {
      if (demand.kind === 'declares') return type === 'object';
      return (
        isAtom(demand) &&
        !['type', 'values', 'rule'].includes(demand.kind) &&
        concerns(demand, type as ValueType)
      );
    });
  const types = ALL_TYPES.filter(isAbout);
  return types.length > 0 ? types : ['string'];
}

function isAtom(demand: Resolved): demand is Atom {
  return !['all', 'any', 'several', 'not', 'if'].includes(demand.kind);
}

const facts = new WeakMap<Term, Facts>();

function factsOf(term: Term): Facts {
  return remember(facts, resolve(term), () => new Facts(term));
}

/**
 * Steers the search to values that a person would believe. Its choices follow from the seed and the path alone,
 * so a change at one place leaves the rest of the value as it was.
 */
export class BelievableGuide implements Guide {
  readonly random: Random;
  readonly #facts: Facts;
  readonly #type: TypeName | undefined;
  readonly #examples: readonly unknown[];
  readonly #depth: number;
  /** How often each part has been asked for, and asked about. */
  readonly #tries = new Map<string, number>();

  constructor(
    private readonly settings: GuideSettings,
    private readonly term: Term,
    private readonly seed: string,
    private readonly key?: string | number,
    private readonly parent?: BelievableGuide,
    private readonly isSteady = true,
  ) {
    this.random = new Random(seed);
    this.#facts = factsOf(term);
    this.#type = this.random.pick(this.#facts.types);
    this.#depth = parent ? parent.#depth + 1 : 0;
    const inherited =
      key === undefined || !parent ? [] : parent.#examples.map((example) => partOf(example, key));
    this.#examples = [...inherited.filter((example) => example !== undefined), ...this.#facts.examples];
  }

  *guesses(): Generator<unknown> {
    if (!this.isSteady) return;
    const examples = this.#examples.filter(
      (example) => !isContainer(example) && example !== null && example !== '',
    );
    // The later items of a list are not all the same example.
    const turn = this.settings.round + (typeof this.key === 'number' ? this.key : this.#itemIndex());
    if (turn < examples.length) yield examples[turn];
    const { formats, minLength } = this.#facts;
    const texts = this.#type === 'string' ? textsFor(this.#naming(), formats, this.random) : { named: [] };
    yield* texts.named;
    if (examples.length > 0 && (this.#type === 'string' || !numberRangeFor(this.#naming())))
      yield this.random.pick(examples);
    if ('plain' in texts) yield* texts.plain(minLength);
    if (this.#type === 'number' || this.#type === 'integer') {
      const [low, high, step] = this.#numberRange();
      yield Number((low + step * this.random.below((high - low) / step + 1)).toFixed(4));
    }
  }

  *preferences(): Generator<Term> {
    const { terms } = this.settings;
    if (this.#type === undefined) return;
    const type = terms.type(this.#type);
    if (this.isSteady && (this.#type === 'number' || this.#type === 'integer')) {
      const [low, high] = this.#numberRange();
      yield terms.all([type, terms.limit('minimum', low), terms.limit('maximum', high)]);
      yield terms.all([type, terms.limit('exclusiveMinimum', 0)]);
    }
    // A rule that refuses every value of this type is better met by another type than by `null`.
    yield type;
    if (this.#facts.types.length > 1) yield terms.not(terms.type('null'));
  }

  wants(part: Term, key?: string | number): boolean {
    const { fullDepth } = this.settings;
    const isLeaf = !factsOf(part).holdsParts;
    if (!isLeaf && this.#isInside(part)) return false;
    if (this.#count(`wants ${key}`) >= STEADY_TRIES) return this.random.chance(0.5);
    if (typeof key !== 'number') return fullDepth > 0 && (isLeaf || this.#depth < fullDepth);
    if (key === 0) return isLeaf || this.#depth < Math.max(fullDepth, 2) + 2;
    return fullDepth > 0 && key < 3 && this.#depth < 3 && (key === 1 || this.random.chance(0.5));
  }

  under(part: Term, key?: string | number): Guide {
    const tries = this.#count(`under ${key}`);
    const isSteady = this.isSteady && (key === undefined || tries < STEADY_TRIES);
    return new BelievableGuide(this.settings, part, this.#seedFor(`${key} ${tries}`), key, this, isSteady);
  }

  /** It stays short however deep the value is. */
  #seedFor(name: string): string {
    return String(new Random(`${this.seed} ${name}`).below(2 ** 32));
  }

  #count(question: string): number {
    const count = this.#tries.get(question) ?? 0;
    this.#tries.set(question, count + 1);
    return count;
  }

  /** Whether a part of a recursive schema is already being built, further out. */
  #isInside(part: Term): boolean {
    const { parent } = this;
    return parent !== undefined && (resolve(this.term).id === resolve(part).id || parent.#isInside(part));
  }

  #itemIndex(): number {
    if (typeof this.key === 'number') return this.key;
    return this.parent ? this.parent.#itemIndex() : 0;
  }

  /** An item goes by the name of its list. */
  #name(): string {
    return typeof this.key === 'number' && this.parent ? this.parent.#name() : String(this.key ?? '');
  }

  #naming(): Naming {
    const { parent } = this;
    return {
      name: this.#name(),
      owner: parent ? parent.#name() : '',
      siblings: parent ? parent.#facts.keys : [],
      ownerSeed: parent && typeof this.key === 'string' ? parent.seed : this.seed,
    };
  }

  #numberRange(): readonly [low: number, high: number, step: number] {
    const [low, high, step] = numberRangeFor(this.#naming()) ?? [1, 100, 0.1];
    return [low, high, this.#type === 'integer' ? Math.max(step, 1) : step];
  }
}

function partOf(example: unknown, key: string | number): unknown {
  if (typeof key === 'number') return Array.isArray(example) ? example[key] : undefined;
  return isPlainObject(example) ? readKey(example, key) : undefined;
}
