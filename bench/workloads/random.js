import { createHash } from 'node:crypto';

/** Repeatable random values: the hashes of the seed and a counter, read four bytes at a time. */
export function createRandom(seed) {
  let block;
  let draws = 0;

  function fraction() {
    const offset = (draws % 16) * 4;
    if (offset === 0) block = createHash('sha512').update(`${seed}:${draws}`).digest();
    draws++;
    return block.readUInt32LE(offset) / 2 ** 32;
  }
  const between = (least, most) => least + Math.floor(fraction() * (most - least + 1));
  const list = (length, make) => Array.from({ length }, (_, index) => make(index));
  const letters = (length) => String.fromCharCode(...list(length, () => between(97, 122)));
  const hex = (length) => list(length, () => between(0, 15).toString(16)).join('');

  return {
    fraction,
    between,
    list,
    letters,
    chance: (probability) => fraction() < probability,
    oneOf: (choices) => choices[between(0, choices.length - 1)],
    uuid: () => [hex(8), hex(4), `4${hex(3)}`, between(8, 11).toString(16) + hex(3), hex(12)].join('-'),
    email: () => `${letters(6)}.${letters(7)}@${letters(8)}.com`,
    instant: () => new Date(between(Date.UTC(2021, 0), Date.UTC(2025, 0))).toISOString(),
  };
}
