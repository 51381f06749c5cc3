import { defineSchema, fromStandardSchema } from 'shapewright';
import { createApi } from 'shapewright/express';
import { testApi } from 'shapewright/testing';
import { z } from 'zod';

it("testApi finds a bug behind another library's schemas, and counts that library's refusals", async () => {
  const lookUp = async (name: string) => name !== '';
  const NewUser = z.object({
    name: z.string().max(20).refine(lookUp),
    email: z.email(),
    tags: z.array(z.string()).max(3),
    age: z.coerce.number().catch(0),
  });
  const Page = z.object({
    limit: z.coerce.number().int().min(1).max(50).default(10),
    tag: z.array(z.string()).optional(),
  });
  const Id = fromStandardSchema(z.uuid());
  const User = fromStandardSchema(z.object({ id: z.uuid(), tag: z.string() }));
  const id = '3f2b8c1e-5d4a-4b6f-9a7e-1c2d3e4f5a6b';

  const api = createApi({ title: 'Users', version: '1' })
    .post(
      '/users',
      { body: fromStandardSchema(NewUser, { async: true }), responses: { 201: User } },
      (req, res) => res.status(201).json({ id, tag: (req.body.tags[0] as string).trim() }),
    )
    .get('/users', { query: fromStandardSchema(Page), responses: { 204: null } }, (req, res) =>
      res.status(req.query.limit === 50 ? (500 as never) : 204).end(),
    )
    .get(
      '/users/:id',
      { params: defineSchema().field('id', Id), responses: { 204: null, 404: null } },
      (req, res) => res.status(req.params.id === id ? 204 : 404).end(),
    );

  const { failures, text } = await testApi(api);
  expect(
    failures.map(({ check, request }) => [check, request.url, request.body?.includes('"tags":[]')]),
  ).toEqual([
    ['crash', '/users', true],
    ['crash', '/users?limit=50', undefined],
  ]);
  expect(text).not.toMatch(/never succeeded|Notes/);
}, 60_000);
