// Sends the example server a mix of good and hostile requests under a heap cap. It fails on any wrong answer.
import { once } from 'node:events';
import { Agent, request } from 'node:http';
import { text } from 'node:stream/consumers';
import { readFlags } from './harness/flags.js';
import { print, progress } from './harness/progress.js';
import { startExampleServer } from './load/example-server.js';
import { requestKinds } from './load/requests.js';
import { writeBlocks } from './report/docs.js';
import { figure, table } from './report/table.js';
import { createRandom } from './workloads/random.js';

const REQUESTS = 10_000;
const CONNECTIONS = 16;
const HEAP_MEGABYTES = 256;
const TOKEN = 'load-test';

const flags = readFlags({ switches: { write: 'rewrite the table of docs/performance.md' } });
const server = await startExampleServer({ heapMegabytes: HEAP_MEGABYTES, token: TOKEN });
const agent = new Agent({ keepAlive: true });
const deadline = Date.now() + 120_000;

async function send({ method, path, body }) {
  const headers = { authorization: `Bearer ${TOKEN}`, ...(body && { 'content-type': 'application/json' }) };
  const signal = AbortSignal.timeout(Math.max(0, deadline - Date.now()));
  const outgoing = request({ host: '127.0.0.1', port: server.port, agent, method, path, headers, signal });
  const [response] = await once(outgoing.end(body), 'response');
  return { status: response.statusCode, body: await text(response) };
}

const random = createRandom('load');
const tallies = requestKinds.map((kind) => ({ ...kind, sent: 0, right: 0 }));
let sent = 0;

async function converse() {
  while (sent < REQUESTS) {
    if (sent++ % 2000 === 0) progress(`request ${figure(sent)} of ${figure(REQUESTS)}`);
    const tally = random.oneOf(tallies);
    tally.sent++;
    const { status, body } = await send(tally.make(random));
    if (status === tally.status && (!tally.code || JSON.parse(body).errors[0].code === tally.code))
      tally.right++;
    else tally.firstWrong ??= `${status} ${body.slice(0, 300)}`;
  }
}

const start = performance.now();
await Promise.all(Array.from({ length: CONNECTIONS }, converse));
const seconds = (performance.now() - start) / 1000;
agent.destroy();
server.stop();

const right = tallies.reduce((sum, tally) => sum + tally.right, 0);
const report = `${table({
  head: ['Request', 'Expected', 'Sent', 'Answered rightly'],
  labels: 2,
  rows: tallies.map(({ title, status, code, sent, right }) => [
    title,
    code ? `${status}, \`${code}\`` : `${status}`,
    figure(sent),
    figure(right),
  ]),
})}\n\n${figure(right)} of ${figure(sent)} answers were right, in ${figure(seconds)} s, under a heap cap of ${HEAP_MEGABYTES} MB.`;

print(report);
for (const { title, firstWrong } of tallies) if (firstWrong) console.error(`${title}: ${firstWrong}`);
if (right < REQUESTS) process.exitCode = 1;
if (flags.write) await writeBlocks({ load: report });
