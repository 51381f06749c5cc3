import { safeParse, validate, type Schema } from '@shapewright/core';
import { Folder, refusal } from '../../../test/command.js';
import { compileErrors, runModule } from '../../../test/generated-source.js';

const folder = new Folder();

const API = `openapi: 3.0.3
components:
  schemas:
    pet:
      type: object
      required: [name, id]
      properties:
        id: { type: integer, format: int64 }
        name: { type: string, example: Rex }
        tag: { $ref: 'tag.yaml' }
    Error: { type: string, nullable: true }
`;
const SOURCE = `import { defineSchema, field } from 'shapewright';

export const Tag = field.enum(['a', 'b']).named('tag');

export const Pet = defineSchema()
  .integer('id', { format: 'int64' })
  .string('name', { examples: ['Rex'] })
  .field('tag', Tag, { optional: true })
  .named('pet');

export const ApiError = field.string({ nullable: true }).named('Error');
`;

folder.write({
  'api.yaml': API,
  'tag.yaml': 'enum: [a, b]',
  'empty.yaml': 'openapi: 3.1.0',
  'broken.yaml': API.replace('tag.yaml', '#/gone'),
  'bundle.json': JSON.stringify({ $defs: { 'a/b %': { type: 'null' }, a_b_: false } }),
  'described.json': JSON.stringify({ allOf: [{ type: 'string' }, { description: 'A' }] }),
  'free.json': JSON.stringify({ type: 'object', properties: {} }),
  'paired.json': JSON.stringify({
    type: 'object',
    properties: { a: { default: 1 }, b: {} },
    dependencies: { a: ['b'] },
  }),
  'split.yaml': `openapi: 3.1.0
components:
  schemas:
    Label: { $ref: tag.yaml }
    Both: { type: array, prefixItems: [{ $ref: tag.yaml }, { $ref: '#/components/schemas/Label' }], items: false }`,
  'tree.json': JSON.stringify({ type: 'array', items: { $ref: '#' } }),
  'typo.json': '{ "type": "object", "requird": ["a"] }',
});

test('an OpenAPI document gives a constant for each component', async () => {
  expect(await folder.run('import api.yaml')).toEqual({ code: 0, stdout: SOURCE, stderr: '' });
});

test.each([
  ['user.schema.json', 'export const User = defineSchema()'],
  ['user.schema.json --name Person --import-from lib', "from 'lib';\n\nexport const Person ="],
  ['described.json', "export const Described = field.string({ description: 'A' });"],
  ['free.json', 'export const Free = field.record(field.unknown());'],
  ['paired.json', "'x-default': 1"],
  [
    'split.yaml',
    "';\n\nexport const Label = field.enum(['a', 'b']).named('Label');\n\nexport const Both = field.tuple([Label.optional(), Label.optional()])",
  ],
  ['api.yaml#Error', 'export const ApiError = field.string({ nullable: true });'],
  [
    'bundle.json',
    "export const AB = field.null().named('a_b__');\n\nexport const ApiAB = field.never().named('a_b_');",
  ],
])('import %s', async (args, source) => {
  expect((await folder.run(`import ${args}`)).stdout).toContain(source);
});

test('--check tells whether the --out file is what would be written', async () => {
  const check = () => folder.run('import api.yaml --out src/api.ts --check');
  expect(await check()).toMatchObject({ code: 1, stderr: expect.stringContaining('does not exist') });
  await folder.run('import api.yaml --out src/api.ts');
  expect(folder.read('src/api.ts')).toBe(SOURCE);
  folder.write({ 'src/api.ts': SOURCE.replaceAll('\n', '\r\n') });
  expect(await check()).toEqual({ code: 0, stdout: '', stderr: '' });
  folder.write({ 'src/api.ts': '' });
  expect(await check()).toMatchObject({ code: 1, stderr: expect.stringContaining('is out of date') });
  expect(folder.read('src/api.ts')).toBe('');
});

test('an object keeps its type beside keywords that the builder cannot say', async () => {
  const Reply = {
    type: 'object',
    properties: { code: { type: 'integer' }, note: { type: 'string' } },
    patternProperties: { '^x-': { type: 'boolean' } },
    additionalProperties: false,
    minProperties: 1,
    if: { required: ['note'] },
    then: { required: ['code'] },
  };
  folder.write({ 'reply.json': JSON.stringify(Reply) });
  const { stdout: source } = await folder.run('import reply.json');
  const typed = `import type { Pure } from 'shapewright';
    export const codeOf = (reply: Pure<typeof Reply>): number | undefined => reply.code;`;
  expect(compileErrors([source + typed])).toEqual([]);
  const values = [{ code: 1 }, { 'x-a': true }, { 'x-a': 1 }, { note: '' }, { other: 1 }, { code: '' }];
  const schema = runModule(source).Reply as Schema;
  expect(values.filter((value) => safeParse(value, schema).success)).toEqual(values.slice(0, 2));
});

test('a default that would hold itself is not filled in', async () => {
  const properties = {
    next: { $ref: '#', default: {} },
    all: { type: 'array', items: { $ref: '#' }, default: [] },
  };
  folder.write({ 'list.json': JSON.stringify({ type: 'object', properties }) });
  const { List } = runModule((await folder.run('import list.json')).stdout);
  expect(safeParse({}, List as Schema)).toEqual({ success: true, data: { all: [] } });
});

test('a long ring of components', async () => {
  const link = (index: number) => ({ type: 'array', items: { $ref: `#/$defs/L${(index + 1) % 600}` } });
  const $defs = Object.fromEntries(Array.from({ length: 600 }, (_, index) => [`L${index}`, link(index)]));
  folder.write({ 'ring.json': JSON.stringify({ $defs }) });
  const schemas = runModule((await folder.run('import ring.json')).stdout);
  expect(Object.keys(schemas)).toHaveLength(600);
  expect([[[[]]], [[1]]].map((value) => validate(value, schemas.L63 as Schema))).toEqual([true, false]);
});

test('a misspelt keyword is warned of', async () => {
  expect((await folder.run('import typo.json')).stderr).toContain('did you mean "required"');
});

test.each([
  ['', 'import takes one document'],
  [' user.ts', 'user.ts is a module'],
  [' empty.yaml', 'has no components.schemas'],
  [' broken.yaml', '#/components/schemas/pet/properties/tag/$ref (line 10): "#/gone" leads to no schema'],
  [' api.yaml --name A', '--name is for one schema'],
  [' tree.json --out tree.js', 'needs a TypeScript extension'],
  [' api.yaml --check', '--check needs --out'],
  [' api.yaml --out tag.yaml', 'would overwrite the input'],
])('import%s is refused', async (args, cause) => {
  expect(await folder.run(`import${args}`)).toEqual(refusal(cause));
});
