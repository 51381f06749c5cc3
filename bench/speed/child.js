// One library on one workload.
import { answerWith } from '../harness/answer.js';
import { mapValues } from '../harness/rounds.js';
import { libraries } from '../libraries/catalog.js';
import { poolsOf, workloads } from '../workloads/values.js';
import { operations } from './operations.js';
import { createTimer, warmUp } from './timer.js';
import { verifyConstraints, verifyPools } from './verify.js';

const [name, workload] = process.argv.slice(2);
const library = await import(`../libraries/${name}.js`);

function prepare(workload) {
  const schema = library[workload]();
  const calls = {
    guard: library.guard(schema),
    parser: library.parser?.(schema),
    reporter: library.reporter(schema),
  };
  const pools = poolsOf(workload);
  verifyPools(calls, pools);
  return { calls, pools };
}

const readingMessages = (reporter) => (value) => {
  let characters = 0;
  for (const issue of reporter(value)) characters += issue.message.length;
  return characters;
};

const { calls, pools } = prepare(workload);
const timed = { ...calls, reporter: readingMessages(calls.reporter) };
const timers = mapValues(
  operations,
  ({ uses, pool }, operation) =>
    timed[uses] &&
    createTimer({ name: operation, call: timed[uses], pool: pools[pool], isTruthy: operation !== 'invalid' }),
);

const steps = {
  start({ mixed }) {
    if (mixed)
      Object.keys(workloads)
        .filter((other) => other !== workload)
        .forEach(prepare);
  },
  warmUp: ({ operation }) => timers[operation] && warmUp(timers[operation]),
  time: ({ operation, milliseconds }) => ({ nanoseconds: timers[operation]?.(milliseconds) }),
  finish: () => verifyConstraints(calls, { workload, pools, copies: libraries[name].copies }),
};

answerWith((question) => steps[question.step](question));
