import {
  combineSchema,
  defineFormat,
  defineSchema as d,
  field,
  findIssues,
  parse,
  repair,
  validate,
  type FormatName,
} from '@shapewright/core';
import { de, es, fr, ja, tr } from '@shapewright/core/locales';
import { issuesIn, parseIssuesIn } from '../../test/brief.js';

describe('an enum', () => {
  enum Role {
    Admin = 'admin',
    Viewer = 'viewer',
  }
  enum Level {
    Low,
    High = 5,
    Below = -1,
    Half = 0.5,
  }
  enum Mixed {
    One = 1,
    Name = 'One',
  }

  test("takes a TypeScript enum's values, without the reverse names of its numbers", () => {
    expect(field.enum(Role).toJSONSchema()).toEqual({ type: 'string', enum: ['admin', 'viewer'] });
    expect(field.enum(Level).values).toEqual([0, 5, -1, 0.5]);
    expect(field.enum(Mixed).values).toEqual([1, 'One']);
    expect(issuesIn({ level: 'Low', role: 'Admin' }, d().enum('level', Level).enum('role', Role))).toEqual([
      'enum at level',
      'enum at role',
    ]);
  });

  test('takes the values of an object', () => {
    const Size = field.enum({ Small: 's', Large: 'l', Default: 's' }, { default: 'l' });
    expect([Size.values, parse(undefined, Size)]).toEqual([['s', 'l'], 'l']);
  });

  test('keeps its values under modifiers, and nobody can change them', () => {
    const { values } = field.enum(Role).named('Role').nullable().coerce().optional();
    expect(values).toEqual(['admin', 'viewer']);
    expect(Object.isFrozen(values)).toBe(true);
  });
});

describe('trim and case', () => {
  const Code = field.string({ trim: true, case: 'upper', pattern: /^[A-Z]{2}$/ });

  test('change the text before the check, in parsing alone', () => {
    expect(parse(' \u00a0de\n', Code)).toBe('DE');
    expect(parse(' ÄB ', field.string({ case: 'lower' }))).toBe(' äb ');
    expect(issuesIn(' de', Code)).toEqual(['pattern']);
    expect(parseIssuesIn('  ', field.string({ trim: true, minLength: 1 }))).toEqual(['minLength']);
    expect(parseIssuesIn('ß', field.string({ case: 'upper', maxLength: 1 }))).toEqual(['maxLength']);
    expect(parseIssuesIn(5, Code)).toEqual(['type']);
  });

  test('come after preprocess, and before a rule, a comparison and uniqueItems', () => {
    expect(
      parse(
        { code: 'de ' },
        Code.preprocess((value) => (value as { code: string }).code),
      ),
    ).toBe('DE');
    expect(
      parseIssuesIn(
        'xx',
        Code.refine((code) => code !== 'XX'),
      ),
    ).toEqual(['custom']);
    expect(parseIssuesIn(['de', 'DE '], field.array(Code, { uniqueItems: true }))).toEqual(['uniqueItems']);
    expect(
      parseIssuesIn({ a: 'de', b: ' DE' }, d().field('a', Code).field('b', Code).equalFields('a', 'b')),
    ).toEqual([]);
  });

  test('apply to a default, in a union and to what repair makes', () => {
    expect(parse(undefined, Code.default(' fr'))).toBe('FR');
    expect(parse(' de', combineSchema.anyOf([field.integer(), Code]))).toBe('DE');
    expect(repair([' de'], Code).data).toBe('DE');
  });
});

describe('a date with local', () => {
  const At = field.date({ local: 'utc', min: '2020-01-01' });

  test.each([
    ['2030-05-06T07:08', '2030-05-06T07:08:00.000Z'],
    ['2028-02-29T07:08:09.25', '2028-02-29T07:08:09.250Z'],
    ['2030-05-06T07:08:09+02:00', '2030-05-06T05:08:09.000Z'],
  ])('reads %s as %s', (text, instant) => {
    expect(validate(text, At)).toBe(true);
    expect(parse(text, At).toISOString()).toBe(instant);
  });

  test.each(['2030-02-29T07:08', '2030-05-06T24:00', '2030-05-06T07', '2030-05-06', '2019-12-31T23:59'])(
    'refuses %s',
    (text) => expect(validate(text, At)).toBe(false),
  );

  test('is documented as input, while the output has a zone', () => {
    expect(JSON.stringify(At.toJSONSchema())).toContain('read as UTC');
    expect(At.toJSONSchema({ io: 'output' })).toEqual({ type: 'string', format: 'date-time' });
    expect(validate('2030-05-06T07:08', field.date())).toBe(false);
  });

  test('is compared by its instant', () => {
    const both = ['2030-05-06T07:08', '2030-05-06T07:08:00Z'];
    expect(parseIssuesIn(both, field.array(At, { uniqueItems: true }))).toEqual(['uniqueItems']);
    expect(
      issuesIn({ a: both[0], b: both[1] }, d().field('a', At).field('b', At).equalFields('a', 'b')),
    ).toEqual([]);
  });
});

describe('a bigint with wire', () => {
  const Id = field.bigint({ wire: 'string', minimum: 1n, maximum: 2n ** 64n });

  test('takes decimal text, and parses it without rounding', () => {
    expect([parse('9007199254740993', Id), parse(7n, Id)]).toEqual([9007199254740993n, 7n]);
    expect(parse(undefined, Id.default('5'))).toBe(5n);
    expect(['0', '18446744073709551617'].flatMap((text) => issuesIn(text, Id))).toEqual([
      'minimum',
      'maximum',
    ]);
    expect(validate('7', field.bigint())).toBe(false);
  });

  test.each(['', '1.0', '1e3', '0x10', ' 1', '+1', 1])('refuses %j', (value) => {
    expect(validate(value, Id)).toBe(false);
  });

  test('is exported as a string with a pattern', () => {
    expect(Id.default(5n).toJSONSchema()).toEqual({
      type: 'string',
      pattern: '^-?[0-9]{1,1000}$',
      default: '5',
    });
  });

  test('is one value, however it is spelt', () => {
    expect(parseIssuesIn(['7', '007'], field.array(Id, { uniqueItems: true }))).toEqual(['uniqueItems']);
    expect(issuesIn({ a: '7', b: 7n }, d().field('a', Id).field('b', Id).equalFields('a', 'b'))).toEqual([]);
  });
});

describe('a number format', () => {
  test.each([
    ['int32', [-(2 ** 31), 2 ** 31 - 1], [2 ** 31, -(2 ** 31) - 1, 0.5]],
    ['int64', [-(2 ** 53) + 1, 2 ** 53 - 1], [2 ** 53, -(2 ** 53), 0.5]],
    ['float', [0.1, -3.4e38], [3.5e38, -3.5e38]],
    ['double', [0.1, Number.MAX_VALUE], [Infinity, NaN]],
  ] as const)('%s is checked', (format, valid, invalid) => {
    expect([...valid, ...invalid].filter((value) => validate(value, field.number({ format })))).toEqual(
      valid,
    );
  });

  test('is exported with its bounds, or with tighter ones', () => {
    expect(field.integer({ format: 'int32', minimum: 0, maximum: 2 ** 40 }).toJSONSchema()).toEqual({
      type: 'integer',
      format: 'int32',
      minimum: 0,
      maximum: 2147483647,
    });
  });
});

describe('a string format', () => {
  test.each<[FormatName, string[], string[]]>([
    [
      'internet-email',
      ['ann@gmail.com', "o'neil+tag@mail.example.co.uk", 'a@xn--bcher-kva.xn--p1ai'],
      [
        'ann@gmail',
        '"a b"@example.com',
        'a@[192.0.2.1]',
        'a..b@example.com',
        'a@example.c',
        'a@-x.com',
        'a@example.com ',
      ],
    ],
    [
      'web-url',
      [
        'https://example.com/?f[a]=1|2',
        'HTTP://bücher.example/café#ü',
        'http://[::1]:3000',
        'http://localhost',
      ],
      [
        'example.com',
        'ftp://example.com',
        'javascript:alert(1)',
        'https://',
        'https://a b.example',
        'https://example.com:99999',
      ],
    ],
    ['cuid2', ['tz4a98xxat96iws9zmbrgj3a'], ['1z4a98', 'Tz4a98', '', 'a'.repeat(33)]],
    [
      'ulid',
      ['01ARZ3NDEKTSV4RRFFQ69G5FAV', '01arz3ndektsv4rrffq69g5fav'],
      ['81ARZ3NDEKTSV4RRFFQ69G5FAV', '01ARZ3NDEKTSV4RRFFQ69G5FAU', '01'],
    ],
    ['password', ['', 'anything at all'], []],
  ])('%s is checked', (format, valid, invalid) => {
    expect([...valid, ...invalid].filter((text) => validate(text, field.string({ format })))).toEqual(valid);
  });

  test.each(['internet-email', 'web-url', 'cuid2', 'ulid', 'password'] as const)(
    "of one's own may be called %s, beside the built-in one",
    (name) => {
      for (const test of [/^mine$/, (text: string) => text === 'mine']) {
        const Own = field.string({ format: defineFormat(name, test) });
        const Both = d().field('own', Own).string('stock', { format: name, optional: true });
        expect([issuesIn({ own: 'mine' }, Both), issuesIn({ own: 'other' }, Both)]).toEqual([
          [],
          ['format at own'],
        ]);
        expect(findIssues('other', Own)[0]?.params).toEqual({ format: name });
        expect(Own.toJSONSchema()).toEqual({
          type: 'string',
          format: name,
          ...(test instanceof RegExp && { pattern: '^mine$' }),
        });
      }
    },
  );
});

describe('a file', () => {
  const file = (type: string, size = 1) => new File(['x'.repeat(size)], 'name', { type });
  const Upload = d().file('photo', { maxSize: 3, types: ['image/*', 'Application/PDF'] });

  test('is checked for its size and type, and is not copied', () => {
    const photo = file('image/png', 3);
    expect(parse({ photo }, Upload).photo).toBe(photo);
    expect(issuesIn({ photo: file('application/pdf; version=2') }, Upload)).toEqual([]);
    expect(issuesIn({ photo: file('image/png', 4) }, Upload)).toEqual(['maxSize at photo']);
    for (const type of ['text/plain', 'imagex/png', ''])
      expect(issuesIn({ photo: file(type) }, Upload)).toEqual(['fileType at photo']);
  });

  test.each(['a.png', { name: 'a', size: 1, type: 'image/png' }, new Blob(['x']), null])(
    'is not %p',
    (photo) => {
      expect(issuesIn({ photo }, Upload)).toEqual(['type at photo']);
    },
  );

  test('is told from an object in a union', () => {
    const photo = file('image/png');
    expect(parse(photo, combineSchema.anyOf([d().string('url', { optional: true }), field.file()]))).toBe(
      photo,
    );
  });

  test('is exported as a binary string', () => {
    expect(field.file({ types: ['image/png'] }).toJSONSchema()).toEqual({
      type: 'string',
      format: 'binary',
      contentMediaType: 'image/png',
    });
  });

  test.each(Object.entries({ de, es, fr, ja, tr }))('has its messages in %s', (_, locale) => {
    const messages = (options = {}) =>
      [file('image/png', 4), file('text/plain'), 'text'].flatMap((photo) =>
        findIssues({ photo }, Upload, options).map(({ message }) => message),
      );
    expect(messages()).toEqual([
      'must be at most 3 bytes',
      'must be a file of the type image/*, application/pdf',
      'must be a file',
    ]);
    expect(messages({ locale }).filter((message) => /must|file\b/.test(message))).toEqual([]);
  });
});

describe('never', () => {
  test('fits nothing, and as an optional key means that it must be absent', () => {
    const New = d().field('id', field.never().optional());
    expect([undefined, null, 0].filter((value) => validate(value, field.never()))).toEqual([]);
    expect([{}, { id: undefined }, { id: null }].map((value) => parseIssuesIn(value, New))).toEqual([
      [],
      [],
      ['not at id'],
    ]);
    expect(New.toJSONSchema()).toEqual({ type: 'object', properties: { id: { not: {} } } });
    expect(validate([], field.array(field.never()))).toBe(true);
  });
});

describe('constrain', () => {
  test('adds limits, and never loosens one', () => {
    const Name = field.string({ minLength: 2, maxLength: 50, pattern: /^a/, title: 'Name' });
    const Short = Name.constrain({ minLength: 0, maxLength: 3, endsWith: 'z' });
    expect(Short.toJSONSchema()).toMatchObject({ minLength: 2, maxLength: 3, title: 'Name' });
    expect(['az', 'abcz', 'bz', 'ab'].map((text) => issuesIn(text, Short))).toEqual([
      [],
      ['maxLength'],
      ['pattern'],
      ['pattern'],
    ]);
    expect(validate('abcd', Name)).toBe(true);
    expect(
      field
        .number({ minimum: 1, multipleOf: 0.5 })
        .constrain({ minimum: 0, exclusiveMaximum: 9, multipleOf: 0.25 })
        .toJSONSchema(),
    ).toEqual({ type: 'number', minimum: 1, exclusiveMaximum: 9, multipleOf: 0.5 });
    expect(
      issuesIn('2029-01-01T00:00:00Z', field.date({ min: '2030-01-01' }).constrain({ min: '2020-01-01' })),
    ).toEqual(['minimum']);
    const Pair = field
      .array('integer', {}, { uniqueItems: true })
      .constrain({ maxItems: 2, uniqueItems: false });
    expect(
      [
        [1, 2, 3],
        [1, 1],
      ].flatMap((items) => issuesIn(items, Pair)),
    ).toEqual(['maxItems', 'uniqueItems']);
  });

  test('keeps presence, trimming, rules and messages', () => {
    const Name = field
      .string({ trim: true, nullable: true, default: 'a', messages: { type: 'Text' } })
      .refine((text) => text !== 'x');
    const Short = Name.constrain({ maxLength: 2, messages: { maxLength: 'Long' } });
    expect([undefined, null, ' ab '].map((value) => parse(value, Short))).toEqual(['a', null, 'ab']);
    expect([1, 'abc', 'x'].map((value) => findIssues(value, Short)[0]?.message)).toEqual([
      'Text',
      'Long',
      'is not valid',
    ]);
  });

  test('leaves the name with the schema that had it', () => {
    const Name = field.string().named('Name');
    expect(
      d()
        .field('a', Name)
        .field('b', Name.constrain({ maxLength: 1 }))
        .toJSONSchema().properties,
    ).toEqual({
      a: { $ref: '#/definitions/Name' },
      b: { type: 'string', maxLength: 1 },
    });
  });
});
