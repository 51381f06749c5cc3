import { setFlagsFromString } from 'node:v8';
import { nearMisses, repeated } from '../../test/near-misses.js';
import type { FormatName } from './format-patterns.js';
import { formatChecks } from './format-checks.js';

/** Past the size at which a pattern that keeps a backtracking entry for each character overflows in V8. */
const HUGE = 10_000_000;

// V8 stops optimising patterns in a process that has compiled many, and then more of them overflow.
beforeAll(() => setFlagsFromString('--no-regexp-optimization'));
afterAll(() => setFlagsFromString('--regexp-optimization'));

test.each(Object.keys(nearMisses) as (keyof typeof nearMisses)[])(
  '%s refuses near misses of any size',
  (name) => {
    for (const size of [100, 5_000, HUGE]) {
      expect(nearMisses[name].map((make) => formatChecks[name](make(size)))).not.toContain(true);
    }
  },
);

test.each<[FormatName, string, string, string]>([
  ['date-time', '2030-05-06T07:08:09.', '1', 'Z'],
  ['date-time', '2028-02-29T23:59:60.', '1', 'Z'],
  ['time', '07:08:09.', '1', 'Z'],
  ['uri', 'data:text/plain;base64,', 'QUJD', ''],
  ['uri-reference', '', '../%20', ''],
  ['url', 'https://example.com/?', 'a=b&', ''],
  ['web-url', 'https://example.com/', 'π[|]', ''],
  ['iri', 'http://example.com/', 'π😀', ''],
  ['iri-reference', '#', 'π', ''],
  ['uri-template', '', '/π{a.b,c*}', ''],
  ['json-pointer', '', '/π~0', ''],
  ['relative-json-pointer', '1', '/a', ''],
  ['duration', 'P', '1', 'D'],
  ['byte', '', 'QUJD', 'QQ=='],
  ['cuid', 'c', 'a1', ''],
  ['alphanumeric', '', 'a1', ''],
  ['digits', '', '1', ''],
])('%s has no length limit: %s%s…%s', (name, start, unit, end) => {
  expect(formatChecks[name](repeated(start, unit, end)(HUGE))).toBe(true);
});

test('regex stops at 10,000 characters', () => {
  expect([10_000, 10_001].map((size) => formatChecks.regex('a'.repeat(size)))).toEqual([true, false]);
});
