import { remember } from '@shapewright/core/internal';
import { resolve, type Term } from './term.js';

/** How many keys may be made to tell recursive terms apart. Past it they keep their own ids, which is safe. */
const MOST_KEYS = 3_000_000;

function partsOf(term: Term): readonly Term[] {
  return 'parts' in term ? term.parts : [];
}

/** The same text for terms that have one label, and parts with the same numbers. */
export function keyOf(term: Term, numberOf: (part: Term) => number): string {
  const numbers = partsOf(term).map(numberOf);
  if (term.kind === 'all' || term.kind === 'any' || term.kind === 'several') numbers.sort((a, b) => a - b);
  return `${numbers.join()} ${term.label}`;
}

/** Numbers the terms that reach no cycle, parts first, and gives back the others. */
function mergeFinite(terms: readonly Term[]): Term[] {
  const waiting = new Map(terms.map((term) => [term, partsOf(term).length]));
  const users = new Map<Term, Term[]>();
  for (const term of terms)
    for (const part of partsOf(term)) remember(users, resolve(part), () => []).push(term);

  const ids = new Map<string, number>();
  const ready = terms.filter((term) => waiting.get(term) === 0);
  for (const term of ready) {
    const key = keyOf(term, (part) => resolve(part).id);
    term.id = remember(ids, key, () => term.id);
    for (const user of users.get(term) ?? []) {
      const left = (waiting.get(user) ?? 0) - 1;
      waiting.set(user, left);
      if (left === 0) ready.push(user);
    }
  }
  return terms.filter((term) => waiting.get(term) !== 0);
}

/** Takes all for equal, and splits them by their labels and their parts' groups until no group splits. */
function mergeRecursive(terms: readonly Term[]): void {
  let groups = new Map(terms.map((term) => [term, -1]));
  let count = 0;
  for (let keys = 0; keys < MOST_KEYS; keys += terms.length) {
    const ids = new Map<string, number>();
    const last = groups;
    const groupOf = (part: Term): number => last.get(resolve(part)) ?? resolve(part).id;
    groups = new Map(terms.map((term) => [term, remember(ids, keyOf(term, groupOf), () => term.id)]));
    if (ids.size === count) return groups.forEach((id, term) => (term.id = id));
    count = ids.size;
  }
}

/**
 * Gives one id to terms that differ only in where they use a reference, and in the order of a union.
 * It gives back the terms that reach a cycle.
 */
export function mergeEqual(terms: readonly Term[]): Term[] {
  const recursive = mergeFinite(terms.filter(({ kind }) => kind !== 'ref'));
  mergeRecursive(recursive);
  for (const term of terms) term.id = resolve(term).id;
  return recursive;
}
