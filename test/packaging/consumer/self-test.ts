import { defineSchema, field } from 'shapewright';
import { createApi } from 'shapewright/express';
import { testApi, type ApiReport } from 'shapewright/testing';

/** The failures of an API with one bug, and the statuses of its upload. Each test runner calls this. */
export async function selfTest(): Promise<string> {
  const api = createApi({ title: 'Sums', version: '1.0.0' });
  const Numbers = defineSchema().array('numbers', field.integer({ minimum: 0, maximum: 9 }));
  api.post('/sum', { body: Numbers, responses: { 200: field.integer() } }, (req, res) => {
    res.json(req.body.numbers.reduce((a, b) => a + b));
  });
  api.post('/files', { body: defineSchema().file('note'), responses: { 204: null } }, (_req, res) => {
    res.status(204).end();
  });
  const report: ApiReport = await testApi(api);
  const failures = report.failures.map(({ message, request }) => `${request.body} ${message.split(':', 2)}`);
  return `${failures.join()}; ${Object.keys(report.operations['POST /files'] ?? {}).join()}`;
}
