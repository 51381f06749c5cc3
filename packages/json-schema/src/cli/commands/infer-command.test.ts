import { Folder, piped, refusal } from '../../../test/command.js';

const folder = new Folder();
folder.write({ 'a.json': '{\n"id": 1, "note": "a"\n}', 'b.jsonl': '{"id": 2.5}\n\n{"id": 3}\n' });

it('prints source for the values of all the files', async () => {
  expect(await folder.run('infer a.json b.jsonl --name Row --import-from @shapewright/core')).toEqual({
    code: 0,
    stdout:
      "import { defineSchema } from '@shapewright/core';\n\n" +
      "export const Row = defineSchema().number('id').string('note', { optional: true });\n",
    stderr: '',
  });
});

it('prints a document for a target, from standard input too', async () => {
  const { stdout } = await folder.run('infer --target openapi-3.0', { stdin: piped('1\nnull\n') });
  expect(JSON.parse(stdout)).toEqual({ type: 'integer', nullable: true });
});

it('writes a module that the files then pass', async () => {
  expect(await folder.run('infer a.json b.jsonl --out row.ts')).toEqual({ code: 0, stdout: '', stderr: '' });
  expect((await folder.run('validate row.ts a.json b.jsonl')).code).toBe(0);
  expect((await folder.run('validate row.ts', { stdin: piped('{}') })).code).toBe(1);
});

it.each(['infer', 'infer --target draft-07'])('%s lets no control character through', async (args) => {
  const { stdout } = await folder.run(args, { stdin: piped('{"\\u001b\u009b\u202e": 1}') });
  expect(stdout).toContain('\\u001b\\u009b\\u202e');
  expect(stdout).toMatch(/^[ -~\n]*$/);
});

it.each([
  ['infer', '{"a": 1}\n{"a": 2,}\n', '<stdin>:2 is not JSON at column 8: a trailing comma'],
  ['infer', '{"a": 1e999}', '<stdin>:1 a is Infinity'],
  ['infer --format jsonl', '', 'no samples'],
  ['infer --name 1st', '1', "The name '1st' cannot be that of a constant"],
  ['infer --name A --target draft-07', '1', '--target prints a document'],
  ['infer a.json --out a.json', '', '--out would overwrite the input a.json'],
])('%s on %j is refused', async (args, input, cause) => {
  expect(await folder.run(args, { stdin: piped(input) })).toEqual(refusal(cause));
});
