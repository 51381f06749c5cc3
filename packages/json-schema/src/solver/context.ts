import type { Patterns } from '../patterns/patterns.js';
import type { Atom, LimitKeyword, Term } from '../terms/term.js';
import type { Terms } from '../terms/terms.js';
import type { Budget } from './budget.js';
import type { Matcher } from './matcher.js';
import type { Outcome } from './outcome.js';
import type { Random } from './random.js';

/** A single demand, such as `minLength: 3`, that must hold or must not. */
export interface Literal<Kind extends Atom['kind'] = Atom['kind']> {
  readonly atom: Extract<Atom, { kind: Kind }>;
  readonly holds: boolean;
}

/** How a value is made to differ from the plainest one. */
interface Variation {
  readonly random: Random;
  /** Whether to put in a part that could be left out. A record's keys, which have no names yet, give no `key`. */
  wants(part: Term, key?: string | number): boolean;
}

/** Steers the search at one place in a value, where it would otherwise choose at random. */
export interface Guide extends Variation {
  /** Guides with one key lead a term to one value. Without it, nothing is cached. */
  readonly cacheKey: string | undefined;
  /** Values to take, if one fits. */
  guesses(): Iterable<unknown>;
  /** Further demands to try, the best first. If none can be met, the value is the plainest. */
  preferences(): Iterable<Term>;
  /** The guide for a part, or none if it is to be plain. Without a `key`, the part is the name of one. */
  under(part: Term, key?: string | number): Guide | undefined;
}

/** What the code that builds values of one type needs from the solver. */
export interface Context {
  readonly terms: Terms;
  readonly budget: Budget;
  readonly matcher: Matcher;
  readonly patterns: Patterns;
  readonly variation?: Variation | undefined;
  /** Whether the variation is a `Guide`, whose choices are made on purpose. */
  readonly isGuided?: boolean;
  /** The plainest value for a part. */
  find(term: Term): Outcome;
  /** The same, or with a variation any value for it. */
  pick(term: Term, key?: string | number): Outcome;
  /** Any value for it, with a variation or without, however large the whole has grown. */
  draw(term: Term): Outcome;
}

export function ofKind<Kind extends Atom['kind']>(literals: readonly Literal[], kind: Kind): Literal<Kind>[] {
  return literals.filter(({ atom }) => atom.kind === kind) as unknown as Literal<Kind>[];
}

/** The least and the most characters, items, keys or bytes that the literals allow. */
export function countsOf(literals: readonly Literal[]): { min: number; max: number } {
  let [min, max] = [0, Infinity];
  for (const { atom, holds } of ofKind(literals, 'limit')) {
    if (isLower(atom.keyword) === holds) min = Math.max(min, holds ? atom.limit : atom.limit + 1);
    else max = Math.min(max, holds ? atom.limit : atom.limit - 1);
  }
  return { min, max };
}

export function isLower(keyword: LimitKeyword): boolean {
  return keyword.startsWith('min') || keyword === 'exclusiveMinimum';
}

/** The values that the literals rule out one by one. */
export function excludedBy(literals: readonly Literal[]): unknown[] {
  return ofKind(literals, 'values').flatMap(({ atom, holds }) => (holds ? [] : atom.list));
}
