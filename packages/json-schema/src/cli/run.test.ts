import { Folder, refusal } from '../../test/command.js';

const folder = new Folder();

it.each(['--version', '-v', 'validate --version'])('%s prints the version', async (args) => {
  expect(await folder.run(args)).toEqual({ code: 0, stdout: '1.2.3\n', stderr: '' });
});

it.each([
  ['--help', '<command>'],
  ['help infer', 'infer'],
  ['export -h', 'export'],
  ['validate user.ts --help', 'validate'],
])('%s prints the usage of %s', async (args, command) => {
  const stdout = expect.stringMatching(`^Usage: shapewright ${command} `);
  expect(await folder.run(args)).toEqual({ code: 0, stdout, stderr: '' });
});

it.each<[string | string[], string]>([
  [[], 'no command was given'],
  ['constructor', '"constructor" is not a command'],
  ['validate', 'validate needs a schema'],
  ['export', 'export takes one module'],
  ['export a.ts b.ts', 'export takes one module'],
  ['validate user.ts --jsn', 'validate has no option --jsn; it has --format, --json'],
  ['validate user.ts --json=yes', '--json takes no value'],
  ['export user.ts --out', '--out needs a value'],
  ['export user.ts --out --check', '--out needs a value'],
  ['export user.ts --check', '--check needs --out'],
  ['export user.ts --io both', '--io must be input or output, not "both"'],
  ['validate user.ts - -', 'can be read only once'],
  ['validate -- --help', 'cannot read --help'],
])('%j is refused', async (args, cause) => {
  expect(await folder.run(args)).toEqual(refusal(cause));
});

it('says so when standard output cannot be written', async () => {
  const stdout = { write: (_text: string, done: (error: Error) => void) => done(new Error('disk full')) };
  expect(await folder.run('--help', { stdout })).toEqual(
    refusal('cannot write to standard output: disk full'),
  );
});
