import { fail } from '../failure.js';
import { EXIT, type ExitCode, type CommandHost } from '../host.js';
import type { Terminal } from '../terminal.js';
import { writeWhole } from '../write-file.js';

interface OutputOptions {
  readonly out?: string | undefined;
  readonly check?: boolean | undefined;
}

/** What a command has made. */
export interface Output {
  readonly text: () => string | Promise<string>;
  /** The files that it was made from. */
  readonly inputs: readonly string[];
  /** Why a file does not hold it, or `undefined` if it does. */
  readonly staleness: (file: string) => Promise<string | undefined>;
}

export function checkOutputOptions({ out, check }: OutputOptions): void {
  if (check && out === undefined) fail('--check needs --out, the file to compare with');
}

/** Prints the output, writes it to `--out`, or with `--check` compares it with that file. */
export async function deliver(
  output: Output,
  { out, check }: OutputOptions,
  host: CommandHost,
  terminal: Terminal,
): Promise<ExitCode> {
  if (out === undefined) await terminal.print(await output.text());
  else if (!check) await writeWhole(out, await output.text(), host.cwd, output.inputs);
  else {
    const problem = await output.staleness(out);
    if (problem === undefined) return EXIT.valid;
    await terminal.note(`${out} ${problem}; run the same command without --check to write it`);
    return EXIT.invalid;
  }
  return EXIT.valid;
}
