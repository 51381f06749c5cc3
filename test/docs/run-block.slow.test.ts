import { findBlocks, type Block } from './blocks.js';
import { BlockRunner, compileBlocks } from './run-block.js';

jest.setTimeout(120_000);

const runner = new BlockRunner();
afterAll(() => runner.close());

/** A block whose first line of code is line 4 of its page. */
function block(...lines: string[]): Block {
  return findBlocks('page.md', ['# Title', '', '```ts', ...lines, '```'].join('\n'))[0] as Block;
}

describe('checking the examples of a page', () => {
  it('finds ts blocks, indented ones too, and no others', () => {
    const page = [
      '````md',
      '```ts',
      'shown',
      '```',
      '````',
      '- Item',
      '  ```ts',
      '  1;',
      '  ```',
      '```sh',
      '```',
    ];
    expect(findBlocks('page.md', page.join('\n'))).toEqual([
      { page: 'page.md', line: 7, code: '\n\n\n\n\n\n\n  1;\n' },
    ]);
  });

  it('compiles each block strictly and by itself', () => {
    const blocks = [block('const a = 1;'), block('', 'a;'), block('const a: string = null;')];
    expect(blocks.map(compileBlocks(blocks))).toEqual([
      [],
      ["page.md:5: TS2304 Cannot find name 'a'."],
      ["page.md:4: TS2322 Type 'null' is not assignable to type 'string'."],
    ]);
  });

  it('passes values that are right, on one line or several', async () => {
    const right = block(
      "await Promise.resolve('// => 1'); // => '// => 1'",
      '[1, { a: 2 }];',
      '// => [',
      '//   1, // the first',
      '//   { a: 2 },',
      '// ]',
      '// Not a part of the value.',
      '[1].map((n) => {',
      '  n; // => 1',
      '}); // => [undefined]',
    );
    expect(await runner.run(right)).toBe('');
  });

  it('names the line of each wrong value', async () => {
    const output = await runner.run(
      block('[1]; // => [', "// '1']", '2; // => 2', '({}); // => { a: undefined }'),
    );
    expect(output.match(/^page\.md:\d+/gm)).toEqual(['page.md:4', 'page.md:7']);
  });

  it('names the line that throws', async () => {
    expect(await runner.run(block('[1];', '// => [', '// 1]', "throw new Error('no');"))).toContain(
      'page.md:7',
    );
  });

  it('fails a value that was never checked', async () => {
    expect(await runner.run(block('if (!Date) {', '1; // => 1', '}'))).toBe(
      'page.md:5: this line never ran\n',
    );
  });

  it.each(['const a = 1; // => 1', '1; // => one or two'])('refuses %s', async (line) => {
    await expect(runner.run(block(line))).rejects.toThrow('page.md:4: "// =>" must follow an expression');
  });

  it('fails an example that does not end', async () => {
    const endless = block('setInterval(() => {}, 100);');
    expect(await runner.run(endless, 300)).toBe('page.md:3: the example did not end by itself');
  });
});
