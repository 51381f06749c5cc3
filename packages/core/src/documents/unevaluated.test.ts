import { findIssues, fromJSONSchema } from '@shapewright/core';
import { issuesIn } from '../../test/brief.js';

const member = (kind: string) => ({
  type: 'object',
  properties: { kind: { const: kind }, [kind]: { type: 'string' }, size: { type: 'integer' } },
  required: ['kind'],
});
const Either = fromJSONSchema({ oneOf: [member('a'), member('b')], unevaluatedProperties: false });

test('an issue is at the key that no branch evaluates', () => {
  expect(issuesIn({ kind: 'a', a: '', c: 1 }, Either)).toEqual(['additionalProperties at c']);
  expect(issuesIn({ kind: 'a', b: '' }, Either)).toEqual(['not at b']);
});

test('a mistake in a branch is not buried under the keys of that branch', () => {
  expect(issuesIn({ kind: 'a', a: 1, size: 2 }, Either)).toEqual(['type at a']);
});

test('each level of a recursive value is read a bounded number of times', () => {
  const next = { properties: { next: { $ref: '#' } } };
  const List = fromJSONSchema({ anyOf: [next, { ...next, required: ['a'] }], unevaluatedProperties: false });
  for (const end of [{}, { wrong: 1 }]) {
    let reads = 0;
    const wrap = (inner: object) =>
      Object.defineProperty({}, 'next', { enumerable: true, get: () => (reads++, inner) });
    const value = Array.from({ length: 40 }).reduce(wrap, end);
    expect(findIssues(value, List).length === 0).toBe(!('wrong' in end));
    expect(reads).toBeLessThan(40 * 40);
  }
});

test('too many combinations are refused by name', () => {
  const anyOf = Array.from({ length: 20 }, (_, n) => ({
    patternProperties: { [`^${n}_`]: true },
    minProperties: n,
  }));
  expect(() => fromJSONSchema({ anyOf, unevaluatedProperties: false })).toThrow(
    'at #/unevaluatedProperties: unevaluatedProperties depends on more than 4096 combinations of branches',
  );
});
