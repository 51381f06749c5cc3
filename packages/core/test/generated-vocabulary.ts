import { combineSchema, defineObjectSchema, defineSchema, field, type Schema } from '@shapewright/core';
import fc, { type Arbitrary } from 'fast-check';
import { spoil } from './generated-schemas.js';

/** An expression that makes a schema, as JavaScript and as TypeScript, and JSON that is meant to fit it. */
interface Written {
  readonly source: string;
  readonly values: Arbitrary<unknown>;
}

interface WrittenObject extends Written {
  readonly keys: readonly string[];
  readonly values: Arbitrary<object>;
}

enum Level {
  Low,
  High,
}

/** What a TypeScript module needs before the sources. */
export const PREAMBLE = `
  import { combineSchema, defineObjectSchema, defineSchema as d, field } from '@shapewright/core';
  enum Level { Low, High }
  declare const unset: string | undefined;`;

function evaluate(source: string): Schema {
  const names = { combineSchema, defineObjectSchema, d: defineSchema, field, Level, unset: undefined };
  // The one text is both run and compiled.
  return new Function(...Object.keys(names), `return ${source}`)(...Object.values(names));
}

const oneOf = <T>(...values: T[]): Arbitrary<T> => fc.constantFrom(...values);
const written = (source: string, ...values: unknown[]): Written => ({ source, values: oneOf(...values) });
const quoted = (keys: readonly string[]): string => keys.map((key) => `'${key}'`).join(', ');

const KEYS = ['a', 'b', 'c'];
const STRAYS = [null, true, 0, 1, 7, 0.5, 2 ** 31, '', ' ab ', 'AB', 's', '7', '2030-05-06T07:08', [], {}];

const leaves = oneOf(
  written('field.string({ trim: true, maxLength: 3 })', 'ab', ' a ', ' ab '),
  written("field.string({ case: 'lower', pattern: /^[\\w-.]+$/ })", 'a-b', 'AB'),
  written("field.string({ format: 'internet-email' })", 'ann@example.com', 'ann@example.com', 'ann@gmail'),
  written("field.string({ format: 'web-url' })", 'https://example.com/é?a[b]=1|2', 'ftp://example.com'),
  written("field.string({ format: 'cuid2' })", 'tz4a98xxat96iws9zmbrgj3a'),
  written("field.string({ format: 'ulid' })", '01ARZ3NDEKTSV4RRFFQ69G5FAV'),
  written("field.string({ format: 'password' }).constrain({ minLength: 2 })", 'ab', 'a'),
  written("field.integer({ format: 'int32' })", 7, 2 ** 31 - 1, 2 ** 31),
  written("field.integer({ format: 'int64', coerce: true })", 7, '7', 2 ** 53),
  written("field.number({ format: 'float' })", 0.5, 7, 1e39),
  written("field.number({ format: 'double', minimum: 0 }).constrain({ maximum: 7 })", 0.5, 7, 8),
  written('field.boolean().coerce()', true, false, 'off'),
  written('field.enum(Level)', 0, 1, 'Low'),
  written("field.enum({ Small: 's', Large: 'l' }, { nullable: true })", 's', 'l', null),
  written("field.date({ local: 'utc' })", '2030-05-06T07:08', '2030-05-06T07:08:09Z', '2030-02-30T07:08'),
  written("field.bigint({ wire: 'string' })", '7', '-9007199254740993', '0.5'),
  written('field.string().transform((text) => text.length, field.integer())', 'ab', ''),
  written('field.integer().fallback(0)', 7, 1, 's'),
);

/** Schemas of keys that may be absent. */
const loose = oneOf(
  written('field.never().optional()', undefined),
  written("field.string({ trim: true, default: ' a' })", undefined, 's'),
  written('field.string({ optional: true, default: unset })', undefined, 's'),
  written("field.bigint({ wire: 'string', default: 1n })", undefined, '7'),
  written('field.enum(Level, { default: Level.High, coerce: true })', undefined, 0, ''),
  written("d().integer('a', { default: 1 }).default({})", undefined, {}, { a: 7 }),
);

function plainObjects(inner: Arbitrary<Written>): Arbitrary<WrittenObject> {
  const optional = inner.map(({ source, values }) => ({
    source: `${source}.optional()`,
    values: fc.option(values, { nil: undefined, freq: 2 }),
  }));
  const entry = fc.tuple(oneOf(...KEYS), fc.oneof(inner, inner, optional, loose));
  return fc
    .tuple(fc.uniqueArray(entry, { minLength: 1, maxLength: 3, selector: ([key]) => key }), fc.boolean())
    .map(([entries, isChain]) => ({
      source: isChain
        ? `d()${entries.map(([key, { source }]) => `.field('${key}', ${source})`).join('')}`
        : `defineObjectSchema({ ${entries.map(([key, { source }]) => `${key}: ${source}`).join(', ')} })`,
      keys: entries.map(([key]) => key),
      values: fc.record(Object.fromEntries(entries.map(([key, { values }]) => [key, values]))),
    }));
}

/** Each takes an object's source and one of its keys. */
const DERIVATIONS: ((source: string, key: string) => string)[] = [
  (source) => source,
  (source) => `${source}.strict()`,
  (source) => `${source}.coerce()`,
  // It refuses to loosen a key that a rule or a condition needs.
  (source) => (/refine|when/.test(source) ? source : `${source}.deepPartial()`),
  (source) => `${source}.catchall(field.integer({ coerce: true }))`,
  (source) => `defineObjectSchema(${source}.shape)`,
  (source, key) => `${source}.partial('${key}')`,
  (source, key) => `${source}.partial().required('${key}')`,
  (source, key) => `${source}.omit('${key}')`,
  (source, key) => `${source}.refine(() => true, { on: 'parsed', keys: ['${key}'] })`,
  (source, key) =>
    `${source}.boolean('flag', { default: true }).when(d().const('flag', true), d().field('${key}', field.unknown()))`,
  (source, key) =>
    `${source}.boolean('flag', { optional: true }).when(d().const('flag', true), d(), d().field('${key}', field.string().optional()))`,
];

function objects(inner: Arbitrary<Written>): Arbitrary<Written> {
  return plainObjects(inner).chain(({ source, keys, values }) =>
    fc.tuple(oneOf(...DERIVATIONS), oneOf(...keys)).map(([derive, key]) => ({
      source: derive(source, key),
      values: fc.tuple(values, oneOf({}, {}, { flag: true }, { flag: false }, { more: 7 })).map(merged),
    })),
  );
}

function merged(parts: readonly object[]): object {
  return Object.assign({}, ...parts);
}

function unions(inner: Arbitrary<Written>): Arbitrary<Written> {
  const [tagged, Id] = [
    (source: string, tag: string) => `${source}.const('kind', '${tag}')`,
    "d().integer('id')",
  ];
  return fc.tuple(plainObjects(inner), plainObjects(inner), fc.nat(4)).map(([x, y, form]) => {
    const union = `combineSchema.oneOf([${tagged(x.source, 'x')}, ${tagged(y.source, 'y')}])`;
    const forms = [
      `${union}.extend(${Id})`,
      `${Id}.extend(${union})`,
      `${union}.pick('kind', ${quoted(x.keys)})`,
      `${union}.omit('kind')`,
      `combineSchema.allOf([${Id}, ${union}])`,
    ];
    const member = (each: WrittenObject, kind: string) =>
      each.values.map((value) => ({ ...value, kind, id: 1 }));
    return { source: forms[form] as string, values: fc.oneof(member(x, 'x'), member(y, 'y')) };
  });
}

function sources(depth: number): Arbitrary<Written> {
  if (depth === 0) return leaves;
  const inner = sources(depth - 1);
  return fc.oneof(
    { arbitrary: leaves, weight: 2 },
    { arbitrary: objects(inner), weight: 6 },
    { arbitrary: unions(leaves), weight: 2 },
    fc.tuple(plainObjects(inner), plainObjects(leaves)).map(([x, y]) => ({
      source: `combineSchema.allOf([${x.source}, ${y.source}])`,
      values: fc.tuple(x.values, y.values).map(merged),
    })),
    fc.tuple(oneOf('anyOf', 'oneOf', 'allOf'), inner, inner).map(([keyword, x, y]) => ({
      source: `combineSchema.${keyword}([${x.source}, ${y.source}])`,
      values: fc.oneof(x.values, y.values),
    })),
    inner.map(({ source, values }) => ({
      source: `field.array(${source}).constrain({ maxItems: 2 })`,
      values: fc.array(values, { maxLength: 3 }),
    })),
    fc.tuple(inner, loose).map(([x, y]) => ({
      source: `field.tuple([${x.source}, ${y.source}])`,
      values: fc.tuple(x.values, y.values).map((items) => items.filter((item) => item !== undefined)),
    })),
    fc.oneof(inner, loose).map(({ source, values }) => ({
      source: `field.record(${source}, { propertyNames: field.enum(['a', 'b']), exhaustive: true })`,
      values: fc.record({ a: values, b: values }),
    })),
    inner.map(({ source, values }) => ({ source: `${source}.nullable()`, values: fc.option(values) })),
  );
}

export interface VocabularyCase {
  readonly source: string;
  readonly schema: Schema;
  readonly values: unknown[];
}

/** A schema made of what services say beyond plain JSON Schema, its source, and JSON that fits it or nearly does. */
export const vocabularyCases: Arbitrary<VocabularyCase> = sources(2).chain(({ source, values }) => {
  const route = fc.array(fc.noBias(fc.nat(63)), { minLength: 3, maxLength: 3 });
  const nearly = fc
    .tuple(values, route, oneOf(...KEYS), oneOf<unknown>(...STRAYS))
    .map((args) => spoil(...args));
  return fc
    .tuple(fc.array(values, { minLength: 6, maxLength: 6 }), fc.array(nearly, { minLength: 4, maxLength: 4 }))
    .map((both) => ({
      source,
      schema: evaluate(source),
      values: JSON.parse(JSON.stringify(both.flat())) as unknown[],
    }));
});
