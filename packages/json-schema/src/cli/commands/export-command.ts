import { stat } from 'node:fs/promises';
import { parse, resolve } from 'node:path';
import { isSchema, type AnySchema } from '@shapewright/core';
import { bundleSchemas } from '../../export/bundle-schemas.js';
import { exportSchema } from '../../export/export-schema.js';
import { TARGETS, type ExportSchemaOptions } from '../../export/options.js';
import { readArguments } from '../arguments.js';
import { documentText } from '../document-text.js';
import { causeOf, codeOf, fail } from '../failure.js';
import type { ExitCode, CommandHost } from '../host.js';
import type { InputOptions } from '../input/formats.js';
import { readWholeFile } from '../input/read-input.js';
import { loadModule, loadSchema } from '../sources/load-schema.js';
import { isApi, type ExportedApi, type ModuleExports } from '../sources/module-exports.js';
import { DOCUMENT_OPTIONS } from '../sources/schema-file.js';
import { readSourceName } from '../sources/source-name.js';
import type { Terminal } from '../terminal.js';
import { warnIfEmptyApi } from './empty-api.js';
import { checkOutputOptions, deliver, type Output } from './output.js';

const OPTIONS = {
  target: [...TARGETS, 'llm-strict'],
  io: ['input', 'output'],
  unrepresentable: ['throw', 'any'],
  out: 'text',
  check: 'flag',
  format: ['json', 'yaml'],
  ...DOCUMENT_OPTIONS,
} as const;

function documentOf(value: AnySchema | ExportedApi, options: ExportSchemaOptions): unknown {
  if (!isApi(value)) return exportSchema(value, options);
  const { target = 'openapi-3.1', io, unrepresentable } = options;
  if (!target.startsWith('openapi')) fail('the --target of an API must be openapi-3.0 or openapi-3.1');
  if (io !== undefined) fail('--io does not apply to an API, whose requests are input and responses output');
  return value.openapi({
    version: target.slice('openapi-'.length),
    ...(unrepresentable && { unrepresentable }),
  });
}

function bundleOf(exports: ModuleExports, options: ExportSchemaOptions): unknown {
  const { schemas, file } = exports;
  const named = new Map(schemas.filter(([name]) => name !== 'default'));
  const unnamed = schemas.find(([, schema]) => ![...named.values()].includes(schema))?.[1];
  if (unnamed && named.size === 0) return exportSchema(unnamed, options);
  const { target } = options;
  if (target === 'llm-strict') exports.refuse(`llm-strict is for one schema, so name it as ${file}#Name`);
  // A default export has no name of its own, so it takes the file's.
  const stem = parse(file).name.replace(/[^\w.-]/g, '_');
  if (unnamed) named.set(named.has(stem) ? 'default' : stem, unnamed);
  return bundleSchemas(Object.fromEntries(named), { ...options, target });
}

/** A module's API, unless the options ask for what only schemas have. Else its schemas. */
function documentOfModule(exports: ModuleExports, options: ExportSchemaOptions): unknown {
  const [api, other] = new Set(exports.apis.map(([, each]) => each));
  const wantsSchemas = options.io !== undefined || options.target?.startsWith('openapi') === false;
  if (exports.schemas.length > 0 && (api === undefined || wantsSchemas)) return bundleOf(exports, options);
  if (api === undefined) fail(`${exports.file} exports no schema and no API`);
  if (other !== undefined) exports.refuse(`${exports.file} exports several APIs, so name one after a "#"`);
  return documentOf(api, options);
}

function exported(
  from: AnySchema | ModuleExports,
  part: string | undefined,
  options: ExportSchemaOptions,
): unknown {
  try {
    if (isSchema(from)) return documentOf(from, options);
    return part === undefined ? documentOfModule(from, options) : documentOf(from.named(part), options);
  } catch (error) {
    return fail(causeOf(error).replace("unrepresentable: 'any'", '--unrepresentable any'));
  }
}

/** Compared as data, so that neither a checkout's line ends nor a formatter makes a file out of date. */
async function staleness(
  file: string,
  document: unknown,
  options: InputOptions,
  host: CommandHost,
): Promise<string | undefined> {
  if ((await stat(resolve(host.cwd, file)).catch(codeOf)) === 'ENOENT') return 'does not exist';
  const [entry, second] = await readWholeFile(file, options, host);
  const isCurrent =
    entry?.kind === 'value' &&
    second === undefined &&
    JSON.stringify(entry.value) === JSON.stringify(document);
  return isCurrent ? undefined : 'is out of date';
}

export async function exportCommand(
  args: readonly string[],
  host: CommandHost,
  terminal: Terminal,
): Promise<ExitCode> {
  const { options, names } = readArguments('export', args, OPTIONS);
  const { out, check, format, dialect, ref, comments, ...exportOptions } = options;
  const [name] = names;
  if (name === undefined || names.length > 1)
    fail('export takes one module, as in: shapewright export schemas.ts#User');
  checkOutputOptions(options);

  const source = await readSourceName(name, host.cwd);
  const { schema, files } = source.isModule
    ? { schema: await loadModule(source, options, host), files: [source.file] }
    : await loadSchema(name, options, host, terminal);
  const document = exported(schema, source.part, exportOptions);
  await warnIfEmptyApi(document, source.file, terminal);
  const output: Output = {
    text: () => documentText(document, options),
    inputs: files,
    staleness: (file) => staleness(file, document, options, host),
  };
  return deliver(output, options, host, terminal);
}
