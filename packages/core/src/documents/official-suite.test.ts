import { findIssues, fromJSONSchema, validate } from '@shapewright/core';
import {
  describeWithOutsideData,
  readOutsideFile,
  readOutsideFolder,
  type CaseGroup,
} from '../../test/outside-data.js';

/** Runs the cases through both functions, and names each that gets the wrong verdict from either. */
function run(groups: CaseGroup[], schemas = {}) {
  const misses = groups.flatMap((group) => {
    const schema = fromJSONSchema(group.schema, { schemas });
    // The export has to stand alone: it is read back without the other documents.
    const exported = fromJSONSchema(schema.toJSONSchema());
    return group.tests
      .filter(({ data, valid }) =>
        [validate(data, schema), findIssues(data, schema).length === 0, validate(data, exported)].includes(
          !valid,
        ),
      )
      .map((test) => `${group.description}: ${test.description}`);
  });
  return { cases: groups.flatMap((group) => group.tests).length, misses };
}

describeWithOutsideData('outside documents', () => {
  const suite = (folder: string) =>
    readOutsideFolder(`json-schema-test-suite/${folder}`).flatMap(([, groups]) => groups);
  const remotes = Object.fromEntries(
    readOutsideFolder<object>('json-schema-test-suite/remotes', { recursive: true }).map(
      ([path, document]) => [`http://localhost:1234/${path}`, document],
    ),
  );

  test('every required case of the official Draft-7 suite', () => {
    expect(run(suite('draft7'), remotes)).toEqual({ cases: 927, misses: [] });
  });

  test('every format case', () => {
    expect(run(suite('draft7/optional/format'))).toEqual({ cases: 676, misses: [] });
  });

  test.each(['bignum', 'ecmascript-regex', 'float-overflow', 'id', 'non-bmp-regex', 'unknownKeyword'])(
    'the optional cases on %s',
    (name) => {
      const { cases, misses } = run(
        readOutsideFile(`json-schema-test-suite/draft7/optional/${name}.json`),
        remotes,
      );
      expect(cases).toBeGreaterThan(0);
      expect(misses).toEqual([]);
    },
  );

  test('every file from SchemaStore', () => {
    expect(run(readOutsideFile('schemastore/cases.json'))).toEqual({ cases: 100, misses: [] });
  });
});
