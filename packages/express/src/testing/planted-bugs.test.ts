import { BUGS, createTracker, TOKEN, type Bug } from '../../test/planted-bugs.js';
import { testApi } from './index.js';

jest.setTimeout(120_000);

function testTracker(bugs: Bug[]) {
  const { api, app } = createTracker(bugs);
  return testApi(api, { app, headers: { Authorization: TOKEN }, values: { term: ['task'] } });
}

it('finds every planted bug, and nothing else', async () => {
  const { failures } = await testTracker(Object.keys(BUGS) as Bug[]);
  const found = new Set(failures.map(({ operation, check }) => `${operation} ${check}`));
  expect([...found].sort()).toEqual(Object.values(BUGS).sort());
});

it('raises no alarm without the bugs, and every operation succeeds', async () => {
  const { text } = await testTracker([]);
  expect(text).toMatch(/^28 operations, \d+ requests, no failure\.$/);
});
