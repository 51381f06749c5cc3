import {
  combineSchema,
  defineObjectSchema,
  defineSchema,
  field,
  fromJSONSchema,
  validate,
  type AnySchema,
  type Schema,
} from '@shapewright/core';
import { buildOpenApi, type OpenApiOptions, type OpenApiRoute } from '@shapewright/json-schema';
import { complaintsAbout, echoApi, info, judgeOf } from '../../test/openapi-judges.js';

const text = { type: 'string' };
const ref = (name: string) => ({ $ref: `#/components/schemas/${name}` });
const json = (schema: object) => ({ 'application/json': { schema } });
const problem = { 'application/problem+json': { schema: ref('Problem') } };

const api = (route: Partial<OpenApiRoute>, options?: Partial<OpenApiOptions>) =>
  buildOpenApi({ info, routes: [{ method: 'post', path: '/', ...route }], ...options });
const operation = (route: Partial<OpenApiRoute>) => api(route).paths['/']?.post;

test('a document has only what was given', () => {
  expect(buildOpenApi({ info, routes: [] })).toEqual({ openapi: '3.1.0', info, paths: {} });
  expect(api({}, { version: '3.0' })).toEqual({
    openapi: '3.0.3',
    info,
    paths: { '/': { post: { responses: { default: { description: 'Any response' } } } } },
  });
});

test('what is said of the API and of a route is kept', () => {
  const about = {
    summary: 's',
    description: 'd',
    tags: ['a'],
    operationId: 'o',
    deprecated: true,
    security: [],
  };
  const general = { servers: [{ url: '/v1' }], tags: [{ name: 'a' }], security: [{ key: ['admin'] }] };
  const securitySchemes = { key: { type: 'http', scheme: 'bearer' } } as const;
  expect(api({ ...about, responses: { 204: null } }, { ...general, securitySchemes })).toEqual({
    openapi: '3.1.0',
    info,
    ...general,
    paths: { '/': { post: { ...about, responses: { 204: { description: 'No Content' } } } } },
    components: { securitySchemes },
  });
});

test('the fields that came with 3.1 stay out of 3.0', () => {
  const security = [{ key: ['admin'], oauth: ['read'] }];
  const document = api(
    { security },
    {
      version: '3.0',
      info: { ...info, summary: 'In short', license: { name: 'MIT', identifier: 'MIT' } },
      security,
      securitySchemes: {
        key: { type: 'apiKey', in: 'header', name: 'X-Key' },
        oauth: { type: 'oauth2', flows: { password: { tokenUrl: '/token', scopes: { read: 'Read' } } } },
      },
    },
  );
  expect(document.info).toEqual({ ...info, description: 'In short', license: { name: 'MIT' } });
  expect(document.security).toEqual([{ key: [], oauth: ['read'] }]);
  expect(document.paths['/']?.post?.security).toEqual([{ key: [], oauth: ['read'] }]);
});

test('a method that OpenAPI has no field for goes under an extension', () => {
  const routes = ['get', 'propfind', 'm-search'].map((method) => ({
    method,
    path: '/',
    responses: { 200: null },
  }));
  const ok = { responses: { 200: { description: 'OK' } } };
  expect(buildOpenApi({ info, routes }).paths).toEqual({
    '/': { get: ok, 'x-oai-additionalOperations': { PROPFIND: ok, 'M-SEARCH': ok } },
  });
});

describe('a body', () => {
  test('is required unless it is optional or has a default', () => {
    const bodies = [
      field.string(),
      field.string().nullable(),
      field.string().optional(),
      field.string().default(''),
    ];
    expect(bodies.map((body) => operation({ body })?.requestBody?.required)).toEqual([
      true,
      true,
      false,
      false,
    ]);
  });

  test('has each of its media types, and a form spells nested objects with brackets', () => {
    const body = defineSchema().string('a').object('b', defineSchema().string('c')).named('Body');
    const bodyTypes = ['application/json', 'application/x-www-form-urlencoded'];
    expect(operation({ body, bodyTypes })?.requestBody?.content).toEqual({
      ...json(ref('Body')),
      'application/x-www-form-urlencoded': {
        schema: ref('Body'),
        encoding: { b: { style: 'deepObject', explode: true } },
      },
    });
  });
});

test('responses have each spelling, and a description by default', () => {
  const responses = {
    200: field.string(),
    201: { description: 'Made', schema: field.string(), contentType: 'text/plain' },
    202: { contentType: 'image/png' },
    299: { schema: null },
    404: undefined,
    '5XX': null,
    default: {},
  };
  expect(operation({ responses })?.responses).toEqual({
    200: { description: 'OK', content: json(text) },
    201: { description: 'Made', content: { 'text/plain': { schema: text } } },
    202: { description: 'Accepted', content: { 'image/png': {} } },
    299: { description: 'Success' },
    '5XX': { description: 'Server Error' },
    default: { description: 'Any other response' },
  });
});

describe('the problem response', () => {
  const body = defineSchema();

  test.each(['params', 'query', 'headers', 'body'])('is documented for a route with %s', (part) => {
    expect(operation({ [part]: body })?.responses[400]).toEqual({
      description: 'Bad Request',
      content: problem,
    });
  });

  test('may have another status, or be left out', () => {
    expect(operation({ body, problemStatus: 422, responses: { 200: null } })?.responses).toEqual({
      200: { description: 'OK' },
      422: { description: 'Unprocessable Content', content: problem },
    });
    expect(api({ body, problemStatus: null }).components).toBeUndefined();
  });

  test('joins what the route declares for that status or its range', () => {
    const mine = { description: 'Mine', schema: field.string() };
    const joined = { description: 'Mine', content: { ...json(text), ...problem } };
    expect(operation({ body, responses: { 400: mine } })?.responses).toEqual({ 400: joined });
    expect(operation({ body, responses: { '4XX': mine } })?.responses).toEqual({
      400: joined,
      '4XX': { description: 'Mine', content: json(text) },
    });
    const alike = { 400: { ...mine, contentType: 'application/problem+json' } };
    expect(operation({ body, responses: alike })?.responses[400]?.content).toEqual({
      'application/problem+json': { schema: { anyOf: [text, ref('Problem')] } },
    });
  });

  test("gives way to the user's own Problem", () => {
    const { paths, components } = api({ body: field.string().named('Problem') });
    expect(components?.schemas?.Problem).toEqual(text);
    expect(paths['/']?.post?.responses[400]?.content).toEqual({
      'application/problem+json': { schema: ref('Problem2') },
    });
  });

  test.each(['3.0', '3.1'] as const)('fits the answers of a server in %s', (version) => {
    const fits = judgeOf({ ...ref('Problem'), components: api({ body }, { version }).components }, version);
    const answer = { type: 'about:blank', title: 'Bad Request', status: 400, detail: '1 value is invalid' };
    const error = { in: 'body', pointer: '#/age', code: 'minimum', detail: 'must be at least 0' };
    const answers = [{ ...answer, errors: [error] }, answer, { ...answer, errors: [{}] }, {}];
    expect(answers.map(fits)).toEqual([true, false, false, false]);
  });
});

describe('components', () => {
  const Role = field.enum(['a']).named('Role');
  const User = defineSchema().string('lang', { default: 'en' }).field('role', Role).named('User');
  const schemasOf = (route: Partial<OpenApiRoute>) =>
    api({ ...route, problemStatus: null }).components?.schemas ?? {};
  const both = (schema: AnySchema) => schemasOf({ body: schema, responses: { 200: schema } });

  test('have two forms only where those differ', () => {
    const properties = { lang: { ...text, default: 'en' }, role: ref('Role') };
    expect(both(User)).toEqual({
      Role: { ...text, enum: ['a'] },
      User: { type: 'object', properties, required: ['lang', 'role'] },
      UserInput: { type: 'object', properties, required: ['role'] },
    });
    expect(operation({ body: User, responses: { 200: User } })).toMatchObject({
      requestBody: { content: json(ref('UserInput')) },
      responses: { 200: { content: json(ref('User')) } },
    });
  });

  test('keep the plain name when one form is used', () => {
    expect(schemasOf({ body: User }).User?.required).toEqual(['role']);
    expect(schemasOf({ responses: { 200: User } }).User?.required).toEqual(['lang', 'role']);
  });

  test('differ when a part does, through recursion too', () => {
    const Team: Schema = defineObjectSchema({ unit: field.lazy(() => Unit) }).named('Team');
    const Unit: Schema = defineObjectSchema({ teams: field.array(Team), head: User }).named('Unit');
    const schemas = both(Team);
    expect(Object.keys(schemas)).toEqual([
      'Role',
      'Team',
      'TeamInput',
      'Unit',
      'UnitInput',
      'User',
      'UserInput',
    ]);
    expect(schemas.UnitInput?.properties).toEqual({
      teams: { type: 'array', items: ref('TeamInput') },
      head: ref('UserInput'),
    });
    expect(schemas.Team?.properties).toEqual({ unit: ref('Unit') });
  });

  test('never take a name that is in use', () => {
    const schemas = schemasOf({
      body: User,
      responses: { 200: User, 201: field.string().named('UserInput') },
    });
    expect(schemas.UserInput).toEqual(text);
    expect(schemas.UserInput2?.required).toEqual(['role']);
  });

  test('hold recursion that has no name, apart for each schema', () => {
    const Lists: Schema = field.array(field.lazy(() => Lists));
    const Maps: Schema = field.record(field.lazy(() => Maps));
    expect(schemasOf({ body: Lists, responses: { 200: Maps, 201: Lists } })).toEqual({
      Schema: { type: 'array', items: ref('Schema') },
      Schema2: { type: 'object', additionalProperties: ref('Schema2') },
    });
  });

  test('of a tagged union map to the members of the same form', () => {
    const Card = defineSchema().const('kind', 'card').boolean('save', { default: false }).named('Card');
    const Cash = defineSchema().const('kind', 'cash').named('Cash');
    const { Payment, PaymentInput } = both(combineSchema.oneOf([Card, Cash]).named('Payment'));
    const union = (card: string) => ({
      oneOf: [ref(card), ref('Cash')],
      discriminator: { propertyName: 'kind', mapping: { card: ref(card).$ref, cash: ref('Cash').$ref } },
    });
    expect([Payment, PaymentInput]).toEqual([union('Card'), union('CardInput')]);
  });

  test('need a JSON form only in the direction that is used', () => {
    const Length = field
      .string()
      .transform((value) => value.length)
      .named('Length');
    const Big = field.bigint().transform(String, field.string()).named('Big');
    expect(schemasOf({ body: Length, responses: { 200: Big } })).toEqual({ Big: text, Length: text });
    expect(api({ responses: { 200: Length } }, { unrepresentable: 'any' }).components).toEqual({
      schemas: { Length: {} },
    });
  });
});

describe('an API that uses every kind of schema', () => {
  const Tree: Schema = defineSchema()
    .integer('size', { default: 0 })
    .array(
      'children',
      field.lazy(() => Tree),
    );
  const Card = defineSchema().const('kind', 'card').named('Card');
  const Cash = defineSchema().const('kind', 'cash').named('Cash');
  const Everything = defineObjectSchema(
    {
      string: field.string({
        format: 'uuid',
        startsWith: 'a',
        endsWith: 'b',
        examples: ['ab'],
        $comment: 'c',
      }),
      number: field.number({ exclusiveMinimum: 0, multipleOf: 0.01, deprecated: true }),
      integer: field.integer({ maximum: 9, nullable: true, default: null }),
      boolean: field.boolean({ readOnly: true }),
      null: field.null(),
      date: field.date(),
      const: field.const({ a: [1] }),
      enum: field.enum([1, 'a', null]),
      array: field.array('string', {}, { uniqueItems: true, contains: field.const('a') }),
      tuple: field.tuple([field.string(), field.number().optional()]),
      empty: field.tuple([]),
      record: field.record(Card, { propertyNames: field.enum(['a']).named('Key') }),
      unknown: field.unknown(),
      bigint: field.bigint({ jsonSchema: { type: 'integer', format: 'int64' } }),
      instance: field.instanceOf(Uint8Array, { jsonSchema: { type: 'string', format: 'binary' } }),
      custom: field.custom(() => true, { jsonSchema: {} }),
      tagged: combineSchema.oneOf([Card, Cash]).nullable(),
      untagged: combineSchema.anyOf([field.string(), Tree]),
      outside: fromJSONSchema({ $ref: 'http://json-schema.org/draft-07/schema#' }),
      changed: field
        .string()
        .preprocess(String)
        .refine(Boolean)
        .fallback('')
        .transform(Number, field.number()),
    },
    { a: Card.meta({ description: 'd' }), b: defineSchema().passthrough() },
    { dependencies: { a: ['b'] }, additionalProperties: false },
  ).named('Everything');
  const Query = defineObjectSchema({
    tags: field.array('string'),
    card: Card,
    page: field.integer({ default: 1 }),
  });
  const options: OpenApiOptions = {
    info: { ...info, summary: 's', license: { name: 'MIT', identifier: 'MIT' } },
    servers: [{ url: '/v1' }],
    security: [{ bearer: [] }],
    securitySchemes: { bearer: { type: 'http', scheme: 'bearer' } },
    routes: ['get', 'put', 'post', 'delete', 'options', 'head', 'patch', 'trace', 'search'].map((method) => ({
      method,
      path: '/things/{id}',
      tags: ['things'],
      params: defineSchema().integer('id'),
      query: Query,
      headers: defineSchema().string('X-Tenant'),
      body: Everything,
      bodyTypes: ['application/json', 'application/x-www-form-urlencoded'],
      responses: { 200: Everything, 204: null, '4XX': Tree },
    })),
  };
  const documents = () => (['3.0', '3.1'] as const).map((version) => buildOpenApi({ ...options, version }));

  test('is accepted by an outside validator in both versions', () => {
    expect(complaintsAbout([...documents(), echoApi([Tree], '3.0'), api({}, { version: '3.0' })])).toEqual(
      [],
    );
  });

  test('which does refuse a newer keyword and a reference that leads nowhere', () => {
    const [older, later] = documents();
    const wrong = [
      { ...later, openapi: '3.0.3', info },
      { ...older, components: {} },
    ];
    expect(complaintsAbout(wrong)).toHaveLength(2);
  });

  test('is documented without compiling anything', () => {
    const construct = jest.fn(Reflect.construct);
    const original = globalThis.Function;
    globalThis.Function = new Proxy<FunctionConstructor>(original, { construct });
    try {
      documents();
      expect(construct).not.toHaveBeenCalled();
      validate({}, Query);
      expect(construct).toHaveBeenCalled();
    } finally {
      globalThis.Function = original;
    }
  });

  test('has the same bytes every time', () => {
    expect(JSON.stringify(documents())).toBe(JSON.stringify(documents()));
  });

  test('shares no object with its options, with another document or within itself', () => {
    const objectsIn = (value: unknown): unknown[] =>
      typeof value === 'object' && value !== null ? [value, ...Object.values(value).flatMap(objectsIn)] : [];
    const { routes, ...given } = options;
    const all = objectsIn([given, routes[0]?.tags, documents(), documents()]);
    expect(new Set(all).size).toBe(all.length);
  });
});
