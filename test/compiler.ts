import { join, relative } from 'node:path';
import type TypeScript from 'typescript';
import { loadOnce, makeOnce } from './outside-sandbox.js';

export const root = join(__dirname, '..');

/** The compiler that ts-jest has loaded already. */
export const ts = loadOnce<typeof TypeScript>('typescript');

const jsDocParsingMode = ts.JSDocParsingMode.ParseForTypeErrors;

/** Each file is parsed and bound once, for all the programs of all the test files. */
const parsedFiles = makeOnce('parsed files', () => ts.createDocumentRegistry(true, root, jsDocParsingMode));

/** The files and options of the workspace's tsconfig.json. */
export function readProject(): TypeScript.ParsedCommandLine {
  const { config } = ts.readConfigFile(join(root, 'tsconfig.json'), ts.sys.readFile);
  return ts.parseJsonConfigFileContent(config, ts.sys, root);
}

/** A program of the files at `paths`. Those among the `sources` need not be on disk. */
export function createProgram(
  paths: readonly string[],
  options: TypeScript.CompilerOptions,
  sources: ReadonlyMap<string, string> = new Map(),
): TypeScript.Program {
  const host = { ...ts.createCompilerHost(options), jsDocParsingMode };
  host.getSourceFile = (path, format) => {
    const given = sources.get(join(path));
    if (given !== undefined) return ts.createSourceFile(path, given, format);
    const text = ts.sys.readFile(path);
    if (text === undefined) return undefined;
    // The text is its own version, so a file that changes under --watch is parsed anew.
    return parsedFiles.acquireDocument(
      path,
      options,
      ts.ScriptSnapshot.fromString(text),
      text,
      undefined,
      format,
    );
  };
  return ts.createProgram(paths, options, host);
}

/** The errors of one file, each as `shownAs:line: message`. */
export function errorsIn(
  program: TypeScript.Program,
  path: string,
  shownAs = relative(root, path),
): string[] {
  const file = program.getSourceFile(path);
  if (!file) throw new Error(`${path} is not in the program`);
  return [...program.getSyntacticDiagnostics(file), ...program.getSemanticDiagnostics(file)].map(
    ({ start = 0, code, messageText }) => {
      const { line } = file.getLineAndCharacterOfPosition(start);
      return `${shownAs}:${line + 1}: TS${code} ${ts.flattenDiagnosticMessageText(messageText, '\n')}`;
    },
  );
}
