import {
  combineSchema,
  defineObjectSchema,
  defineSchema,
  field,
  fromJSONSchema,
  type Schema,
} from '@shapewright/core';
import fc, { type Arbitrary } from 'fast-check';

/** A schema made through the builder, and values that are meant to fit it. Limits may still refuse some. */
interface Shape {
  readonly schema: Schema;
  readonly values: Arbitrary<unknown>;
}

const shape = (schema: unknown, values: Arbitrary<unknown>): Shape => ({ schema: schema as Schema, values });
const oneOf = <T>(...values: T[]): Arbitrary<T> => fc.constantFrom(...values);
const maybe = <T>(values: Arbitrary<T>): Arbitrary<T | undefined> =>
  fc.option(values, { nil: undefined, freq: 2 });

/** Text that would break out of a string, a comment or a pointer, or that means something to an object. */
const AWKWARD = [
  ...["it's", 'say "hi"', 'back\\slash', '\\', 'line\nbreak', '\u2028\u2029', '`${fail()}`', '*/ fail() /*'],
  ...[
    '");fail();("',
    "');fail();('",
    'a/b~c',
    '',
    '0',
    '😀',
    '__proto__',
    'constructor',
    'toString',
    '$ref',
    'type',
  ],
];
const keys = fc.oneof({ arbitrary: oneOf('a', 'b', 'c', 'd'), weight: 3 }, oneOf(...AWKWARD));
const texts = fc.oneof(oneOf('', 'a', 'ab', 'abc', 'abcd', '😀😀', '12', 'true'), oneOf(...AWKWARD));
const numbers = oneOf(-2, -1, 0, 0.5, 1, 1.25, 2, 3, 4, 6, 10);
const primitives = fc.oneof(texts, numbers, oneOf(true, false, null));
const anyJson = fc.oneof(
  { arbitrary: primitives, weight: 3 },
  fc.array(primitives, { maxLength: 2 }),
  fc.dictionary(keys, primitives, { maxKeys: 2 }),
);

const FORMATS = {
  uuid: '3f2b8c1e-5a47-4d09-9b6e-0c1d2e3f4a5b',
  email: 'orders@example.com',
  'date-time': '2030-05-06T07:08:09Z',
  date: '2030-05-06',
  ipv4: '192.0.2.1',
  url: 'https://example.com/a?b=c',
  byte: 'c2hhcGU=',
  e164: '+14155550123',
  digits: '0123',
  alphanumeric: 'abc123',
} as const;

const escape = (text: string): string => text.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&');

const strings = fc.oneof(
  fc
    .record({ minLength: maybe(oneOf(0, 1, 2)), maxLength: maybe(oneOf(2, 3, 20)) })
    .map((options) => shape(field.string(options), texts)),
  oneOf(...AWKWARD).map((text) => shape(field.string({ pattern: `^${escape(text)}$` }), fc.constant(text))),
  fc
    .tuple(texts, texts)
    .map(([a, b]) => shape(field.string({ startsWith: a, endsWith: b }), oneOf(a + b, `${a}-${b}`))),
  oneOf(...(Object.keys(FORMATS) as (keyof typeof FORMATS)[])).map((format) =>
    shape(field.string({ format }), fc.constant(FORMATS[format])),
  ),
);

const numeric = fc
  .record({
    type: oneOf('number' as const, 'integer' as const),
    low: oneOf({}, { minimum: 0 }, { exclusiveMinimum: -1 }),
    high: oneOf({}, { maximum: 4 }, { exclusiveMaximum: 6 }),
    step: oneOf({}, {}, { multipleOf: 2 }, { multipleOf: 0.5 }),
  })
  .map(({ type, low, high, step }) =>
    shape(field[type]({ ...low, ...high, ...step }), fc.oneof(oneOf(0, 2, 4), numbers)),
  );

const leaves: Arbitrary<Shape> = fc.oneof(
  { arbitrary: strings, weight: 4 },
  { arbitrary: numeric, weight: 3 },
  oneOf(
    shape(field.boolean(), fc.boolean()),
    shape(field.null(), fc.constant(null)),
    shape(field.unknown(), anyJson),
    shape(field.date(), oneOf('2030-05-06T07:08:09Z', '1999-12-31T23:59:59.5+02:00')),
    shape(
      fromJSONSchema({
        anyOf: [{ $ref: '#/definitions/small' }, { type: 'null' }],
        definitions: { small: { type: 'number', maximum: 2 } },
      }),
      oneOf(0, 2, null),
    ),
  ),
  anyJson.map((value) => shape(field.const(value as never), fc.constant(value))),
  fc
    .uniqueArray(primitives, { minLength: 1, maxLength: 4 })
    .map((values) => shape(field.enum(values), oneOf(...values))),
);

/** Values of a schema that has no other use for its limits, to serve as defaults. */
const defaulted = oneOf(
  shape(field.string({ default: 'a' }), texts),
  shape(field.integer({ default: 1 }), oneOf(1, 2)),
  shape(field.array('integer', {}, { default: [] }), oneOf([], [1])),
  shape(defineSchema().boolean('a', { default: true }).default({}), oneOf({}, { a: false })),
);

function objects(inner: Arbitrary<Shape>, tag?: string): Arbitrary<Shape> {
  const member = fc.oneof(
    { arbitrary: inner.map((each) => ({ ...each, optional: false })), weight: 3 },
    inner.map((each) => ({ ...shape(each.schema.optional(), each.values), optional: true })),
    defaulted.map((each) => ({ ...each, optional: true })),
  );
  return fc
    .record({
      fields: fc.uniqueArray(fc.tuple(keys, member), { maxLength: 4, selector: ([key]) => key }),
      policy: oneOf('plain', 'plain', 'strict', 'passthrough', 'partial', 'counted'),
    })
    .map(({ fields, policy }) => {
      const all = Object.fromEntries(fields.map(([key, { schema }]) => [key, schema]));
      let schema = defineObjectSchema(
        all,
        {},
        policy === 'counted' ? { minProperties: 1, maxProperties: 3 } : {},
      );
      if (policy === 'strict' || policy === 'passthrough' || policy === 'partial')
        schema = schema[policy]() as never;
      const entries = fields.map(([key, { values, optional }]) =>
        fc.tuple(fc.constant(key), optional ? maybe(values) : values),
      );
      const values = fc.tuple(...entries).map((given) => ({
        ...Object.fromEntries(given.filter(([, value]) => value !== undefined)),
        ...(tag !== undefined && { kind: tag }),
      }));
      return shape(tag === undefined ? schema : schema.extend(defineSchema().const('kind', tag)), values);
    });
}

function union(keyword: 'oneOf' | 'anyOf', members: Shape[]): Shape {
  return shape(
    combineSchema[keyword](members.map(({ schema }) => schema)),
    fc.oneof(...members.map(({ values }) => values)),
  );
}

function recursive(leaf: Shape, asUnion: boolean): Shape {
  const children = field.array(field.lazy(() => schema));
  const schema: Schema = asUnion
    ? combineSchema.anyOf([leaf.schema, children])
    : defineObjectSchema({ value: leaf.schema }, { children });
  const level = (depth: number): Arbitrary<unknown> => {
    const below = depth === 0 ? fc.constant([]) : fc.array(level(depth - 1), { maxLength: 2 });
    return asUnion
      ? fc.oneof(leaf.values, below)
      : fc.record({ value: leaf.values, children: below }, { requiredKeys: ['value'] });
  };
  return shape(schema, level(2));
}

let names = 0;

function shapes(depth: number): Arbitrary<Shape> {
  if (depth === 0) return leaves;
  const inner = shapes(depth - 1);
  const keyword = oneOf('oneOf' as const, 'anyOf' as const);
  const lists = fc
    .tuple(
      inner,
      oneOf({}, { minItems: 1 }, { maxItems: 2 }, { uniqueItems: true }, { contains: field.number() }),
    )
    .map(([item, options]) =>
      shape(field.array(item.schema, options), fc.array(item.values, { maxLength: 3 })),
    );
  const tuples = fc
    .tuple(inner, inner, oneOf('closed', 'optional', 'open'))
    .map(([first, second, ending]) => {
      const last = ending === 'optional' ? second.schema.optional() : second.schema;
      const schema = field.tuple(
        [first.schema, last],
        ending === 'open' ? { additionalItems: second.schema } : {},
      );
      return shape(schema, fc.tuple(first.values, second.values));
    });
  const records = fc
    .tuple(
      inner,
      oneOf({}, { propertyNames: { pattern: '^[a-d]$' } }, { minProperties: 1 }, { maxProperties: 2 }),
    )
    .map(([value, options]) =>
      shape(field.record(value.schema, options), fc.dictionary(keys, value.values, { maxKeys: 3 })),
    );

  return fc.oneof(
    { arbitrary: leaves, weight: 2 },
    { arbitrary: objects(inner), weight: 4 },
    lists,
    tuples,
    records,
    fc
      .tuple(keyword, fc.array(fc.oneof(inner, objects(leaves)), { minLength: 1, maxLength: 3 }))
      .map((args) => union(...args)),
    fc
      .tuple(keyword, fc.tuple(objects(inner, 'x'), objects(inner, 'say "y"'), objects(leaves, 'z')))
      .map((args) => union(...args)),
    fc.tuple(inner, fc.boolean()).map((args) => recursive(...args)),
    inner.map(({ schema, values }) => shape(schema.nullable(), fc.option(values))),
    inner.map(({ schema, values }) => shape(schema.named(`Part${names++}`), values)),
    fc
      .tuple(inner, texts)
      .map(([{ schema, values }, description]) => shape(schema.meta({ description }), values)),
  );
}

/** The value with one small change somewhere in it, chosen by the numbers in `route`. */
export function spoil(value: unknown, [step = 0, ...route]: number[], key: string, other: unknown): unknown {
  if (typeof value !== 'object' || value === null || route.length === 0) return other;
  const entries: [string, unknown][] = Object.entries(value);
  const index = (step >> 3) % Math.max(1, entries.length);
  const [entry, change] = [entries[index], step & 7];
  if (change === 0) return other;
  if (change === 1 || entry === undefined) entries.push([key, other]);
  else if (change === 2) entries.splice(index, 1);
  else if (change === 3) entries.push([key, entry[1]]);
  else entry[1] = spoil(entry[1], route, key, other);
  return Array.isArray(value) ? entries.map(([, item]) => item) : Object.fromEntries(entries);
}

/** A schema of any kind, with JSON values that fit it and values that nearly do. */
export const schemaCases: Arbitrary<{ schema: Schema; values: unknown[] }> = shapes(3).chain(
  ({ schema, values }) => {
    const route = fc.array(fc.noBias(fc.nat(63)), { minLength: 4, maxLength: 4 });
    const nearly = fc.tuple(values, route, keys, anyJson).map((args) => spoil(...args));
    return fc
      .tuple(
        fc.array(values, { minLength: 4, maxLength: 4 }),
        fc.array(nearly, { minLength: 6, maxLength: 6 }),
      )
      .map((both) => ({ schema, values: JSON.parse(JSON.stringify(both.flat())) as unknown[] }));
  },
);
