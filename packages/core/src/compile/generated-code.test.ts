import {
  compile,
  defineSchema,
  field,
  findIssues,
  fromJSONSchema,
  parse,
  parseAsync,
  shape,
  validate,
  type Schema,
} from '@shapewright/core';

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

test('each function that may not be generated is interpreted, beside those that were', async () => {
  const Form = defineSchema().field(
    'name',
    field
      .string({ minLength: 2 })
      .preprocess(String)
      .refine((name) => name !== 'root'),
  );
  expect(validate({ name: 'ab' }, Form)).toBe(true);
  const made = jest.spyOn(globalThis, 'Function').mockImplementation(() => {
    throw new EvalError('Code generation from strings disallowed for this context');
  });
  expect(parse({ name: 12, more: 1 }, Form, { coerce: true })).toEqual({ name: '12' });
  expect(['a', 'root'].map((name) => findIssues({ name }, Form)[0]?.code)).toEqual(['minLength', 'custom']);
  await expect(parseAsync({ name: 'ab' }, Form)).resolves.toEqual({ name: 'ab' });
  expect(made).toHaveBeenCalled();
});

describe('a large schema', () => {
  const large = () => {
    const record = () => ({ properties: { id: { type: 'integer' } }, required: ['id'] });
    const keys = Array.from({ length: 400 }, (_, n) => `key${n}`);
    return fromJSONSchema({
      properties: Object.fromEntries(keys.map((key) => [key, { $ref: `#/definitions/${key}` }])),
      definitions: Object.fromEntries(keys.map((key) => [key, record()])),
    });
  };
  const pathsIn = (value: unknown, schema: Schema) => findIssues(value, schema).map(({ path }) => path);

  const useOften = (schema: Schema, key: string) => {
    const answers = Array.from({ length: 300 }, () =>
      JSON.stringify([validate({ [key]: { id: 1 } }, schema), pathsIn({ [key]: { id: '' } }, schema)]),
    );
    expect([...new Set(answers)]).toEqual([`[true,[["${key}","id"]]]`]);
  };

  test('has only the parts in frequent use compiled, and the others interpreted', () => {
    const [schema, made] = [large(), jest.spyOn(globalThis, 'Function')];
    const compiled = () => made.mock.calls.filter((args) => args.join() !== '').length;
    expect(pathsIn({ key7: {} }, schema)).toEqual([['key7', 'id']]);
    expect(compiled()).toBe(0);
    useOften(schema, 'key7');
    // The root's keys in four groups, and one definition of the 400, each for the verdict and for the issues.
    expect(compiled()).toBe(10);

    made.mockImplementation(() => {
      throw new EvalError('Code generation from strings disallowed for this context');
    });
    useOften(schema, 'key399');
  });

  test('is compiled whole by compile()', () => {
    const schema = large();
    compile(schema);
    const made = jest.spyOn(globalThis, 'Function');
    useOften(schema, 'key399');
    expect(made).not.toHaveBeenCalled();
  });
});

test('a private module from another copy of Ajv is refused', () => {
  const path = 'ajv/dist/vocabularies/validation/limitItems.js';
  let foreign: unknown;
  jest.isolateModules(() => void (foreign = jest.requireActual(path)));
  jest.isolateModules(() => {
    jest.doMock(path, () => foreign);
    const core = jest.requireActual<{ field: typeof field; validate: typeof validate }>('@shapewright/core');
    expect(() => core.validate([1, 2], core.field.array('number', {}, { maxItems: 1 }))).toThrow(
      'two different copies of Ajv',
    );
  });
  jest.dontMock(path);
});

test('a long chain of schemas is parsed', () => {
  let chain: Schema = defineSchema();
  for (let length = 0; length < 450; length++) {
    chain = defineSchema().field('next', chain, { optional: true }).named(`Link${length}`);
  }
  expect(parse({ next: { next: {}, more: 1 } }, chain, { coerce: true })).toEqual({ next: { next: {} } });
});

test('a rule gets its second argument however it asks for it', () => {
  const isAtA = (context: unknown) => (context as { path: string[] }).path[0] === 'a';
  const rules = [
    (_: string, context: unknown = {}) => isAtA(context),
    (_: string, ...rest: unknown[]) => isAtA(rest[0]),
    (...[, context]: unknown[]) => isAtA(context),
    function (_: string) {
      // eslint-disable-next-line prefer-rest-params -- older code does
      return isAtA(arguments[1]);
    },
    ((_: string, context: unknown) => isAtA(context)).bind(undefined),
  ];
  for (const rule of rules) {
    expect(validate({ a: '' }, defineSchema().field('a', field.string().refine(rule)))).toBe(true);
  }
});

test("the patterns that tune Ajv's code still match it", () => {
  const made = jest.spyOn(globalThis, 'Function');
  expect(validate({ a: 1, b: 1 }, defineSchema().number('a').integer('b'))).toBe(true);
  const source = made.mock.calls.flat().join('\n');
  for (const tuned of ['(data){', 'data !== null', 'Number.isFinite(', 'Number.isInteger('])
    expect(source).toContain(tuned);
  expect(source).not.toMatch(/instancePath|isNaN|[^.]isFinite/);
});
