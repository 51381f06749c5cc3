import { diffApis } from '../../index.js';

type Schemas = Record<string, object>;

const ref = (name: string) => ({ $ref: `#/components/schemas/${name}` });
const object = (properties: object, ...required: string[]) => ({ type: 'object', properties, required });
const DOUBT = '; that breaks code that obeys `discriminator` or `nullable`, but no validator confirms it';

/** An API that takes and gives the component `Body`. */
function api(schemas: Schemas, openapi = '3.0.3'): object {
  const body = { content: { 'application/json': { schema: ref('Body') } } };
  return {
    openapi,
    paths: { '/': { post: { requestBody: body, responses: { 200: body } } } },
    components: { schemas },
  };
}

function lines(before: object, after: object): string[] {
  return diffApis(before, after).changes.map(
    (change) =>
      `${change.verdict} ${change.in} ${change.path.join('.')}: ${change.message.replace(DOUBT, '?')}`,
  );
}

describe('a discriminator', () => {
  const kind = { type: 'string' };
  const cat = (maxLength: number) => object({ kind, name: { type: 'string', maxLength } }, 'kind');
  const union = (mapping?: object) => ({
    oneOf: [ref('Cat'), ref('Dog')],
    discriminator: { propertyName: 'kind', mapping },
  });
  // Every value that has only a cat's keys is a dog too, so a validator accepts none of them.
  const PETS = {
    Body: union({ cat: 'Cat', dog: '#/components/schemas/Dog' }),
    Cat: cat(9),
    Dog: object({ kind, barks: { type: 'boolean' } }, 'kind'),
  };
  const changed = (edits: Schemas, base: Schemas = PETS) => lines(api(base), api({ ...base, ...edits }));

  test('tells apart members that overlap', () => {
    expect(changed({ Cat: cat(5) })).toEqual(['breaking body name: maxLength went from 9 to 5']);
    expect(changed({ Cat: cat(12) })).toEqual(['breaking response name: maxLength went from 9 to 12']);
    expect(changed({ Dog: object({ ...PETS.Dog.properties, size: { type: 'integer' } }, 'kind') })).toEqual(
      [],
    );
  });

  test('gives the example its tag', () => {
    const pets = (maxLength: number) =>
      api({
        ...PETS,
        Cat: { ...cat(maxLength), required: ['name'] },
        Dog: { ...PETS.Dog, required: ['barks'] },
      });
    expect(diffApis(pets(2), pets(1)).changes).toMatchObject([
      { verdict: 'breaking', example: { kind: 'cat', name: 'aa' } },
    ]);
  });

  test('makes the names in its mapping travel, and those of components that it leaves out', () => {
    expect(changed({ Body: union({ cat: 'Cat' }) })).toEqual([
      'unknown body kind: "dog" is no longer accepted?',
      'unknown response kind: "Dog" may now be sent?',
    ]);
  });

  test('is not needed by members that list their own tags', () => {
    const own = {
      ...PETS,
      Cat: object({ kind: { enum: ['cat'] } }, 'kind'),
      Dog: object({ kind: { enum: ['dog'] } }, 'kind'),
    };
    expect(changed({ Body: union() }, own)).toEqual([]);
  });

  test.each([
    ['stands for its subtypes', ref('Pet')],
    ['serves a union of them', { oneOf: [ref('Cat'), ref('Dog')] }],
  ])('on a parent %s', (_, Body) => {
    const Pet = { ...object({ kind }, 'kind'), discriminator: { propertyName: 'kind' } };
    const subtype = (...required: string[]) => ({
      allOf: [ref('Pet'), object({ age: { type: 'integer' } }, ...required)],
    });
    const family = { Body, Pet, Cat: subtype(), Dog: subtype() };
    expect(changed({ Cat: subtype('age') }, family)[0]).toBe('unknown body age: is now required?');
    expect(changed({ Pet: { ...Pet, description: 'Described anew' } }, family)).toEqual([]);
  });
});

describe("OpenAPI 3.0's nullable", () => {
  const withHome = (home: object, openapi?: string) =>
    api({ Body: object({ home }), Address: object({}) }, openapi);

  test.each([
    [ref('Address'), { nullable: true, allOf: [ref('Address')] }],
    [ref('Address'), { nullable: true, ...ref('Address') }],
    [
      { type: 'string', enum: ['a'] },
      { type: 'string', enum: ['a'], nullable: true },
    ],
  ])('is not overlooked where a validator ignores it (%#)', (plain, nullable) => {
    expect(lines(withHome(plain), withHome(nullable))).toEqual([
      'unknown response home: null may now be sent?',
    ]);
    expect(lines(withHome(nullable), withHome(plain))).toEqual([
      'unknown body home: null is no longer accepted?',
    ]);
    expect(lines(withHome(nullable), withHome({ anyOf: [plain, { type: 'null' }] }, '3.1.0'))).toEqual([]);
    expect(lines(withHome(plain, '3.1.0'), withHome(nullable, '3.1.0'))).toEqual([
      'unknown response home: null may now be sent?',
    ]);
  });
});

describe('a value that travels as text', () => {
  const [text, integer] = [{ type: 'string' }, { type: 'integer' }];
  const listOf = (items: object) => ({ type: 'array', items });
  const query = (schema: object) => ({
    openapi: '3.1.0',
    paths: { '/': { get: { parameters: [{ name: 'q', in: 'query', schema }] } } },
  });
  const form = (schema: object) => ({
    openapi: '3.1.0',
    paths: { '/': { post: { requestBody: { content: { 'multipart/form-data': { schema } } } } } },
  });

  test.each([
    [text, listOf(text)],
    [listOf(integer), listOf(text)],
    [{ type: 'boolean' }, { enum: ['true', 'false', 'auto'] }],
    [{ enum: ['1', '2'] }, integer],
    [{ type: ['string', 'null'] }, text],
  ])('%j may become %j', (before, after) => {
    expect(lines(query(before), query(after))).toEqual([]);
  });

  test('a harmless change of one field does not hide that of another', () => {
    expect(
      lines(form(object({ a: integer, b: text }, 'a')), form(object({ a: text, b: integer }, 'a'))),
    ).toEqual(['breaking body b: type went from string to integer']);
  });
});

test('a format of numbers is named, not its bounds', () => {
  const counting = (format?: string) => api({ Body: { type: 'integer', format } });
  expect(lines(counting('int32'), counting('int64'))).toEqual([
    'breaking response : format went from int32 to int64',
  ]);
  expect(lines(counting(), counting('int32'))).toEqual(['breaking body : format int32 was added']);
});
