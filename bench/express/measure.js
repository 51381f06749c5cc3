import { startChild } from '../harness/child.js';
import { progress } from '../harness/progress.js';
import { inTurn, median } from '../harness/rounds.js';
import { poolsOf } from '../workloads/values.js';
import { encodeRequest, requestsPerSecond } from './client.js';

const WARM_UP = { count: 6000, milliseconds: 3000 };
const ROUND = { count: 1500, milliseconds: 500 };

/** Median requests a second of each route, and the median of the rounds' ratios. */
export async function measureExpress({ quick }) {
  const rounds = quick ? 6 : 160;
  const pools = poolsOf('order');
  const [valid, invalid] = [pools.valid, pools.invalid].map((pool) => pool.map(encodeRequest));
  const server = startChild(new URL('server.js', import.meta.url));
  try {
    const ports = await server.ask();
    const send = (route, requests, status, bounds) =>
      requestsPerSecond({ port: ports[route], requests, status, ...bounds });

    progress('express: checking and warming up');
    await send('plain', invalid, 201, { ...WARM_UP, count: invalid.length });
    await send('validated', invalid, 400, { ...WARM_UP, count: invalid.length });
    const rates = { plain: [], validated: [] };
    for (const route of Object.keys(rates)) await send(route, valid, 201, WARM_UP);

    for (let round = 0; round < rounds; round++) {
      if (round % 20 === 0) progress(`express: round ${round + 1} of ${rounds}`);
      for (const route of inTurn(Object.keys(rates), round))
        rates[route].push(await send(route, valid, 201, ROUND));
    }
    return {
      plain: median(rates.plain),
      validated: median(rates.validated),
      ratio: median(rates.validated.map((rate, round) => rate / rates.plain[round])),
    };
  } finally {
    await server.stop();
  }
}
