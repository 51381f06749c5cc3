import { remember } from '@shapewright/core/internal';
import type { Term, TermOf } from '../terms/term.js';
import { countsOf, ofKind, type Context, type Literal } from './context.js';
import { firstOf, found, NONE, under, unproved, type Found, type Missing, type Outcome } from './outcome.js';

/** A key that an object is to have: one that is named, or any that fits a term. */
interface PlannedKey {
  readonly key: string | Term;
  readonly value: Term;
}

/** Some key that fits `keys` must hold a value that fits `value`. */
interface NeededEntry {
  readonly keys: Term;
  readonly value: Term;
}

class ObjectBuilder {
  /** The keys that some literal names, each with the terms that name it. */
  readonly #named = new Map<string, Term[]>();
  readonly #required = new Set<string>();
  readonly #absent = new Set<string>();
  readonly #entries: (readonly [keys: Term, value: Term])[] = [];
  readonly #needed: NeededEntry[] = [];
  readonly #counts: { min: number; max: number };
  readonly #declarations: TermOf<'declares'>[];
  #isRecord = false;

  constructor(
    literals: readonly Literal[],
    private readonly context: Context,
  ) {
    const name = (key: string): Term[] => remember(this.#named, key, () => []);
    this.#declarations = ofKind(literals, 'declares').map(({ atom }) => atom);
    for (const atom of this.#declarations) {
      atom.keys.forEach(name);
      this.#isRecord ||= atom.patterns.length > 0 || (atom.others && atom.keys.length === 0);
    }
    for (const { atom, holds } of literals) {
      if (atom.kind === 'property') name(atom.key).push(atom.parts[0]);
      else if (atom.kind === 'required') {
        name(atom.key);
        (holds ? this.#required : this.#absent).add(atom.key);
      } else if (atom.kind === 'entries') {
        if (holds) this.#entries.push(atom.parts);
        else this.#needed.push({ keys: atom.parts[0], value: context.terms.not(atom.parts[1]) });
      }
    }
    this.#counts = countsOf(literals);
  }

  build(): Outcome {
    if (this.#counts.min > this.#counts.max) return NONE;
    const plans = [...this.#required].map((key) => this.#planNamed(key));
    for (const { key, value } of plans) {
      const outcome = this.context.find(value);
      if (outcome.status === 'none') return under(key, outcome);
    }
    return this.#placeNeeded(this.#needed, plans);
  }

  #planNamed(key: string): PlannedKey & { readonly key: string } {
    const { terms, matcher } = this.context;
    const byKey = this.#entries.flatMap(([keys, value]) => (matcher.fits(keys, key) ? [value] : []));
    return { key, value: terms.all([...(this.#named.get(key) ?? []), ...byKey]) };
  }

  #unusedNames(plans: readonly PlannedKey[]): string[] {
    const used = new Set(plans.map(({ key }) => key));
    return [...this.#named.keys()].filter((key) => !used.has(key) && !this.#absent.has(key));
  }

  /** One plan for each group of unnamed keys that are under the same demands, but for the groups that can hold nothing. */
  *#unnamedGroups(keys: Term, value: Term, index = 0): Generator<PlannedKey, void, void> {
    const { terms } = this.context;
    if (this.context.find(value).status === 'none') return;
    const key = terms.all([terms.type('string'), terms.otherKeys([...this.#named.keys()]), keys]);
    if (this.context.find(key).status === 'none') return;
    const entry = this.#entries[index];
    if (entry === undefined) return yield { key, value };
    yield* this.#unnamedGroups(terms.all([keys, entry[0]]), terms.all([value, entry[1]]), index + 1);
    yield* this.#unnamedGroups(terms.all([keys, terms.not(entry[0])]), value, index + 1);
  }

  #placeNeeded([entry, ...others]: readonly NeededEntry[], plans: readonly PlannedKey[]): Outcome {
    this.context.budget.spend(1 + plans.length);
    if (plans.length > this.#counts.max) return NONE;
    if (entry === undefined) return this.#complete(plans);
    return firstOf(this.#waysToPlace(entry, plans), (next) => this.#placeNeeded(others, next));
  }

  /** By a key that is there already, by another that is named, or by a new one. */
  *#waysToPlace(entry: NeededEntry, plans: readonly PlannedKey[]): Generator<PlannedKey[]> {
    const { terms, matcher } = this.context;
    const candidates = [...plans, ...this.#unusedNames(plans).map((key) => ({ key, value: undefined }))];
    for (const [index, { key, value: known }] of candidates.entries()) {
      const keys = typeof key === 'string' ? key : terms.all([key, entry.keys]);
      if (
        typeof keys === 'string' ? !matcher.fits(entry.keys, keys) : this.context.find(keys).status === 'none'
      )
        continue;
      const value = terms.all([known ?? this.#planNamed(key).value, entry.value]);
      if (this.context.find(value).status !== 'none') yield plans.toSpliced(index, 1, { key: keys, value });
    }
    for (const plan of this.#unnamedGroups(entry.keys, entry.value)) yield [...plans, plan];
  }

  #complete(plans: readonly PlannedKey[]): Outcome {
    const { terms, variation } = this.context;
    const chosen = new Map<string, Found>();
    for (const plan of plans) {
      const missing = this.#add(plan, chosen);
      // Another plan may have taken the only key that this one could have.
      if (missing)
        return typeof plan.key === 'string' ? missing : unproved(missing, 'no keys were found that differ');
    }

    const { min, max } = this.#counts;
    const spare = variation || chosen.size < min ? this.#unusedNames(plans) : [];
    let wanted = min;
    if (variation) {
      const optional = variation.random.shuffled(spare).map((key) => this.#planNamed(key));
      for (const plan of optional)
        if (chosen.size < max && variation.wants(plan.value, plan.key)) this.#add(plan, chosen);
      if (this.#isRecord && variation.wants(terms.anything)) {
        wanted = Math.max(min, Math.min(max, chosen.size + variation.random.between(1, 3)));
      }
    }
    const missing = this.#fillUp(wanted, spare, chosen);
    if (missing && chosen.size < min) return missing;

    const declared = [...this.#named.keys()].filter((key) => chosen.has(key));
    const entries = [...new Set([...declared, ...chosen.keys()])].map((key) => [key, chosen.get(key)?.value]);
    const size = [...chosen].reduce((sum, [key, part]) => sum + key.length + part.size, 2);
    return found(Object.fromEntries(entries), size);
  }

  /** Adds keys until there are `count`. It gives `none` only when every key that can be there is. */
  #fillUp(count: number, names: readonly string[], chosen: Map<string, Found>): Missing | undefined {
    const { terms, variation } = this.context;
    let missing = NONE;
    const add = (plan: PlannedKey): boolean => {
      const failure = this.#add(plan, chosen);
      if (failure?.status === 'unknown') missing = failure;
      return failure === undefined;
    };
    for (const key of names) if (chosen.size < count && !chosen.has(key)) add(this.#planNamed(key));
    if (chosen.size >= count) return undefined;
    const fill = (groups: Iterable<PlannedKey>, goal: number): boolean => {
      for (const plan of groups) while (add(plan)) if (chosen.size >= goal) return true;
      return false;
    };
    const groups = (): Iterable<PlannedKey> => this.#unnamedGroups(terms.anything, terms.anything);
    if (variation) {
      // There may be a group for each set of patterns, so they are all listed only where chance is to choose.
      const order = this.context.isGuided ? groups() : variation.random.shuffled([...groups()]);
      const patterns = this.#keyPatterns();
      if (patterns.length === 0) return fill(order, count) ? undefined : missing;
      // A key outside the patterns is there only if `minProperties` cannot be met without it.
      if (fill(this.#matching(order, patterns), count) || chosen.size >= this.#counts.min) return undefined;
    }
    return fill(groups(), this.#counts.min) ? undefined : missing;
  }

  /** Those of `patternProperties`, unless the schema describes other unnamed keys too. */
  #keyPatterns(): string[] {
    const describesOthers = this.#declarations.some(({ others }) => others);
    return describesOthers ? [] : this.#declarations.flatMap(({ patterns }) => patterns);
  }

  /** The groups, narrowed to the keys that match some pattern. */
  *#matching(groups: Iterable<PlannedKey>, patterns: readonly string[]): Generator<PlannedKey> {
    const { terms } = this.context;
    const outside = terms.otherKeys([], patterns);
    for (const { key, value } of groups) {
      const isInside = this.context.find(terms.all([key as Term, outside])).status === 'none';
      yield { key: isInside ? key : terms.all([key as Term, terms.not(outside)]), value };
    }
  }

  #add({ key, value }: PlannedKey, chosen: Map<string, Found>): Missing | undefined {
    const { terms, budget } = this.context;
    let name = key;
    if (typeof name !== 'string') {
      budget.spend(chosen.size >> 2);
      const free = this.context.pick(terms.all([name, terms.otherKeys([...chosen.keys()])]));
      if (free.status !== 'found') return under('*', free);
      name = free.value as string;
    }
    const part = this.context.pick(value, name);
    if (part.status !== 'found') return under(typeof key === 'string' ? key : '*', part);
    chosen.set(name, part);
    return undefined;
  }
}

export function findObject(literals: readonly Literal[], context: Context): Outcome {
  return new ObjectBuilder(literals, context).build();
}
