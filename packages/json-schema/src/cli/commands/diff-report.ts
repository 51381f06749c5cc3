import { isObject, isPlainObject, remember, tagOf } from '@shapewright/core/internal';
import type { ApiChange } from '../../diff/api/api-change.js';
import type { DiffReport, Notice, Role } from '../../diff/change.js';
import { pathText } from '../../text/path-text.js';
import { counted } from '../terminal.js';

const LONGEST_EXAMPLE = 400;
const MOST_OPERATIONS = 12;

/** A change or a notice, of an API or of a lone schema. */
type Finding = Notice & Partial<ApiChange>;

/** From the gravest down. */
export const LEVELS = ['breaking', 'unknown', 'notice'] as const;
type Level = (typeof LEVELS)[number];

/** One cause, with the finding that shows it best and all the operations that it reaches. */
export interface ReportEntry {
  readonly level: Level;
  readonly finding: Finding;
  readonly operations: readonly string[];
}

/** An example may hold what JSON cannot. */
function described(_key: string, value: unknown): unknown {
  if (typeof value === 'bigint') return `${value}n`;
  if (!isObject(value) || isPlainObject(value)) return value;
  if (tagOf(value) !== 'File') return `(a ${tagOf(value)})`;
  const { size, type } = value as object as File;
  return `(a file of ${counted(size, 'byte')}, ${type})`;
}

export function reportJson({ verdict, changes, notices }: DiffReport): string {
  return JSON.stringify({ verdict, changes, notices }, described);
}

function levelOf({ verdict }: Finding): Level {
  return verdict === 'breaking' || verdict === 'unknown' ? verdict : 'notice';
}

/** The gravest first, and otherwise in the order of the document. */
export function entriesOf({ changes, notices }: DiffReport): ReportEntry[] {
  const byCause = new Map<string, Finding[]>();
  for (const finding of [...changes, ...notices]) remember(byCause, finding.cause, () => []).push(finding);
  const rank = (finding: Finding): number => LEVELS.indexOf(levelOf(finding));
  return [...byCause.values()]
    .map((findings) => {
      const finding = findings.toSorted(
        (a, b) => rank(a) - rank(b) || a.path.length - b.path.length,
      )[0] as Finding;
      const operations = [...new Set(findings.flatMap(({ operation }) => operation ?? []))];
      return { level: levelOf(finding), finding, operations };
    })
    .sort((a, b) => rank(a.finding) - rank(b.finding));
}

function headingOf({ operation, in: where, status, mediaType, path, message }: Finding): string {
  const part = status === undefined ? where : `response ${status}${where === 'header' ? ' header' : ''}`;
  const place = [
    part === 'operation' ? undefined : part,
    mediaType === 'application/json' ? undefined : mediaType,
  ];
  const subject = path.length > 0 ? `${pathText(path).replaceAll('["*"]', '[*]')}: ${message}` : message;
  return [operation, place.filter(Boolean).join(' '), subject].filter(Boolean).join('  ');
}

function exampleOf({ operation = '', status, example }: Finding, givenRole: Role | undefined): string {
  // In a webhook or a callback, it is the API that sends the request.
  const isReversed = / \((webhook|callback of .*)\)$/.test(operation);
  const role = givenRole ?? ((status === undefined) === isReversed ? 'response' : 'request');
  const text = JSON.stringify(example, described);
  const shown =
    text.length > LONGEST_EXAMPLE ? `${text.slice(0, LONGEST_EXAMPLE)}… (--json has all of it)` : text;
  return `${role === 'request' ? 'was accepted, is now refused' : 'may now be sent, was refused'}: ${shown}`;
}

/** `role` is that of a lone schema. */
export function linesOf({ level, finding, operations }: ReportEntry, role: Role | undefined): string[] {
  const others = operations.filter((operation) => operation !== finding.operation);
  const unlisted = others.length - MOST_OPERATIONS;
  const more = unlisted > 0 ? ` and ${unlisted.toLocaleString('en-US')} more (--json has all of them)` : '';
  return [
    (level === 'breaking' ? '' : `${level}: `) + headingOf(finding),
    ...('example' in finding ? [`  ${exampleOf(finding, role)}`] : []),
    ...(others.length > 0 ? [`  also in: ${others.slice(0, MOST_OPERATIONS).join(', ')}${more}`] : []),
    `  cause: ${finding.cause}`,
  ];
}

/** It counts causes. */
export function summaryLine(entries: readonly ReportEntry[], accepted: number): string {
  const [breaking = 0, unknown = 0, notices = 0] = LEVELS.map(
    (level) => entries.filter((entry) => entry.level === level).length,
  );
  return [
    breaking + unknown === 0 ? 'compatible' : counted(breaking, 'breaking change'),
    unknown > 0 && `${unknown} unknown`,
    notices > 0 && counted(notices, 'notice'),
    accepted > 0 && `${accepted} accepted`,
  ]
    .filter(Boolean)
    .join(', ');
}
