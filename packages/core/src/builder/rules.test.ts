import {
  combineSchema,
  defineSchema as d,
  field,
  findIssues,
  parse,
  parseAsync,
  safeParseAsync,
  SchemaError,
  validate,
} from '@shapewright/core';
import { brief, issuesIn, parseIssuesIn } from '../../test/brief.js';

const parsed = { on: 'parsed' } as const;
const [EARLY, LATE] = ['2030-01-01T11:00:00+05:00', '2030-01-01T10:00:00Z'];
const Stay = d().date('from').date('to').integer('guests', { default: 1 });

describe('a rule on the parsed value', () => {
  const Slug = field
    .string()
    .transform((text) => text.toLowerCase())
    .refine((slug) => slug !== 'admin', parsed);

  test('sees the result of a transform, in every function', () => {
    expect([parseIssuesIn('Admin', Slug), issuesIn('Admin', Slug), validate('Admin', Slug)]).toEqual([
      ['custom'],
      ['custom'],
      false,
    ]);
    expect(parse('Ann', Slug)).toBe('ann');
  });

  test('sees defaults and dates, and no unknown key', () => {
    const rule = jest.fn();
    parse({ from: EARLY, to: LATE, typo: 1 }, Stay.refine(rule, parsed));
    expect(rule.mock.calls.map(([value]) => value)).toEqual([
      { from: new Date(EARLY), to: new Date(LATE), guests: 1 },
    ]);
    const Patch = Stay.partial().refine((patch) => Object.keys(patch).length > 0, parsed);
    expect(parseIssuesIn({ typo: 1 }, Patch)).toEqual(['custom']);
  });

  test('sees the value at its own point of the chain, and each transform runs once', () => {
    const seen: unknown[] = [];
    const note = (value: unknown) => void seen.push(value);
    const double = jest.fn((n: number) => n * 2);
    const Twice = field
      .integer()
      .refine(note, parsed)
      .transform(double)
      .refine(note, parsed)
      .transform(double)
      .refine(note, parsed);
    expect(parse([1], field.array(Twice).refine(note, parsed))).toEqual([4]);
    expect([seen, double.mock.calls.length]).toEqual([[1, 2, 4, [4]], 2]);
  });

  test('is not given what has failed, or what is absent', () => {
    const rule = jest.fn();
    expect(issuesIn({ slug: 'Admin' }, d().field('slug', Slug).refine(rule, parsed))).toEqual([
      'custom at slug',
    ]);
    expect(issuesIn(undefined, field.string().optional().refine(rule, parsed))).toEqual([]);
    expect(rule).not.toHaveBeenCalled();
  });

  test('reports beside mistakes elsewhere, gives way in a union, and leads to a fallback', () => {
    expect(parseIssuesIn({ slug: 'Admin', n: 'x' }, d().field('slug', Slug).integer('n')).sort()).toEqual([
      'custom at slug',
      'type at n',
    ]);
    expect(parse('Admin', combineSchema.anyOf([Slug, field.string()]))).toBe('Admin');
    expect(parse('Admin', Slug.fallback('guest'))).toBe('guest');
  });

  test('may wait, and may follow a transform that waits', async () => {
    const Id = field
      .string()
      .transform(async (text) => text.length)
      .refineAsync(async (n) => n > 1 || 'is short', parsed);
    expect(await parseAsync('ab', Id)).toBe(2);
    expect((await safeParseAsync('a', Id)).issues).toMatchObject([{ message: 'is short' }]);
  });
});

describe('a rule with keys', () => {
  const Ordered = Stay.refine(({ from, to }) => from <= to, {
    on: 'parsed',
    keys: ['from', 'to'],
    path: 'to',
  });

  test('runs as soon as those keys are valid', () => {
    expect(issuesIn({ from: LATE, to: EARLY, guests: 'x' }, Ordered).sort()).toEqual([
      'custom at to',
      'type at guests',
    ]);
    expect(issuesIn({ from: LATE, to: 1 }, Ordered)).toEqual(['type at to']);
    expect(issuesIn({ from: LATE }, Ordered)).toEqual(['required at to']);
    expect(issuesIn(null, Ordered)).toEqual(['type']);
  });

  test('sees only them', () => {
    const rule = jest.fn();
    const keys = ['to', 'guests'] as const;
    parse(
      { from: EARLY, to: LATE, more: 1 },
      Stay.refine(rule, { keys }).refine(rule, { keys, on: 'parsed' }),
    );
    expect(rule.mock.calls.map(([value]) => value)).toEqual([
      { to: LATE },
      { to: new Date(LATE), guests: 1 },
    ]);
  });
});

describe("a rule's second argument", () => {
  test('reports any number of issues, with the options of the rule for what is left out', () => {
    const Tags = field.array('string').refine(
      (tags, { report }) => {
        tags.forEach((tag, index) => tags.indexOf(tag) < index && report({ path: index }));
        report({ message: 'is odd', code: 'odd', path: [] });
      },
      { message: 'is repeated', code: 'repeated' },
    );
    expect(findIssues({ tags: ['a', 'a', 'a'] }, d().field('tags', Tags))).toMatchObject([
      { code: 'repeated', path: ['tags', 1], message: 'is repeated' },
      { code: 'repeated', path: ['tags', 2], message: 'is repeated' },
      { code: 'odd', path: ['tags'], message: 'is odd' },
    ]);
    expect(validate([], Tags)).toBe(false);
    expect(findIssues(Array(50).fill('a'), Tags, { maxIssues: 3 })).toHaveLength(3);
  });

  test("has the call's context, which calls that overlap do not share", async () => {
    const Own = field.string().refineAsync(async (name, { context, report }) => {
      await Promise.resolve();
      if (name !== context) report({ code: 'foreign' });
    });
    const results = await Promise.all(
      ['ann', 'bob'].map((context) => safeParseAsync('ann', Own, { context })),
    );
    expect(results.map(({ issues = [] }) => brief(issues))).toEqual([[], ['foreign']]);
  });

  test('reaches a rule through validate and Standard Schema', () => {
    const Own = field.string().refine((name, { context }) => name === context);
    expect([validate('ann', Own, { context: 'ann' }), validate('ann', Own)]).toEqual([true, false]);
    expect(Own['~standard'].validate('ann', { libraryOptions: { context: 'ann' } })).toEqual({
      value: 'ann',
    });
  });

  test('is not given to a transform', () => {
    expect(parse('10', field.string().transform(parseInt), { context: 2 })).toBe(10);
  });
});

describe('a rule whose key was replaced by extend', () => {
  const Plain = d().string('a').string('b', { optional: true });
  const rule = ({ a }: { a: string }) => a.length > 0;
  const loose = Plain.pick('a').partial();
  const blamed = {
    name: 'SchemaError',
    message: expect.stringContaining('"a"'),
    cause: expect.any(TypeError),
  };

  test.each([
    ['on the input', Plain.refine(rule).extend(loose)],
    ['on the parsed value', Plain.refine(rule, parsed).extend(loose)],
    ['with keys', Plain.refine(rule, { keys: ['a'] }).extend(loose)],
    ['that waits', Plain.refineAsync(async (value) => rule(value)).extend(loose)],
    ['on a union', combineSchema.anyOf([Plain]).refine(rule).extend(loose)],
    ['by a union', Plain.refine(rule).extend(combineSchema.anyOf([loose]))],
    ['twice', d().extend(Plain.refine(rule).extend(loose)).integer('n', { optional: true })],
  ])('%s works where it did, and otherwise names the key', async (_, schema) => {
    expect(await parseAsync({ a: 'a' }, schema)).toEqual({ a: 'a' });
    await expect(parseAsync({}, schema)).rejects.toMatchObject(blamed);
  });

  test('an exception from any other rule is left as it is', () => {
    const Other = Plain.refine(
      () => {
        throw new RangeError('mine');
      },
      { keys: ['b'] },
    );
    expect(() => parse({}, Other.extend(loose))).toThrow(RangeError);
    expect(() => parse({}, Other.extend(loose))).not.toThrow(SchemaError);
  });
});
