import { compile } from '@shapewright/core';
import { readArguments } from '../arguments.js';
import { fail } from '../failure.js';
import { EXIT, type ExitCode, type CommandHost } from '../host.js';
import { inputsOf } from '../input/find-files.js';
import { FORMATS } from '../input/formats.js';
import { displayName, readInput } from '../input/read-input.js';
import { loadSchema } from '../sources/load-schema.js';
import { READING_OPTIONS } from '../sources/schema-file.js';
import type { Terminal } from '../terminal.js';
import { Validation } from './validation.js';

const OPTIONS = { format: FORMATS, json: 'flag', ...READING_OPTIONS } as const;

export async function validateCommand(
  args: readonly string[],
  host: CommandHost,
  terminal: Terminal,
): Promise<ExitCode> {
  const { options, names } = readArguments('validate', args, OPTIONS);
  const [name, ...named] = names;
  if (name === undefined)
    fail('validate needs a schema, as in: shapewright validate schemas.ts#User users.json');
  const loaded = await loadSchema(name, options, host, terminal);
  const files = await inputsOf(named, loaded.files, host);
  const validation = new Validation(compile(loaded.schema), terminal, options.json === true);

  for (const file of files) {
    if (terminal.isClosed) break;
    if (typeof file === 'string')
      await validation.checkFile(displayName(file), readInput(file, options, host));
    else await validation.giveUp(file.message);
  }
  await terminal.clearProgress();
  if (validation.isIncomplete) return EXIT.failed;
  // A person gets a last word; a program has the exit code.
  if (host.stderr.isTTY && !terminal.isClosed) await terminal.note(validation.tally);
  return validation.invalid > 0 ? EXIT.invalid : EXIT.valid;
}
