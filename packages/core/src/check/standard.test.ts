import { sValidator } from '@hono/standard-validator';
import { defineSchema, field } from '@shapewright/core';
import { Hono } from 'hono';

const Search = defineSchema().string('text', { minLength: 1 }).integer('limit', { default: 20 });
const Slow = field.null().refineAsync(async () => 'no');
const Big = field.bigint();

test('validate parses, and returns a promise only when it has to wait', async () => {
  const standard = Search['~standard'];
  expect([standard.version, standard.vendor]).toEqual([1, 'shapewright']);
  expect(standard.validate({ text: 'a', more: 1 })).toEqual({ value: { text: 'a', limit: 20 } });
  expect(standard.validate({ text: 'a', limit: '5' }, { libraryOptions: { coerce: true } })).toEqual({
    value: { text: 'a', limit: 5 },
  });
  expect(standard.validate({})).toEqual({
    issues: [{ code: 'required', path: ['text'], message: 'is required', params: {} }],
  });
  await expect(Slow['~standard'].validate(null)).resolves.toMatchObject({ issues: [{ message: 'no' }] });
});

test('jsonSchema gives both forms, and refuses a target that it cannot write', () => {
  const { input, output } = Search['~standard'].jsonSchema;
  expect(input({ target: 'draft-07' }).required).toEqual(['text']);
  expect(output({ target: 'draft-2020-12' }).required).toEqual(['text', 'limit']);
  expect(
    Big['~standard'].jsonSchema.input({ target: 'draft-07', libraryOptions: { unrepresentable: 'any' } }),
  ).toEqual({});
  expect(() => input({ target: 'draft-04' })).toThrow("target must be 'draft-07' or 'draft-2020-12'");
  expect(() => output({ target: 'openapi-3.0' })).toThrow("exportSchema(), from 'shapewright/json-schema'");
});

test("Hono's standard validator takes a schema as it is", async () => {
  const app = new Hono().post('/', sValidator('json', Search), (c) =>
    c.json({ next: c.req.valid('json').limit + 1 }),
  );
  const post = (body: object) =>
    app.request('/', {
      method: 'POST',
      headers: { 'content-type': 'application/json' },
      body: JSON.stringify(body),
    });
  expect(await (await post({ text: 'a' })).json()).toEqual({ next: 21 });
  const refused = await post({ text: '' });
  expect([refused.status, await refused.json()]).toMatchObject([
    400,
    { error: [{ path: ['text'], message: 'must have at least 1 character' }] },
  ]);
});
