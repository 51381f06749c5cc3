// Time and memory at one size and at ten times that size.
import assert from 'node:assert/strict';
import { answerWith } from '../harness/answer.js';
import { received } from '../workloads/values.js';
import { checks, formatCase, growthCases } from './growth-cases.js';
import { allocatedBytes, bestMilliseconds } from './probes.js';

/** Less than this cannot be told from what the probe itself allocates. */
const LEAST_BYTES = 16_000;

function measure({ title, schema, size, make, isValid = true }, check) {
  const calls = [size, size * 10].map((size) => {
    const value = received(make(size));
    assert.equal(check(value, schema), isValid, `${title}, size ${size}: wrong verdict from ${check.name}`);
    return () => check(value, schema);
  });
  // The first pass only warms up, so that both sizes meet the same optimised code.
  const [small, large] = [0, 1].map(() => calls.map((call) => bestMilliseconds(call, 5)))[1];
  const [few, many] = calls.map((call) =>
    Math.max(LEAST_BYTES, Math.min(allocatedBytes(call), allocatedBytes(call))),
  );
  return {
    size,
    milliseconds: large,
    time: large / small,
    bytes: many > LEAST_BYTES ? many : 0,
    memory: many / few,
  };
}

/** The worst of each figure. */
function worstOf(results) {
  return Object.fromEntries(
    Object.keys(results[0]).map((key) => [key, Math.max(...results.map((result) => result[key]))]),
  );
}

answerWith(async ({ nearMissesModule }) => {
  if (nearMissesModule === undefined) {
    return growthCases.flatMap((growth) =>
      Object.entries(checks).map(([name, check]) => ({
        labels: [growth.title, `\`${name}\``],
        ...measure(growth, check),
      })),
    );
  }
  const { nearMisses } = await import(`data:text/javascript,${encodeURIComponent(nearMissesModule)}`);
  return Object.entries(nearMisses).map(([format, makers]) => ({
    labels: [`\`${format}\``, `worst of ${makers.length}`],
    ...worstOf(makers.map((make) => measure(formatCase(format, make), checks.validate))),
  }));
});
