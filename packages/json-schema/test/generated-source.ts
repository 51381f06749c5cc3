import { join } from 'node:path';
import * as core from '@shapewright/core';
import { toBuilderSource } from '@shapewright/json-schema';
import * as estree from 'prettier/plugins/estree';
import * as typescript from 'prettier/plugins/typescript';
import { format } from 'prettier/standalone';
import { createProgram, errorsIn, readProject, ts } from '../../../test/compiler.js';

/** Runs a generated module, and returns its exports. */
export function runModule(source: string): Record<string, core.Schema> {
  const { outputText } = ts.transpileModule(source, {
    compilerOptions: { module: ts.ModuleKind.CommonJS, target: ts.ScriptTarget.ES2022 },
  });
  const exports: Record<string, core.Schema> = {};
  new Function('exports', 'require', outputText)(exports, () => core);
  return exports;
}

export function runSource(source: string, name = 'Root'): core.Schema {
  return runModule(source)[name] as core.Schema;
}

/** What the compiler says of these modules under the workspace's strict options, each error with its line. */
export function compileErrors(sources: readonly string[]): string[] {
  const files = new Map(sources.map((source, index) => [join(__dirname, `module-${index}.ts`), source]));
  const options = { ...readProject().options, noUnusedLocals: true };
  const program = createProgram([...files.keys()], options, files);
  return [...files].flatMap(([path, source]) =>
    errorsIn(program, path, '').map(
      (error) => `${error}\n  at ${source.split('\n')[parseInt(error.slice(1)) - 1]}`,
    ),
  );
}

export function prettify(source: string): Promise<string> {
  const plugins = [typescript, estree as never];
  return format(source, { parser: 'typescript', plugins, singleQuote: true, printWidth: 110 });
}

/** The sources of the schemas, once each has been seen to compile and to give its schema's document. */
export function provenSources(schemas: readonly core.Schema[]): string[] {
  const sources = schemas.map((schema) => toBuilderSource(schema));
  schemas.forEach((schema, index) => {
    expect(runSource(sources[index] ?? '').toJSONSchema()).toEqual(schema.toJSONSchema());
  });
  expect(compileErrors(sources)).toEqual([]);
  return sources;
}
