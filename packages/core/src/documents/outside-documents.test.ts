import { defineSchema, fromJSONSchema, validate } from '@shapewright/core';
import { issuesIn } from '../../test/brief.js';

test('unknown keywords and formats are annotations', () => {
  const Loose = fromJSONSchema({
    $schema: 'http://json-schema.org/draft-07/schema#',
    type: 'string',
    format: 'url',
    nullable: true,
    $async: true,
    members: 1,
    union: 1,
    discriminator: { propertyName: 'a' },
  });
  expect(['not a url', null].map((value) => validate(value, Loose))).toEqual([true, false]);
});

describe('a union of subtypes', () => {
  const Base = { type: 'object', required: ['kind'], properties: { kind: { type: 'string' } } };
  const base = { $ref: '#/definitions/Base' };
  const own = (kind: string, key: string) => ({
    required: [key],
    properties: { kind: { enum: [kind] }, [key]: { type: 'integer' } },
  });
  const unionOf = (...oneOf: object[]) => fromJSONSchema({ definitions: { Base }, oneOf });

  test.each<[string, (part: object) => object]>([
    ['after its base', (part) => ({ allOf: [base, part] })],
    ['before its base', (part) => ({ allOf: [part, base] })],
    ['beside allOf', (part) => ({ allOf: [base], ...part })],
    ['under a type', (part) => ({ type: 'object', allOf: [base, { allOf: [part] }] })],
  ])('reports on the one that the tag names, with the tag %s', (_where, subtype) => {
    const Item = unionOf(subtype(own('book', 'pages')), subtype(own('disc', 'minutes')));
    expect(issuesIn({ kind: 'disc', minutes: 1 }, Item)).toEqual([]);
    expect(issuesIn({ kind: 'disc', minutes: '1' }, Item)).toEqual(['type at minutes']);
    expect(issuesIn({ kind: 'book', minutes: 1 }, Item)).toEqual(['required at pages']);
    expect(issuesIn({ kind: 'tape' }, Item)).toEqual(['enum at kind']);
    expect(issuesIn({}, Item)).toEqual(['required at kind']);
  });

  test('reports on the closest by its keys, where no tag has a value', () => {
    const subtype = (key: string) => ({
      allOf: [base, { required: [key], properties: { [key]: { type: 'integer' } } }],
    });
    const Item = unionOf(subtype('pages'), subtype('minutes'));
    expect(issuesIn({ kind: 'disc', minutes: '1' }, Item)).toEqual(['type at minutes']);
  });

  test('takes a value that is no object, where no part demands one', () => {
    const Item = unionOf(
      { allOf: [{ required: ['kind'] }, own('book', 'pages')] },
      { allOf: [base, own('disc', 'minutes')] },
    );
    expect(validate(5, Item)).toBe(true);
  });
});

test('a pattern that is valid only without the u flag works', () => {
  const Dashed = fromJSONSchema({ patternProperties: { '^\\_': { pattern: '^[\\w-.]+\\-$' } } });
  expect([{ _a: 'a.-' }, { _a: 'a' }].map((value) => validate(value, Dashed))).toEqual([true, false]);
});

test('a reference may lead under an unknown keyword, and one that nothing uses may lead nowhere', () => {
  const Defs = fromJSONSchema({
    $ref: '#/$defs/a',
    $defs: { a: { items: { $ref: '#/$defs/b' } }, b: { type: 'null' } },
    definitions: { unused: { $ref: 'gone' } },
  });
  expect(issuesIn([null, 1], Defs)).toEqual(['type at 1']);
});

test('it nests, reports at the key, and is not changed by its original', () => {
  const member = (kind: string) => ({
    type: 'object',
    properties: { kind: { const: kind }, [kind]: { type: 'string' } },
    required: ['kind', kind],
  });
  const original = { oneOf: [member('a'), member('b')] };
  const Outer = defineSchema().array('all', fromJSONSchema(original));
  original.oneOf.pop();
  expect(issuesIn({ all: [{ kind: 'b', b: 1 }, { kind: 'c' }] }, Outer)).toEqual([
    'type at all.0.b',
    'enum at all.1.kind',
  ]);
});

test('a chain of a thousand references', () => {
  const links = Array.from({ length: 1000 }, (_, n) => [
    n,
    { properties: { next: { $ref: `#/definitions/${(n + 1) % 1000}` } }, type: 'object' },
  ]);
  const Chain = fromJSONSchema({ $ref: '#/definitions/0', definitions: Object.fromEntries(links) });
  expect(issuesIn({ next: { next: 1 } }, Chain)).toEqual(['type at next.next']);
  expect(Object.keys(Chain.toJSONSchema().definitions ?? {})).toHaveLength(999);
});

test('unions that share their members are read once, however many ways lead to them', () => {
  const ref = (index: number) => ({ $ref: `#/definitions/${index}` });
  const levels = Array.from({ length: 40 }, (_, index) => ({
    anyOf: [ref(index + 1), { allOf: [ref(index + 1)] }],
  }));
  const definitions = Object.fromEntries([...levels, { type: 'string' }].entries());
  expect(validate('a', fromJSONSchema({ ...ref(0), definitions }))).toBe(true);
});
