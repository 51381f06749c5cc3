import { diffApis } from '../../index.js';

const ref = (name: string) => ({ $ref: `#/components/schemas/${name}` });
const object = (properties: object, ...required: string[]) => ({ type: 'object', properties, required });
const content = (schema: object, type = 'application/json') => ({ content: { [type]: { schema } } });
const query = (name: string, schema: object = { type: 'string' }) => ({ name, in: 'query', schema });
const api = (post: object, more: object = {}) => ({ openapi: '3.0.3', paths: { '/a': { post } }, ...more });

/** Each change and notice as its level, its cause and its message. */
function told(before: object, after: object): string[] {
  const { changes, notices } = diffApis(before, after);
  return [
    ...changes.map(({ verdict, cause, message }) => `${verdict} ${cause} ${message}`),
    ...notices.map(({ cause, message }) => `notice ${cause} ${message}`),
  ];
}

describe('a cause in an API', () => {
  const shop = (limit: number, name = 'limit') => {
    const operation = {
      parameters: [{ $ref: '#/components/parameters/limit' }],
      requestBody: content(object({ pet: ref('Pet'), note: { maxLength: limit } })),
      responses: { 404: { $ref: '#/components/responses/Missing' } },
    };
    const parameters = [{ name: 'id', in: 'path', schema: { type: 'string', maxLength: limit } }];
    return {
      openapi: '3.1.0',
      security: [{ token: limit < 9 ? ['write'] : [] }],
      paths: { '/pets/{id}': { parameters, put: operation, post: { ...operation } } },
      components: {
        parameters: { limit: query(name, { type: 'integer', maximum: limit }) },
        responses: { Missing: content(object({ code: { minimum: limit } })) },
        schemas: { Pet: object({ name: { maxLength: limit } }) },
      },
    };
  };

  test('is the same in every operation that shares the part', () => {
    const { changes } = diffApis(shop(9), shop(5));
    const causesIn = (method: string) =>
      changes.filter(({ operation }) => operation.startsWith(method)).map(({ cause }) => cause);
    for (const method of ['PUT', 'POST'])
      expect(causesIn(method)).toEqual([
        '(root):security',
        '/pets/{id} path.id:maxLength',
        'parameters/limit:maximum',
        `${method} /pets/{id} body.note:maxLength`,
        'Pet.name:maxLength',
        'responses/Missing.code:minimum',
      ]);
  });

  test('is accepted in all of them at once', () => {
    const notice = {
      in: 'query',
      path: ['limit'],
      message: 'was removed, and "size" is new',
      cause: 'parameters/limit:removed',
    };
    expect(diffApis(shop(9), shop(9, 'size'))).toEqual({
      verdict: 'compatible',
      changes: [],
      notices: [
        { operation: 'PUT /pets/{id}', ...notice },
        { operation: 'POST /pets/{id}', ...notice },
      ],
    });
    expect(diffApis(shop(9), shop(9, 'size'), { accept: [notice.cause] }).notices).toEqual([]);
  });

  test('is found in a parent that lists its children', () => {
    const shapes = (minimum: number, ...names: string[]) =>
      api(
        { requestBody: content(ref('Shape')) },
        {
          components: {
            schemas: {
              Shape: {
                ...object({ kind: { type: 'string' }, x: { minimum } }, 'kind'),
                oneOf: names.map(ref),
                discriminator: { propertyName: 'kind' },
              },
              Circle: { allOf: [ref('Shape'), object({ radius: { minimum } }, 'radius')] },
              Square: { allOf: [ref('Shape'), object({ side: {} }, 'side')] },
              Line: { allOf: [ref('Shape'), object({ length: {} }, 'length')] },
            },
          },
        },
      );
    const causes = (after: object) =>
      new Set(
        diffApis(shapes(0, 'Circle', 'Square', 'Line'), after).changes.map(
          ({ verdict, cause }) => `${verdict} ${cause}`,
        ),
      );
    expect(causes(shapes(0, 'Line', 'Circle', 'Square'))).toEqual(new Set());
    expect(causes(shapes(1, 'Circle', 'Square', 'Line'))).toEqual(
      new Set(['breaking Shape.x:minimum', 'breaking Circle.radius:minimum']),
    );
    expect(causes(shapes(0, 'Circle', 'Square'))).toEqual(new Set(['breaking Shape(Line):member']));
  });
});

test.each<[object, object, string]>([
  [
    { parameters: [query('q')] },
    { parameters: [query('text')] },
    'POST /a query.q:removed was removed, and "text" is new',
  ],
  [{ parameters: [{ ...query('q'), required: true }] }, {}, 'POST /a query.q:removed was removed'],
  [
    { parameters: [query('n', { default: 20 })] },
    { parameters: [query('n', { default: 50 })] },
    'POST /a query.n:default default went from 20 to 50',
  ],
  [
    { operationId: 'add' },
    { operationId: 'create' },
    'POST /a:operationId operationId went from "add" to "create"',
  ],
  [
    { responses: { 200: {}, 409: {} } },
    { responses: { 200: {} } },
    'POST /a 409:removed the status was removed',
  ],
  [
    { responses: { 200: {}, 304: {} } },
    { responses: { 200: {} } },
    'POST /a 304:removed the status was removed',
  ],
  [
    { responses: { 200: {}, default: {} } },
    { responses: { 200: {} } },
    'POST /a default:removed the status was removed',
  ],
  [
    { servers: [{ url: 'https://a.example/v1' }] },
    { servers: [{ url: '/v2/' }] },
    'POST /a:servers the base path went from "/v1" to "/v2"',
  ],
  [
    { responses: { 200: content(object({ a: {} })) } },
    { responses: { 200: content(object({ a: { writeOnly: true } })) } },
    'POST /a 200.a:removed was removed',
  ],
  [
    { requestBody: content({ xml: { name: 'a' } }, 'text/xml') },
    { requestBody: content({ xml: { name: 'b' } }, 'text/xml') },
    'POST /a body:xml xml went from {"name":"a"} to {"name":"b"}',
  ],
])('%#: an edit that no validator refuses is a notice', (before, after, line) => {
  expect(told(api(before), api(after))).toEqual([`notice ${line}`]);
});

test('under a range, another form of error beside the JSON is a notice, and another form of success a break', () => {
  const [described, problem] = [object({ code: {} }, 'code'), object({ title: {} }, 'title')];
  const both = {
    content: { 'application/json': { schema: described }, 'application/problem+json': { schema: problem } },
  };
  const at = (status: number, after: object) =>
    told(
      api({ responses: { [status]: content(described, '*/*') } }),
      api({ responses: { [status]: after } }),
    );
  expect(at(400, both)).toEqual([
    'notice POST /a 400 application/problem+json:added an error of another form may be sent',
  ]);
  expect(at(400, content(problem, 'application/problem+json'))).toEqual([
    'breaking POST /a 400.code:removed was removed',
  ]);
  expect(at(200, both)).toEqual(['breaking POST /a 200.code:removed was removed']);
});

test("a stream's item is compared", () => {
  const streaming = (field: string, maximum: number) =>
    api(
      { responses: { 200: { content: { 'text/event-stream': { [field]: object({ n: { maximum } }) } } } } },
      { openapi: '3.2.0' },
    );
  expect(told(streaming('schema', 1), streaming('itemSchema', 1))).toEqual([]);
  expect(told(streaming('itemSchema', 1), streaming('itemSchema', 2))).toEqual([
    'breaking POST /a 200.n:maximum maximum went from 1 to 2',
  ]);
});

test('a redirect that was the only success is missed', () => {
  expect(told(api({ responses: { 302: {}, 400: {} } }), api({ responses: { 400: {} } }))).toEqual([
    'breaking POST /a 302:removed the status was removed',
  ]);
});

test('another host is no notice, nor is the `xml` of a body in JSON', () => {
  const on = (url: string) => api({ requestBody: content({ xml: { name: url } }) }, { servers: [{ url }] });
  expect(told(on('https://a.example/v1'), on('http://localhost:3000/v1/'))).toEqual([]);
});

describe('an example can be sent as it stands', () => {
  const list = (items: object, more: object = {}) => ({ type: 'array', items, ...more });
  const inQuery = (schema: object) => api({ parameters: [query('q', schema)] });
  const inBody = (type: string) => (schema: object) => api({ requestBody: content(schema, type) });
  const [text, integer] = [{ type: 'string' }, { type: 'integer' }];
  const UNWRITABLE = ', but text cannot carry such a value';

  test('in a query it is no empty list', () => {
    expect(diffApis(inQuery(list(text)), inQuery(integer)).changes).toMatchObject([
      { verdict: 'breaking', example: ['a'] },
    ]);
    expect(diffApis(inQuery(list(text)), inQuery(list(text, { minItems: 2 }))).changes).toMatchObject([
      { verdict: 'breaking', example: ['a'] },
    ]);
    expect(told(inQuery(list(text)), inQuery(list(text, { minItems: 1 })))).toEqual([
      `notice POST /a query.q:minItems minItems 1 was added${UNWRITABLE}`,
    ]);
  });

  test('in a query or a form it has no null', () => {
    const nullable = { ...integer, nullable: true };
    expect(told(inQuery(list(nullable)), inQuery(list(integer)))).toEqual([
      `notice POST /a query.q[]:nullable null is no longer accepted${UNWRITABLE}`,
    ]);
    for (const form of ['application/x-www-form-urlencoded', 'multipart/form-data'].map(inBody))
      expect(told(form(object({ n: nullable })), form(object({ n: integer })))).toEqual([
        `notice POST /a body.n:nullable null is no longer accepted${UNWRITABLE}`,
      ]);
  });

  test('a body that is not JSON has no object as its example, but may have text', () => {
    const [xml, plain] = [inBody('application/xml'), inBody('text/plain')];
    expect(told(xml(object({ id: integer })), xml(object({ id: text })))).toEqual([
      'unknown POST /a body.id:type type went from integer to string, and whether that breaks is not known: the body is not JSON',
    ]);
    expect(diffApis(plain(text), plain({ ...text, maxLength: 1 })).changes).toMatchObject([
      { verdict: 'breaking', example: 'aa' },
    ]);
  });
});

describe('Swagger 2.0', () => {
  const swagger = (limit: number, collectionFormat = 'multi') => ({
    swagger: '2.0',
    paths: {
      '/a': {
        post: {
          parameters: [
            { $ref: '#/parameters/tags' },
            { name: 'pet', in: 'body', schema: { $ref: '#/definitions/Pet' } },
          ],
          responses: { 200: { description: 'Done', schema: { type: 'integer', minimum: limit } } },
        },
      },
    },
    parameters: {
      tags: { name: 'tags', in: 'query', type: 'array', items: { type: 'string' }, collectionFormat },
    },
    definitions: { Pet: object({ name: { type: 'string', maxLength: limit, 'x-nullable': true } }) },
  });

  test('is compared', () => {
    expect(told(swagger(9), swagger(5, 'csv'))).toEqual([
      'breaking parameters/tags:style style went from "form, exploded" to "form"',
      'breaking Pet.name:maxLength maxLength went from 9 to 5',
      'breaking POST /a 200:minimum minimum went from 9 to 5',
    ]);
  });

  test('equals the same API in OpenAPI 3', () => {
    const converted = api(
      {
        parameters: [query('tags', { type: 'array', items: { type: 'string' } })],
        requestBody: content(ref('Pet')),
        responses: { 200: content({ type: 'integer', minimum: 9 }) },
      },
      {
        components: { schemas: { Pet: object({ name: { type: 'string', maxLength: 9, nullable: true } }) } },
      },
    );
    expect([told(swagger(9), converted), told(converted, swagger(9))]).toEqual([[], []]);
  });
});
