/** One `name=value` of a query or a form. */
export interface Pair {
  readonly name: string;
  /** Text or a file, or what another parser has made of several pairs. */
  readonly value: unknown;
  /** The value before it was unescaped, in which a comma that separates differs from one in an item. */
  readonly escaped?: string;
}

/** An escape that stands for no UTF-8 is left as it came, where `URLSearchParams` would put U+FFFD. */
export function unescapePercents(text: string): string {
  if (!text.includes('%')) return text;
  return text.replace(/(?:%[\da-f]{2})+/gi, (run) => {
    try {
      return decodeURIComponent(run);
    } catch {
      return run;
    }
  });
}

export function unescapeForm(text: string): string {
  return unescapePercents(text.replaceAll('+', ' '));
}

/** The pairs of `application/x-www-form-urlencoded` text. */
export function readPairs(text: string): Pair[] {
  const pairs: Pair[] = [];
  for (const item of text.split('&')) {
    const sign = item.includes('=') ? item.indexOf('=') : item.length;
    const escaped = item.slice(sign + 1);
    if (sign > 0)
      pairs.push({ name: unescapeForm(item.slice(0, sign)), value: unescapeForm(escaped), escaped });
  }
  return pairs;
}

export function pairsOf(fields: object): Pair[] {
  return Object.entries(fields).map(([name, value]: [string, unknown]) => ({ name, value }));
}
