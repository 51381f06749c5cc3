import { printable } from '@shapewright/core/internal';
import { withoutCauses } from '../../diff/accept.js';
import { diffVersions } from '../../diff/api/diff-apis.js';
import type { DiffReport } from '../../diff/change.js';
import { diffSchemas } from '../../diff/diff-schemas.js';
import { readArguments } from '../arguments.js';
import { fail } from '../failure.js';
import { EXIT, type ExitCode, type CommandHost } from '../host.js';
import { readAcceptedCauses } from '../sources/accepted-causes.js';
import { loadVersion } from '../sources/load-version.js';
import { DOCUMENT_OPTIONS } from '../sources/schema-file.js';
import { readSourceName } from '../sources/source-name.js';
import type { Terminal } from '../terminal.js';
import { entriesOf, LEVELS, linesOf, reportJson, summaryLine } from './diff-report.js';
import { warnIfEmptyApi } from './empty-api.js';

const OPTIONS = {
  role: ['request', 'response'],
  'undeclared-keys': ['none', 'any'],
  accept: 'list',
  'fail-on': LEVELS,
  strict: 'flag',
  json: 'flag',
  ...DOCUMENT_OPTIONS,
} as const;

export async function diffCommand(
  args: readonly string[],
  host: CommandHost,
  terminal: Terminal,
): Promise<ExitCode> {
  const { options, names } = readArguments('diff', args, OPTIONS);
  const { role, strict, json, 'undeclared-keys': undeclaredKeys } = options;
  const { 'fail-on': failOn = strict ? 'unknown' : 'breaking' } = options;
  if (strict && failOn === 'breaking') fail('--strict is --fail-on unknown, so give only one of them');
  const [oldName, newName] = names;
  if (oldName === undefined || newName === undefined || names.length > 2)
    fail('diff takes two versions, the old one first, as in: shapewright diff openapi.json src/api.ts');

  const accepted = new Map<string, string>();
  for (const file of options.accept ?? [])
    for (const [cause, where] of await readAcceptedCauses(file, host)) accepted.set(cause, where);

  const sources = [await readSourceName(oldName, host.cwd), await readSourceName(newName, host.cwd)] as const;
  if (sources.every(({ isModule }) => isModule) && (options.dialect ?? options.ref) !== undefined)
    fail('--dialect and --ref are for a JSON Schema or OpenAPI file, and both versions are modules');
  const before = await loadVersion(sources[0], options, host, terminal);
  const after = await loadVersion(sources[1], options, host, terminal);

  let diff: DiffReport;
  if ('api' in before && 'api' in after) {
    if (role !== undefined)
      fail('--role is for lone schemas; an API says which are requests and which are responses');
    await warnIfEmptyApi(before.api.document, sources[0].file, terminal);
    await warnIfEmptyApi(after.api.document, sources[1].file, terminal);
    // A misspelt keyword in the old version is past mending.
    await after.warn?.();
    diff = diffVersions(before.api, after.api, undeclaredKeys);
  } else if ('schema' in before && 'schema' in after) {
    if (role === undefined)
      fail('lone schemas need --role request, if clients send such values, or --role response');
    diff = diffSchemas(before.schema, after.schema, { role, undeclaredKeys });
  } else {
    const [api, schema] = 'api' in before ? [oldName, newName] : [newName, oldName];
    fail(`${api} is an API and ${schema} is a schema; compare two of one kind`);
  }

  const unmatched: string[] = [];
  const report = withoutCauses(diff, accepted.keys(), (cause) => unmatched.push(cause));
  const entries = entriesOf(report);
  const lines = json ? [reportJson(report)] : entries.flatMap((entry) => linesOf(entry, role));
  await terminal.print(lines.map((line) => `${printable(line)}\n`).join(''));
  for (const cause of unmatched)
    await terminal.note(`${accepted.get(cause)} warning: the accepted cause ${cause} matches nothing`);
  if (!json) await terminal.note(summaryLine(entries, accepted.size - unmatched.length));
  const fails = entries.some(({ level }) => LEVELS.indexOf(level) <= LEVELS.indexOf(failOn));
  return fails ? EXIT.invalid : EXIT.valid;
}
