import { defineObjectSchema, defineSchema, field, SchemaError } from '@shapewright/core';
import { buildOpenApi } from '@shapewright/json-schema';
import { info } from '../../test/openapi-judges.js';

function expectRefusal(options: object, message: string) {
  const build = () => buildOpenApi({ info, routes: [], ...options });
  expect(build).toThrow(SchemaError);
  expect(build).toThrow(message);
}

const Id = defineSchema().integer('id');
const Big = defineObjectSchema({ total: field.bigint() });

test.each<[object, string]>([
  [{ method: 'GET' }, 'GET /a: method must be one HTTP method, in lower case.'],
  [{ method: 'all' }, 'ALL /a: method must be one HTTP method'],
  [{ path: undefined }, 'path must be a path'],
  ...['a', '/a?b', '/{a', '/{}'].map((path): [object, string] => [
    { path },
    `GET ${path}: path must be a path`,
  ]),
  [{ path: '/\u001b', body: 1 }, 'GET /\\u001b: body must be a schema.'],
  [{ path: '/{a}/{a}' }, 'GET /{a}/{a}: the path has "a" twice.'],
  [{ path: '/:id', params: Id }, 'GET /:id: params has "id", which is not in the path.'],
  [{ path: '/{id}/{b}', params: Id }, 'GET /{id}/{b}: the path has "b", which is not in params.'],
  [{ query: field.array(Id) }, 'GET /a: query must be an object schema.'],
  [{ headers: field.unknown() }, 'GET /a: headers must be an object schema.'],
  [{ headers: Id.string('ID') }, 'GET /a: headers has "ID" twice, since letter case does not count.'],
  [{ reponses: {} }, 'GET /a: unknown option "reponses"'],
  [{ responses: Id }, 'GET /a: responses must be an object of responses by status.'],
  [{ responses: { 600: null } }, 'GET /a: "600" is not a status'],
  [{ responses: { 200: 'OK' } }, 'GET /a: response 200 must be a schema, null or an object.'],
  [{ responses: { 200: { type: 'string' } } }, 'GET /a, response 200: unknown option "type"'],
  [{ bodyTypes: ['json'] }, 'GET /a: bodyTypes must be an array of one or more media types.'],
  [{ problemStatus: 4000 }, 'GET /a: problemStatus must be a status from 100 to 599, or null.'],
  [{ security: [{ toString: [] }] }, 'GET /a: security names "toString", which is not in securitySchemes.'],
  [{ body: Big }, 'GET /a, body: Field total: JSON Schema cannot describe a bigint.'],
  [
    { responses: { 200: Id.transform(String) } },
    'GET /a, response 200: The schema: JSON Schema cannot describe',
  ],
])('a mistake in a route names it (%#)', (route, message) => {
  const fine = (path: string) => ({ method: 'put', path, body: Id, responses: { 200: Id } });
  expectRefusal({ routes: [fine('/x'), { method: 'get', path: '/a', ...route }, fine('/y')] }, message);
});

test.each<[object, object, string]>([
  [{}, { path: '/a' }, 'GET /a: the route is declared twice.'],
  [{ path: '/{a}' }, { path: '/{b}' }, 'GET /{b}: it is the same route as GET /{a}.'],
  [{ operationId: 'x' }, { operationId: 'x' }, 'GET /b: GET /a already has the operationId "x".'],
  [
    { body: Id.named('X') },
    { responses: { 200: field.string().named('X') } },
    'GET /a, body and GET /b, response 200: Two different schemas are named "X".',
  ],
])('a clash names both routes (%#)', (first, second, message) => {
  const routes = [
    { method: 'get', path: '/a', ...first },
    { method: 'get', path: '/b', ...second },
  ];
  expectRefusal({ routes }, message);
});

test.each<[object, string]>([
  [{ info: { title: 'T' } }, 'info must be an object with the strings title and version'],
  [{ routes: undefined }, 'routes must be an array of routes'],
  [{ version: '3.0.3' }, "version must be '3.0' or '3.1'"],
  [{ servers: ['/v1'] }, 'servers must be an array of objects with a url'],
  [{ tags: [{ name: 'a' }, { name: 'a' }] }, 'the tag "a" is listed twice'],
  [{ security: [{ key: [] }] }, 'security names "key", which is not in securitySchemes'],
  [{ securitySchemes: { 'a b': { type: 'http' } } }, 'securitySchemes must be an object of schemes'],
  [{ version: '3.0', securitySchemes: { a: { type: 'mutualTLS' } } }, 'OpenAPI 3.0 has no mutualTLS'],
])('a mistake in the options is refused (%#)', (options, cause) => {
  expectRefusal(options, `buildOpenApi(): ${cause}`);
});
