import { findIssues, fromJSONSchema, validate } from '@shapewright/core';

const ref = (name: string) => ({ $ref: `#/components/schemas/${name}` });
const object = (properties: object, ...required: string[]) => ({ type: 'object', properties, required });
const text = { type: 'string' };

function read(schemas: object, { openapi = '3.0.3', reading = 'intended' as 'intended' | 'literal' } = {}) {
  const warnings: string[] = [];
  const schema = fromJSONSchema(
    { openapi, components: { schemas } },
    { pointer: '#/components/schemas/Body', reading, onWarn: (message) => warnings.push(message) },
  );
  return { schema, warnings, takes: (...values: unknown[]) => values.map((each) => validate(each, schema)) };
}

describe('nullable', () => {
  const Home = object({ city: text }, 'city');
  const home = { city: 'Bonn' };

  test.each<[object, unknown]>([
    [{ nullable: true, allOf: [ref('Home')] }, home],
    [{ nullable: true, ...ref('Home') }, home],
    [{ nullable: true, oneOf: [ref('Home'), text] }, home],
    [{ allOf: [ref('Home'), { nullable: true }] }, home],
    [
      {
        oneOf: [
          { ...Home, nullable: true },
          { ...text, nullable: true },
        ],
      },
      home,
    ],
    [{ type: 'string', enum: ['a'], nullable: true }, 'a'],
    [{ const: 'a', nullable: true }, 'a'],
    [{ type: 'string', 'x-nullable': true }, 'a'],
    [{ 'x-nullable': true, ...ref('Home') }, home],
  ])('lets null, and nothing else, into %j', (Body, value) => {
    for (const openapi of ['3.0.3', '3.1.0']) {
      expect(read({ Body, Home }, { openapi }).takes(null, value, 5)).toEqual([true, true, false]);
      expect(read({ Body, Home }, { openapi, reading: 'literal' }).takes(null)).toEqual([false]);
    }
  });

  test('does not spread to what it refers to, or to what extends it', () => {
    const Body = object({
      a: { nullable: true, ...ref('Home') },
      b: ref('Home'),
      c: { allOf: [ref('Maybe'), Home] },
    });
    const { takes } = read({ Body, Home, Maybe: { type: 'object', nullable: true } });
    expect(takes({ a: null }, { b: null }, { c: null })).toEqual([true, false, false]);
  });
});

describe('a discriminator', () => {
  const Car = object({ kind: text, doors: { type: 'integer' } }, 'kind');
  const Bike = object({ kind: text, gears: { type: 'integer' } }, 'kind');
  const union = (mapping?: object, oneOf: object[] = [ref('Car'), ref('Bike')]) => ({
    oneOf,
    discriminator: { propertyName: 'kind', mapping },
  });
  const kinds = (...tags: unknown[]) => tags.map((kind) => ({ kind }));

  test('chooses the member by its name, or by the mapping', () => {
    expect(read({ Body: union(), Car, Bike }).takes(...kinds('Car', 'Bike', 'Boat'))).toEqual([
      true,
      true,
      false,
    ]);
    const mapped = read({ Body: union({ car: 'Car', van: '#/components/schemas/Car' }), Car, Bike });
    expect(mapped.takes(...kinds('car', 'van', 'Bike', 'Car'))).toEqual([true, true, true, false]);
    expect(
      findIssues({ kind: 'car', doors: 'x', gears: 'x' }, mapped.schema).map(({ path }) => path),
    ).toEqual([['doors']]);
  });

  test('is ignored unless asked for', () => {
    expect(read({ Body: union(), Car, Bike }, { reading: 'literal' }).takes({ kind: 'Car' })).toEqual([
      false,
    ]);
  });

  test('leaves a member its own tags, also one that it shares', () => {
    const tagged = (kind: string, key: string) => object({ kind: { enum: [kind] }, [key]: text });
    const { takes } = read({
      Body: union(undefined, [ref('A'), ref('B'), tagged('c', 'c')]),
      A: tagged('x', 'a'),
      B: tagged('x', 'b'),
    });
    expect(takes(...kinds('x', 'c', 'A'), { kind: 'x', a: 1, b: 1 })).toEqual([true, true, false, false]);
  });

  test('keeps members that are no objects, null, and tags that are numbers', () => {
    const numbered = object({ kind: { type: 'integer' } });
    const Body = union({ 1: 'Car', 2: 'Bike' }, [ref('Car'), ref('Bike'), ref('Id')]);
    const { takes } = read({ Body, Car: { ...numbered, nullable: true }, Bike: { ...numbered }, Id: text });
    expect(takes(...kinds(1, 2, 3, '1'), 'id', null)).toEqual([true, true, false, false, true, true]);
  });

  const extending = (parent: string, key: string) => ({
    allOf: [ref(parent), object({ [key]: { type: 'number' } }, key)],
  });
  const SHAPES = { Circle: extending('Shape', 'radius'), Square: extending('Shape', 'side') };
  const base = object({ kind: text, name: text }, 'kind');
  const members = [ref('Circle'), ref('Square')];
  const discriminator = { propertyName: 'kind' };

  test.each([
    ['lists its children', { Body: ref('Shape'), Shape: { ...base, ...union(undefined, members) } }],
    [
      'lists them in an allOf',
      { Body: ref('Shape'), Shape: { allOf: [base, { oneOf: members }], discriminator } },
    ],
    ['is only extended', { Body: ref('Shape'), Shape: { ...base, discriminator } }],
    ['names only the key', { Body: ref('Shape'), Shape: { ...base, discriminator: 'kind' } }],
    ['serves a union of its children', { Body: { oneOf: members }, Shape: { ...base, discriminator } }],
  ])('on a parent that %s gives a tagged union', (_, schemas) => {
    expect(
      read({ ...schemas, ...SHAPES }).takes(
        { kind: 'Circle', radius: 1, side: 1 },
        { kind: 'Circle', side: 1 },
        { kind: 'Square', side: 1, name: 5 },
        { kind: 'Star', side: 1 },
      ),
    ).toEqual([true, false, false, false]);
  });

  test('reaches through generations, and a child alone is not its siblings', () => {
    const schemas = { Shape: { ...base, discriminator }, ...SHAPES, Ring: extending('Circle', 'hole') };
    const ring = { kind: 'Ring', radius: 2 };
    expect(
      read({ Body: ref('Shape'), ...schemas }).takes({ ...ring, hole: 1 }, ring, { kind: 'Shape' }),
    ).toEqual([true, false, true]);
    expect(read({ Body: ref('Circle'), ...schemas }).takes(ring, { kind: 'Square', side: 1 })).toEqual([
      true,
      false,
    ]);
  });

  test("shares out a parent's list of tags", () => {
    const Shape = { ...object({ kind: { enum: ['circle', 'square', 'dot'] } }), discriminator };
    const { takes } = read({ Body: ref('Shape'), Shape, ...SHAPES });
    expect(takes({ kind: 'circle', radius: 1 }, ...kinds('circle', 'dot', 'Shape'))).toEqual([
      true,
      false,
      true,
      false,
    ]);
  });

  test('warns of a mapping that leads nowhere', () => {
    expect(read({ Body: union({ boat: 'Boat' }), Car, Bike }).warnings).toEqual([
      'JSON Schema at #/components/schemas/Body/discriminator: the mapping of "boat" leads to no schema, so it is left out.',
    ]);
  });

  test('does not excuse a schema that extends itself', () => {
    expect(() => read({ Body: { allOf: [ref('Body')], discriminator } })).toThrow('without end');
  });
});

test.each([{ type: 'string', format: 'binary' }, { type: 'file' }])('%j is a file', (file) => {
  const { takes } = read({
    Body: object({ a: file, b: { oneOf: [file, { type: 'integer' }] }, c: { ...file, nullable: true } }),
  });
  const given = new File(['a'], 'a.txt');
  expect(takes({ a: given, b: given, c: null }, { a: 'text' }, { a: null })).toEqual([true, false, false]);
});

describe('a slip', () => {
  test.each<[object, unknown, unknown, string]>([
    [{ required: ['watt', 'watt'] }, { watt: 1 }, {}, 'it is read as ["watt"]'],
    [{ required: 'watt' }, { watt: 1 }, {}, 'it is read as ["watt"]'],
    [{ properties: { watt: { required: true } } }, { watt: 1 }, {}, 'whether this property is required'],
    [{ minimum: 0, exclusiveMinimum: true }, 1, 0, 'a flag on the bound beside it'],
    [{ maximum: '5' }, 5, 6, 'it is read as 5'],
    [{ type: ['String', null] }, null, 1, 'it is read as ["string","null"]'],
    [{ items: [text] }, ['a', 1], [1], 'it is read as those'],
    [{ ...text, description: ['a'] }, 'a', 1, 'description must be a string, so it is left out'],
    [{ type: 'object', properties: null }, {}, 1, 'it is left out'],
  ])('in %j is mended, with a warning', (Body, valid, invalid, warning) => {
    const { takes, warnings } = read({ Body }, { openapi: '3.1.0' });
    expect(takes(valid, invalid)).toEqual([true, false]);
    expect(warnings).toEqual([expect.stringContaining(warning)]);
  });

  test('goes to console.warn unless onWarn is given, and is refused by the letter', () => {
    const warn = jest.spyOn(console, 'warn').mockImplementation(() => undefined);
    fromJSONSchema({ required: ['a', 'a'] }, { reading: 'intended' });
    expect(warn).toHaveBeenCalledTimes(1);
    warn.mockRestore();
    expect(() => fromJSONSchema({ required: ['a', 'a'] })).toThrow('distinct strings');
  });
});

test('true faults are listed all at once', () => {
  expect(() => read({ Body: object({ a: { minLength: -1 }, b: ref('Gone'), c: { pattern: '(' } }) })).toThrow(
    [
      'Invalid JSON Schema at #/components/schemas/Body/properties/a/minLength: minLength must be a whole number, 0 or more.',
      'Invalid JSON Schema at #/components/schemas/Body/properties/c/pattern: pattern must be a valid regular expression.',
      'Invalid JSON Schema at #/components/schemas/Body/properties/b/$ref: "#/components/schemas/Gone" leads to no schema.',
    ].join('\n'),
  );
});

test.each(['literal', 'intended'] as const)(
  'a later keyword under a $schema of Draft 4 is obeyed (%s)',
  (reading) => {
    const $schema = 'http://json-schema.org/draft-04/schema#';
    const schema = fromJSONSchema({ $schema, oneOf: [{ const: 'a' }, { const: 'b' }] }, { reading });
    expect(['a', 'c'].map((value) => validate(value, schema))).toEqual([true, false]);
  },
);
