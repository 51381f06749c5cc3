import type { AnySchema } from '@shapewright/core';
import type { ApiVersion } from '../../diff/api/diff-apis.js';
import { causeOf, fail } from '../failure.js';
import type { CommandHost } from '../host.js';
import type { Terminal } from '../terminal.js';
import { isOpenApiDocument } from './document-file.js';
import { loadModule } from './load-schema.js';
import { isApi, type ExportedApi, type ModuleExports } from './module-exports.js';
import { readSchemaFile, schemaOfFile, type DocumentOptions } from './schema-file.js';
import type { SourceName } from './source-name.js';

export type Version =
  { readonly api: ApiVersion; readonly warn?: () => Promise<void> } | { readonly schema: AnySchema };

/** A module's API, unless a lone schema is asked for. Else its only schema, or its default one. */
function chosenExport(
  exports: ModuleExports,
  { file, part }: SourceName,
  wantsSchema: boolean,
): AnySchema | ExportedApi {
  if (part !== undefined) return exports.named(part);
  const [api, other] = new Set(exports.apis.map(([, each]) => each));
  const { schemas } = exports;
  if (api !== undefined && (!wantsSchema || schemas.length === 0)) {
    return other === undefined
      ? api
      : exports.refuse(`${file} exports several APIs, so name one after a "#"`);
  }
  const chosen = schemas.length === 1 ? schemas[0] : schemas.find(([name]) => name === 'default');
  return chosen?.[1] ?? exports.refuse(`name a schema or an API, as in ${file}#Name`);
}

export async function loadVersion(
  source: SourceName,
  options: DocumentOptions & { readonly role?: string },
  host: CommandHost,
  terminal: Terminal,
): Promise<Version> {
  if (source.isModule) {
    // The options for documents are for the other version, if that is one.
    const value = chosenExport(await loadModule(source, {}, host), source, options.role !== undefined);
    if (!isApi(value)) return { schema: value };
    const refuse = (error: unknown): never => fail(`${source.file}: ${causeOf(error)}`);
    try {
      return { api: { document: value.openapi({}), options: {}, refuse } };
    } catch (error) {
      return refuse(error);
    }
  }
  const read = await readSchemaFile(source, { ...options, reading: 'intended' }, host);
  const isWholeApi = source.part === undefined && isOpenApiDocument(read.document);
  return isWholeApi
    ? { api: read, warn: () => read.warn(terminal) }
    : { schema: await schemaOfFile(read, terminal) };
}
