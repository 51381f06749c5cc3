import { join } from 'node:path';
import * as core from '@shapewright/core';
import * as estree from 'prettier/plugins/estree';
import * as typescript from 'prettier/plugins/typescript';
import { format } from 'prettier/standalone';
import ts from 'typescript';

const root = join(__dirname, '../../..');

/** Runs a generated module, and returns one of its exports. */
export function runSource(source: string, name = 'Root'): core.Schema {
  const { outputText } = ts.transpileModule(source, {
    compilerOptions: { module: ts.ModuleKind.CommonJS, target: ts.ScriptTarget.ES2022 },
  });
  const exports: Record<string, core.Schema> = {};
  new Function('exports', 'require', outputText)(exports, () => core);
  return exports[name] as core.Schema;
}

/** What the compiler says of these modules under the workspace's strict options, each error with its line. */
export function compileErrors(sources: readonly string[]): string[] {
  const { config } = ts.readConfigFile(join(root, 'tsconfig.base.json'), ts.sys.readFile);
  const options = { ...ts.parseJsonConfigFileContent(config, ts.sys, root).options, noUnusedLocals: true };
  const folder = __dirname.replaceAll('\\', '/');
  const files = new Map(sources.map((source, index) => [`${folder}/module-${index}.ts`, source]));
  const host = ts.createCompilerHost(options);
  host.readFile = (path) => files.get(path) ?? ts.sys.readFile(path);
  const program = ts.createProgram([...files.keys()], options, host);

  return [...files].flatMap(([path, source]) => {
    const file = program.getSourceFile(path) as ts.SourceFile;
    const errors = [...program.getSyntacticDiagnostics(file), ...program.getSemanticDiagnostics(file)];
    return errors.map(({ start = 0, messageText }) => {
      const line = source.split('\n')[file.getLineAndCharacterOfPosition(start).line];
      return `${ts.flattenDiagnosticMessageText(messageText, '\n')}\n  at ${line}`;
    });
  });
}

export function prettify(source: string): Promise<string> {
  const plugins = [typescript, estree as never];
  return format(source, { parser: 'typescript', plugins, singleQuote: true, printWidth: 110 });
}
