// Counts the functions that Shapewright makes from text while it is imported and 1,000 schemas are defined.
import assert from 'node:assert/strict';
import { answerWith } from '../harness/answer.js';
import { workloads } from '../workloads/values.js';

let compiled = 0;
globalThis.Function = new Proxy(Function, {
  construct: (...args) => (compiled++, Reflect.construct(...args)),
  apply: (...args) => (compiled++, Reflect.apply(...args)),
});

answerWith(async ({ value }) => {
  const library = await import('../libraries/shapewright.js');
  const names = Object.keys(workloads);
  const start = performance.now();
  const schemas = Array.from({ length: 1000 }, (_, index) => library[names[index % names.length]]());
  const defining = { milliseconds: performance.now() - start, compiled };

  assert.equal(library.guard(schemas[names.indexOf('signup')])(value), true);
  assert.ok(compiled > defining.compiled, 'the counter must see the first validation compile');
  return defining;
});
