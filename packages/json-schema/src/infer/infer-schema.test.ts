import { runInNewContext } from 'node:vm';
import { SchemaError, validate } from '@shapewright/core';
import { inferSchema } from '@shapewright/json-schema';

const documentOf = (...samples: unknown[]) => inferSchema(samples).toJSONSchema();
const nested = (levels: number): unknown => JSON.parse('['.repeat(levels) + ']'.repeat(levels));

describe('samples merge', () => {
  it.each<[string, unknown[], object]>([
    ['integers stay integers', [1, -2], { type: 'integer' }],
    ['integers widen to numbers', [1, 2.5, 3], { type: 'number' }],
    ['null makes a value nullable', [null, true], { type: ['boolean', 'null'] }],
    ['null alone is null', [null], { type: 'null' }],
    [
      'mixed types make a union',
      [1, 'a', null],
      { anyOf: [{ type: 'string' }, { type: 'integer' }, { type: 'null' }] },
    ],
    ['an empty array says nothing of its items', [[], ['a']], { type: 'array', items: { type: 'string' } }],
    [
      'a key that some lack is optional',
      [{ id: 1, note: 'a' }, { id: 2 }, { id: 3, note: undefined }],
      { type: 'object', properties: { id: { type: 'integer' }, note: { type: 'string' } }, required: ['id'] },
    ],
    [
      'the items of an array are samples too',
      [[{ a: 1 }, {}]],
      { type: 'array', items: { type: 'object', properties: { a: { type: 'integer' } } } },
    ],
  ])('%s', (_name, samples, document) => {
    expect(documentOf(...samples)).toEqual(document);
  });

  it('a key is required if every object has it, whatever else the samples hold', () => {
    expect(documentOf({ a: 1 }, null).required).toEqual(['a']);
  });

  it('keys that every object inherits are ordinary', () => {
    const schema = inferSchema([JSON.parse('{"__proto__": 1, "constructor": "a"}'), {}]);
    expect(Object.keys(schema.toJSONSchema().properties ?? {})).toEqual(['__proto__', 'constructor']);
    expect(validate(JSON.parse('{"__proto__": "a"}'), schema)).toBe(false);
  });

  it('from any iterable and any realm', () => {
    const samples = new Set([runInNewContext('({ a: [1] })'), Object.create(null)]).values();
    expect(inferSchema(samples).toJSONSchema().properties).toEqual({
      a: { type: 'array', items: { type: 'integer' } },
    });
  });
});

describe('a format', () => {
  it.each([
    ['date-time', '2030-05-06T07:08:09Z'],
    ['date', '2030-05-06'],
    ['time', '07:08:09Z'],
    ['duration', 'P1DT2H'],
    ['uuid', '123e4567-e89b-42d3-a456-426614174000'],
    ['email', 'a@example.com'],
    ['uri', 'https://example.com/a'],
    ['ipv4', '127.0.0.1'],
    ['ipv6', '::1'],
    ['e164', '+15550100'],
  ])('%s is claimed only when every sample has it', (format, text) => {
    expect(documentOf(text, text, null).format).toBe(format);
    expect([documentOf(text, 'other'), documentOf('other', text)]).toEqual([
      { type: 'string' },
      { type: 'string' },
    ]);
  });

  it.each(['word', 'error:timeout', 'add::face', '2030-02-30'])('is not seen in %s', (text) => {
    expect(documentOf(text)).toEqual({ type: 'string' });
  });
});

describe('what is not a list of JSON values', () => {
  const cycle: unknown[] = [];
  cycle.push(cycle);

  it.each<[unknown, string]>([
    [[], 'no samples'],
    [{ a: 1 }, 'for one, pass [sample]'],
    ['abc', 'for one, pass [sample]'],
    [[{}, { at: new Date(0) }], 'in sample 2, at is an instance of Date, which JSON cannot hold'],
    [[{ a: [1, NaN] }], 'a[1] is NaN'],
    [[1n], '(root) is a bigint'],
    [[[undefined]], '[0] is undefined'],
    [[cycle], '[0] contains itself'],
    [[nested(40_000)], 'is nested more than 256 levels deep'],
  ])('is refused with its place (%#)', (samples, cause) => {
    expect(() => inferSchema(samples as unknown[])).toThrow(SchemaError);
    expect(() => inferSchema(samples as unknown[])).toThrow(cause);
  });

  it('the deepest sample that is taken passes its schema', () => {
    expect(validate(nested(256), inferSchema([nested(256)]))).toBe(true);
  });
});
