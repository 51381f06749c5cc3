import { testApi } from 'shapewright/testing';
import { createApp, DEMO_TOKEN } from './app.js';
import { api } from './contract.js';

it('the example keeps to its document, and each operation succeeds', async () => {
  // `api` says what to call, and the app answers, from a store of its own.
  const report = await testApi(api, { app: createApp(), headers: { Authorization: `Bearer ${DEMO_TOKEN}` } });

  expect(report.failures).toEqual([]);
  const unsuccessful = Object.entries(report.operations).filter(
    ([, statuses]) => !Object.keys(statuses).some((status) => status.startsWith('2')),
  );
  expect(unsuccessful).toEqual([]);
}, 60_000);
