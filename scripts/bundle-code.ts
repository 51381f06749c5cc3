import { createRequire } from 'node:module';
import { transform } from 'esbuild';
import { rollup, type Plugin } from 'rollup';
import { formats, importPath, isExternal, type Files, type Format } from './formats.js';
import { ajvModules, type Package, type Part } from './packages.js';

function typescript({ manifest: { name, version } }: Package): Plugin {
  const core = name.startsWith('@') ? '@shapewright/core' : name;
  return {
    name: 'typescript',
    resolveId(id, importer) {
      if (!importer) return null;
      const path = createRequire(importer).resolve(id.replace(/\.js$/, '.ts'));
      return path === ajvModules.source ? { id: `./${ajvModules.name}.cjs`, external: true } : path;
    },
    async transform(source, id) {
      const { code } = await transform(source, {
        loader: id.endsWith('.json') ? 'json' : 'ts',
        sourcefile: id,
        format: 'esm',
        target: 'es2022',
        define: { SHAPEWRIGHT_VERSION: JSON.stringify(version), SHAPEWRIGHT_CORE: JSON.stringify(core) },
      });
      return code;
    },
  };
}

/**
 * One file for each format. esbuild strips the types and Rollup joins the modules, as esbuild's own bundler
 * renames classes, and a log would show `_ValidationError`.
 */
export async function bundleCode(
  pkg: Package,
  { name, source }: Part,
  wanted: readonly Format[] = formats,
): Promise<Files> {
  const bundle = await rollup({
    input: source,
    external: (id) => isExternal(pkg, id),
    plugins: [typescript(pkg)],
    // Users then run the very statements that the tests ran.
    treeshake: false,
    onwarn: (warning) => {
      throw new Error(warning.message);
    },
  });
  return Promise.all(
    wanted.map(async (format) => {
      const { output } = await bundle.generate({
        format: format.format,
        paths: (id) => importPath(pkg, format, id),
        inlineDynamicImports: true,
        // Jest and other CommonJS loaders refuse `import()`.
        dynamicImportInCjs: false,
        generatedCode: { preset: 'es2015', symbols: false },
        esModule: true,
      });
      return [name + format.code, output[0].code];
    }),
  );
}
