import { field, validate, type AnySchema } from '@shapewright/core';
import { FORMAT_PATTERNS } from '@shapewright/core/internal';
import { exportSchema } from '../index.js';

const FORMATS = Object.keys(FORMAT_PATTERNS) as (keyof typeof FORMAT_PATTERNS)[];
const exampleOf = (schema: AnySchema) => exportSchema(schema, { target: 'openapi-3.0' }).example;

it.each(FORMATS)('gives %s a short example wherever OpenAPI has its pattern', (format) => {
  const schema = field.string({ format });
  const example = exampleOf(schema) as string;
  expect([validate(example, schema), example.length < 40]).toEqual([true, true]);
  expect(exampleOf(schema.nullable())).toBe(example);
  const { pattern, examples } = exportSchema(schema, { target: 'openapi-3.1' });
  expect(examples).toEqual(pattern && [example]);
  expect(exportSchema(schema)).not.toHaveProperty('examples');
});

it.each([
  [{ format: 'digits', minLength: 8 }, '12345123'],
  [{ format: 'digits', maxLength: 3 }, '123'],
  [{ format: 'byte', minLength: 17 }, 'ZXhhbXBsZSB0ZXh0ZXhh'],
  [{ format: 'byte', maxLength: 7 }, 'ZXhh'],
  [{ format: 'internet-email', maxLength: 14 }, 'us@example.com'],
  [{ format: 'url', pattern: /^https/ }, 'https://example.com/page'],
  [{ format: 'url', pattern: /^http:/ }, undefined],
  [{ format: 'ulid', maxLength: 5 }, undefined],
  [{ format: 'digits', minLength: 1e9 }, undefined],
] as const)('keeps to the other limits of %p', (options, example) => {
  expect(exampleOf(field.string(options))).toBe(example);
});

it("leaves the user's own example or default alone", () => {
  expect(exampleOf(field.string({ format: 'digits', examples: ['7'] }))).toBe('7');
  expect(exampleOf(field.string({ format: 'digits', default: '7' }))).toBeUndefined();
});
