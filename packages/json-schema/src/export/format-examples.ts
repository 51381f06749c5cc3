import type { JSONSchema } from '@shapewright/core';
import { compilePattern, FORMAT_PATTERNS, formatChecks } from '@shapewright/core/internal';

type PatternFormat = keyof typeof FORMAT_PATTERNS;

/** The middle part is cut or repeated where a schema limits the length. */
const EXAMPLES: Readonly<Record<PatternFormat, readonly [start: string, middle: string, end: string]>> = {
  uuid: ['3f2b8c1e-7a4d-4e9b-b6c5-0d1e2f3a4b5c', '', ''],
  ulid: ['01HZX3J8Q4W7N5T2M9KCVB6RDE', '', ''],
  cuid: ['c', 'lx4k2m9q0000a8b7d3e5f6g1', ''],
  cuid2: ['p', 'x4k2m9qa8b7d3e5f6g1h0jw', ''],
  duration: ['P', '3', 'D'],
  byte: ['', 'ZXhhbXBsZSB0ZXh0', ''],
  url: ['https://example.com/', 'page', ''],
  'web-url': ['https://example.com/', 'page', ''],
  'internet-email': ['', 'user', '@example.com'],
  e164: ['+', '12025550123', ''],
  alphanumeric: ['', 'abc123', ''],
  digits: ['', '12345', ''],
};

/** A longer example would be of no use to a reader. */
const LONGEST = 1000;

const FORMATS = Object.keys(EXAMPLES) as PatternFormat[];

/** Tools take any of these before they make up a value. */
const GIVEN_VALUES = ['examples', 'example', 'default', 'const', 'enum'];

/**
 * An example for a built-in format that is written with a pattern, unless the schema has one or none is found that
 * fits. Swagger UI would make one up from the pattern: for an email, of 50,000 characters.
 */
export function formatExample(schema: JSONSchema): string | undefined {
  if (schema.format === undefined || GIVEN_VALUES.some((keyword) => keyword in schema)) return undefined;
  const patterns = [schema, ...(schema.allOf ?? [])].flatMap(({ pattern }) => pattern ?? []);
  const format = FORMATS.find((name) => patterns.includes(FORMAT_PATTERNS[name]));
  if (format === undefined) return undefined;

  const [start, middle, end] = EXAMPLES[format];
  const { minLength = 0, maxLength = LONGEST } = schema as { minLength?: number; maxLength?: number };
  const isInRange = (length: number): boolean =>
    length >= minLength && length <= Math.min(maxLength, LONGEST);
  const nearest = Math.min(Math.max((start + middle + end).length, minLength), maxLength);
  // The length of base64 is a multiple of four.
  return [nearest, nearest + (-nearest & 3), nearest - (nearest % 4)]
    .filter(isInRange)
    .map((length) => start + ''.padEnd(length - start.length - end.length, middle) + end)
    .find(
      (text) =>
        isInRange(text.length) &&
        formatChecks[format](text) &&
        patterns.every((pattern) => compilePattern(pattern).test(text)),
    );
}
