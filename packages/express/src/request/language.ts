const RANGE = /^([a-z]{1,8}(?:-[a-z\d]{1,8})*|\*)\s*(?:;\s*q=([01](?:\.\d*)?))?$/;
const MOST_RANGES = 32;

function readRanges(header: string): { readonly range: string; readonly weight: number }[] {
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

/** The one of `tags` that an `Accept-Language` header likes best. For `*` it is the first. */
export function chooseLanguage(header: string, tags: readonly string[]): string | undefined {
  const ranges = readRanges(header);
  const allowed = tags.filter(
    (tag) => !ranges.some(({ range, weight }) => weight === 0 && range === tag.toLowerCase()),
  );
  for (const { range, weight } of ranges) {
    if (weight === 0) break;
    const found = range === '*' ? allowed[0] : closestTo(range, allowed);
    if (found !== undefined) return found;
  }
  return undefined;
}
