import { findIssues, fromJSONSchema, validate, type Dialect } from '@shapewright/core';
import { fitsConstraints } from '@shapewright/core/internal';
import { describeWithOutsideData, readOutsideFolder, type CaseGroup } from '../../test/outside-data.js';
import { documentConstraints } from './document-constraints.js';
import { readDocument } from './read-document.js';

/** These want a string that breaks its format to pass, and formats are checked in every dialect. */
const wantsFormatUnchecked = (test: CaseGroup['tests'][number]) =>
  test.description.endsWith('is only an annotation by default');

/** It compiles nothing, which keeps the test quick. */
function judgeOf(document: object, dialect: Dialect) {
  const constraints = documentConstraints(readDocument(document, { dialect }));
  return (value: unknown) => fitsConstraints(constraints, value);
}

describeWithOutsideData('the official suite', () => {
  const schemas = Object.fromEntries(
    readOutsideFolder<object>('other-drafts/remotes', { recursive: true }).map(([path, document]) => [
      `http://localhost:1234/${path}`,
      document,
    ]),
  );

  test.each<[Dialect, string, object]>([
    ['draft-04', 'draft4', { cases: 618, leftOut: 0, notInDraft7: 0 }],
    ['draft-06', 'draft6', { cases: 839, leftOut: 0, notInDraft7: 0 }],
    ['draft-2019-09', 'draft2019-09', { cases: 1259, leftOut: 0, notInDraft7: 29 }],
    ['draft-2020-12', 'draft2020-12', { cases: 1280, leftOut: 19, notInDraft7: 29 }],
  ])('%s: every required case, also after an export to each draft', (dialect, folder, counts) => {
    const found = { cases: 0, leftOut: 0, notInDraft7: 0, misses: [] as string[] };
    for (const group of readOutsideFolder(`other-drafts/${folder}`).flatMap(([, groups]) => groups)) {
      const tests = group.tests.filter((test) => !wantsFormatUnchecked(test));
      found.cases += tests.length;
      found.leftOut += group.tests.length - tests.length;

      // Two groups name a meta-schema of their own, which the option would overrule.
      const isCustom = JSON.stringify(group.schema).includes('/metaschema-');
      const schema = fromJSONSchema(group.schema, { schemas, dialect: isCustom ? undefined : dialect });
      const later = schema.toJSONSchema({ target: 'draft-2020-12' });
      const exports = [judgeOf(later, 'draft-2020-12')];
      try {
        exports.push(judgeOf(schema.toJSONSchema(), 'draft-07'));
      } catch (error) {
        expect(String(error)).toMatch(/Draft 7 and OpenAPI 3.0 cannot say the m..Contains/);
        found.notInDraft7 += tests.length;
      }
      for (const { data, valid, description } of tests) {
        const verdicts = [
          findIssues(data, schema).length === 0,
          validate(data, schema),
          ...exports.map((judge) => judge(data)),
        ];
        if (verdicts.includes(!valid)) found.misses.push(`${group.description}: ${description}`);
      }
    }
    expect(found).toEqual({ ...counts, misses: [] });
  });
});
