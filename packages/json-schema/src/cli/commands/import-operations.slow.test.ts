/* eslint-disable @typescript-eslint/no-explicit-any -- a module that is written in the test has no types */
import { safeParse, validate, type Schema } from '@shapewright/core';
import { Folder, refusal } from '../../../test/command.js';
import { compileErrors, prettify, runModule } from '../../../test/generated-source.js';

const folder = new Folder();
const ref = (name: string) => ({ $ref: `#/components/schemas/${name}` });
const object = (properties: object, ...required: string[]) => ({ type: 'object', properties, required });
const json = (schema: object) => ({ content: { 'application/json': { schema } } });
const text = { type: 'string' };

async function imported(document: object, options = ' --operations') {
  folder.write({ 'api.json': JSON.stringify({ openapi: '3.0.3', ...document }) });
  const { code, stdout: source, stderr } = await folder.run(`import api.json${options}`);
  expect({ code, stderr: code === 0 ? '' : stderr }).toEqual({ code: 0, stderr: '' });
  const warnings = stderr.split('\n').flatMap((line) => line.split(' warning: ').slice(1));
  return { source, warnings, exports: runModule(source) as Record<string, any> };
}

test('each operation is a constant, beside schemas with types and comments', async () => {
  folder.write({
    'teams.yaml': `openapi: 3.1.0
info: { title: Teams, version: 2 }
security: [{ bearer: [] }]
paths:
  /teams/{team-id}/users:
    parameters: [{ name: team-id, in: path, required: true, schema: { type: integer } }]
    post:
      operationId: createUser
      summary: Adds a user
      requestBody:
        required: true
        content:
          application/json: { schema: { type: object, required: [name], properties: { name: { type: string } } } }
      responses:
        201: { description: Created, content: { application/json: { schema: { $ref: '#/components/schemas/User' } } } }
    get:
      security: []
      parameters: [{ name: role, in: query, explode: false, schema: { type: array, items: { type: string } } }]
      responses: { 204: { description: Nobody } }
components:
  securitySchemes: { bearer: { type: http, scheme: bearer } }
  schemas:
    User: { description: A member., type: object, properties: { id: { type: integer } } }
`,
  });
  const source = `import { defineSchema, field, type Pure } from 'shapewright';

/** A member. */
export const User = defineSchema({ description: 'A member.' })
  .integer('id', { optional: true })
  .named('User');
export type User = Pure<typeof User>;

/** An operation's \`security\` is only documented. Middleware has to check the credentials. */
export const securitySchemes = { bearer: { type: 'http', scheme: 'bearer' } } as const;

export const getTeamsTeamIdUsers = {
  method: 'get',
  path: '/teams/:team_id/users',
  spec: {
    security: [],
    params: defineSchema().integer('team_id'),
    query: defineSchema().array('role', field.string(), { separator: ',', optional: true }),
    responses: { 204: { description: 'Nobody' } },
  },
} as const;

export const CreateUserBody = defineSchema().string('name');
export type CreateUserBody = Pure<typeof CreateUserBody>;

/** Adds a user */
export const createUser = {
  method: 'post',
  path: '/teams/:team_id/users',
  spec: {
    operationId: 'createUser',
    summary: 'Adds a user',
    security: [{ bearer: [] }],
    securitySchemes,
    params: defineSchema().integer('team_id'),
    body: CreateUserBody,
    responses: { 201: User },
  },
} as const;

/** For \`createApi\`. Add \`problem\` to refuse an invalid request in the error format of this API. */
export const apiOptions = { title: 'Teams', version: '2', securitySchemes } as const;
`;
  expect(await folder.run('import teams.yaml --operations')).toEqual({ code: 0, stdout: source, stderr: '' });
  expect(await prettify(source)).toBe(source);
});

test('an operation gets a name that a constant can have', async () => {
  const ids = ['delete', 'repos/list-for-user', 'GetPet', 'Pet', 'field', 'apiOptions', '2fa', 'GetPet'];
  const paths = Object.fromEntries(ids.map((operationId, index) => [`/${index}`, { get: { operationId } }]));
  const { exports, warnings } = await imported({ paths, components: { schemas: { Pet: text } } });
  const names = Object.entries(exports).filter(([, each]) => each.spec);
  expect(names.sort(([, a], [, b]) => a.path.localeCompare(b.path)).map(([name]) => name)).toEqual([
    'deleteOperation',
    'reposListForUser',
    'GetPet',
    'pet',
    'fieldOperation',
    'apiOptionsOperation',
    'operation2fa',
    'getPet',
  ]);
  expect(warnings).toEqual(['GetPet (GET /7): GET /2 has the same operationId, so this one has none']);
});

test('what cannot be served is warned of by name, and noted in the source', async () => {
  const list = { type: 'array', items: text };
  const { warnings, source, exports } = await imported({
    paths: {
      '/a/{id}': {
        post: {
          operationId: 'save',
          parameters: [
            { name: 'id', in: 'path', style: 'matrix', schema: text },
            ...['x', 'y'].map((name) => ({ name, in: 'query', style: 'pipeDelimited', schema: list })),
          ],
          requestBody: { content: { 'application/xml': { schema: object({ a: text }) } } },
          callbacks: { done: {} },
          security: [{ lost: [] }],
        },
      },
      '/a/{other}': { post: {} },
      '/a/{id}?beta=true': { post: {}, get: {} },
      '/b(1)': { get: {} },
      '/files/*': { get: {} },
      '/c': {
        get: {
          responses: {
            200: json({ oneOf: [object({ a: text }), object({ b: text })] }),
            201: json({ oneOf: [1, 2].map((tag) => object({ tag: { const: tag } })) }),
          },
        },
      },
    },
  });
  expect(warnings).toEqual([
    'save (POST /a/{id}): its callback "done" is left out',
    'save (POST /a/{id}): the prefix of the style matrix is not read ("id")',
    'save (POST /a/{id}): described in the style pipeDelimited, but read as a=1&a=2 ("x", "y")',
    'save (POST /a/{id}): its security names "lost", which the document does not define',
    'save (POST /a/{id}): a body needs a parser in middleware (application/xml)',
    'POST /a/{other}: it is left out, since a router cannot tell it from POST /a/{id}',
    'GET /b(1): it is left out, since a route\'s path cannot have "("',
    'GET /files/*: its "*" becomes the parameter "rest"',
    'GET /c: a oneOf has objects with no tag, and a value that fits two of them cannot be sent (response)',
    'GET /a/{id}?beta=true: the route does not look at "?beta=true"',
    'POST /a/{id}?beta=true: it is left out, since a router cannot tell it from POST /a/{id}',
  ]);
  expect(source).toContain(' * - its callback "done" is left out\n');
  expect(exports.getFiles.path).toBe('/files/*rest');
});

test('a request need not have a required key that is readOnly, at any depth', async () => {
  const { exports } = await imported({
    paths: {
      '/': {
        put: { operationId: 'put', requestBody: json(ref('Team')), responses: { 200: json(ref('Team')) } },
      },
    },
    components: {
      schemas: {
        Team: object({ lead: ref('User'), parent: ref('Team') }, 'lead'),
        User: object({ id: { ...text, readOnly: true }, name: text }, 'id', 'name'),
      },
    },
  });
  const { body, responses } = exports.put.spec;
  const team = { lead: { name: 'Ann' }, parent: { lead: { name: 'Bo' } } };
  expect([validate(team, body), validate({ lead: {} }, body), validate(team, responses[200])]).toEqual([
    true,
    false,
    false,
  ]);
});

test("a document's text stays text in comments", async () => {
  const description = '*/ fail() /*\n@ts-expect-error\u2028fail()';
  const Tree = {
    ...object({ next: { allOf: [ref('Tree')], description } }),
    description: '@ts-expect-error',
  };
  const { source } = await imported({
    paths: { '/': { get: { operationId: description, summary: description, deprecated: true } } },
    components: { schemas: { Tree, Leaf: { ...text, description } } },
  });
  expect(source).toMatch(/^[ -~\n]*$/);
  expect(source).toContain(' * @deprecated\n');
  expect(compileErrors([source])).toEqual([]);
});

describe('the source of a component', () => {
  const [Car, Bike] = [
    object({ kind: text, doors: text }, 'kind'),
    object({ kind: text, gears: text }, 'kind'),
  ];
  const discriminator = { propertyName: 'kind' };
  const Base = object({ id: text, up: { allOf: [ref('Base'), { required: ['up'] }] } });
  const schemas = {
    ...{ Car, Bike, Base },
    Vehicle: { oneOf: [ref('Car'), ref('Bike')], discriminator },
    Shape: { ...object({ kind: text }, 'kind'), oneOf: [ref('Circle')], discriminator },
    Circle: { allOf: [ref('Shape'), object({ radius: { type: 'number' }, inner: ref('Shape') }, 'radius')] },
    Maybe: { nullable: true, allOf: [ref('Car')] },
    File: object({ file: { type: 'string', format: 'binary', maxLength: 3 }, more: ref('File') }, 'file'),
    Saved: { allOf: [ref('Base'), { required: ['id'] }] },
    Auto: { enum: ['auto'] },
    Count: { type: 'integer' },
    Size: object({ size: { oneOf: [ref('Auto'), ref('Count')], default: 'auto' } }),
    Loose: { properties: { a: text } },
  };

  test('is as its author means it, with exact types', async () => {
    const { source, exports } = await imported({ components: { schemas } }, ' --types');
    expect(source).not.toContain('fromJSONSchema');
    expect(source).toContain(".file('file', { maxSize: 3 })");
    expect(Object.keys(exports).sort()).toEqual(Object.keys(schemas).sort());
    const takes = (name: string, ...values: unknown[]) =>
      values.map((each) => validate(each, exports[name] as Schema));
    expect(takes('Vehicle', { kind: 'Car' }, { kind: 'Boat' })).toEqual([true, false]);
    expect(takes('Shape', { kind: 'Circle', radius: 1 }, { kind: 'Circle' })).toEqual([true, false]);
    expect(takes('Maybe', null)).toEqual([true]);
    expect(safeParse({}, exports.Size)).toEqual({ success: true, data: { size: 'auto' } });
    const uses = `
      export const doors = (v: Vehicle): string | undefined => (v.kind === 'Car' ? v.doors : v.gears);
      export const radius = (shape: Shape): ['Circle', number] => [shape.kind, shape.radius];
      export const id = (saved: Saved): string => saved.id;
      export const bytes = ({ file }: File): number => file.size;
      export const size = ({ size }: Size): 'auto' | number | undefined => size;`;
    expect(compileErrors([source + uses])).toEqual([]);
  });

  test('is as a validator reads it with --reading literal', async () => {
    const { Maybe, File } = schemas;
    const { exports } = await imported(
      { components: { schemas: { Car, Maybe, File } } },
      ' --reading literal',
    );
    expect([validate(null, exports.Maybe), validate({ file: 'a' }, exports.File)]).toEqual([false, true]);
  });

  test('with properties and no type takes any string too, unless objects are assumed', async () => {
    const takesText = async (options: string) =>
      validate(
        'a',
        (await imported({ components: { schemas: { Loose: schemas.Loose } } }, options)).exports.Loose,
      );
    expect([await takesText(''), await takesText(' --assume-objects')]).toEqual([true, false]);
  });
});

describe('an API in many files', () => {
  folder.write({
    'many/api.yaml': 'openapi: 3.0.3\npaths:\n  /pets: { $ref: paths/pets.yaml }',
    'many/paths/pets.yaml': `get:
  operationId: listPets
  parameters: [{ $ref: '../parameters.yaml#/limit' }]
  responses: { 200: { $ref: ../pets-response.yaml } }`,
    'many/parameters.yaml':
      'limit:\n  name: limit\n  in: query\n  required: true\n  schema: { type: integer, maximun: 5 }',
    'many/pets-response.yaml': `description: Pets
content: { application/json: { schema: { type: array, items: { $ref: schemas/pet.yaml } } } }`,
    'many/schemas/pet.yaml': `type: object
required: [kind, kind]
discriminator: { propertyName: kind, mapping: { cat: cat.yaml } }`,
    'many/schemas/cat.yaml': 'allOf: [{ $ref: pet.yaml }, { required: [lives] }]',
    'many/indexed.yaml': 'openapi: 3.0.3\ncomponents: { schemas: { $ref: schemas/index.yaml } }',
    'many/schemas/index.yaml': 'Animal: { $ref: pet.yaml }',
  });

  test('is read, and only its true slips are warned of', async () => {
    const { stdout, stderr } = await folder.run('import many/api.yaml --operations');
    expect(stderr.replaceAll('\\', '/').split('\n')).toEqual([
      'shapewright: many/parameters.yaml:5 warning: unknown keyword "maximun" (did you mean "maximum"?)',
      'shapewright: many/schemas/pet.yaml:2 warning: required must be an array of distinct strings, so it is read as ["kind"]',
      '',
    ]);
    const { spec } = runModule(stdout).listPets as any;
    const lists = [[{ kind: 'cat', lives: 9 }], [{ kind: 'cat' }]];
    expect(lists.map((each) => validate(each, spec.responses[200].schema))).toEqual([true, false]);
    expect(validate({}, spec.query)).toBe(false);
  });

  test.each([
    ['api', ['Cat', 'Pet']],
    ['indexed', ['Animal', 'Cat']],
  ])('gives its schemas without --operations (%s)', async (name, exported) => {
    expect(Object.keys(runModule((await folder.run(`import many/${name}.yaml`)).stdout)).sort()).toEqual(
      exported,
    );
  });
});

test('all true faults are listed, each with its line', async () => {
  folder.write({
    'faulty.yaml': 'openapi: 3.1.0\ncomponents:\n  schemas:\n    A: { minLength: -1 }\n    B: { type: text }',
  });
  const { code, stderr } = await folder.run('import faulty.yaml');
  expect([
    code,
    stderr.match(/^shapewright: faulty.yaml: .* \(line \d\)/gm)?.map((line) => line.at(-2)),
  ]).toEqual([2, ['4', '5']]);
});

test('a slip in a Swagger parameter, and a version that loses its digits, are warned of', async () => {
  folder.write({
    'old.yaml': `swagger: '2.0'
info: { version: 1.10 }
paths: { /a: { get: { parameters: [{ name: n, in: query, type: number, maximum: '5' }] } } }`,
  });
  expect((await folder.run('import old.yaml --operations')).stderr.split('\n')).toEqual([
    'shapewright: old.yaml:3 warning: maximum must be a number, so it is read as 5',
    'shapewright: old.yaml:2 warning: the version is read as 1.1; to keep its digits, quote it',
    '',
  ]);
});

test('validate and sample take --reading', async () => {
  folder.write({ 'n.json': '{ "enum": [], "nullable": true }', 'null.json': 'null' });
  expect((await folder.run('validate n.json null.json')).code).toBe(1);
  expect(await folder.run('validate n.json null.json --reading intended')).toEqual({
    code: 0,
    stdout: '',
    stderr: '',
  });
  expect((await folder.run('sample n.json --reading intended')).stdout).toBe('null\n');
});

test.each([
  ['user.schema.json --operations', '--operations is for a whole OpenAPI or Swagger document'],
  ['teams.yaml --operations --reading literal', 'takes no --reading literal'],
  ['teams.yaml --operations --out teams.js', 'needs a TypeScript extension'],
])('import %s is refused', async (args, cause) => {
  expect(await folder.run(`import ${args}`)).toEqual(refusal(cause));
});
