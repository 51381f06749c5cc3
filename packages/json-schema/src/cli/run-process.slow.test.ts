import { spawnSync } from 'node:child_process';
import { Folder, refusal, USER_DOCUMENT, USER_MODULE } from '../../test/command.js';

const folder = new Folder();
folder.bundle('packages/json-schema/src/cli/main.ts', 'command.cjs');

function shapewright(args: string, input = '') {
  const all = ['--max-old-space-size=128', 'command.cjs', ...args.split(' ')];
  const options = {
    cwd: folder.path,
    input,
    encoding: 'utf8',
    timeout: 100_000,
    maxBuffer: 2 ** 28,
  } as const;
  const { status, stdout, stderr } = spawnSync(process.execPath, all, options);
  return { code: status, stdout, stderr };
}

it('reads standard input, and exits with the verdict', () => {
  expect(shapewright('validate user.ts', '{"name": "a", "age": 1}')).toEqual({
    code: 0,
    stdout: '',
    stderr: '',
  });
  expect(shapewright('validate user.ts', '{"name": "a"}')).toEqual({
    code: 1,
    stdout: '<stdin>:1 age is required\n',
    stderr: '',
  });
});

describe('under a 128 MB heap', () => {
  it('checks a million lines that would not fit in it', () => {
    const line = `{"name": "Zoë", "age": 1, "tags": ["${'x'.repeat(120)}"]}\n`;
    folder.write({ 'many.jsonl': `${line.repeat(999_999)}{"name": "Zoë", "age": -1}\n` });
    expect(shapewright('validate user.ts#User many.jsonl')).toEqual({
      code: 1,
      stdout: 'many.jsonl:1000000 age must be at least 0\n',
      stderr: '',
    });
  });

  it('reports on a million bad lines', () => {
    const { code, stdout } = shapewright('validate user.schema.json', '{"name": "a"}\n'.repeat(1_000_000));
    const lines = stdout.trimEnd().split('\n');
    expect([code, lines.length, lines.at(-1)]).toEqual([1, 1_000_000, '<stdin>:1000000 age is required']);
  });
});

describe("a user's module", () => {
  it('may be CommonJS that a compiler wrote, with a default export', () => {
    folder.write({
      'built.js': "exports.__esModule = true; exports.default = require('shapewright').field.null();",
    });
    expect(shapewright('validate built.js', '1').stdout).toBe('<stdin>:1 (root) must be null\n');
  });

  it('cannot print into the document, or keep the command from ending', () => {
    folder.write({ 'noisy.ts': `${USER_MODULE} console.log('connected'); setInterval(() => {}, 1000);` });
    const { code, stdout, stderr } = shapewright('export noisy.ts#User');
    expect({ code, stderr }).toEqual({ code: 0, stderr: 'connected\n' });
    expect(JSON.parse(stdout)).toMatchObject(USER_DOCUMENT);
  });

  it.each([
    ['process.exit(0);', 'the module ended the process'],
    ['await new Promise(() => {});', 'waits for something that never comes'],
    [
      "setTimeout(() => { throw new Error('late'); }); await new Promise((go) => setTimeout(go, 5000));",
      'the module threw in the background: late',
    ],
  ])('cannot pass for a valid file by %s', (code, cause) => {
    folder.write({ 'odd.ts': USER_MODULE + code });
    expect(shapewright('validate odd.ts', '{}')).toEqual(refusal(cause));
  });
});
