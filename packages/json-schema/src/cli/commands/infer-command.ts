import { field } from '@shapewright/core';
import { exportSchema } from '../../export/export-schema.js';
import { TARGETS } from '../../export/options.js';
import { toBuilderSource } from '../../infer/builder-source.js';
import { SampleMerger } from '../../infer/sample-merger.js';
import { readArguments } from '../arguments.js';
import { documentText } from '../document-text.js';
import { fail } from '../failure.js';
import { EXIT, type ExitCode, type CommandHost } from '../host.js';
import { inputsOf } from '../input/find-files.js';
import { FORMATS } from '../input/formats.js';
import { displayName, readInput } from '../input/read-input.js';
import { counted, type Terminal } from '../terminal.js';
import { writeWhole } from '../write-file.js';

const OPTIONS = {
  name: 'text',
  'import-from': 'text',
  target: TARGETS,
  format: FORMATS,
  comments: 'flag',
  out: 'text',
} as const;

export async function inferCommand(
  args: readonly string[],
  host: CommandHost,
  terminal: Terminal,
): Promise<ExitCode> {
  const { options, names } = readArguments('infer', args, OPTIONS);
  const { name, 'import-from': importFrom, target, out } = options;
  if (target && (name ?? importFrom))
    fail('--name and --import-from are for source, and --target prints a document');
  // A wrong name shows now, not after a long file has been read.
  toBuilderSource(field.null(), { name });

  const files = (await inputsOf(names, out === undefined ? [] : [out], host)).map((input) =>
    typeof input === 'string' ? input : fail(input.message),
  );
  let [label, line] = ['', 0];
  const refuse = (cause: string): never => fail(`${label}:${line} ${cause}`);
  const merger = new SampleMerger(refuse);
  for (const file of files) {
    label = displayName(file);
    for await (const { entries, position } of readInput(file, options, host)) {
      for (const entry of entries) {
        line = entry.line;
        // A schema from some of the values would look just like one from all of them.
        merger.add(entry.kind === 'value' ? entry.value : refuse(entry.message));
      }
      await terminal.progress(() => `${position}  ${counted(merger.count, 'value')}`);
    }
  }
  await terminal.clearProgress();

  const schema = merger.toSchema();
  const text = target
    ? await documentText(exportSchema(schema, { target }), { out })
    : toBuilderSource(schema, { name, importFrom });
  await (out === undefined ? terminal.print(text) : writeWhole(out, text, host.cwd, files));
  return EXIT.valid;
}
