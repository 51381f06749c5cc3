import {
  combineSchema,
  defineSchema as d,
  field,
  parse,
  safeParse,
  validate,
  type AnySchema,
} from '@shapewright/core';
import { parseIssuesIn } from '../../test/brief.js';

describe('a part that is coerced', () => {
  const Query = d().integer('page', { coerce: true, default: 1 }).integer('exact', { optional: true });

  test('reads text, while the parts beside it do not', () => {
    expect([{ page: '2' }, { page: '' }].map((value) => parse(value, Query))).toEqual([
      { page: 2 },
      { page: 1 },
    ]);
    expect(parseIssuesIn({ page: 'x', exact: '2' }, Query)).toEqual(['type at page', 'type at exact']);
    expect(parse({ page: '2' }, Query, { coerce: false })).toEqual({ page: 2 });
  });

  test('changes neither validate nor the document', () => {
    expect(validate({ page: '2' }, Query)).toBe(false);
    expect(field.integer().coerce().toJSONSchema()).toEqual({ type: 'integer' });
  });

  test('is coerced all the way down, keys that are added later included', () => {
    const OptionCheck = d().array('ids', 'integer').coerce().object('flags', d().boolean('open'));
    expect(parse({ ids: '1', flags: { open: 'off' } }, OptionCheck)).toEqual({
      ids: [1],
      flags: { open: false },
    });
    expect(parse('1', combineSchema.anyOf([field.null(), field.integer()]).coerce())).toBe(1);
  });

  test('takes its coercion along to an object that it extends, for its own keys', () => {
    const Both = d().integer('a').extend(d().integer('b').coerce());
    expect(parseIssuesIn({ a: '1', b: '1' }, Both)).toEqual(['type at a']);
  });

  test('reads a blank as absent, whichever modifier comes first', () => {
    const n = field.integer();
    const OptionCheck = d()
      .field('a', n.coerce().optional())
      .field('b', n.optional().coerce())
      .field('c', n.coerce().default(3))
      .field('d', n.coerce().nullable().optional());
    expect(parse({ a: '', b: '', c: '', d: '' }, OptionCheck)).toStrictEqual({ c: 3 });
  });

  test('reads null, whichever modifier comes first', () => {
    const n = field.integer();
    expect([n.coerce().nullable(), n.nullable().coerce()].map((schema) => parse('null', schema))).toEqual([
      null,
      null,
    ]);
  });
});

describe('text that is not a plain object', () => {
  const Search = d()
    .integer('size')
    .array('tag', 'string', {}, { default: [] })
    .string('get', { optional: true })
    .coerce();

  test('URLSearchParams is read as its fields', () => {
    expect(parse(new URLSearchParams('size=30&tag=a&tag=b'), Search)).toEqual({ size: 30, tag: ['a', 'b'] });
    expect(parseIssuesIn(new URLSearchParams('tag=a'), Search)).toEqual(['required at size']);
    expect(parseIssuesIn(new URLSearchParams('size=1&size=2'), Search)).toEqual(['type at size']);
  });

  test('FormData is too, with its files, and a file input that was left empty is absent', () => {
    const form = new FormData();
    form.append('size', '3');
    form.append('photos', new File(['x'], 'a.png'));
    form.append('cover', new File([], '', { type: 'application/octet-stream' }));
    const Upload = Search.array('photos', field.file()).file('cover', { optional: true });
    expect(parse(form, Upload)).toStrictEqual({ size: 3, tag: [], photos: [form.get('photos')] });
  });

  test('Headers is too, whatever the case of the keys', () => {
    const Sent = d().integer('X-Page').string('accept').coerce();
    expect(parse(new Headers({ 'x-page': '2', Accept: 'a/b' }), Sent)).toEqual({
      'X-Page': 2,
      accept: 'a/b',
    });
  });

  test('each is read for a record and for a union, and refused without coercion', () => {
    const query = new URLSearchParams('kind=b&n=1');
    expect(parse(query, field.record(field.string()).coerce())).toEqual({ kind: 'b', n: '1' });
    expect(
      parse(
        query,
        combineSchema.oneOf([d().const('kind', 'a'), d().const('kind', 'b').integer('n')]).coerce(),
      ),
    ).toEqual({ kind: 'b', n: 1 });
    expect(parseIssuesIn(query, d().integer('size'))).toEqual(['type']);
  });
});

describe('text as people type or save it', () => {
  const read = (text: string, schema: AnySchema) =>
    safeParse({ v: text }, d().field('v', schema), { coerce: true });
  const local = field.date({ local: 'utc' });
  const instant = new Date('2030-01-02T03:04:05Z');

  test.each<[string, AnySchema, unknown]>([
    [' 5', field.integer(), 5],
    ['\t-1.5 ', field.number(), -1.5],
    ['true\r', field.boolean(), true],
    [' 9007199254740993\r', field.bigint(), 9007199254740993n],
    [' 12 ', field.bigint({ wire: 'string' }), 12n],
    ['null\r', field.null(), null],
    ['null\r', field.integer().nullable(), null],
    ['null\r', field.string().nullable(), 'null\r'],
    ['production\r', field.enum(['test', 'production']), 'production'],
    [' a', field.enum(['a', ' a']), ' a'],
    [' ', field.enum([',', ' ']), ' '],
    ['2 ', field.const(2), 2],
    [' 5', field.array('integer'), [5]],
    [' 5', combineSchema.anyOf([field.boolean(), field.integer()]), 5],
    [' 5', combineSchema.anyOf([field.integer(), field.string()]), ' 5'],
    ['b\r', combineSchema.oneOf([field.const('a'), field.const('b')]), 'b'],
    ['2030-01-02\r', field.date(), new Date('2030-01-02')],
    [' 2030-01-02T03:04:05Z\r', field.date(), instant],
    ['2030-01-02 05:04:05+02:00', field.date(), instant],
    ['2030-01-02 03:04:05', local, instant],
    ['2030-01-02 03:04\r', local, new Date('2030-01-02T03:04:00Z')],
    ['\r', field.integer({ default: 3000 }), 3000],
    [' ', combineSchema.anyOf([field.boolean(), field.integer()]).default(1), 1],
    [' ', field.string({ minLength: 1, optional: true }), ' '],
    [' ', combineSchema.anyOf([field.string({ minLength: 1 }), field.integer()]).optional(), ' '],
  ])('%j is read (%#)', (text, schema, value) => {
    expect(read(text, schema)).toEqual({ success: true, data: { v: value } });
  });

  test.each<[string, AnySchema]>([
    ['1 2', field.integer()],
    ['- 1', field.number()],
    [' ', field.bigint()],
    ['2030-01-02 03:04:05', field.date()],
    ['2030-02-30 03:04:05', local],
    ['2030-01-02  03:04', local],
  ])('%j is not (%#)', (text, schema) => {
    expect(read(text, schema).success).toBe(false);
  });

  test('a tag is read too', () => {
    const Store = combineSchema.oneOf([d().const('kind', 'disk'), d().const('kind', 's3').integer('port')]);
    expect(parse({ kind: 's3\r', port: '9\r' }, Store, { coerce: true })).toEqual({ kind: 's3', port: 9 });
  });

  test('none of it is read without coercion', () => {
    expect(safeParse('2030-01-02 03:04:05', local).success).toBe(false);
    expect(safeParse(' a', field.enum(['a'])).success).toBe(false);
  });
});
