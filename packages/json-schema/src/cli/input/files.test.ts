import { Folder, piped, refusal } from '../../../test/command.js';

const folder = new Folder();
const [GOOD, BAD] = [
  { name: 'a', age: 1 },
  { name: 'a', age: -1 },
];
const pretty = (value: unknown) => JSON.stringify(value, null, 2);
const line = JSON.stringify;

async function issuesIn(name: string, text: string, ...options: string[]): Promise<string[]> {
  folder.write({ [name]: text });
  const { stdout } = await folder.run(['validate', 'user.schema.json', name, ...options]);
  return stdout.split('\n').slice(0, -1);
}

describe('comments and trailing commas', () => {
  const text =
    '/* a\n 😀 */ {\n  "name": "//", // b\n  "tags": ["/*", "\\",]",],\n  "age": -1, /* c */\n} // d';

  it.each([['a.jsonc'], ['a.json', '--comments'], ['a.txt', '--comments'], ['a.txt', '--format', 'jsonc']])(
    'are allowed in %s %s',
    async (name, ...options) => {
      expect(await issuesIn(name, text, ...options)).toEqual([`${name}:5 age must be at least 0`]);
    },
  );

  it('are allowed in JSON Lines, and in the schema', async () => {
    folder.write({ 'noted.json': '{ "type": "integer", /* a */ }' });
    const stdin = piped('// a\n1 // b\n\n"c"\n');
    expect((await folder.run('validate noted.json --comments', { stdin })).stdout).toBe(
      '<stdin>:4 (root) must be an integer\n',
    );
  });

  it.each([
    [
      'a.json',
      '{\n// a\n}',
      ':2 (root) is not JSON at column 1: a comment, which JSON does not allow; to allow it, add --comments',
    ],
    [
      'a.jsonc',
      '/* 😀 */ [1 2]',
      ':1 (root) is not JSON at column 12: "2" stands where a comma or "]" should be',
    ],
    [
      'a.jsonc',
      '{}\n/* a',
      ':2 (root) is not JSON at column 1: a comment that starts with "#", or is not closed',
    ],
    ['a.jsonc', '[,]', ':1 (root) is not JSON at column 2: "," stands where a value should be'],
    ['a.jsonc', '// a', ':1 (root) is empty, where a JSON value should be'],
  ])('leave the fault of %s %j in its place', async (name, content, issue) => {
    expect(await issuesIn(name, content)).toEqual([name + issue]);
  });
});

describe('a value over several lines of JSON Lines', () => {
  const spread = (first: number, last: number) =>
    `a.jsonl:${first} (root) takes lines ${first} to ${last}, where JSON Lines has one value on each; if the file is one value, add --format json`;
  const tooYoung = (at: number) => `a.jsonl:${at} age must be at least 0`;
  const cut = (at: number) => expect.stringMatching(`^a.jsonl:${at} .*it ends where`);

  it.each<[string, string, unknown[]]>([
    ['a long array', pretty(Array(9).fill(GOOD)), [spread(1, 38)]],
    ['an object', pretty({ ...GOOD, tags: ['}', '\\"]'] }), [spread(1, 8)]],
    ['an array with a record on each line', `[\n${line(GOOD)},\n${line(GOOD)}\n]\n`, [spread(1, 4)]],
    [
      'the same, with its brackets on those lines',
      `[${Array(30).fill(line(GOOD)).join(',\n')}]`,
      [spread(1, 30)],
    ],
    ['one with a comment and a trailing comma', '{\n  // a\n  "age": 1,\n}', [spread(1, 4)]],
    [
      'several, among good lines',
      [line(BAD), pretty(GOOD), pretty(GOOD), line(BAD)].join('\n'),
      [tooYoung(1), spread(2, 5), spread(6, 9), tooYoung(10)],
    ],
    [
      'lines that were cut short',
      `{"a":\n${line(BAD)}\n[\n${line(BAD)}\n${line(BAD)}\n{"b":[`,
      [cut(1), tooYoung(2), cut(3), tooYoung(4), tooYoung(5), cut(6)],
    ],
    [
      'every other line cut short',
      `{"a":\n${line(BAD)}\n`.repeat(30),
      Array.from({ length: 30 }, (_, n) => [cut(2 * n + 1), tooYoung(2 * n + 2)]).flat(),
    ],
  ])('%s', async (_name, text, issues) => {
    expect(await issuesIn('a.jsonl', text)).toEqual(issues);
  });

  it('is read once the advice is taken', async () => {
    expect(await issuesIn('a.jsonl', pretty(BAD), '--format', 'json')).toEqual([tooYoung(3)]);
  });
});

describe('folders and globs', () => {
  const all = ['data/[id].json', 'data/a.json', 'data/deep/b.yml', 'data/deep/c.jsonl', 'data/z.jsonc'];
  const others = ['data/.hidden.json', 'data/.git/a.json', 'data/node_modules/a.json', 'data/notes.txt'];
  beforeAll(() => {
    folder.write(Object.fromEntries([...all, ...others].map((name) => [name, line(BAD)])));
    folder.write({ 'data/schema.json': line({ $ref: 'part.yaml' }), 'data/part.yaml': 'type: string' });
  });

  it.each([
    ['data', all],
    ['./data/', all],
    ['data/**/*.{yml,jsonl}', all.slice(2, 4)],
    ['data/*.txt', ['data/notes.txt']],
    ['data/[id].json', ['data/[id].json']],
    ['data/.git', ['data/.git/a.json']],
    ['data/node_modules/*', ['data/node_modules/a.json']],
    ['data/z.jsonc data/deep data/*/*.yml data', ['data/z.jsonc', ...all.slice(2, 4), ...all.slice(0, 2)]],
  ])('%s gives each file once, in order, and not the schema', async (names, files) => {
    const stdout = files.map((file) => `${file}:1 (root) must be a string\n`).join('');
    expect(await folder.run(`validate data/schema.json ${names}`)).toEqual({ code: 1, stdout, stderr: '' });
  });

  it('takes a glob that is absolute, or leads upwards', async () => {
    const cwd = `${folder.path}/data/deep`;
    const { stdout } = await folder.run(
      ['validate', '../schema.json', '../a.js*', `${folder.path}/data/z.*`],
      { cwd },
    );
    expect(stdout.match(/^.*(?=:1)/gm)).toEqual(['../a.json', `${folder.path}/data/z.jsonc`]);
  });

  it('is no success when there is nothing to check', async () => {
    expect(await folder.run('validate data/schema.json data/s*')).toEqual(refusal('holds no data'));
    expect(await folder.run('infer none/*.json')).toEqual(refusal('no file matches none/*.json'));
  });

  it('gives samples to infer', async () => {
    expect((await folder.run('infer data/deep')).stdout).toContain(".string('name').integer('age')");
  });
});
