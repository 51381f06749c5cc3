export interface Block {
  /** The Markdown file, from the root of the checkout. */
  readonly page: string;
  /** The line of the opening fence. */
  readonly line: number;
  /** The code after enough blank lines that every line has the number it has in the page. */
  readonly code: string;
}

// Fences of every language are matched, so that one shown inside another is not taken for code.
const FENCED = /^[ \t]*(`{3,}|~{3,})(\w*)[^\n]*\n([^]*?)(?:^[ \t]*\1[`~]*\s*$|(?![^]))/gm;

export function findBlocks(page: string, markdown: string): Block[] {
  return [...markdown.matchAll(FENCED)]
    .filter(([, , language]) => language === 'ts' || language === 'typescript')
    .map(({ index, 3: code }) => {
      const line = markdown.slice(0, index).split('\n').length;
      return { page, line, code: '\n'.repeat(line) + code };
    });
}
