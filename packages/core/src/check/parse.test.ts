import {
  combineSchema,
  defineObjectSchema,
  defineSchema,
  field,
  fromJSONSchema,
  parse,
  parseAsync,
  safeParse,
  SchemaError,
  validate,
  type Schema,
} from '@shapewright/core';
import { parseIssuesIn } from '../../test/brief.js';

describe('the copy', () => {
  test('shares nothing with the input, and has its keys in the declared order', () => {
    const Box = defineSchema()
      .string('label', { optional: true })
      .array('tags', 'string')
      .date('at')
      .field('any', field.unknown())
      .const('fixed', [1])
      .passthrough();
    const input = {
      more: { a: [1] },
      fixed: [1],
      any: { at: new Date(0), list: [] },
      at: new Date(1),
      tags: ['a'],
      label: 'x',
    };
    const copy = parse(input, Box);
    expect(copy).toStrictEqual(input);
    expect(Object.keys(copy)).toEqual(['label', 'tags', 'at', 'any', 'fixed', 'more']);
    expect(
      (['tags', 'at', 'any', 'fixed', 'more'] as const).filter((key) => copy[key] === input[key]),
    ).toEqual([]);
  });

  test('leaves out absent keys, and passes instances and outside documents through', () => {
    const [url, outside] = [new URL('https://example.com'), { a: 1 }];
    const Box = defineObjectSchema(
      { url: field.instanceOf(URL), any: field.unknown(), outside: fromJSONSchema({}) },
      { note: field.string() },
    );
    const copy = parse({ url, any: url, outside, note: undefined }, Box);
    expect(Object.keys(copy)).toEqual(['url', 'any', 'outside']);
    expect([copy.url === url, copy.any === url, copy.outside === outside]).toEqual([true, true, true]);
  });

  test.each([
    ['2030-05-06T07:08:09+02:00', '2030-05-06T05:08:09.000Z'],
    ['2030-05-06t07:08:09.123456789z', '2030-05-06T07:08:09.123Z'],
    ['1998-12-31T23:59:60Z', '1999-01-01T00:00:00.000Z'],
    ['0001-01-01T00:00:00Z', '0001-01-01T00:00:00.000Z'],
  ])('reads the date %s', (text, instant) => {
    expect(parse(text, field.date()).toISOString()).toBe(instant);
  });

  test('never has an undeclared __proto__ key', () => {
    const text = '{"__proto__":{"admin":true},"inner":{"__proto__":{"admin":true}}}';
    for (const schema of [
      field.record(defineSchema().passthrough()),
      defineSchema().passthrough(),
      field.unknown(),
    ]) {
      const copy = parse(JSON.parse(text), schema) as { admin?: true; inner: { admin?: true } };
      expect([JSON.stringify(copy), copy.admin, copy.inner.admin]).toEqual([
        '{"inner":{}}',
        undefined,
        undefined,
      ]);
    }
  });

  test('has a declared __proto__ as an own key', () => {
    const copy = parse(
      JSON.parse('{"__proto__":{"n":"1"}}'),
      defineSchema().object('__proto__', defineSchema().integer('n')),
      { coerce: true },
    );
    expect([JSON.stringify(copy), Object.getPrototypeOf(copy)]).toEqual([
      '{"__proto__":{"n":1}}',
      Object.prototype,
    ]);
  });
});

describe('unknown keys', () => {
  const Inner = defineSchema().integer('a');
  const Outer = defineSchema().array('list', Inner).object('open', Inner.passthrough());
  const input = { list: [{ a: 1, x: 1 }], open: { a: 1, y: 1 }, z: 1 };

  test('the option rules every object that has no policy of its own', () => {
    expect(parse(input, Outer)).toEqual({ list: [{ a: 1 }], open: { a: 1, y: 1 } });
    expect(parse(input, Outer, { unknownKeys: 'keep' })).toEqual(input);
    expect(parseIssuesIn(input, Outer, { unknownKeys: 'reject' })).toEqual([
      'additionalProperties at list.0.x',
      'additionalProperties at z',
    ]);
    expect(parseIssuesIn({ a: 1, x: 1 }, Inner.strict(), { unknownKeys: 'keep' })).toEqual([
      'additionalProperties at x',
    ]);
  });

  test('neither stripping nor rejecting rescues a value', () => {
    const Either = combineSchema.oneOf([Inner, Inner.integer('b')]);
    expect(parseIssuesIn({ a: 1, b: 1 }, Either)).toEqual(['oneOf']);
    expect(parseIssuesIn({ a: 1, b: 1 }, Either, { unknownKeys: 'reject' })).toEqual(['oneOf']);
    expect(parseIssuesIn({ x: 1, y: 1 }, defineSchema({ maxProperties: 1 }))).toEqual(['maxProperties']);
  });

  test('a copy that would break uniqueItems or a count is refused', () => {
    const Lists = defineSchema().array('list', Inner, {
      uniqueItems: true,
      messages: { uniqueItems: 'twice' },
    });
    const twins = {
      list: [
        { a: 1, x: 1 },
        { a: 1, x: 2 },
      ],
    };
    expect(validate(twins, Lists)).toBe(true);
    expect(safeParse(twins, Lists).issues).toEqual([
      { code: 'uniqueItems', path: ['list'], message: 'twice', params: {} },
    ]);
    expect(parseIssuesIn([{ x: 1 }], field.array(defineSchema({ minProperties: 1 })))).toEqual([
      'minProperties at 0',
    ]);
    expect(parseIssuesIn({}, defineSchema({ maxProperties: 0 }).integer('a', { default: 1 }))).toEqual([
      'maxProperties',
    ]);
    const instants = ['2030-01-01T01:00:00+01:00', '2030-01-01T00:00:00Z'];
    expect(parseIssuesIn(instants, field.array('date', {}, { uniqueItems: true }))).toEqual(['uniqueItems']);
  });
});

describe('defaults', () => {
  const Settings = defineSchema().string('lang', { default: 'en' });

  test('fill in a frozen input, a named schema, a member of a union, a tuple and the root', () => {
    expect(parse(Object.freeze({}), Settings)).toEqual({ lang: 'en' });
    expect(parse({ lang: undefined }, Settings.named('Settings'))).toEqual({ lang: 'en' });
    expect(parse({}, combineSchema.anyOf([field.string(), Settings]))).toEqual({ lang: 'en' });
    expect(
      parse({}, defineObjectSchema({ lang: field.lazy(() => field.string().default('en').named('Lang')) })),
    ).toEqual({ lang: 'en' });
    expect(parse(['a'], field.tuple([field.string(), field.integer({ default: 1 })]))).toEqual(['a', 1]);
    expect(parse(undefined, Settings.default({}))).toEqual({ lang: 'en' });
  });

  test('do not replace null', () => {
    expect(parse(null, field.string({ nullable: true, default: 'a' }))).toBeNull();
  });

  test('are dropped by partial and by required', () => {
    expect(parse({}, Settings.partial())).toEqual({});
    expect(parseIssuesIn({}, Settings.required())).toEqual(['required at lang']);
  });

  test('are fresh each time, whatever becomes of the original', () => {
    const original = { tags: ['a'] };
    for (const schema of [field.unknown(), fromJSONSchema({})].map((each) => each.default(original))) {
      (parse(undefined, schema) as typeof original).tags.push('b');
      expect(parse(undefined, schema)).toEqual({ tags: ['a'] });
    }
    const Kept = field.unknown().default(original);
    original.tags.push('c');
    expect(parse(undefined, Kept)).toEqual({ tags: ['a'] });
  });

  test('a factory is called once for each missing value, and checked', () => {
    let next = 0;
    const Ids = field.array(defineSchema().integer('id', { default: () => next++, maximum: 1 }));
    expect(parse([{}, { id: 0 }, {}], Ids)).toEqual([{ id: 0 }, { id: 0 }, { id: 1 }]);
    expect(() => parse([{}], Ids)).toThrow(
      'Field [*].id: the default does not fit its own schema: it must be at most 1.',
    );
  });

  test('one that fills itself in without end is too deep', () => {
    const Endless: Schema = defineSchema().field(
      'next',
      field.lazy(() => Endless),
      { default: {} },
    );
    expect(parseIssuesIn({}, Endless)).toEqual(['maxDepth']);
  });
});

describe('unions', () => {
  const Email = defineSchema().string('email', { optional: true });
  const Phone = defineSchema().string('phone', { optional: true });

  test('the member that loses no key is chosen, at any depth, or else the one that loses the fewest', () => {
    expect(parse({ phone: '1' }, combineSchema.anyOf([Email, Phone]))).toEqual({ phone: '1' });
    const within = (inner: Schema) => defineSchema().array('all', inner);
    expect(parse({ all: [{ phone: '1' }] }, combineSchema.anyOf([within(Email), within(Phone)]))).toEqual({
      all: [{ phone: '1' }],
    });
    expect(parse({ phone: '1', x: 1 }, combineSchema.anyOf([Email, Phone]))).toEqual({ phone: '1' });
  });

  test('a Date stays a date beside an object', () => {
    expect(parse(new Date(5), combineSchema.oneOf([Email, field.date()]))).toEqual(new Date(5));
  });
});

describe('preprocess', () => {
  const trim = (value: unknown) => (typeof value === 'string' ? value.trim() : value);

  test('runs in parse only, before coercion, and not for an absent value', () => {
    const seen = jest.fn(trim);
    const Form = defineObjectSchema(
      { n: field.integer().preprocess(seen) },
      { m: field.integer().preprocess(seen) },
    );
    expect(parse(Object.freeze({ n: ' 5 ' }), Form, { coerce: true })).toEqual({ n: 5 });
    expect(validate({ n: ' 5 ' }, Form)).toBe(false);
    expect(seen.mock.calls).toEqual([[' 5 ']]);
  });

  test('may make a value absent', () => {
    const Blank = field.string().preprocess((value) => value || undefined);
    expect(
      parse({ a: '', b: '' }, defineObjectSchema({ a: Blank.default('x') }, { b: Blank })),
    ).toStrictEqual({ a: 'x' });
    expect(parseIssuesIn({ a: '' }, defineObjectSchema({ a: Blank }))).toEqual(['required at a']);
  });

  test('works in unions, arrays and recursion, and keeps getters', () => {
    const Text: Schema = combineSchema.anyOf([
      field.string().preprocess(trim),
      field.array(field.lazy(() => Text)),
    ]);
    expect(parse([' a ', [[' b ']]], Text)).toEqual(['a', [['b']]]);
    const instance = Object.assign(Object.create({ size: 1 }), { text: ' a ' });
    expect(parse(instance, defineSchema().field('text', Text).integer('size'))).toEqual({
      text: 'a',
      size: 1,
    });
  });
});

describe('transform', () => {
  const Length = field.string().transform((text) => text.length);

  test('runs on the copy, from the inside out, in unions, arrays and recursion', () => {
    const Sum: Schema<unknown, number> = combineSchema.anyOf([
      Length,
      field.array(field.lazy(() => Sum)).transform((parts) => parts.reduce((a, b) => a + b, 0)),
    ]);
    expect(parse(['ab', ['c', []]], Sum)).toBe(3);
    expect(parse({ x: 1 }, defineSchema().integer('a', { default: 1 }).transform(Object.keys))).toEqual([
      'a',
    ]);
  });

  test('sees a default, but no absent value, and null only if it came after nullable', () => {
    expect(parse({}, defineObjectSchema({ a: Length.default('abc') }, { b: Length }))).toStrictEqual({
      a: 3,
    });
    expect(parse(null, Length.nullable())).toBeNull();
    expect(parse(null, field.string().nullable().transform(String))).toBe('null');
  });

  test('does not run on a value that is invalid anywhere', () => {
    const change = jest.fn();
    expect(
      parseIssuesIn({ a: '', b: 1 }, defineObjectSchema({ a: field.string().transform(change), b: Length })),
    ).toEqual(['type at b']);
    expect(change).not.toHaveBeenCalled();
  });

  test('its result is parsed by its output schema', () => {
    const outer = jest.fn();
    const Ids = field.string().transform((text) => text.split(',').map(Number), field.array('integer'));
    expect(parse('1,2', Ids)).toEqual([1, 2]);
    expect(
      parseIssuesIn({ a: '1,x', b: 'y' }, defineObjectSchema({ a: Ids, b: Ids }).transform(outer)),
    ).toEqual(['type at a.1', 'type at b.0']);
    expect(outer).not.toHaveBeenCalled();
  });

  test('may be async', async () => {
    const Later = field.array(
      field.string().transform(async (text) => text.length, field.integer({ minimum: 1 })),
    );
    await expect(parseAsync(['ab', 'c'], Later)).resolves.toEqual([2, 1]);
    await expect(parseAsync(['a', ''], Later)).rejects.toThrow('[1]: must be at least 1');
    expect(validate([''], Later)).toBe(true);
    expect(() => parse([], Later)).toThrow('needs parseAsync');
    const Sly = field.string().transform(() => Promise.reject(new Error('late')));
    expect(() => parse('', Sly)).toThrow(SchemaError);
    await expect(parseAsync('', Sly)).rejects.toThrow('late');
  });
});

describe('fallback', () => {
  const Page = field.integer({ minimum: 1 }).fallback(1);

  test('takes the place of a value that fails, is missing or breaks a rule, in parse only', () => {
    const Query = defineObjectSchema(
      {
        a: Page,
        b: Page,
        c: Page,
        d: field
          .integer()
          .refine((n) => n > 5)
          .fallback(9),
      },
      { e: Page },
    );
    expect(parse({ a: 0, c: '3', d: 2 }, Query, { coerce: true })).toStrictEqual({ a: 1, b: 1, c: 3, d: 9 });
    expect(validate(0, Page)).toBe(false);
    expect(
      parse({ a: 1 }, defineObjectSchema({ a: field.string().optional().fallback(undefined) })),
    ).toStrictEqual({});
  });

  test('works in arrays and recursion, and in a union only when no member fits', () => {
    const Tree: Schema = defineSchema()
      .field('n', Page)
      .array(
        'more',
        field.lazy(() => Tree),
        { optional: true },
      );
    expect(parse({ n: 2, more: [{ n: 'x' }] }, Tree)).toEqual({ n: 2, more: [{ n: 1 }] });
    expect(parse(['a', true, 2], field.array(combineSchema.anyOf([Page, field.string()])))).toEqual([
      'a',
      1,
      2,
    ]);
  });

  test('after a transform it is the result, and before one it is transformed', () => {
    const Count = field.string().transform(Number, field.integer()).fallback(-1);
    expect(parse(['1', 'x', true], field.array(Count))).toEqual([1, -1, -1]);
    expect(
      parse(
        0,
        Page.transform((n) => n * 10),
      ),
    ).toBe(10);
    const rule = jest.fn(() => true);
    expect(
      parse(
        { a: [true], b: {} },
        defineObjectSchema({ a: field.array(Count), b: field.unknown() }).refine(rule),
      ),
    ).toEqual({ a: [-1], b: {} });
    expect(rule).toHaveBeenCalledWith({ a: [-1], b: {} }, expect.anything());
  });

  test('is fresh each time', () => {
    const Tags = field.array('string').fallback([]);
    parse(1, Tags).push('a');
    expect(parse(1, Tags)).toEqual([]);
  });
});
