import { isObject, isPlainObject, tagOf } from '@shapewright/core/internal';
import type { ApiChange } from '../../diff/api/contract.js';
import { diffVersions } from '../../diff/api/diff-apis.js';
import type { Change, Diff, Role } from '../../diff/change.js';
import { diffSchemas } from '../../diff/diff-schemas.js';
import { pathText } from '../../text/path-text.js';
import { printable } from '../../text/printable.js';
import { readArguments } from '../arguments.js';
import { fail } from '../failure.js';
import { EXIT, type ExitCode, type Host } from '../host.js';
import { loadVersion } from '../sources/load-version.js';
import { DOCUMENT_OPTIONS } from '../sources/schema-file.js';
import { readSourceName } from '../sources/source-name.js';
import { counted, type Terminal } from '../terminal.js';
import { warnIfEmptyApi } from './empty-api.js';

const OPTIONS = {
  role: ['request', 'response'],
  'undeclared-keys': ['none', 'any'],
  strict: 'flag',
  json: 'flag',
  ...DOCUMENT_OPTIONS,
} as const;

const LONGEST_EXAMPLE = 400;

/** An example may hold what JSON cannot. */
function described(_key: string, value: unknown): unknown {
  if (typeof value === 'bigint') return `${value}n`;
  if (!isObject(value) || isPlainObject(value)) return value;
  if (tagOf(value) !== 'File') return `(a ${tagOf(value)})`;
  const { size, type } = value as object as File;
  return `(a file of ${counted(size, 'byte')}, ${type})`;
}

function linesOf(change: Change & Partial<ApiChange>, givenRole: Role | undefined): string[] {
  const { operation, in: where, status, mediaType, path, message, verdict } = change;
  const part = status === undefined ? where : `response ${status}${where === 'header' ? ' header' : ''}`;
  const place = [
    part === 'operation' ? undefined : part,
    mediaType === 'application/json' ? undefined : mediaType,
  ];
  const subject = `${path.length > 0 ? `${pathText(path)}: ` : ''}${message}`;
  const heading = [operation, place.filter(Boolean).join(' '), subject].filter(Boolean).join('  ');
  if (!('example' in change)) return [verdict === 'unknown' ? `unknown: ${heading}` : heading];

  // In a webhook or a callback, it is the API that sends the request.
  const isReversed = / \((webhook|callback of .*)\)$/.test(operation ?? '');
  const role = givenRole ?? ((status === undefined) === isReversed ? 'response' : 'request');
  const text = JSON.stringify(change.example, described);
  const shown =
    text.length > LONGEST_EXAMPLE ? `${text.slice(0, LONGEST_EXAMPLE)}… (--json has all of it)` : text;
  return [
    heading,
    `  ${role === 'request' ? 'was accepted, is now refused' : 'may now be sent, was refused'}: ${shown}`,
  ];
}

function summaryOf({ changes }: Diff): string {
  const breaking = changes.filter(({ verdict }) => verdict === 'breaking').length;
  if (changes.length === 0) return 'compatible';
  const unknown = changes.length > breaking ? `, ${changes.length - breaking} unknown` : '';
  return counted(breaking, 'breaking change') + unknown;
}

export async function diffCommand(
  args: readonly string[],
  host: Host,
  terminal: Terminal,
): Promise<ExitCode> {
  const { options, names } = readArguments('diff', args, OPTIONS);
  const { role, strict, json, 'undeclared-keys': undeclaredKeys } = options;
  const [oldName, newName] = names;
  if (oldName === undefined || newName === undefined || names.length > 2)
    fail('diff takes two versions, the old one first, as in: shapewright diff openapi.json src/api.ts');

  const sources = [await readSourceName(oldName, host.cwd), await readSourceName(newName, host.cwd)] as const;
  if (sources.every(({ isModule }) => isModule) && (options.dialect ?? options.ref) !== undefined)
    fail('--dialect and --ref are for a JSON Schema or OpenAPI file, and both versions are modules');
  const before = await loadVersion(sources[0], options, host, terminal);
  const after = await loadVersion(sources[1], options, host, terminal);

  let diff: Diff;
  if ('api' in before && 'api' in after) {
    if (role !== undefined)
      fail('--role is for lone schemas; an API says which are requests and which are responses');
    await warnIfEmptyApi(before.api.document, sources[0].file, terminal);
    await warnIfEmptyApi(after.api.document, sources[1].file, terminal);
    // A misspelt keyword in the old version is past mending.
    await after.warn?.();
    diff = diffVersions(before.api, after.api, { undeclaredKeys });
  } else if ('schema' in before && 'schema' in after) {
    if (role === undefined)
      fail('lone schemas need --role request, if clients send such values, or --role response');
    diff = diffSchemas(before.schema, after.schema, { role, undeclaredKeys });
  } else {
    const [api, schema] = 'api' in before ? [oldName, newName] : [newName, oldName];
    fail(`${api} is an API and ${schema} is a schema; compare two of one kind`);
  }

  const lines = json
    ? [JSON.stringify(diff, described)]
    : diff.changes.flatMap((change) => linesOf(change, role));
  await terminal.print(lines.map((line) => `${printable(line)}\n`).join(''));
  if (!json) await terminal.note(summaryOf(diff));
  return diff.verdict === 'breaking' || (strict && diff.verdict === 'unknown') ? EXIT.invalid : EXIT.valid;
}
