import { join } from 'node:path';
import { combineSchema, defineSchema, field } from '@shapewright/core';
import { createProgram, errorsIn, readProject } from '../../../../test/compiler.js';

const SETUP = "const User = d().string('name'), Either = combineSchema.anyOf([User, field.string()]);";

/** A wrong use, a part of what the compiler says of it, and the `SchemaError` for those who have no compiler. */
// prettier-ignore
const MISTAKES = [
  ["d().array('t', 'string', { optional: true })", 'optional is an option of the array', 'Field "t": optional is an option of the array'],
  ["field.array('string', { minItems: 1 })", 'minItems is an option of the array', 'field.array(): minItems is an option of the array'],
  ["d().array('t', User, {}, { optional: true })", 'takes no further argument', 'Field "t": there are too many arguments'],
  ["d().array('t', 'string', {}, { separator: ';' })", `type '","'`, `Field "t": separator must be ','`],
  ["d().string('a', { case: 'title' })", '"lower" | "upper"', `Field "a": case must be 'lower' or 'upper'`],
  ["d().string('a', { format: 'internet-mail' })", `Did you mean '"internet-email"'`, 'Field "a": unknown format "internet-mail" (did you mean "internet-email"?)'],
  ["d().integer('a', { trim: true })", "'trim' does not exist", 'Field "a": unknown option "trim"'],
  ["d().integer('a', { format: 'int8' })", '"int32" | "int64"', `Field "a": format must be 'int32'`],
  ["d().integer('a', { coerce: 'yes' })", "type 'boolean", 'Field "a": coerce must be true or false'],
  ["d().date('a', { local: true })", '"utc"', `Field "a": local must be 'utc'`],
  ["d().file('a', { types: 'image/*' })", 'readonly string[]', 'Field "a": types must be an array'],
  ["d().file('a', { maxSize: '1mb' })", "type 'number'", 'Field "a": maxSize must be a whole number'],
  ["d().enum('a', { One: [1] })", 'JsonPrimitive', 'Field "a": the values of an enum must be'],
  ["d().enum('a', 'string')", 'readonly JsonPrimitive[]', 'Field "a": an enum needs an array'],
  ["field.enum('string')", 'readonly JsonPrimitive[]', 'field.enum(): an enum needs an array'],
  ["field.bigint({ wire: 'number' })", `type '"string"'`, "field.bigint(): wire must be 'string'"],
  ['User.shape.name.constrain({ minimum: 1 })', "'minimum' does not exist", 'constrain(): unknown option "minimum"'],
  ['field.boolean().constrain({})', 'Only a string, a number, a date or an array', 'constrain(): only a string, a number'],
  ["User.partial('nam')", `type '"name"'`, 'partial(): unknown key "nam" (did you mean "name"?)'],
  ['User.required({ name: true })', `type '"name"'`, 'required(): each key is a string'],
  ['User.extend(Either)', 'This needs an object schema', 'extend(): this needs an object schema'],
  ["Either.omit('name')", 'This needs an object schema', 'omit(): this needs an object schema'],
  ['combineSchema.allOf(User)', 'readonly AnySchema[]', 'combineSchema.allOf(): an intersection needs an array'],
  ["User.catchall('string')", "type 'AnySchema'", 'catchall(): the argument must be a schema'],
  ["User.when(d().const('kind', 1), User)", "The object has no key 'kind'", 'when(): unknown key "kind"'],
  ['User.when(User, field.string())', 'This needs an object schema', 'when(): this needs an object schema'],
  ['field.record(User, { exhaustive: true })', 'exhaustive needs an enum', 'field.record(): exhaustive needs an enum'],
  ["User.refine(() => true, { on: 'output' })", `'"output"' is not assignable`, "refine(): on must be 'parsed' or 'input'"],
  ["User.refine(() => true, { keys: ['nam'] })", `type '"name"'`, 'refine(): unknown key "nam"'],
  ["field.string().refine(() => true, { keys: ['a'] })", 'Only a rule on an object has keys', 'refine(): keys needs an object schema'],
  // Arguments that would have no effect
  ['User.strict(false)', 'Expected 0 arguments', 'strict(): there are too many arguments'],
  ["User.passthrough('name')", 'Expected 0 arguments', 'passthrough(): there are too many arguments'],
  ["User.optional('name')", 'Expected 0 arguments', 'optional(): there are too many arguments'],
  ['User.nullable(false)', 'Expected 0 arguments', 'nullable(): there are too many arguments'],
  ['User.coerce(false)', 'Expected 0 arguments', 'coerce(): there are too many arguments'],
  ["User.deepPartial('name')", 'Expected 0 arguments', 'deepPartial(): there are too many arguments'],
  ['User.extend(User, User)', 'takes no further argument', 'extend(): there are too many arguments'],
  ["d().string('a', {}, { optional: true })", 'Expected 1-2 arguments', 'Field "a": there are too many arguments'],
  ['field.lazy(() => User, { optional: true })', 'Expected 1 arguments', 'field.lazy(): there are too many arguments'],
  ['User.preprocess(String, User)', 'Expected 1 arguments', 'preprocess(): there are too many arguments'],
  ["User.toJSONSchema({ draft: 'draft-2020-12' })", "'draft' does not exist", 'toJSONSchema(): unknown option "draft"'],
] as const;

let errors: string[];
beforeAll(() => {
  const path = join(__dirname, 'mistakes-sample.ts');
  const header = `import { combineSchema, defineSchema as d, field } from '@shapewright/core'; ${SETUP}`;
  const source = [header, ...MISTAKES.map(([mistake]) => `${mistake};`)].join('\n');
  errors = errorsIn(createProgram([path], readProject().options, new Map([[path, source]])), path, '');
}, 60_000);

test.each(MISTAKES.map((row, index) => [...row, index + 2] as const))(
  '%s is one short compile error, and a SchemaError',
  (mistake, compiled, thrown, line) => {
    const own = errors.filter((error) => error.startsWith(`:${line}:`));
    expect(own).toEqual([expect.stringContaining(compiled)]);
    expect(own.join('').split('\n').length).toBeLessThanOrEqual(3);

    // The one text is both compiled and run.
    const run = new Function('combineSchema', 'd', 'field', SETUP + mistake);
    expect(() => run(combineSchema, defineSchema, field)).toThrow(
      expect.objectContaining({ name: 'SchemaError', message: expect.stringContaining(thrown) }),
    );
  },
);
