import { deepStrictEqual } from 'node:assert';
import { BASELINE, fileFor, hasBaseline } from '../harness/baseline.js';
import { startChild } from '../harness/child.js';
import { progress } from '../harness/progress.js';
import { inTurn, mapValues, median } from '../harness/rounds.js';
import { figure, table, times } from '../report/table.js';
import { requestsPerSecond } from './client.js';

const TARGET = '/teams/7/articles?limit=50&search=minutes';
const requests = [Buffer.from(`GET ${TARGET} HTTP/1.1\r\nHost: 127.0.0.1\r\n\r\n`)];
const ROUND = 300;
/** The servers warm up in turns too, since V8 shrinks the heap of one that waits for some seconds. */
const WARM_UP_ROUNDS = 20;
const ROUNDS = 7;
/** Two processes of one server can differ by a fifth. */
const PROCESSES = 7;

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

/** Starts each contender, and records what a request costs it in each round. All must send the same body. */
async function samplePass(contenders, record) {
  const script = new URL('list-server.js', import.meta.url);
  const running = contenders.map((each) => ({ ...each, child: startChild(fileFor(each.name, script)) }));
  try {
    let expected;
    for (const each of running) {
      const { server, undeclaredKeys } = each;
      ({ port: each.port } = await each.child.ask({ server, undeclaredKeys }));
      const body = await (await fetch(`http://127.0.0.1:${each.port}${TARGET}`)).json();
      deepStrictEqual(body, (expected ??= body));
    }
    for (let round = 0; round < WARM_UP_ROUNDS + ROUNDS; round++) {
      for (const each of inTurn(running, round)) {
        const cost = await microsecondsARequest(each, ROUND);
        if (round >= WARM_UP_ROUNDS) record(each.name, cost);
      }
    }
  } finally {
    await Promise.all(running.map(({ child }) => child.stop()));
  }
}

/** The server's processor time for a list route. */
export async function measureList({ quick }) {
  const contenders = [...CONTENDERS, ...(hasBaseline() ? [{ name: BASELINE, server: 'shapewright' }] : [])];
  const costs = {};
  for (let pass = 1; pass <= (quick ? 1 : PROCESSES); pass++) {
    progress(`list route: pass ${pass}`);
    await samplePass(contenders, (name, cost) => (costs[name] ??= []).push(cost));
  }
  return mapValues(costs, (own) => ({
    microseconds: median(own),
    ratio: median(own.map((cost, round) => cost / costs.express[round])),
  }));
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
