import {
  combineSchema,
  defineObjectSchema,
  field,
  findIssues,
  fromJSONSchema,
  validate,
  type Schema,
} from '@shapewright/core';
import fc, { type Arbitrary } from 'fast-check';
import { schemaCases } from '../../core/test/generated-schemas.js';
import { vocabularyCases } from '../../core/test/generated-vocabulary.js';
import { sample } from '../src/index.js';

type Path = (string | number)[];

/** A schema, with what is known from how it was made: the sizes that it allows, and the issues that it can have. */
interface Known {
  schema: Schema<unknown>;
  bounds: { path: Path; measure: (value: unknown) => unknown; reaches: unknown }[];
  issues: { path: Path; code: string }[];
}

const itself = (value: unknown) => value;
const lengthOf = (value: unknown) =>
  typeof value === 'string' || Array.isArray(value) ? [...value].length : undefined;

function known(schema: Schema<unknown>, measure: typeof itself, reached: unknown[], codes: string[]): Known {
  return {
    schema,
    bounds: reached.map((reaches) => ({ path: [], measure, reaches })),
    issues: codes.map((code) => ({ path: [], code })),
  };
}

/** `own`, with what is known of a part under `key`. */
function holding(own: Known, key: string | number, part: Known): Known {
  const under = <T extends { path: Path }>(each: T): T => ({ ...each, path: [key, ...each.path] });
  return {
    ...own,
    bounds: [...own.bounds, ...part.bounds.map(under)],
    issues: [...own.issues, ...part.issues.map(under)],
  };
}

const spans = (min: number, max: number) =>
  fc
    .tuple(fc.integer({ min, max }), fc.integer({ min: 1, max }))
    .map(([low, width]) => [low, low + width] as const);

const leaves: Arbitrary<Known> = fc.oneof(
  spans(-500, 500).map(([minimum, maximum]) =>
    known(field.integer({ minimum, maximum }), itself, [minimum, maximum], ['minimum', 'maximum', 'type']),
  ),
  spans(-50, 50).map(([low, high]) =>
    known(
      field.number({ exclusiveMinimum: (low - 1) / 4, exclusiveMaximum: (high + 1) / 4, multipleOf: 0.25 }),
      itself,
      [low / 4, high / 4],
      ['exclusiveMinimum', 'exclusiveMaximum', 'multipleOf', 'type'],
    ),
  ),
  fc
    .tuple(spans(2, 40), fc.constantFrom(undefined, '^[a-z]*$', '^x'))
    .map(([[minLength, maxLength], pattern]) =>
      known(
        field.string({ minLength, maxLength, pattern }),
        lengthOf,
        [minLength, maxLength],
        ['minLength', 'maxLength', 'type', ...(pattern ? ['pattern'] : [])],
      ),
    ),
  fc
    .constantFrom('ipv4', 'date', 'email', 'url')
    .map((format) => known(field.string({ format }), itself, [], ['format', 'type'])),
  fc.constant(known(field.enum(['a', 'b', 3]), itself, ['a', 'b', 3], ['enum'])),
  fc.constant(known(field.boolean(), itself, [true, false], ['type'])),
);

function knownSchemas(depth: number): Arbitrary<Known> {
  if (depth === 0) return leaves;
  const part = knownSchemas(depth - 1);
  const tagged = (kind: string, { schema }: Known) =>
    defineObjectSchema({ kind: field.const(kind), [kind]: schema });
  return fc.oneof(
    leaves,
    part.map((inner) => ({
      ...inner,
      schema: inner.schema.nullable(),
      bounds: [...inner.bounds, { path: [], measure: itself, reaches: null }],
    })),
    fc.tuple(part, spans(1, 3)).map(([item, [minItems, maxItems]]) => {
      const schema = field.array(item.schema, { minItems, maxItems });
      return holding(
        known(schema, lengthOf, [minItems, maxItems], ['minItems', 'maxItems', 'type']),
        0,
        item,
      );
    }),
    fc.tuple(part, part).map(([a, b]) => {
      const schema = defineObjectSchema({ a: a.schema }, { b: b.schema }).strict();
      const own = known(schema, (value) => Object.keys(value ?? {}).join(), ['a', 'a,b'], ['type']);
      own.issues.push({ path: ['a'], code: 'required' }, { path: ['unknown'], code: 'additionalProperties' });
      return holding(holding(own, 'a', a), 'b', b);
    }),
    fc.tuple(part, part).map(([x, y]) => {
      const own = known(combineSchema.oneOf([tagged('x', x), tagged('y', y)]), itself, [], []);
      return holding(holding(own, 'x', x), 'y', y);
    }),
  );
}

const at = (value: unknown, path: Path) =>
  path.reduce((part, key) => (part as Record<string, unknown> | null | undefined)?.[key], value);

/** The properties of the kinds of `sample`, each on `runs` schemas. */
export function testSampleProperties(usual: { seed: number; runs: number }): void {
  const options = {
    seed: Number(process.env.SHAPEWRIGHT_SEED ?? usual.seed),
    numRuns: Number(process.env.SHAPEWRIGHT_RUNS ?? usual.runs),
  };
  const TIMEOUT = 300_000;

  test(
    'full and edge values are valid, and an invalid one has just one issue',
    () => {
      let count = 0;
      for (const { schema, values } of fc.sample(fc.oneof(schemaCases, vocabularyCases), options)) {
        if (!values.some((value) => validate(value, schema))) continue;
        const valid = [...sample(schema, { kind: 'full', count: 2 }), ...sample(schema, { kind: 'edge' })];
        const invalid = sample(schema, { kind: 'invalid' });
        expect(valid.filter((value) => !validate(value, schema))).toEqual([]);
        expect(invalid.filter((value) => findIssues(value, schema).length !== 1)).toEqual([]);
        count += Math.min(valid.length, invalid.length);
      }
      expect(count).toBeGreaterThan(3 * options.numRuns);
    },
    TIMEOUT,
  );

  test.each<[string, (schema: Schema<unknown>) => Schema<unknown>]>([
    ['a schema', (schema) => schema],
    ['its document', (schema) => fromJSONSchema(schema.toJSONSchema())],
  ])(
    'together they reach each bound and break each constraint of %s',
    (_, read) => {
      fc.assert(
        fc.property(knownSchemas(2), fc.nat(), ({ schema: given, bounds, issues }, seed) => {
          const schema = read(given);
          const edges = sample(schema, { kind: 'edge', seed });
          const unreached = bounds.filter(
            ({ path, measure, reaches }) => !edges.some((value) => measure(at(value, path)) === reaches),
          );
          const found = sample(schema, { kind: 'invalid', seed }).flatMap((value) =>
            findIssues(value, given),
          );
          const unbroken = issues.filter(
            ({ path, code }) =>
              !found.some((issue) => issue.code === code && issue.path.join() === path.join()),
          );
          expect({ unreached, unbroken }).toEqual({ unreached: [], unbroken: [] });
        }),
        options,
      );
    },
    TIMEOUT,
  );
}
