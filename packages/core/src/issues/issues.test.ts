import { inspect } from 'node:util';
import {
  combineSchema,
  defineObjectSchema,
  defineSchema,
  field,
  findIssues,
  fromJSONSchema,
  issuesByField,
  isValidationError,
  parse,
  SchemaError,
  ValidationError,
  type AnySchema,
  type Schema,
} from '@shapewright/core';
import type * as core from '@shapewright/core';
import * as locales from '@shapewright/core/locales';
import { issuesIn, nest } from '../../test/brief.js';

function errorFor(value: unknown, schema: AnySchema, options = {}) {
  try {
    parse(value, schema, options);
  } catch (error) {
    return error as ValidationError;
  }
  throw new Error('The value is valid');
}

const messagesIn = (...args: Parameters<typeof findIssues>) =>
  findIssues(...args).map((issue) => issue.message);

describe('one issue for each mistake, at its key', () => {
  test('in the order of the definition, with indexes as numbers', () => {
    const Order = defineSchema()
      .array('lines', defineSchema().integer('quantity', { minimum: 1 }))
      .field('notes', field.record(field.string()))
      .string('id');
    expect(findIssues({ notes: { 0: 1 }, lines: [{ quantity: 1 }, { quantity: 0 }] }, Order)).toEqual([
      {
        code: 'minimum',
        path: ['lines', 1, 'quantity'],
        message: 'must be at least 1',
        params: { limit: 1 },
      },
      { code: 'type', path: ['notes', '0'], message: 'must be a string', params: { expected: ['string'] } },
      { code: 'required', path: ['id'], message: 'is required', params: {} },
    ]);
  });

  test('a misspelt key is missing and unknown', () => {
    expect(issuesIn({ titel: 'x' }, defineSchema().string('title').strict())).toEqual([
      'required at title',
      'additionalProperties at titel',
    ]);
  });

  test.each<[string, unknown, AnySchema, string[]]>([
    ['a wrong type for an enum', 5, field.enum('string', ['a']), ['enum']],
    ['a fraction below the minimum', -0.5, field.integer({ minimum: 0 }), ['type']],
    ['an empty string', '', field.string({ minLength: 1, format: 'email' }), ['minLength']],
    ['a format that is exported with a pattern', 'x', field.string({ format: 'digits' }), ['format']],
    [
      'two faults of one string',
      'a',
      field.string({ minLength: 2, pattern: /\d/ }),
      ['minLength', 'pattern'],
    ],
    ['null for a nullable object', 1, defineSchema().nullable(), ['type']],
    [
      'a bad key with a bad value',
      { A: 1 },
      field.record(field.string(), { propertyNames: { pattern: /^[a-z]$/ } }),
      ['propertyNames at A'],
    ],
    ['a tuple that is too long', ['a', 1], field.tuple([field.string()]), ['maxItems']],
    [
      'the same demand twice',
      1,
      fromJSONSchema({ allOf: [{ type: 'object' }, { type: 'object' }] }),
      ['type'],
    ],
  ])('%s', (_, value, schema, expected) => {
    expect(issuesIn(value, schema)).toEqual(expected);
  });
});

describe('unions', () => {
  const Card = defineSchema().const('kind', 'card').string('last4');
  const Bank = defineSchema().const('kind', 'bank').string('iban');

  test.each(['oneOf', 'anyOf'] as const)('a tagged %s reports one member', (keyword) => {
    const Payment = combineSchema[keyword]([Card.named('Card'), field.lazy(() => Bank)]);
    expect(issuesIn({ kind: 'bank', iban: 5 }, Payment)).toEqual(['type at iban']);
    expect(findIssues({ kind: 'cash' }, Payment)).toEqual([
      {
        code: 'enum',
        path: ['kind'],
        message: 'must be one of "card", "bank"',
        params: { allowed: ['card', 'bank'] },
      },
    ]);
    expect(issuesIn({}, Payment)).toEqual(['required at kind']);
    expect(messagesIn('card', Payment)).toEqual(['must be an object']);
  });

  test('tags are found beside other types, in nested unions, in enums and in a second key', () => {
    const version = (n: number) =>
      defineSchema().enum('kind', ['coupon', 'voucher']).const('version', n).string(`code${n}`);
    const Any = combineSchema.oneOf([
      field.null(),
      combineSchema.oneOf([Card, Bank]),
      version(1),
      version(2),
    ]);
    expect(issuesIn({ kind: 'card' }, Any)).toEqual(['required at last4']);
    expect(issuesIn({ kind: 'voucher', version: 2 }, Any)).toEqual(['required at code2']);
    expect(issuesIn({ kind: 'voucher', version: 3 }, Any)).toEqual(['enum at version']);
  });

  test('an untagged union reports the member that was meant, or one summary', () => {
    const Contact = combineSchema.anyOf([
      defineSchema().string('email', { format: 'email' }).string('name'),
      defineSchema().string('phone').string('name'),
      field.string({ minLength: 3 }),
    ]);
    expect(issuesIn({ email: 'x', name: 1 }, Contact)).toEqual(['format at email', 'type at name']);
    expect(issuesIn({ phone: 5 }, Contact)).toEqual(['type at phone', 'required at name']);
    expect(issuesIn('a', Contact)).toEqual(['minLength']);
    expect(issuesIn({ name: 'a' }, Contact)).toEqual(['anyOf']);
    expect(issuesIn({}, Contact)).toEqual(['anyOf']);
    expect(messagesIn(5, Contact)).toEqual(['must be an object or a string']);
  });

  test('members of one type say so to a value of another', () => {
    const Either = combineSchema.anyOf([defineSchema().string('a'), defineSchema().string('b')]);
    expect(findIssues('a', Either)).toEqual([
      { code: 'type', path: [], message: 'must be an object', params: { expected: ['object'] } },
    ]);
  });

  test('a value that fits two members of a oneOf is told so', () => {
    expect(messagesIn(1, combineSchema.oneOf([field.number(), field.integer()]))).toEqual([
      'must match only one of the allowed forms',
    ]);
  });

  test('a union of constants reads as an enum', () => {
    expect(messagesIn('c', combineSchema.oneOf([field.const('a'), field.const('b')]))).toEqual([
      'must be one of "a", "b"',
    ]);
  });
});

describe('ValidationError', () => {
  test('holds no value of the input', () => {
    const Login = defineSchema()
      .string('pin', { minLength: 8, pattern: /^[a-z]/ })
      .enum('way', ['sms'])
      .string('again')
      .equalFields('again', 'way');
    const error = errorFor({ pin: '1234', way: '1234', again: '1234' }, Login);
    expect(error.issues).toHaveLength(3);
    expect(
      JSON.stringify(error) + error.message + inspect(error.issues, { depth: null, showHidden: true }),
    ).not.toContain('1234');
  });

  test('reads as sentences', () => {
    const Order = defineSchema().array('lines', defineSchema().string('unit price')).integer('count');
    expect(errorFor({ lines: [{}], count: 1 }, Order).message).toBe('lines[0]["unit price"]: is required');
    expect(errorFor({}, Order).message).toBe('2 issues\n  lines: is required\n  count: is required');
    expect(String(errorFor(1, Order))).toBe('ValidationError: value: must be an object');
  });

  test('says when it was cut short', () => {
    const List = field.array('string');
    expect(errorFor([1, 2], List, { maxIssues: 2 })).toMatchObject({
      truncated: false,
      issues: { length: 2 },
    });
    const error = errorFor([1, 2, 3], List, { maxIssues: 2 });
    expect(error).toMatchObject({ truncated: true, issues: { length: 2 } });
    expect(error.message).toBe('more than 2 issues\n  [0]: must be a string\n  [1]: must be a string\n  …');
  });

  test('cuts long keys, and lets no key write to a terminal', () => {
    const { message } = errorFor(
      { ['k'.repeat(1e5)]: 1, '\u001b[2J\n\u009b\u202e': 1 },
      defineSchema().strict(),
    );
    expect(message).toBe(
      `2 issues\n  ["${'k'.repeat(48)}…"]: is not a known key\n  ["\\u001b[2J\\n\\u009b\\u202e"]: is not a known key`,
    );
  });

  test('is known to another copy of the package', async () => {
    let other!: typeof core;
    await jest.isolateModulesAsync(async () => {
      other = await import('@shapewright/core');
    });
    expect(other.ValidationError).not.toBe(ValidationError);
    const error = errorFor(1, other.field.string());
    expect([other.isValidationError(error), error instanceof other.ValidationError]).toEqual([true, true]);
    expect(new other.SchemaError('') instanceof SchemaError).toBe(true);
    expect([new Error(), { name: 'ValidationError', issues: [] }, null].map(isValidationError)).toEqual([
      false,
      false,
      false,
    ]);
    expect(error instanceof class extends ValidationError {}).toBe(false);
  });

  test('changing an issue changes no schema', () => {
    const Role = field.enum(['a']);
    const [issue] = findIssues('b', Role);
    expect(() => (issue?.params.allowed as string[]).push('b')).toThrow(TypeError);
    issue?.path.push('x');
    expect(issuesIn('b', Role)).toEqual(['enum']);
  });
});

describe('messages', () => {
  test('the first that exists wins', () => {
    const Plain = defineSchema().string('name');
    const Worded = defineSchema().string('name', { messages: { required: 'field' } });
    const { tr: locale } = locales;
    const fields = { name: { required: 'call, by field' } };
    expect(messagesIn({}, Worded, { locale, messages: { required: 'call', fields } })).toEqual([
      'call, by field',
    ]);
    expect(messagesIn({}, Worded, { locale, messages: { required: 'call' } })).toEqual(['field']);
    expect(messagesIn({}, Plain, { locale, messages: { required: 'call' } })).toEqual(['call']);
    expect(messagesIn({}, Plain, { locale })).toEqual(['zorunludur']);
    expect(messagesIn({}, Plain)).toEqual(['is required']);
  });

  test('a function is given the issue, and * stands for any index', () => {
    const messages = {
      fields: { '*.a': { minimum: (issue: object) => JSON.stringify(issue) }, '1.a': { minimum: 'second' } },
    };
    expect(
      messagesIn([{ a: 0 }, { a: 0 }], field.array(defineSchema().integer('a', { minimum: 1 })), {
        messages,
      }),
    ).toEqual(['{"code":"minimum","path":[0,"a"],"params":{"limit":1}}', 'second']);
  });

  test("a field's messages reach through wrappers, unions and recursion, but not into its keys", () => {
    const Tree: Schema = defineSchema()
      .string('name')
      .field('next', field.lazy(() => Tree).nullable(), { messages: { type: 'a tree', required: 'next?' } });
    expect(messagesIn({ name: '', next: { next: { name: 1, next: 1 } } }, Tree)).toEqual([
      'is required',
      'must be a string',
      'a tree',
    ]);
    expect(messagesIn({ name: '' }, Tree)).toEqual(['next?']);
    const Either = combineSchema.anyOf([
      field.string({ minLength: 2, messages: { minLength: 'inner' } }),
      field.null(),
    ]);
    expect(
      messagesIn({ a: 'x' }, defineSchema().field('a', Either, { messages: { minLength: 'outer' } })),
    ).toEqual(['outer']);
  });

  test('a key named constructor finds no message by accident', () => {
    const messages = { fields: {} };
    expect(messagesIn({ constructor: 1 }, field.record(field.string()), { messages })).toEqual([
      'must be a string',
    ]);
    expect(
      messagesIn(
        1,
        field.number().refine(() => false, { code: 'toString' }),
        { messages },
      ),
    ).toEqual(['is not valid']);
  });

  test('issuesByField groups them for a form', () => {
    const Form = defineSchema()
      .object('address', defineSchema().string('zip', { minLength: 5, format: 'digits' }))
      .strict();
    const grouped = issuesByField(findIssues(JSON.parse('{"address":{"zip":"x"},"__proto__":1}'), Form));
    expect(Object.entries(grouped)).toEqual([
      ['address.zip', ['must have at least 5 characters', 'must be digits only']],
      ['__proto__', ['is not a known key']],
    ]);
    expect(issuesByField(findIssues(1, Form))).toEqual({ '': ['must be an object'] });
  });
});

describe('locales', () => {
  const pair = defineObjectSchema({ a: field.number(), b: field.number() });
  const Nested: Schema = field.array(field.lazy(() => Nested));
  const mistakes: [unknown, AnySchema][] = [
    [{}, defineSchema().string('a')],
    [{}, fromJSONSchema({ type: ['string', 'integer', 'null'] })],
    [1, field.const('a')],
    [99, field.enum([...Array(30).keys()])],
    [0, field.number({ minimum: 7 })],
    [9, field.number({ maximum: 7 })],
    [new Date(0), field.date({ min: '2030-01-01' })],
    [new Date(), field.date({ max: '2000-01-01' })],
    [7, field.number({ exclusiveMinimum: 7 })],
    [7, field.number({ exclusiveMaximum: 7 })],
    [1, field.number({ multipleOf: 7 })],
    ['', field.string({ minLength: 1 })],
    ['abc', field.string({ maxLength: 2 })],
    ['', field.string({ pattern: 'a' })],
    ['', field.string({ startsWith: 'a' })],
    ['', field.string({ endsWith: 'a' })],
    ['', field.string({ format: 'uuid' })],
    [[], field.array('null', {}, { minItems: 1 })],
    [[1], field.tuple([])],
    [[1, 1], field.array('number', {}, { uniqueItems: true })],
    [[], field.array('null', {}, { contains: field.null() })],
    [{}, defineSchema({ minProperties: 2 })],
    [{ a: 1 }, defineSchema({ maxProperties: 0 })],
    [{ a: 1 }, defineSchema().strict()],
    [{ a: 1 }, field.record(field.number(), { propertyNames: { minLength: 2 } })],
    [{ a: 1 }, fromJSONSchema({ dependencies: { a: ['b'] } })],
    [1, combineSchema.anyOf([field.string(), field.date(), field.null()])],
    [{}, combineSchema.anyOf([pair, pair])],
    [1, combineSchema.oneOf([field.boolean(), field.array('null')])],
    [{ a: 1, b: 1 }, combineSchema.oneOf([pair, pair])],
    [1, fromJSONSchema(false)],
    [nest(300), Nested],
    [{ a: 1, b: 2 }, pair.equalFields('a', 'b')],
    [{ a: 1, b: 1 }, pair.distinctFields('a', 'b')],
    [1, field.custom(() => false)],
    [new File(['ab'], 'a.txt'), field.file({ maxSize: 1 })],
    [new File([], 'a.txt'), field.file({ types: ['image/*'] })],
  ];

  test('the mistakes here cover every code', () => {
    const codes = mistakes.flatMap(([value, schema]) => findIssues(value, schema).map((issue) => issue.code));
    expect(new Set([...codes, 'maxWork'])).toEqual(new Set(Object.keys(locales.en)));
  });

  test('each has its own text for a value that is too costly to check', () => {
    const texts = Object.values(locales).map(({ maxWork }) => maxWork);
    expect(new Set(texts.filter((text) => typeof text === 'string')).size).toBe(texts.length);
  });

  test.each(Object.entries(locales))('%s words each of them in its own way', (name, locale) => {
    const worded = mistakes.flatMap(([value, schema]) => messagesIn(value, schema, { locale }));
    const english = mistakes.flatMap(([value, schema]) => messagesIn(value, schema));
    expect(new Set(worded).size).toBe(mistakes.length);
    expect(worded.filter((message) => /undefined|\[object/.test(message))).toEqual([]);
    expect(worded.filter((message) => english.includes(message))).toHaveLength(
      name === 'en' ? mistakes.length : 0,
    );
  });

  test.each([
    ['de', 'muss eine Zeichenkette, eine ganze Zahl oder null sein'],
    ['es', 'debe ser una cadena de texto, un número entero o null'],
    ['fr', 'doit être une chaîne de caractères, un nombre entier ou null'],
    ['ja', '文字列、整数またはnullである必要があります'],
    ['tr', 'metin, tam sayı veya null olmalıdır'],
  ] as const)('%s names types', (name, message) => {
    expect(
      messagesIn({}, fromJSONSchema({ type: ['string', 'integer', 'null'] }), { locale: locales[name] }),
    ).toEqual([message]);
  });
});
