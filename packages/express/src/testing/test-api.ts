import { setTimeout as sleep } from 'node:timers/promises';
import express from 'express';
import { checkOptions, refuseDeclaration } from '@shapewright/core/internal';
import { registryOf } from '../api/registry-key.js';
import type { Api } from '../types/api.js';
import { Caller, type Run } from './caller.js';
import { Client } from './client.js';
import { apiKeysIn, Credentials } from './credentials.js';
import { KnownValues } from './known-values.js';
import { MOST_REQUESTS, OperationTest } from './operation-test.js';
import {
  operationsToTest,
  phasesOf,
  rivalPaths,
  withoutSkipped,
  type TestedOperation,
  type Phases,
} from './operations.js';
import { headersFor, OPTION_CHECKS, SITE, type TestApiOptions } from './options.js';
import { Recorder, type ApiReport } from './report.js';
import { Samples } from './samples.js';
import { canWrite } from './write-request.js';

/** Milliseconds after the last answer in which a route may still throw and be reported. */
const LATE_ERROR_TIME = 50;

/**
 * Operations may need each other's results, in any order, so each is tried until none gets further. Gives those
 * that have succeeded, in the order in which they did.
 */
async function findSuccesses(tests: readonly OperationTest[]): Promise<OperationTest[]> {
  const waiting = tests.filter(({ caller }) => !caller.hasSucceeded);
  for (const test of waiting) await test.findSuccess();
  const ready = waiting.filter(({ caller }) => caller.hasSucceeded);
  return ready.length === 0 ? [] : [...ready, ...(await findSuccesses(waiting))];
}

/** Runs the operations in the order of their phases, and gives their tests. */
async function runAll(
  phases: Phases,
  prepare: (operation: TestedOperation) => Promise<OperationTest>,
): Promise<OperationTest[]> {
  async function runPhase(levels: readonly TestedOperation[][]): Promise<OperationTest[]> {
    const all: OperationTest[] = [];
    for (const level of levels) {
      const tests: OperationTest[] = [];
      for (const operation of level) tests.push(await prepare(operation));
      for (const test of new Set([...(await findSuccesses(tests)), ...tests])) await test.tryVariations();
      all.push(...tests);
    }
    return all;
  }

  async function retryUnsuccessful(tests: readonly OperationTest[]): Promise<OperationTest[]> {
    const late = await findSuccesses(tests);
    for (const test of late) await test.tryVariations();
    return late;
  }

  const creates = await runPhase(phases.create);
  for (const test of creates) await test.tryNewIds();
  await retryUnsuccessful(creates);
  const reads = await runPhase(phases.read);
  // What these need may have been there from the start, and have shown only in a list.
  const late = await retryUnsuccessful([...creates, ...reads]);
  const updates = await runPhase(phases.update);
  const actions = creates.filter(
    ({ operation, changesThings }) => changesThings && operation.method === 'POST',
  );
  for (const test of actions) await test.revisit();
  if (late.length + updates.length + actions.length > 0) for (const test of reads) await test.revisit();
  for (const test of [...creates, ...updates].filter(({ operation }) => operation.method !== 'POST')) {
    const reader = reads.find(
      ({ operation }) => operation.name === test.operation.name.replace(/^\w+/, 'GET'),
    );
    if (reader) await test.updateAndRead(reader);
  }
  return [...creates, ...reads, ...updates, ...(await runPhase(phases.delete))];
}

function notesOn({ operation, caller, isCutShort }: OperationTest, samples: Samples): string[] {
  const notes = [
    ...operation.inputs.map((input) => samples.obstacle(input)),
    ...operation.bodyTypes.map(
      (type) => !canWrite(operation, type) && `a body of ${type} cannot be made up.`,
    ),
    caller.count === 0 && 'no value that was made up could be written as a request.',
    caller.stream.wasOpened && !caller.stream.hadItem && 'its stream had no item, so no item was checked.',
    caller.keepsHanging && 'it was left early, since it keeps hanging.',
    isCutShort && `it was left after ${MOST_REQUESTS} requests. A higher \`count\` tries the rest.`,
  ];
  return notes.flatMap((note) => (note ? [`${operation.name}: ${note}`] : []));
}

/**
 * Calls every operation of an API with plain, awkward and invalid requests, and reports the answers that its
 * document does not promise. It serves the API on a loopback port of its own, and closes that afterwards.
 * **The real handlers run, those that delete too, so give them a test database.**
 *
 * @example
 * const report = await testApi(api, { app, headers: { Authorization: `Bearer ${token}` } });
 * expect(report.failures).toEqual([]);
 */
export async function testApi(
  api: Pick<Api, 'router' | 'openapi'>,
  options: TestApiOptions = {},
): Promise<ApiReport> {
  const registry =
    registryOf(api) ?? refuseDeclaration(SITE, 'the first argument must come from createApi()');
  checkOptions(SITE, options, OPTION_CHECKS);
  const { values = {}, skip = [], seed = 0, count, timeout = 2000 } = options;
  const basePath = options.basePath?.replace(/\/$/, '') ?? '';
  // Outside the environment `test`, Express prints each error that reaches the end of an app.
  const app =
    options.app ??
    express()
      .set('env', 'test')
      .use(basePath || '/', api.router);
  const all = operationsToTest(registry);
  const operations = withoutSkipped(all, skip);
  const known = new KnownValues(values, all);
  const samples = new Samples(seed);
  const recorder = new Recorder(operations.map(({ name }) => name));
  for (const key of apiKeysIn(values, registry)) recorder.secrets.add(key);
  const run: Run = { client: new Client(app), known, recorder, basePath, timeout };

  async function prepare(operation: TestedOperation): Promise<OperationTest> {
    const credentials = new Credentials(operation, await headersFor(operation.name, options), known);
    for (const secret of credentials.secrets) recorder.secrets.add(secret);
    const caller = new Caller(operation, rivalPaths(operation, all), credentials, run);
    return new OperationTest(operation, caller, {
      known,
      samples,
      seed,
      count,
      isGuarded: credentials.areRequired,
    });
  }

  await run.client.open();
  try {
    const tests = await runAll(phasesOf(operations), prepare);
    await sleep(LATE_ERROR_TIME);
    return recorder.report([
      ...tests.flatMap((test) => notesOn(test, samples)),
      ...[...known.unused].map((name) => `No parameter or key takes the \`values\` of ${name}.`),
    ]);
  } finally {
    await run.client.close();
  }
}
