import { readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fromJSONSchema, validate, type Schema } from '@shapewright/core';
import { sample } from '@shapewright/json-schema';
import { Folder } from '../../../test/command.js';
import { compileErrors, runModule } from '../../../test/generated-source.js';
import { unlessRefused } from '../../infer/source/rehearse.js';

const folder = new Folder();

test("the modules of ReadMe's example documents compile, and give their verdicts", async () => {
  const home = dirname(require.resolve('@readme/oas-examples/package.json'));
  const documents = ['3.0/json', '3.1/json']
    .flatMap((version) => readdirSync(join(home, version)).map((name) => join(home, version, name)))
    .filter((path) => path.endsWith('.json'))
    .map((path) => ({ path, document: JSON.parse(readFileSync(path, 'utf8')) }))
    .filter(({ document }) => Object.keys(document.components?.schemas ?? {}).length > 0);

  const sources: string[] = [];
  const verdicts = { accepted: 0, refused: 0, wrong: [] as string[] };
  for (const { path, document } of documents) {
    const { code, stdout: source } = await folder.run(['import', path]);
    expect({ path, code }).toEqual({ path, code: 0 });
    sources.push(source);
    // `unevaluatedProperties` asks which branches hold, so those get names too.
    const constants = [...source.matchAll(/^export const (\w+)[^]*?\.named\(\s*'(.*)',?\s*\);$/gm)].filter(
      ([, name]) => !/^Branch\d*$/.test(name ?? ''),
    );
    expect(constants.map(([, , name]) => name).sort()).toEqual(
      Object.keys(document.components.schemas).sort(),
    );
    const all = runModule(source);
    for (const [, constant = '', name] of constants.slice(0, 8)) {
      const own = fromJSONSchema(document, { pointer: `#/components/schemas/${name}`, reading: 'intended' });
      const imported = all[constant] as Schema;
      // One document has a schema that must hold itself, and so has no value.
      const samples = unlessRefused(() => sample(own, { seed: 1, count: 2 })) ?? [];
      const spoilt = Object.keys(samples[1] ?? {}).map((key) => ({ ...(samples[1] as object), [key]: null }));
      for (const value of [...samples, ...spoilt, null, {}]) {
        const valid = validate(value, own);
        verdicts[valid ? 'accepted' : 'refused']++;
        if (validate(value, imported) !== valid)
          verdicts.wrong.push(`${path} ${name} ${JSON.stringify(value)}`);
      }
    }
  }
  expect(verdicts.wrong).toEqual([]);
  expect(Math.min(verdicts.accepted, verdicts.refused)).toBeGreaterThan(100);
  expect(compileErrors(sources)).toEqual([]);
});

test("a document's names and texts stay text", async () => {
  const texts = ["');fail();('", '`${fail()}`', '*/ fail() /*', 'a\\', '\n\u2028fail()', '\u001b[2J\u202e'];
  const names = [...texts, '__proto__', 'field', 'class', 'Schema', 'Pure', '1st', '用户', ''];
  const componentFor = (text: string, index: number) => ({
    type: 'object',
    title: text,
    description: text,
    [`x-${text}`]: { [text]: text },
    required: [text],
    properties: {
      [text]: { enum: [text], example: text },
      other: { not: { const: text }, format: text, default: text },
      self: { $ref: `#/components/schemas/${encodeURIComponent(names[index]?.replaceAll('/', '~1') ?? '')}` },
    },
  });
  const schemas = Object.fromEntries(names.map((name, index) => [name, componentFor(name, index)]));
  folder.write({ 'odd.json': JSON.stringify({ openapi: '3.1.0', components: { schemas } }) });

  const { code, stdout: source } = await folder.run('import odd.json');
  expect(code).toBe(0);
  expect(source).toMatch(/^[ -~\n用户]*$/);
  expect(compileErrors([source])).toEqual([]);
  const built = Object.values(runModule(source));
  expect(built).toHaveLength(names.length);
  names.forEach((name) => {
    const schema = built.find((each) => each.toJSONSchema().description === name) as Schema;
    const values = [{ [name]: name, self: { [name]: name } }, { [name]: 1 }, { [name]: name, other: name }];
    expect(values.map((value) => validate(value, schema))).toEqual([true, false, false]);
  });
});
