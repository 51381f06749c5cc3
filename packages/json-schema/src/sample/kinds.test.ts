import {
  combineSchema,
  defineObjectSchema,
  defineSchema,
  field,
  findIssues,
  fromJSONSchema,
  safeParse,
  validate,
  type FormatName,
  type Schema,
} from '@shapewright/core';
import { formatChecks } from '@shapewright/core/internal';
import { expectTypeOf } from 'expect-type';
import { sample, type SampleKind, type SampleOptions } from '../index.js';

const edges = <T>(schema: Schema<T>) => sample(schema, { kind: 'edge' });
const full = <T>(schema: Schema<T>, count = 10) => sample(schema, { kind: 'full', count });
const lengths = (values: { length: number }[]) => values.map(({ length }) => length);
const range = (numbers: number[]) => [Math.min(...numbers), Math.max(...numbers)];

/** What the invalid values break, each as `path code`. Each has just one issue. */
function broken(schema: Schema<unknown>): string[] {
  const issues = sample(schema, { kind: 'invalid' }).map((value) => findIssues(value, schema));
  expect(issues.filter(({ length }) => length !== 1)).toEqual([]);
  return [...new Set(issues.flat().map(({ path, code }) => `${path.join('.')} ${code}`.trim()))].sort();
}

const User = defineSchema()
  .string('firstName')
  .string('lastName')
  .string('email', { format: 'email' })
  .integer('age', { optional: true })
  .field('tags', field.array('string').optional())
  .field('address', defineSchema().string('city').string('country', { maxLength: 2 }).nullable().optional())
  .field('createdAt', field.date())
  .field('updatedAt', field.date().optional());

describe('the kinds of sample', () => {
  test('only invalid values lose the type', () => {
    const Name = field.string();
    const options: SampleOptions = { kind: 'full' };
    expectTypeOf(sample(Name, options)).toEqualTypeOf<string[]>();
    expectTypeOf(sample(Name, { kind: 'edge' })).toEqualTypeOf<string[]>();
    expectTypeOf(sample(Name, { kind: 'invalid' })).toEqualTypeOf<unknown[]>();
    expectTypeOf(sample(Name, { kind: 'edge' as SampleKind })).toEqualTypeOf<unknown[]>();
    expect(() => sample(Name, { kind: 'odd' as never })).toThrow(
      "kind must be 'typical', 'full', 'edge' or 'invalid'",
    );
  });

  test('typical is the default, and a seed gives what it always has', () => {
    const Pet = defineSchema()
      .string('name')
      .integer('age', { minimum: 0 })
      .field('tags', field.array('string').nullable());
    expect(sample(Pet, { seed: 7, count: 3, kind: 'typical' })).toEqual(sample(Pet, { seed: 7, count: 3 }));
    expect(sample(Pet, { seed: 7, count: 3 })).toEqual([
      { name: 'harbor', age: 1464, tags: [] },
      { name: 'maple-maple-kelp', age: 160, tags: null },
      { name: '07223461', age: 567, tags: [] },
    ]);
  });

  test.each(['edge', 'invalid'] as const)('%s gives each value once, or as many as `count` says', (kind) => {
    const Pet = defineSchema().string('name').boolean('tame');
    const all = sample(Pet, { kind, seed: 3 });
    expect(new Set(all.map((value) => JSON.stringify(value))).size).toBe(all.length);
    expect(sample(Pet, { kind, seed: 3, count: 2 })).toEqual(all.slice(0, 2));
    const more = sample(Pet, { kind, seed: 3, count: all.length + 5 });
    expect([more.length, more.slice(0, all.length)]).toEqual([all.length + 5, all]);
  });

  test.each(['full', 'edge', 'invalid'] as const)('no two %s values share a part', (kind) => {
    const schema = defineSchema().array('list', 'integer').boolean('flag');
    const lists = (sample(schema, { kind, count: 12 }) as { list?: unknown }[])
      .map((value) => value?.list)
      .filter(Array.isArray);
    expect(new Set(lists).size).toBe(lists.length);
  });

  test.each(['full', 'edge'] as const)('%s says where there is no value', (kind) => {
    const schema = defineSchema().integer('n', { minimum: 1, maximum: 6, multipleOf: 7 });
    expect(() => sample(schema, { kind })).toThrow('sample(): Field n can have no value');
  });

  test.each(['full', 'edge', 'invalid'] as const)('%s refuses an async rule', (kind) => {
    const schema = field.string().refineAsync(() => Promise.resolve(true));
    expect(() => sample(schema, { kind })).toThrow('has an async rule');
  });
});

describe('full', () => {
  test('has every key, no empty list and no null, and suits the names', () => {
    for (const user of full(User)) {
      expect(user).toEqual({
        firstName: expect.stringMatching(/^[A-Z][a-z]+$/),
        lastName: expect.stringMatching(/^[A-Z][a-z]+$/),
        email: `${user.firstName}.${user.lastName}@example.com`.toLowerCase(),
        age: expect.any(Number),
        tags: expect.arrayContaining([expect.stringMatching(/^[a-z]+$/)]),
        address: { city: expect.stringMatching(/^[A-Z]/), country: expect.stringMatching(/^[A-Z]{2}$/) },
        createdAt: expect.stringMatching(/^202/),
        updatedAt: expect.stringMatching(/^202/),
      });
      expect(user.age).toBeGreaterThanOrEqual(18);
      expect(user.age).toBeLessThanOrEqual(80);
      expect(String(user.updatedAt) > String(user.createdAt)).toBe(true);
    }
    expect(new Set(full(User).map(({ email }) => email)).size).toBeGreaterThan(5);
  });

  test('the limits come before the name', () => {
    const schema = defineSchema()
      .integer('age', { maximum: 5 })
      .number('price', { minimum: 1000, multipleOf: 100 })
      .string('city', { pattern: /^\d{3}$/ });
    for (const value of full(schema)) expect([validate(value, schema), value.age > 0]).toEqual([true, true]);
  });

  test("takes a key's examples, and those of the object around it, but no empty default", () => {
    const document = {
      examples: [{ name: 'Rex' }],
      properties: {
        name: { type: 'string' },
        breed: { type: 'string', examples: ['collie'] },
        toys: { type: 'array', items: { const: 'ball' }, maxItems: 1, default: [] },
      },
    };
    expect(full(fromJSONSchema(document), 1)).toEqual([{ name: 'Rex', breed: 'collie', toys: ['ball'] }]);
  });

  test('fills a record, and gives each member of a union its turn', () => {
    expect(Math.min(...lengths(full(field.record(field.integer())).map(Object.keys)))).toBeGreaterThan(0);
    const members = ['a', 'b'].map((kind) =>
      defineSchema().const('kind', kind).string('note', { optional: true }),
    );
    const values = full(combineSchema.oneOf(members).nullable());
    expect(new Set(values.map((value) => value?.note && value.kind))).toEqual(new Set(['a', 'b']));
  });

  test('goes one level into a recursion', () => {
    const Tree: Schema = defineSchema()
      .const('n', 1)
      .field('next', field.lazy(() => Tree).optional());
    expect(full(Tree, 1)).toEqual([{ n: 1, next: { n: 1 } }]);
  });

  test('leaves out keys where a rule demands it', () => {
    const schema = defineSchema()
      .string('a', { optional: true })
      .string('b', { optional: true })
      .refine(({ a, b }) => (a === undefined) !== (b === undefined));
    expect(new Set(lengths(full(schema).map(Object.keys)))).toEqual(new Set([1]));
  });
});

describe('edge', () => {
  test.each<[string, Schema<number>, number[]]>([
    ['inclusive', field.integer({ minimum: 1, maximum: 100 }), [1, 100]],
    ['exclusive', field.integer({ exclusiveMinimum: 1, exclusiveMaximum: 100 }), [2, 99]],
    ['open', field.number({ exclusiveMinimum: 0, exclusiveMaximum: 1 }), [5e-324, 0.9999999999999999]],
    ['stepped', field.number({ minimum: 0.011, maximum: 4.99, multipleOf: 0.05 }), [0.05, 4.95]],
    ['of a format', field.integer({ format: 'int32' }), [-(2 ** 31), 2 ** 31 - 1]],
    ['missing', field.integer(), [Number.MIN_SAFE_INTEGER, Number.MAX_SAFE_INTEGER]],
    ['narrowed by a rule', field.integer({ minimum: 1, maximum: 99 }).refine((n) => n % 7 === 0), [7, 98]],
  ])('reaches bounds that are %s', (_, schema, expected) => {
    expect(range(edges(schema))).toEqual(expected);
  });

  test.each<[string, Schema<{ length: number }>, number[]]>([
    ['any text', field.string(), [0, 1000]],
    ['limited text', field.string({ minLength: 3, maxLength: 5000 }), [3, 5000]],
    ['a pattern', field.string({ pattern: /^[A-Z]{2}\d{1,7}$/ }), [3, 9]],
    ['a format', field.string({ format: 'email', minLength: 10, maxLength: 60 }), [10, 60]],
    ['any list', field.array('integer'), [0, 25]],
    [
      'a limited list',
      field.array(field.integer(), { minItems: 2, maxItems: 300, uniqueItems: true }),
      [2, 300],
    ],
    ['a list of few values', field.array(field.enum(['a', 'b', 'c']), { uniqueItems: true }), [0, 3]],
  ])('reaches the shortest and the longest of %s', (_, schema, expected) => {
    expect(range(lengths(edges(schema)))).toEqual(expected);
  });

  test('has zero, a negative number and a fraction', () => {
    expect(edges(field.number())).toEqual(expect.arrayContaining([0, -1, 0.07]));
    const prices = edges(field.number({ minimum: 1, maximum: 50, multipleOf: 0.01 }));
    expect(prices.some((price) => !Number.isInteger(price * 100))).toBe(true);
    expect(edges(field.number({ minimum: 5, maximum: 6 })).some((n) => !Number.isInteger(n))).toBe(true);
  });

  test.each([1, 3, 100])(
    'has text outside Latin and text that is no pattern, within %i characters',
    (maxLength) => {
      const texts = edges(field.string({ minLength: 1, maxLength }));
      const isBadPattern = (text: string) => !validate(text, field.string({ format: 'regex' }));
      expect(texts.some((text) => /\p{Script=Han}/u.test(text))).toBe(true);
      expect(texts.some((text) => /\p{Emoji_Presentation}/u.test(text))).toBe(true);
      expect(texts.some(isBadPattern)).toBe(true);
      for (const character of `'"<%\\`) expect(texts.join('')).toContain(character);
    },
  );

  test('puts in what a pattern lets in', () => {
    const texts = edges(field.string({ pattern: /^id-[\p{L}(]+$/u })).join('');
    expect([texts.includes('('), texts.includes('日')]).toEqual([true, true]);
  });

  test.each(Object.keys(formatChecks) as FormatName[])('has several of the format %s', (format) => {
    expect(edges(field.string({ format })).length).toBeGreaterThan(1);
  });

  test('has each enum value, each member, both booleans and null', () => {
    const many = Array.from({ length: 200 }, (_, index) => `v${index}`);
    const schema = combineSchema.anyOf([field.enum(many as [string]), field.boolean()]).nullable();
    expect(new Set(edges(schema))).toEqual(new Set([...many, true, false, null]));
  });

  test('has no optional key, each alone, all of them, and all but each', () => {
    const schema = defineObjectSchema({}, { a: field.const(1), b: field.const(1), c: field.const(1) });
    expect(
      edges(schema)
        .map((value) => Object.keys(value).join(''))
        .sort(),
    ).toEqual(['', 'a', 'ab', 'abc', 'ac', 'b', 'bc', 'c']);
  });

  test('changes one place of the first value', () => {
    const [first, ...others] = edges(User) as Record<string, unknown>[];
    expect(Object.keys(first ?? {})).toEqual(['firstName', 'lastName', 'email', 'createdAt']);
    for (const value of others)
      expect(Object.keys(first ?? {}).filter((key) => value[key] !== first?.[key]).length).toBeLessThan(2);
  });

  test('has repeated items, and awkward keys of a record', () => {
    expect(edges(field.array('integer')).some((list) => list.length === 2 && list[0] === list[1])).toBe(true);
    expect(edges(field.record(field.null())).flatMap(Object.keys)).toEqual(
      expect.arrayContaining(['', 'constructor']),
    );
  });

  test('reaches the limits of dates, bigints and files', () => {
    const [min, max] = ['1990-01-01T00:00:00.000Z', '2030-05-06T07:08:09.010Z'];
    expect(edges(field.date({ min: new Date(min), max: new Date(max) }))).toEqual(
      expect.arrayContaining([min, max, '2024-02-29T23:59:59.999Z']),
    );
    expect(edges(field.bigint({ minimum: -5n, maximum: 10n ** 30n }))).toEqual(
      expect.arrayContaining([-5n, 10n ** 30n]),
    );
    expect(edges(field.bigint({ wire: 'string', minimum: 3n }))).toEqual(
      expect.arrayContaining(['3', String(2n ** 64n)]),
    );
    const files = edges(field.file({ maxSize: 500, types: ['image/png', 'text/*'] }));
    expect(range(files.map(({ size }) => size))).toEqual([0, 500]);
    expect(new Set(files.map(({ type }) => type))).toEqual(new Set(['image/png', 'text/plain']));
    expect(files.some(({ name }) => name.includes('日'))).toBe(true);
  });

  test('gives a bigint as text where it may be, so that JSON can carry it', () => {
    const id = field.bigint({ wire: 'string', minimum: 1n });
    const Ids = defineSchema().field('a', id).field('b', id).field('c', id);
    const values = [...edges(Ids), ...sample(Ids, { kind: 'full', count: 5 })];
    expect(new Set(values.flatMap(Object.values).map((each) => typeof each))).toEqual(new Set(['string']));
  });

  test('leaves out what would not parse', () => {
    const Name = field.string({ minLength: 1, trim: true });
    expect(edges(Name).filter((text) => !safeParse(text, Name).success)).toEqual([]);
  });

  test('reaches a bound that other keys have to make way for', () => {
    const Signup = defineSchema()
      .string('password', { minLength: 8, maxLength: 64 })
      .string('again')
      .equalFields('password', 'again');
    expect(range(lengths(edges(Signup).map(({ password }) => password)))).toEqual([8, 64]);
    const Span = defineSchema()
      .integer('from', { minimum: 0, maximum: 50 })
      .field(
        'to',
        field.integer({ maximum: 99 }).refine((to, { parent }) => to > (parent as { from: number }).from),
      );
    expect(range(edges(Span).map(({ from }) => from))).toEqual([0, 50]);
    expect(Math.max(...edges(Span).map(({ to }) => to))).toBe(99);
  });
});

describe('invalid', () => {
  test.each<[string, Schema<unknown>, string[]]>([
    [
      'numbers',
      field.number({ minimum: 1, exclusiveMaximum: 9, multipleOf: 0.5 }),
      ['exclusiveMaximum', 'minimum', 'multipleOf', 'type'],
    ],
    [
      'text',
      field.string({ minLength: 7, maxLength: 30, format: 'email', startsWith: 'a' }),
      ['format', 'maxLength', 'minLength', 'pattern', 'type'],
    ],
    [
      'a list',
      field.array(field.integer(), { minItems: 2, maxItems: 3, uniqueItems: true, contains: field.const(5) }),
      ['0 type', 'contains', 'maxItems', 'minItems', 'type', 'uniqueItems'],
    ],
    [
      'an object',
      defineSchema().enum('size', ['S', 'M']).const('v', 1).strict(),
      ['size enum', 'size required', 'type', 'unknown additionalProperties', 'v const', 'v required'],
    ],
    [
      'dates',
      field.date({ min: new Date(0), max: new Date(1000) }),
      ['format', 'maximum', 'minimum', 'type'],
    ],
    ['a bigint', field.bigint({ minimum: 0n, maximum: 5n }), ['maximum', 'minimum', 'type']],
    ['a file', field.file({ maxSize: 9, types: ['image/*'] }), ['fileType', 'maxSize', 'type']],
    ['members that overlap', combineSchema.oneOf([field.integer(), field.number({ minimum: 0 })]), ['oneOf']],
    [
      'a rule that only an edge breaks',
      field.string().refine((text) => text.length < 500, { code: 'long' }),
      ['long', 'type'],
    ],
    [
      'equal and distinct fields',
      defineSchema()
        .string('old')
        .string('new', { minLength: 8 })
        .string('again', { minLength: 8 })
        .equalFields('new', 'again')
        .distinctFields('old', 'new'),
      ['new equalFields', 'old distinctFields', 'again minLength', 'new minLength'],
    ],
    [
      'a rule across fields',
      defineSchema()
        .field('from', field.date())
        .field('to', field.date())
        .refine(({ from, to }) => from < to, { code: 'order' }),
      ['order'],
    ],
    [
      'a rule that looks around',
      defineSchema()
        .integer('from')
        .field(
          'to',
          field.integer().refine((to, { parent }) => to > (parent as { from: number }).from),
        ),
      ['to custom', 'to type', 'from type'],
    ],
    [
      'a condition',
      defineSchema()
        .enum('kind', ['home', 'work'])
        .string('company', { optional: true })
        .when(defineSchema().const('kind', 'work'), defineSchema().string('company', { minLength: 9 })),
      ['company minLength', 'company required', 'company type'],
    ],
  ])('breaks each constraint of %s', (_, schema, expected) => {
    expect(broken(schema)).toEqual(expect.arrayContaining(expected));
  });

  test('is just past each bound', () => {
    const invalid = (schema: Schema<unknown>) => sample(schema, { kind: 'invalid' });
    expect(invalid(field.integer({ minimum: 18, maximum: 120 }))).toEqual([
      expect.any(Number),
      17,
      121,
      'text',
      null,
    ]);
    expect(lengths(invalid(field.string({ minLength: 5, maxLength: 9 })).slice(0, 2) as string[])).toEqual([
      4, 10,
    ]);
  });

  test('breaks each demand on the keys of a record', () => {
    const schema = field.record(field.null(), {
      propertyNames: { pattern: '^[a-z]*$', minLength: 2, maxLength: 4 },
    });
    const keys = sample(schema, { kind: 'invalid' }).flatMap((value) =>
      findIssues(value, schema).flatMap(({ code, path }) =>
        code === 'propertyNames' ? String(path[0]) : [],
      ),
    );
    expect(
      keys.map((key) => [key.length < 2, key.length > 4, /[^a-z]/.test(key)].indexOf(true)).sort(),
    ).toEqual([0, 1, 2]);
  });

  test('a schema that takes anything has none, which is an error only if some are demanded', () => {
    expect(sample(field.unknown(), { kind: 'invalid' })).toEqual([]);
    expect(() => sample(field.unknown(), { kind: 'invalid', count: 1 })).toThrow(
      'no value was found that the schema refuses',
    );
  });
});

describe.each(['typical', 'full'] as const)('a %s sample of a document', (kind) => {
  const valuesOf = (document: object) => sample(fromJSONSchema(document), { kind, count: 12 });

  test.each<[object, RegExp]>([
    [{ format: 'byte' }, /^(?:[\w+/]{4})+(?:[\w+/]{2}==|[\w+/]{3}=)?$/],
    [{ contentEncoding: 'base64' }, /^(?:[\w+/]{4})+(?:[\w+/]{2}==|[\w+/]{3}=)?$/],
    [{ format: 'url' }, /^https:\/\/example\.com\//],
    [{ format: 'url', maxLength: 12 }, /^https?:\/\/./i],
    [{ format: 'ulid' }, /^[0-9A-Z]{26}$/],
    [{ format: 'int64' }, /^[1-9]\d*$/],
    [{ format: 'decimal' }, /^\d+\.\d+$/],
    [{ format: 'url', pattern: '^/[a-z]$' }, /^\/[a-z]$/],
  ])('keeps to %j where it can, though nothing checks it', (keywords, pattern) => {
    const text = { type: 'string', ...keywords };
    const nested = valuesOf({ type: 'object', required: ['name'], properties: { name: text } }) as {
      name: string;
    }[];
    for (const value of [...valuesOf(text), ...nested.map(({ name }) => name)])
      expect(value).toMatch(pattern);
  });

  test('has a file for `format: binary`, when it is read as intended', () => {
    const read = (type: unknown) =>
      fromJSONSchema({ type, format: 'binary' } as object, { reading: 'intended' });
    expect(sample(read('string'), { kind })).toEqual([expect.any(File)]);
    expect(sample(read(['string', 'null']), { kind: 'edge' })).toEqual(
      expect.arrayContaining([expect.any(File), null]),
    );
  });

  test('has keys that match `patternProperties`, unless `minProperties` needs more than do', () => {
    const keysOf = (pattern: string) =>
      valuesOf({
        type: 'object',
        minProperties: 2,
        patternProperties: { [pattern]: { type: 'integer' } },
      }).map((value) => Object.keys(value as object));
    expect(
      keysOf('^x-')
        .flat()
        .filter((key) => !key.startsWith('x-')),
    ).toEqual([]);
    for (const keys of keysOf('^only$')) expect(keys).toEqual(['only', expect.any(String)]);
  });
});
