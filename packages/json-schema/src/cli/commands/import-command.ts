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
  type Warning,
} from '@shapewright/core/internal';
import { SchemaError, type JSONSchema } from '@shapewright/core';
import { openApiDocument } from '../../description/api-document.js';
import { CORE } from '../../infer/builder-source.js';
import { bodiesSource, operationsSource } from '../../infer/operations/api-source.js';
import { ApiPlan } from '../../infer/operations/plan-api.js';
import { mapDocument } from '../../infer/source/document-reader.js';
import { withFiles } from '../../infer/source/http-parts.js';
import { importedSource, type ImportOptions } from '../../infer/source/module-source.js';
import { checkRootName, Names } from '../../infer/source/names.js';
import { readArguments } from '../arguments.js';
import { codeOf, fail, fileCauseOf } from '../failure.js';
import type { ExitCode, Host } from '../host.js';
import { isOpenApi } from '../sources/document-file.js';
import { definitionsOf, refuseEmptyCheck } from '../sources/document-part.js';
import { READING_OPTIONS, readSchemaFile, type SchemaFile } from '../sources/schema-file.js';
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
  return isOpenApi(document) || (!checks && definitionsOf(document).size > 0);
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

function planOf(read: SchemaFile): ApiPlan {
  const api = openApiDocument(read.document, read.options);
  return new ApiPlan(api, componentsOf(read, api.catalog));
}

interface Request extends ImportOptions {
  readonly part: string | undefined;
  readonly name: string | undefined;
  readonly withOperations: boolean;
}

function importOf(read: SchemaFile, request: Request): { source: string; warnings?: readonly Warning[] } {
  const { document, file, options } = read;
  const { part, name, from } = request;
  const asRead = (schema: JSONSchema): JSONSchema =>
    options.reading === 'intended' ? mapDocument(schema, withFiles) : schema;
  if (request.withOperations && (part !== undefined || !isOpenApi(document)))
    fail(
      `--operations is for a whole OpenAPI or Swagger document, and ${file}${part ? `#${part}` : ''} is not one`,
    );

  if (!isCollection(read)) {
    if (options.pointer === undefined) refuseEmptyCheck(read);
    const hint = part?.split('/').at(-1) ?? parse(file).name.replace(/\.schema$/, '');
    const root = name ?? new Names(undefined).take(hint, part ? 'Api' : 'Root', Infinity);
    return { source: importedSource(asRead(normalForm(document, options)), root, from, request) };
  }
  if (name !== undefined)
    fail(`--name is for one schema, and ${file} holds several; name one as ${file}#Name`);
  if (request.withOperations) {
    const plan = planOf(read);
    return { source: operationsSource(plan, request), warnings: plan.warnings };
  }
  const catalog = openCatalog(document, options);
  const components = componentsOf(read, catalog);
  if (components.size === 0) {
    const source = bodiesSource(planOf(read), request);
    return {
      source: source ?? fail(`${file} has no components.schemas, and no operation has an object for a body`),
    };
  }
  const { definitions, madeUp } = normalSchemas(catalog, components, []);
  return {
    source: importedSource(asRead({ definitions }), undefined, from, { ...request, anonymous: madeUp }),
  };
}

/** A checkout may have changed the line ends. */
async function staleness(file: string, source: string, host: Host): Promise<string | undefined> {
  try {
    const present = await readFile(resolve(host.cwd, file), 'utf8');
    return present.replace(/^\uFEFF|\r(?=\n)/g, '') === source ? undefined : 'is out of date';
  } catch (error) {
    return codeOf(error) === 'ENOENT' ? 'does not exist' : fail(`cannot read ${file}: ${fileCauseOf(error)}`);
  }
}

export async function importCommand(
  args: readonly string[],
  host: Host,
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
  let imported: ReturnType<typeof importOf>;
  try {
    imported = importOf(read, request);
  } catch (error) {
    if (!(error instanceof SchemaError)) throw error;
    return read.refuse(error);
  }
  const { source, warnings } = imported;
  await read.warn(terminal, warnings);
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
