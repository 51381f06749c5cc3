import { Folder, piped, refusal } from '../../../test/command.js';

const folder = new Folder();
const json = JSON.stringify;

function validate(files: Record<string, string>, args: string, value: unknown) {
  folder.write(files);
  return folder.run(`validate ${args}`, { stdin: piped(json(value)) });
}

const issue = (text: string) => ({ code: 1, stdout: `<stdin>:1 ${text}\n`, stderr: '' });
const NOT_INTEGER = issue('(root) must be an integer');
const VALID = { code: 0, stdout: '', stderr: '' };

describe('the dialect', () => {
  it.each<[object, unknown]>([
    [{ prefixItems: [{ type: 'integer' }] }, ['a']],
    [{ unevaluatedProperties: false }, { a: 1 }],
    [{ dependentRequired: { a: ['b'] } }, { a: 1 }],
    [{ minimum: 1, exclusiveMinimum: true }, 1],
  ])('is told from the keywords of %j', async (schema, value) => {
    expect(await validate({ 'a.json': json(schema) }, 'a.json', value)).toMatchObject({
      code: 1,
      stderr: '',
    });
  });

  it('can be given', async () => {
    const files = { 'a.json': json({ $ref: '#/$defs/A', maximum: 1, $defs: { A: {} } }) };
    expect(await validate(files, 'a.json --dialect draft-2020-12', 2)).toEqual(
      issue('(root) must be at most 1'),
    );
    expect(await validate(files, 'a.json --dialect draft-07', 2)).toEqual({
      ...VALID,
      stderr: 'shapewright: a.json:1 warning: "maximum" is ignored beside "$ref" in draft-07\n',
    });
    expect(await folder.run('validate user.ts --dialect draft-04')).toEqual(refusal('user.ts is a module'));
  });

  it.each([
    ['draft-07', 'json'],
    ['draft-2020-12', 'json'],
    ['draft-2020-12', 'yaml'],
    ['openapi-3.1', 'yaml'],
    ['openapi-3.0', 'json'],
  ])('of an export as %s in %s is read back', async (target, extension) => {
    const file = `out.${extension}`;
    folder.write({
      'pair.ts': `import { defineSchema, field } from 'shapewright';
        export const A = defineSchema().field('pair', field.tuple([field.integer().named('Id').nullable()]));`,
    });
    for (const name of ['pair.ts#A', 'pair.ts']) {
      expect(await folder.run(`export ${name} --target ${target} --out ${file}`)).toEqual(VALID);
      const schema = name.endsWith('#A') ? file : `${file}#A`;
      expect(await validate({}, schema, { pair: [null] })).toEqual(VALID);
      expect(await validate({}, schema, { pair: ['a'] })).toMatchObject({ code: 1, stderr: '' });
    }
  });
});

describe('a part of an OpenAPI file', () => {
  const body = '/paths/~1pets~1{id}/put/requestBody/content/application~1json/schema';
  beforeAll(() =>
    folder.write({
      'api/api.yaml': `openapi: 3.0.3
paths:
  /pets/{id}:
    put:
      x-sample: { $ref: put.sh }
      requestBody:
        content:
          application/json:
            schema: { $ref: '#/components/schemas/Pet' }
components:
  schemas:
    Pet:
      properties:
        age: { $ref: 'parts.yaml#/Age' }
    Broken: { $ref: broken.yaml }`,
      'api/parts.yaml': 'Age: { type: integer, nullable: true }\nItem: {}',
      'api/put.sh': 'curl …',
      'api/broken.yaml': 'type: string\ntype: number',
    }),
  );

  it.each(['Pet', '/components/schemas/Pet', body, encodeURI(body)])('is named by #%s', async (part) => {
    expect(await validate({}, `api/api.yaml#${part}`, { age: null })).toEqual(VALID);
    expect(await validate({}, `api/api.yaml#${part}`, { age: 'a' })).toEqual(
      issue('age must be an integer or null'),
    );
  });

  it.each([
    ['', 'is an OpenAPI document, so name one of its schemas as api/api.yaml#Name; it has Pet, Broken'],
    ['#Pets', 'has no definition "Pets"; it has Pet, Broken'],
    ['#/components/schemas', 'holds schemas, and is not one'],
    ['#/components/schemas/Pets', 'has nothing at #/components/schemas/Pets'],
    ['#/paths/~1pets~1{id}/put', `is not a schema; it holds #${body}`],
    ['#Broken', 'api/broken.yaml:2 is not YAML at column 1: the key "type" is repeated'],
  ])('is not %j', async (part, cause) => {
    expect(await validate({}, `api/api.yaml${part}`, 1)).toEqual(refusal(cause));
  });
});

describe('references', () => {
  it.each([
    { $id: 'https://example.com/s/a.json', $ref: 'b.json' },
    { $id: 'https://example.com/s/a.json', $ref: '#/definitions/A', definitions: { A: { $ref: 'b.json' } } },
    { $id: 'https://example.com/s/a.json', $ref: 'https://example.com/s/b.json' },
    { $id: 'https://example.com/s/a.json', allOf: [{ $id: 'other/', $ref: 'b.json' }] },
    { $id: 'urn:example:a', $ref: 'b.json' },
    { $id: '/schemas/a', $ref: './b.json' },
    { $schema: 'http://json-schema.org/draft-04/schema#', id: 'https://example.com/a', $ref: 'b.json' },
    { $schema: 'https://json-schema.org/draft/2020-12/schema', $id: 'https://example.com/a', $ref: 'b.json' },
  ])('of %j lead to the file beside it', async (schema) => {
    const files = { 'near/a.json': json(schema), 'near/b.json': json({ type: 'integer' }) };
    expect(await validate(files, 'near/a.json', 'a')).toEqual(NOT_INTEGER);
  });

  it('lead back and forth between files', async () => {
    const files = {
      'loop/a.yaml':
        '$id: https://example.com/a.yaml\nitems: { $ref: b.jsonc }\n$defs: { Id: { type: integer } }',
      'loop/b.jsonc': '{ "anyOf": [{ "$ref": "a.yaml#/$defs/Id" }], }',
    };
    expect(await validate(files, 'loop/a.yaml', ['a'])).toEqual(issue('[0] must be an integer'));
  });

  describe('by id', () => {
    beforeAll(() =>
      folder.write({
        'lib/one.yaml': '$id: https://example.org/count\n$ref: urn:example:int',
        'lib/deep/two.json': json({
          $defs: { A: { $id: 'urn:example:int', $ref: '#/$defs/B', $defs: { B: { type: 'integer' } } } },
          $schema: 'https://json-schema.org/draft/2020-12/schema',
        }),
        'lib/data.json': '[1]',
        'lib/old.json': json({ $schema: 'http://json-schema.org/draft-03/schema#' }),
        'plain.json': json({ type: 'integer' }),
        'twin.json': json({ $id: 'https://example.org/count' }),
        'uses.json': json({ $ref: 'https://example.org/count' }),
      }),
    );

    it.each([
      'lib',
      'lib/**/*.{json,yaml}',
      'lib/one.yaml --ref lib/deep/two.json',
      'https://example.org/count=plain.json',
    ])('are found with --ref %s', async (ref) =>
      expect(await validate({}, `uses.json --ref ${ref}`, 'a')).toEqual(NOT_INTEGER),
    );

    it.each([
      ['', 'nothing is fetched, so name a local copy with --ref'],
      [
        ' --ref lib/one.yaml',
        'lib/one.yaml: Invalid JSON Schema at #/$ref (line 2): "urn:example:int" leads to no schema',
      ],
      [' --ref none.json', 'cannot read none.json'],
      [' --ref lib --ref twin.json', 'lib/one.yaml and twin.json are both named https://example.org/count'],
    ])('are refused with%s', async (ref, cause) => {
      expect(await validate({}, `uses.json${ref}`, 'a')).toEqual(refusal(cause));
    });

    it('are inputs, which --out does not overwrite', async () => {
      expect(await folder.run('export uses.json --ref lib --out lib/one.yaml')).toEqual(
        refusal('would overwrite'),
      );
    });
  });
});

describe('a misspelt keyword', () => {
  it('gets a warning with its line, in each file', async () => {
    const files = {
      'typo.yaml':
        'type: object\nallOf:\n  - $ref: other.json#/A\n  - title: B\n    requird: [a]\nproperties: { requird: {} }',
      'other.json': '{\n"A": {\n"maxLenght": 1 }}',
    };
    expect(await validate(files, 'typo.yaml', {})).toEqual({
      ...VALID,
      stderr:
        'shapewright: typo.yaml:5 warning: unknown keyword "requird" (did you mean "required"?)\n' +
        'shapewright: other.json:3 warning: unknown keyword "maxLenght" (did you mean "maxLength"?)\n',
    });
  });

  it('is named when nothing else checks anything', async () => {
    const { code, stderr } = await validate({ 'only.json': '{ "requird": ["a"] }' }, 'only.json', {});
    expect([code, stderr]).toEqual([
      2,
      expect.stringMatching(/did you mean "required".*\n.*checks anything/),
    ]);
  });
});

it('writes YAML for a name that says so, and compares it as data', async () => {
  const command = 'export user.ts#User --target openapi-3.1';
  expect(await folder.run(`${command} --out user.yml`)).toEqual(VALID);
  expect(folder.read('user.yml')).toMatch(/^type: object\nproperties:\n {2}name:\n/);
  expect((await folder.run(`${command} --format yaml`)).stdout).toBe(folder.read('user.yml'));

  folder.write({ 'user.yml': `# Generated\r\n${folder.read('user.yml').replaceAll('\n', '\r\n')}` });
  expect(await folder.run(`${command} --out user.yml --check`)).toEqual(VALID);
  folder.write({ 'user.yml': folder.read('user.yml').replace('maxLength: 3', 'maxLength: 4') });
  expect((await folder.run(`${command} --out user.yml --check`)).code).toBe(1);
});
