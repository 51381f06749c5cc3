import { validate, type Schema } from '@shapewright/core';
import { inferSchema } from '@shapewright/json-schema';
import fc from 'fast-check';
import { schemaCases } from '../../../core/test/generated-schemas.js';
import { vocabularyCases } from '../../../core/test/generated-vocabulary.js';
import { prettify, provenSources } from '../../test/generated-source.js';

const SEED = Number(process.env.SHAPEWRIGHT_SEED ?? 7);
const RUNS = Number(process.env.SHAPEWRIGHT_RUNS ?? 150);

jest.setTimeout(180_000);

describe('for generated input', () => {
  const cases = fc.sample(schemaCases, { seed: SEED, numRuns: RUNS });

  it('every sample passes the inferred schema, whose source compiles and gives the same document', () => {
    const anything = fc.array(fc.jsonValue({ maxDepth: 3 }), { minLength: 1, maxLength: 4 });
    const groups = [
      ...cases.map(({ values }) => values),
      ...fc.sample(anything, { seed: SEED, numRuns: RUNS }),
    ];
    const schemas = groups.map((samples) => {
      const schema = inferSchema(samples);
      expect(samples.filter((sample) => !validate(sample, schema))).toEqual([]);
      return schema;
    });
    expect(provenSources(schemas).filter((source) => source.includes('fromJSONSchema'))).toEqual([]);
  });

  it('the source of a built schema compiles and gives the same document, nearly always by the builder', () => {
    const sources = provenSources(cases.map(({ schema }) => schema));
    const asDocuments = sources.filter((source) => source.includes('Root = fromJSONSchema'));
    expect(asDocuments.length).toBeLessThan(RUNS / 10);
  });

  it('so does that of a schema with intersections, conditions and the like', () => {
    const others = fc.sample(vocabularyCases, { seed: SEED, numRuns: RUNS / 3 });
    provenSources(others.map(({ schema }) => schema));
  });
});

describe("for GitHub's webhook payloads", () => {
  const events = jest
    .requireActual<{ name: string; examples: unknown[] }[]>('@octokit/webhooks-examples')
    .filter(({ examples }) => examples.length > 0);
  const schemas = events.map(({ examples }) => inferSchema(examples));

  it('the schema of each event kind accepts them all, and not an empty object', () => {
    const wrong = events.filter(({ examples }, index) => {
      const schema = schemas[index] as Schema;
      return !examples.every((payload) => validate(payload, schema)) || validate({}, schema);
    });
    expect({ kinds: events.length, wrong }).toEqual({ kinds: 58, wrong: [] });
  });

  it('its source compiles, and Prettier has nothing to change', async () => {
    for (const source of provenSources(schemas)) expect(source).toBe(await prettify(source));
  });
});
