import { stat } from 'node:fs/promises';
import { parse, resolve } from 'node:path';
import type { AnySchema } from '@shapewright/core';
import { bundleSchemas } from '../../export/bundle-schemas.js';
import { exportSchema } from '../../export/export-schema.js';
import type { ExportOptions } from '../../export/options.js';
import { readArguments, TARGETS } from '../arguments.js';
import { causeOf, codeOf, fail } from '../failure.js';
import { EXIT, type ExitCode, type Host } from '../host.js';
import { readJsonFile } from '../input/read-input.js';
import { isApi, ModuleExports, type Api } from '../sources/module-exports.js';
import { loadSchemaFile } from '../sources/schema-file.js';
import { readSourceName, type SourceName } from '../sources/source-name.js';
import type { Terminal } from '../terminal.js';
import { documentText, writeWhole } from '../write-file.js';

const OPTIONS = {
  target: TARGETS,
  io: ['input', 'output'],
  unrepresentable: ['throw', 'any'],
  out: 'text',
  check: 'flag',
} as const;

function documentOf(value: AnySchema | Api, options: ExportOptions): unknown {
  if (!isApi(value)) return exportSchema(value, options);
  const { target = 'openapi-3.1', io, unrepresentable } = options;
  if (!target.startsWith('openapi')) fail('the --target of an API must be openapi-3.0 or openapi-3.1');
  if (io !== undefined) fail('--io does not apply to an API, whose requests are input and responses output');
  return value.openapi({
    version: target.slice('openapi-'.length),
    ...(unrepresentable && { unrepresentable }),
  });
}

function bundleOf({ schemas, file }: ModuleExports, options: ExportOptions): unknown {
  const named = new Map(schemas.filter(([name]) => name !== 'default'));
  const unnamed = schemas.find(([, schema]) => ![...named.values()].includes(schema))?.[1];
  if (unnamed && named.size === 0) return exportSchema(unnamed, options);
  // A default export has no name of its own, so it takes the file's.
  const stem = parse(file).name.replace(/[^\w.-]/g, '_');
  if (unnamed) named.set(named.has(stem) ? 'default' : stem, unnamed);
  return bundleSchemas(Object.fromEntries(named), options);
}

/** A module's API, unless the options ask for what only schemas have. Else its schemas. */
function documentOfModule(exports: ModuleExports, options: ExportOptions): unknown {
  const [api, other] = new Set(exports.apis.map(([, each]) => each));
  const wantsSchemas = options.io !== undefined || options.target?.startsWith('draft');
  if (exports.schemas.length > 0 && (api === undefined || wantsSchemas)) return bundleOf(exports, options);
  if (api === undefined) fail(`${exports.file} exports no schema and no API`);
  if (other !== undefined) exports.refuse(`${exports.file} exports several APIs, so name one after a "#"`);
  return documentOf(api, options);
}

async function exported(source: SourceName, options: ExportOptions, host: Host): Promise<unknown> {
  if (!source.isModule) return documentOf(await loadSchemaFile(source, host), options);
  const exports = await ModuleExports.load(source.file, host.cwd);
  try {
    return source.part === undefined
      ? documentOfModule(exports, options)
      : documentOf(exports.named(source.part), options);
  } catch (error) {
    return fail(causeOf(error).replace("unrepresentable: 'any'", '--unrepresentable any'));
  }
}

/** Compared as JSON, so that neither a checkout's line ends nor a formatter makes a file out of date. */
async function staleness(file: string, document: unknown, host: Host): Promise<string | undefined> {
  if ((await stat(resolve(host.cwd, file)).catch(codeOf)) === 'ENOENT') return 'does not exist';
  const entry = await readJsonFile(file, host);
  const isCurrent = entry.kind === 'value' && JSON.stringify(entry.value) === JSON.stringify(document);
  return isCurrent ? undefined : 'is out of date';
}

export async function exportCommand(
  args: readonly string[],
  host: Host,
  terminal: Terminal,
): Promise<ExitCode> {
  const { options, names } = readArguments('export', args, OPTIONS);
  const { out, check, ...exportOptions } = options;
  const [name] = names;
  if (name === undefined || names.length > 1)
    fail('export takes one module, as in: shapewright export schemas.ts#User');
  if (check && out === undefined) fail('--check needs --out, the file to compare with');

  const source = await readSourceName(name, host.cwd);
  const document = await exported(source, exportOptions, host);
  if (out === undefined) await terminal.print(documentText(document));
  else if (!check) await writeWhole(out, documentText(document), host.cwd, [source.file]);
  else {
    const problem = await staleness(out, document, host);
    if (problem === undefined) return EXIT.valid;
    await terminal.note(`${out} ${problem}; run the same command without --check to write it`);
    return EXIT.invalid;
  }
  return EXIT.valid;
}
