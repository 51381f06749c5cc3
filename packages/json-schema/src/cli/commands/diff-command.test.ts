import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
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
        '  cause: Item.name:maxLength\n' +
        'GET /old\\u001b[2J  the operation was removed\n' +
        '  cause: GET /old\\u001b[2J:removed\n',
      stderr: 'shapewright: 2 breaking changes\n',
    });
  });

  test('reads YAML and the files that a document refers to', async () => {
    expect((await folder.run('diff v2.json v3.yaml')).stdout).toBe(
      'POST /items  response 201  name: maxLength went from 2 to 3\n  may now be sent, was refused: {"name":"aaa"}\n' +
        '  cause: Item.name:maxLength\n',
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
      'name: maxLength 3 was removed\n  may now be sent, was refused: {"name":"aaaa","age":0}\n  cause: name:maxLength\n',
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
          cause: 'name:maxLength',
        },
      ],
      notices: [],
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
    ['diff v1.json v2.json --accept missing.txt', 'cannot read missing.txt'],
    ['diff v1.json v2.json --fail-on all', '--fail-on must be breaking, unknown or notice'],
    ['diff v1.json v2.json --strict --fail-on breaking', '--strict is --fail-on unknown'],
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

describe('causes in shapewright diff', () => {
  const many = (name: object, parameter = 'q') =>
    api(
      name,
      Object.fromEntries(
        Array.from({ length: 14 }, (_, index) => [
          `/${index}`,
          {
            put: {
              parameters: index === 0 ? [{ name: parameter, in: 'query' }] : [],
              requestBody: {
                content: { 'application/json': { schema: { $ref: '#/components/schemas/Item' } } },
              },
            },
          },
        ]),
      ),
    );
  folder.write({
    'many.json': many({ maxLength: 4 }),
    'shorter.json': many({ maxLength: 2 }, 'größe'),
    'renamed.json': many({ maxLength: 4 }, 'größe'),
  });

  test('the report has one entry a cause, with one example and the operations', async () => {
    const { stdout, stderr } = await folder.run('diff many.json shorter.json');
    expect(stdout.split('\n')).toEqual([
      'POST /items  body  name: maxLength went from 4 to 2',
      '  was accepted, is now refused: {"name":"aaa"}',
      expect.stringMatching(
        /^ {2}also in: PUT \/0, PUT \/1, .*, PUT \/11 and 2 more \(--json has all of them\)$/,
      ),
      '  cause: Item.name:maxLength',
      'notice: PUT /0  query  q: was removed, and "größe" is new',
      '  cause: PUT /0 query.q:removed',
      '',
    ]);
    expect(stderr).toBe('shapewright: 1 breaking change, 1 notice\n');
  });

  test.each([
    ['', 0],
    [' --fail-on breaking', 0],
    [' --fail-on unknown', 0],
    [' --strict', 0],
    [' --fail-on notice', 1],
    [' --fail-on notice --json', 1],
  ])('a notice with "%s" exits with %i', async (flags, code) => {
    expect((await folder.run(`diff many.json renamed.json${flags}`)).code).toBe(code);
  });

  test('--fail-on unknown and notice fail on an unknown change', async () => {
    const command = 'diff rules.ts#Any rules.ts#NotRoot --role request --fail-on';
    for (const level of ['unknown', 'notice']) expect((await folder.run(`${command} ${level}`)).code).toBe(1);
  });

  test('--accept leaves out the causes in its files, and warns of one that matches nothing', async () => {
    folder.write({
      'meant.txt': '# Version 2\n\nItem.name:maxLength  # names are shorter\nItem.name:minLength\n',
      'more.txt': '  cause: PUT /0 query.q:removed',
    });
    const command = 'diff many.json shorter.json --fail-on notice --accept meant.txt';
    expect((await folder.run(command)).code).toBe(1);
    expect(await folder.run(`${command} --accept more.txt`)).toEqual({
      code: 0,
      stdout: '',
      stderr:
        'shapewright: meant.txt:4 warning: the accepted cause Item.name:minLength matches nothing\n' +
        'shapewright: compatible, 2 accepted\n',
    });
  });

  const CAUSE = 'PUT /0 query.größe:removed';
  test.each([
    ['with a byte-order mark and CRLF', Buffer.from(`\ufeff${CAUSE}\r\n`)],
    ['in UTF-16', Buffer.from(`\ufeff${CAUSE}\r\n`, 'utf16le')],
    ['as copied from a log', Buffer.from(`\u001b[31m${CAUSE.replaceAll(' ', '\u00a0')}\u001b[0m`)],
    ['with decomposed letters', Buffer.from(CAUSE.normalize('NFD'))],
    ['with a comment in a code page', Buffer.concat([Buffer.from('# für\n', 'latin1'), Buffer.from(CAUSE)])],
  ])('a file of causes is read %s', async (_, bytes) => {
    writeFileSync(join(folder.path, 'saved.txt'), bytes);
    const { stderr } = await folder.run('diff renamed.json many.json --accept saved.txt');
    expect(stderr).toBe('shapewright: compatible, 1 accepted\n');
  });

  test('a cause in a code page is refused, with its line', async () => {
    writeFileSync(join(folder.path, 'latin.txt'), `\n${CAUSE}`, 'latin1');
    expect(await folder.run('diff renamed.json many.json --accept latin.txt')).toEqual(
      refusal('latin.txt:2 is not valid UTF-8 text'),
    );
  });
});

describe('published descriptions in shapewright diff', () => {
  test('an API in many files has no false warnings, and its causes tell namesakes apart', async () => {
    const version = (name: string, limit: number) => ({
      [`${name}/api.yaml`]: `{ openapi: 3.0.3, paths: { /pets: { $ref: paths/pets.yaml } } }`,
      [`${name}/paths/pets.yaml`]: `
        post:
          parameters: [{ $ref: ../limit.yaml }]
          requestBody: { content: { application/json: { schema: { $ref: ../pet/index.yaml } } } }
          responses: { 404: { $ref: '../responses.yaml#/Missing' } }`,
      [`${name}/limit.yaml`]: `{ name: limit, in: query, schema: { type: integer, maximum: ${limit} } }`,
      [`${name}/responses.yaml`]: `Missing: { description: Gone, content: { text/plain: { schema: { minLength: ${limit} } } } }`,
      [`${name}/pet/index.yaml`]: `properties: { name: { maxLength: ${limit} }, owner: { $ref: ../owner/index.yaml } }`,
      [`${name}/owner/index.yaml`]: `properties: { name: { maxLength: ${limit} } }`,
    });
    folder.write({ ...version('old', 3), ...version('new', 2) });
    const { stdout, stderr } = await folder.run('diff old/api.yaml new/api.yaml');
    expect(stdout.match(/(?<=cause: ).*/g)).toEqual([
      'limit:maximum',
      'pet/index.name:maxLength',
      'owner/index.name:maxLength',
      'Missing:minLength',
    ]);
    expect(stderr).toBe('shapewright: 4 breaking changes\n');
  });

  test('a slip is warned of, and the rest is compared', async () => {
    folder.write({ 'slip.json': api({ type: 'string', maxLength: 1, required: ['a', 'a'] }) });
    const { code, stderr } = await folder.run('diff v2.json slip.json');
    expect([code, stderr]).toEqual([
      1,
      expect.stringMatching(/slip.json:1 warning: .*required.*\n.*1 breaking/),
    ]);
    expect((await folder.run('diff slip.json#Item v2.json#Item --role request')).code).toBe(0);
  });

  test('all true faults are listed at once', async () => {
    folder.write({ 'faults.json': api({ type: 'text', minLength: -1 }) });
    const { code, stderr } = await folder.run('diff v2.json faults.json');
    expect([code, stderr]).toEqual([2, expect.stringMatching(/name\/type.*\n.*name\/minLength/)]);
  });
});
