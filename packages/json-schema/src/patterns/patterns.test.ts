import fc, { type Arbitrary } from 'fast-check';
import { Budget } from '../solver/budget.js';
import { Patterns } from './patterns.js';

function unbounded(): Patterns {
  const budget = new Budget(Infinity);
  budget.allow(Infinity);
  return new Patterns(budget);
}

function sources(depth: number): Arbitrary<string> {
  const plain = fc.constantFrom(
    'a',
    'b',
    '-',
    '[ab]',
    '[^a]',
    '.',
    '\\w',
    '^',
    '$',
    '\\b',
    '\\B',
    '(?<!a)',
    '(?<=ab)',
  );
  if (depth === 0) return plain;
  const inner = sources(depth - 1);
  const wrappers = fc.constantFrom('(?:%)*', '(?:%)+', '(?:%)?', '(?:%){2}', '(?:%){1,2}?', '(?=%)', '(?!%)');
  return fc.oneof(
    plain,
    { arbitrary: fc.array(inner, { minLength: 2, maxLength: 3 }).map((parts) => parts.join('')), weight: 3 },
    fc.tuple(inner, inner).map(([a, b]) => `(?:${a}|${b})`),
    {
      arbitrary: fc.tuple(wrappers, inner).map(([wrapper, part]) => wrapper.replace('%', () => part)),
      weight: 2,
    },
  );
}

const textsOf = (length: number): string[] =>
  length === 0 ? [''] : textsOf(length - 1).flatMap((text) => [...'ab-'].map((last) => text + last));

describe('patterns', () => {
  test('a language has a length whenever some text of it meets the demands, and its texts do', () => {
    fc.assert(
      fc.property(sources(3), sources(2), (wanted, unwanted) => {
        const [yes, no] = [new RegExp(wanted, 'u'), new RegExp(unwanted, 'u')];
        const meets = (text: string) => yes.test(text) && !no.test(text);
        const language = unbounded().language([
          [wanted, true],
          [unwanted, false],
        ]);
        const lengths = [...language.lengths(0, 4)];
        expect(lengths).toEqual(
          expect.arrayContaining([0, 1, 2, 3, 4].filter((n) => textsOf(n).some(meets))),
        );
        if ((wanted + unwanted).includes('(?<=ab)')) return;
        expect(
          lengths.map((length) => language.text(length, undefined)).filter((text) => !meets(text)),
        ).toEqual([]);
      }),
      { seed: 5, numRuns: 200 },
    );
  });

  test('a long text is matched as RegExp matches it', () => {
    const texts = fc.string({ unit: fc.constantFrom(...'aab-😀'), minLength: 13, maxLength: 15 });
    fc.assert(
      fc.property(sources(2), texts, (source, text) => {
        expect(unbounded().matches(`^(?:${source})`, text)).toBe(
          new RegExp(`^(?:${source})`, 'u').test(text),
        );
      }),
      { seed: 6, numRuns: 200 },
    );
  });

  test('a pattern that backtracks without end is matched at once', () => {
    expect(unbounded().matches('^(a+)+$', `${'a'.repeat(5000)}!`)).toBe(false);
  });
});
