import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { diffApis } from 'shapewright/json-schema';
import { api } from './contract.js';

// What clients were built against. `pnpm stockroom:openapi` writes it anew.
const committed = readFileSync(join(__dirname, 'openapi.json'), 'utf8');

test("today's code breaks no client of the committed document", () => {
  expect(diffApis(JSON.parse(committed), api.openapi())).toEqual({ verdict: 'compatible', changes: [] });
});

test('the committed document is up to date, so that what was added is guarded too', () => {
  expect(JSON.parse(committed)).toEqual(JSON.parse(JSON.stringify(api.openapi())));
});

test('had longer names been promised, the comparison would show one that is now refused', () => {
  const generous = JSON.parse(committed.replaceAll('"maxLength": 80', '"maxLength": 100'));
  const { verdict, changes } = diffApis(generous, api.openapi());
  expect(verdict).toBe('breaking');
  expect(changes[0]).toMatchObject({
    operation: 'POST /items',
    in: 'body',
    path: ['name'],
    message: 'maxLength went from 100 to 80',
    example: { name: 'a'.repeat(81) },
  });
});
