import type { AnySchema } from '@shapewright/core';
import { fail } from '../failure.js';
import type { CommandHost } from '../host.js';
import type { Terminal } from '../terminal.js';
import { isApi, ModuleExports } from './module-exports.js';
import { readSchemaFile, schemaOfFile, type DocumentOptions } from './schema-file.js';
import { readSourceName, type SourceName } from './source-name.js';

export interface LoadedSchema {
  readonly schema: AnySchema;
  /** The files that it came from, which are neither data nor to be overwritten. */
  readonly files: readonly string[];
}

export function loadModule(
  { file }: SourceName,
  options: DocumentOptions,
  host: CommandHost,
): Promise<ModuleExports> {
  const option = (['dialect', 'reading', 'ref'] as const).find((name) => options[name] !== undefined);
  if (option) fail(`--${option} is for a JSON Schema or OpenAPI file, and ${file} is a module`);
  return ModuleExports.load(file, host.cwd);
}

function chosenSchema(exports: ModuleExports, { file, part }: SourceName): AnySchema {
  if (part !== undefined) {
    const value = exports.named(part);
    return isApi(value) ? exports.refuse(`${file}#${part} is an API, not a schema`) : value;
  }
  const { schemas } = exports;
  const chosen = schemas.length === 1 ? schemas[0] : schemas.find(([key]) => key === 'default');
  return chosen?.[1] ?? exports.refuse(`name a schema, as in ${file}#Name`);
}

/** The one schema that a name such as `schemas.ts#User` or `api.yaml#Pet` stands for. */
export async function loadSchema(
  name: string,
  options: DocumentOptions,
  host: CommandHost,
  terminal: Terminal,
): Promise<LoadedSchema> {
  const source = await readSourceName(name, host.cwd);
  if (source.isModule)
    return { schema: chosenSchema(await loadModule(source, options, host), source), files: [source.file] };
  const read = await readSchemaFile(source, options, host);
  return { schema: await schemaOfFile(read, terminal), files: read.files.map(({ file }) => file) };
}
