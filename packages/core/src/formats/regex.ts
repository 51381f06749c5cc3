/**
 * The runtime's parser is the judge, and V8's takes quadratic time on some patterns (a long class in
 * descending order, references deep in groups) and hundreds of bytes a character on others.
 */
const MAX_LENGTH = 10_000;

const ESCAPE = /\\(?:[Pp]\{[\w=]+\}|[^])/g;
/** An escaped letter that means nothing without the `u` flag: `\a`, `\Z` and `\p` come from other dialects. */
const FOREIGN_ESCAPE = /\\(?![bBcdDfknrsStuvwWx])[A-Za-z]/;

/** The valid property escapes met so far. Unicode has only so many, which bounds it. */
const knownProperties: Record<string, boolean> = {};

function compiles(source: string, flags: string): boolean {
  try {
    new RegExp(source, flags);
    return true;
  } catch {
    return false;
  }
}

/** V8 builds the whole set for each `\p{…}` that it reads, so each is tried once and `\d` stands in for it. */
function compilesAsUnicode(source: string): boolean {
  let valid = true;
  const cheaper = source.replace(ESCAPE, (escape) => {
    if (escape.length === 2) return escape;
    valid &&= knownProperties[escape] ?? (compiles(escape, 'u') && (knownProperties[escape] = true));
    return '\\d';
  });
  return valid && compiles(cheaper, 'u');
}

/** An ECMA-262 pattern, with the `u` flag or without it. */
export function isRegex(text: string): boolean {
  if (text.length > MAX_LENGTH) return false;
  return (!FOREIGN_ESCAPE.test(text.replaceAll('\\\\', '')) && compiles(text, '')) || compilesAsUnicode(text);
}
