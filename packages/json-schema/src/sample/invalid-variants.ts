import { isLower } from '../solver/context.js';
import { numbersFromBound } from '../solver/numbers.js';
import type { Solver } from '../solver/solver.js';
import { allowsType, typesOf } from '../terms/parts.js';
import { demandsOf, LIMITS, typeOf, type Resolved, type Term, type TermOf } from '../terms/term.js';
import type { Terms } from '../terms/terms.js';
import { EdgeVariants, formsOf, literalsOf, type EdgeCase } from './edge-variants.js';
import { isKeyBan, mayBe, type ValuePlace } from './places.js';

/** None of them reads as a value of another's type, except that any can be made a text. */
const OF_EACH_TYPE = ['text', 7, true, [], {}];

/** Lists the mistakes that one place can have, as terms that negate one demand and keep the others. */
export class InvalidVariants {
  readonly #terms: Terms;

  /** `ordinary` gives a believable value of a term. */
  constructor(
    private readonly place: ValuePlace,
    private readonly solver: Solver,
    private readonly ordinary: (term: Term) => unknown,
  ) {
    this.#terms = solver.terms;
  }

  *[Symbol.iterator](): Generator<EdgeCase, void, void> {
    for (const demand of this.place.own) yield* this.#breaking(demand);
    yield* this.#wrongTypes();
  }

  #others(demand: Resolved): Resolved[] {
    return this.place.demands.filter(({ id }) => id !== demand.id);
  }

  #negating(demand: Resolved, ...more: Term[]): Term {
    return this.#terms.all([...this.#others(demand), this.#terms.not(demand), ...more]);
  }

  /** Those of the values that fit the term, and then the term itself. */
  *#preferring(values: Iterable<unknown>, term: Term): EdgeCase {
    for (const value of values) {
      if (!this.solver.bounded(() => this.solver.fits(term, value))) continue;
      yield this.#terms.values([value]);
      break;
    }
    yield term;
  }

  *#breaking(demand: Resolved): Generator<EdgeCase, void, void> {
    const terms = this.#terms;
    switch (demand.kind) {
      case 'limit':
        yield this.#pastLimit(demand);
        return;
      case 'range': {
        const past = demand.limit + (demand.side === 'min' ? -1n : 1n);
        yield this.#preferring(formsOf(past, demand.of), this.#negating(demand));
        return;
      }
      case 'type':
        if (demand.types.includes('integer')) yield [this.#negating(demand, terms.type('number'))];
        return;
      case 'values':
      case 'any':
        // A value of the right type gets further into a program than one of the wrong type.
        yield [this.#negating(demand, this.#rightType()), this.#negating(demand)];
        return;
      case 'pattern':
      case 'format':
        yield this.#preferring(this.#spoiledTexts(), this.#negating(demand));
        return;
      case 'rule':
        yield this.#breakingRule(demand);
        return;
      case 'entries':
        if (isKeyBan(demand, terms)) yield* this.#bannedKeys(demand);
        return;
      case 'fileTypes':
      case 'unique':
      case 'contains':
      case 'required':
      case 'not':
      case 'several':
        yield [this.#negating(demand)];
        return;
      // These are broken at the places within this one, or demand nothing.
      case 'property':
      case 'item':
      case 'items':
      case 'if':
      case 'all':
      case 'annotation':
      case 'declares':
      case 'suggests':
        return;
    }
  }

  #rightType(): Term {
    const types = typesOf(this.place.term)?.filter((type) => type !== 'null') ?? [];
    return types.length > 0 ? this.#terms.type(...types) : this.#terms.anything;
  }

  *#pastLimit(limit: TermOf<'limit'>): Generator<Term, void, void> {
    const terms = this.#terms;
    const broken = this.#negating(limit);
    if (LIMITS[limit.keyword] !== 'number') {
      const isMin = isLower(limit.keyword);
      const opposite = limit.keyword.replace(/^m../, isMin ? 'max' : 'min') as typeof limit.keyword;
      const past = limit.limit + (isMin ? -1 : 1);
      // A file has no lower limit to name, and is built as small as it may be.
      if (limit.keyword !== 'maxSize')
        yield terms.all([broken, terms.limit(limit.keyword, past), terms.limit(opposite, past)]);
      yield broken;
      return;
    }
    if (limit.keyword === 'multipleOf') {
      yield broken;
      return;
    }
    const demands = [...this.#others(limit), terms.not(limit), terms.limit('multipleOf', 1)] as Resolved[];
    const side = isLower(limit.keyword) ? 'high' : 'low';
    const isStepped = this.place.demands.some(
      (demand) => demand.kind === 'limit' && demand.keyword === 'multipleOf',
    );
    const isShort = isStepped || !Number.isInteger(limit.limit);
    yield* this.#preferring(
      numbersFromBound(literalsOf(isShort ? demands.slice(0, -1) : demands, terms), side),
      broken,
    );
  }

  /** A good text with one character changed or added, which a check that is not anchored lets through. */
  *#spoiledTexts(): Generator<string, void, void> {
    const text = this.ordinary(this.#terms.all([this.place.term, this.#terms.type('string')]));
    if (typeof text !== 'string') return;
    for (const character of '! (')
      yield* [text + character, text.slice(0, -1) + character, character + text.slice(1)];
    yield 'text';
  }

  /** Code cannot be negated, so values are tried: any, and then each edge. */
  *#breakingRule(rule: Resolved): EdgeCase {
    const broken = this.#negating(rule);
    yield broken;
    const demands = this.#others(rule);
    const term = this.#terms.all(demands);
    const place = { ...this.place, term, demands, own: demands, isMember: false };
    const edges = [...new EdgeVariants(place, this.solver, this.ordinary)].flatMap(([first]) => first ?? []);
    for (const edge of edges) yield this.#terms.all([broken, edge]);
    // A rule that looks at other parts of the whole can be judged only there.
    yield* edges;
  }

  /** An unknown key, or a key for each way to break `propertyNames`. */
  *#bannedKeys(ban: TermOf<'entries'>): Generator<EdgeCase, void, void> {
    const terms = this.#terms;
    const [banned] = ban.parts;
    const withOnly = (keys: Term): Term[] => {
      const outcome = this.solver.find(terms.all([terms.type('string'), banned, keys]));
      if (outcome.status !== 'found') return [];
      const key = outcome.value as string;
      const noOther = terms.entries(terms.all([banned, terms.otherKeys([key])]), terms.nothing);
      return [terms.all([...this.#others(ban), terms.has(key), noOther])];
    };
    const demands = demandsOf(terms.not(banned)).filter(({ kind }) => kind !== 'type' && kind !== 'suggests');
    if (demands.length < 2) {
      yield [...withOnly(terms.values(['unknown'])), this.#negating(ban)];
      return;
    }
    for (const demand of demands)
      yield withOnly(terms.all([...demands.filter((other) => other !== demand), terms.not(demand)]));
  }

  *#wrongTypes(): Generator<EdgeCase, void, void> {
    const { place } = this;
    const terms = this.#terms;
    const types = typesOf(place.term);
    if (types === undefined) return;
    const negated = place.own.filter(({ kind }) => kind === 'type').map((demand) => this.#negating(demand));
    // The place around a member has been given the types that it does not allow.
    if (place.isMember) {
      yield place.parent && typesOf(place.parent.term) ? [] : negated;
      return;
    }
    const wrong = OF_EACH_TYPE.filter((value) => !allowsType(types, value === 7 ? 'integer' : typeOf(value)));
    yield [...wrong.map((value) => terms.values([value])), ...negated];
    if (!mayBe(place, 'null')) yield [terms.values([null])];
  }
}
