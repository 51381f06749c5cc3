import fc from 'fast-check';
import { parse } from 'yaml';
import { Folder, piped, refusal } from '../../../test/command.js';
import { documentText } from '../document-text.js';
import { YamlParser } from './yaml-parser.js';

const folder = new Folder();

const validate = (content: string | Uint8Array, host = {}) =>
  folder.run('validate user.schema.json --format yaml', { stdin: piped(content), ...host });

async function valueOf(text: string): Promise<unknown> {
  const entry = (await YamlParser.load()).read(text, 1);
  return entry?.kind === 'value' ? entry.value : entry?.message;
}

describe('a file of several documents', () => {
  const text = `# people
%YAML 1.2
---
name: é語😀
age: 1
--- # none
---
name: Bo
tags:
  - a
  - [b]

age: -1
...
{ name: Cy }
---
`;
  const utf16 = Buffer.from(`\ufeff${text.replaceAll('\n', '\r\n')}`, 'utf16le');

  it.each<[string, string | Uint8Array]>([
    ['as it is', text],
    ['without a last line end', text.trimEnd()],
    ['with a byte-order mark', `\ufeff${text}`],
    ['with CRLF', text.replaceAll('\n', '\r\n')],
    ['with CR', text.replaceAll('\n', '\r')],
    ['in UTF-16', utf16],
  ])('gives the line of each issue %s', async (_form, content) => {
    const stdout =
      '<stdin>:11 tags[1] must be a string\n<stdin>:13 age must be at least 0\n<stdin>:15 age is required\n';
    expect(await validate(content)).toEqual({ code: 1, stdout, stderr: '' });
    const stdin = piped(...[...Buffer.from(content)].map((byte) => Uint8Array.of(byte)));
    expect(await validate('', { stdin })).toEqual({ code: 1, stdout, stderr: '' });
  });

  it('goes on after a broken document, and after one that is too long', async () => {
    const content = `name: "a\n---\nname: [${'x,'.repeat(50)}]\n---\nname: a\n`;
    expect(await validate(content, { heapLimit: 10_000 })).toEqual({
      code: 2,
      stdout: expect.stringMatching(/^<stdin>:1 \(root\) is not YAML.*quote\n<stdin>:5 age is required\n$/),
      stderr: expect.stringContaining('<stdin>:2 is too long to read, at over 13 characters'),
    });
  });
});

it.each<[string, unknown]>([
  [
    '[no, on, 2024-01-01, 1:30, "1", 0x10, 1e3, ~, True]',
    ['no', 'on', '2024-01-01', '1:30', '1', 16, 1000, null, true],
  ],
  ['%YAML 1.1\n---\n[no, 010, 2024-01-01]', ['no', 10, '2024-01-01']],
  ['[!!timestamp 2024-01-01, !!binary aGk=, !!str 1]', ['2024-01-01', 'aGk=', '1']],
  ['{ 200: a, 1.0: b, null: c, 010: d }', { '200': 'a', '1.0': 'b', null: 'c', '010': 'd' }],
  [
    '- &a { x: 1, y: 1 }\n- &b { y: 2, z: 2 }\n- { x: 3, <<: [*a, *b], z: 3, "<<": 4 }',
    [
      { x: 1, y: 1 },
      { y: 2, z: 2 },
      { x: 3, y: 1, z: 3, '<<': 4 },
    ],
  ],
  ['[&a 1, *a, &a 2, *a]', [1, 1, 2, 2]],
  ['{ a, b: }', { a: null, b: null }],
  ['[a: 1]', [{ a: 1 }]],
  ['~', null],
  ['__proto__: { a: 1 }', JSON.parse('{ "__proto__": { "a": 1 } }')],
])('reads %j', async (text, value) => {
  expect(JSON.stringify(await valueOf(text))).toBe(JSON.stringify(value));
});

it.each([
  ['# none\n---\n', 1, 'is empty, where a YAML value should be'],
  ['a:\n\tb: 1', 2, 'is not YAML at column 1: tabs are not allowed as indentation'],
  ['a:\n\u00a0\u00a0b: 1', 2, 'is not YAML at column 1: a no-break space'],
  ['a:\u00a01\nb: 2', 1, 'at column 3: a no-break space'],
  ['```yaml\na: 1\n```', 1, 'a Markdown fence'],
  ['a: 1\nb: 2\na: 3', 3, 'the key "a" is repeated'],
  ['1: a\n"1": b', 2, 'the key "1" is repeated'],
  ['a: Note: b', 1, 'quote text that holds ": "'],
  ['a: 1\nb: .inf', 2, 'has no JSON form at column 4: .inf is not a finite number'],
  ['a: !Ref b', 1, 'has no JSON form at column 4: the tag !Ref is unknown'],
  ['a: !!set { b }', 1, 'the tag !!set is unknown'],
  ['a: {{ name }}', 1, 'a template such as {{ name }} needs quotes'],
  ['a: *.js', 1, '*.js has no &.js before it'],
  ['&a [*a]', 1, '*a is inside itself'],
  ['<<: 1', 1, '"<<" merges only mappings'],
  ['a: 1\n\u001a', 2, 'the control character \\u001a'],
  ['['.repeat(5000) + ']'.repeat(5000), 1, 'is too deep'],
])('names the cause in %#', async (text, line, cause) => {
  const { code, stdout } = await validate(text);
  expect([code, stdout.split(' ')[0], stdout.split('\n').length]).toEqual([1, `<stdin>:${line}`, 2]);
  expect(stdout).toContain(cause);
});

it('names a byte that is not UTF-8', async () => {
  const { stdout } = await validate(Buffer.from('age: 1\nname: Zo\xeb', 'latin1'));
  expect(stdout).toBe('<stdin>:2 (root) is not valid UTF-8 at column 9: byte 0xEB; save the file as UTF-8\n');
});

describe('aliases', () => {
  const nested = (levels: number, first: string) =>
    Array.from(
      { length: levels },
      (_, n) => `a${n + 1}: &a${n + 1} [${Array(10).fill(`*a${n}`).join()}]`,
    ).reduce((text, line) => `${text}\n${line}`, `a0: &a0 ${first}`);

  it('may be many', async () => {
    expect(await valueOf(`[&a { b: 1 }${', *a'.repeat(2000)}]`)).toHaveLength(2001);
  });

  it.each([
    ['values', nested(9, 'x')],
    ['text', nested(4, 'x'.repeat(5000))],
    ['documents', Array(20).fill(nested(5, 'x')).join('\n---\n')],
  ])('cannot multiply a small file by its %s', async (_what, text) => {
    expect((await validate(text)).stdout).toMatch(
      /is too large at column \d+: with \*a\d, aliases repeat too much/,
    );
  });

  it('have their issues where the value is written', async () => {
    const { stdout } = await validate('tags:\n  - &base { age: -1 }\nname: Al\n<<: *base\n');
    expect(stdout).toBe('<stdin>:2 age must be at least 0\n<stdin>:2 tags[0] must be a string\n');
  });
});

it('is advised for standard input that looks like it', async () => {
  const { stdout } = await folder.run('validate user.schema.json', { stdin: piped('# a\nname: Al\n') });
  expect(stdout).toMatch(/^<stdin>:1 .*; for YAML, add --format yaml\n$/);
});

it('is not a schema when it holds several documents', async () => {
  folder.write({ 'two.yaml': 'type: string\n---\ntype: number\n' });
  expect(await folder.run('validate two.yaml')).toEqual(refusal('two.yaml holds several values'));
});

it('is written so that readers of 1.1 and 1.2, and the command, get the same value back', async () => {
  const odd = [
    'no',
    'y',
    '1:30',
    '010',
    '1_000',
    '2024-01-01',
    '<<',
    '=',
    '~',
    '',
    ' ',
    '\u202e',
    '\u00a0',
    '\u0085',
  ];
  const more = ['a\n', ' a\nb', '\n', '---', '\n---\n', 'a\r\nb', '\ufeff', '\t', '\ud800', ' \n '];
  const values = [
    ...[...odd, ...more].map((text) => ({ [text]: [text] })),
    ...fc.sample(fc.jsonValue({ maxDepth: 2, stringUnit: 'binary' }), { seed: 3, numRuns: 100 }),
  ];
  const text = await documentText(values, { out: 'a.yaml' });
  const read = [await valueOf(text), parse(text), parse(text, { version: '1.1' })];
  expect(read.map((each) => JSON.stringify(each))).toEqual(Array(3).fill(JSON.stringify(values)));
  expect(text).not.toMatch(/[\u0085\u202e]/);
  // Without the dot, YAML 1.1 takes these for text.
  expect(await documentText([1e-7, 1e21, 2.5e-9], { format: 'yaml' })).toBe(
    '- 1.0e-7\n- 1.0e+21\n- 2.5e-9\n',
  );
});
