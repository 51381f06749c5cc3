import { fromJSONSchema, safeParse, validate, type Schema } from '@shapewright/core';
import { bundleSchemas, exportSchema } from '@shapewright/json-schema';
import fc from 'fast-check';
import { schemaCases } from '../../../core/test/generated-schemas.js';
import { otherValidator } from '../../../core/test/other-validator.js';
import {
  describeWithOutsideData,
  readOutsideFile,
  readOutsideFolder,
  type CaseGroup,
} from '../../../core/test/outside-data.js';
import { complaintsAbout, echoApi, judgeOf, type Version } from '../../test/openapi-judges.js';

const SEED = Number(process.env.SHAPEWRIGHT_SEED ?? 4);
const RUNS = Number(process.env.SHAPEWRIGHT_RUNS ?? 300);
const VERSIONS = ['3.0', '3.1'] as const;

interface Case {
  schema: Schema;
  values: unknown[];
}

const exported = (version: Version) => (schema: Schema) =>
  judgeOf(exportSchema(schema, { target: `openapi-${version}` }), version);

/** The valid values that an export refuses, the invalid ones that it accepts, and how many it rightly refuses. */
function compare(cases: Case[], judgeFor: (schema: Schema) => (value: unknown) => boolean) {
  const found = { stricter: [] as string[], looser: [] as string[], refused: 0 };
  for (const { schema, values } of cases) {
    const judge = judgeFor(schema);
    for (const value of values) {
      const [ours, theirs] = [validate(value, schema), judge(value)];
      if (ours === theirs) found.refused += Number(!ours);
      else
        found[ours ? 'stricter' : 'looser'].push(JSON.stringify({ value, document: schema.toJSONSchema() }));
    }
  }
  return found;
}

describe('generated schemas', () => {
  const cases = fc.sample(schemaCases, { seed: SEED, numRuns: RUNS });
  const schemas = cases.map(({ schema }) => schema);

  test('3.1 gives the verdict of validate', () => {
    expect(compare(cases, exported('3.1'))).toMatchObject({ stricter: [], looser: [] });
  });

  test('3.0 accepts what validate accepts, and refuses nearly all the rest', () => {
    const { stricter, looser, refused } = compare(cases, exported('3.0'));
    expect(stricter).toEqual([]);
    expect(looser.length).toBeLessThan(refused / 10);
  });

  test.each(VERSIONS)(
    'in a %s API the body accepts a valid value, and the response what parse made of it',
    (version) => {
      let checked = 0;
      const wrong = cases.filter(({ schema, values }) => {
        const { paths, components } = echoApi([schema], version);
        const { requestBody, responses } = paths['/0']?.post ?? {};
        const [body, response] = [requestBody, responses?.[200]].map((part) =>
          judgeOf({ ...part?.content?.['application/json']?.schema, components }, version),
        );
        return values.some((value) => {
          const result = safeParse(value, schema);
          checked += Number(result.success);
          return result.success && !(body?.(value) && response?.(result.data));
        });
      });
      expect(wrong.map(({ schema }) => schema.toJSONSchema())).toEqual([]);
      expect(checked).toBeGreaterThan(RUNS * 2);
    },
  );

  test('each entry of a bundle gives the verdict of validate', () => {
    for (let start = 0; start < cases.length; start += 10) {
      const some = cases.slice(start, start + 10);
      // These keys are also the names that core makes up for recursion.
      const keys = new Map(some.map(({ schema }, index) => [schema, `Schema${index}`]));
      const bundle = bundleSchemas(Object.fromEntries([...keys].map(([schema, key]) => [key, schema])));
      const entry = (schema: Schema) =>
        otherValidator({ ...bundle, allOf: [{ $ref: `#/definitions/${keys.get(schema)}` }] }, '7');
      expect(compare(some, entry)).toMatchObject({ stricter: [], looser: [] });
    }
  });

  test('an outside validator accepts the documents of an API made of them', () => {
    expect(complaintsAbout(VERSIONS.map((version) => echoApi(schemas, version)))).toEqual([]);
  });
});

describe('generated outside documents, with parts under not, if and oneOf', () => {
  const exact = [
    ...[true, false, { type: 'null' }, { type: ['string', 'array'] }, { const: 1 }, { required: ['a'] }],
    ...[{ exclusiveMinimum: 1 }, { type: 'string', nullable: true }, { type: ['number', 'null'], enum: [1] }],
    { items: [{ type: 'number' }], additionalItems: false },
  ];
  const lossy = [
    { propertyNames: { const: 'a' } },
    { items: [{ type: 'string' }, { type: 'number' }], additionalItems: false },
    { items: [{ type: 'string' }] },
    { patternProperties: { '^a': { type: 'number' } }, additionalProperties: false },
    { pattern: '^\\p{Lu}' },
    { $ref: '#/definitions/far' },
  ];
  const nested = (leaf: fc.Arbitrary<unknown>, depth: number): fc.Arbitrary<object> => {
    const part = depth === 0 ? leaf : fc.oneof(leaf, nested(leaf, depth - 1));
    const [parts, byKey] = [fc.tuple(part, part), fc.record({ a: part })];
    const keywords = [
      { not: part },
      { oneOf: parts },
      { anyOf: parts },
      { if: part, then: part, else: part },
      { contains: part },
      { items: part },
      { dependencies: byKey },
      { properties: byKey, additionalProperties: part },
    ];
    const one = fc.oneof(...keywords.map((each) => fc.record<object>(each)));
    return fc.array(one, { minLength: 1, maxLength: 2 }).map((all) => Object.assign({}, ...all));
  };
  const definitions = { far: { allOf: [{ $ref: '#/definitions/end' }] }, end: { propertyNames: false } };
  const flat = [null, 1, 2, 'a', 'A', [], ['a', 1], [1, 'a'], {}, { a: 1 }, { a: 'a' }, { b: 1 }];
  const values = flat.flatMap((value) => [value, [value], { a: value }]);
  const casesOf = (leaves: unknown[]) =>
    fc
      .sample(nested(fc.constantFrom(...leaves), 2), { seed: SEED, numRuns: RUNS })
      .map((document) => ({ schema: fromJSONSchema({ ...document, definitions }), values }));
  const cases = casesOf([...exact, ...lossy]);

  test('3.0 gives the verdict of validate where it can say every part', () => {
    expect(compare(casesOf(exact), exported('3.0'))).toMatchObject({ stricter: [], looser: [] });
  });

  test('3.0 is looser elsewhere, and never stricter', () => {
    const { stricter, looser } = compare(cases, exported('3.0'));
    expect(stricter).toEqual([]);
    expect(looser.length).toBeGreaterThan(RUNS);
  });

  test('3.1 gives the verdict of validate', () => {
    expect(compare(cases, exported('3.1'))).toMatchObject({ stricter: [], looser: [] });
  });
});

describeWithOutsideData('outside data', () => {
  const remotes = Object.fromEntries(
    readOutsideFolder<object>('json-schema-test-suite/remotes', { recursive: true }).map(
      ([path, document]) => [`http://localhost:1234/${path}`, document],
    ),
  );
  const sources: [string, CaseGroup[]][] = [
    ['the Draft-7 suite', readOutsideFolder('json-schema-test-suite/draft7').flatMap(([, groups]) => groups)],
    ['SchemaStore', readOutsideFile('schemastore/cases.json')],
  ];

  describe.each(sources)('%s', (_, groups) => {
    const cases = groups.map(({ schema, tests }) => ({
      schema: fromJSONSchema(schema, { schemas: remotes }),
      values: tests.map(({ data }) => data),
    }));
    const latest = (schema: Schema) =>
      otherValidator(exportSchema(schema, { target: 'draft-2020-12' }), '2020-12');

    test('keeps its verdicts in 2020-12 and in 3.1', () => {
      expect(compare(cases, latest)).toMatchObject({ stricter: [], looser: [] });
      expect(compare(cases, exported('3.1'))).toMatchObject({ stricter: [], looser: [] });
    });

    test('loses no valid value in 3.0', () => {
      const { stricter, looser, refused } = compare(cases, exported('3.0'));
      expect(stricter).toEqual([]);
      expect(looser.length).toBeLessThan(refused / 4);
    });

    test('makes documents that an outside validator accepts', () => {
      const schemas = cases.map(({ schema }) => schema);
      expect(complaintsAbout(VERSIONS.map((version) => echoApi(schemas, version)))).toEqual([]);
    });
  });
});
