import { join } from 'node:path';
import { safeParse, validate } from '@shapewright/core';
import fc from 'fast-check';
import { createProgram, errorsIn, readProject } from '../../../../test/compiler.js';
import { PREAMBLE, vocabularyCases } from '../../test/generated-vocabulary.js';

const RUNS = Number(process.env.SHAPEWRIGHT_RUNS ?? 80);
const cases = fc.sample(vocabularyCases, { seed: Number(process.env.SHAPEWRIGHT_SEED ?? 12), numRuns: RUNS });

/** The narrowest type of a value. Unlike an object literal, a value of this type may have unknown keys. */
function typeOf(value: unknown): string {
  if (value instanceof Date) return 'Date';
  if (typeof value === 'bigint') return `${value}n`;
  if (typeof value !== 'object' || value === null) return JSON.stringify(value) ?? 'undefined';
  if (Array.isArray(value)) return `[${value.map(typeOf).join(', ')}]`;
  const given = Object.entries(value).map(([key, part]) => `${JSON.stringify(key)}: ${typeOf(part)}`);
  // The compiler takes a value that names none of a type's optional keys for a slip, so those it lacks are named.
  const lacking = ['a', 'b', 'c', 'flag', 'id', 'kind']
    .filter((key) => !(key in value))
    .map((key) => `${key}?: never`);
  return `{ ${[...given, ...lacking].join('; ')} }`;
}

/** One line for each schema. A result that lacks a key which its type promises is not assignable either. */
const lines = cases.map(({ source, schema, values }) => {
  const results = values.map((value) => safeParse(value, schema)).filter(({ success }) => success);
  const claims = new Set([
    ...values
      .filter((value) => validate(value, schema))
      .map((value) => `fits<Pure<S>>(made<${typeOf(value)}>());`),
    ...results.map(({ data }) => `fits<Parsed<S>>(made<${typeOf(data)}>());`),
  ]);
  const text = `{ const schema = ${source}; type S = typeof schema; narrow<Pure<S> | Parsed<S>>(true); ${[...claims].join(' ')} }`;
  return { source, text, claims: claims.size };
});

function errorsOf(body: string): string[] {
  const path = join(__dirname, 'generated-sample.ts');
  const header = `${PREAMBLE}
    import type { Parsed, Pure } from '@shapewright/core';
    declare function made<T>(): T;
    declare function fits<T>(value: T): void;
    declare function narrow<T>(verdict: unknown extends T ? false : true): void;`.replaceAll('\n', '');
  const program = createProgram([path], readProject().options, new Map([[path, header + body]]));
  return errorsIn(program, path, '');
}

test('values that pass are assignable to Pure, and results to Parsed', () => {
  const control = `const control = d().integer('a', { default: 1 }); fits<Parsed<typeof control>>(made<${typeOf({})}>());`;
  const errors = errorsOf([control, ...lines.map(({ text }) => text)].join('\n'));
  const explained = errors
    .slice(1)
    .map((error) => `${lines[Number(error.split(':')[1]) - 2]?.source}\n${error}`);

  expect(errors[0]).toMatch(/^:1: .*Property 'a' is optional/s);
  expect(explained.sort((a, b) => a.length - b.length).slice(0, 5)).toEqual([]);
  expect(lines.reduce((sum, { claims }) => sum + claims, 0)).toBeGreaterThan(RUNS * 4);
}, 120_000);
