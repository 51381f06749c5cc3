import { deepStrictEqual } from 'node:assert';
import { BASELINE, fileFor, hasBaseline } from '../harness/baseline.js';
import { startChild } from '../harness/child.js';
import { progress } from '../harness/progress.js';
import { inTurn, median } from '../harness/rounds.js';
import { figure, table, times } from '../report/table.js';
import { requestsPerSecond } from './client.js';

const TARGET = '/teams/7/articles?limit=50&search=minutes';
const requests = [Buffer.from(`GET ${TARGET} HTTP/1.1\r\nHost: 127.0.0.1\r\n\r\n`)];
const WARM_UP = 6000;
const ROUND = 300;

/** The first is what the others are compared with. */
const CONTENDERS = [
  { name: 'express', title: 'Express, unchecked', server: 'express' },
  { name: 'shapewright', title: '`createApi`', server: 'shapewright' },
  {
    name: 'shapewrightWide',
    title: '`createApi`, 40 undeclared keys a row',
    server: 'shapewright',
    undeclaredKeys: 40,
  },
  { name: 'shapewrightRule', title: '`createApi`, a rule in the schema', server: 'shapewright-rule' },
  { name: 'zod', title: 'Express, compiled Zod', server: 'zod' },
  { name: 'zodWide', title: 'Express, compiled Zod, 40 undeclared keys', server: 'zod', undeclaredKeys: 40 },
  { name: 'fastify', title: 'Fastify, unchecked', server: 'fastify' },
  { name: 'fastifySchemas', title: 'Fastify, with schemas', server: 'fastify-schemas' },
];

async function microsecondsARequest({ child, port }, count) {
  const before = await child.ask();
  await requestsPerSecond({ port, requests, status: 200, count, milliseconds: Infinity });
  const after = await child.ask();
  return (after.user + after.system - before.user - before.system) / count;
}

/** The server's processor time for a list route, each contender in a process of its own. All send the same body. */
export async function measureList({ quick }) {
  const rounds = quick ? 9 : 54;
  const script = new URL('list-server.js', import.meta.url);
  const running = [...CONTENDERS, ...(hasBaseline() ? [{ name: BASELINE, server: 'shapewright' }] : [])].map(
    (contender) => ({ ...contender, child: startChild(fileFor(contender.name, script)), costs: [] }),
  );
  try {
    progress('list route: checking and warming up');
    let expected;
    for (const each of running) {
      ({ port: each.port } = await each.child.ask({
        server: each.server,
        undeclaredKeys: each.undeclaredKeys,
      }));
      const body = await (await fetch(`http://127.0.0.1:${each.port}${TARGET}`)).json();
      deepStrictEqual(body, (expected ??= body));
      await microsecondsARequest(each, WARM_UP);
    }
    for (let round = 0; round < rounds; round++) {
      if (round % 20 === 0) progress(`list route: round ${round + 1} of ${rounds}`);
      for (const each of inTurn(running, round)) each.costs.push(await microsecondsARequest(each, ROUND));
    }
    const ratioOf = (costs) => median(costs.map((cost, round) => cost / running[0].costs[round]));
    return Object.fromEntries(
      running.map(({ name, costs }) => [name, { microseconds: median(costs), ratio: ratioOf(costs) }]),
    );
  } finally {
    await Promise.all(running.map(({ child }) => child.stop()));
  }
}

export function listSection(results) {
  return table({
    head: ['List route', 'Processor time a request, µs', 'Over unchecked Express'],
    rows: CONTENDERS.map(({ name, title }) => [
      title,
      figure(results[name].microseconds),
      times(results[name].ratio),
    ]),
  });
}
