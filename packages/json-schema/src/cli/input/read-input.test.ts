import { gzipSync } from 'node:zlib';
import fc from 'fast-check';
import { scanJson } from '@shapewright/core/internal';
import { Folder, piped, refusal } from '../../../test/command.js';

const folder = new Folder();

/** One byte at a time, so that every character and every line end is split somewhere. */
function validateBytes(content: string | Uint8Array, options = '') {
  const bytes = [...Buffer.from(content)].map((byte) => Uint8Array.of(byte));
  return folder.run(`validate user.schema.json ${options}`.trim(), { stdin: piped(...bytes) });
}

const utf16 = (text: string) => Buffer.from(text, 'utf16le');

describe.each([
  ['JSON', '{\n  "name": "é語😀",\n\n  "age": -1\n}\n'],
  ['JSON Lines', '{"name": "é語😀", "age": 1}\n\n \t\n{"name": "é語😀", "age": -1}\n'],
])('%s', (_format, text) => {
  it.each<[string, string | Uint8Array]>([
    ['as it is', text],
    ['without a last line end', text.trimEnd()],
    ['with a byte-order mark', `\ufeff${text}`],
    ['with CRLF', text.replaceAll('\n', '\r\n')],
    ['with CR', text.replaceAll('\n', '\r')],
    ['in UTF-16LE', utf16(`\ufeff${text.replaceAll('\n', '\r\n')}`)],
    ['in UTF-16BE', utf16(`\ufeff${text}`).swap16()],
    ['in UTF-16LE without a mark', utf16(text)],
    ['in UTF-16BE without a mark', utf16(text).swap16()],
  ])('gives the same result %s', async (_form, content) => {
    const expected = { code: 1, stdout: '<stdin>:4 age must be at least 0\n', stderr: '' };
    expect(await validateBytes(content)).toEqual(expected);
    expect(await folder.run('validate user.schema.json', { stdin: piped(content) })).toEqual(expected);
  });
});

it.each([
  ['{\n  // who\n  "age": 1\n}', 2, 3, 'a comment, which JSON does not allow'],
  ['{\n  "age": 1,\n}', 2, 11, 'a trailing comma, which JSON does not allow'],
  ['[1, 2,]', 1, 6, 'a trailing comma, which JSON does not allow'],
  ['{},', 1, 3, 'a trailing comma after the value'],
  ["{'age': 1}", 1, 2, 'a single quote, where JSON needs double quotes'],
  ['{“age”: 1}', 1, 2, 'a curly quote, where JSON needs straight double quotes'],
  ['{"😀": NaN}', 1, 7, 'NaN, Infinity or undefined, which JSON does not have'],
  ['```json\n{}\n```', 1, 1, 'a Markdown fence; remove it'],
  ['[True]', 1, 2, 'a word that JSON spells true, false or null'],
  ['[007]', 1, 2, 'a number in a form that JSON does not allow'],
  ['["C:\\users"]', 1, 5, 'an unknown escape (a backslash is written twice)'],
  ['[\n"a\n]', 2, 1, 'a string that is not closed on its line'],
  ['["a\tb"]', 1, 4, 'a tab or another control character inside a string'],
  ['[1 2]', 1, 4, '"2" stands where a comma or "]" should be'],
  ['{"a": [\n\n', 1, 8, 'it ends where a value should be'],
  ['{}\n{}', 2, 1, 'a second value, where only one may be; for JSON Lines, add --format jsonl'],
])('%j is refused with the cause and the place', async (text, line, column, cause) => {
  expect(await validateBytes(text, '--format json')).toEqual({
    code: 1,
    stdout: `<stdin>:${line} (root) is not JSON at column ${column}: ${cause}\n`,
    stderr: '',
  });
});

it('finds a fault exactly where JSON.parse throws', () => {
  const parses = (text: string): boolean => {
    try {
      return JSON.parse(text) !== undefined;
    } catch {
      return false;
    }
  };
  const edits = fc.tuple(
    fc.json({ maxDepth: 2 }),
    fc.nat(),
    fc.nat(2),
    fc.constantFrom('', ...'{}[],:"\\ 0-.eu\n'),
  );
  const texts = fc.sample(edits, { seed: 8, numRuns: 5000 }).map(([text, place, cut, added]) => {
    const at = place % (text.length + 1);
    return text.slice(0, at) + added + text.slice(at + cut);
  });
  expect(texts.filter((text) => parses(text) !== (scanJson(text) === undefined))).toEqual([]);
  const valid = texts.filter(parses).length;
  expect(Math.min(valid, texts.length - valid)).toBeGreaterThan(1000);
});

describe('bytes that are not text', () => {
  it('spoil only their own line', async () => {
    const { stdout } = await validateBytes(
      Buffer.from('{"name": "Zo\xeb", "age": 1}\n{"name": "a"}\n', 'latin1'),
    );
    expect(stdout).toBe(
      '<stdin>:1 (root) is not valid UTF-8 at column 13: byte 0xEB; save the file as UTF-8\n' +
        '<stdin>:2 age is required\n',
    );
  });

  it('are named in UTF-16 too', async () => {
    const { stdout } = await validateBytes(utf16('\ufeff"ab"').subarray(0, -1));
    expect(stdout).toBe('<stdin>:1 (root) is not valid UTF-16LE at column 4: half of a character\n');
  });

  it.each([
    [gzipSync('{}'), 'it is compressed with gzip'],
    [Buffer.from('fffe000031000000', 'hex'), 'it is UTF-32 text'],
    [Buffer.from('504b030400', 'hex'), 'it is a zip archive'],
  ])('are told from another kind of file (%#)', async (bytes, cause) => {
    expect(await validateBytes(bytes)).toEqual(refusal(`cannot read <stdin>: ${cause}`));
  });
});

it('takes a stream for JSON Lines though its first line is broken', async () => {
  const { stdout } = await validateBytes('{"name": \n{"name": "a"}\n\ufeff{"age": 1}\n');
  expect(stdout).toMatch(
    /^<stdin>:1 \(root\) is not JSON.*\n<stdin>:2 age is required\n<stdin>:3 name is required\n$/,
  );
});

it('does not take an empty JSON file for a valid one', async () => {
  expect(await validateBytes(' \n')).toMatchObject({
    code: 1,
    stdout: '<stdin>:1 (root) is empty, where a JSON value should be\n',
  });
});

it('refuses a value that could fill the heap, and goes on', async () => {
  const stdin = piped('["', 'x'.repeat(2000), '"]\n{"age": 1}\n');
  expect(await folder.run('validate user.schema.json --format jsonl', { stdin, heapLimit: 10_000 })).toEqual({
    code: 2,
    stdout: '<stdin>:2 name is required\n',
    stderr: expect.stringContaining('<stdin>:1 is too long to read, at over 1,000 characters'),
  });
});
