/** Counts code points, as JSON Schema does, and stops at `enough`. */
export function countCodePoints(text: string, enough: number): number {
  let count = 0;
  for (let index = 0; index < text.length && count < enough; count++) {
    index += (text.codePointAt(index) ?? 0) > 0xffff ? 2 : 1;
  }
  return count;
}

/** V8 throws when a match outgrows its backtracking stack. Text that cannot be matched does not match. */
export function matchesLong(pattern: RegExp, text: string): boolean {
  try {
    return pattern.test(text);
  } catch {
    return false;
  }
}

/** A RegExp for a pattern from outside: with the `u` flag, or without it for a pattern that needs that. */
export function compilePattern(pattern: string): RegExp {
  try {
    return new RegExp(pattern, 'u');
  } catch {
    return new RegExp(pattern);
  }
}
