/** A seeded source of choices. It uses whole numbers alone, so one seed gives the same on every engine. */
export class Random {
  #state = 0;

  constructor(seed: number | string) {
    for (const char of String(seed)) this.#state = this.#next() ^ (char.codePointAt(0) ?? 0);
  }

  /** A whole number from 0 to `count - 1`. */
  below(count: number): number {
    return Math.floor((this.#next() / 2 ** 32) * count);
  }

  between(least: number, most: number): number {
    return least + this.below(most - least + 1);
  }

  chance(share: number): boolean {
    return this.#next() < share * 2 ** 32;
  }

  pick<T>(list: readonly T[]): T {
    return list[this.below(list.length)] as T;
  }

  shuffled<T>(list: readonly T[]): T[] {
    const ranked = list.map((item) => ({ item, rank: this.#next() }));
    return ranked.sort((a, b) => a.rank - b.rank).map(({ item }) => item);
  }

  text(alphabet: string, length: number): string {
    return Array.from({ length }, () => alphabet[this.below(alphabet.length)]).join('');
  }

  /** A counter, scrambled by MurmurHash3's finaliser. */
  #next(): number {
    this.#state = (this.#state + 0x9e3779b9) | 0;
    const first = Math.imul(this.#state ^ (this.#state >>> 16), 0x85ebca6b);
    const second = Math.imul(first ^ (first >>> 13), 0xc2b2ae35);
    return (second ^ (second >>> 16)) >>> 0;
  }
}
