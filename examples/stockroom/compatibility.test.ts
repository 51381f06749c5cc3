import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { diffApis } from 'shapewright/json-schema';
import { api } from './contract.js';

// What clients were built against. `pnpm stockroom:openapi` writes it anew.
const committed = readFileSync(join(__dirname, 'openapi.json'), 'utf8');

// The causes of the edits that are meant, each with its reason. Empty it when the document is written anew.
const accept: string[] = [];

test("no client of the committed document breaks on today's code, or notices it", () => {
  const { changes, notices } = diffApis(JSON.parse(committed), api.openapi(), { accept });
  expect([...changes, ...notices]).toEqual([]);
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

test('had a parameter been renamed, it would be a notice until its cause was accepted', () => {
  const earlier = JSON.parse(committed.replace('"name": "inStock"', '"name": "available"'));
  const cause = 'GET /items query.available:removed';
  expect(diffApis(earlier, api.openapi())).toMatchObject({
    verdict: 'compatible',
    notices: [{ operation: 'GET /items', message: 'was removed, and "inStock" is new', cause }],
  });
  expect(diffApis(earlier, api.openapi(), { accept: [cause] }).notices).toEqual([]);
});
