import fc, { type Arbitrary } from 'fast-check';

const one = <T>(...values: T[]): Arbitrary<T> => fc.constantFrom(...values);

const SCALARS = [
  null,
  true,
  false,
  -1,
  0,
  0.5,
  1,
  1.5,
  2,
  3,
  4,
  6,
  '',
  'a',
  'b',
  'ab',
  'ba',
  'aa',
  'abc',
  '1',
];
const PARTS = [null, 0, 1, 0.5, 'a', 'ab', true, [], [0], {}, { a: 0 }];
const FEW = [0, 1, 'a', null];

/** All the small values that the schemas below can tell apart, or nearly. */
export const SMALL_VALUES: unknown[] = [
  ...SCALARS,
  [],
  {},
  ...PARTS.flatMap((a) => [[a], { a }, { b: a }, { c: a }, { ab: a }]),
  ...PARTS.flatMap((a) => PARTS.flatMap((b) => [[a, b], { a, b }])),
  ...FEW.flatMap((a) =>
    FEW.flatMap((b) => [{ a, c: b }, { ab: a, c: b }, ...FEW.flatMap((c) => [[a, b, c], { a, b, c }])]),
  ),
];

const count = one(0, 1, 2, 3);
const keyword = (name: string, values: Arbitrary<unknown>): Arbitrary<object> =>
  values.map((value) => ({ [name]: value }));
const type = one('string', 'number', 'integer', 'boolean', 'null', 'array', 'object');

const plain = fc.oneof(
  {
    arbitrary: keyword('type', fc.oneof(type, fc.uniqueArray(type, { minLength: 1, maxLength: 2 }))),
    weight: 5,
  },
  keyword('const', one<unknown>(...PARTS)),
  keyword('enum', fc.uniqueArray(one<unknown>(...PARTS), { minLength: 1, maxLength: 3 })),
  one('minimum', 'maximum', 'exclusiveMinimum', 'exclusiveMaximum').chain((name) =>
    keyword(name, one(0, 0.5, 1, 3)),
  ),
  keyword('multipleOf', one(0.5, 1, 2, 3)),
  one('minLength', 'maxLength', 'minItems', 'maxItems', 'minProperties', 'maxProperties').chain((name) =>
    keyword(name, count),
  ),
  keyword('pattern', one('^a', 'b$', '^[ab]*$', 'a.', '^(?!a)')),
  keyword('uniqueItems', one(true)),
  keyword('required', one(['a'], ['b'], ['a', 'b'])),
  keyword('dependentRequired', one({ a: ['b'] })),
);

/** `inside` is for a part of the value, where a schema may refer to the whole one. */
function schemas(depth: number, inside: boolean): Arbitrary<object | boolean> {
  const joined = (keywords: Arbitrary<object>) =>
    fc.array(keywords, { minLength: 1, maxLength: 3 }).map((list) => Object.assign({}, ...list) as object);
  const ends = one<object | boolean>(true, false, ...(inside ? [{ $ref: '#' }] : []));
  if (depth === 0) return fc.oneof({ arbitrary: joined(plain), weight: 5 }, ends);
  const [same, part] = [schemas(depth - 1, inside), schemas(depth - 1, true)];
  const list = (items: Arbitrary<unknown>) => fc.array(items, { minLength: 1, maxLength: 3 });
  return joined(
    fc.oneof(
      { arbitrary: plain, weight: 6 },
      {
        arbitrary: keyword(
          'properties',
          fc.dictionary(one('a', 'b'), part, { minKeys: 1, noNullPrototype: true }),
        ),
        weight: 2,
      },
      keyword(
        'patternProperties',
        fc.dictionary(one('^a', 'b$'), part, { minKeys: 1, noNullPrototype: true }),
      ),
      ...['additionalProperties', 'propertyNames', 'items', 'contains', 'unevaluatedProperties'].map((name) =>
        keyword(name, part),
      ),
      fc.record({ contains: part, minContains: count, maxContains: count }, { requiredKeys: ['contains'] }),
      keyword('prefixItems', list(part)),
      ...['allOf', 'anyOf', 'oneOf'].map((name) => keyword(name, list(same))),
      keyword('not', same),
      fc.record({ if: same, then: same, else: same }, { requiredKeys: ['if', 'then'] }),
    ),
  );
}

/** A 2020-12 schema that mixes keywords as no person would, over few keys and numbers. */
export const smallSchemas: Arbitrary<object> = schemas(2, false).map((schema) => ({
  $schema: 'https://json-schema.org/draft/2020-12/schema',
  ...(schema as object),
}));
