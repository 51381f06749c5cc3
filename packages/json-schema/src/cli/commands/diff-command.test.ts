import { Folder, refusal, USER_DOCUMENT } from '../../../test/command.js';

const folder = new Folder();

const api = (name: object, more: object = {}) =>
  JSON.stringify({
    openapi: '3.1.0',
    paths: {
      '/items': {
        post: {
          requestBody: { content: { 'application/json': { schema: { $ref: '#/components/schemas/Item' } } } },
          responses: {
            201: { content: { 'application/json': { schema: { $ref: '#/components/schemas/Item' } } } },
          },
        },
      },
      ...more,
    },
    components: { schemas: { Item: { type: 'object', required: ['name'], properties: { name } } } },
  });

folder.write({
  'v1.json': api({ type: 'string', maxLength: 4 }, { '/old\u001b[2J': { get: {} } }),
  'v2.json': api({ type: 'string', maxLength: 2 }),
  'v3.yaml': api({ $ref: 'name.yaml' }),
  'name.yaml': 'type: string\nmaxLength: 3\n',
  'api.ts': `export const api = { openapi: () => (${api({ type: 'string', maxLength: 2 })}) };`,
  'bare.json': JSON.stringify({ openapi: '3.1.0', paths: {} }),
  'broken.json': api({ $ref: '#/nowhere' }),
  'longer.json': JSON.stringify({
    ...USER_DOCUMENT,
    properties: { ...USER_DOCUMENT.properties, name: { type: 'string' } },
  }),
  'rules.ts': `
    import { field } from 'shapewright';
    export const Any = field.string();
    export const NotRoot = field.string().refine((text) => text !== 'root');
    export const Big = field.bigint();`,
});

describe('shapewright diff', () => {
  test('warns of a version with no routes, since any other is compatible with it', async () => {
    const { code, stderr } = await folder.run('diff bare.json v2.json');
    expect([code, stderr]).toEqual([0, expect.stringContaining('bare.json warning: the API has no routes')]);
  });

  test('prints each breaking change with its example, and exits with 1', async () => {
    expect(await folder.run('diff v1.json v2.json')).toEqual({
      code: 1,
      stdout:
        'POST /items  body  name: maxLength went from 4 to 2\n' +
        '  was accepted, is now refused: {"name":"aaa"}\n' +
        'GET /old\\u001b[2J  the operation was removed\n',
      stderr: 'shapewright: 2 breaking changes\n',
    });
  });

  test('reads YAML and the files that a document refers to', async () => {
    expect((await folder.run('diff v2.json v3.yaml')).stdout).toBe(
      'POST /items  response 201  name: maxLength went from 2 to 3\n  may now be sent, was refused: {"name":"aaa"}\n',
    );
  });

  test("compares a document with a module's API", async () => {
    expect(await folder.run('diff v2.json api.ts')).toEqual({
      code: 0,
      stdout: '',
      stderr: 'shapewright: compatible\n',
    });
    expect((await folder.run('diff v1.json api.ts#api')).code).toBe(1);
  });

  test('lone schemas are compared in a role, from files, modules and components', async () => {
    expect((await folder.run('diff user.ts#User longer.json --role request')).code).toBe(0);
    expect((await folder.run('diff user.ts longer.json --role response')).stdout).toBe(
      'name: maxLength 3 was removed\n  may now be sent, was refused: {"name":"aaaa","age":0}\n',
    );
    expect((await folder.run('diff v1.json#Item v2.json#Item --role request')).code).toBe(1);
    expect((await folder.run('diff rules.ts#Big rules.ts#Any --role request')).stdout).toContain(
      'refused: "0n"',
    );
  });

  test('--json prints the result as the function gives it', async () => {
    const { code, stdout, stderr } = await folder.run('diff v1.json#Item v2.json#Item --role request --json');
    expect([code, stderr]).toEqual([1, '']);
    expect(JSON.parse(stdout)).toEqual({
      verdict: 'breaking',
      changes: [
        {
          verdict: 'breaking',
          path: ['name'],
          message: 'maxLength went from 4 to 2',
          example: { name: 'aaa' },
        },
      ],
    });
  });

  test('an unknown change is printed, and fails only with --strict', async () => {
    const command = 'diff rules.ts#Any rules.ts#NotRoot --role request';
    expect(await folder.run(command)).toEqual({
      code: 0,
      stdout: expect.stringMatching(/^unknown: a rule was added or changed/),
      stderr: 'shapewright: 0 breaking changes, 1 unknown\n',
    });
    expect((await folder.run(`${command} --strict`)).code).toBe(1);
  });

  test('warns of a misspelt keyword in the new version of an API', async () => {
    folder.write({ 'typo.json': api({ type: 'string', maxLength: 2, minLenght: 1 }) });
    expect((await folder.run('diff v2.json typo.json')).stderr).toMatch(/typo.json:1 warning: .*minLenght/);
  });

  test('--undeclared-keys any', async () => {
    folder.write({ 'a.json': '{"properties":{"a":{}}}', 'b.json': '{"properties":{"b":{"type":"null"}}}' });
    expect((await folder.run('diff a.json b.json --role request')).code).toBe(0);
    expect((await folder.run('diff a.json b.json --role request --undeclared-keys any')).code).toBe(1);
  });

  test.each([
    ['diff v1.json', 'diff takes two versions, the old one first'],
    ['diff v1.json missing.json', 'cannot read missing.json'],
    ['diff user.ts longer.json', 'lone schemas need --role'],
    ['diff v1.json v2.json --role request', '--role is for lone schemas'],
    ['diff longer.json v1.json', 'v1.json is an API and longer.json is a schema'],
    ['diff rules.ts user.ts --role request', 'name a schema or an API, as in rules.ts#Name'],
    ['diff user.ts user.ts --role request --dialect draft-04', 'both versions are modules'],
    ['diff v1.json broken.json', '"#/nowhere" leads to no schema'],
  ])('%s cannot run', async (command, cause) => {
    expect(await folder.run(command)).toEqual(refusal(cause));
  });
});
