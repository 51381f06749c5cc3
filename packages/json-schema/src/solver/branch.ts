import type { Entries } from '@shapewright/core/internal';
import { isTagged } from '../terms/parts.js';
import {
  concerns,
  resolve,
  typeOf,
  type Atom,
  type Term,
  type TermOf,
  type ValueType,
} from '../terms/term.js';
import type { Terms } from '../terms/terms.js';
import type { Context, Literal } from './context.js';

/** A demand that can be met in more than one way. */
export interface Disjunction {
  readonly term: TermOf<'all' | 'any' | 'several' | 'if'>;
  readonly holds: boolean;
}

/** The term for exactly this array or object, part by part, so that its negation can differ in any one part. */
function spelledOut(value: unknown, terms: Terms): Term {
  const entries = Object.entries(value as Entries);
  const { length } = entries;
  if (!Array.isArray(value)) {
    const keys = entries.map(([key, part]) => terms.has(key, terms.values([part])));
    return terms.all([...keys, terms.limit('maxProperties', length)]);
  }
  const items = value.map((item, index) => terms.item(index, terms.values([item])));
  return terms.all([...items, terms.limit('minItems', length), terms.limit('maxItems', length)]);
}

/** What has been assumed of a value of one type, on one way through the choices. */
export class Branch {
  constructor(
    private readonly context: Context,
    readonly type: ValueType,
    readonly literals: Literal[] = [],
    readonly choices: Disjunction[] = [],
    private readonly assumed = new Map<number, boolean>(),
  ) {}

  /** A branch in which `term` holds too, in place of the choice `made`. None if that is a plain contradiction. */
  with(term: Term, made?: Disjunction): Branch | undefined {
    const { context, assumed } = this;
    const isNegated = term.kind === 'not';
    if (assumed.get(isNegated ? term.parts[0].id : term.id) === isNegated) return undefined;
    context.budget.spend(1 + (assumed.size >> 2));
    const choices = this.choices.filter((choice) => choice !== made);
    const next = new Branch(context, this.type, [...this.literals], choices, new Map(assumed));
    return next.#assume(term, true) ? next : undefined;
  }

  #assume(given: Term, holds: boolean): boolean {
    this.context.budget.spend();
    const term = resolve(given);
    if (term.kind === 'not') return this.#assume(term.parts[0], !holds);
    const known = this.assumed.get(term.id);
    if (known !== undefined) return known === holds;
    this.assumed.set(term.id, holds);

    // To rule out each pair of hundreds of members would take too long.
    if (term.kind === 'several' && this.type === 'object' && isTagged(term)) return !holds;
    if (term.kind === 'all' || term.kind === 'any') {
      if ((term.kind === 'all') === holds) return term.parts.every((part) => this.#assume(part, holds));
      if (term.parts.length === 0) return false;
    } else if (term.kind !== 'several' && term.kind !== 'if') {
      return this.#assumeAtom(term, holds);
    }
    this.choices.push({ term, holds });
    return true;
  }

  #assumeAtom(atom: Atom, holds: boolean): boolean {
    const { terms } = this.context;
    if (!concerns(atom, this.type)) {
      if (atom.kind === 'declares' || atom.kind === 'suggests') this.literals.push({ atom, holds });
      return holds;
    }
    if (atom.kind === 'type') {
      const isWhole = this.type === 'number' && atom.types.includes('integer');
      return isWhole
        ? this.#assume(terms.limit('multipleOf', 1), holds)
        : atom.types.includes(this.type) === holds;
    }
    if (!holds && atom.kind === 'property')
      return this.#assume(terms.has(atom.key, terms.not(atom.parts[0])), true);
    if (!holds && atom.kind === 'item') {
      const other = terms.item(atom.index, terms.not(atom.parts[0]));
      return this.#assume(terms.limit('minItems', atom.index + 1), true) && this.#assume(other, true);
    }
    if (!holds && atom.kind === 'values' && (this.type === 'array' || this.type === 'object')) {
      const alike = atom.list.filter((value) => typeOf(value) === this.type);
      return alike.every((value) => this.#assume(spelledOut(value, terms), false));
    }
    this.literals.push({ atom, holds });
    return true;
  }
}
