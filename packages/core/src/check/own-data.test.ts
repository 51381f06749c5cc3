import { defineSchema, field, parse, repair, safeParse, validate, combineSchema } from '@shapewright/core';

const coerce = { coerce: true };

describe('a built-in object', () => {
  const Page = defineSchema().integer('size').array('tag', 'string', {}, { optional: true });

  test('is read as the fields that it holds, with coercion', () => {
    const form = new FormData();
    form.append('size', '30');
    form.append('tag', 'a');
    expect(parse(new URLSearchParams('size=30&page=4&tag=a&tag=b'), Page, coerce)).toEqual({
      size: 30,
      tag: ['a', 'b'],
    });
    expect(parse(form, Page, coerce)).toEqual({ size: 30, tag: ['a'] });
    expect(parse(new Headers({ 'x-size': '30' }), defineSchema().integer('X-Size'), coerce)).toEqual({
      'X-Size': 30,
    });
  });

  test.each([
    ['URLSearchParams', new URLSearchParams('size=30')],
    ['Map', new Map([['size', 30]])],
    ['Set', new Set([1])],
  ])('%s never lends its own size', (_, value) => {
    expect(validate(value, Page)).toBe(false);
    expect(safeParse(value, Page).issues).toMatchObject([{ code: 'type', path: [] }]);
  });

  test.each([
    ['length', new Uint8Array(2)],
    ['length', Object('ab')],
    ['byteLength', new ArrayBuffer(2)],
    ['lastIndex', /a/],
  ])('never lends its %s, even with coercion', (key, value) => {
    expect(safeParse(value, defineSchema().integer(key), coerce).issues).toMatchObject([{ code: 'type' }]);
  });
});

describe('a blank field, with coercion', () => {
  const Form = defineSchema()
    .enum('plan', ['free', 'team'], { default: 'free' })
    .enum('role', ['admin'], { optional: true })
    .string('site', { format: 'web-url', optional: true })
    .string('code', { pattern: /^\d+$/, optional: true, trim: true })
    .string('note', { optional: true })
    .enum('mark', ['', 'x']);

  test('is absent wherever it is no value', () => {
    const given = { plan: '', role: '', site: '', code: ' ', note: '', mark: '' };
    expect(parse(given, Form, coerce)).toStrictEqual({ plan: 'free', note: '', mark: '' });
  });

  test('is missing where it is required, and stays a value without coercion', () => {
    const Mail = defineSchema().string('to', { format: 'email' });
    expect(safeParse({ to: '' }, Mail, coerce).issues).toMatchObject([{ code: 'required' }]);
    expect(safeParse({ to: '' }, Mail).issues).toMatchObject([{ code: 'format' }]);
  });
});

describe("a rule's answer", () => {
  const messageOf = (value: unknown, rule: (value: never) => unknown) =>
    safeParse(value, field.unknown().refine(rule as never, 'Needed')).issues?.[0]?.message;

  test('is never the message when it is in the value', () => {
    expect(messageOf('s3cret', (text: string) => text)).toBe('Needed');
    expect(messageOf({ a: [{ b: 's3cret' }] }, (value: { a: [{ b: string }] }) => value.a[0].b)).toBe(
      'Needed',
    );
    expect(messageOf('s3cret', () => 'is taken')).toBe('is taken');
  });

  test('is a refusal when it is an error or a failed result', () => {
    expect(messageOf(1, () => new RangeError('is too low'))).toBe('is too low');
    expect(messageOf(1, () => safeParse(1, field.string()))).toBe('Needed');
    expect(messageOf(1, () => safeParse(1, field.number()))).toBeUndefined();
    expect(
      validate(
        1,
        field.custom(() => new Error('no') as never),
      ),
    ).toBe(false);
  });
});

test("unknownKeys: 'reject' does not close a part that only looks", () => {
  const reject = { unknownKeys: 'reject' } as const;
  const owner = defineSchema().const('role', 'owner');
  const Member = defineSchema().string('role').integer('id', { optional: true });
  const Team = field.array(Member, { contains: owner });
  expect(parse([{ role: 'owner', id: 2 }], Team, reject)).toEqual([{ role: 'owner', id: 2 }]);
  expect(safeParse([{ role: 'owner', x: 2 }], Team, reject).issues).toMatchObject([{ path: [0, 'x'] }]);

  const Owned = Member.when(owner, defineSchema().integer('id', { minimum: 5 }));
  expect(safeParse({ role: 'owner', id: 5 }, Owned, reject).success).toBe(true);
  expect(safeParse({ role: 'owner', id: 2 }, Owned, reject).issues).toMatchObject([{ code: 'minimum' }]);
});

test('a rule is not called for undefined, even where the schema lets that through', () => {
  const rule = jest.fn(() => false);
  const Any = field.unknown().refine(rule);
  expect([validate(undefined, Any), safeParse([undefined], field.array(Any)).success]).toEqual([true, true]);
  expect(rule).not.toHaveBeenCalled();
  const Text = field
    .unknown()
    .transform(String)
    .refine(() => true, { on: 'parsed' });
  expect(parse([undefined, 1], field.array(Text))).toEqual(['undefined', '1']);
});

test('a default is parsed as input is', () => {
  const trim = (value: unknown) => (value as string).trim();
  const Form = defineSchema()
    .field('a', field.string().preprocess(trim).default(' a '))
    .string('b', { case: 'upper', default: () => 'b' })
    .object('c', defineSchema().string('d', { trim: true }), { default: { d: ' d ' } });
  expect(parse({}, Form)).toEqual({ a: 'a', b: 'B', c: { d: 'd' } });
});

describe('a result fits its own schema', () => {
  test('after repair has filled in a default', () => {
    const Range = defineSchema()
      .integer('min', { default: 5 })
      .integer('max')
      .refine(({ min = 0, max }) => min <= max);
    expect(repair({ max: 1 }, Range).issues).toMatchObject([{ code: 'custom' }]);
    expect(repair({ max: '7' }, Range).data).toEqual({ min: 5, max: 7 });
  });

  test('after a fallback', () => {
    const Tags = field.array(
      field
        .string()
        .refine((tag) => tag !== 'x')
        .fallback('a'),
      { uniqueItems: true },
    );
    expect(safeParse(['a', 'x'], Tags).issues).toMatchObject([{ code: 'uniqueItems' }]);
    const Length = field
      .string()
      .transform((text) => text.length, field.integer({ minimum: 0 }))
      .fallback(-1);
    expect(safeParse(null, Length).issues).toMatchObject([{ code: 'minimum' }]);
  });
});

test('repair reads JSON text for a member of a union, and wraps no broken array', () => {
  const Tags = combineSchema.anyOf([field.array('string'), field.null()]);
  expect(repair('["a","b"]', Tags).data).toEqual(['a', 'b']);
  expect(repair('a', Tags).data).toEqual(['a']);
  expect(repair('["a","b"', Tags).success).toBe(false);
  expect(repair(2 ** 60, field.string()).success).toBe(false);
});
