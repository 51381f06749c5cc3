import type { CharSet } from 'refa';
import type { Random } from '../solver/random.js';
import { loadRefa } from './load-refa.cjs';
import { LAST_CHARACTER } from './read-pattern.js';

/** In the order in which they are preferred. The first 62 are letters and digits. */
const READABLE =
  'abcdefghijklmnopqrstuvwxyz0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZ-_. !#$%&()*+,/:;<=>?@[]^{|}~\'"`\\éñÉж中😀';
const PLAIN = 62;

/** Characters that none of the patterns tells apart. */
export class CharacterGroup {
  readonly #readable: string[];
  readonly character: number;
  /** The lower, the more readable. */
  readonly rank: number;
  /** How often it is taken when there is a choice. */
  readonly weight: number;

  constructor(set: CharSet) {
    const ranked = [...READABLE].map((text, rank) => ({ text, rank }));
    const own = ranked.filter(({ text }) => set.has(text.codePointAt(0) ?? 0));
    const plain = own.filter(({ rank }) => rank < PLAIN);
    const visible = set.without({ min: 0, max: 0xa0 }).without({ min: 0xd800, max: 0xdfff });
    this.#readable = (plain.length > 0 ? plain : own).map(({ text }) => text);
    this.character = own[0]?.text.codePointAt(0) ?? (visible.ranges[0] ?? set.ranges[0])?.min ?? 0;
    this.rank = own[0]?.rank ?? ranked.length;
    this.weight = plain.length * 20 + (own.length > 0 ? 60 : 1);
  }

  text(random: Random | undefined): string {
    return random && this.#readable.length > 0
      ? random.pick(this.#readable)
      : String.fromCodePoint(this.character);
  }
}

/** Splits all characters by the sets that they are in, most readable first. */
export function alphabetOf(sets: readonly CharSet[]): CharacterGroup[] {
  const { CharBase, CharSet } = loadRefa();
  const base = new CharBase([CharSet.all(LAST_CHARACTER), ...sets]);
  return base.sets.map((set) => new CharacterGroup(set)).sort((a, b) => a.rank - b.rank);
}
