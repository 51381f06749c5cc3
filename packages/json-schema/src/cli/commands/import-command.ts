import { readFile } from 'node:fs/promises';
import { parse, resolve } from 'node:path';
import {
  isAssertion,
  normalForm,
  normalSchemas,
  openCatalog,
  placeAt,
  pointerStep,
  type Catalog,
  type Place,
} from '@shapewright/core/internal';
import { SchemaError, type JSONSchema } from '@shapewright/core';
import { openApiDocument } from '../../description/api-document.js';
import { CORE } from '../../infer/builder-source.js';
import { bodiesSource, operationsSource } from '../../infer/operations/api-source.js';
import { ImportedApi } from '../../infer/operations/imported-api.js';
import { mapDocument } from '../../infer/source/document-reader.js';
import { binaryAsFiles } from '../../infer/source/http-parts.js';
import { importedSource, type ImportOptions } from '../../infer/source/module-source.js';
import { checkRootName, Names } from '../../infer/source/names.js';
import { readArguments } from '../arguments.js';
import { codeOf, fail, fileCauseOf } from '../failure.js';
import type { ExitCode, CommandHost } from '../host.js';
import { isOpenApiDocument } from '../sources/document-file.js';
import { definitionsOf, refuseEmptyCheck } from '../sources/document-part.js';
import { READING_OPTIONS, readSchemaFile, type ReadNotes, type SchemaFile } from '../sources/schema-file.js';
import { readSourceName } from '../sources/source-name.js';
import type { Terminal } from '../terminal.js';
import { checkOutputOptions, deliver, type Output } from './output.js';

const OPTIONS = {
  operations: 'flag',
  types: 'flag',
  'assume-objects': 'flag',
  name: 'text',
  'import-from': 'text',
  out: 'text',
  check: 'flag',
  ...READING_OPTIONS,
} as const;

/** Whether the document is a collection of schemas, and not one itself. */
function isCollection({ document, options }: SchemaFile): boolean {
  if (options.pointer !== undefined) return false;
  const checks = Object.keys(document).some((key) => isAssertion(key) || /^\$(ref|\w+Ref)$/.test(key));
  return isOpenApiDocument(document) || (!checks && definitionsOf(document).size > 0);
}

/** The named schemas of a collection, each under a name that `.named()` takes. */
function componentsOf({ document }: SchemaFile, catalog: Catalog): Map<string, Place> {
  const given = definitionsOf(document, catalog);
  const places = new Map<string, Place>();
  for (const [name, keys] of given) {
    let plain = name.replace(/[^\w.-]+|^$/g, '_');
    while (plain !== name && (given.has(plain) || places.has(plain))) plain += '_';
    places.set(plain, placeAt(catalog, keys.map(pointerStep).join('')));
  }
  return places;
}

interface ImportRequest extends ImportOptions {
  readonly part: string | undefined;
  readonly name: string | undefined;
  readonly withOperations: boolean;
}

interface Imported extends ReadNotes {
  readonly source: string;
}

/** Only the intended reading has files. */
function asRead(document: JSONSchema, { options }: SchemaFile): JSONSchema {
  return options.reading === 'intended' ? mapDocument(document, binaryAsFiles) : document;
}

function importSchema(read: SchemaFile, request: ImportRequest): Imported {
  const { document, file, options } = read;
  const { part, name, from } = request;
  if (options.pointer === undefined) refuseEmptyCheck(read);
  const hint = part?.split('/').at(-1) ?? parse(file).name.replace(/\.schema$/, '');
  const root = name ?? new Names(undefined).take(hint, part ? 'Api' : 'Root', Infinity);
  return { source: importedSource(asRead(normalForm(document, options), read), root, from, request) };
}

function importApi(read: SchemaFile, request: ImportRequest): Imported {
  const description = openApiDocument(read.document, read.options);
  const { catalog } = description;
  const api = new ImportedApi(description, componentsOf(read, catalog));
  if (request.withOperations)
    return { source: operationsSource(api, request), catalog, warnings: api.warnings };
  const source = bodiesSource(api, request);
  if (source === undefined)
    fail(`${read.file} has no components.schemas, and no operation has an object for a body`);
  return { source, catalog };
}

function importOf(read: SchemaFile, request: ImportRequest): Imported {
  const { document, file, options } = read;
  const { part, name, from, withOperations } = request;
  if (withOperations && (part !== undefined || !isOpenApiDocument(document))) {
    const given = part === undefined ? file : `${file}#${part}`;
    fail(`--operations is for a whole OpenAPI or Swagger document, and ${given} is not one`);
  }
  if (!isCollection(read)) return importSchema(read, request);
  if (name !== undefined)
    fail(`--name is for one schema, and ${file} holds several; name one as ${file}#Name`);
  if (withOperations || definitionsOf(document).size === 0) return importApi(read, request);

  const catalog = openCatalog(document, options);
  const { definitions, madeUp } = normalSchemas(catalog, componentsOf(read, catalog), []);
  const source = importedSource(asRead({ definitions }, read), undefined, from, {
    ...request,
    anonymous: madeUp,
  });
  return { source, catalog };
}

/** A checkout may have changed the line ends. */
async function staleness(file: string, source: string, host: CommandHost): Promise<string | undefined> {
  try {
    const present = await readFile(resolve(host.cwd, file), 'utf8');
    return present.replace(/^\uFEFF|\r(?=\n)/g, '') === source ? undefined : 'is out of date';
  } catch (error) {
    return codeOf(error) === 'ENOENT' ? 'does not exist' : fail(`cannot read ${file}: ${fileCauseOf(error)}`);
  }
}

export async function importCommand(
  args: readonly string[],
  host: CommandHost,
  terminal: Terminal,
): Promise<ExitCode> {
  const { options, names } = readArguments('import', args, OPTIONS);
  const { name, 'import-from': from = CORE, out, operations = false, reading = 'intended' } = options;
  const [given] = names;
  if (given === undefined || names.length > 1)
    fail('import takes one document, as in: shapewright import api.yaml');
  checkOutputOptions(options);
  if (name !== undefined) checkRootName(name);

  const sourceName = await readSourceName(given, host.cwd);
  if (sourceName.isModule)
    fail(`${sourceName.file} is a module; import reads a JSON Schema or OpenAPI document`);
  if (operations && reading === 'literal')
    fail('--operations reads a document as intended, so it takes no --reading literal');
  const read = await readSchemaFile(sourceName, { ...options, reading }, host);
  const request = {
    part: sourceName.part,
    name,
    from,
    withTypes: options.types,
    assumesObjects: options['assume-objects'],
    withOperations: operations,
  };
  let imported: Imported;
  try {
    imported = importOf(read, request);
  } catch (error) {
    if (!(error instanceof SchemaError)) throw error;
    return read.refuse(error);
  }
  const { source } = imported;
  await read.warn(terminal, imported);
  if (
    /\.[cm]?js$/.test(out ?? '') &&
    /^(export )?(type|interface) |fromJSONSchema<| as const;$/m.test(source)
  )
    fail(`the source has types written out, so ${out} needs a TypeScript extension`);

  const output: Output = {
    text: () => source,
    inputs: read.files.map(({ file }) => file),
    staleness: (file) => staleness(file, source, host),
  };
  return deliver(output, options, host, terminal);
}
