import assert from 'node:assert/strict';
import { withMistake, workloads } from '../workloads/values.js';

function verifyCopy(parser, value, workload) {
  assert.notEqual(parser(value), value, 'parse must return a copy');
  const refusesUnknownKeys = workloads[workload].mistakes.some(([path]) => path === 'extra');
  if (!refusesUnknownKeys)
    assert.deepEqual(parser({ ...value, extra: 1 }), value, 'parse must strip unknown keys');
}

/** Throws unless the library gives the right answer on every value that it will be timed on. */
export function verifyPools({ guard, parser, reporter }, pools) {
  const before = JSON.stringify(pools);
  for (const value of pools.valid) {
    assert.equal(guard(value), true, `refused ${JSON.stringify(value)}`);
    assert.equal(reporter(value).length, 0);
    if (parser) assert.deepEqual(parser(value), value);
  }
  for (const value of pools.invalid) {
    assert.equal(guard(value), false, `accepted ${JSON.stringify(value)}`);
    const issues = reporter(value);
    assert.ok(
      issues.length > 0 && issues.every(({ message }) => message.length > 0),
      'an issue must have a message',
    );
  }
  assert.equal(JSON.stringify(pools), before, 'the input must be left alone');
}

/**
 * Throws unless the schema has each constraint of the workload. It runs after the timing, since its odd
 * shapes would teach the optimiser of values that the pools do not have.
 */
export function verifyConstraints({ guard, parser }, { workload, pools, copies }) {
  const [value] = pools.valid;
  for (const mistake of workloads[workload].mistakes) {
    const wrong = withMistake(value, mistake);
    assert.equal(guard(wrong), false, `accepted a mistake at ${mistake[0]}`);
    if (parser) assert.throws(() => parser(wrong), `parsed a mistake at ${mistake[0]}`);
  }
  if (copies) verifyCopy(parser, value, workload);
}
