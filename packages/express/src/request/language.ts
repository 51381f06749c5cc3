const RANGE = /^([a-z]{1,8}(?:-[a-z\d]{1,8})*|\*)\s*(?:;\s*q=(0(?:\.\d*)?|1(?:\.0*)?))?$/;
const MOST_RANGES = 32;

interface Range {
  readonly range: string;
  readonly weight: number;
}

function readRanges(header: string): Range[] {
  return header
    .toLowerCase()
    .split(',', MOST_RANGES)
    .flatMap((item) => {
      const [, range, weight = '1'] = RANGE.exec(item.trim()) ?? [];
      return range === undefined ? [] : [{ range, weight: Number(weight) }];
    })
    .sort((a, b) => b.weight - a.weight);
}

/** The range itself, then shorter forms of it (`de-ch` finds `de`), then any region of its language. */
function closestTo(range: string, tags: readonly string[]): string | undefined {
  const subtags = range.split('-', 8);
  for (let length = subtags.length; length > 0; length--) {
    const wanted = subtags.slice(0, length).join('-');
    const found =
      tags.find((tag) => tag.toLowerCase() === wanted) ??
      tags.find((tag) => tag.toLowerCase().startsWith(`${wanted}-`));
    if (found !== undefined) return found;
  }
  return undefined;
}

/** The longest range that the tag starts with speaks for it, and `*` only where there is none (RFC 4647, 3.3.1). */
function rangeFor(tag: string, ranges: readonly Range[]): Range | undefined {
  return ranges
    .filter(({ range }) => `${tag.toLowerCase()}-`.startsWith(`${range}-`))
    .sort((a, b) => b.range.length - a.range.length)[0];
}

/** The one of `tags` that an `Accept-Language` header likes best. For `*` it is the first. */
export function chooseLanguage(header: string, tags: readonly string[]): string | undefined {
  const ranges = readRanges(header);
  const allowed = tags.filter((tag) => rangeFor(tag, ranges)?.weight !== 0);
  for (const { range, weight } of ranges) {
    if (weight === 0) break;
    const found =
      range === '*' ? allowed.find((tag) => rangeFor(tag, ranges) === undefined) : closestTo(range, allowed);
    if (found !== undefined) return found;
  }
  // Nothing is asked for, so the first that is not refused will do.
  return allowed[0] === tags[0] ? undefined : allowed[0];
}
