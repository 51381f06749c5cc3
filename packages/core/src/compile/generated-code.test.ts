import {
  combineSchema,
  compile,
  defineSchema,
  field,
  fromJSONSchema,
  parse,
  SchemaError,
  shape,
  validate,
  type Schema,
} from '@shapewright/core';
import standaloneCode from 'ajv/dist/standalone/index.js';
import type { Node } from '../model/node.js';
import { Compiler } from './ajv/compiler.js';
import { Run, type Slot } from '../call/run.js';
import { runtime } from './ajv/runtime.js';
import { NodeTranslator } from '../model/node-constraints.js';

afterEach(() => jest.restoreAllMocks());

test('defining and exporting compile nothing, and each use compiles once', () => {
  const made = jest.spyOn(globalThis, 'Function');
  const schemas = Array.from({ length: 1000 }, (_, n) =>
    defineSchema()
      .string(`key${n}`, { format: 'email', default: 'a@example.com' })
      .field('outside', fromJSONSchema({ minimum: n }))
      .field('short', shape('string[]')),
  );
  schemas.forEach((schema) => schema.toJSONSchema());
  expect(made).not.toHaveBeenCalled();

  const [First] = schemas as [(typeof schemas)[0]];
  compile(First);
  const compiled = made.mock.calls.length;
  expect([
    validate({}, First),
    compile(First).findIssues({}).length,
    parse({ outside: 1, short: [] }, First).short,
  ]).toEqual([false, 2, []]);
  expect(compiled).toBeGreaterThan(0);
  expect(made).toHaveBeenCalledTimes(compiled);
});

test('where code generation is forbidden, checking says so, and works once it is allowed', () => {
  const Name = field.string();
  jest.spyOn(globalThis, 'Function').mockImplementation(() => {
    throw new EvalError('Code generation from strings disallowed for this context');
  });
  expect(() => validate('', Name)).toThrow(SchemaError);
  expect(() => validate('', Name)).toThrow('--disallow-code-generation-from-strings');
  jest.restoreAllMocks();
  expect(validate('', Name)).toBe(true);
});

test("our keywords and formats work in Ajv's standalone output", () => {
  const Part: Schema = defineSchema()
    .string('id', { format: 'uuid' })
    .string('name', { minLength: 2, maxLength: 3, pattern: /^\S+$/ })
    .number('price', { multipleOf: 0.01 })
    .enum('size', [...Array(20).keys()])
    .date('at', { nullable: true })
    .field('count', field.bigint(), { optional: true })
    .field(
      'either',
      combineSchema.anyOf([field.const({ a: 1 }), field.record(field.null(), { minProperties: 1 })]),
    )
    .array(
      'parts',
      field.lazy(() => Part),
      { uniqueItems: true },
    )
    .strict();
  const compiler = new Compiler(true, true);
  const tuned = new NodeTranslator(false).slot((Part as unknown as { '~node': Node })['~node']);
  const [check, explain] = [compiler.checker(tuned), compiler.explainer(tuned)].map((slot) => {
    const module = { exports: {} as Slot['validate'] };
    new Function(
      'module',
      'runtime',
      (standaloneCode as unknown as (...args: unknown[]) => string)(compiler.ajv, slot.validate),
    )(module, runtime);
    return module.exports;
  }) as [Slot['validate'], Slot['validate']];

  const leaf = {
    id: '3f2b8c1e-5a47-4d09-9b6e-0c1d2e3f4a5b',
    name: '😀😀',
    price: 4.35,
    size: 19,
    at: null,
    either: { a: 1 },
    parts: [],
  };
  const bad = { ...leaf, id: 'x', price: 4.351, either: { a: 2 }, parts: [leaf, leaf] };
  expect(
    [{ ...leaf, parts: [leaf] }, bad].map((value) => check.call(new Run(256, 100, false), value)),
  ).toEqual([true, false]);
  const run = new Run(256, 100, false);
  explain.call(run, bad);
  expect(run.failures.map(({ template }) => template.code)).toEqual([
    'format',
    'multipleOf',
    'anyOf',
    'uniqueItems',
  ]);
});
