import { gzipSync } from 'node:zlib';
import { bundle } from './bundle.js';

const gzipped = (code: string) => gzipSync(bundle(code, { platform: 'browser' }), { level: 9 }).length;

test('a three-field form is at most 38 kB gzipped', () => {
  const form = `
    import { defineSchema, safeParse } from 'shapewright';
    const Form = defineSchema().string('name', { minLength: 1 }).string('email', { format: 'email' }).integer('age');
    export default (value) => safeParse(value, Form);`;
  expect(gzipped(form)).toBeLessThanOrEqual(38_000);
});

test('what is not imported is left out', () => {
  expect(gzipped("export { ValidationError } from 'shapewright';")).toBeLessThan(1000);
  expect(gzipped("export { de } from 'shapewright/locales';")).toBeLessThan(2500);
});

test.each(['browser', 'workerd', 'edge-light'])(
  'under the condition %s, nothing can generate code',
  (condition) => {
    const code = bundle("export * from 'shapewright';", { platform: 'neutral', conditions: [condition] });
    expect(code).toContain('ValidationError');
    expect(code).not.toMatch(/new Function|\beval\(|ajv\//);
  },
);
