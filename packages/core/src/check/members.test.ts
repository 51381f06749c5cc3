import * as core from '@shapewright/core';
import {
  combineSchema,
  defineSchema,
  field,
  findIssues,
  parse,
  parseAsync,
  repair,
  safeParse,
  validate,
  type AnySchema,
  type ParseOptions,
} from '@shapewright/core';

const { anyOf, oneOf } = combineSchema;
const coerce = { coerce: true };

const issuesOf = (value: unknown, schema: AnySchema, options?: ParseOptions) =>
  safeParse(value, schema, options).issues?.map(({ code, path }) => [code, ...path]);

describe('the member of a union that prepares a value', () => {
  const N = defineSchema().integer('n');
  const old = N.preprocess((value) => ({ n: (value as { old: unknown }).old }));

  test('also copies it', async () => {
    const Version = anyOf([N.transform(() => 'v2'), old.transform(() => 'v1')]);
    expect([parse({ old: 1 }, Version), parse({ n: 1 }, Version)]).toEqual(['v1', 'v2']);
    expect(await parseAsync([{ old: 1 }, { n: 1 }], field.array(Version))).toEqual(['v1', 'v2']);
    expect(repair({ old: '1' }, Version).data).toBe('v1');
  });

  test('also rules it', () => {
    const Version = anyOf([N.refine(() => 'new'), old.refine(({ n }) => n > 1 || 'old')]);
    expect(parse({ old: 2 }, Version)).toEqual({ n: 2 });
    expect(safeParse({ old: 1 }, Version).issues?.[0]?.message).toBe('old');
  });

  test('keeps it when trimming makes it fit an earlier member too', () => {
    const Code = anyOf([
      field.const('a').transform(() => 'constant'),
      field.string({ trim: true }).transform(() => 'text'),
    ]);
    expect(['a', ' a ', 'b'].map((value) => parse(value, Code))).toEqual(['constant', 'text', 'text']);
  });
});

describe('a member whose rule fails', () => {
  const large = field.integer().refine((n) => n > 5);

  test('gives way to one that reads the text otherwise', () => {
    const Flag = anyOf([large, field.boolean()]);
    expect(['1', '7'].map((text) => parse(text, Flag, coerce))).toEqual([true, 7]);
    expect(repair('1', Flag)).toMatchObject({ data: true, repairs: [{ from: 'string', to: 'boolean' }] });
    expect(issuesOf('2', Flag, coerce)).toEqual([['custom']]);
  });

  test('gives way before any member falls back', () => {
    const Flag = anyOf([large.fallback(9), field.boolean()]);
    expect(['1', '2'].map((text) => parse(text, Flag, coerce))).toEqual([true, 9]);
  });

  test('uses its own fallbacks, not those of a member that the value never fitted', () => {
    const Some = anyOf([field.string().fallback('none'), field.array(large.fallback(9))]);
    expect([parse([1, 7], Some), parse(['1'], Some, coerce), parse(true, Some)]).toEqual([
      [9, 7],
      [9],
      'none',
    ]);
  });

  test('gives way where a value has the keys of two members, and has run once', () => {
    const rule = jest.fn((email: string) => email.includes('@'));
    const Contact = anyOf([
      defineSchema().field('email', field.string({ trim: true }).refine(rule)),
      defineSchema().string('phone', { trim: true }),
    ]);
    const given = [{ email: ' a@b ' }, { phone: ' 1 ' }, { email: 'none', phone: ' 2 ' }];
    expect(parse(given, field.array(Contact))).toEqual([{ email: 'a@b' }, { phone: '1' }, { phone: '2' }]);
    expect(rule.mock.calls.map(([email]) => email)).toEqual(['a@b', 'none']);
  });
});

describe('a tag that comes as text', () => {
  test.each([
    [1, 2, '2'],
    [false, true, 'true'],
    ['a', null, 'null'],
  ])('selects among %j and %j', (first, second, text) => {
    const Tagged = oneOf([
      defineSchema().const('v', first).string('n'),
      defineSchema().const('v', second).integer('n'),
    ]);
    expect(issuesOf({ v: text, n: 'x' }, Tagged, coerce)).toEqual([['type', 'n']]);
    expect(parse({ v: text, n: '3' }, Tagged, coerce)).toEqual({ v: second, n: 3 });
    expect(issuesOf({ v: 'other', n: 'x' }, Tagged, coerce)).toEqual([['enum', 'v']]);
  });
});

describe('a recursive union with a rule, preprocess and a fallback', () => {
  const nest = (leaf: unknown, depth: number): unknown =>
    depth === 0 ? leaf : { next: nest(leaf, depth - 1) };
  const rule = jest.fn(() => true);
  const Tree: AnySchema = anyOf([
    field.integer(),
    defineSchema()
      .field(
        'next',
        field.lazy(() => Tree),
      )
      .field('note', field.string().fallback('none'))
      .refine(rule)
      .preprocess((value) => value),
    defineSchema()
      .field(
        'next',
        field.lazy(() => Tree),
      )
      .boolean('other'),
  ]);

  test.each([200, 255])('has a verdict %i levels deep, and runs the rule once a level', async (depth) => {
    rule.mockClear();
    expect(issuesOf(nest('1', depth), Tree, coerce)).toBeUndefined();
    expect(rule).toHaveBeenCalledTimes(depth);
    expect(await parseAsync(nest('1', depth), Tree, coerce)).toHaveProperty('note', 'none');
    expect(issuesOf(nest('x', depth), Tree, coerce)?.map(([code]) => code)).not.toContain('maxDepth');
    expect(findIssues(nest(1, depth), Tree).map(({ code }) => code)).not.toContain('maxDepth');
  });

  test('is refused past the limit', () => {
    expect(issuesOf(nest('1', 300), Tree, coerce)?.map(([code]) => code)).toEqual(['maxDepth']);
    expect(validate(nest(1, 300), Tree)).toBe(false);
  });
});

test('a default takes the place of a value that a member of a union has made absent', () => {
  const Day = field.date().refine(() => true, { on: 'parsed' });
  const Blank = field
    .null()
    .default(null)
    .preprocess((value) => (value === '' ? undefined : value));
  expect(parse('', anyOf([anyOf([Day, Blank]).preprocess((value) => value), field.date()]))).toBe(null);
});

describe('a union in an intersection', () => {
  const Either = anyOf([defineSchema().date('a'), defineSchema().string('b', { trim: true })]);
  const Both = combineSchema.allOf([Either, defineSchema().integer('c')]);
  const reject = { unknownKeys: 'reject' } as const;

  test("does not take another member's key for an unknown one", () => {
    expect(parse({ b: ' x ', c: 1 }, Both, reject)).toEqual({ b: 'x', c: 1 });
    expect(issuesOf({ b: 'x', c: 1, d: 2 }, Both, reject)).toEqual([['additionalProperties', 'd']]);
  });

  test('shows no rule a fallback that another member refuses', () => {
    const rule = jest.fn(() => true);
    const Low = defineSchema().field(
      'n',
      field
        .integer()
        .refine((n) => n > 5)
        .fallback(9),
    );
    const Range = combineSchema.allOf([defineSchema().integer('n', { maximum: 3 }), Low]);
    expect(issuesOf({ n: 1 }, Range.refine(rule, { on: 'parsed' }))).toEqual([['maximum', 'n']]);
    expect(rule).not.toHaveBeenCalled();
  });
});

test('a union from another copy of the package works inside a schema of this one', async () => {
  let other = core;
  jest.isolateModules(() => (other = jest.requireActual('@shapewright/core')));
  expect(other.parse).not.toBe(parse);
  const slow = field.integer().refineAsync(async (n) => n > 5);
  const Flag = other.combineSchema.anyOf([slow.transform(async (n) => n * 2), field.boolean()]);
  const Form = defineSchema().array('flags', Flag);
  expect(await parseAsync({ flags: ['1', '7'] }, Form, coerce)).toEqual({ flags: [true, 14] });
  await expect(other.parseAsync({ flags: ['2'] }, Form, coerce)).rejects.toThrow('flags[0]');
});
