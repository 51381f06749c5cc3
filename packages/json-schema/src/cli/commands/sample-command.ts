import { isObject, isPlainObject, printable } from '@shapewright/core/internal';
import { SAMPLE_KINDS, samplesOf } from '../../sample/sample.js';
import { readArguments } from '../arguments.js';
import { causeOf, fail } from '../failure.js';
import { EXIT, type ExitCode, type CommandHost } from '../host.js';
import { loadSchema } from '../sources/load-schema.js';
import { READING_OPTIONS } from '../sources/schema-file.js';
import type { Terminal } from '../terminal.js';

const OPTIONS = { kind: SAMPLE_KINDS, count: 'text', seed: 'text', ...READING_OPTIONS } as const;

/** `JSON.stringify` would write a file as `{}`, which the schema refuses. */
function onlyJson(this: unknown, key: string, written: unknown): unknown {
  const value = (this as Record<string, unknown>)[key];
  const isInstance = isObject(value) && !isPlainObject(value);
  if (typeof value !== 'bigint' && !isInstance) return written;
  const what = typeof value === 'bigint' ? "a bigint without wire: 'string'" : 'a file or another instance';
  return fail(`${key === '' ? 'the value' : JSON.stringify(key)} is ${what}, which JSON cannot hold`);
}

export async function sampleCommand(
  args: readonly string[],
  host: CommandHost,
  terminal: Terminal,
): Promise<ExitCode> {
  const { options, names } = readArguments('sample', args, OPTIONS);
  const { kind, count, seed } = options;
  const [name] = names;
  if (name === undefined || names.length > 1)
    fail('sample takes one schema, as in: shapewright sample schemas.ts#User');
  if (count !== undefined && !/^\d{1,15}$/.test(count))
    fail(`--count must be a whole number, not ${JSON.stringify(count)}`);

  const { schema } = await loadSchema(name, options, host, terminal);
  const values = samplesOf(schema, { kind, seed, count: count === undefined ? undefined : Number(count) });
  while (!terminal.isClosed) {
    let line: string;
    try {
      const next = values.next();
      if (next.done) break;
      line = JSON.stringify(next.value, onlyJson);
    } catch (error) {
      fail(`${name}: ${causeOf(error).replace(/^sample\(\): /, '')}`);
    }
    await terminal.print(`${printable(line)}\n`);
  }
  return EXIT.valid;
}
