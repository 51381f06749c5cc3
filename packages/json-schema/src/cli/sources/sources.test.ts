import { Folder, piped, refusal, USER_MODULE } from '../../../test/command.js';

const folder = new Folder();
const FIELD = "import { field } from 'shapewright';";
const json = JSON.stringify;

function validateText(files: Record<string, string>, schema: string) {
  folder.write(files);
  return folder.run(['validate', schema], { stdin: piped('"text"') });
}

it.each<[string, Record<string, string>]>([
  ['a.mts#Id', { 'a.mts': `${FIELD} export const Id = field.integer(), Other = field.null();` }],
  ['a.mjs', { 'a.mjs': `${FIELD} export const Id = field.integer();` }],
  ['a.cjs#Id', { 'a.cjs': "module.exports = { Id: require('shapewright').field.integer() };" }],
  ['b.cjs', { 'b.cjs': "module.exports = require('shapewright').field.integer();" }],
  ['main.ts', { 'main.ts': `${FIELD} export const Other = field.null(); export default field.integer();` }],
  [
    'user/a.ts',
    {
      'user/a.ts': "import Id from './b'; export const A = Id.named('A');",
      'user/b.ts': `${FIELD} export default field.integer();`,
    },
  ],
  [
    'beside.ts#Id',
    { 'beside.ts': `${FIELD} export const Id = field.integer(); export default { openapi() {} };` },
  ],
  ['c#/d.ts#Id', { 'c#/d.ts': `${FIELD} export const Id = field.integer();` }],
  [
    'alias/a.ts#Id',
    {
      'alias/tsconfig.json': json({ compilerOptions: { paths: { '@/*': ['./lib/*'] } } }),
      'alias/a.ts': "export * from '@/b';",
      'alias/lib/b.ts': "export * from './c.js';",
      'alias/lib/c.ts': `${FIELD} export const Id = field.integer();`,
    },
  ],
  ['a.json', { 'a.json': `\ufeff${json({ type: 'integer' })}` }],
  ['b.json#a/b', { 'b.json': json({ definitions: { 'a/b': { type: 'integer' } } }) }],
  ['c.json#/properties/id', { 'c.json': json({ properties: { id: { type: 'integer' } } }) }],
  [
    'near/a.json',
    {
      'near/a.json': json({ allOf: [{ $ref: 'parts/b.json' }] }),
      'near/parts/b.json': json({ $ref: '../c.json#/definitions/Id' }),
      'near/c.json': json({ definitions: { Id: { type: 'integer' } } }),
    },
  ],
  [
    'web/a.json',
    {
      'web/a.json': json({ $id: 'https://example.com/s/a.json', allOf: [{ $ref: 'b.json' }] }),
      'web/b.json': json({ $id: 'https://example.com/s/b.json', type: 'integer' }),
    },
  ],
])('%s names a schema', async (schema, files) => {
  expect(await validateText(files, schema)).toEqual({
    code: 1,
    stdout: '<stdin>:1 (root) must be an integer\n',
    stderr: '',
  });
});

it.each<[string, string | undefined, string]>([
  ['none.ts#User', undefined, 'cannot read none.ts: no such file or directory'],
  ['node_modules', undefined, 'it is a folder'],
  ['user.ts#Usr', undefined, 'user.ts has no export "Usr"; it has User'],
  [
    'two.ts',
    `${USER_MODULE} export const Part = User.partial();`,
    'name a schema, as in two.ts#Name; it has Part, User',
  ],
  ['port.ts#port', 'export const port = 1;', 'port.ts#port is not a schema; it exports no schema'],
  ['broken.ts', 'export const = ;', 'cannot load broken.ts'],
  ['lost.ts', "import './nowhere';", "Cannot find module './nowhere'"],
  ['throws.ts', "throw 'no\u001b';", 'cannot load throws.ts: no\\u001b'],
  ['wrong.ts', `${FIELD} export default field.integer({ minimum: 2, maximum: 1 });`, 'minimum'],
  ['comment.json', '{\n// a\n}', 'comment.json:2 is not JSON at column 1: a comment'],
  ['data.jsonl', '{}\n{}\n', 'data.jsonl holds several values, and a schema is one'],
  ['api.json', '{"openapi": "3.0.3"}', 'api.json is an OpenAPI document'],
  ['list.json', '[]', 'list.json is not a JSON Schema'],
  ['data.json', '{"name": "a"}', 'the schema comes first, then the data'],
  ['bundle.json', '{"definitions": {"A": {}}}', 'name one as bundle.json#Name; it has A'],
  ['pair.json', '{"$defs": {"A": {"type": "null"}, "B": {"type": "null"}}}', 'name one as pair.json#Name'],
  ['defs.json#B', '{"$defs": {"A": {}}}', 'defs.json has no definition "B"; it has A'],
  ['invalid.json', '{"type": "text"}', 'invalid.json: '],
  ['remote.json', '{"$ref": "https://example.com/a.json"}', 'nothing is fetched'],
])('%s is refused', async (schema, content, cause) => {
  const files = content === undefined ? {} : { [schema.replace(/#.*/, '')]: content };
  expect(await validateText(files, schema)).toEqual(refusal(cause));
});

it.each(['draft-07', 'draft-2020-12'])('takes the %s export of a module with one schema', async (target) => {
  folder.write({
    'one.ts': `${FIELD} export const Tree = field.array(field.tuple([field.integer().named('Id'), field.lazy(() => Tree)]));`,
  });
  await folder.run(['export', 'one.ts', '--target', target, '--out', 'one.json']);
  expect(await folder.run(['validate', 'one.json'], { stdin: piped('[["a", []]]') })).toEqual({
    code: 1,
    stdout: expect.stringContaining('[0][0] must be an integer'),
    stderr: 'shapewright: one.json only holds definitions, and is read as one.json#Tree\n',
  });
});

test('a module may have classes with decorated fields', async () => {
  folder.write({
    'entity.ts': `
      import { field } from 'shapewright';
      const columns: string[] = [];
      const Column = () => (_: object, key: string) => void columns.push(key);
      class Row {
        @Column() name!: string;
        @Column() declare id: number;
        @Column() role = 'guest';
      }
      export default field.enum([...columns, new Row().role]);`,
  });
  const { stdout } = await folder.run('export entity.ts#default');
  expect(JSON.parse(stdout).enum).toEqual(['name', 'id', 'role', 'guest']);
});
