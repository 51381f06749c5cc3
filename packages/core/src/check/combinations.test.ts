import {
  combineSchema,
  defineSchema as d,
  field as f,
  findIssues,
  fromJSONSchema,
  invalid,
  parse,
  parseAsync,
  repair,
  safeParse,
  safeParseAsync,
  validate,
  type Schema,
} from '@shapewright/core';
import { brief, issuesIn, nest, parseIssuesIn } from '../../test/brief.js';

const { allOf, anyOf, oneOf } = combineSchema;

/** The issues by `findIssues`, after checking that `safeParse` and `validate` say the same. */
function issuesBothWays(value: unknown, schema: Schema) {
  const issues = issuesIn(value, schema);
  expect([parseIssuesIn(value, schema), validate(value, schema)]).toEqual([issues, issues.length === 0]);
  return issues;
}

describe('a rule runs only on a value that has passed its schema', () => {
  const WithId = d().field('id', f.bigint({ wire: 'string', minimum: 1n }));

  test('not in a member of a union that the check passed over', () => {
    const rule = jest.fn(() => true);
    const Ruled = d().field('id', f.integer().refine(rule));
    const Keyed = d()
      .integer('id')
      .refine(rule, { keys: ['id'] });
    const Conditional = WithId.when(d(), d());
    for (const member of [WithId, Conditional, Ruled, Keyed]) {
      const schema = allOf([anyOf([member, d()]), d().string('name')]);
      expect(issuesBothWays({ id: 'x' }, schema)).toEqual(['required at name']);
    }
    expect(rule).not.toHaveBeenCalled();
  });

  test('not where a condition has failed', () => {
    const Order = d()
      .field('item', anyOf([WithId, d()]))
      .when(d(), d().field('item', d().string('name')));
    expect(issuesBothWays({ item: { id: 'x' } }, Order)).toEqual(['required at item.name']);
  });

  test('not where another member of an intersection has found the same failure', () => {
    const rule = jest.fn(() => true);
    expect(issuesBothWays({ id: '0' }, allOf([WithId, WithId.refine(rule)]))).toEqual(['minimum at id']);
    expect(rule).not.toHaveBeenCalled();
  });

  test('once, when two members inherit it', () => {
    const rule = jest.fn(() => false);
    const Base = d().string('a').string('b').refine(rule).equalFields('a', 'b');
    const Both = allOf([Base.string('c', { optional: true }), Base.string('e', { optional: true })]);
    expect(issuesIn({ a: '1', b: '2' }, Both)).toEqual(['custom', 'equalFields at a']);
    expect(rule).toHaveBeenCalledTimes(1);
  });

  test('on parsed keys in a recursive intersection', () => {
    const rule = jest.fn(() => true);
    const kids = f.lazy(() => Tree);
    const Tree: Schema = allOf([
      d().string('id').array('kids', kids),
      d()
        .string('name', { trim: true, optional: true })
        .array('kids', kids)
        .refine(rule, { keys: ['kids'], on: 'parsed' }),
    ]);
    expect(issuesBothWays({ kids: [{}] }, Tree)).toEqual([
      'required at id',
      'required at kids.0.id',
      'required at kids.0.kids',
    ]);
    expect(issuesBothWays({ kids: [{ name: ' a', kids: [{}] }] }, Tree)).toEqual([
      'required at id',
      'required at kids.0.id',
      'required at kids.0.kids.0.id',
      'required at kids.0.kids.0.kids',
    ]);
    expect(rule).not.toHaveBeenCalled();
  });

  test('not on a key whose own rules were cut short by maxIssues', () => {
    const Form = d()
      .field(
        'age',
        f.integer().refine(() => false),
      )
      .field(
        'site',
        f.string().refine((text) => URL.canParse(text)),
      )
      .refine(({ site }) => new URL(site).protocol === 'https:', { keys: ['site'] });
    expect(validate({ age: 1, site: 'x' }, Form)).toBe(false);
  });

  test("not on a fallback that breaks its object's limits", () => {
    const rule = jest.fn(() => true);
    const Items = f.array(
      f
        .integer()
        .refine((n) => n > 0)
        .fallback(1),
      { uniqueItems: true },
    );
    expect(parseIssuesIn([1, 0], Items.refine(rule))).toEqual(['uniqueItems']);
    expect(rule).not.toHaveBeenCalled();
  });

  test("a member's rules see what another member's fallback has put in", () => {
    const Positive = d().field(
      'n',
      f.integer().refine((n) => n !== 9),
    );
    const Large = d().field(
      'n',
      f
        .integer()
        .refine((n) => n > 5)
        .fallback(9),
    );
    expect(parseIssuesIn({ n: 1 }, allOf([Positive, Large]))).toEqual(['custom at n']);
  });

  test('validate refuses a value that has no parsed form to show to a rule', () => {
    const Name = f.string({ trim: true, minLength: 1 });
    expect(validate(' ', Name)).toBe(true);
    expect(
      issuesIn(
        ' ',
        Name.refine(() => true, { on: 'parsed' }),
      ),
    ).toEqual(['minLength']);
  });
});

test('a rule on the parsed value that passes lets nothing more through validate', () => {
  const Tidy = f.string({ trim: true }).refine((text) => text === text.trim());
  const Id = anyOf([f.integer({ coerce: true }), f.bigint({ wire: 'string', minimum: 1n })]);
  expect(
    issuesIn(
      ' a',
      Tidy.refine(() => true, { on: 'parsed' }),
    ),
  ).toEqual(['custom']);
  expect(
    issuesIn(
      '0',
      Id.refine(() => true, { on: 'parsed' }),
    ),
  ).toEqual(['minimum']);
});

describe('work at each level of a recursion', () => {
  const copy = (value: unknown) => ({ ...(value as object) });

  test('a transform whose output schema leads back to it runs at most twice a level', async () => {
    const change = jest.fn((items: unknown[] | null) => items ?? []);
    const list = f.array(f.lazy(() => Tree));
    const Tree: Schema = d().field('kids', list.nullable().transform(change, list));
    const chain = (last: unknown) => nest(100, (inner) => ({ kids: [inner] }), { kids: last });
    expect(parse(chain(null), Tree)).toEqual(chain([]));
    expect(change.mock.calls.length).toBeLessThanOrEqual(200);
    expect(await parseAsync(chain(null), Tree)).toEqual(chain([]));
    expect(parseIssuesIn(chain(1), Tree)).toHaveLength(1);
  });

  test.each([anyOf, oneOf, allOf])('a preprocess that copies runs a few times a level (%#)', (combine) => {
    const preprocess = jest.fn(copy);
    const member = (key: string) =>
      d()
        .field('next', f.lazy(() => Chain).optional())
        .integer('n')
        .string(key, { trim: true, optional: combine !== oneOf || key === 'a' });
    const Chain: Schema = (combine as typeof anyOf)([member('a'), member('b')]).preprocess(preprocess);
    for (const last of [1, 'x']) {
      const value = nest(60, (next) => ({ next, n: 1, a: ' a ' }), { n: last });
      for (const coerce of [false, true]) {
        preprocess.mockClear();
        expect(safeParse(value, Chain, { coerce }).success).toBe(last === 1);
        expect(preprocess.mock.calls.length).toBeLessThan(60 * 6);
      }
    }
  });

  test('equal parts at different places are not taken for one', () => {
    const Chain: Schema = d().field('next', f.lazy(() => Chain).optional());
    const Both = allOf([d().field('a', Chain).field('b', Chain), d()]);
    const chain = nest(100, (next) => ({ next }), {});
    const { a, b } = parse({ a: chain, b: chain }, Both) as Record<string, { next: unknown }>;
    expect([a, b]).toEqual([chain, chain]);
    expect(a?.next).not.toBe(b?.next);
  });

  test('functions that never settle end in one issue', () => {
    const next = (step: number) =>
      f
        .lazy(() => Chain)
        .preprocess((value) => {
          const mark = (part: unknown): unknown =>
            part && {
              ...copy(part),
              n: (part as { n: number }).n * 2 + step,
              next: mark((part as { next: unknown }).next),
            };
          return mark(value);
        });
    const member = (step: number) => d().field('next', next(step).optional()).string('n');
    const Chain: Schema = anyOf([member(0), member(1)]);
    const { issues = [] } = safeParse(
      nest(40, (inner) => ({ next: inner, n: 1 }), { n: 1 }),
      Chain,
    );
    expect(issues.map(({ code, message }) => [code, message])).toEqual([
      ['maxWork', 'is too costly to check'],
    ]);

    const Endless: Schema = f.integer().transform(
      (n) => n + 1,
      f.lazy(() => Endless),
    );
    expect(parseIssuesIn(0, Endless)).toEqual(['maxWork']);
  });

  test('functions that move parts at each level end in one issue too, unless they settle', () => {
    const treeBy = (change: (kids: { n: number }[]) => unknown) => {
      const list = f.array(f.lazy(() => Tree));
      const Tree: Schema<{ n: number }> = d().integer('n').field('kids', list.transform(change, list));
      return Tree;
    };
    const value = nest(40, (inner) => ({ n: 2, kids: [inner, { n: 1, kids: [] }] }), { n: 2, kids: [] });
    expect(
      parseIssuesIn(
        value,
        treeBy((kids) => [...kids].sort((a, b) => a.n - b.n)),
      ),
    ).toEqual([]);
    expect(
      safeParse(
        value,
        treeBy((kids) => [...kids].reverse()),
      ).issues?.map(({ code }) => code),
    ).toEqual(['maxWork']);
  });

  test('members that give way at each of 255 levels fit on the stack', () => {
    const Level = d()
      .field('next', f.lazy(() => Chain).optional())
      .string('a', { trim: true });
    const Chain: Schema = anyOf([Level.refine(() => false), Level.transform((level) => level)]);
    expect(
      parseIssuesIn(
        nest(255, (next) => ({ next, a: ' a' }), { a: '' }),
        Chain,
      ),
    ).toEqual([]);
  });

  test('a transform that nests more deeply than its input meets the limit on depth', () => {
    const Letters: Schema = f
      .string()
      .transform(
        (text) => (text === '' ? {} : { rest: text.slice(1) }),
        d().field('rest', f.lazy(() => Letters).optional()),
      );
    expect(parse('ab', Letters)).toEqual({ rest: { rest: {} } });
    expect(parseIssuesIn('a'.repeat(5000), Letters)).toEqual(['maxDepth']);
  });

  test("a rule in a recursive output schema is told its path in the transform's result", () => {
    const rule = jest.fn((n: number) => n > 0);
    const List: Schema = d()
      .field('n', f.integer().refine(rule))
      .field('next', f.lazy(() => List).optional());
    const Form = d().field(
      'list',
      f.string().transform((text) => JSON.parse(text) as unknown, List),
    );
    expect(parseIssuesIn({ list: '{"n":0}' }, Form)).toEqual(['custom at list.n']);
    expect(rule.mock.calls).toMatchObject([[0, { path: ['n'], root: { n: 0 } }]]);
  });

  const text = f.string({ trim: true, minLength: 1 });
  test.each<[string, (inner: Schema) => Schema]>([
    ['anyOf', (s) => anyOf([s, s])],
    ['nullable', (s) => anyOf([s.nullable(), s])],
    ['rules', (s) => anyOf([s.refine(() => false), s.refine((v) => v !== 'no')])],
    ['allOf', (s) => allOf([s, s.refine((v) => v !== 'no')])],
    ['both', (s) => anyOf([allOf([s, text]), allOf([s, f.string()])])],
    ['transforms', (s) => anyOf([s.transform(() => invalid('no')), s])],
  ])('members that share members, 30 levels deep: %s', (_, wrap) => {
    let schema: Schema = text;
    for (let level = 0; level < 30; level++) schema = wrap(schema);
    expect(parse(' x ', schema, { coerce: true })).toBe('x');
    expect([undefined, 7, '', {}].map((value) => validate(value, schema))).toEqual([
      false,
      false,
      false,
      false,
    ]);
    expect(parseIssuesIn([7, 7, 'no'], f.array(schema)).length).toBeGreaterThanOrEqual(2);
  });

  test('members that share members in a document', () => {
    const ref = (level: number) => ({ $ref: `#/definitions/${level}` });
    const levels = Array.from({ length: 30 }, (_, level) => ({ anyOf: [ref(level + 1), ref(level + 1)] }));
    const schema = fromJSONSchema({ ...ref(0), definitions: { ...levels, 30: { type: 'string' } } as never });
    expect([validate('x', schema), validate(7, schema), findIssues(7, schema).length]).toEqual([
      true,
      false,
      1,
    ]);
  });

  test('a value past maxDepth is refused, though a condition would fail first', () => {
    const Chain: Schema = d()
      .field('next', f.lazy(() => Chain).optional())
      .string('note', { optional: true })
      .when(d(), d().string('note'));
    const value = nest(300, (next) => ({ next }), {});
    expect(findIssues(value, anyOf([Chain, d()])).map(({ code }) => code)).toEqual(['maxDepth']);
  });
});

describe('a default is held to the conditions', () => {
  const Plan = (seats: number | (() => number)) =>
    d()
      .enum('plan', ['free', 'pro'])
      .integer('seats', { default: seats })
      .when(d().const('plan', 'free'), d().integer('seats', { maximum: 1, optional: true }));

  test.each([10, () => 10])('%p', (seats) => {
    expect(parseIssuesIn({ plan: 'free' }, Plan(seats))).toEqual(['maximum at seats']);
    expect(parse({ plan: 'pro' }, Plan(seats))).toEqual({ plan: 'pro', seats: 10 });
    expect(parse({ plan: 'free', seats: 1 }, Plan(seats))).toEqual({ plan: 'free', seats: 1 });
  });

  test('where it meets the condition, lies deeper or is transformed', () => {
    const Team = d()
      .integer('seats', { default: 10 })
      .string('card', { optional: true })
      .when(d().integer('seats', { minimum: 5 }), d().string('card'));
    expect(parseIssuesIn([{}], f.array(Team))).toEqual(['required at 0.card']);
    const few = d().integer('seats', { maximum: 1, optional: true });
    const Nested = d()
      .field('limits', d().integer('seats', { default: 10 }))
      .when(d(), d().field('limits', few));
    expect(parseIssuesIn({ limits: {} }, Nested)).toEqual(['maximum at limits.seats']);
    const Text = d()
      .field('seats', f.integer({ default: 10 }).transform(String))
      .when(d(), few);
    expect([parseIssuesIn({}, Text), parse({ seats: 1 }, Text)]).toEqual([
      ['maximum at seats'],
      { seats: '1' },
    ]);
  });
});

describe('a rule with abort that cannot run stops the later rules too', () => {
  const isUrl = (text: string) => URL.canParse(text);
  const isHttps = (text: string) => new URL(text).protocol === 'https:';

  test('where another key is wrong', () => {
    const Site = d()
      .string('url')
      .field(
        'name',
        f.string().refine((name) => name !== 'root'),
      )
      .refine(({ url }) => isUrl(url), { abort: true })
      .refine(({ url }) => isHttps(url), { keys: ['url'], code: 'https' });
    expect(issuesBothWays({ url: 'x' }, Site)).toEqual(['required at name']);
    expect(issuesBothWays({ url: 'x', name: 'root' }, Site)).toEqual(['custom at name']);
    expect(findIssues({ url: 'http://a', name: 'a' }, Site).map(({ code }) => code)).toEqual(['https']);
  });

  test('where it needs a transform that an earlier rule has stopped', () => {
    const Guarded = f
      .string()
      .refine((text) => text.length > 3, { code: 'short' })
      .transform((text) => text.trim())
      .refine(isUrl, { abort: true, on: 'parsed' });
    for (const schema of [
      Guarded.refine(isHttps),
      anyOf([Guarded, f.null()]).refine((url) => !url || isHttps(url)),
    ]) {
      expect(findIssues('x', schema).map(({ code }) => code)).toEqual(['short']);
      expect(safeParse('x', schema).issues?.map(({ code }) => code)).toEqual(['short']);
    }
  });

  test('where validate finds that parsing would make the value absent', () => {
    const Url = f
      .string()
      .preprocess((text) => text || undefined)
      .refine(isUrl, { abort: true, on: 'parsed' })
      .refine(isHttps);
    expect([validate('', Url), safeParse('', Url).success, validate('https://a', Url)]).toEqual([
      false,
      false,
      true,
    ]);
  });

  test('on a default', async () => {
    const Url = f
      .string()
      .refineAsync(async (text) => isUrl(text), { abort: true })
      .refine(isHttps);
    expect(await parseAsync({}, d().field('url', anyOf([Url, f.const('none')]).default('none')))).toEqual({
      url: 'none',
    });
  });

  test('and extend puts no rule before it', () => {
    const Guarded = anyOf([d().string('a'), d().string('b')]).refine(() => false, { abort: true });
    expect(() => Guarded.extend(d().refine(() => true))).toThrow('extend first');
    expect(validate({ a: '', c: '' }, Guarded.extend(d().string('c')))).toBe(false);
  });
});

test('invalid() from a preprocess does not pass for an object', () => {
  const schema = d()
    .string('a', { optional: true })
    .preprocess(() => invalid('no'));
  expect(safeParse({}, schema).issues?.map(({ code }) => code)).toEqual(['type']);
});

test("repair makes no list of another member's fallback", () => {
  const rule = jest.fn(() => true);
  const Count = f
    .array(f.unknown())
    .transform(({ length }) => length)
    .fallback(-1);
  expect(repair('[broken', allOf([Count, Count.refine(rule)])).data).toBe(-1);
  expect(rule).not.toHaveBeenCalled();
});

test('the switch on a tag stands for no more than it has checked', () => {
  const Narrowed = allOf([d().enum('kind', ['a', 'b']), d().const('kind', 'a')]);
  const Strict = d().const('kind', 'c').integer('n', { optional: true }).strict();
  const schema = oneOf([Narrowed, Strict, d().enum('kind', ['d', 'e'])]);
  const values = [...'abcdef'].map((kind) => ({ kind }));
  expect(values.filter((value) => validate(value, schema)).map(({ kind }) => kind)).toEqual([...'acde']);
  expect(validate({ kind: 'c', other: 1 }, schema)).toBe(false);
});

describe('abort', () => {
  const isHttps = (text: string) => new URL(text).protocol === 'https:';
  const Url = f.string().refine((text) => URL.canParse(text), { abort: true, code: 'url' });

  test('stops the later rules of the value, on either side, and no others', () => {
    const Site = Url.refine(isHttps).refine(isHttps, { on: 'parsed' });
    expect(issuesBothWays(['x', 'http://a', 'https://a'], f.array(Site))).toEqual([
      'url at 0',
      'custom at 1',
      'custom at 1',
    ]);
    const Earlier = f
      .string()
      .refine(() => false)
      .refine(() => false, { abort: true, code: 'last' });
    expect(issuesBothWays('', Earlier.refine(isHttps))).toEqual(['custom', 'last']);
  });

  test('stops rules on keys, comparisons, and rules around or beside it', () => {
    const Pair = d()
      .string('a')
      .string('b')
      .refine(() => false, { abort: true, keys: ['a'] });
    const Later = Pair.equalFields('a', 'b').refine(({ b }) => isHttps(b), { keys: ['b'] });
    expect(issuesBothWays({ a: '1', b: '2' }, Later)).toEqual(['custom']);
    expect(issuesBothWays('x', allOf([Url, f.string().refine(isHttps)]))).toEqual(['url']);
    expect(
      issuesBothWays(
        'x',
        anyOf([Url, Url.nullable()]).refine((text) => isHttps(text ?? '')),
      ),
    ).toEqual(['url']);
  });

  test('on refineAsync', async () => {
    const Site = f
      .string()
      .refineAsync(async (text) => URL.canParse(text), { abort: true })
      .refine(isHttps);
    expect(brief((await safeParseAsync('x', Site)).issues ?? [])).toEqual(['custom']);
  });
});

describe('invalid', () => {
  const toNumber = (text: string) =>
    /^\d+$/.test(text) ? Number(text) : invalid('must be digits', { code: 'digits' });
  const Digits = f.string().transform(toNumber);

  test('is an issue at the value, and no later function is called', async () => {
    const later = jest.fn(() => true);
    const Form = d()
      .array('ids', Digits.transform(later))
      .field(
        'pair',
        d().transform(() => invalid('no', { path: ['a', 0] })),
      );
    const issues = [
      { code: 'digits', path: ['ids', 0], message: 'must be digits', params: {} },
      { code: 'custom', path: ['pair', 'a', 0], message: 'no', params: {} },
    ];
    const value = { ids: ['x'], pair: {} };
    for (const schema of [Form, Form, Form.refine(later, { on: 'parsed' })]) {
      expect([safeParse(value, schema).issues, (await safeParseAsync(value, schema)).issues]).toEqual([
        issues,
        issues,
      ]);
    }
    expect(parseIssuesIn('x', f.string().transform(toNumber, f.integer().refine(later)))).toEqual(['digits']);
    expect(later).not.toHaveBeenCalled();
  });

  test('from an async transform, and from a rule', async () => {
    const Slow = f.string().transform(async (text) => toNumber(text));
    expect(brief((await safeParseAsync(['1', 'x'], f.array(Slow))).issues ?? [])).toEqual(['digits at 1']);
    expect(
      issuesBothWays(
        'x',
        f.string().refine(() => invalid('no', { code: 'mine', path: 'a' }) as never),
      ),
    ).toEqual(['mine at a']);
  });

  test('is met by validate only for a rule on the parsed value', () => {
    expect(
      [Digits, Digits.refine(() => true, { on: 'parsed' })].map((schema) => validate('x', schema)),
    ).toEqual([true, false]);
  });

  test('gives way to the next member, whose rules run, and then to a fallback', async () => {
    const word = jest.fn((text: string) => text.length > 1);
    const Either = anyOf([Digits.fallback(0), f.string({ trim: true }).refine(word)]);
    expect(parse(['1', ' ab', 'x'], f.array(Either))).toEqual([1, 'ab', 0]);
    expect(word.mock.calls.map(([text]) => text)).toEqual(['ab', 'x']);
    expect(await parseAsync(['1', ' ab', 'x'], f.array(Either))).toEqual([1, 'ab', 0]);
    expect(parse(['1', 'x'], f.array(anyOf([Digits, f.string()])))).toEqual([1, 'x']);
    expect(parse('on', anyOf([Digits, f.boolean()]), { coerce: true })).toBe(true);
    expect(parse('x', anyOf([Digits, f.null().fallback(null)]))).toBe(null);
    expect(parseIssuesIn('x', anyOf([Digits, f.string().refine(word)]))).toEqual(['digits']);
  });

  test('stops at maxIssues', () => {
    const change = jest.fn(toNumber);
    expect(parseIssuesIn(Array(10_000).fill('x'), f.array(f.string().transform(change)))).toHaveLength(100);
    expect(change).toHaveBeenCalledTimes(101);
  });

  test('cannot be forged by a value, and refuses wrong arguments', () => {
    const forged = JSON.parse(JSON.stringify({ ...invalid('no'), '~invalid': true })) as unknown;
    expect(
      parse(
        forged,
        f.unknown().transform((value) => value),
      ),
    ).toEqual(forged);
    expect(() => invalid(undefined as never)).toThrow(
      'invalid(): the message must be a string or a function.',
    );
    expect(() => invalid('no', { paht: 'a' } as never)).toThrow('unknown option "paht"');
  });
});

describe('fallbacks', () => {
  test("another member's is reached after a failed rule, as after a failed limit", () => {
    const Some = anyOf([f.integer().refine((n) => n > 5), f.string().fallback('none')]);
    expect([1, 7].map((value) => parse(value, Some))).toEqual(['none', 7]);
  });

  test('a transformed one shows in no other member of an intersection', () => {
    const Length = f.string().transform((text) => text.length);
    const seen = jest.fn((value: object) => ({ ...value }));
    const Open = d().passthrough();
    for (const other of [
      Open,
      Open.refine((value) => void seen(value)).transform(seen),
      d().field('a', f.unknown()),
    ]) {
      const Absent = allOf([d().field('a', Length.optional().fallback(undefined)), other.optional()]);
      if (other === Open) expect(parse({ a: 1, b: 2 }, Absent)).toStrictEqual({ b: 2 });
      expect(parse({ a: 1 }, allOf([other, d().field('a', Length.fallback(-1))]))).toStrictEqual({ a: -1 });
    }
    expect(seen.mock.calls).toEqual([[{ a: -1 }], [{ a: -1 }]]);
  });
});

describe('an item that parsing makes absent', () => {
  const Blank = f
    .string()
    .optional()
    .preprocess((value) => value || undefined);

  test('is left out of a list, whose limits still hold', () => {
    expect(parse(['', 'a', ''], f.array(Blank))).toStrictEqual(['a']);
    expect(parse([1, 'a'], f.array(f.string().optional().fallback(undefined)))).toStrictEqual(['a']);
    expect(parseIssuesIn([['']], f.array(f.array(Blank, { minItems: 1 })))).toEqual(['minItems at 0']);
  });

  test('ends a tuple, and is required before a position that is there', () => {
    const Pair = f.tuple([Blank, Blank]);
    expect([parse(['a', ''], Pair), parseIssuesIn(['', 'a'], Pair)]).toStrictEqual([
      ['a'],
      ['required at 0'],
    ]);
  });
});

describe('what repair returns is valid', () => {
  test('where stripping makes it fit two members', () => {
    const Either: Schema = oneOf([f.object({}, { k: f.lazy(() => Either) }), f.object({}, { at: f.date() })]);
    expect(brief(repair({ k: { k: {} }, at: {} }, Either).issues ?? [])).toEqual(['oneOf']);
  });

  test('and the text that it makes has its case', () => {
    expect(repair(true, f.string({ case: 'upper' })).data).toBe('TRUE');
  });
});
