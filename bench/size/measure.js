import assert from 'node:assert/strict';
import { fileURLToPath } from 'node:url';
import { gzipSync } from 'node:zlib';
import { build } from 'esbuild';
import { fileFor, moduleFor } from '../harness/baseline.js';
import { progress } from '../harness/progress.js';
import { poolsOf } from '../workloads/values.js';

async function bundle(library) {
  const { outputFiles } = await build({
    stdin: {
      contents: `import { reporter, signup } from './${moduleFor(library)}.js'; export default reporter(signup());`,
      resolveDir: fileURLToPath(fileFor(library, new URL('../libraries', import.meta.url))),
    },
    bundle: true,
    minify: true,
    write: false,
    format: 'esm',
    platform: 'browser',
    // The workspace's tsconfig would send `shapewright` to its source, and not to what users install.
    tsconfigRaw: {},
  });
  return Buffer.from(outputFiles[0].contents);
}

/** Bytes of a browser bundle that lists the issues of a signup form, by library. */
export async function measureSize({ libraries }) {
  const { valid, invalid } = poolsOf('signup');
  const sizes = {};
  for (const library of libraries) {
    progress(`bundle size: ${library}`);
    const code = await bundle(library);
    const { default: issuesOf } = await import(`data:text/javascript;base64,${code.toString('base64')}`);
    assert.deepEqual(
      [issuesOf(valid[0]).length, issuesOf(invalid[0]).length],
      [0, 1],
      `the bundle of ${library} must work`,
    );
    sizes[library] = { minified: code.length, gzipped: gzipSync(code, { level: 9 }).length };
  }
  return sizes;
}
