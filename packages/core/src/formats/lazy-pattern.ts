/**
 * Builds a regular expression on first use. A literal is parsed with its module, and one with a
 * Unicode property would make every import pay for a format that few schemas use.
 */
export function lazyPattern(source: string, flags?: string): () => RegExp {
  let pattern: RegExp | undefined;
  return () => (pattern ??= new RegExp(source, flags));
}
