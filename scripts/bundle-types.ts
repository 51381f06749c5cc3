import { dirname, join, resolve, sep } from 'node:path';
import { rollup, type Plugin } from 'rollup';
import { dts } from 'rollup-plugin-dts';
import ts from 'typescript';
import { formats, importPath, isExternal, type Files } from './formats.js';
import { isCore, root, type Entry, type Package } from './packages.js';

/** The text of each declaration file, by the path that it would have beside its source. */
export type Declarations = ReadonlyMap<string, string>;

const declarationOf = (path: string): string => path.replace(/\.[jt]s$/, '.d.ts');

/** Errors in function bodies are left to `pnpm typecheck`, which makes this several times faster. */
export function emitDeclarations(entries: readonly Entry[]): Declarations {
  const { config } = ts.readConfigFile(join(root, 'tsconfig.base.json'), ts.sys.readFile);
  const { options } = ts.parseJsonConfigFileContent(config, ts.sys, root);
  const program = ts.createProgram(
    entries.map(({ source }) => source),
    { ...options, declaration: true, emitDeclarationOnly: true, noCheck: true },
  );
  const declarations = new Map<string, string>();
  const { diagnostics } = program.emit(undefined, (path, text) => declarations.set(resolve(path), text));
  const errors = [...program.getSyntacticDiagnostics(), ...diagnostics];
  if (errors.length > 0) throw new Error(ts.formatDiagnostics(errors, ts.createCompilerHost(options)));
  return declarations;
}

function emitted(pkg: Package, entry: Entry, declarations: Declarations): Plugin {
  const folder = dirname(entry.source) + sep;
  const parent = pkg.entries.find(
    (other) => other !== entry && !isCore(entry) && folder.startsWith(dirname(other.source) + sep),
  );
  return {
    name: 'emitted',
    resolveId(id, importer) {
      if (!importer) return id;
      const path = declarationOf(resolve(dirname(importer), id));
      // A private copy of a type such as Locale is one that users' own declarations could not name.
      return parent && !path.startsWith(folder) ? { id: parent.specifier, external: true } : path;
    },
    load: (id) => declarations.get(id),
  };
}

/** One file for each format, with only the declarations that the entry's exports reach. */
export async function bundleTypes(pkg: Package, entry: Entry, declarations: Declarations): Promise<Files> {
  const bundle = await rollup({
    input: declarationOf(entry.source),
    external: (id) => isExternal(pkg, id),
    plugins: [emitted(pkg, entry, declarations), dts()],
    treeshake: { moduleSideEffects: 'no-external' },
  });
  return Promise.all(
    formats.map(async (format) => {
      const { output } = await bundle.generate({ paths: (id) => importPath(pkg, format, id) });
      return [entry.name + format.types, output[0].code];
    }),
  );
}
