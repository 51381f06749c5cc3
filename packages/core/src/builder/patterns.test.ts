import { defineFormat, field, SchemaError, shape, validate } from '@shapewright/core';
import fc from 'fast-check';

const written = (pattern: string | RegExp) => field.string({ pattern }).toJSONSchema().pattern as string;

test.each([
  ['^[\\w-.]+$', '^[\\w\\-.]+$'],
  ['^\\d+\\-\\d+$', '^\\d+-\\d+$'],
  ['^\\#\\@\\_\\ \\:\\"$', '^#@_ :"$'],
  ['^{id}]$', '^\\{id\\}\\]$'],
  ['a{,2}b{1,2}', 'a\\{,2\\}b{1,2}'],
  ['[\\!-\\~]', '[!-~]'],
  ['^[\\p{L}\\s-\\_]+$', '^[\\p{L}\\s\\-_]+$'],
])('the everyday pattern %s is spelt %s under the u flag', (source, expected) => {
  expect([written(source), written(new RegExp(source))]).toEqual([expected, expected]);
});

test('that holds for a format and for the shorthand', () => {
  const slug = new RegExp('^[\\w-.]+$');
  for (const schema of [shape(slug), field.string({ format: defineFormat('slug', slug) })])
    expect([validate('a-b.c', schema), validate('a b', schema)]).toEqual([true, false]);
});

test.each(['\\Aa\\z', '\\h', '(', '[z-a]', '\\1'])('%s is refused rather than guessed at', (source) => {
  expect(() => written(source)).toThrow(SchemaError);
});

test('a pattern that is respelt matches what it matched before', () => {
  const pieces = [
    ...'ab-.,_{}[]^$()?:=!<|*+12',
    '\\-',
    '\\_',
    '\\,',
    '\\:',
    '\\=',
    '\\!',
    '\\<',
    '\\w',
    '\\d',
    '\\]',
    '{1}',
    '[^',
    '(?',
  ];
  const sources = fc.sample(fc.array(fc.constantFrom(...pieces), { minLength: 2, maxLength: 7 }), {
    seed: 7,
    numRuns: 6000,
  });
  const texts = fc.sample(fc.string({ unit: fc.constantFrom(...'aab-.,_{}[]^:=!12'), maxLength: 5 }), {
    seed: 8,
    numRuns: 80,
  });
  const compiles = (source: string, flags: string) => {
    try {
      return Boolean(new RegExp(source, flags));
    } catch {
      return false;
    }
  };
  const lax = [...sources.map((each) => each.join('')), 'a{1\\,2}', '[a-\\d-b]', '[\\w-a-b]'].filter(
    (source) => compiles(source, '') && !compiles(source, 'u'),
  );
  const differing = lax.filter((source) => {
    // The u flag has no spelling for a lookahead with a quantifier.
    if (/\(\?[=!].*\)[*+?{]/.test(source)) return false;
    const [before, after] = [new RegExp(source), new RegExp(written(source), 'u')];
    return [...texts, 'a{1,2}'].some((text) => before.exec(text)?.[0] !== after.exec(text)?.[0]);
  });
  expect(differing).toEqual([]);
  expect(lax.length).toBeGreaterThan(1000);
});
