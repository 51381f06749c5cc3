import { DAY_PATTERN } from './format-patterns.js';

// Takes the place of `stock-formats.ts` in the builds for browsers, with the same verdicts. A bundler cannot take
// three formats out of ajv-formats, and the rest would add 2 kB to every page.

const DAY = new RegExp(`^${DAY_PATTERN}$`);
const IPV4 = /^(?:(?:25[0-5]|2[0-4]\d|1\d\d|[1-9]?\d)(?:\.(?!$)|$)){4}$/;

export function isDate(text: string): boolean {
  return DAY.test(text);
}

export function isIpv4(text: string): boolean {
  return IPV4.test(text);
}

/** RFC 4291, 2.2: eight groups, of which `::` stands for one or more, and an IPv4 address for the last two. */
export function isIpv6(text: string): boolean {
  if (text.length > 45) return false;
  const halves = text.replace(/[^:]*$/, (last) => (isIpv4(last) ? '0:0' : last)).split('::');
  const groups = halves.flatMap((half) => (half === '' ? [] : half.split(':')));
  const isWhole = halves.length === 1 ? groups.length === 8 : halves.length === 2 && groups.length < 8;
  return isWhole && groups.every((group) => /^[\da-f]{1,4}$/i.test(group));
}
