import { compile, type AnySchema } from '@shapewright/core';
import { FORMATS, readArguments } from '../arguments.js';
import { fail } from '../failure.js';
import { EXIT, type ExitCode, type Host } from '../host.js';
import { inputsOf, labelOf, readInput } from '../input/read-input.js';
import { isApi, ModuleExports } from '../sources/module-exports.js';
import { loadSchemaFile } from '../sources/schema-file.js';
import { readSourceName } from '../sources/source-name.js';
import type { Terminal } from '../terminal.js';
import { Validation } from './validation.js';

const OPTIONS = { format: FORMATS, json: 'flag' } as const;

async function loadSchema(name: string, host: Host): Promise<AnySchema> {
  const source = await readSourceName(name, host.cwd);
  if (!source.isModule) return loadSchemaFile(source, host);
  const exports = await ModuleExports.load(source.file, host.cwd);
  if (source.part !== undefined) {
    const value = exports.named(source.part);
    return isApi(value) ? exports.refuse(`${name} is an API, not a schema`) : value;
  }
  const { schemas } = exports;
  const chosen = schemas.length === 1 ? schemas[0] : schemas.find(([key]) => key === 'default');
  return chosen?.[1] ?? exports.refuse(`name a schema, as in ${source.file}#Name`);
}

export async function validateCommand(
  args: readonly string[],
  host: Host,
  terminal: Terminal,
): Promise<ExitCode> {
  const { options, names } = readArguments('validate', args, OPTIONS);
  const [name, ...named] = names;
  if (name === undefined)
    fail('validate needs a schema, as in: shapewright validate schemas.ts#User users.json');
  const files = inputsOf(named, host);
  const validation = new Validation(compile(await loadSchema(name, host)), terminal, options.json === true);

  for (const file of files) {
    if (!terminal.isClosed) await validation.checkFile(labelOf(file), readInput(file, options.format, host));
  }
  await terminal.clearProgress();
  if (validation.isIncomplete) return EXIT.failed;
  // A person gets a last word; a program has the exit code.
  if (host.stderr.isTTY && !terminal.isClosed) await terminal.note(validation.tally);
  return validation.invalid > 0 ? EXIT.invalid : EXIT.valid;
}
