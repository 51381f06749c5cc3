import { createRequire } from 'node:module';
import { basename, relative, sep } from 'node:path';
import { transform } from 'esbuild';
import { rollup, type Plugin } from 'rollup';
import { formats, isExternal, ownSpecifier, type Files, type Format } from './formats.js';
import { ajvModules, browserFiles, coreSource, refaLoader, type Package, type Part } from './packages.js';

interface Options {
  readonly formats?: readonly Format[];
  /** For browsers and edge runtimes: with no Ajv, and no code that generates code. */
  readonly interpreted?: boolean;
}

/** A class's fields are then only assigned, and not declared as well. */
const SMALL = { tsconfigRaw: { compilerOptions: { useDefineForClassFields: false } } };

function typescript({ manifest: { name, version } }: Package, { interpreted }: Options): Plugin {
  const core = name.startsWith('@') ? '@shapewright/core' : name;
  return {
    name: 'typescript',
    resolveId(id, importer) {
      if (!importer) return null;
      const path = createRequire(importer).resolve(id.replace(/\.js$/, '.ts'));
      if (interpreted && browserFiles.has(path)) return browserFiles.get(path);
      if (path === refaLoader) return { id: `./${basename(path)}`, external: true };
      return path === ajvModules.source ? { id: `./${ajvModules.name}.cjs`, external: true } : path;
    },
    async transform(source, id) {
      const { code } = await transform(source, {
        loader: id.endsWith('.json') ? 'json' : 'ts',
        sourcefile: id,
        format: 'esm',
        target: 'es2022',
        ...(interpreted && SMALL),
        define: { SHAPEWRIGHT_VERSION: JSON.stringify(version), SHAPEWRIGHT_CORE: JSON.stringify(core) },
      });
      return code;
    },
  };
}

/** A bundler drops a file that nothing is taken from, whatever it runs when it loads. */
const CHUNKS: readonly (readonly [name: string, path: RegExp])[] = [
  ['errors', /^(issues\/(schema|validation)-error|values\/path)\.ts$/],
  ['stock-formats', /^formats\/stock-formats\.ts$/],
  ['documents', /^(documents\/|builder\/(from-(json|standard)-schema|standard-documents)\.ts$)|\.json$/],
  ['core', /^(?!index\.ts$|internal\/|http\/)/],
];

function chunkOf(id: string): string | undefined {
  const path = relative(coreSource, id).replaceAll(sep, '/');
  return CHUNKS.find(([, pattern]) => pattern.test(path))?.[0];
}

/**
 * One part is one file for each format; several are core's, and share chunks. esbuild strips the types and Rollup
 * joins the modules, as esbuild's own bundler renames classes, and a log would show `_ValidationError`.
 */
export async function bundleCode(
  pkg: Package,
  parts: readonly Part[],
  options: Options = {},
): Promise<Files> {
  const bundle = await rollup({
    input: Object.fromEntries(parts.map(({ name, source }) => [name, source])),
    external: (id) => isExternal(pkg, id),
    plugins: [typescript(pkg, options)],
    // Users then run the very statements that the tests ran.
    treeshake: false,
    onwarn: (warning) => {
      throw new Error(warning.message);
    },
  });
  const files = (options.formats ?? formats).map(async (format): Promise<Files> => {
    const names = `${options.interpreted ? 'browser-' : ''}[name]${format.code}`;
    const { output } = await bundle.generate({
      format: format.format,
      paths: (id) => ownSpecifier(pkg, id),
      entryFileNames: names,
      chunkFileNames: names,
      ...(parts.length > 1 ? { manualChunks: chunkOf } : { inlineDynamicImports: true }),
      hoistTransitiveImports: false,
      minifyInternalExports: false,
      // Jest and other CommonJS loaders refuse `import()`.
      dynamicImportInCjs: false,
      generatedCode: { preset: 'es2015', symbols: false },
      esModule: true,
    });
    return output.flatMap((file) => (file.type === 'chunk' ? [[file.fileName, file.code]] : []));
  });
  return (await Promise.all(files)).flat();
}
