import { findIssues, fromJSONSchema, validate } from '@shapewright/core';
import fc from 'fast-check';
import { documentCases, keys } from '../../test/generated-documents.js';

/* eslint-disable @typescript-eslint/no-explicit-any -- it walks untyped documents */
/** The specification's own method: the keys or indexes that a schema evaluates, or nothing when it fails. */
function evaluate(schema: any, value: any): Set<string> | undefined {
  if (typeof schema === 'boolean') return schema ? new Set() : undefined;
  const seen = new Set<string>();
  const here = (part: unknown) => {
    const found = evaluate(part, value);
    found?.forEach((key) => seen.add(key));
    return found !== undefined;
  };
  const at = (part: unknown, key: string) =>
    evaluate(part, value[key]) !== undefined && Boolean(seen.add(key));
  const isObject = typeof value === 'object' && value !== null && !Array.isArray(value);
  const names = isObject ? Object.keys(value) : [];
  const indexes = Array.isArray(value) ? Object.keys(value) : [];
  const rest = (part: unknown, all: string[]) =>
    part === undefined || all.every((key) => seen.has(key) || at(part, key));

  const holds = [
    schema.type === undefined || typeof value === schema.type,
    !isObject || (schema.required ?? []).every((key: string) => key in value),
    names.every((key) => schema.properties?.[key] === undefined || at(schema.properties[key], key)),
    Object.entries(schema.patternProperties ?? {}).every(([pattern, part]) =>
      names.every((key) => !new RegExp(pattern).test(key) || at(part, key)),
    ),
    rest(schema.additionalProperties, names),
    indexes.every((key) => schema.prefixItems?.[key] === undefined || at(schema.prefixItems[key], key)),
    rest(schema.items, indexes),
    schema.contains === undefined ||
      !Array.isArray(value) ||
      indexes.filter((key) => at(schema.contains, key)).length > 0,
    schema.allOf?.every(here) ?? true,
    schema.anyOf === undefined || schema.anyOf.filter(here).length > 0,
    schema.oneOf === undefined || schema.oneOf.filter(here).length === 1,
    schema.not === undefined || evaluate(schema.not, value) === undefined,
    schema.if === undefined || here((here(schema.if) ? schema.then : schema.else) ?? true),
    names.every((key) => here(schema.dependentSchemas?.[key] ?? true)),
    rest(schema.unevaluatedProperties, names),
    rest(schema.unevaluatedItems, indexes),
  ];
  return holds.includes(false) ? undefined : seen;
}
/* eslint-enable @typescript-eslint/no-explicit-any */

test('generated documents, and their exports, get the verdict of collecting annotations', () => {
  const leaves = [true, true, false, { type: 'string' }, { type: 'number' }];
  const leaf = fc.constantFrom(...leaves);
  const cases = documentCases(
    (part) => {
      const list = fc.array(part, { minLength: 1, maxLength: 3 });
      return {
        ...{ allOf: list, anyOf: list, oneOf: list, not: part, if: part, then: part, else: part },
        properties: fc.dictionary(keys, leaf),
        patternProperties: fc.dictionary(fc.constantFrom('^a', 'b$'), leaf),
        dependentSchemas: fc.dictionary(keys, part),
        required: fc.uniqueArray(keys, { maxLength: 1 }),
        prefixItems: fc.array(leaf, { minLength: 1, maxLength: 2 }),
        ...{
          additionalProperties: leaf,
          unevaluatedProperties: leaf,
          items: leaf,
          contains: leaf,
          unevaluatedItems: leaf,
        },
      };
    },
    leaves,
    { seed: 3, numRuns: 150 },
  );
  let decided = 0;
  const wrong = cases.flatMap(([open, values], index) => {
    const others = index % 3 === 0 ? { type: 'string' } : false;
    const document = { ...open, unevaluatedProperties: others, unevaluatedItems: others };
    const schema = fromJSONSchema(document);
    const exported = fromJSONSchema(schema.toJSONSchema(), { dialect: 'draft-07' });
    return values.flatMap((value) => {
      const valid = evaluate(document, value) !== undefined;
      decided += Number(!valid && evaluate(open, value) !== undefined);
      const verdicts = [
        validate(value, schema),
        findIssues(value, schema).length === 0,
        validate(value, exported),
      ];
      return verdicts.includes(!valid) ? [JSON.stringify({ document, value, valid })] : [];
    });
  });
  expect(wrong).toEqual([]);
  expect(decided).toBeGreaterThan(cases.length);
});
