import { describeWithOutsideData, readOutsideFolder } from '../../test/outside-data.js';
import { formatChecks } from './format-checks.js';

/** The cases that we get wrong, as `file: description`, each with its reason. */
const MISSES: Record<string, string> = {};

describeWithOutsideData('the format cases of the official Draft-7 suite', () => {
  const checks: Partial<Record<string, (text: string) => boolean>> = formatChecks;
  const cases = readOutsideFolder('json-schema-test-suite/draft7/optional/format').flatMap(([file, groups]) =>
    groups.flatMap(({ schema, tests }) =>
      tests.map((each) => ({ ...each, file, format: (schema as { format: string }).format })),
    ),
  );

  test('are all read', () => {
    expect(cases).toHaveLength(676);
  });

  test('get their verdicts, but for the listed misses', () => {
    const misses = cases.filter(
      ({ format, data, valid }) => (typeof data !== 'string' || (checks[format]?.(data) ?? true)) !== valid,
    );
    expect(misses.map(({ file, description }) => `${file}: ${description}`)).toEqual(Object.keys(MISSES));
  });
});
