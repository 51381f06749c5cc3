import { Capture, Folder, piped, refusal, USER_MODULE } from '../../../test/command.js';

const folder = new Folder();
const GOOD = '{"name": "Zoë", "age": 1}';
const BAD = '{"name": "Zoë", "age": -1}';

function validateFiles(files: Record<string, string | Uint8Array>, ...options: string[]) {
  folder.write(files);
  return folder.run(['validate', 'user.schema.json', ...Object.keys(files), ...options]);
}

it('prints nothing for valid files', async () => {
  expect(await validateFiles({ 'a.json': GOOD, 'b c (1).jsonl': `${GOOD}\n${GOOD}` })).toEqual({
    code: 0,
    stdout: '',
    stderr: '',
  });
});

it('prints each issue at the line of its key, or of the object that lacks it', async () => {
  const text = '\n{\n  "tags": [\n    "a",\n    5\n  ],\n  "age": 1,\n  "age": -1\n}';
  expect(await validateFiles({ 'a.json': text })).toEqual({
    code: 1,
    stdout: 'a.json:2 name is required\na.json:5 tags[1] must be a string\na.json:8 age must be at least 0\n',
    stderr: '',
  });
});

it('goes on after a broken line, and prints lines of JSON for programs', async () => {
  const { code, stdout } = await validateFiles({ 'a.jsonl': `{"name"\n\n${BAD}\n` }, '--json');
  expect(code).toBe(1);
  expect(stdout.split('\n', 2).map((line) => JSON.parse(line))).toEqual([
    {
      file: 'a.jsonl',
      line: 1,
      path: [],
      code: 'syntax',
      message: 'is not JSON at column 8: it ends where a colon should be',
      params: { column: 8 },
    },
    {
      file: 'a.jsonl',
      line: 3,
      path: ['age'],
      code: 'minimum',
      message: 'must be at least 0',
      params: { limit: 0 },
    },
  ]);
});

it('goes on after a file that it cannot read, and then exits with 2', async () => {
  folder.write({ 'a.json': BAD, 'texts/a.txt': BAD });
  expect(await folder.run('validate user.schema.json none.json texts *.yml a.json')).toEqual({
    code: 2,
    stdout: 'a.json:1 age must be at least 0\n',
    stderr:
      'shapewright: cannot read none.json: no such file or directory\n' +
      'shapewright: cannot read texts: it is a folder with no JSON or YAML file\n' +
      'shapewright: no file matches *.yml\n',
  });
});

it('says when a file holds no values, and when it has more issues than are listed', async () => {
  expect(await validateFiles({ 'a.jsonl': '\n' })).toMatchObject({
    code: 0,
    stderr: 'shapewright: a.jsonl holds no values\n',
  });
  const flood = await validateFiles({
    'a.json': JSON.stringify({ name: 'a', age: 1, tags: Array(50_001).fill(0) }),
  });
  expect(flood.stdout.split('\n')).toHaveLength(50_001);
  expect(flood.stderr).toBe('shapewright: a.json:1 has more issues than the 50,000 issues listed\n');
});

it('lets no control character from a file or its name through', async () => {
  const files = { 'a\u001b.jsonl': '{"name": "a", "age": 1, "\\u001b[2J\u009b\u202e": 1}\n\u0007\n' };
  expect((await validateFiles(files)).stdout).toBe(
    'a\\u001b.jsonl:1 ["\\u001b[2J\\u009b\\u202e"] is not a known key\n' +
      'a\\u001b.jsonl:2 (root) is not JSON at column 1: "\\u0007" stands where a value should be\n',
  );
  const { stdout } = await validateFiles(files, '--json');
  expect(stdout).toMatch(/^[ -~\n]*$/);
  expect(JSON.parse(stdout.split('\n')[0] ?? '').path).toEqual(['\u001b[2J\u009b\u202e']);
});

describe('rules', () => {
  const withRule = (name: string, rule: string) => {
    folder.write({ [name]: `${USER_MODULE} export default User.${rule};`, 'a.jsonl': `${GOOD}\n${BAD}` });
    return folder.run(`validate ${name} a.jsonl`);
  };

  it('run, async ones too', async () => {
    expect((await withRule('async.ts', "refineAsync(async () => 'is taken')")).stdout).toBe(
      'a.jsonl:1 (root) is taken\na.jsonl:2 age must be at least 0\n',
    );
  });

  it('that throw leave their line unchecked, and the later ones checked', async () => {
    expect(await withRule('throws.ts', "refine(() => { throw new Error('no database'); })")).toEqual({
      code: 2,
      stdout: 'a.jsonl:2 age must be at least 0\n',
      stderr: 'shapewright: a.jsonl:1 could not be checked, as a rule threw: no database\n',
    });
  });
});

describe('at a terminal', () => {
  afterEach(() => jest.restoreAllMocks());

  it('shows progress that fits the line, and a tally in its place at the end', async () => {
    let now = 0;
    jest.spyOn(Date, 'now').mockImplementation(() => (now += 1000));
    folder.write({ 'a long name.jsonl': `${GOOD}\n${BAD}\n` });
    const stderr = new Capture(true, 32);
    await folder.run(['validate', 'user.schema.json', 'a long name.jsonl'], { stderr });
    expect(stderr.text.split('\r\u001b[K')).toEqual([
      '',
      '…sonl 100%  2 values, 1 invalid',
      '…ame.jsonl  2 values, 1 invalid',
      'shapewright: 2 values, 1 invalid\n',
    ]);
  });

  it('does not wait for someone to type', async () => {
    const stdin = Object.assign(piped(), { isTTY: true });
    expect(await folder.run('validate user.schema.json', { stdin })).toEqual(refusal('name a file'));
  });
});

it('stops reading once the reader of its output has gone', async () => {
  let chunks = 0;
  async function* stdin() {
    while (++chunks < 100) yield Buffer.from(`${BAD}\n`);
  }
  const gone = Object.assign(new Error('broken pipe'), { code: 'EPIPE' });
  const stdout = { write: (_text: string, done: (error: Error) => void) => done(gone) };
  const outcome = await folder.run('validate user.schema.json', { stdin: stdin(), stdout });
  expect({ ...outcome, chunks }).toMatchObject({ code: 1, stderr: '', chunks: 1 });
});
