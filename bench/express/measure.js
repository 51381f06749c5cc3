import { BASELINE, fileFor, hasBaseline } from '../harness/baseline.js';
import { startChild } from '../harness/child.js';
import { progress } from '../harness/progress.js';
import { inTurn, median } from '../harness/rounds.js';
import { poolsOf } from '../workloads/values.js';
import { encodeRequest, requestsPerSecond } from './client.js';

const WARM_UP = { count: 6000, milliseconds: 3000 };
const ROUND = { count: 500, milliseconds: 200 };

async function measureBuild(build, rounds) {
  const pools = poolsOf('order');
  const [valid, invalid] = [pools.valid, pools.invalid].map((pool) => pool.map(encodeRequest));
  const server = startChild(fileFor(build, new URL('server.js', import.meta.url)));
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

/** Median requests a second of each route, and the median of the rounds' ratios, by build. */
export async function measureExpress({ quick }) {
  const rounds = quick ? 20 : 160;
  const shapewright = await measureBuild('shapewright', rounds);
  return { shapewright, ...(hasBaseline() && { [BASELINE]: await measureBuild(BASELINE, rounds) }) };
}
