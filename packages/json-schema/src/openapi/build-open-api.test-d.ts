import { defineSchema, type JSONSchema } from '@shapewright/core';
import { buildOpenApi, bundleSchemas, exportSchema, type OpenApiDocument } from '@shapewright/json-schema';
import { expectTypeOf } from 'expect-type';

const User = defineSchema().string('name');
const info = { title: 'Users', version: '1.0.0', 'x-team': 'core' };

expectTypeOf(
  exportSchema(User.optional(), { target: 'openapi-3.0', io: 'output' }),
).toEqualTypeOf<JSONSchema>();
expectTypeOf(bundleSchemas({ User })).toEqualTypeOf<JSONSchema>();
// @ts-expect-error -- not a target
exportSchema(User, { target: 'draft-04' });

const document = buildOpenApi({
  info,
  securitySchemes: { bearer: { type: 'http', scheme: 'bearer' } },
  routes: [{ method: 'get', path: '/', responses: { 200: User, 204: null, '4XX': { description: 'No' } } }],
});
expectTypeOf(document).toEqualTypeOf<OpenApiDocument>();
expectTypeOf(document.components?.schemas?.User).toEqualTypeOf<JSONSchema | undefined>();

// @ts-expect-error -- not a version
buildOpenApi({ info, routes: [], version: '2.0' });
// @ts-expect-error -- a document is not a schema
buildOpenApi({ info, routes: [{ method: 'post', path: '/', body: { type: 'string' } }] });
// @ts-expect-error -- an API key needs its name and place
buildOpenApi({ info, routes: [], securitySchemes: { key: { type: 'apiKey' } } });
