/* eslint-disable @typescript-eslint/no-explicit-any -- a module that is written in the test has no types */
import { diffApis } from '@shapewright/json-schema';
import express from 'express';
import { Folder } from '../../../json-schema/test/command.js';
import { runModule } from '../../../json-schema/test/generated-source.js';
import { errorsOf, listen, serve } from '../../test/http.js';
import { collectWarnings } from '../../test/warnings.js';
import { createApi } from '../index.js';

const folder = new Folder();
const warnings = collectWarnings();
const Pet = { $ref: '#/definitions/Pet' };

const SWAGGER = {
  swagger: '2.0',
  info: { title: 'Pets', version: '1' },
  securityDefinitions: { login: { type: 'basic' } },
  security: [{ login: [] }],
  parameters: { id: { name: 'id', in: 'path', required: true, type: 'integer' } },
  paths: {
    '/pets': {
      get: {
        operationId: 'listPets',
        parameters: [
          { name: 'ids', in: 'query', type: 'array', items: { type: 'integer' } },
          { name: 'tag', in: 'query', type: 'array', items: { type: 'string' }, collectionFormat: 'multi' },
          { name: 'limit', in: 'query', type: 'integer', default: 20, maximum: 50 },
        ],
        responses: { 200: { description: 'OK', schema: { type: 'object' } } },
      },
      post: {
        operationId: 'addPet',
        parameters: [{ name: 'pet', in: 'body', required: true, schema: Pet }],
        responses: { 201: { description: 'Added', schema: Pet, headers: { Location: { type: 'string' } } } },
      },
    },
    '/pets/{id}/photo:swap': {
      parameters: [{ $ref: '#/parameters/id' }],
      put: {
        operationId: 'swapPhoto',
        produces: ['image/png'],
        parameters: [{ name: 'photo', in: 'formData', type: 'file', required: true }],
        responses: {
          200: { description: 'OK', schema: { type: 'file' } },
          404: { description: 'Gone', schema: Pet },
        },
      },
    },
    '/pets/news': {
      get: {
        operationId: 'news',
        produces: ['application/x-ndjson'],
        responses: { 200: { description: 'OK', schema: Pet } },
      },
    },
  },
  definitions: {
    Pet: {
      type: 'object',
      required: ['id', 'name'],
      properties: {
        id: { type: 'integer', readOnly: true },
        name: { type: 'string' },
        owner: { type: 'string', 'x-nullable': true },
      },
    },
  },
};

const HANDLERS: Record<string, (req: any, res: any) => unknown> = {
  listPets: (req, res) => res.json(req.query),
  addPet: (req, res) => res.status(201).json({ ...req.body, id: 7, secret: 1 }),
  swapPhoto: async (req, res) => res.send(Buffer.from(`${req.params.id + 1}${await req.body.photo.text()}`)),
  news: (_req, res) => res.stream([{ id: 1, name: 'Rex', secret: 1 }]),
};

async function importedApi() {
  folder.write({ 'api.json': JSON.stringify(SWAGGER) });
  const { stdout, stderr } = await folder.run('import api.json --operations');
  expect(stderr).toBe('');
  const operations: Record<string, any> = runModule(stdout);
  const api: any = createApi({ title: 'Pets', version: '1' });
  for (const [name, handler] of Object.entries(HANDLERS)) {
    const { method, path, spec } = operations[name];
    api[method](path, spec, handler);
  }
  return api;
}

test('imported operations are checked as their description says', async () => {
  const app = express().use((await importedApi()).router);
  const client = await serve(app);
  expect((await client('/pets?ids=1,2&tag=a,b&tag=c')).json).toEqual({
    ids: [1, 2],
    tag: ['a,b', 'c'],
    limit: 20,
  });
  expect(errorsOf(await client('/pets?limit=51'))).toEqual(['query #/limit maximum']);
  expect((await client('/pets', { json: { name: 'Rex', owner: null } })).json).toEqual({
    id: 7,
    name: 'Rex',
    owner: null,
  });
  expect((await client('/pets/news')).text).toBe('{"id":1,"name":"Rex"}\n');

  const body = new FormData();
  body.set('photo', new File(['png'], 'a.png'));
  const answer = await fetch(`${await listen(app)}/pets/1/photo:swap`, { method: 'PUT', body });
  expect([answer.headers.get('content-type'), await answer.text()]).toEqual(['image/png', '2png']);
  expect(warnings).toEqual([]);
});

test('their document has their security schemes, and breaks no client of the description', async () => {
  const served = (await importedApi()).openapi();
  expect(served.components.securitySchemes).toEqual({ login: { type: 'http', scheme: 'basic' } });
  expect(diffApis(SWAGGER, served).changes).toEqual([]);
});
