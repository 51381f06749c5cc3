import type { Site } from './site.js';

export function isRegExp(value: unknown): value is RegExp {
  return Object.prototype.toString.call(value) === '[object RegExp]';
}

/** The source of a pattern, as a document will carry it. */
export function readPattern(site: Site, pattern: unknown): string {
  if (!isRegExp(pattern) && typeof pattern !== 'string') site.refuse('pattern must be a string or a RegExp');
  const { source, flags } = typeof pattern === 'string' ? { source: pattern, flags: '' } : pattern;

  // `g` and `d` do not change what matches, and `u` is how JSON Schema reads every pattern.
  const lost = flags.replace(/[gdu]/g, '');
  if (lost !== '') {
    const advice = lost.includes('i') ? '; spell out both cases, as in [a-fA-F]' : '';
    site.refuse(`JSON Schema cannot carry the pattern's flag "${lost}"${advice}`);
  }
  try {
    new RegExp(source, 'u');
  } catch (error) {
    site.refuse(
      `the pattern is not valid with the u flag, which JSON Schema uses (${(error as Error).message})`,
    );
  }
  return source;
}

/** A pattern that matches just this text. */
export function escapePattern(text: string): string {
  return text.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&');
}
