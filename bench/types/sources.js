// Writes the TypeScript modules whose cost is counted: the same schemas in each library's own spelling.

/** Each kind of field, with a value that fits it. `id` keeps its names apart from every other schema's. */
const KINDS = {
  text: () => "'text'",
  boundedText: () => "'text'",
  email: () => "'ada@example.com'",
  optionalText: () => "'text'",
  integer: () => '3',
  number: () => '1.5',
  optionalNumber: () => '1.5',
  flag: () => 'true',
  choice: (id) => `'a${id}'`,
  nullableText: () => 'null',
  texts: () => "['text']",
  optionalIntegers: () => '[1, 2]',
};

const choices = (id) => `['a${id}', 'b${id}', 'c${id}']`;
const members = (fields, spell) =>
  fields.map((field) => `  ${field.key}: ${spell(field)[field.kind]},`).join('\n');

const dialects = {
  shapewright: {
    imports: "import { defineSchema, type Pure } from 'shapewright';",
    infer: (name) => `Pure<typeof ${name}>`,
    define(fields) {
      const calls = fields.map(
        ({ key, kind, id }) =>
          ({
            text: `string('${key}')`,
            boundedText: `string('${key}', { minLength: 1, maxLength: 64 })`,
            email: `string('${key}', { format: 'email' })`,
            optionalText: `string('${key}', { maxLength: 200, optional: true })`,
            integer: `integer('${key}', { minimum: 0 })`,
            number: `number('${key}')`,
            optionalNumber: `number('${key}', { optional: true })`,
            flag: `boolean('${key}')`,
            choice: `enum('${key}', 'string', ${choices(id)})`,
            nullableText: `string('${key}', { nullable: true })`,
            texts: `array('${key}', 'string')`,
            optionalIntegers: `array('${key}', 'integer', {}, { maxItems: 10, optional: true })`,
          })[kind],
      );
      return ['defineSchema()', ...calls].join('\n  .');
    },
  },
  zod: {
    imports: "import * as z from 'zod';",
    infer: (name) => `z.infer<typeof ${name}>`,
    define: (fields) =>
      `z.object({\n${members(fields, ({ id }) => ({
        text: 'z.string()',
        boundedText: 'z.string().min(1).max(64)',
        email: 'z.email()',
        optionalText: 'z.string().max(200).optional()',
        integer: 'z.int().min(0)',
        number: 'z.number()',
        optionalNumber: 'z.number().optional()',
        flag: 'z.boolean()',
        choice: `z.enum(${choices(id)})`,
        nullableText: 'z.string().nullable()',
        texts: 'z.array(z.string())',
        optionalIntegers: 'z.array(z.int()).max(10).optional()',
      }))}\n})`,
  },
  typebox: {
    imports: "import Type from 'typebox';",
    infer: (name) => `Type.Static<typeof ${name}>`,
    define: (fields) =>
      `Type.Object({\n${members(fields, ({ id }) => ({
        text: 'Type.String()',
        boundedText: 'Type.String({ minLength: 1, maxLength: 64 })',
        email: "Type.String({ format: 'email' })",
        optionalText: 'Type.Optional(Type.String({ maxLength: 200 }))',
        integer: 'Type.Integer({ minimum: 0 })',
        number: 'Type.Number()',
        optionalNumber: 'Type.Optional(Type.Number())',
        flag: 'Type.Boolean()',
        choice: `Type.Enum(${choices(id)})`,
        nullableText: 'Type.Union([Type.String(), Type.Null()])',
        texts: 'Type.Array(Type.String())',
        optionalIntegers: 'Type.Optional(Type.Array(Type.Integer(), { maxItems: 10 }))',
      }))}\n})`,
  },
  arktype: {
    imports: "import { type } from 'arktype';",
    infer: (name) => `typeof ${name}.infer`,
    define: (fields) =>
      `type({\n${members(fields, ({ id }) => ({
        text: "'string'",
        boundedText: "'1 <= string <= 64'",
        email: "'string.email'",
        optionalText: "'string <= 200?'",
        integer: "'number.integer >= 0'",
        number: "'number'",
        optionalNumber: "'number?'",
        flag: "'boolean'",
        choice: `"'a${id}' | 'b${id}' | 'c${id}'"`,
        nullableText: "'string | null'",
        texts: "'string[]'",
        optionalIntegers: "'number.integer[] <= 10?'",
      }))}\n})`,
  },
  valibot: {
    imports: "import * as v from 'valibot';",
    infer: (name) => `v.InferOutput<typeof ${name}>`,
    define: (fields) =>
      `v.object({\n${members(fields, ({ id }) => ({
        text: 'v.string()',
        boundedText: 'v.pipe(v.string(), v.minLength(1), v.maxLength(64))',
        email: 'v.pipe(v.string(), v.email())',
        optionalText: 'v.optional(v.pipe(v.string(), v.maxLength(200)))',
        integer: 'v.pipe(v.number(), v.integer(), v.minValue(0))',
        number: 'v.number()',
        optionalNumber: 'v.optional(v.number())',
        flag: 'v.boolean()',
        choice: `v.picklist(${choices(id)})`,
        nullableText: 'v.nullable(v.string())',
        texts: 'v.array(v.string())',
        optionalIntegers: 'v.optional(v.pipe(v.array(v.pipe(v.number(), v.integer())), v.maxLength(10)))',
      }))}\n})`,
  },
};

/** No two schemas share a key or an enum, and the kinds rotate, so the compiler's caches help no one unduly. */
function fieldsOf(schema, count) {
  const kinds = Object.keys(KINDS);
  return Array.from({ length: count }, (_, index) => {
    const kind = kinds[(schema + index) % kinds.length];
    const id = `${schema}_${index}`;
    return { key: `${kind}${id}`, kind, id };
  });
}

/** Every field of the inferred type is written and read. The expected error proves that it is not `any`. */
function declaration(dialect, schema, count) {
  const fields = fieldsOf(schema, count);
  const flag = fields.find(({ kind }) => kind === 'flag');
  return `
export const Schema${schema} = ${dialect.define(fields)};
export type Value${schema} = ${dialect.infer(`Schema${schema}`)};
export const value${schema}: Value${schema} = { ${fields.map(({ key, kind, id }) => `${key}: ${KINDS[kind](id)}`).join(', ')} };
export const read${schema} = (value: Value${schema}) => [${fields.map(({ key }) => `value.${key}`).join(', ')}];
// @ts-expect-error
export const wrong${schema}: string = value${schema}.${flag.key};
`;
}

/** With no schemas, this is the import-only baseline. */
export function moduleSource(library, { schemas, fields }) {
  const dialect = dialects[library];
  const declarations = Array.from({ length: schemas }, (_, schema) => declaration(dialect, schema, fields));
  return [dialect.imports, ...declarations].join('\n');
}
