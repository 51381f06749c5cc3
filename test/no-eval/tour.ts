import * as core from 'shapewright';
import { de } from 'shapewright/locales';
import { diffSchemas, exportSchema, sample } from 'shapewright/json-schema';
import { sampleStepCases } from '../../packages/core/test/generated-steps.js';

const show = (value: unknown): string =>
  JSON.stringify(value, (_, part: unknown) => (typeof part === 'bigint' ? `${part}n` : part)) ?? 'undefined';

function callsOn(schema: core.AnySchema): ((value: unknown) => unknown)[] {
  return [
    (value) => core.validate(value, schema),
    (value) => core.assertValid(value, schema),
    (value) => core.findIssues(value, schema, { locale: de }),
    (value) => core.parse(value, schema),
    (value) => core.safeParse(value, schema, { coerce: true, unknownKeys: 'reject' }),
    (value) => core.parseAsync(value, schema),
    (value) => core.safeParseAsync(value, schema, { coerce: true }),
    (value) => core.repair(value, schema),
    (value) => core.compile(schema).safeParse(value),
    (value) => schema['~standard'].validate(value),
  ];
}

const Host = core.fromJSONSchema({
  $schema: 'https://json-schema.org/draft/2020-12/schema',
  properties: { at: { anyOf: [{ format: 'ipv6' }, { format: 'ipv4' }] }, since: { format: 'date' } },
  unevaluatedProperties: false,
});
const Short = core.shape({ name: 'string', 'tags?': 'string[]' });

/** What every checking function gives for many schemas and values, a line for each call. */
export async function tour(): Promise<string[]> {
  const cases = [
    ...sampleStepCases(7, 40).map(({ make, values }) => ({
      schema: make(core, { name: String, saw: () => undefined }),
      values,
    })),
    {
      schema: Host,
      values: [
        { at: '::1', since: '2032-02-29' },
        { at: '1.2.3', since: '2031-02-29', more: 1 },
      ],
    },
    { schema: Short, values: [{ name: 'a', tags: ['b'] }, { tags: 'b' }] },
  ];
  const lines = [];
  for (const { schema, values } of cases) {
    for (const value of values) {
      for (const call of callsOn(schema)) {
        try {
          lines.push(show(await call(value)));
        } catch (error) {
          if (!(error instanceof core.ValidationError || error instanceof core.SchemaError)) throw error;
          lines.push(`${error.name}: ${error.message}`);
        }
      }
    }
  }
  // The other packages read core's model, whose private names these builds shorten.
  const others = [exportSchema(Host, { target: 'openapi-3.1' }), sample(Host, { seed: 1, count: 3 })];
  return [...lines, show([...others, diffSchemas(Short, Host, { role: 'request' })])];
}
