// One library on one of the services' schemas. It generates no code itself, so it also runs where that is forbidden.
import assert from 'node:assert/strict';
import { answerWith } from '../harness/answer.js';
import { poolsOf, services } from './values.js';

const [module, name] = process.argv.slice(2);
const library = await import(`./${module}.js`);
const { isAsync } = services[name];
const { issuesOf, ...calls } = library.callsOf(library[name](), name, isAsync);
const pools = poolsOf(name);

/** Results are stored here, so that the optimiser must really make them. */
const sink = { last: undefined };

function runAtOnce(call, pool) {
  for (let index = 0; index < pool.length; index++) sink.last = call(pool[index]);
}

async function runWaiting(call, pool) {
  for (let index = 0; index < pool.length; index++) sink.last = await call(pool[index]);
}

const firstMessage = (result) => issuesOf(result)[0].message;
const operations = {
  parse: [calls.parse, pools.valid],
  safeParse: [calls.safeParse, pools.valid],
  invalid: [
    isAsync
      ? (value) => calls.safeParse(value).then(firstMessage)
      : (value) => firstMessage(calls.safeParse(value)),
    pools.invalid,
  ],
  validate: [calls.validate, pools.valid],
};

const steps = {
  async time({ operation, milliseconds }) {
    const [call, pool] = operations[operation];
    const start = performance.now();
    let passes = 0;
    for (; performance.now() - start < milliseconds; passes += 4) {
      for (let pass = 0; pass < 4; pass++) await (isAsync ? runWaiting : runAtOnce)(call, pool);
    }
    return { nanoseconds: ((performance.now() - start) * 1e6) / (passes * pool.length) };
  },
  /** Checks the verdicts, and gives the results for comparison with the other libraries'. */
  async finish({ operation }) {
    const accepts = async (value) =>
      operation === 'validate' ? calls.validate(value) : (await calls.safeParse(value)).success;
    for (const value of pools.valid) assert.equal(await accepts(value), true);
    for (const value of pools.invalid) assert.equal(await accepts(value), false);
    return {
      results:
        operation === 'validate' ? '' : JSON.stringify(await Promise.all(pools.valid.map(calls.parse))),
    };
  },
};

answerWith((question) => steps[question.step](question));
