import { fromJSONSchema } from '@shapewright/core';
import { Folder, piped, refusal, USER_DOCUMENT } from '../../../test/command.js';
import { sample } from '../../index.js';

const folder = new Folder();

folder.write({
  'none.yaml':
    'type: object\nrequired: [n]\nproperties:\n  n: { type: integer, minimum: 0.1, maximum: 0.9 }\n',
  'any.json': '{}',
  'control.json': '{ "const": "\\u009b\\u2028" }',
  'other.ts': `
    import { defineSchema, field } from 'shapewright';
    export const Upload = defineSchema().file('image');
    export const Big = defineSchema().field('id', field.bigint());`,
});

describe('shapewright sample', () => {
  test('prints JSON Lines that the validate command accepts', async () => {
    const { code, stdout } = await folder.run('sample user.ts#User --count 25');
    expect([code, stdout.split('\n').length]).toEqual([0, 26]);
    expect((await folder.run('validate user.ts#User --format jsonl', { stdin: piped(stdout) })).code).toBe(0);
  });

  test('prints one value by default, and for a seed those of the function', async () => {
    const lines = (options = {}) =>
      sample(fromJSONSchema(USER_DOCUMENT), options)
        .map((value) => `${JSON.stringify(value)}\n`)
        .join('');
    expect((await folder.run('sample user.schema.json')).stdout).toBe(lines());
    expect((await folder.run('sample user.schema.json --seed 7 --count 3')).stdout).toBe(
      lines({ seed: 7, count: 3 }),
    );
  });

  test.each(['full', 'edge', 'invalid'] as const)('prints the values of --kind %s', async (kind) => {
    const { code, stdout } = await folder.run(`sample user.schema.json --kind ${kind}`);
    const printed = stdout
      .trimEnd()
      .split('\n')
      .map((line) => JSON.parse(line) as unknown);
    expect([code, printed]).toEqual([0, sample(fromJSONSchema(USER_DOCUMENT), { kind })]);
  });

  test('escapes what a terminal would act on', async () => {
    expect((await folder.run('sample control.json')).stdout).toBe('"\\u009b\\u2028"\n');
  });

  test('stops when the reader has gone', async () => {
    let writes = 0;
    const stdout = {
      write: (_: string, done: (error: Error) => void) =>
        done(Object.assign(new Error(`${++writes}`), { code: 'EPIPE' })),
    };
    expect([
      (await folder.run('sample user.schema.json --count 999999999', { stdout })).code,
      writes,
    ]).toEqual([0, 1]);
  });

  test.each([
    ['sample', 'sample takes one schema'],
    ['sample user.ts --count many', '--count must be a whole number, not "many"'],
    ['sample user.ts --kind odd', '--kind must be typical, full, edge or invalid, not "odd"'],
    ['sample any.json --kind invalid --count 1', 'any.json: no value was found that the schema refuses'],
    ['sample none.yaml', 'none.yaml: Field n can have no value'],
    ['sample other.ts#Upload', '"image" is a file or another instance, which JSON cannot hold'],
    ['sample other.ts#Big', `"id" is a bigint without wire: 'string'`],
  ])('%s cannot run', async (command, cause) => {
    expect(await folder.run(command)).toEqual(refusal(cause));
  });
});
