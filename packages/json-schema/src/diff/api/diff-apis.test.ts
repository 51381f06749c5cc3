import { readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { defineSchema } from '@shapewright/core';
import { buildOpenApi, diffApis } from '../../index.js';

const json = (schema: object) => ({ content: { 'application/json': { schema } } });
const ITEM = { $ref: '#/components/schemas/Item' };

const API = {
  openapi: '3.0.3',
  info: { title: 'Items', version: '1' },
  security: [{ token: ['read'] }],
  paths: {
    '/items': {
      get: {
        parameters: [
          { $ref: '#/components/parameters/limit' },
          { name: 'tags', in: 'query', schema: { type: 'array', items: { type: 'string' } } },
          { name: 'X-Trace', in: 'header', schema: { type: 'string' } },
        ],
        responses: {
          200: {
            headers: { 'X-Total': { required: true, schema: { type: 'integer' } } },
            ...json({ type: 'array', items: ITEM }),
          },
        },
      },
      post: { requestBody: json(ITEM), responses: { 201: json(ITEM), 409: { description: 'Taken' } } },
    },
    '/items/{id}': {
      parameters: [{ name: 'id', in: 'path', required: true, schema: { type: 'string' } }],
      delete: { security: [], responses: { 204: { description: 'Gone' } } },
    },
  },
  'x-webhooks': {
    restocked: { post: { requestBody: json(ITEM), responses: { 200: { description: 'Seen' } } } },
  },
  components: {
    parameters: { limit: { name: 'limit', in: 'query', schema: { type: 'integer', maximum: 100 } } },
    schemas: {
      Item: { type: 'object', required: ['name'], properties: { name: { type: 'string', maxLength: 64 } } },
    },
    securitySchemes: {
      token: { type: 'oauth2', flows: { clientCredentials: { tokenUrl: '/token', scopes: {} } } },
      key: { type: 'apiKey', in: 'header', name: 'X-Key' },
    },
  },
};

// eslint-disable-next-line @typescript-eslint/no-explicit-any
type Edit = (api: any) => unknown;

function edited(edit: Edit): object {
  const copy = JSON.parse(JSON.stringify(API)) as object;
  edit(copy);
  return copy;
}

function lines(edit: Edit): string[] {
  return diffApis(API, edited(edit)).changes.map((change) =>
    [
      change.verdict === 'unknown' && '?',
      change.operation,
      change.in,
      change.status,
      change.path.join('.'),
      change.message,
    ]
      .filter(Boolean)
      .join(' | '),
  );
}

/* eslint-disable @typescript-eslint/no-explicit-any */
const get = (api: any) => api.paths['/items'].get;
const post = (api: any) => api.paths['/items'].post;
const item = (api: any) => api.components.schemas.Item;
const limit = (api: any) => api.components.parameters.limit;
/* eslint-enable @typescript-eslint/no-explicit-any */

describe('diffApis', () => {
  test('a change says its operation and part, and has a whole body as its example', () => {
    expect(
      diffApis(
        API,
        edited((api) => (item(api).properties.name.maxLength = 32)),
      ),
    ).toEqual({
      verdict: 'breaking',
      changes: [
        {
          verdict: 'breaking',
          operation: 'POST /items',
          in: 'body',
          mediaType: 'application/json',
          path: ['name'],
          message: 'maxLength went from 64 to 32',
          example: { name: 'a'.repeat(33) },
          cause: 'Item.name:maxLength',
        },
      ],
    });
  });

  test("a wider component reaches every response that has it, and a webhook's request", () => {
    expect(lines((api) => (item(api).properties.name.nullable = true))).toEqual([
      'GET /items | response | 200 | 0.name | null may now be sent',
      'POST /items | response | 201 | name | null may now be sent',
      'POST restocked (webhook) | body | name | null may now be sent',
    ]);
  });

  test.each<[Edit, string]>([
    [(api) => delete api.paths['/items/{id}'], 'DELETE /items/{id} | operation | the operation was removed'],
    [(api) => delete post(api).responses[201], 'POST /items | response | 201 | the status was removed'],
    [
      (api) => (post(api).responses[202] = {}),
      '? | POST /items | response | 202 | the status is new, and a client may not take it for a success',
    ],
    [
      (api) => (post(api).responses[201].content = { 'text/csv': {} }),
      'POST /items | response | 201 | the media type application/json was removed',
    ],
    [
      (api) => (post(api).requestBody.content = { 'text/csv': {} }),
      'POST /items | body | the media type application/json was removed',
    ],
    [(api) => (post(api).requestBody.required = true), 'POST /items | body | is now required'],
    [
      (api) => (get(api).requestBody = { required: true, ...json({}) }),
      'GET /items | body | is now required',
    ],
    [(api) => delete post(api).requestBody, 'POST /items | body | was removed'],
    [(api) => delete get(api).responses[200].headers, 'GET /items | header | 200 | X-Total | was removed'],
    [
      (api) => delete get(api).responses[200].headers['X-Total'].required,
      'GET /items | header | 200 | X-Total | is no longer required',
    ],
    [
      (api) => (get(api).responses[200].headers['X-Total'].schema.type = 'number'),
      'GET /items | header | 200 | X-Total | type went from integer to number',
    ],
    [(api) => (limit(api).required = true), 'GET /items | query | limit | is now required'],
    [
      (api) => get(api).parameters.push({ name: 'shop', in: 'cookie', required: true }),
      'GET /items | cookie | shop | is now required',
    ],
    [(api) => (limit(api).schema.maximum = 50), 'GET /items | query | limit | maximum went from 100 to 50'],
    [
      (api) => (get(api).parameters[1].explode = false),
      'GET /items | query | tags | style went from "form, exploded" to "form"',
    ],
    [
      (api) => (api.paths['/items/{id}'].parameters[0].schema.type = 'integer'),
      'DELETE /items/{id} | path | id | type went from string to integer',
    ],
    [
      (api) => (limit(api).schema = { type: 'string', pattern: '^-?[0-9]+$' }),
      '? | GET /items | query | limit | type went from integer to string, and whether that breaks is not known: the value travels as text',
    ],
    [
      (api) => (post(api).security = [{ token: ['read', 'write'] }]),
      'POST /items | security | a request with "token" ("read") is no longer let in; it needs "token" ("read", "write")',
    ],
    [
      (api) => (post(api).security = [{ token: [], key: [] }]),
      'POST /items | security | a request with "token" ("read") is no longer let in; it needs "token" and "key"',
    ],
    [
      (api) => (api.paths['/items/{id}'].delete.security = [{ key: [] }]),
      'DELETE /items/{id} | security | a request with no credentials is no longer let in; it needs "key"',
    ],
  ])('%#: finds it', (edit, line) => {
    expect(lines(edit)).toEqual([line]);
  });

  test('a security scheme is what it asks for, not its name', () => {
    expect(
      lines((api) => (api.components.securitySchemes.token = { type: 'http', scheme: 'basic' })),
    ).toEqual([
      'GET /items | security | the security scheme of "token" ("read") changed',
      'POST /items | security | the security scheme of "token" ("read") changed',
    ]);
  });

  test.each<[string, Edit]>([
    [
      'a renamed component',
      (api) => Object.assign(api, JSON.parse(JSON.stringify(api).replaceAll('Item"', 'Thing"'))),
    ],
    [
      'a renamed security scheme',
      (api) => Object.assign(api, JSON.parse(JSON.stringify(api).replaceAll('"token"', '"oauth"'))),
    ],
    [
      'a renamed path parameter',
      (api) =>
        Object.assign(api, JSON.parse(JSON.stringify(api).replace('{id}', '{key}').replace('"id"', '"key"'))),
    ],
    [
      'a header in other letters',
      (api) => (get(api).responses[200].headers = { 'x-total': get(api).responses[200].headers['X-Total'] }),
    ],
    ['a new operation', (api) => (api.paths['/shops'] = { get: { responses: {} } })],
    ['a new optional key', (api) => (item(api).properties.size = { type: 'integer' })],
    [
      'a new optional parameter',
      (api) => get(api).parameters.push({ name: 'q', in: 'query', schema: { type: 'string' } }),
    ],
    ['a parameter that is no longer read', (api) => get(api).parameters.pop()],
    ['a new status of an error', (api) => (get(api).responses[429] = {})],
    ['a status that a range takes in', (api) => (post(api).responses = { 201: json(ITEM), '4XX': {} })],
    [
      'a wider range of media types',
      (api) => (post(api).requestBody.content = { 'application/*': { schema: ITEM } }),
    ],
    ['another way in', (api) => api.security.push({ key: [] })],
    ['fewer scopes', (api) => (api.security = [{ token: [] }])],
    ['a parameter that now takes any text', (api) => (limit(api).schema = { type: 'string' })],
    ['a style that a lone value does not feel', (api) => (limit(api).explode = false)],
    [
      'a path parameter that is not empty',
      (api) => (api.paths['/items/{id}'].parameters[0].schema.minLength = 1),
    ],
    [
      'a required key that only responses have',
      (api) =>
        Object.assign(item(api), {
          required: ['name', 'id'],
          properties: { ...item(api).properties, id: { readOnly: true } },
        }),
    ],
  ])('%s is no change', (_, edit) => {
    expect(lines(edit)).toEqual([]);
  });

  test('a key that becomes writeOnly leaves the responses', () => {
    expect(lines((api) => (item(api).properties.name.writeOnly = true))[0]).toBe(
      'GET /items | response | 200 | 0.name | is no longer required',
    );
  });

  test("a file's media types may grow, but not shrink", () => {
    const upload = (...types: string[]) => {
      const body = defineSchema()
        .file('image', types.length > 0 ? { types } : {})
        .named('Upload');
      return buildOpenApi({
        info: API.info,
        routes: [{ method: 'put', path: '/logo', body, responses: { 200: defineSchema() } }],
      });
    };
    const [any, two, one] = [upload(), upload('image/png', 'image/gif'), upload('image/png')];
    expect(diffApis(two, one).changes).toMatchObject([
      {
        verdict: 'breaking',
        path: ['image'],
        message: 'contentType went from "image/png, image/gif" to "image/png"',
      },
    ]);
    expect(diffApis(any, one).changes).toMatchObject([
      { message: 'contentType went from any to "image/png"' },
    ]);
    expect([two, upload('image/*'), any].flatMap((wider) => diffApis(one, wider).changes)).toEqual([]);
  });

  test('a callback is sent by the API', () => {
    const withCallback = (type: string) =>
      edited(
        (api) =>
          (post(api).callbacks = {
            done: { '{$request.query.url}': { post: { requestBody: json({ type }) } } },
          }),
      );
    expect(diffApis(withCallback('number'), withCallback('integer')).changes).toEqual([]);
    expect(diffApis(withCallback('integer'), withCallback('number')).changes).toMatchObject([
      { operation: 'POST done (callback of POST /items)', in: 'body', example: 0.1 },
    ]);
  });

  test("undeclaredKeys: 'any' drops the assumption about senders", () => {
    const after = edited((api) => (item(api).properties.size = { type: 'integer' }));
    expect(diffApis(API, after, { undeclaredKeys: 'any' }).changes).toMatchObject([
      { in: 'body', path: ['size'] },
    ]);
  });

  test('one API in versions 3.0 and 3.1 is no change', () => {
    const body = defineSchema()
      .string('name', { nullable: true })
      .number('price', { exclusiveMinimum: 0 })
      .named('Item');
    const routes = [{ method: 'post', path: '/items', body, responses: { 201: body } }] as const;
    const [old, next] = (['3.0', '3.1'] as const).map((version) =>
      buildOpenApi({ info: API.info, routes, version }),
    ) as [object, object];
    expect([diffApis(old, next).changes, diffApis(next, old).changes]).toEqual([[], []]);
  });

  test("other people's documents equal themselves, and lose each of their operations to an empty one", () => {
    const root = dirname(require.resolve('@readme/oas-examples/package.json'));
    const names = ['2.0', '3.0', '3.1'].flatMap((version) =>
      readdirSync(join(root, version, 'json')).flatMap((name) =>
        name.endsWith('.json') ? join(version, 'json', name) : [],
      ),
    );
    expect(names.length).toBeGreaterThan(30);
    for (const name of names) {
      const read = () => JSON.parse(readFileSync(join(root, name), 'utf8')) as object;
      expect([name, diffApis(read(), read())]).toEqual([name, { verdict: 'compatible', changes: [] }]);
      expect([name, diffApis(read(), { openapi: '3.1.0' }).verdict]).toEqual([name, 'breaking']);
    }
  });

  test.each<[Edit, string]>([
    [(api) => delete api.openapi, 'after: It is not an OpenAPI 3 document.'],
    [
      (api) => delete api.components.parameters,
      'after: Invalid OpenAPI document at #/paths/~1items/get/parameters/0: "#/components/parameters/limit" leads to nothing.',
    ],
    [
      (api) => (api.components.parameters.limit = { $ref: '#/components/parameters/limit' }),
      'leads to nothing',
    ],
    [(api) => delete limit(api).in, 'at #/components/parameters/limit: a parameter needs `name` and `in`.'],
    [(api) => (get(api).responses = 'none'), 'at #/paths/~1items/get/responses: it must be an object.'],
    [(api) => (api.security = {}), 'security must be an array of objects'],
    [(api) => (item(api).type = 'thing'), 'after: Invalid JSON Schema at #/components/schemas/Item/type'],
  ])('%#: a malformed document is refused, with the place', (edit, message) => {
    expect(() => diffApis(API, edited(edit))).toThrow(message);
  });
});
