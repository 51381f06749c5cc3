import { emit } from '../emit/emit.js';
import type { ToJSONSchemaOptions } from '../emit/target.js';
import type { Draft } from '../model/json-schema.js';
import type { StandardExport, StandardProps, StandardResult } from '../types/standard.js';
import type { Call } from '../call/call.js';
import { Pending } from '../call/pending.js';
import { DEFAULTS, settingsOf, type Settings } from '../call/options.js';
import type { Program } from './program.js';
import { issuesOf } from './results.js';

function resultOf(call: Call): StandardResult<unknown> {
  return call.failures.length === 0 ? { value: call.value } : { issues: issuesOf(call) };
}

function settingsFrom({ unrepresentable, ...options }: Record<string, unknown>): Settings {
  return settingsOf(options);
}

async function validateLater(
  program: Program,
  value: unknown,
  settings: Settings,
): Promise<StandardResult<unknown>> {
  const started = program.start(value, settings, true);
  return resultOf(started instanceof Pending ? ((await started.promise)[0] as Call) : started);
}

export function standardProps(program: Program): StandardProps<unknown, unknown> {
  const exporter =
    (io: 'input' | 'output'): StandardExport =>
    ({ target, libraryOptions }) =>
      emit(program.root, {
        ...(libraryOptions as ToJSONSchemaOptions | undefined),
        target: target as Draft,
        io,
      });
  return {
    version: 1,
    vendor: 'shapewright',
    validate(value, options) {
      const settings = options?.libraryOptions ? settingsFrom(options.libraryOptions) : DEFAULTS;
      return program.isAsync
        ? validateLater(program, value, settings)
        : resultOf(program.parse(value, settings));
    },
    jsonSchema: { input: exporter('input'), output: exporter('output') },
  };
}
