import { join, relative } from 'node:path';
import ts from 'typescript';

export const root = join(__dirname, '..');

/** The files and options of the workspace's tsconfig.json. */
export function readProject(): ts.ParsedCommandLine {
  const { config } = ts.readConfigFile(join(root, 'tsconfig.json'), ts.sys.readFile);
  return ts.parseJsonConfigFileContent(config, ts.sys, root);
}

/** The errors of one file, each as `shownAs:line: message`. */
export function errorsIn(program: ts.Program, path: string, shownAs = relative(root, path)): string[] {
  const file = program.getSourceFile(path);
  if (!file) throw new Error(`${path} is not in the program`);
  return [...program.getSyntacticDiagnostics(file), ...program.getSemanticDiagnostics(file)].map(
    ({ start = 0, code, messageText }) => {
      const { line } = file.getLineAndCharacterOfPosition(start);
      return `${shownAs}:${line + 1}: TS${code} ${ts.flattenDiagnosticMessageText(messageText, '\n')}`;
    },
  );
}
