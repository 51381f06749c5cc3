import type { CommentRange, ExpressionStatement, Node, SourceFile } from 'typescript';
import { ts } from '../compiler.js';
import type { Block } from './blocks.js';

type Edit = readonly [start: number, end: number, text: string];

/** A `// =>` comment, with the edits that put a check around the statement before it. */
interface Claim {
  readonly line: number;
  readonly edits: readonly Edit[];
}

const ARROW = /^\/\/\s*=>/;

const parse = (code: string): SourceFile => ts.createSourceFile('block.ts', code, ts.ScriptTarget.Latest);
const countBreaks = (text: string): number => text.split('\n').length - 1;

function descendants(file: SourceFile, node: Node = file): Node[] {
  if (ts.isJSDoc(node)) return [];
  return [node, ...node.getChildren(file).flatMap((child) => descendants(file, child))];
}

function commentsAt({ text }: SourceFile, position: number): CommentRange[] {
  return [
    ...(ts.getTrailingCommentRanges(text, position) ?? []),
    ...(ts.getLeadingCommentRanges(text, position) ?? []),
  ];
}

function isExpression(text: string): boolean {
  return ts.transpileModule(`(${text}\n)`, { reportDiagnostics: true }).diagnostics?.length === 0;
}

/** The value takes as many of the comments as it needs to be whole. */
function readClaim(file: SourceFile, statement: ExpressionStatement): Claim | undefined {
  const comments = commentsAt(file, statement.end);
  const lines = comments.map(({ pos, end }) => file.text.slice(pos, end));
  if (!ARROW.test(lines[0] ?? '')) return undefined;
  const start = statement.getStart(file);
  for (const [index, { end }] of comments.entries()) {
    const value = lines.slice(0, index + 1).map((text) => text.replace(/^\/\/(\s*=>)?/, ''));
    if (!isExpression(value.join('\n'))) continue;
    const line = countBreaks(file.text.slice(0, comments[0]?.pos)) + 1;
    const literal = ts
      .createPrinter({ removeComments: true })
      .printFile(parse(`(${value.join('\n')}\n)`))
      .replace(/;\s*$/, '')
      .replaceAll('\n', ' ');
    const { end: middle } = statement.expression;
    const breaks = '\n'.repeat(countBreaks(file.text.slice(middle, end)));
    const open: Edit = [start, start, `__claim(${line}, (`];
    return { line, edits: [open, [middle, end, `), ${literal});${breaks}`]] };
  }
  return undefined;
}

/** Fails the process for a wrong value, and for a claim that the example never came to. */
function checker(page: string, lines: readonly number[]): string {
  return `
    import { deepStrictEqual as __equal } from 'node:assert';
    import __process from 'node:process';
    const __waiting = new Set(${JSON.stringify(lines)});
    function __claim(line, actual, expected) {
      __waiting.delete(line);
      try {
        __equal(actual, expected);
      } catch (error) {
        console.error(${JSON.stringify(page)} + ':' + line + ': ' + error.message);
        __process.exitCode = 1;
      }
    }
    __process.on('exit', (code) => {
      if (code !== 0) return;
      for (const line of __waiting) {
        console.error(${JSON.stringify(page)} + ':' + line + ': this line never ran');
        __process.exitCode = 1;
      }
    });`.replaceAll(/\n\s*/g, ' ');
}

/** The block's code with each `// =>` comment turned into a check, and every line where it was. */
export function withChecks({ page, code }: Block): string {
  const file = parse(code);
  const nodes = descendants(file);
  const claims = nodes
    .filter(ts.isExpressionStatement)
    .flatMap((statement) => readClaim(file, statement) ?? []);
  for (const { pos, end } of nodes.flatMap((node) => commentsAt(file, node.pos))) {
    const line = countBreaks(code.slice(0, pos)) + 1;
    if (!ARROW.test(code.slice(pos, end)) || claims.some((claim) => claim.line === line)) continue;
    throw new Error(`${page}:${line}: "// =>" must follow an expression statement and hold a literal`);
  }
  const checked = claims
    .flatMap(({ edits }) => edits)
    .sort(([a], [b]) => b - a)
    .reduce((text, [start, end, insert]) => text.slice(0, start) + insert + text.slice(end), code);
  const lines = claims.map(({ line }) => line);
  return checker(page, lines) + checked;
}
