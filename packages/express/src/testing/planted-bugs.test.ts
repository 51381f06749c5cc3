import { tracker } from '../../test/planted-tracker.js';
import { hunt } from '../../test/planted.js';

// The slow test beside this one has more bugs, more seeds, and the hangs, which take two seconds each.
it('finds every planted bug, and nothing else', async () => {
  const bugs = Object.keys(tracker.bugs).filter((bug) => !bug.includes('never answered'));
  const { found, expected } = await hunt(tracker, bugs, 0);
  expect(found).toEqual(expected);
}, 120_000);
