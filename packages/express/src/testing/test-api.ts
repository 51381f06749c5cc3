import express from 'express';
import { registryOf } from '../api/registry-key.js';
import { refuseDeclaration } from '../declarations/mistakes.js';
import type { Api } from '../types/api.js';
import { Caller, type Run } from './caller.js';
import { Client } from './client.js';
import { Credentials } from './credentials.js';
import { KnownValues } from './known-values.js';
import { MOST_REQUESTS, OperationTest } from './operation-test.js';
import { operationsOf, phasesOf, rivalPaths, withoutSkipped, type Operation } from './operations.js';
import { checkTestOptions, headersFor, SITE, type TestApiOptions } from './options.js';
import { Recorder, type ApiReport } from './report.js';
import { Samples } from './samples.js';
import { canWrite } from './write-request.js';

/** Operations of one depth may need each other's results, in any order, so each is tried until none gets further. */
async function runLevel(tests: readonly OperationTest[]): Promise<void> {
  const ready: OperationTest[] = [];
  let waiting = tests;
  for (let before = -1; before < ready.length;) {
    before = ready.length;
    for (const test of waiting) await test.findSuccess();
    ready.push(...waiting.filter(({ caller }) => caller.hasSucceeded));
    waiting = waiting.filter(({ caller }) => !caller.hasSucceeded);
  }
  for (const test of [...ready, ...waiting]) await test.tryVariations();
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
  checkTestOptions(options);
  const { values = {}, skip = [], seed = 0, count, timeout = 2000 } = options;
  const basePath = options.basePath?.replace(/\/$/, '') ?? '';
  // Outside the environment `test`, Express prints each error that reaches the end of an app.
  const app =
    options.app ??
    express()
      .set('env', 'test')
      .use(basePath || '/', api.router);
  const all = operationsOf(registry);
  const operations = withoutSkipped(all, skip);
  const known = new KnownValues(values);
  const samples = new Samples(seed);
  const recorder = new Recorder(operations.map(({ name }) => name));
  const run: Run = { client: new Client(app), known, recorder, basePath, timeout };

  async function prepare(operation: Operation): Promise<OperationTest> {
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

  async function runPhase(levels: readonly Operation[][]): Promise<OperationTest[]> {
    const tests: OperationTest[] = [];
    for (const level of levels) {
      for (const operation of level) tests.push(await prepare(operation));
      await runLevel(tests.slice(-level.length));
    }
    return tests;
  }

  await run.client.open();
  try {
    const phases = phasesOf(operations);
    const creates = await runPhase(phases.create);
    for (const test of creates) await test.tryNewValues();
    const reads = await runPhase(phases.read);
    // What these need may have been there from the start, and have shown only in a list.
    for (const test of [...creates, ...reads]) if (!test.caller.hasSucceeded) await test.tryNewValues();
    const updates = await runPhase(phases.update);
    if (updates.length > 0) for (const test of reads) await test.revisit();
    const deletes = await runPhase(phases.delete);
    for (const { operation, caller, isCutShort } of [...creates, ...reads, ...updates, ...deletes]) {
      const notes = [
        ...operation.inputs.map((input) => samples.obstacle(input)),
        ...operation.bodyTypes.map(
          (type) => !canWrite(operation, type) && `a body of ${type} cannot be made up.`,
        ),
        caller.keepsHanging && 'it was left early, since it keeps hanging.',
        isCutShort && `it was left after ${MOST_REQUESTS} requests. A higher \`count\` tries the rest.`,
      ];
      for (const note of notes) if (note) recorder.notes.push(`${operation.name}: ${note}`);
    }
    for (const name of known.unused)
      recorder.notes.push(`No parameter or key takes the \`values\` of ${name}.`);
    return recorder.report();
  } finally {
    await run.client.close();
  }
}
