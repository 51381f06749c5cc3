// What stays on the heap after schemas are defined, used in each way that compiles, and dropped.
import assert from 'node:assert/strict';
import { setImmediate } from 'node:timers/promises';
import { defineSchema, findIssues, parse, validate } from 'shapewright';
import { answerWith } from '../harness/answer.js';

let defined = 0;

/** Its key, pattern and bound are its own, so that anything cached by them would pile up. */
function useOne() {
  const id = ++defined;
  const schema = defineSchema()
    .string(`code${id}`, { pattern: `^${id}-[a-z]+$` })
    .string('email', { format: 'email' })
    .array('counts', 'integer', { maximum: id });
  const value = { [`code${id}`]: `${id}-a`, email: 'ada@example.com', counts: [id] };
  assert.equal(validate(value, schema), true);
  assert.deepEqual(parse(value, schema), value);
  assert.equal(findIssues({ ...value, counts: [id + 1] }, schema).length, 1);
}

answerWith(async ({ count }) => {
  for (let made = 0; made < count; made++) useOne();
  // Weak references hold until the turn ends, and V8's caches of compiled text outlive one collection.
  for (let turn = 0; turn < 4; turn++) {
    await setImmediate();
    globalThis.gc();
  }
  return { bytes: process.memoryUsage().heapUsed };
});
