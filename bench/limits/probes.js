import { GCProfiler, getHeapStatistics } from 'node:v8';

/** The best of several samples, since noise only adds. A short call is repeated until it can be timed. */
export function bestMilliseconds(call, samples = 7) {
  let best = Infinity;
  for (let sample = 0; sample < samples; sample++) {
    let [calls, elapsed] = [0, 0];
    const start = performance.now();
    for (let batch = 1; elapsed < 2; batch *= 2) {
      for (let count = 0; count < batch; count++) call();
      calls += batch;
      elapsed = performance.now() - start;
    }
    best = Math.min(best, elapsed / calls);
  }
  return best;
}

/** What one call allocates on the heap, including all that was collected before it returned. */
export function allocatedBytes(call) {
  const profiler = new GCProfiler();
  profiler.start();
  const before = getHeapStatistics().used_heap_size;
  call();
  const after = getHeapStatistics().used_heap_size;
  const freed = profiler
    .stop()
    .statistics.map(
      ({ beforeGC, afterGC }) => beforeGC.heapStatistics.usedHeapSize - afterGC.heapStatistics.usedHeapSize,
    );
  return freed.reduce((sum, bytes) => sum + bytes, after - before);
}
