import fc from 'fast-check';
import * as small from './small-formats.js';
import * as stock from './stock-formats.js';

function compare(name: keyof typeof stock, texts: string[]) {
  const valid = texts.filter(stock[name]);
  expect(valid.length / texts.length).toBeGreaterThan(0.02);
  expect(valid.length / texts.length).toBeLessThan(0.98);
  expect(texts.filter((text) => small[name](text) !== stock[name](text))).toEqual([]);
}

const sample = (texts: fc.Arbitrary<string>) => fc.sample(texts, { seed: 3, numRuns: 8000 });
const mostly = (usual: string[], odd: string[]) =>
  fc.oneof({ arbitrary: fc.constantFrom(...usual), weight: 12 }, fc.constantFrom(...odd));
const addresses = fc
  .array(
    mostly(['0', '9', '10', '199', '249', '255'], ['', '00', '01', '256', '300', '1e1', ' 1', '1\n', '٣']),
    {
      minLength: 3,
      maxLength: 5,
    },
  )
  .map((octets) => octets.join('.'));

test('days get the verdicts of ajv-formats', () => {
  const pad = (number: number, length = 2) => String(number).padStart(length, '0');
  const leapDays = Array.from({ length: 10_000 }, (_, year) => `${pad(year, 4)}-02-29`);
  const days = Array.from({ length: 14 * 33 }, (_, at) => `2031-${pad(Math.floor(at / 33))}-${pad(at % 33)}`);
  compare('isDate', [...leapDays, ...days, '', '2030-5-06', '2030-05-06\n', '12030-05-06', '2030-05-06T']);
});

test('IPv4 addresses get the verdicts of ajv-formats', () => {
  compare('isIpv4', [...sample(addresses), '1.2.3.4.', '.1.2.3.4', '1234']);
});

test('IPv6 addresses get the verdicts of ajv-formats', () => {
  const groups = fc.array(
    mostly(['0', 'a', 'FFFF', '0db8', ''], ['12345', 'g', '1.2.3.4', '1%eth0', '1\n']),
    {
      maxLength: 9,
    },
  );
  const texts = fc
    .tuple(groups, fc.option(addresses, { freq: 2 }))
    .map(([all, last]) => [...all, ...(last ? [last] : [])].join(':'));
  compare('isIpv6', [...sample(texts), '::', ':::', 'ffff:ffff:ffff:ffff:ffff:ffff:255.255.255.255']);
});
