import { quote } from './path.js';

function distance(a: string, b: string): number {
  let row = [...Array(b.length + 1).keys()];
  for (let i = 0; i < a.length; i++) {
    const next = [i + 1];
    for (let j = 0; j < b.length; j++) {
      next.push(Math.min((next[j] ?? 0) + 1, (row[j + 1] ?? 0) + 1, (row[j] ?? 0) + Number(a[i] !== b[j])));
    }
    row = next;
  }
  return row[b.length] ?? 0;
}

/** Words a name that is not among the `known`, with the one that was probably meant. */
export function unknownName(what: string, name: string, known: Iterable<string>): string {
  const near = [...known]
    .map((each) => ({ each, apart: distance(name.toLowerCase(), each.toLowerCase()) }))
    .filter(
      ({ each, apart }) =>
        apart <= Math.min(2, each.length / 3) || (name.length > 2 && each.startsWith(name)),
    )
    .sort((a, b) => a.apart - b.apart)[0];
  return `unknown ${what} ${quote(name)}${near ? ` (did you mean ${quote(near.each)}?)` : ''}`;
}
