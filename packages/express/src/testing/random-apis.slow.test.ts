import { randomApi } from '../../test/random-apis.js';
import { testApi } from './index.js';

const first = Number(process.env.SHAPEWRIGHT_SEED ?? 1);
const seeds = Array.from({ length: Number(process.env.SHAPEWRIGHT_RUNS ?? 10) }, (_, index) => first + index);

// The handlers are right, so any failure is a disagreement between the reader, the check and the document.
it.each(seeds)(
  'finds nothing wrong with the random API %i',
  async (seed) => {
    const { failures, operations } = await testApi(randomApi(seed), { seed, timeout: 20_000 });
    expect(failures).toEqual([]);
    expect(Object.values(operations).filter((statuses) => 204 in statuses).length).toBeGreaterThan(5);
  },
  120_000,
);
