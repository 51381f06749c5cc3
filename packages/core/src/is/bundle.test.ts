import { createContext, runInContext } from 'node:vm';
import { gzipSync } from 'node:zlib';
import { buildSync } from 'esbuild';

function bundle(contents: string): { code: string; inputs: string[] } {
  const { outputFiles, metafile } = buildSync({
    stdin: { contents, resolveDir: __dirname },
    absWorkingDir: __dirname,
    bundle: true,
    minify: true,
    platform: 'browser',
    format: 'esm',
    metafile: true,
    write: false,
  });
  return { code: outputFiles.map((file) => file.text).join(''), inputs: Object.keys(metafile.inputs) };
}

describe('the browser bundle', () => {
  const { code, inputs } = bundle('export * from "./index.ts"');

  it('is made of this folder alone: no Ajv, no Node module', () => {
    expect(inputs).toContain('predicates.ts');
    expect(inputs.filter((input) => input.includes('/'))).toEqual([]);
    expect(code).not.toMatch(/ajv|node:|\brequire\b|\bimport\b|\bprocess\b/i);
  });

  it('is under 5 kB gzipped', () => {
    expect(gzipSync(code).length).toBeLessThan(5000);
  });

  it('runs with no host globals and no code generation', () => {
    const program = bundle(`
      import { is, typeOf } from "./index.ts";
      globalThis.result = [is.asyncFunction(async () => {}), is.buffer(new Uint8Array(1)), typeOf(new Map())].join();
    `);
    const context = createContext({}, { codeGeneration: { strings: false } });
    runInContext(program.code, context);
    expect(context.result).toBe('true,false,map');
  });

  it('leaves out what is not imported', () => {
    expect(bundle('export { typeOf } from "./index.ts"').code).not.toContain('deepEqual');
  });
});
