import type { Issue } from '@shapewright/core';
import { printable } from '@shapewright/core/internal';
import { pathText } from '../../text/path-text.js';
import type { Broken, Value } from '../input/entry.js';

/** An issue with its place in a file. With `--json` it is printed as it is. */
export interface FileIssue extends Issue {
  readonly file: string;
  readonly line: number;
}

export function locatedIssues(file: string, { line, linesOf }: Value, issues: readonly Issue[]): FileIssue[] {
  const lines = linesOf(issues.map(({ path }) => path));
  return issues.map(({ path, code, message, params }, index) => {
    return { file, line: lines[index] ?? line, path, code, message, params };
  });
}

export function brokenFinding(file: string, { kind, line, column, message }: Broken): FileIssue {
  return { file, line, path: [], code: kind, message, params: { column } };
}

export function findingLine(finding: FileIssue, asJson: boolean): string {
  const { file, line, path, message } = finding;
  return `${printable(asJson ? JSON.stringify(finding) : `${file}:${line} ${pathText(path)} ${message}`)}\n`;
}
