import { fileFor, moduleFor } from '../harness/baseline.js';
import { startChild } from '../harness/child.js';
import { progress } from '../harness/progress.js';
import { inTurn, mapValues, pairedMedians } from '../harness/rounds.js';

/** Code is not optimised alike in every process, so the samples come from several. */
const FULL = { processes: 5, rounds: 5, milliseconds: 10 };
const QUICK = { processes: 1, rounds: 5, milliseconds: 10 };

async function sampleWorkload(workload, { libraries, operations, mixed }, plan, record) {
  const children = libraries.map((library) => ({
    library,
    ...startChild(fileFor(library, new URL('child.js', import.meta.url)), {
      args: [moduleFor(library), workload],
    }),
  }));
  try {
    await Promise.all(children.map((child) => child.ask({ step: 'start', mixed })));
    for (const operation of operations) {
      for (const child of children) await child.ask({ step: 'warmUp', operation });
      for (let round = 0; round < plan.rounds; round++) {
        for (const child of inTurn(children, round)) {
          const { nanoseconds } = await child.ask({
            step: 'time',
            operation,
            milliseconds: plan.milliseconds,
          });
          if (nanoseconds !== undefined) record(operation, child.library, nanoseconds);
        }
      }
    }
    await Promise.all(children.map((child) => child.ask({ step: 'finish' })));
  } finally {
    await Promise.all(children.map((child) => child.stop()));
  }
}

/** Nanoseconds a call, by operation, library and workload. */
export async function measureSpeed(selection) {
  const plan = selection.quick ? QUICK : FULL;
  const samples = {};
  for (let pass = 1; pass <= plan.processes; pass++) {
    for (const workload of selection.workloads) {
      progress(`speed: ${workload}, pass ${pass} of ${plan.processes}`);
      await sampleWorkload(workload, selection, plan, (operation, library, nanoseconds) => {
        (((samples[operation] ??= {})[workload] ??= {})[library] ??= []).push(nanoseconds);
      });
    }
  }
  return mapValues(samples, (byWorkload) => {
    const figures = mapValues(byWorkload, pairedMedians);
    const [anyRow] = Object.values(figures);
    return mapValues(anyRow, (_, library) => mapValues(figures, (row) => row[library]));
  });
}
