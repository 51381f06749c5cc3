import { isIPv4, isIPv6 } from 'node:net';
import { domainToASCII } from 'node:url';
import fc from 'fast-check';
import { FORMAT_PATTERNS } from './format-patterns.js';
import { isMailbox } from './email.js';
import { formatChecks } from './format-checks.js';
import { decodePunycode, punycodeLength } from './punycode.js';

type Check = (text: string) => boolean;

const SAMPLING = { seed: 1, numRuns: 3000 };
const ODD_CHARS = [
  ...Array.from({ length: 128 }, (_, code) => String.fromCharCode(code)),
  ...'é১\u212aſ😀\ud83d',
];

/** The samples with up to three small edits, which lands on both sides of a format's edge. */
function near(...samples: string[]): string[] {
  const insert = fc.oneof(
    fc.constant(''),
    fc.constantFrom(...samples.join('')),
    fc.constantFrom(...ODD_CHARS),
  );
  const edits = fc.array(fc.tuple(fc.nat(), fc.nat(1), insert), { maxLength: 3 });
  return fc.sample(fc.tuple(fc.constantFrom(...samples), edits), SAMPLING).map(([sample, changes]) =>
    changes.reduce((text, [place, cut, char]) => {
      const at = place % (text.length + 1);
      return text.slice(0, at) + char + text.slice(at + cut);
    }, sample),
  );
}

function expectAgreement(texts: string[], check: Check, reference: Check): void {
  expect(texts.filter((text) => check(text) !== reference(text))).toEqual([]);
  expect(new Set(texts.filter(check)).size).toBeGreaterThan(20);
  expect(new Set(texts.filter((text) => !check(text))).size).toBeGreaterThan(20);
}

describe('an exported pattern states its format', () => {
  const samples: Record<keyof typeof FORMAT_PATTERNS, string[]> = {
    uuid: ['123e4567-e89b-12d3-a456-426614174000', '123E4567-E89B-12D3-A456-426614174000'],
    duration: ['P1Y2M3DT4H5M6S', 'P12W', 'PT10M'],
    byte: ['QUJDQQ==', 'QUI=', 'a+b/'],
    url: ['http://a', 'HTTPS://u:p@example.com:80/a?b#c'],
    cuid: ['cjld2cjxh0000qzrmn831i7rn', 'c123456'],
    e164: ['+6834002', '+123456789012345'],
    alphanumeric: ['a', 'aZ09'],
    digits: ['0', '1234'],
    'internet-email': ['a.b+c@d-e.fg', "o'a@b.example", `${'a'.repeat(64)}@b.cd`],
    'web-url': ['http://a', 'https://u:p@é.example:8080/a[0]|b?c#d', 'http://[::1]/'],
    cuid2: ['tz4a98xxat96iws9zmbrgj3a', 'ab'],
    ulid: ['01ARZ3NDEKTSV4RRFFQ69G5FAV'],
  };

  test.each(Object.keys(samples) as (keyof typeof samples)[])('%s', (name) => {
    const pattern = new RegExp(FORMAT_PATTERNS[name], 'u');
    const standard = name === 'url' ? 'uri' : name === 'internet-email' ? 'email' : 'password';
    const documented: Check = (text) => pattern.test(text) && formatChecks[standard](text);
    expectAgreement(near(...samples[name]), formatChecks[name], documented);
  });
});

describe('a fast path changes no verdict', () => {
  test('uuid, with any character in any place', () => {
    const uuid = '123e4567-e89b-12d3-a456-426614174000';
    const texts = [...uuid].flatMap((_, at) =>
      ODD_CHARS.map((char) => uuid.slice(0, at) + char + uuid.slice(at + 1)),
    );
    expectAgreement(texts, formatChecks.uuid, (text) => new RegExp(FORMAT_PATTERNS.uuid, 'u').test(text));
  });

  test('email', () => {
    const texts = near(
      'a.b+c_d@e-f.gh',
      'a@b',
      '"a b"@[192.0.2.1]',
      `${'a'.repeat(64)}@b`,
      `a@${'b'.repeat(63)}`,
    );
    expectAgreement(texts, formatChecks.email, isMailbox);
  });

  const isDateThenTime: Check = (text) =>
    /^.{10}[Tt]/.test(text) && formatChecks.date(text.slice(0, 10)) && formatChecks.time(text.slice(11));

  test('date-time', () => {
    const texts = near('2030-05-06T07:08:09.123Z', '2028-02-29t23:59:60z', '1999-12-31T19:50:59-23:59');
    expectAgreement(texts, formatChecks['date-time'], isDateThenTime);
  });

  test('date-time, on every month and day', () => {
    const upTo = (end: number): string[] => Array.from({ length: end }, (_, n) => String(n).padStart(2, '0'));
    const texts = ['1900', '2000', '2028', '2030'].flatMap((year) =>
      upTo(20).flatMap((month) => upTo(40).map((day) => `${year}-${month}-${day}T00:00:00Z`)),
    );
    expectAgreement(texts, formatChecks['date-time'], isDateThenTime);
    expect(texts.filter(formatChecks['date-time'])).toHaveLength(2 * 365 + 2 * 366);
  });
});

describe('Node agrees', () => {
  test('on ipv4', () => {
    expectAgreement(near('192.0.2.1', '255.249.100.0'), formatChecks.ipv4, isIPv4);
  });

  test('on ipv6, zones apart', () => {
    const texts = near('::', '1:2:3:4:5:6:7:8', '1:2:3::6:7:8', 'a:b::ffff:192.0.2.1', '1:2:3:4:5:6:1.2.3.4');
    expectAgreement(texts, formatChecks.ipv6, (text) => isIPv6(text) && !text.includes('%'));
  });

  test('on Punycode', () => {
    const labels = fc.string({ unit: fc.constantFrom(...'az9üéαωяか例丈한𠀀'), maxLength: 20 });
    fc.assert(
      fc.property(labels, labels, (start, end) => {
        const label = `${start}ü${end}`;
        const encoded = domainToASCII(label).slice('xn--'.length);
        expect([decodePunycode(encoded), punycodeLength(label)]).toEqual([label, encoded.length]);
      }),
      { ...SAMPLING, numRuns: 500 },
    );
  });
});
