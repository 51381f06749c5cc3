import {
  combineSchema,
  defineSchema,
  field,
  findIssues,
  fromJSONSchema,
  repair,
  safeParse,
  validate,
  type AnySchema,
  type Schema,
} from '@shapewright/core';
import { issuesIn, nest, parseIssuesIn } from '../../test/brief.js';

const Nested: Schema = field.array(field.lazy(() => Nested));
const cycle: unknown[] = [];
cycle.push(cycle, cycle);

/** Wraps a value so that each read of one of its parts is counted. */
function counted<T extends object>(value: T, counter: { reads: number }): T {
  return new Proxy(value, { get: (target, key) => (counter.reads++, Reflect.get(target, key)) });
}

describe('depth', () => {
  test.each<[string, AnySchema]>([
    ['recursion', Nested],
    [
      'a recursive union',
      (() => {
        const Json: Schema = combineSchema.anyOf([
          field.null(),
          field.array(field.lazy(() => Json)),
          field.array(field.lazy(() => Json)),
        ]);
        return Json;
      })(),
    ],
    ['recursion with a rule', Nested.refine(() => true)],
    ['uniqueItems', field.array(field.unknown(), { uniqueItems: true })],
    ['const', field.const([[1]])],
    ['enum', fromJSONSchema({ enum: [[1], 2] })],
    ['a reference', fromJSONSchema({ items: { $ref: '#' } })],
    ['contains', fromJSONSchema({ contains: { $ref: '#' } })],
    [
      'not',
      fromJSONSchema({
        not: { $ref: '#/definitions/a' },
        definitions: { a: { items: { $ref: '#/definitions/a' } } },
      }),
    ],
  ])('%s refuses 40,000 levels and a cycle', (_, schema) => {
    for (const value of [nest(40_000), cycle]) {
      expect(validate(value, schema)).toBe(false);
      const results = [
        findIssues(value, schema),
        safeParse(value, schema).issues,
        safeParse(value, schema, { coerce: true }).issues,
        repair(value, schema).issues,
      ];
      expect(results.map((issues) => issues?.map(({ code, path }) => [code, path.length]))).toEqual(
        results.map(() => [['maxDepth', 256]]),
      );
    }
  });

  test('copying is limited too', () => {
    for (const value of [nest(40_000), cycle]) {
      expect(safeParse(value, field.unknown()).issues?.[0]?.code).toBe('maxDepth');
      expect(safeParse({ more: value }, defineSchema().passthrough()).issues?.[0]).toMatchObject({
        code: 'maxDepth',
        path: { 0: 'more', length: 256 },
      });
      expect(safeParse({ more: value }, defineSchema()).data).toEqual({});
    }
  });

  test('the limit counts containers, exactly', () => {
    expect([validate(nest(256), Nested), validate(nest(257), Nested)]).toEqual([true, false]);
    expect([safeParse(nest(256), Nested).success, safeParse(nest(256), field.unknown()).success]).toEqual([
      true,
      true,
    ]);
    const Grid = defineSchema().array('rows', field.array('integer'));
    expect(validate({ rows: [[1]] }, Grid, { maxDepth: 3 })).toBe(true);
    expect(findIssues({ other: [[]], rows: [[1]] }, Grid, { maxDepth: 2 })).toEqual([
      {
        code: 'maxDepth',
        path: ['rows', 0],
        message: 'is nested too deeply (the limit is 2 levels)',
        params: { limit: 2 },
      },
    ]);
    expect(validate(nest(1000), Nested, { maxDepth: 1000 })).toBe(true);
  });

  test('parse counts as validate does, also under a fallback and with a rule at every level', () => {
    const Held = field.array(field.array(Nested.fallback([])));
    expect([256, 257].map((levels) => safeParse(nest(levels), Held).success)).toEqual([true, false]);
    const Ruled: Schema = field.array(field.lazy(() => Ruled)).refine(() => true);
    expect([256, 257].map((levels) => safeParse(nest(levels), Ruled).success)).toEqual([true, false]);
  });

  test('with no limit, running out of stack is the same issue', () => {
    const options = { maxDepth: Infinity };
    expect(validate(nest(200_000), Nested, options)).toBe(false);
    expect([
      issuesIn(cycle, Nested, options),
      parseIssuesIn(nest(200_000), field.unknown(), options),
    ]).toEqual([['maxDepth'], ['maxDepth']]);
  });
});

describe('maxIssues bounds the work', () => {
  const million = Array<string>(1_000_000).fill('x');

  test.each<[string, AnySchema, object]>([
    ['items', field.array('integer'), {}],
    ['items, coerced', field.array('integer'), { coerce: true }],
    ['items of a recursion', Nested, {}],
    ['items that should be unique', field.array('integer', {}, { uniqueItems: true }), {}],
    [
      'items of an outside document',
      fromJSONSchema({ items: { anyOf: [{ type: 'null' }, { type: 'integer' }] } }),
      {},
    ],
  ])('%s', (_, schema, options) => {
    const counter = { reads: 0 };
    expect(safeParse(counted(million, counter), schema, options).issues).toHaveLength(100);
    expect(counter.reads).toBeLessThan(1000);
  });

  test.each<[string, AnySchema]>([
    ['unknown keys', defineSchema().strict()],
    ['records', field.record(field.integer())],
  ])('%s are listed once', (_, schema) => {
    const counter = { reads: 0 };
    const ownKeys = jest.fn(Reflect.ownKeys);
    const wide = Object.fromEntries(Array.from({ length: 10_000 }, (_, index) => [`key${index}`, 'x']));
    expect(findIssues(counted(new Proxy(wide, { ownKeys }), counter), schema)).toHaveLength(100);
    expect(ownKeys).toHaveBeenCalledTimes(1);
    expect(counter.reads).toBeLessThan(200);
  });

  test('a failed maxItems or maxLength skips the rest', () => {
    const counter = { reads: 0 };
    const Few = field.array('integer', {}, { maxItems: 10, uniqueItems: true });
    expect(parseIssuesIn(counted(million, counter), Few, { coerce: true })).toEqual(['maxItems']);
    expect(counter.reads).toBeLessThan(10);
    // This pattern would not finish on this text.
    expect(
      issuesIn(`${'a'.repeat(200)}!`, field.string({ maxLength: 10, pattern: /^(a+)+$/, format: 'email' })),
    ).toEqual(['maxLength']);
  });
});

describe('work grows with the input', () => {
  test('30,000 distinct objects are each read once or twice', () => {
    const counter = { reads: 0 };
    const items = Array.from({ length: 30_000 }, (_, id) => counted({ id, name: 'a' }, counter));
    const Unique = field.array(field.unknown(), { uniqueItems: true });
    expect(validate(items, Unique)).toBe(true);
    expect(counter.reads).toBeLessThanOrEqual(30_000 * 4);
    expect(validate([...items, { name: 'a', id: 29_999 }], Unique)).toBe(false);
  });

  const member = (last: AnySchema, self: () => Schema) =>
    defineSchema().field('next', field.lazy(self), { optional: true }).field('last', last);
  const ByScalar: Schema = combineSchema.anyOf([
    member(field.string(), () => ByScalar),
    member(field.integer(), () => ByScalar),
  ]);
  const ByNested: Schema = combineSchema.oneOf([
    member(field.array('string'), () => ByNested),
    member(field.array('integer'), () => ByNested),
  ]);
  const ByRule: Schema = combineSchema.anyOf([
    member(
      field.integer().refine(() => false),
      () => ByRule,
    ),
    member(field.integer(), () => ByRule),
  ]);
  const twice = { properties: { next: { $ref: '#' }, last: { type: 'integer' } } };

  test.each<[string, AnySchema, unknown]>([
    ['members that differ in a scalar', ByScalar, 1],
    ['members that differ only further down', ByNested, [1]],
    ['members that differ by a rule', ByRule, 1],
    ['allOf', fromJSONSchema({ allOf: [twice, twice] }), 1],
  ])('a recursion through %s is linear', (_, schema, last) => {
    for (const innermost of [last, {}]) {
      const reads = [10, 100].map((levels) => {
        const counter = { reads: 0 };
        const value = nest(levels, (next) => counted({ next, last }, counter), { last: innermost });
        const isValid = innermost === last;
        expect([validate(value, schema), findIssues(value, schema).length === 0]).toEqual([isValid, isValid]);
        expect([
          safeParse(value, schema).success,
          safeParse(value, schema, { coerce: true }).success,
          repair(value, schema).success,
        ]).toEqual([isValid, isValid, isValid]);
        return counter.reads;
      });
      expect(reads[1]).toBeLessThan((reads[0] ?? 0) * 12);
    }
  });

  test('an allOf whose members share a recursive key is linear', () => {
    let rules = 0;
    const next = field.lazy(() => Shared).optional();
    const Shared: Schema = combineSchema.allOf([
      defineSchema()
        .integer('last')
        .field('next', next)
        .refine(({ last }) => (rules++, last > 0)),
      defineSchema().field('next', next).boolean('on', { default: true }),
    ]);
    const chain = (last: unknown) => nest(100, (inner) => ({ next: inner, last: 1 }), { last });
    const parsed = nest(100, (inner) => ({ next: inner, last: 1, on: true }), { last: 2, on: true });
    expect(safeParse(chain(2), Shared).data).toEqual(parsed);
    expect(rules).toBe(100);
    expect(safeParse(chain('2'), Shared, { coerce: true, unknownKeys: 'reject' }).data).toEqual(parsed);
    expect(repair(chain('2'), Shared).repairs).toHaveLength(1);
    expect(findIssues(chain(0), Shared).map(({ code, path }) => [code, path.length])).toEqual([
      ['custom', 99],
    ]);
  });

  test('uniqueItems at every level of a recursion is linear', () => {
    const Unique: Schema = field.array(
      field.lazy(() => Unique),
      { uniqueItems: true },
    );
    const reads = [25, 250].map((levels) => {
      const counter = { reads: 0 };
      expect(
        validate(
          nest(levels, (inner) => counted([inner, [[]]], counter)),
          Unique,
        ),
      ).toBe(true);
      return counter.reads;
    });
    expect(reads[1]).toBeLessThan((reads[0] ?? 0) * 15);
  });
});

test('a string too long for its pattern is refused, not thrown at', () => {
  expect(issuesIn('ab'.repeat(20_000_000), field.string({ pattern: /^(a|b)*$/ }))).toEqual(['pattern']);
});
