import {
  combineSchema,
  defineSchema as d,
  field,
  findIssues,
  fromStandardSchema,
  parse,
  parseAsync,
  repair,
  safeParse,
  safeParseAsync,
  SchemaError,
  shape,
  validate,
  type AnySchema,
  type StandardSchema,
} from 'shapewright';
import * as v from 'valibot';
import { z } from 'zod';
import { z as z3 } from 'zod3';
import { libraries, type } from './libraries.js';

const { anyOf, oneOf, allOf } = combineSchema;
const pathsIn = (value: unknown, schema: AnySchema) =>
  safeParse(value, schema).issues?.map(({ path }) => path.join('.'));
const own = (validate: (value: unknown) => unknown): StandardSchema => ({
  '~standard': { version: 1, vendor: 'own', validate },
});

describe.each(Object.entries(libraries))('%s', (_, { User, Nick, Length, Tree }) => {
  test('at the root', () => {
    expect(parse({ name: 'Ann', x: 1 }, User)).toEqual({ name: 'Ann' });
    expect([{ name: 'Ann' }, { name: 'A' }, null, undefined].map((value) => validate(value, User))).toEqual([
      true,
      false,
      false,
      false,
    ]);
    expect(parse(undefined, Nick)).toBeUndefined();
  });

  test('as a key, with its paths after ours and its issues beside ours', () => {
    const Team = d().integer('size').array('users', User).field('nick', Nick).field('length', Length);
    expect(parse({ size: 1, users: [{ name: 'Ann' }], length: 'abc' }, Team)).toStrictEqual({
      size: 1,
      users: [expect.objectContaining({ name: 'Ann' })],
      length: 3,
    });
    expect(
      pathsIn({ size: 'x', users: [{ name: 'Ann' }, { name: 'Bo', age: -1 }], nick: 1 }, Team)?.sort(),
    ).toEqual(['length', 'nick', 'size', 'users.1.age']);
    expect(findIssues({ size: 1, users: [] }, Team)).toMatchObject([{ code: 'required', path: ['length'] }]);
  });

  test('as a member', () => {
    for (const union of [anyOf, oneOf]) {
      const Either = union([User, Length, field.null()]);
      expect([{ name: 'Ann' }, 'ab', null].map((value) => parse(value, Either))).toEqual([
        { name: 'Ann' },
        2,
        null,
      ]);
      expect([1, { name: 'A' }].map((value) => validate(value, Either))).toEqual([false, false]);
    }
    expect(validate('a', oneOf([Length, field.string()]))).toBe(false);
    const Both = allOf([User, d().integer('id')]);
    expect(parse({ name: 'Ann', id: 1, x: 1 }, Both)).toEqual({ name: 'Ann', id: 1 });
    expect([{ name: 'A', id: 1 }, { name: 'Ann' }].map((value) => pathsIn(value, Both))).toEqual([
      ['name'],
      ['id'],
    ]);
  });

  test('under the methods of every schema', () => {
    expect(parse(null, Length.nullable())).toBeNull();
    expect(parse({}, d().field('n', Length.default('abc')))).toEqual({ n: 3 });
    expect(parse({}, d().field('n', Length).partial())).toStrictEqual({});
    expect(pathsIn({}, d().field('n', Nick).required())).toEqual(['n']);
    expect(parse(1, Length.fallback(0))).toBe(0);
    expect(
      parse(
        12,
        Length.preprocess(String).transform((n) => n * 2),
      ),
    ).toBe(4);
    expect(
      ['a', 'ab'].map((text) =>
        validate(
          text,
          Length.refine((n) => n > 1, { on: 'parsed' }),
        ),
      ),
    ).toEqual([false, true]);
    expect(parse({ a: 'xy' }, field.record(Length))).toEqual({ a: 2 });
    expect(parse(1, field.integer().transform(String, Length))).toBe(1);
    expect(repair({ n: 'ab', m: '1' }, d().field('n', Length).integer('m'))).toMatchObject({
      data: { n: 2, m: 1 },
    });
  });

  test('a rule of ours never sees a value that it has refused', () => {
    const rule = jest.fn(() => true);
    expect(pathsIn({ user: 1 }, d().field('user', User.refine(rule)).refine(rule))).toEqual(['user']);
    expect(rule).not.toHaveBeenCalled();
  });

  test('a value that is nested too deeply is an issue, and never reaches it', () => {
    let tree = { id: 1, kids: [] as object[] };
    expect(validate({ id: 1, kids: [tree] }, Tree)).toBe(true);
    for (let level = 0; level < 20_000; level++) tree = { id: 1, kids: [tree] };
    expect(safeParse(tree, Tree).issues).toMatchObject([{ code: 'maxDepth' }]);
    expect(validate(tree, Tree)).toBe(false);
    const shallow = { id: 1, kids: [{ id: 2, kids: [] }] };
    expect([4, 5].map((maxDepth) => safeParse([shallow], field.array(Tree), { maxDepth }).success)).toEqual([
      false,
      true,
    ]);
  });

  test('its issues count towards maxIssues', () => {
    expect(safeParse({ id: 1, kids: Array(50).fill(1) }, Tree, { maxIssues: 5 }).issues).toHaveLength(5);
  });
});

describe('an absent value', () => {
  test.each<[string, StandardSchema]>([
    ['Zod 4', z.number().default(7)],
    ['Zod 3', z3.number().default(7)],
    ['Valibot', v.optional(v.number(), 7)],
    ['ArkType', type('number | undefined').pipe((n) => n ?? 7)],
  ])('takes the default of %s', (_, schema) => {
    const Seven = fromStandardSchema(schema);
    expect([
      parse(undefined, Seven),
      parse({}, d().field('n', Seven)),
      parse([], field.tuple([Seven])),
    ]).toEqual([7, { n: 7 }, [7]]);
    expect(parse({}, d().field('n', Seven.transform(String)))).toEqual({ n: '7' });
    expect(parse({}, d().field('n', Seven).partial())).toEqual({});
  });

  test('is required by a schema that throws on it', () => {
    const Trimmed = fromStandardSchema(z.preprocess((text) => (text as string).trim(), z.string()));
    expect(findIssues({}, d().field('s', Trimmed))).toMatchObject([{ code: 'required' }]);
    expect(parse({ s: ' a' }, d().field('s', Trimmed))).toEqual({ s: 'a' });
  });

  test('is put to a schema that always waits', async () => {
    const waiting = (schema: StandardSchema) => d().field('n', fromStandardSchema(schema, { async: true }));
    const positive = v.pipeAsync(
      v.number(),
      v.checkAsync(async (n) => n > 0),
    );
    expect(await parseAsync({}, waiting(v.optionalAsync(positive, 7)))).toEqual({ n: 7 });
    expect(
      await parseAsync({}, d().field('n', fromStandardSchema(positive, { async: true }).optional())),
    ).toEqual({});
    expect((await safeParseAsync({}, waiting(positive))).issues).toMatchObject([{ path: ['n'] }]);
  });
});

test('it runs once for each value', () => {
  const seen: unknown[] = [];
  const Counted = fromStandardSchema(z.string().refine((text) => seen.push(text) > 0 && text !== 'no'));
  const Each = anyOf([field.integer(), Counted.refine(() => true, { on: 'parsed' })]);
  const List = d()
    .array('all', Each)
    .field('one', oneOf([Counted, field.null()]))
    .refine(() => true, { on: 'parsed' });
  for (let round = 0; round < 3; round++) {
    expect(safeParse({ all: ['a', 'b'], one: 'c' }, List).success).toBe(true);
    expect(safeParse({ all: ['d', 'no'], one: 'e' }, List).success).toBe(false);
    expect(seen.splice(0).sort()).toEqual(['a', 'b', 'c', 'd', 'e', 'no']);
  }
});

test('coercion and unknownKeys do not reach into it', () => {
  const Page = d()
    .field('n', fromStandardSchema(z.number()))
    .field('rest', fromStandardSchema(z.looseObject({})));
  expect(safeParse({ n: '1', rest: {} }, Page, { coerce: true }).success).toBe(false);
  expect(parse({ n: 1, rest: { a: 1 } }, Page, { unknownKeys: 'reject' })).toEqual({ n: 1, rest: { a: 1 } });
});

describe('its issues', () => {
  test('keep their messages', () => {
    const Name = fromStandardSchema(z.object({ name: z.string().min(2, 'Too short') }));
    expect(findIssues([{ name: '' }], field.array(Name))).toEqual([
      { code: 'custom', path: [0, 'name'], message: 'Too short', params: {} },
    ]);
  });

  test('have paths of plain keys', () => {
    const path = [{ key: 'a' }, 1, Symbol('s'), { key: Object.create(null) }];
    const Odd = fromStandardSchema(own(() => ({ issues: [{ message: 'No', path }] })));
    expect(findIssues(1, Odd)[0]?.path).toEqual(['a', 1, 'Symbol(s)', '*']);
  });

  test('refuse the value even when the list is empty', () => {
    expect(validate(1, fromStandardSchema(own(() => ({ issues: [] }))))).toBe(false);
  });
});

describe('a schema that waits', () => {
  const free = async (name: string) => name !== 'root';

  test.each<[string, StandardSchema]>([
    ['Zod 4', z.string().refine(free, 'Taken')],
    ['Zod 3', z3.string().refine(free, 'Taken')],
    ['Valibot', v.pipeAsync(v.string(), v.checkAsync(free, 'Taken'))],
  ])('%s', async (_, schema) => {
    const Login = d().field('name', anyOf([fromStandardSchema(schema, { async: true }), field.null()]));
    expect(await parseAsync({ name: 'ann' }, Login)).toEqual({ name: 'ann' });
    expect((await safeParseAsync({ name: 'root' }, Login)).issues).toMatchObject([
      { path: ['name'], message: 'Taken' },
    ]);
    expect(() => parse({ name: 'ann' }, Login)).toThrow(SchemaError);
    expect(() => parse('ann', fromStandardSchema(schema))).toThrow(/returned a promise.*async: true/);
    await expect(parseAsync('ann', fromStandardSchema(schema))).rejects.toThrow(SchemaError);
  });
});

test.each<[unknown, unknown, string]>([
  [undefined, undefined, 'must be a Standard Schema'],
  [{ type: 'string' }, undefined, 'must be a Standard Schema'],
  [{ '~standard': { version: 2, validate: String } }, undefined, 'only version 1'],
  [z.string(), { asynch: true }, 'did you mean "async"'],
  [z.string(), { jsonSchema: z.string() }, 'jsonSchema must be a JSON Schema object'],
  [z.string(), { jsonSchema: { type: 'text' } }, 'jsonSchema is not valid'],
])('a wrong definition is refused (%#)', (schema, options, message) => {
  expect(() => fromStandardSchema(schema as never, options as never)).toThrow(message);
});

test('a schema that is given where one of ours belongs is told the way', () => {
  expect(() => d().field('a', z.string() as never)).toThrow('fromStandardSchema');
  expect(() => shape({ a: type('string') } as never)).toThrow('fromStandardSchema');
  expect(() => d().field('a', type('string') as never)).toThrow('fromStandardSchema');
});

test('a result that is neither a value nor issues is no pass', () => {
  expect(() => validate(1, fromStandardSchema(own(() => true)))).toThrow('neither a value nor issues');
});

describe('beside defaults', () => {
  const from = fromStandardSchema;

  test('a default is not taken to fit it, nor given to the rules after it', () => {
    const Https = from(z.url()).refine((url) => new URL(url).protocol === 'https:');
    for (const union of [anyOf([Https, field.const('none')]), oneOf([from(z.number()), field.const('none')])])
      expect(parse({}, d().field('a', union.default('none')))).toEqual({ a: 'none' });
  });

  test('it is given an absent value in an allOf, and before a member that would leave it absent', async () => {
    const One = from(z.number().default(1));
    const Late = from(
      v.pipeAsync(
        v.string(),
        v.checkAsync(async () => true),
      ),
      { async: true },
    );
    const Optional = from(z.number().optional());
    const schema = d()
      .field('all', allOf([field.number().optional(), One]))
      .field('any', anyOf([Optional, One]))
      .field('none', allOf([Optional, Optional, field.date({ min: new Date(0) }).optional()]));
    expect(parse({}, schema)).toStrictEqual({ all: 1, any: 1 });
    expect((await safeParseAsync({}, d().field('a', allOf([Late, Late])))).issues).toMatchObject([
      { path: ['a'] },
    ]);
  });

  test('its own default is held to a condition', () => {
    const Plan = d()
      .field('plan', from(z.enum(['free', 'pro']).default('free')))
      .field('seats', from(z.number().default(10)))
      .when(d().const('plan', 'free'), d().integer('seats', { maximum: 1, optional: true }));
    expect(
      [{ plan: 'free' }, { seats: 2 }, { seats: 1 }, { plan: 'pro' }].map((value) => pathsIn(value, Plan)),
    ).toEqual([['seats'], ['seats'], undefined, undefined]);
  });

  test('its fallback is compared as the value that it is', () => {
    const Pair = d().field('a', from(z.string()).fallback('x')).string('b');
    expect(pathsIn({ a: 1, b: 'x' }, Pair.distinctFields('a', 'b'))).toEqual(['a']);
    expect(parse({ a: 1, b: 'x' }, Pair.equalFields('a', 'b'))).toEqual({ a: 'x', b: 'x' });
  });
});

test("it judges another member's fallback like any value, before a rule sees that", () => {
  const rule = jest.fn(() => true);
  const Text = fromStandardSchema(z.string());
  const FallsBack = d().field(
    'b',
    field
      .string()
      .transform(({ length }) => length)
      .fallback(-1),
  );
  const Ruled = d()
    .field(
      'b',
      Text.refine(() => true),
    )
    .refine(rule);
  expect(parse({ b: 1 }, oneOf([Ruled, FallsBack]))).toEqual({ b: -1 });
  expect(rule).not.toHaveBeenCalled();
});

test('a value so wide that the library runs out of stack is an issue', async () => {
  const Table = z.array(z.array(z.string()));
  const value = { rows: [Array.from({ length: 200_000 }, () => 1)] };
  for (const async of [false, true]) {
    const { issues = [] } = await safeParseAsync(
      value,
      d().field('rows', fromStandardSchema(Table, { async })),
    );
    expect(issues[0]?.path[0]).toBe('rows');
  }
  const overflow = own(() => {
    throw new RangeError('Maximum call stack size exceeded');
  });
  const Overflowing = fromStandardSchema(overflow);
  expect(safeParse(value, Overflowing).issues?.map(({ code }) => code)).toEqual(['maxWork']);
  expect(() => safeParse([], Overflowing)).toThrow(RangeError);
});
