import { fileFor, moduleFor } from '../harness/baseline.js';
import { askOnce } from '../harness/child.js';
import { progress } from '../harness/progress.js';
import { inTurn, mapValues, pairedMedians } from '../harness/rounds.js';
import { poolsOf } from '../workloads/values.js';

/** Median milliseconds to the first verdict, by library, and what defining alone does in ours. */
export async function measureColdStart({ libraries, quick }) {
  const rounds = quick ? 5 : 25;
  const [value] = poolsOf('signup').valid;
  const ask = (script, library) =>
    askOnce(fileFor(library, new URL(script, import.meta.url)), {
      question: { library: moduleFor(library), value },
    });

  const samples = Object.fromEntries(libraries.map((library) => [library, []]));
  const defining = {};
  for (let round = 0; round < rounds; round++) {
    progress(`cold start: round ${round + 1} of ${rounds}`);
    for (const library of inTurn(libraries, round)) {
      samples[library].push((await ask('first-call.js', library)).milliseconds);
      if (moduleFor(library) === 'shapewright')
        (defining[library] ??= []).push(await ask('definitions.js', library));
    }
  }
  const definingTimes = pairedMedians(mapValues(defining, (runs) => runs.map((run) => run.milliseconds)));
  return {
    firstCall: pairedMedians(samples),
    defining: mapValues(defining, (runs, library) => ({
      milliseconds: definingTimes[library],
      compiled: Math.max(...runs.map(({ compiled }) => compiled)),
    })),
  };
}
