import { FORMAT_PATTERNS } from './format-patterns.js';
import { lazyPattern } from './lazy-pattern.js';

const anyCase = lazyPattern(FORMAT_PATTERNS.uuid);
let lowerCase: RegExp | undefined;

/** Spelt out, because V8 runs `x{8}` as a loop with a counter, at under half the speed. */
function groupsOf(digit: string): string {
  return [8, 4, 4, 4, 12].map((count) => digit.repeat(count)).join('-');
}

/** The 8-4-4-4-12 hexadecimal form, of any version. */
export function isUuid(text: string): boolean {
  // `[0-9a-f]` branches on digit or letter, which a processor cannot predict in a random identifier.
  // "From 0 to f" and "not between 9 and a" say the same with branches that always go one way.
  lowerCase ??= new RegExp(`^(?=${groupsOf('[0-f]')}$)${groupsOf('[^:-`]')}`);
  return lowerCase.test(text) || anyCase().test(text);
}
