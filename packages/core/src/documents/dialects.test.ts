import { findIssues, fromJSONSchema, validate, type FromJSONSchemaOptions } from '@shapewright/core';
import { keywordWarnings, normalForm, openCatalog } from '@shapewright/core/internal';
import { issuesIn } from '../../test/brief.js';

const DRAFT_4 = 'http://json-schema.org/draft-04/schema#';
const DRAFT_7 = 'http://json-schema.org/draft-07/schema#';
const DRAFT_2020 = 'https://json-schema.org/draft/2020-12/schema';

const accepted = (values: unknown[], document: object, options?: FromJSONSchemaOptions) => {
  const schema = fromJSONSchema(document, options);
  return values.filter((value) => validate(value, schema));
};
const api = (openapi: string, schemas: object) => ({ openapi, paths: {}, components: { schemas } });
const PET = { pointer: '#/components/schemas/Pet' };

describe('the dialect', () => {
  test.each<[object, string]>([
    [{ type: 'string' }, 'draft-07'],
    [{ $schema: DRAFT_4 }, 'draft-04'],
    [{ $schema: DRAFT_7, prefixItems: [true] }, 'draft-07'],
    [{ $schema: 'https://example.com/mine', prefixItems: [true] }, 'draft-2020-12'],
    [{ properties: { a: { prefixItems: [true] } } }, 'draft-2020-12'],
    [{ $ref: '#/parts/a', parts: { a: { dependentRequired: {} } } }, 'draft-2020-12'],
    [{ items: [true], unevaluatedItems: false }, 'draft-2019-09'],
    [{ minimum: 1, exclusiveMinimum: true }, 'draft-04'],
    [{ type: 'string', nullable: true }, 'openapi-3.0'],
    [{ properties: { prefixItems: {}, nullable: true, id: {} }, default: { nullable: true } }, 'draft-07'],
    [{ openapi: '3.0.3' }, 'openapi-3.0'],
    [{ openapi: 3.1 }, 'openapi-3.1'],
    [{ openapi: '3.1.0', jsonSchemaDialect: DRAFT_7 }, 'draft-07'],
  ])('of %j is %s', (document, dialect) =>
    expect(openCatalog(document, {}).root.rules.dialect).toBe(dialect),
  );

  test('that is given overrules $schema', () => {
    const document = { $schema: DRAFT_7, prefixItems: [{ type: 'string' }] };
    expect(accepted([[1]], document)).toEqual([[1]]);
    expect(accepted([[1]], document, { dialect: 'draft-2020-12' })).toEqual([]);
  });

  test('that is guessed drops no keyword of another', () => {
    const mixed = { type: 'array', nullable: true, prefixItems: [{ minimum: 1, exclusiveMinimum: true }] };
    expect(accepted([null, [1], [2]], mixed)).toEqual([null, [2]]);
  });

  test('of another document is its own, or else that of the root', () => {
    const schemas = {
      old: { $schema: DRAFT_4, minimum: 1, exclusiveMinimum: true },
      plain: { prefixItems: [false] },
      bad: { openapi: '9' },
    };
    const document = { $schema: DRAFT_2020, allOf: [{ $ref: 'old' }, { $ref: 'plain' }] };
    expect(accepted([1, 2, [2]], document, { schemas })).toEqual([2]);
    expect(() => fromJSONSchema({ $ref: 'bad' }, { schemas })).toThrow(
      'at bad#/openapi: OpenAPI "9" is not read',
    );
  });

  test('Draft 6 obeys if, unless the option names it', () => {
    const document = { $schema: 'http://json-schema.org/draft-06/schema#', if: true, then: false };
    expect([accepted([1], document), accepted([1], document, { dialect: 'draft-06' })]).toEqual([[], [1]]);
  });

  test('leaves the issues the same', () => {
    const documents = [
      { items: [{ exclusiveMinimum: 1 }], additionalItems: false },
      { $schema: DRAFT_4, items: [{ minimum: 1, exclusiveMinimum: true }], additionalItems: false },
      { prefixItems: [{ exclusiveMinimum: 1 }], items: false },
    ];
    for (const document of documents) {
      expect(findIssues([1], fromJSONSchema(document))).toEqual([
        { code: 'exclusiveMinimum', path: [0], message: 'must be greater than 1', params: { limit: 1 } },
      ]);
    }
  });
});

describe('OpenAPI', () => {
  test.each<[string, object, unknown[]]>([
    ['3.0.3', { type: 'string', nullable: true }, [null, 'a']],
    ['3.0.3', { type: 'string', nullable: true, enum: ['a'] }, ['a']],
    ['3.0.3', { nullable: true, allOf: [{ type: 'string' }] }, ['a']],
    ['3.0.3', { $ref: '#/components/schemas/Text', maxLength: 0 }, ['a']],
    ['3.0.3', { type: 'integer', format: 'int32' }, [1]],
    ['3.0.3', { type: 'integer', format: 'int64', minimum: 1, exclusiveMinimum: true }, [2 ** 31]],
    ['3.1.0', { type: 'string', nullable: true }, ['a']],
    ['3.1.0', { $ref: '#/components/schemas/Text', maxLength: 0 }, []],
    ['3.1.0', { $ref: '#text' }, ['a']],
  ])('%s: %j', (version, Pet, expected) => {
    const document = api(version, { Pet, Text: { $anchor: 'text', type: 'string' } });
    expect(accepted([null, 'a', 1, 2 ** 31], document, PET)).toEqual(expected);
  });

  test('a component exports with what it refers to, and nothing else', () => {
    const Pet = {
      properties: { tag: { $ref: '#/components/schemas/Tag' } },
      discriminator: { propertyName: 'tag' },
    };
    const document = api('3.0.0', {
      Pet,
      Tag: { type: 'string', nullable: true, example: 'a' },
      Bad: { type: 1 },
    });
    expect(normalForm(document, PET)).toEqual({
      properties: { tag: { $ref: '#/definitions/Tag' } },
      definitions: { Tag: { type: ['string', 'null'], examples: ['a'] } },
    });
  });

  test('a pointer reads only what its part reaches, and keeps a copy', () => {
    const Pet = { required: ['a'], dependencies: { a: ['b'] } };
    const schemas = Object.defineProperty({ Pet }, 'Other', {
      enumerable: true,
      get: () => Symbol() as never,
    });
    const schema = fromJSONSchema(api('3.1.0', schemas), PET);
    Pet.required.pop();
    Pet.dependencies.a.pop();
    expect([issuesIn({}, schema), issuesIn({ a: 1 }, schema)]).toEqual([
      ['required at a'],
      ['dependencies at b'],
    ]);
  });
});

test('minContains and maxContains count the matches', () => {
  const words = (value: unknown, counts: object) =>
    findIssues(value, fromJSONSchema({ contains: { const: 1 }, ...counts })).map(
      ({ code, message }) => `${code}: ${message}`,
    );
  expect(words([1, 2], { minContains: 2 })).toEqual(['contains: must contain at least 2 matching items']);
  expect(words([1, 1, 1], { maxContains: 2 })).toEqual(['contains: must contain from 1 to 2 matching items']);
  expect(words([1, 2, 1], { minContains: 2, maxContains: 2 })).toEqual([]);
});

test('Draft 7 cannot count matches, and says so or takes anything', () => {
  const Counted = fromJSONSchema({ not: { contains: true, minContains: 2 } });
  expect(() => Counted.toJSONSchema()).toThrow('cannot say the minContains at #/not.');
  expect(Counted.toJSONSchema({ unrepresentable: 'any' })).toEqual({});
});

test("a Map's size is not a key", () => {
  const Sized = fromJSONSchema({ type: 'object', required: ['size'] });
  expect(issuesIn(new Map(), Sized)).toEqual(['type']);
});

describe('references', () => {
  const text = { type: 'string' };

  test('a root may have $id beside $ref', () => {
    const document = { $id: 'https://example.com/a/root.json', $ref: 'text.json' };
    for (const uri of ['https://example.com/a/text.json', 'text.json']) {
      expect(accepted([1, 'a'], document, { schemas: { [uri]: text } })).toEqual(['a']);
    }
  });

  test('a document that is among the schemas has its URI', () => {
    const document = { items: { $ref: '../text.json' } };
    const schemas = { 'file:///a/b/root.json': document, 'file:///a/text.json': text };
    expect(accepted([[1], ['a']], document, { schemas })).toEqual([['a']]);
  });

  test("Draft 4's id may be a mere label", () => {
    const document = {
      $schema: DRAFT_4,
      items: { id: 'row', items: { $ref: '#/definitions/text' } },
      definitions: { text },
    };
    expect(accepted([[[1]], [['a']]], document)).toEqual([[['a']]]);
  });

  test.each(['#/$defs/a%20%25~1b', '/$defs/a %~1b'])('the pointer %s', (pointer) => {
    expect(accepted([1, 'a'], { $defs: { 'a %/b': text } }, { pointer })).toEqual(['a']);
  });
});

describe('what cannot be judged rightly is refused by name', () => {
  const loop: Record<string, unknown> = {};
  loop.items = loop;
  const meta = { $schema: DRAFT_2020, $vocabulary: { 'https://example.com/units': true } };

  test.each<[object, object, string]>([
    [
      api('3.1.0', {}),
      {},
      '#: an OpenAPI document holds schemas, but this is not one; take one with a pointer',
    ],
    [api('3.1.0', {}), { pointer: '#/components/schemas' }, 'holds schemas, but this is not one'],
    [
      { openapi: '3.0.0', paths: { a: {} } },
      { pointer: '#/paths/a' },
      'is not a schema; point at a `schema`',
    ],
    [api('3.1.0', {}), PET, '#/components/schemas/Pet: the pointer leads to no schema'],
    [api('3.1.0', { Pet: loop }), PET, 'it has a cycle'],
    [api('3.1.0', { Pet: { const: NaN } }), PET, 'Pet/const: it has a cycle, or a value that is not JSON'],
    [api('3.1.0', { Pet: { exclusiveMinimum: true } }), PET, 'exclusiveMinimum must be a number'],
    [{ $schema: DRAFT_2020, items: [true] }, {}, "a tuple's positions are under prefixItems"],
    [{ $schema: 'meta' }, { schemas: { meta } }, 'requires the vocabulary "https://example.com/units"'],
    [{ $dynamicAnchor: 'a', $dynamicRef: '#a' }, {}, 'it refers to itself for the same value'],
    [{}, { dialect: 'draft-03' }, 'dialect must be one of draft-04, draft-06'],
    [{}, { pointer: 'Pet' }, 'pointer must be a JSON pointer'],
  ])('%#', (document, options, cause) => {
    expect(() => fromJSONSchema(document, options)).toThrow(cause);
  });
});

describe('warnings', () => {
  test('name a misspelt keyword, with its place', () => {
    expect(
      keywordWarnings({ properties: { 'a/b': { requird: [], markdownDescription: '', 'x-typ': 1 } } }),
    ).toEqual([
      {
        pointer: '#/properties/a~1b/requird',
        path: ['properties', 'a/b', 'requird'],
        message: 'unknown keyword "requird" (did you mean "required"?)',
      },
    ]);
  });

  test.each<[object, string[]]>([
    [{ properties: { requird: {} }, default: { requird: 1 } }, []],
    [
      { allOf: [1, 2, 3, 4].map(() => ({ nullable: true })) },
      ['"nullable" has no effect without a "type" beside it, here and in 3 more places'],
    ],
    [{ $schema: DRAFT_7, prefixItems: [] }, ['"prefixItems" is ignored in draft-07']],
    [{ $ref: '#/definitions/a', minLength: 1 }, ['"minLength" is ignored beside "$ref" in draft-07']],
    [api('3.1.0', { Pet: { type: 'string', nullable: true } }), ['"nullable" is ignored in openapi-3.1']],
    [api('3.0.0', { Pet: { nullable: true } }), ['"nullable" has no effect without a "type" beside it']],
  ])('%j', (document, messages) => {
    expect(keywordWarnings(document).map(({ message }) => message)).toEqual(messages);
  });
});
