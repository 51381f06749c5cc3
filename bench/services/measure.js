import assert from 'node:assert/strict';
import { BASELINE, fileFor, hasBaseline } from '../harness/baseline.js';
import { startChild } from '../harness/child.js';
import { progress } from '../harness/progress.js';
import { inTurn, mapValues, pairedMedians } from '../harness/rounds.js';

const NO_EVAL = ['--disallow-code-generation-from-strings'];

const contenders = {
  shapewright: { module: 'shapewright' },
  zod: { module: 'zod' },
  'zod-compiled': { module: 'zod-compiled' },
  arktype: { module: 'arktype' },
  interpreter: { module: 'shapewright', nodeFlags: NO_EVAL },
  'zod-no-eval': { module: 'zod', nodeFlags: NO_EVAL },
  [BASELINE]: { module: 'shapewright' },
  [`${BASELINE}-interpreter`]: { module: 'shapewright', nodeFlags: NO_EVAL },
};

const PARSING = [
  { names: ['shapewright', 'zod', 'zod-compiled', BASELINE], operations: ['parse', 'safeParse', 'invalid'] },
  { names: ['interpreter', 'zod-no-eval', `${BASELINE}-interpreter`], operations: ['parse'] },
];
const GUARDING = [{ names: ['shapewright', 'arktype', BASELINE], operations: ['validate'] }];

const WARM_UP_MS = 150;
const SAMPLE_MS = 10;
const ROUNDS = 7;
/** Two processes of the same code can differ by a fifth. */
const PROCESSES = 5;

async function sample(service, { names, operations }, record) {
  const children = names
    .filter((name) => hasBaseline() || !name.startsWith(BASELINE))
    .map((name) => {
      const { module, nodeFlags } = contenders[name];
      return {
        name,
        ...startChild(fileFor(name, new URL('child.js', import.meta.url)), {
          args: [module, service],
          nodeFlags,
        }),
      };
    });
  try {
    for (const operation of operations) {
      for (const child of children) await child.ask({ step: 'time', operation, milliseconds: WARM_UP_MS });
      for (let round = 0; round < ROUNDS; round++) {
        for (const child of inTurn(children, round)) {
          const { nanoseconds } = await child.ask({ step: 'time', operation, milliseconds: SAMPLE_MS });
          record(operation, child.name, nanoseconds);
        }
      }
    }
    const answers = await Promise.all(
      children.map((child) => child.ask({ step: 'finish', operation: operations[0] })),
    );
    assert.equal(
      new Set(answers.map(({ results }) => results)).size,
      1,
      `${service}: the libraries' results differ`,
    );
  } finally {
    await Promise.all(children.map((child) => child.stop()));
  }
}

/** Nanoseconds a call, by schema, operation and contender. */
export async function measureServices({ services, quick }) {
  const samples = {};
  for (let pass = 1; pass <= (quick ? 1 : PROCESSES); pass++) {
    for (const service of services) {
      progress(`services: ${service}, pass ${pass}`);
      for (const [index, group] of (service === 'shapes' ? GUARDING : PARSING).entries()) {
        await sample(service, group, (operation, name, nanoseconds) => {
          ((((samples[service] ??= {})[operation] ??= [])[index] ??= {})[name] ??= []).push(nanoseconds);
        });
      }
    }
  }
  return mapValues(samples, (byOperation) =>
    mapValues(byOperation, (groups) => Object.assign({}, ...groups.map(pairedMedians))),
  );
}
