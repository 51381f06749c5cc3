import { askOnce } from '../harness/child.js';
import { progress } from '../harness/progress.js';
import { inTurn, mapValues, median } from '../harness/rounds.js';
import { poolsOf } from '../workloads/values.js';

/** Median milliseconds to the first verdict, by library, and what defining alone does in ours. */
export async function measureColdStart({ libraries, quick }) {
  const rounds = quick ? 5 : 15;
  const [value] = poolsOf('signup').valid;
  const ask = (script, question) => askOnce(new URL(script, import.meta.url), { question });

  const samples = Object.fromEntries(libraries.map((library) => [library, []]));
  for (let round = 0; round < rounds; round++) {
    progress(`cold start: round ${round + 1} of ${rounds}`);
    for (const library of inTurn(libraries, round)) {
      samples[library].push((await ask('first-call.js', { library, value })).milliseconds);
    }
  }
  return {
    firstCall: mapValues(samples, median),
    defining: libraries.includes('shapewright') ? await ask('definitions.js', { value }) : undefined,
  };
}
