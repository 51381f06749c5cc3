import { emit } from '../emit/emit.js';
import type { ToJSONSchemaOptions } from '../emit/target.js';
import type { Draft } from '../model/json-schema.js';
import type { StandardExport, StandardProps, StandardResult } from '../types/standard.js';
import type { Call } from './call.js';
import { settingsOf } from './options.js';
import type { Program } from './program.js';
import { issuesOf } from './results.js';

function resultOf(call: Call): StandardResult<unknown> {
  return call.failures.length === 0 ? { value: call.value } : { issues: issuesOf(call) };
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
      const { unrepresentable, ...parseOptions } = options?.libraryOptions ?? {};
      const settings = settingsOf(parseOptions);
      return program.isAsync
        ? program.parseAsync(value, settings).then(resultOf)
        : resultOf(program.parse(value, settings));
    },
    jsonSchema: { input: exporter('input'), output: exporter('output') },
  };
}
