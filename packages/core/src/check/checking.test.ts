import { runInNewContext } from 'node:vm';
import {
  assertValid,
  combineSchema,
  compile,
  defineFormat,
  defineObjectSchema,
  defineSchema,
  field,
  findIssues,
  isSchema,
  SchemaError,
  validate,
  ValidationError,
  type AnySchema,
  type Schema,
} from '@shapewright/core';
import { issuesIn } from '../../test/brief.js';

function expectVerdicts(schema: AnySchema, good: unknown[], bad: unknown[]) {
  const verdicts = (value: unknown) => [validate(value, schema), findIssues(value, schema).length === 0];
  expect(good.map(verdicts)).toEqual(good.map(() => [true, true]));
  expect(bad.map(verdicts)).toEqual(bad.map(() => [false, false]));
}

describe('objects', () => {
  test('only an object is one', () => {
    expectVerdicts(
      defineSchema().string('a'),
      [{ a: '' }, { a: '', b: 1 }],
      [undefined, null, [], 'a', {}, { a: undefined }],
    );
    expectVerdicts(
      defineSchema(),
      [
        {},
        Object.create(null),
        new (class Thing {
          size = 1;
        })(),
      ],
      [new Date(), new Map(), new Uint8Array(), [], () => 1],
    );
  });

  test('optional and nullable are independent, and undefined is absent', () => {
    expectVerdicts(defineSchema().string('a', { optional: true }), [{}, { a: undefined }], [{ a: null }]);
    expectVerdicts(defineSchema().string('a', { nullable: true }), [{ a: null }], [{}, { a: undefined }]);
    expectVerdicts(defineSchema().strict(), [{ a: undefined }], [{ a: null }]);
    expectVerdicts(
      defineSchema({ minProperties: 1, maxProperties: 1 }),
      [{ a: 1, b: undefined }],
      [{ a: undefined }, { a: 1, b: 2 }],
    );
    expectVerdicts(field.string().optional(), [undefined, ''], [null]);
    expectVerdicts(defineObjectSchema({ a: field.unknown() }), [{ a: null }], [{}]);
  });

  test.each(['constructor', 'toString', '__proto__', 'valueOf', 'hasOwnProperty'])(
    '%s is an ordinary key',
    (key) => {
      const own = (value: unknown) => JSON.parse(JSON.stringify({ [key]: value }));
      expectVerdicts(defineSchema().string(key, { optional: true }), [{}, own('a')], [own(1)]);
      expectVerdicts(defineSchema().field(key, field.unknown()), [own(1)], [{}]);
      expectVerdicts(defineSchema().strict(), [{}], [own(1)]);
      expectVerdicts(field.record(field.string()), [own('a')], [own(1)]);
      const tagged = combineSchema.oneOf([defineSchema().const(key, 'a'), defineSchema().const(key, 'b')]);
      expect(issuesIn({}, tagged)).toEqual([`required at ${key}`]);
    },
  );

  test('a getter of a class is a key', () => {
    class Circle {
      get radius() {
        return 2;
      }
    }
    expect(validate(new Circle(), defineSchema().number('radius'))).toBe(true);
  });

  test('a strict object that is extended knows the new keys', () => {
    const Both = defineSchema().integer('id').strict().extend(defineSchema().string('name'));
    expectVerdicts(Both, [{ id: 1, name: 'a' }], [{ id: 1, name: 'a', more: 1 }, { id: 1 }]);
  });

  test('dependencies', () => {
    const Card = defineObjectSchema(
      {},
      { number: field.string(), expiry: field.string() },
      { dependencies: { number: ['expiry'] } },
    );
    expectVerdicts(Card, [{}, { expiry: '' }, { number: '', expiry: '' }], [{ number: '' }]);
    expect(findIssues({ number: '' }, Card)).toEqual([
      {
        code: 'dependencies',
        path: ['expiry'],
        message: 'is required when number is given',
        params: { other: 'number' },
      },
    ]);
  });

  test('thousands of keys', () => {
    const keys = Array.from({ length: 3000 }, (_, index) => `key${index}`);
    const Wide = defineObjectSchema(Object.fromEntries(keys.map((key) => [key, field.integer()]))).strict();
    const value = Object.fromEntries(keys.map((key) => [key, 1]));
    expect(validate(value, Wide)).toBe(true);
    expect(issuesIn({ ...value, key2999: '', more: 1 }, Wide)).toEqual([
      'type at key2999',
      'additionalProperties at more',
    ]);
  });
});

describe('numbers', () => {
  test('are finite', () => {
    expectVerdicts(field.number(), [0, -0, 1e308], [NaN, Infinity, -Infinity, '1', 1n, Object(1)]);
    expectVerdicts(field.integer(), [1, 1.0, 1e21], [1.5, NaN, Infinity]);
  });

  test.each([
    [0.01, [4.35, 0, -19.99, 0.07, 1.1, 1e15, 123456789012.34], [4.35005, 0.001, 0.1 + 0.2, 1e-20]],
    [0.1, [0.3, 0.7, 1e308], [0.35]],
    [2.5, [7.5, 10], [1, 2.55]],
    [3, [9, 3e20, 9007199254740990], [10, 1e20, 1.5]],
    [100, [200, 1e30], [250]],
    [1e-20, [3e-20, 1], [1.5e-20]],
  ])('multipleOf %d divides decimals exactly', (multipleOf, good, bad) => {
    expectVerdicts(field.number({ multipleOf }), good, bad);
  });

  test('every amount in cents is a multiple of 0.01', () => {
    const Money = field.number({ multipleOf: 0.01 });
    const amounts = Array.from({ length: 20_000 }, (_, cents) => Number(`${cents}e-2`));
    expect(amounts.filter((amount) => !validate(amount, Money) || validate(amount + 0.005, Money))).toEqual(
      [],
    );
  });

  test('bigint', () => {
    expectVerdicts(
      field.bigint({ minimum: 0n, maximum: 2n ** 64n }),
      [0n, 2n ** 64n],
      [0, '0', -1n, 2n ** 64n + 1n],
    );
  });
});

describe('strings', () => {
  test('length counts code points', () => {
    expectVerdicts(
      field.string({ maxLength: 2 }),
      ['😀😀', 'ab', '\ud83d\ud83d'],
      ['😀😀a', 'abc', '\ude00\ude00\ud83d'],
    );
    expectVerdicts(field.string({ minLength: 2 }), ['😀😀', 'a😀', 'ab'], ['😀', 'a']);
    expectVerdicts(field.string({ length: 3 }), ['😀😀😀', 'abc'], ['😀😀', 'abcd']);
  });

  test('startsWith and endsWith take their text literally', () => {
    expectVerdicts(
      field.string({ startsWith: 'a.', endsWith: '($)' }),
      ['a.($)', 'a.\n($)'],
      ['ab($)', 'a.($)\n', ' a.($)'],
    );
  });

  test('a RegExp keeps no state', () => {
    expectVerdicts(field.string({ pattern: /^\p{L}/gu }), ['é', 'é', 'é'], ['1']);
  });

  test('formats', () => {
    expectVerdicts(
      field.string({ format: 'date-time' }),
      ['2030-05-06T07:08:09+02:00'],
      ['2030-05-06T07:08:09+02'],
    );
    expectVerdicts(field.string({ format: 'byte' }), ['YWJj'.repeat(1_250_000)], ['not base64!\n']);
    expectVerdicts(field.string({ format: defineFormat('slug', /^[a-z-]+$/) }), ['a-b'], ['A', 1]);
    const even = defineFormat('even', (text) => text.length % 2 === 0);
    expectVerdicts(field.string({ format: even }), ['ab'], ['a', 1]);
    expect(findIssues('a', field.string({ format: even }))[0]).toMatchObject({
      code: 'format',
      message: 'must be a valid even',
    });
  });
});

describe('fixed values', () => {
  test('a nullable enum or constant takes null', () => {
    expectVerdicts(field.enum('string', ['a'], { nullable: true }), ['a', null], ['b']);
    expectVerdicts(field.const(1).nullable(), [1, null], [true, '1']);
  });

  test('a long enum', () => {
    expectVerdicts(field.enum([...Array(500).keys()]), [0, 499], [500, '1', NaN]);
  });

  test('a constant object is compared as JSON', () => {
    expectVerdicts(
      field.const({ a: [1], b: null }),
      [{ b: null, a: [1] }],
      [{ a: [1] }, { valueOf: 1, toString: 1 }, 1],
    );
  });
});

describe('arrays', () => {
  const Unique = field.array(field.unknown(), { uniqueItems: true });

  test('uniqueItems compares as JSON', () => {
    const long = 'x'.repeat(20_000);
    expectVerdicts(
      Unique,
      [
        [{ valueOf: 1 }, { valueOf: 2 }],
        [1, '1', true, 'true', null, 'null', [], {}, [1], { 0: 1 }, 'n1', 1n],
        [['a,', 'b'], ['a', ',b'], [['a'], 'b'], [['a', 'b']]],
        [`${long}a`, `${long}b`],
        [new Date(1), new Date(2), new Map(), new Map()],
        [...Array(100).keys()],
      ],
      [
        ['__proto__', '__proto__'],
        [
          { a: 1, b: 2 },
          { b: 2, a: 1 },
        ],
        [0, -0],
        [[0], [-0]],
        [...Array(100).keys(), -0],
        [{ a: long }, 1, { a: long }],
        [new Date(1), new Date(1)],
        [{ a: undefined }, {}],
      ],
    );
  });

  test('tuples', () => {
    expectVerdicts(
      field.tuple([field.string(), field.number()]),
      [['a', 1]],
      [['a'], ['a', 1, 2], [1, 'a'], {}],
    );
    expectVerdicts(
      field.tuple([field.string(), field.number().optional()]),
      [['a'], ['a', 1]],
      [[], ['a', 'b']],
    );
    expectVerdicts(
      field.tuple([field.string()], { additionalItems: field.number() }),
      [['a'], ['a', 1, 2]],
      [['a', 'b']],
    );
    expectVerdicts(field.tuple([]), [[]], [[1]]);
  });

  test('contains judges each array by itself', () => {
    expectVerdicts(
      field.array(field.array(field.unknown(), { contains: field.null() })),
      [[[1, null]]],
      [[[null], []]],
    );
  });

  test('a hole is not an item', () => {
    expectVerdicts(field.array('integer'), [[]], [new Array(1)]);
  });
});

describe('values that JSON lacks', () => {
  test('a date is a valid Date of any realm, or a date-time', () => {
    expectVerdicts(
      field.date(),
      [new Date(), runInNewContext('new Date()'), '2030-05-06T07:08:09Z'],
      [new Date(NaN), Object.create(Date.prototype), '2030-05-06', '2030-02-30T00:00:00Z', 0, {}],
    );
    expectVerdicts(
      field.date({ min: '2030-01-01', max: new Date('2030-12-31T00:00:00Z') }),
      ['2030-01-01T00:00:00Z', new Date('2030-12-31T00:00:00Z')],
      ['2030-01-01T00:00:00+01:00', new Date('2030-12-31T00:00:01Z')],
    );
  });

  test('instances and guards', () => {
    expectVerdicts(field.instanceOf(URL), [new URL('https://example.com')], ['https://example.com']);
    expect(findIssues(1, field.instanceOf(URL))[0]).toMatchObject({ code: 'type', message: 'must be URL' });
    expect(
      issuesIn(
        { a: 1 },
        defineSchema().field(
          'a',
          field.custom((value) => value === 0),
        ),
      ),
    ).toEqual(['custom at a']);
  });
});

describe('unions', () => {
  const members = [field.integer(), field.number({ minimum: 2 })];

  test('oneOf wants exactly one member, and anyOf at least one', () => {
    expectVerdicts(combineSchema.oneOf(members), [1, 2.5], [3, 1.5, 'a']);
    expectVerdicts(combineSchema.anyOf(members), [1, 2.5, 3], [1.5, 'a']);
  });

  test('a rule cannot make oneOf accept what its document refuses', () => {
    const never = defineFormat('never', () => false);
    expectVerdicts(combineSchema.oneOf([field.integer().refine(() => false), field.number()]), [1.5], [1]);
    expectVerdicts(combineSchema.oneOf([field.string({ format: never }), field.string()]), [], ['a']);
  });

  test('hundreds of tags', () => {
    const Many = combineSchema.oneOf(
      Array.from({ length: 600 }, (_, n) => defineSchema().const('n', n).string(`key${n}`)),
    );
    expect(validate({ n: 599, key599: '' }, Many)).toBe(true);
    expect(issuesIn({ n: 599, key0: '' }, Many)).toEqual(['required at key599']);
  });

  test('a schema that is shared at every level does not multiply', () => {
    let Level: Schema = field.integer();
    for (let level = 0; level < 40; level++) Level = defineObjectSchema({}, { a: Level, b: Level });
    expect(issuesIn({ a: { b: { a: 1 } } }, Level)).toEqual(['type at a.b.a']);
  });
});

describe('recursion', () => {
  test('one schema under two keys, and two that hold each other', () => {
    const Folder: Schema = defineSchema().array(
      'files',
      field.lazy(() => File),
    );
    const File: Schema = defineSchema().string('name').field('folder', Folder, { optional: true });
    const Both = defineSchema().field('a', Folder).field('b', Folder);
    const folder = { files: [{ name: 'a', folder: { files: [{ name: 1 }] } }] };
    expect(issuesIn({ a: { files: [] }, b: folder }, Both)).toEqual([
      'type at b.files.0.folder.files.0.name',
    ]);
  });

  test('a function that names itself', () => {
    const tree = (): Schema => field.array(field.lazy(tree));
    expectVerdicts(tree(), [[[[]]]], [[[1]]]);
  });
});

describe('the functions', () => {
  const User = defineSchema().string('name');

  test('assertValid returns nothing, or throws the issues', () => {
    expect(assertValid({ name: '' }, User)).toBeUndefined();
    expect(() => assertValid({}, User)).toThrow(ValidationError);
  });

  test('compile binds each of them', async () => {
    const user = compile(User);
    expect([{ name: 'a' }, 1].filter(user.validate)).toEqual([{ name: 'a' }]);
    expect(user.validate({ name: 'a' }, { maxDepth: 1 })).toBe(true);
    expect(() => user.assertValid({})).toThrow('name: is required');
    expect(user.findIssues({})).toHaveLength(1);
    expect([user.parse({ name: 'a', b: 1 }), await user.parseAsync({ name: 'a' })]).toEqual([
      { name: 'a' },
      { name: 'a' },
    ]);
    expect([user.safeParse({}).success, (await user.safeParseAsync({})).success]).toEqual([false, false]);
    expect(user.repair({ name: 1 }).data).toEqual({ name: '1' });
    expect([user.isAsync, compile(User.refineAsync(() => true)).isAsync]).toEqual([false, true]);
  });

  test('say so when the arguments are the wrong way round', () => {
    expect(() => validate(User, { name: 'a' } as never)).toThrow('the value comes first, the schema second');
    expect(() => findIssues({}, undefined as never)).toThrow(SchemaError);
    expect([User, User.toJSONSchema(), null].map(isSchema)).toEqual([true, false, false]);
  });

  test.each([{ maxIssues: 0 }, { maxDepth: NaN }, { unknownKeys: 'drop' }, { locale: 'de' }])(
    'refuse the options %j',
    (options) => {
      expect(() => findIssues({}, User, options as never)).toThrow(`The option ${Object.keys(options)[0]}`);
    },
  );
});
