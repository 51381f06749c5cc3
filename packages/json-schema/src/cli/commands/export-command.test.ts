import { chmodSync, lstatSync, promises, readdirSync, statSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { Folder, refusal, USER_DOCUMENT, USER_MODULE } from '../../../test/command.js';

const folder = new Folder();
const DRAFT_7 = 'http://json-schema.org/draft-07/schema#';

async function exported(args: string) {
  const { code, stdout, stderr } = await folder.run(`export ${args}`);
  expect({ code, stderr }).toEqual({ code: 0, stderr: '' });
  return JSON.parse(stdout);
}

describe('a schema', () => {
  it('is written for a target and a side', async () => {
    expect(await exported('user.ts#User')).toEqual({ $schema: DRAFT_7, ...USER_DOCUMENT });
    expect(await exported('user.ts#User --target draft-2020-12 --io=output')).toMatchObject({
      $schema: 'https://json-schema.org/draft/2020-12/schema',
      required: ['name', 'age', 'tags'],
    });
  });

  it('may be a JSON Schema file', async () => {
    folder.write({ 'note.json': '{"type": ["string", "null"]}' });
    expect(await exported('note.json --target openapi-3.0')).toEqual({ type: 'string', nullable: true });
  });

  it('with no JSON form needs a flag', async () => {
    folder.write({ 'big.js': "exports.Big = require('shapewright').field.bigint();" });
    expect(await folder.run('export big.js#Big')).toEqual(refusal('--unrepresentable any'));
    expect(await exported('big.js#Big --unrepresentable any')).toEqual({ $schema: DRAFT_7 });
  });
});

describe('a whole module', () => {
  it('is a bundle of its schemas, where a default export has the name of the file', async () => {
    folder.write({
      'pet.ts': `${USER_MODULE} export const port = 1; export default defineSchema().object('owner', User);`,
    });
    expect((await exported('pet.ts')).definitions).toEqual({
      User: USER_DOCUMENT,
      pet: { type: 'object', properties: { owner: { $ref: '#/definitions/User' } }, required: ['owner'] },
    });
  });

  it('is its default export, if it has no other', async () => {
    folder.write({ 'flag.ts': "import { field } from 'shapewright'; export default field.boolean();" });
    expect(await exported('flag.ts')).toEqual({ $schema: DRAFT_7, type: 'boolean' });
  });
});

describe('an API', () => {
  beforeAll(() => {
    folder.install('express', 'express');
    const api = `${USER_MODULE} import { createApi } from 'shapewright/express.js';
      export const api = createApi({ title: 'Users', version: '1' }).post('/users', { body: User }, () => {});`;
    folder.write({
      'api.ts': api,
      'bare.ts': api.replace(/\.post\(.*/, ';'),
      'apis.ts': `${api} export const admin = createApi({ title: 'Admin', version: '1' });`,
    });
  });

  it('is written as OpenAPI, unless the target is one for schemas', async () => {
    const paths = { '/users': { post: expect.anything() } };
    expect(await exported('api.ts')).toMatchObject({ openapi: expect.stringMatching(/^3\.1\./), paths });
    expect((await exported('api.ts#api --target openapi-3.0')).openapi).toMatch(/^3\.0\./);
    expect((await exported('api.ts --target draft-07')).definitions).toEqual({ User: USER_DOCUMENT });
  });

  it('with no routes is written with a warning', async () => {
    const { code, stdout, stderr } = await folder.run('export bare.ts');
    expect([code, JSON.parse(stdout).paths]).toEqual([0, {}]);
    expect(stderr).toContain('bare.ts warning: the API has no routes');
  });

  it.each([
    ['export api.ts#api --target draft-07', 'the --target of an API must be'],
    ['export api.ts#api --io output', '--io does not apply to an API'],
    ['export apis.ts', 'exports several APIs'],
    ['validate api.ts#api', 'is an API, not a schema; it has User, api'],
  ])('%s is refused', async (args, cause) => {
    expect(await folder.run(args)).toEqual(refusal(cause));
  });
});

describe('--out', () => {
  afterEach(() => jest.restoreAllMocks());

  it('writes what would be printed, and makes the folder', async () => {
    expect(await folder.run('export user.ts --out new/user.json')).toEqual({
      code: 0,
      stdout: '',
      stderr: '',
    });
    expect(folder.read('new/user.json')).toBe((await folder.run('export user.ts')).stdout);
  });

  it("keeps a link, and the file's mode", async () => {
    folder.write({ 'real.json': '' });
    chmodSync(join(folder.path, 'real.json'), 0o640);
    symlinkSync('real.json', join(folder.path, 'link.json'));
    await folder.run('export user.ts#User --out link.json');
    expect(JSON.parse(folder.read('real.json'))).toMatchObject(USER_DOCUMENT);
    expect(lstatSync(join(folder.path, 'link.json')).isSymbolicLink()).toBe(true);
    expect(statSync(join(folder.path, 'real.json')).mode & 0o777).toBe(0o640);
  });

  it('leaves the old file whole, and no other, when the disk fills half way', async () => {
    folder.write({ 'full/user.json': 'old' });
    const { open } = promises;
    jest.spyOn(promises, 'open').mockImplementation(async (...args) => {
      const file = await open(...args);
      file.writeFile = () => file.write('{"ha').then(() => Promise.reject(new Error('no space left')));
      return file;
    });
    expect(await folder.run('export user.ts --out full/user.json')).toEqual(
      refusal('cannot write full/user.json: no space left'),
    );
    expect([readdirSync(join(folder.path, 'full')), folder.read('full/user.json')]).toEqual([
      ['user.json'],
      'old',
    ]);
  });

  it.each([
    ['./user.ts', '--out would overwrite the input user.ts'],
    ['node_modules', 'cannot write node_modules: it is a folder'],
  ])('%s is refused', async (out, cause) => {
    expect(await folder.run(`export user.ts --out ${out}`)).toEqual(refusal(cause));
  });
});

describe('--check', () => {
  const check = () => folder.run('export user.ts#User --out checked.json --check');

  it('fails for a file that is missing or out of date, and writes nothing', async () => {
    expect(await check()).toMatchObject({ code: 1, stderr: expect.stringContaining('does not exist') });
    for (const stale of [JSON.stringify(USER_DOCUMENT), '{"half']) {
      folder.write({ 'checked.json': stale });
      expect(await check()).toMatchObject({ code: 1, stderr: expect.stringContaining('is out of date') });
      expect(folder.read('checked.json')).toBe(stale);
    }
  });

  it('passes whatever the layout and the line ends', async () => {
    const text = JSON.stringify({ $schema: DRAFT_7, ...USER_DOCUMENT }, null, '\t');
    folder.write({ 'checked.json': `\ufeff${text.replaceAll('\n', '\r\n')}` });
    expect(await check()).toEqual({ code: 0, stdout: '', stderr: '' });
  });
});
