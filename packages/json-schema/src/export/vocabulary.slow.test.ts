import { defineSchema, repair, safeParse, validate, type AnySchema } from '@shapewright/core';
import { exportSchema } from '@shapewright/json-schema';
import fc from 'fast-check';
import { vocabularyCases } from '../../../core/test/generated-vocabulary.js';
import { otherValidator } from '../../../core/test/other-validator.js';
import { complaintsAbout, echoApi, judgeOf } from '../../test/openapi-judges.js';

const RUNS = Number(process.env.SHAPEWRIGHT_RUNS ?? 200);
const cases = fc.sample(vocabularyCases, { seed: Number(process.env.SHAPEWRIGHT_SEED ?? 12), numRuns: RUNS });

/** A value as it travels: a bigint as its digits, and a file as its bytes. */
function onWire(value: unknown): unknown {
  const text = JSON.stringify(value, (_, part: unknown) =>
    typeof part === 'bigint' ? String(part) : part instanceof File ? 'bytes' : part,
  );
  return JSON.parse(text);
}

const shortest = (found: unknown[]) =>
  found
    .map((each) => JSON.stringify(onWire(each)))
    .sort((a, b) => a.length - b.length)
    .slice(0, 4);

describe.each(['draft-07', 'draft-2020-12', 'openapi-3.0', 'openapi-3.1'] as const)('in %s', (target) => {
  function judge(schema: AnySchema, io: 'input' | 'output' = 'input') {
    const document = exportSchema(schema, { target, io });
    const fits = target.startsWith('draft')
      ? otherValidator(document, target === 'draft-07' ? '7' : '2020-12')
      : judgeOf(document, target === 'openapi-3.0' ? '3.0' : '3.1');
    return (value: unknown) => fits(onWire(value));
  }

  test('another validator gives the verdict of validate, but for what 3.0 cannot say', () => {
    const verdicts = cases.flatMap(({ source, schema, values }) => {
      const fits = judge(schema);
      return values.map((value) => ({ source, value, ours: validate(value, schema), theirs: fits(value) }));
    });
    const mayBeLooser = (source: string) => target === 'openapi-3.0' && /tuple|propertyNames/.test(source);
    const wrong = verdicts.filter(
      ({ source, ours, theirs }) => ours !== theirs && (ours || !mayBeLooser(source)),
    );
    expect(shortest(wrong)).toEqual([]);
    for (const verdict of [true, false])
      expect(verdicts.filter(({ ours }) => ours === verdict).length).toBeGreaterThan(RUNS * 2);
  });

  test('what parse and repair return fits the output document', () => {
    const results = cases.flatMap(({ source, schema, values }) => {
      const fits = judge(schema, 'output');
      return values.flatMap((value) =>
        [safeParse(value, schema), repair(value, schema)]
          .filter(({ success }) => success)
          .map(({ data }) => ({ source, value, data, fits: fits(data) })),
      );
    });
    expect(shortest(results.filter(({ fits }) => !fits))).toEqual([]);
    expect(results.length).toBeGreaterThan(RUNS * 4);
  });

  test('a form with a file gets the same verdict', () => {
    const wrong = cases.slice(0, 30).flatMap(({ source, schema, values }) => {
      const Form = defineSchema()
        .field('value', schema)
        .file('upload', { types: ['image/png'] });
      const [fits, fitsAlone] = [judge(Form), judge(schema)];
      const uploads = [new File(['x'], 'a.png', { type: 'image/png' }), undefined, 7];
      return values
        .filter((value) => fitsAlone(value) === validate(value, schema))
        .flatMap((value) => uploads.map((upload) => ({ value, upload })))
        .filter((form) => fits(form) !== validate(form, Form))
        .map((form) => ({ source, form }));
    });
    expect(shortest(wrong)).toEqual([]);
  });
});

test('an outside validator accepts the documents of an API made of them', () => {
  const schemas = cases.slice(0, 80).map(({ schema }) => schema);
  expect(complaintsAbout([echoApi(schemas, '3.0'), echoApi(schemas, '3.1')])).toEqual([]);
});
