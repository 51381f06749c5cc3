import { field } from '@shapewright/core';
import { lines } from '../../test/change-lines.js';

test('a oneOf of hundreds of tagged members is decided', () => {
  const events = (last: number) => ({
    oneOf: Array.from({ length: 200 }, (_, index) => ({
      type: 'object',
      required: ['kind'],
      properties: { kind: { const: index }, size: { maximum: index === 199 ? last : 9 } },
    })),
  });
  expect([lines(events(9), events(8)), lines(events(8), events(9))]).toEqual([
    ['size: maximum went from 9 to 8'],
    [],
  ]);
});

test('a hundred schemas that all refer to each other', () => {
  const web = (maximum: number) => ({
    $ref: '#/definitions/0',
    definitions: Object.fromEntries(
      Array.from({ length: 100 }, (_, index) => {
        const links = [1, 7, 31].map((step) => [
          `to${step}`,
          { $ref: `#/definitions/${(index + step) % 100}` },
        ]);
        return [
          index,
          {
            type: 'object',
            properties: {
              ...Object.fromEntries(links),
              [`n${index}`]: { maximum: index === 39 ? maximum : 0 },
            },
          },
        ];
      }),
    ),
  });
  expect(lines(web(5), web(6))).toEqual([]);
  expect(lines(web(6), web(5))[0]).toBe('to1.to7.to31.n39: maximum went from 6 to 5');
});

describe('bounds on the work', () => {
  test('a question that is too hard is unknown', () => {
    // Twelve pigeons in eleven holes: there is no such value, and any proof by cases is very long.
    const [pigeons, holes] = [[...Array(12).keys()], [...Array(11).keys()]];
    const sits = (pigeon: number, hole: number) => ({ required: [`${pigeon} in ${hole}`] });
    const crowded = {
      type: 'object',
      allOf: [
        ...pigeons.map((pigeon) => ({ anyOf: holes.map((hole) => sits(pigeon, hole)) })),
        ...holes.flatMap((hole) =>
          pigeons.flatMap((a) =>
            pigeons.slice(a + 1).map((b) => ({ not: { allOf: [sits(a, hole), sits(b, hole)] } })),
          ),
        ),
      ],
    };
    expect(lines(crowded, false, 'request', 'any')).toEqual([
      expect.stringMatching(/^\? .*more work than is allowed$/),
    ]);
  });

  test('an example may have a thousand items that differ', () => {
    const ids = (maxItems?: number) => field.array(field.integer(), { uniqueItems: true, maxItems });
    expect(lines(ids(), ids(1000))).toEqual(['maxItems 1000 was added']);
  });

  test('an example that would be too large is not built', () => {
    expect(lines(field.string(), field.string({ maxLength: 1e9 }))).toEqual([
      expect.stringMatching(/^\? maxLength .*too large to build$/),
    ]);
  });

  test('no example makes a pattern backtrack without end', () => {
    const long = { type: 'string', minLength: 60 };
    expect(lines(long, { ...long, pattern: '^(a+)+$' })).toEqual(['pattern "^(a+)+$" was added']);
  });
});
