import { readFile } from 'node:fs/promises';
import { parse, resolve } from 'node:path';
import { isAssertion, normalDefinitions, normalForm, pointerStep } from '@shapewright/core/internal';
import { CORE } from '../../infer/builder-source.js';
import { importedSource } from '../../infer/source/module-source.js';
import { Names } from '../../infer/source/names.js';
import { readArguments } from '../arguments.js';
import { codeOf, fail, fileCauseOf } from '../failure.js';
import type { ExitCode, Host } from '../host.js';
import { isOpenApi } from '../sources/document-file.js';
import { definitionsOf, pointerTo, refuseEmptyCheck } from '../sources/document-part.js';
import { DOCUMENT_OPTIONS, readSchemaFile, type SchemaFile } from '../sources/schema-file.js';
import { readSourceName } from '../sources/source-name.js';
import type { Terminal } from '../terminal.js';
import { checkOutputOptions, deliver, type Output } from './output.js';

const OPTIONS = {
  name: 'text',
  'import-from': 'text',
  out: 'text',
  check: 'flag',
  ...DOCUMENT_OPTIONS,
} as const;

/** Whether the document is a collection of schemas, and not one itself. */
function isCollection({ document, options }: SchemaFile): boolean {
  if (options.pointer !== undefined) return false;
  const checks = Object.keys(document).some((key) => isAssertion(key) || /^\$(ref|\w+Ref)$/.test(key));
  return isOpenApi(document) || (!checks && definitionsOf(document).size > 0);
}

/** The pointer to each schema of a collection, under a name that `.named()` takes. */
function pointersOf(read: SchemaFile): Map<string, string> {
  const given = definitionsOf(read.document);
  const pointers = new Map<string, string>();
  for (const [name, keys] of given) {
    let plain = name.replace(/[^\w.-]+|^$/g, '_');
    while (plain !== name && (given.has(plain) || pointers.has(plain))) plain += '_';
    pointers.set(plain, pointerTo(keys.map(pointerStep).join('').replaceAll('%', '%25'), read));
  }
  return pointers;
}

function sourceOf(
  read: SchemaFile,
  part: string | undefined,
  name: string | undefined,
  from: string,
): string {
  const { document, file, options } = read;
  const reading = <T>(action: () => T): T => {
    try {
      return action();
    } catch (error) {
      return read.refuse(error);
    }
  };
  if (!isCollection(read)) {
    if (options.pointer === undefined) refuseEmptyCheck(read);
    const hint = part?.split('/').at(-1) ?? parse(file).name.replace(/\.schema$/, '');
    const schema = reading(() => normalForm(document, options));
    return importedSource(
      schema,
      name ?? new Names(undefined).take(hint, part ? 'Api' : 'Root', Infinity),
      from,
    );
  }
  const pointers = pointersOf(read);
  if (pointers.size === 0)
    fail(`${file} has no components.schemas; name one schema as ${file}#/paths/…/schema`);
  if (name !== undefined)
    fail(`--name is for one schema, and ${file} holds several; name one as ${file}#Name`);
  const definitions = reading(() => normalDefinitions(document, pointers, options));
  return importedSource({ definitions }, undefined, from);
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
  const { name, 'import-from': from = CORE, out } = options;
  const [given] = names;
  if (given === undefined || names.length > 1)
    fail('import takes one document, as in: shapewright import api.yaml');
  checkOutputOptions(options);

  const sourceName = await readSourceName(given, host.cwd);
  if (sourceName.isModule)
    fail(`${sourceName.file} is a module; import reads a JSON Schema or OpenAPI document`);
  const read = await readSchemaFile(sourceName, options, host);
  const source = sourceOf(read, sourceName.part, name, from);
  await read.warn(terminal);
  if (/\.[cm]?js$/.test(out ?? '') && /^(export )?(type|interface) |fromJSONSchema</m.test(source))
    fail(`the source has types written out, so ${out} needs a TypeScript extension`);

  const output: Output = {
    text: () => source,
    inputs: read.files.map(({ file }) => file),
    staleness: (file) => staleness(file, source, host),
  };
  return deliver(output, options, host, terminal);
}
