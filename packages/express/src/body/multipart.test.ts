import fc from 'fast-check';
import { MultipartSplitter } from './multipart.js';
import type { PartHeaders } from './part-headers.js';

function split(
  body: string | Buffer,
  chunkSize = Infinity,
  contentType = 'multipart/form-data; boundary=XX',
) {
  const bytes = Buffer.isBuffer(body) ? body : Buffer.from(body, 'latin1');
  const heads: PartHeaders[] = [];
  const splitter = new MultipartSplitter(contentType, { start: (head) => heads.push(head), grow: () => {} });
  for (let at = 0; at < bytes.length; at += chunkSize) splitter.write(bytes.subarray(at, at + chunkSize));
  return splitter.end().map((content, index) => ({ ...heads[index], content: content.toString('latin1') }));
}

const HEAD = 'Content-Disposition: form-data; name="a"';
const PART = `--XX\r\n${HEAD}\r\n\r\nb\r\n`;
const b = { name: 'a', content: 'b' };

describe.each([1, 7, Infinity])('in chunks of %d bytes', (size) => {
  it.each([
    ['a preamble and an epilogue', `Hello\r\n${PART}--XX--\r\nBye`, [b]],
    [
      'spaces after a boundary',
      `--XX \t\r\n${HEAD}\r\n\r\nb\r\n${PART.replace('XX', 'XX  ')}--XX--  `,
      [b, b],
    ],
    ['a form that is closed twice', `${PART}--XX--\r\n--XX--\r\n`, [b]],
    ['no fields', '--XX--\r\n', []],
    ['no fields, as one empty part', '--XX\r\n\r\n--XX--\r\n', []],
    ['no content and no blank line', `--XX\r\n${HEAD}\r\n\r\n${PART}--XX--`, [{ content: '' }, b]],
    ['a folded header', '--XX\r\ncontent-disposition:FORM-DATA;\r\n\tNAME = a ;\r\n\r\nb\r\n--XX--', [b]],
    [
      'other headers',
      `--XX\r\nX: 1\r\nX: 2\r\n${HEAD}\r\nContent-Transfer-Encoding: 8BIT\r\n\r\nb\r\n--XX--`,
      [b],
    ],
    [
      'content like a boundary',
      `--XX\r\n${HEAD}\r\n\r\n\r\n--X\n--XX\r\n\r\n--XX--`,
      [{ content: '\r\n--X\n--XX\r\n' }],
    ],
  ])('reads %s', (_, body, parts) => {
    expect(split(body, size)).toMatchObject(parts);
  });

  it.each([
    ['has a part without Content-Disposition: form-data', '--XX\r\n\r\nlost\r\n--XX--'],
    [
      'has a part without Content-Disposition: form-data',
      '--XX\r\nContent-Type: text/plain\r\n\r\nb\r\n--XX--',
    ],
    ['has a part without a name', '--XX\r\nContent-Disposition: form-data\r\n\r\nb\r\n--XX--'],
    ['has a part with a malformed Content-Disposition', `--XX\r\n${HEAD}; name="b"\r\n\r\nb\r\n--XX--`],
    ['has a part with a malformed Content-Disposition', `--XX\r\n${HEAD}; filename="b\r\n\r\nb\r\n--XX--`],
    [
      'has a part with two different content-disposition',
      `--XX\r\n${HEAD}\r\n${HEAD}; b=c\r\n\r\nb\r\n--XX--`,
    ],
    ['has a part with a malformed header', `--XX\r\nno colon\r\n${HEAD}\r\n\r\nb\r\n--XX--`],
    ['has a part with a malformed header', `--XX\r\nX: 1\n${HEAD}\r\n\r\nb\r\n--XX--`],
    [
      'has a part whose headers are too long',
      `--XX\r\nX: ${'x'.repeat(17_000)}\r\n${HEAD}\r\n\r\nb\r\n--XX--`,
    ],
    ['has a part without a blank line', `--XX\r\n${HEAD}\r\n${PART}--XX--`],
    ['has its boundary inside a part', `${PART}--XXY\r\n${HEAD}\r\n\r\nb\r\n--XX--`],
    ['has a boundary that does not start a line', `\xef\xbb\xbf${PART}${PART}--XX--`],
    ['has a part after its closing boundary', `${PART}--XX--\r\n${PART}--XX--`],
    ['has a line that ends without CRLF', `${PART}--XX--`.replaceAll('\r', '')],
    ['is not a whole multipart form', `${PART}--XX`],
  ])('refuses a body that %s', (message, body) => {
    expect(() => split(body, size)).toThrow(message);
  });
});

it.each([
  ['filename="a;b=c.txt"', 'a;b=c.txt'],
  ['filename="a\\"b.txt"', 'a"b.txt'],
  ['filename="C:\\dir\\"', 'C:\\dir\\'],
  ['filename="voil\xc3\xa0"', 'voilà'],
  ['filename=voil\xc3\xa0', 'voilà'],
  ['filename="caf\xe9"', 'café'],
  ["filename*=utf-8''%E2%82%AC.txt; filename=EUR.txt", '€.txt'],
  ["filename*=iso-8859-1'de'%FC.txt", 'ü.txt'],
])('reads the name in %s', (parameter, fileName) => {
  expect(split(`--XX\r\n${HEAD}; ${parameter}\r\n\r\nb\r\n--XX--`)).toMatchObject([{ fileName }]);
});

it('reads a boundary that is quoted or stands among other parameters', () => {
  const body = `${PART}--XX--`.replaceAll('XX', 'a=b c');
  expect(split(body, 1, 'multipart/form-data;charset=utf-8; Boundary="a=b c";')).toMatchObject([b]);
});

it("gives back what the platform's FormData wrote, however it is cut into chunks", async () => {
  const content = fc
    .array(fc.constantFrom('\r', '\n', '\r\n', '--', '-', 'a', '\0', '\xff'))
    .map((each) => each.join(''));
  const files = fc.array(fc.tuple(fc.stringMatching(/^[a-z;= é[\]]{1,8}$/), content), { maxLength: 5 });
  const property = fc.asyncProperty(files, fc.integer({ min: 1, max: 200 }), async (sent, size) => {
    const form = new FormData();
    for (const [name, text] of sent) form.append(name, new Blob([Buffer.from(text, 'latin1')]), name);
    const written = new Response(form);
    const parts = split(
      Buffer.from(await written.arrayBuffer()),
      size,
      written.headers.get('content-type') ?? '',
    );
    expect(parts).toMatchObject(sent.map(([name, content]) => ({ name, fileName: name, content })));
  });
  await fc.assert(property, { seed: 1, numRuns: 100 });
});
