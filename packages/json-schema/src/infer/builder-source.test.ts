import {
  combineSchema,
  defineSchema,
  field,
  fromJSONSchema,
  SchemaError,
  validate,
  type Schema,
} from '@shapewright/core';
import { inferSchema, toBuilderSource } from '@shapewright/json-schema';
import fc from 'fast-check';
import { schemaCases } from '../../../core/test/generated-schemas.js';
import { vocabularyCases } from '../../../core/test/generated-vocabulary.js';
import { compileErrors, prettify, runSource } from '../../test/generated-source.js';

const SEED = Number(process.env.SHAPEWRIGHT_SEED ?? 7);
const RUNS = Number(process.env.SHAPEWRIGHT_RUNS ?? 150);

jest.setTimeout(180_000);

/** The sources of the schemas, once each has been seen to compile and to give its schema's document. */
function provenSources(schemas: readonly Schema[]): string[] {
  const sources = schemas.map((schema) => toBuilderSource(schema));
  schemas.forEach((schema, index) => {
    expect(runSource(sources[index] ?? '').toJSONSchema()).toEqual(schema.toJSONSchema());
  });
  expect(compileErrors(sources)).toEqual([]);
  return sources;
}

describe('the source', () => {
  it('is a chain, with a constant for each inner object', () => {
    const samples = [
      { id: 1, email: 'a@example.com', tags: ['x'], address: { zip: '10115' } },
      { id: 2, tags: [], address: null },
    ];
    expect(toBuilderSource(inferSchema(samples), { name: 'User', importFrom: '@shapewright/core' })).toBe(
      `import { defineSchema } from '@shapewright/core';

const Address = defineSchema().string('zip');

export const User = defineSchema()
  .integer('id')
  .string('email', { format: 'email', optional: true })
  .array('tags', 'string')
  .object('address', Address, { nullable: true });
`,
    );
  });

  it('keeps odd keys as text', () => {
    const keys = ["');fail();('", '`${fail()}`', '*/', 'a\\', '\n\u2028', '\u001b[2J\u202e', '__proto__', ''];
    const sample = Object.fromEntries(keys.map((key) => [key, { [key]: 1 }]));
    const [source = ''] = provenSources([inferSchema([sample])]);
    expect(source).toMatch(/^[ -~\n]*$/);
    expect(Object.keys(runSource(source).toJSONSchema().properties ?? {})).toEqual(keys);
  });

  it('gives a recursive schema a type to stand on', () => {
    const Tree: Schema = defineSchema()
      .string('label')
      .array(
        'children',
        field.lazy(() => Tree),
        { optional: true },
      )
      .named('Tree');
    const [source] = provenSources([field.array(Tree)]);
    expect(source).toContain('const Tree: Schema<Tree> = defineSchema()');
  });

  it('imports nothing for a type that unknown absorbs', () => {
    const note = combineSchema.anyOf([defineSchema().string('text'), field.unknown()]);
    const List: Schema = defineSchema()
      .field('note', note)
      .field(
        'next',
        field.lazy(() => List),
        { optional: true },
      );
    expect(provenSources([List])[0]).not.toContain('Pure');
  });

  it('leaves to fromJSONSchema only the part that the builder cannot say', () => {
    const document = {
      type: 'object',
      properties: { id: { type: 'integer' }, name: { not: { const: 'root' } } },
      required: ['id'],
    };
    const [source] = provenSources([fromJSONSchema(document)]);
    expect(source).toContain(".integer('id')");
    expect(source).toContain("fromJSONSchema({ not: { const: 'root' } })");
  });

  it('writes a part with no JSON form only when asked', () => {
    const schema = defineSchema().field('big', field.bigint());
    expect(() => toBuilderSource(schema)).toThrow('big');
    expect(toBuilderSource(schema, { unrepresentable: 'any' })).toContain('field.unknown()');
  });

  it.each<[unknown, object, string]>([
    [{ type: 'string' }, {}, 'needs fromJSONSchema()'],
    [field.null(), { name: 'a; fail()' }, 'cannot be that of a constant'],
    [field.null(), { name: 'class' }, 'cannot be that of a constant'],
    [field.null(), { nmae: 'A' }, 'nmae'],
  ])('is refused for wrong arguments (%#)', (schema, options, cause) => {
    expect(() => toBuilderSource(schema as Schema, options)).toThrow(SchemaError);
    expect(() => toBuilderSource(schema as Schema, options)).toThrow(cause);
  });
});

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
