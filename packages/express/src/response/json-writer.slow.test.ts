import {
  combineSchema,
  defineObjectSchema,
  field,
  fromJSONSchema,
  type AnySchema,
  type Schema,
} from '@shapewright/core';
import fc from 'fast-check';
import { schemaCases } from '../../../core/test/generated-schemas.js';
import { jsonCheck, jsonWriter, type CheckedBody } from './body-check.js';

const seed = Number(process.env.SHAPEWRIGHT_SEED ?? 1);
const runs = Number(process.env.SHAPEWRIGHT_RUNS ?? 400);

/** Holds the writer to the general way, and counts the values that fit and those that it wrote itself. */
function compare(schema: AnySchema, values: unknown[], counts = { fitting: 0, written: 0 }) {
  const [write, check] = [jsonWriter(schema), jsonCheck(schema)];
  for (const value of values) {
    let expected;
    try {
      expected = JSON.stringify((check(value, { maxDepth: 512 }) as CheckedBody).body);
      counts.fitting++;
    } catch {
      expected = undefined;
    }
    const text = write(value);
    if (text === undefined) continue;
    counts.written++;
    expect(text).toBe(expected);
  }
  return counts;
}

interface Kind {
  readonly schema: AnySchema;
  readonly values: fc.Arbitrary<unknown>;
}

const kind = (schema: AnySchema, values: fc.Arbitrary<unknown>): Kind => ({ schema, values });
const units = [...'ab /"\\\n\0\x1f\x7f\u2028é`$💡', '\ud800', '\udfff', '\ue000', 'twenty plain letters'];
const texts = fc.array(fc.constantFrom(...units), { maxLength: 4 }).map((all) => all.join(''));
const numbers = fc.oneof(
  fc.constantFrom(0, -0, 1, -1, 1e21, 1e-7, 2 ** 53, NaN, Infinity),
  fc.double(),
  fc.nat(9),
);
const dates = fc.oneof(fc.date(), fc.date({ min: new Date(0), max: new Date(4e12) }));
const bigints = fc.oneof(fc.bigInt(), fc.bigInt(-3n, 3n));
const strays = fc.oneof(
  fc.constantFrom(
    undefined,
    null,
    true,
    () => 1,
    Symbol('s'),
    [],
    {},
    [undefined],
    Object('a'),
    Buffer.from('a'),
  ),
  fc.constantFrom({ toJSON: () => undefined }, { toJSON: () => null }, { toJSON: (key: string) => key }),
  texts,
  numbers,
  dates,
  bigints,
);

const leaves = fc.constantFrom(
  kind(field.string(), texts),
  kind(field.string({ minLength: 1, maxLength: 3 }), texts),
  kind(field.string({ pattern: /^[^b]*$/ }), texts),
  kind(field.string({ trim: true, case: 'upper' }), texts),
  kind(field.string({ format: 'date' }), fc.oneof(dates, fc.constant('2030-01-02'))),
  kind(field.string({ format: 'date-time' }), dates),
  kind(field.string({ writeOnly: true }), texts),
  kind(field.string({ default: 'a"' }), texts),
  kind(field.string({ minLength: 2 }).fallback('none'), texts),
  kind(field.number(), numbers),
  kind(field.integer(), numbers),
  kind(field.integer({ minimum: 1, multipleOf: 2 }), fc.nat(9)),
  kind(field.integer({ format: 'int32' }), numbers),
  kind(field.integer({ coerce: true }), fc.constantFrom(1, '2')),
  kind(field.boolean(), fc.boolean()),
  kind(field.null(), fc.constant(null)),
  kind(field.enum(['a"', 0, null, false]), fc.constantFrom('a"', 0, -0, null, false)),
  kind(field.const({ a: 1 }), fc.constant({ a: 1 })),
  kind(field.date(), fc.oneof(dates, fc.constant('2030-01-02T03:04:05+02:00'))),
  kind(field.date({ min: new Date(2e12) }), dates),
  kind(field.bigint({ wire: 'string' }), fc.oneof(bigints, fc.constant('007'))),
  kind(field.bigint({ wire: 'string', minimum: 0n }), bigints),
  kind(field.bigint({ jsonSchema: { type: 'integer' } }), bigints),
  kind(field.unknown(), fc.oneof(strays, fc.jsonValue({ maxDepth: 1 }))),
  kind(fromJSONSchema({ type: 'object' }), fc.record({ a: strays })),
);

const KEYS = [
  'a',
  'b',
  'c',
  '2',
  '1',
  '',
  'say "\\\u2028${x}',
  '\ud800',
  'constructor',
  '__proto__',
  'toJSON',
];

/** The ways in which an ORM or a class holds the keys of a row. */
const disguises = fc.constantFrom<(row: object) => unknown>(
  (row) => row,
  (row) => row,
  (row) => ({ ...row, password: 'SECRET', itself: row }),
  (row) => Object.assign(Object.create(null), row),
  (row) =>
    Object.create(
      Object.create(
        null,
        Object.fromEntries(Object.entries(row).map(([key, value]) => [key, { get: () => value }])),
      ),
    ),
  (row) => ({ toJSON: () => row }),
  (row) => ({ ...row, toJSON: () => Object.fromEntries(Object.entries(row).slice(1)) }),
  (row) => Object.defineProperty({ ...row }, 'a', { enumerable: false }),
);

const sometimesStray = (values: fc.Arbitrary<unknown>) => fc.oneof({ arbitrary: values, weight: 12 }, strays);

function objects(inner: fc.Arbitrary<Kind>, tag?: string): fc.Arbitrary<Kind> {
  const fields = fc.uniqueArray(fc.tuple(fc.constantFrom(...KEYS), inner, fc.boolean()), {
    maxLength: 4,
    selector: ([key]) => key,
  });
  return fc
    .tuple(fields, fc.constantFrom(...(['', '', '', 'strict', 'passthrough'] as const)))
    .map(([all, policy]) => {
      const declared = all.map(([key, { schema }, isOptional]) => [
        key,
        isOptional ? (schema as Schema<unknown>).optional() : schema,
      ]);
      const object = defineObjectSchema(
        Object.fromEntries([...declared, ...(tag ? [['tag', field.const(tag)]] : [])]),
      );
      const entries = all.map(([key, { values }, isOptional]) =>
        sometimesStray(isOptional ? fc.option(values, { nil: undefined, freq: 2 }) : values).map((value) => [
          key,
          value,
        ]),
      );
      const rows = fc
        .tuple(...entries)
        .map((each) => Object.fromEntries(tag ? [...each, ['tag', tag]] : each));
      return kind(
        policy ? object[policy]() : object,
        fc.tuple(rows, disguises).map(([row, disguise]) => disguise(row)),
      );
    });
}

function kinds(depth: number): fc.Arbitrary<Kind> {
  if (depth === 0) return leaves;
  const inner = kinds(depth - 1);
  const union = ([a, b]: [Kind, Kind]) =>
    kind(combineSchema.anyOf([a.schema, b.schema]), fc.oneof(a.values, b.values));
  const lists = (values: fc.Arbitrary<unknown>) => fc.array(sometimesStray(values), { maxLength: 3 });
  return fc.oneof(
    { arbitrary: leaves, weight: 2 },
    { arbitrary: objects(inner), weight: 4 },
    fc
      .tuple(inner, fc.constantFrom({}, {}, { minItems: 1, maxItems: 2 }, { uniqueItems: true }))
      .map(([{ schema, values }, options]) => kind(field.array(schema, options), lists(values))),
    inner.map(({ schema, values }) =>
      kind(field.record(schema), fc.dictionary(fc.constantFrom(...KEYS), values, { maxKeys: 2 })),
    ),
    inner.map(({ schema, values }) => kind((schema as Schema<unknown>).nullable(), fc.option(values))),
    fc.tuple(inner, inner).map(union),
    fc.tuple(objects(inner, 'x'), objects(inner, 'y')).map(union),
  );
}

describe("the generated text is the general way's, byte for byte", () => {
  it("for a handler's values: escapes, -0, dates, bigints, getters, toJSON and hidden keys", () => {
    const counts = { fitting: 0, written: 0 };
    const cases = objects(kinds(2)).chain(({ schema, values }) =>
      fc.tuple(fc.constant(schema), fc.array(values, { minLength: 12, maxLength: 12 })),
    );
    fc.assert(
      fc.property(cases, ([schema, values]) => void compare(schema, values, counts)),
      { seed, numRuns: runs },
    );
    expect(counts.written).toBeGreaterThan(Math.max(runs, counts.fitting / 2));
  });

  it('for schemas of every kind, with values that nearly fit', () => {
    const counts = { fitting: 0, written: 0 };
    fc.assert(
      fc.property(schemaCases, ({ schema, values }) => void compare(schema, values, counts)),
      { seed, numRuns: runs / 2 },
    );
    expect(counts.written).toBeGreaterThan(counts.fitting / 4);
  });
});
