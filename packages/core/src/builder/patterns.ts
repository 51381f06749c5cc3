import type { Site } from './site.js';

export function isRegExp(value: unknown): value is RegExp {
  return Object.prototype.toString.call(value) === '[object RegExp]';
}

/** The source of a pattern, as a document will carry it. */
export function patternSource(site: Site, pattern: unknown): string {
  if (!isRegExp(pattern) && typeof pattern !== 'string') site.refuse('pattern must be a string or a RegExp');
  const { source, flags } = typeof pattern === 'string' ? { source: pattern, flags: '' } : pattern;

  // `g` and `d` do not change what matches, and `u` is how JSON Schema reads every pattern.
  const lost = flags.replace(/[gdu]/g, '');
  if (lost !== '') {
    const advice = lost.includes('i') ? '; spell out both cases, as in [a-fA-F]' : '';
    site.refuse(`JSON Schema cannot carry the pattern's flag "${lost}"${advice}`);
  }
  const fault = syntaxErrorIn(source, 'u');
  if (fault === undefined) return source;
  const respelt = respell(source);
  if (syntaxErrorIn(source, '') !== undefined || syntaxErrorIn(respelt, 'u') !== undefined)
    site.refuse(`the pattern is not valid with the u flag, which JSON Schema uses (${fault})`);
  return respelt;
}

function syntaxErrorIn(source: string, flags: string): string | undefined {
  try {
    new RegExp(source, flags);
    return undefined;
  } catch (error) {
    return (error as Error).message;
  }
}

/** An escape, whole: `\p{L}` and `\u{1F600}` keep the meaning that they have under `u`. */
const ESCAPE = '\\\\(?:[pPu]\\{[^}]*\\}|u[\\da-fA-F]{4}|x[\\da-fA-F]{2}|c[a-zA-Z]|[^])';

/**
 * Spells for the `u` flag what only that flag refuses: a needless backslash before punctuation, a bare brace or
 * bracket, and a dash beside `\w`. One before a letter stays wrong, since `\A` or `\h` was meant for another dialect.
 */
function respell(source: string): string {
  const tokens = new RegExp(
    `\\[(\\^?)((?:\\\\[^]|[^\\]\\\\])*)\\]|${ESCAPE}|\\{\\d+(?:,\\d*)?\\}|[{}\\]]`,
    'gu',
  );
  return source.replace(tokens, (token, negation: string, members: string | undefined) => {
    if (members !== undefined) return `[${negation}${respellClass(members)}]`;
    return token.length === 1 ? `\\${token}` : withoutBackslash(token);
  });
}

function withoutBackslash(token: string): string {
  return token.replace(/^\\([^a-zA-Z\d\\^$.*+?()[\]{}|/])$/u, '$1');
}

function respellClass(members: string): string {
  const atom = (token: string): string => (/^\\?-$/.test(token) ? '\\-' : withoutBackslash(token));
  const ranges = new RegExp(`(${ESCAPE}|[^])(?:-(${ESCAPE}|[^]))?`, 'gu');
  return members.replace(ranges, (_, from: string, to: string | undefined) => {
    if (to === undefined) return atom(from);
    const isRange = ![from, to].some((end) => /^\\[dswp]/i.test(end));
    return atom(from) + (isRange ? '-' : '\\-') + atom(to);
  });
}

/** A pattern that matches just this text. */
export function escapePattern(text: string): string {
  return text.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&');
}
