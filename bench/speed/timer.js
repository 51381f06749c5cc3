import assert from 'node:assert/strict';

/** Results are stored here, so that the optimiser must really make them. */
const sink = { last: undefined };

/** Closures share what V8 has learnt of their call sites, so each timer gets a loop from a source of its own. */
function createLoop(name) {
  const source = `// ${name}
    let truthy = 0;
    for (let index = 0; index < pool.length; index++) {
      const result = call(pool[index]);
      sink.last = result;
      if (result) truthy++;
    }
    return truthy;`;
  return new Function('call', 'pool', 'sink', source);
}

/** Gives a function that calls `call` on the pool for some milliseconds, and returns the nanoseconds a call. */
export function createTimer({ name, call, pool, isTruthy }) {
  const loop = createLoop(name);
  let passes = 1;
  return (milliseconds) => {
    let [calls, truthy, elapsed] = [0, 0, 0];
    const start = performance.now();
    while (elapsed < milliseconds) {
      for (let pass = 0; pass < passes; pass++) truthy += loop(call, pool, sink);
      calls += passes * pool.length;
      elapsed = performance.now() - start;
      // The clock is read about once a millisecond, so that reading it costs next to nothing.
      passes = Math.ceil(calls / pool.length / Math.max(elapsed, 1));
    }
    assert.equal(truthy, isTruthy ? calls : 0, `${name}: a verdict changed while it was timed`);
    return (elapsed * 1e6) / calls;
  };
}

const WARM_UP = { slice: 20, calmSlices: 4, mostSlices: 40, gain: 0.97 };

/** Runs a timer until it stops getting faster: a schema of many small functions is optimised only bit by bit. */
export function warmUp(timer) {
  let [best, calm] = [Infinity, 0];
  for (let slice = 0; slice < WARM_UP.mostSlices && calm < WARM_UP.calmSlices; slice++) {
    const time = timer(WARM_UP.slice);
    calm = time < best * WARM_UP.gain ? 0 : calm + 1;
    best = Math.min(best, time);
  }
}
