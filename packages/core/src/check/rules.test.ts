import {
  assertValid,
  combineSchema,
  defineObjectSchema,
  defineSchema,
  field,
  findIssues,
  parse,
  parseAsync,
  safeParse,
  safeParseAsync,
  SchemaError,
  validate,
  type Schema,
} from '@shapewright/core';
import { brief, issuesIn, parseIssuesIn } from '../../test/brief.js';

describe('refine', () => {
  test('false or a string is an issue', () => {
    const said = (verdict: unknown, options?: object | string) =>
      findIssues(
        1,
        field.number().refine(() => verdict as boolean, options),
      );
    expect([said(true), said(undefined)]).toEqual([[], []]);
    expect(said(false)).toEqual([{ code: 'custom', path: [], message: 'is not valid', params: {} }]);
    expect(said(false, { message: 'is odd', code: 'parity', path: ['a', 0] })).toEqual([
      { code: 'parity', path: ['a', 0], message: 'is odd', params: {} },
    ]);
    expect(
      [said('is one', 'is odd'), said('', 'is odd'), said(null)].flat().map((issue) => issue.message),
    ).toEqual(['is one', 'is odd', 'is not valid']);
  });

  test("is worded by its field's messages", () => {
    const Taken = field.string().refine(() => false, { code: 'taken' });
    expect(
      findIssues({ a: '' }, defineSchema().field('a', Taken, { messages: { taken: 'is taken' } }))[0]
        ?.message,
    ).toBe('is taken');
  });

  test('is given the value as it came, and where it is', () => {
    const rule = jest.fn(() => true);
    const Item = defineSchema().date('at').integer('n', { default: 1 }).refine(rule);
    const root = { items: [{ at: '2030-05-06T07:08:09Z' }] };
    parse(root, defineSchema().array('items', Item));
    expect(rule.mock.calls).toEqual([[root.items[0], { path: ['items', 0], parent: root.items, root }]]);
  });

  test('runs only on a value that is valid so far, whatever else fails', () => {
    const rule = jest.fn(() => false);
    const Text = field.string({ maxLength: 3 }).refine(rule);
    const Form = defineObjectSchema(
      { a: Text, b: Text, c: Text, d: Text.nullable(), e: Text },
      { f: Text },
    ).refine(rule);
    expect(issuesIn({ a: 1, b: 'long', c: 'ok', d: null }, Form)).toEqual([
      'type at a',
      'maxLength at b',
      'required at e',
      'custom at c',
    ]);
    expect(rule).toHaveBeenCalledTimes(1);
  });

  test('does not run on parts that the check passed over', () => {
    const Text = field.string().refine((text) => text.trim() === text);
    expect(issuesIn([1, 2], field.array(Text, { maxItems: 1 }))).toEqual(['maxItems']);
    expect(issuesIn({ a: 1, b: 2 }, field.record(Text, { maxProperties: 1 }))).toEqual(['maxProperties']);
    expect(issuesIn({ a: 1 }, field.record(Text, { propertyNames: { minLength: 2 } }))).toEqual([
      'propertyNames at a',
    ]);
    expect(issuesIn([1, 2, 3], field.array(Text), { maxIssues: 1 })).toEqual(['type at 0']);
    expect(issuesIn([' '], field.array(Text, { minItems: 2 }))).toEqual(['minItems', 'custom at 0']);
  });

  test('all rules of one value report, and a failed part stops the rules around it', () => {
    const Password = field
      .string()
      .refine(() => 'needs a digit')
      .refine(() => 'needs a capital');
    const Form = defineObjectSchema({ a: Password }).refine(() => 'never said');
    expect(findIssues({ a: '' }, Form).map((issue) => issue.message)).toEqual([
      'needs a digit',
      'needs a capital',
    ]);
  });

  test.each([validate, assertValid, findIssues, parse, safeParse])(
    'runs once in %p, also in a union',
    (check) => {
      const rule = jest.fn(() => true);
      const Shared = defineSchema().integer('n').refine(rule);
      const Either = combineSchema.anyOf([
        defineObjectSchema({ a: Shared }).refine(() => false),
        defineObjectSchema({ a: Shared }),
      ]);
      (check as typeof findIssues)([{ a: { n: 1 } }], field.array(Either));
      expect(rule).toHaveBeenCalledTimes(1);
    },
  );

  test('chooses between the members of anyOf', () => {
    const Size = combineSchema.anyOf([
      field
        .number()
        .refine((n) => n < 10 || 'is large')
        .transform(() => 'small'),
      field
        .number()
        .refine((n) => n < 100)
        .transform(() => 'medium'),
    ]);
    expect(parse([50, 5], field.array(Size))).toEqual(['medium', 'small']);
    expect(findIssues(500, Size).map((issue) => issue.message)).toEqual(['is large']);
  });

  test('runs in the closest member of a union that fails', () => {
    const Either = combineSchema.anyOf([
      defineObjectSchema({ a: field.string().refine(() => false), b: field.string() }),
      defineSchema().string('c'),
    ]);
    expect(issuesIn({ a: '' }, Either)).toEqual(['required at b', 'custom at a']);
  });

  test("runs on a record's keys", () => {
    const Lower = field.string().refine((key) => key === key.toLowerCase());
    expect(issuesIn({ a: 1, B: 1 }, field.record(field.number(), { propertyNames: Lower }))).toEqual([
      'custom at B',
    ]);
  });

  test('may itself validate, with the same schema', () => {
    const Wrapped: Schema<{ inner?: string }> = defineSchema()
      .string('inner', { optional: true })
      .refine(({ inner }) => inner === undefined || validate(JSON.parse(inner), Wrapped));
    const wrap = (value: unknown) => ({ inner: JSON.stringify(value) });
    expect(issuesIn([wrap(wrap({})), wrap(wrap(1))], field.array(Wrapped))).toEqual(['custom at 1']);
  });

  test('stops at maxIssues', () => {
    const rule = jest.fn(() => false);
    expect(findIssues(Array(10_000).fill(1), field.array(field.number().refine(rule)))).toHaveLength(100);
    expect(rule).toHaveBeenCalledTimes(101);
  });

  test.each([new Error('mine'), new RangeError('Maximum call stack size exceeded'), 'text', undefined])(
    'lets %p through',
    async (thrown) => {
      const raise = () => {
        throw thrown;
      };
      const caught = (run: () => unknown) =>
        Promise.resolve()
          .then(run)
          .then(
            () => 'nothing',
            (error: unknown) => error,
          );
      const Ruled = field.number().refine(raise);
      for (const run of [
        () => validate(1, Ruled),
        () => findIssues(1, Ruled),
        () => safeParse(1, Ruled.fallback(1)),
        () => safeParse(1, field.number().preprocess(raise)),
        () => safeParse(1, field.number().transform(raise)),
        () => validate(1, field.custom(raise)),
        () =>
          safeParseAsync(
            1,
            field.number().refineAsync(async () => raise()),
          ),
      ]) {
        expect(await caught(run)).toBe(thrown);
      }
    },
  );
});

describe('refineAsync', () => {
  const Name = field.string().refineAsync(async (name) => name !== 'root' || 'is taken');

  test('is awaited, beside the other issues, in unions and under a fallback', async () => {
    const { issues = [] } = await safeParseAsync(
      { name: 'root' },
      defineSchema().field('name', Name).integer('age'),
    );
    expect(brief(issues)).toEqual(['required at age', 'custom at name']);
    await expect(parseAsync(['a', 'root'], field.array(Name.fallback('guest')))).resolves.toEqual([
      'a',
      'guest',
    ]);
    await expect(
      parseAsync('root', combineSchema.anyOf([Name, field.string().transform(() => 0)])),
    ).resolves.toBe(0);
  });

  test('runs one rule at a time', async () => {
    let [running, most] = [0, 0];
    const Slow = field.number().refineAsync(async () => {
      most = Math.max(most, ++running);
      await Promise.resolve();
      running--;
    });
    await parseAsync([1, 2, 3], field.array(Slow));
    expect(most).toBe(1);
  });

  test.each([validate, assertValid, findIssues, parse, safeParse])(
    '%p refuses it, whatever the value',
    (check) => {
      expect(() => (check as typeof findIssues)(null, field.array(field.lazy(() => Name)))).toThrow(
        SchemaError,
      );
    },
  );

  test('a promise from refine is never taken for a yes', () => {
    expect(() =>
      validate(
        1,
        field.number().refine(() => Promise.reject(new Error()) as never),
      ),
    ).toThrow('Declare it with refineAsync');
  });
});

describe('equalFields and distinctFields', () => {
  const Signup = defineSchema()
    .string('password', { minLength: 2 })
    .string('confirm')
    .integer('age')
    .equalFields('confirm', 'password');

  test('report on the first key whenever both are valid', () => {
    expect(findIssues({ password: 'ab', confirm: 'b', age: 1 }, Signup)).toEqual([
      {
        code: 'equalFields',
        path: ['confirm'],
        message: 'must be the same as password',
        params: { other: 'password' },
      },
    ]);
    expect(issuesIn({ password: 'ab', confirm: 'b' }, Signup)).toEqual([
      'required at age',
      'equalFields at confirm',
    ]);
    expect(issuesIn({ password: 'a', confirm: 'b', age: 1 }, Signup)).toEqual(['minLength at password']);
    expect(issuesIn([], Signup)).toEqual(['type']);
    const Ruled = defineObjectSchema({
      a: field.number().refine((n) => n > 0),
      b: field.number(),
    }).equalFields('a', 'b');
    expect(issuesIn({ a: 0, b: 1 }, Ruled)).toEqual(['custom at a']);
  });

  test('compare what the fields mean', () => {
    const Trip = defineSchema()
      .date('out')
      .date('back')
      .array('a', 'integer')
      .array('b', 'integer', {}, { default: [1] });
    const Rules = Trip.distinctFields('back', 'out').distinctFields('a', 'b', { message: 'again?' });
    const trip = { out: '2030-01-01T01:00:00+01:00', back: new Date('2030-01-01'), a: [1] };
    expect(findIssues(trip, Rules).map((issue) => issue.message)).toEqual(['must differ from out', 'again?']);
    expect(
      parseIssuesIn({ a: '1', b: '01' }, defineSchema().integer('a').integer('b').equalFields('a', 'b'), {
        coerce: true,
      }),
    ).toEqual([]);
  });

  test('survive extend, pick and partial', () => {
    expect(
      issuesIn({ password: 'ab', confirm: '', age: 1 }, defineSchema().extend(Signup).extend(Signup)),
    ).toEqual(['equalFields at confirm']);
    const Patch = Signup.pick('password', 'confirm').partial();
    expect([{}, { password: 'ab' }].map((value) => issuesIn(value, Patch))).toEqual([
      [],
      ['equalFields at confirm'],
    ]);
  });
});
