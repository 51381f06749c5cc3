import { fromJSONSchema, validate, type JSONSchema, type Schema } from '@shapewright/core';
import fc from 'fast-check';
import { schemaCases } from '../../../core/test/generated-schemas.js';
import { vocabularyCases } from '../../../core/test/generated-vocabulary.js';
import { otherValidator } from '../../../core/test/other-validator.js';
import {
  describeWithOutsideData,
  readOutsideFile,
  readOutsideFolder,
} from '../../../core/test/outside-data.js';
import { edits, partsOf } from '../../test/schema-edits.js';
import { SMALL_VALUES, smallSchemas } from '../../test/small-schemas.js';
import { diffSchemas, exportSchema, sample, type Diff } from '../index.js';
import { FORMAT_FACTS } from '../solver/formats.js';

const ROLES = ['request', 'response'] as const;
const NO_CHANGE = { verdict: 'compatible', changes: [] };
const load = (document: object) => fromJSONSchema(document, { dialect: 'draft-2020-12' });
const documentOf = (schema: Schema): JSONSchema => schema.toJSONSchema({ target: 'draft-2020-12' });
const hasOneOf = (schema: Schema): boolean => partsOf(documentOf(schema)).some((part) => part.oneOf);
const withAnyOf = (schema: Schema): Schema =>
  load(JSON.parse(JSON.stringify(documentOf(schema)).replaceAll('"oneOf":', '"anyOf":')) as object);

function samplesOf(schema: Schema): unknown[] {
  try {
    return sample(schema, { count: 6 });
  } catch {
    return [];
  }
}

/** Compares two schemas in both roles, holds each answer against the validator, and gives the verdicts. */
function checkedVerdicts(before: Schema, after: Schema, values: readonly unknown[]): Diff['verdict'][] {
  return ROLES.map((role) => {
    const [sender, receiver] = role === 'request' ? [before, after] : [after, before];
    const shows = (value: unknown) => validate(value, sender) && !validate(value, receiver);
    const { verdict, changes } = diffSchemas(before, after, { role, undeclaredKeys: 'any' });
    if (verdict === 'compatible') expect([...values, ...samplesOf(sender)].filter(shows)).toEqual([]);
    expect(changes.filter((change) => change.verdict === 'breaking' && !shows(change.example))).toEqual([]);

    const usual = diffSchemas(before, after, { role }).verdict;
    if (usual === 'compatible' && verdict !== 'compatible') {
      // A sample has no key that it need not have. To miss a member of a oneOf, it may need one of that member's.
      const lenient = hasOneOf(sender) ? withAnyOf(receiver) : receiver;
      expect(samplesOf(sender).filter((value) => shows(value) && !validate(value, lenient))).toEqual([]);
    }
    if (verdict === 'compatible') expect(usual).toBe('compatible');
    return verdict;
  });
}

function expectDecided(verdicts: readonly string[], share: number): void {
  const shareOf = (verdict: string) => verdicts.filter((each) => each === verdict).length / verdicts.length;
  expect(1 - shareOf('unknown')).toBeGreaterThanOrEqual(share);
  expect(Math.min(shareOf('compatible'), shareOf('breaking'))).toBeGreaterThan(0.25);
}

describe('generated schemas', () => {
  const cases = fc.sample(fc.tuple(fc.oneof(schemaCases, vocabularyCases), edits), {
    seed: 15,
    numRuns: 120,
  });

  test('after one edit, no value refutes "compatible", each example holds, and 95% are decided', () => {
    const verdicts = cases.flatMap(([{ schema, values }, edit]) =>
      checkedVerdicts(load(documentOf(schema)), load(edit(documentOf(schema))), values),
    );
    expectDecided(verdicts, 0.95);
  });

  test('two schemas of the builder are judged as soundly', () => {
    const verdicts = cases.slice(0, 60).flatMap(([{ schema, values }], index) => {
      const [other] = cases[index + 1] as (typeof cases)[0];
      return checkedVerdicts(schema, index % 2 ? other.schema : schema.nullable(), [
        ...values,
        ...other.values,
      ]);
    });
    expect(verdicts.filter((verdict) => verdict === 'unknown').length).toBeLessThan(6);
  });

  test.each(['draft-07', 'draft-2020-12', 'openapi-3.1'] as const)(
    'a schema equals its export as %s',
    (dialect) => {
      for (const [{ schema }] of cases.slice(0, 60)) {
        const exported = fromJSONSchema(exportSchema(schema, { target: dialect }), { dialect });
        for (const role of ROLES)
          expect(diffSchemas(schema, exported, { role, undeclaredKeys: 'any' })).toEqual(NO_CHANGE);
      }
    },
  );

  test('renaming definitions, reordering unions and changing descriptions is no change', () => {
    for (const [{ schema }] of cases) {
      const edited = documentOf(schema);
      for (const part of partsOf(edited)) {
        part.description = 'Described anew';
        for (const members of [part.anyOf, part.oneOf]) (members as unknown[] | undefined)?.reverse();
        if (typeof part.$ref === 'string') part.$ref = part.$ref.replace('#/$defs/', '#/$defs/New');
      }
      edited.$defs = Object.fromEntries(
        Object.entries(edited.$defs ?? {}).map(([name, part]) => [`New${name}`, part]),
      );
      for (const role of ROLES)
        expect(diffSchemas(load(documentOf(schema)), load(edited), { role })).toEqual(NO_CHANGE);
    }
  });
});

test('in any mixture of keywords, no small value refutes "compatible"', () => {
  const pairs = fc.sample(fc.tuple(smallSchemas, smallSchemas), { seed: 15, numRuns: 120 });
  const verdicts = pairs.map((pair) => {
    const [before, after] = pair.map(load) as [Schema, Schema];
    const { verdict } = diffSchemas(before, after, { role: 'request', undeclaredKeys: 'any' });
    const refutes = (value: unknown) => validate(value, before) && !validate(value, after);
    if (verdict === 'compatible') expect(SMALL_VALUES.filter(refutes)).toEqual([]);
    return verdict;
  });
  expect(verdicts.filter((verdict) => verdict === 'compatible').length).toBeGreaterThan(15);
  expect(verdicts.filter((verdict) => verdict === 'unknown').length).toBeLessThan(3);
});

interface ChangeCase {
  name: string;
  before: JSONSchema;
  after: JSONSchema;
  compatible: Record<(typeof ROLES)[number], boolean>;
}

describeWithOutsideData("jsoncompat's pairs of schemas", () => {
  const cases = readOutsideFile<ChangeCase[]>('schema-changes/cases.json');
  // These have a definition that is its own `allOf`, which no validator comes back from.
  const ENDLESS = ['dependent_required_recursive_property_names', 'recursive_allof_enum_not_empty'];

  test('all that can be judged are decided, and another validator confirms each example', () => {
    const verdicts: string[] = [];
    for (const { name, before, after, compatible } of cases.filter((each) => !ENDLESS.includes(each.name))) {
      for (const role of ROLES) {
        const { verdict, changes } = diffSchemas(load(before), load(after), { role, undeclaredKeys: 'any' });
        const [sender, receiver] = (role === 'request' ? [before, after] : [after, before]).map((document) =>
          otherValidator(document, '2020-12'),
        );
        for (const { example } of changes)
          expect([name, sender?.(example), receiver?.(example)]).toEqual([name, true, false]);
        if (verdict === 'compatible' && !compatible[role]) verdicts.push(`${name} ${role}`);
        else verdicts.push(verdict);
      }
    }
    expect(new Set(verdicts)).toEqual(new Set(['compatible', 'breaking']));
    expect(verdicts.length / (2 * cases.length)).toBeGreaterThanOrEqual(0.9);
  });

  test.each(ENDLESS)('%s is refused by name', (name) => {
    const { before, after } = cases.find((each) => each.name === name) as ChangeCase;
    expect(() => diffSchemas(before, after, { role: 'request' })).toThrow(
      'it refers to itself for the same value',
    );
  });
});

describeWithOutsideData('what proofs assume of formats', () => {
  test('holds for each valid text of the official suite', () => {
    const groups = readOutsideFolder('json-schema-test-suite', { recursive: true })
      .filter(([path]) => path.includes('format/'))
      .flatMap(([, list]) => list);
    let checked = 0;
    for (const { schema, tests } of groups) {
      const {
        superset = '',
        maxLength,
        implies = [],
      } = FORMAT_FACTS[(schema as JSONSchema).format ?? ''] ?? {};
      const assumed = fromJSONSchema({
        pattern: superset,
        maxLength,
        allOf: [true, ...implies.map((format) => ({ format }))],
      });
      const texts = tests
        .filter(({ valid, data }) => valid && typeof data === 'string')
        .map(({ data }) => data);
      expect(texts.filter((text) => !validate(text, assumed))).toEqual([]);
      checked += texts.length;
    }
    expect(checked).toBeGreaterThan(100);
  });
});
