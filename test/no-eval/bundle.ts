import { buildSync, type BuildOptions } from 'esbuild';

/** A user's bundle of some code, made from the built package as the export conditions choose it. */
export function bundle(contents: string, options: BuildOptions): string {
  const { outputFiles = [] } = buildSync({
    stdin: { contents, resolveDir: __dirname },
    bundle: true,
    minify: true,
    write: false,
    format: 'esm',
    // The workspace's tsconfig would send `shapewright` to its source.
    tsconfigRaw: {},
    ...options,
  });
  return outputFiles.map(({ text }) => text).join('');
}
