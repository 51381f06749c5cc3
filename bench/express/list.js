import { deepStrictEqual } from 'node:assert';
import { startChild } from '../harness/child.js';
import { progress } from '../harness/progress.js';
import { inTurn, median } from '../harness/rounds.js';
import { figure, table, times } from '../report/table.js';
import { requestsPerSecond } from './client.js';

const TARGET = '/teams/7/articles?limit=50&search=minutes';
const requests = [Buffer.from(`GET ${TARGET} HTTP/1.1\r\nHost: 127.0.0.1\r\n\r\n`)];
const WARM_UP = 10_000;
const ROUND = 500;

/** The first is what the others are compared with. */
const CONTENDERS = [
  { title: 'Express, unchecked', server: 'express' },
  { title: '`createApi`', server: 'shapewright' },
  { title: '`createApi`, 40 undeclared keys a row', server: 'shapewright', undeclaredKeys: 40 },
  { title: 'Fastify, unchecked', server: 'fastify' },
  { title: 'Fastify, with schemas', server: 'fastify-schemas' },
];

async function microsecondsARequest({ child, port }, count) {
  const before = await child.ask();
  await requestsPerSecond({ port, requests, status: 200, count, milliseconds: Infinity });
  const after = await child.ask();
  return (after.user + after.system - before.user - before.system) / count;
}

/** The server's processor time for a list route, each contender in a process of its own. All send the same body. */
export async function measureList({ quick }) {
  const rounds = quick ? 9 : 60;
  const script = new URL('list-server.js', import.meta.url);
  const running = CONTENDERS.map((contender) => ({ ...contender, child: startChild(script), costs: [] }));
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
    return running.map(({ title, server, costs }) => ({
      server,
      title,
      microseconds: median(costs),
      ratio: median(costs.map((cost, round) => cost / running[0].costs[round])),
    }));
  } finally {
    await Promise.all(running.map(({ child }) => child.stop()));
  }
}

export function listSection(results) {
  return table({
    head: ['List route', 'Processor time a request, µs', 'Over unchecked Express'],
    rows: results.map(({ title, microseconds, ratio }) => [title, figure(microseconds), times(ratio)]),
  });
}
