import { execFileSync } from 'node:child_process';
import type { AnySchema, JSONSchema } from '@shapewright/core';
import { buildOpenApi, type OpenApiDocument, type OpenApiOptions } from '@shapewright/json-schema';
import { otherValidator } from '../../core/test/other-validator.js';

export type Version = '3.0' | '3.1';

export const info = { title: 'Test', version: '1.0.0' };

/** An API with a route for each schema, which takes it as a body and gives it as a response. */
export function echoApi(schemas: AnySchema[], version: Version): OpenApiDocument {
  const routes: OpenApiOptions['routes'] = schemas.map((schema, index) => ({
    method: 'post',
    path: `/${index}`,
    body: schema,
    responses: { 200: schema },
  }));
  return buildOpenApi({ info, version, routes });
}

// The validator is an ES module that reads `import.meta`, which jest cannot load.
const VALIDATE = `
  import { readFileSync } from 'node:fs';
  import { Validator } from '@seriousme/openapi-schema-validator';
  const validator = new Validator();
  const complaints = [];
  for (const document of JSON.parse(readFileSync(0, 'utf8'))) {
    const { valid, errors } = await validator.validate(document);
    if (!valid) complaints.push(JSON.stringify(errors).slice(0, 1000));
  }
  console.log(JSON.stringify(complaints));`;

/**
 * What an outside validator holds against the documents, references that lead nowhere included. It takes
 * every key called `$ref` or `$id` for a keyword, even a property's name, so it sees those under another name.
 */
export function complaintsAbout(documents: unknown[]): string[] {
  const input = JSON.stringify(documents).replace(
    /(?<=[{,])"\$(ref|id)":(?!"#\/components\/)/g,
    '"data-$1":',
  );
  const options = { cwd: __dirname, input, encoding: 'utf8' } as const;
  return JSON.parse(execFileSync(process.execPath, ['--input-type=module', '-e', VALIDATE], options));
}

const mapValues = (object: object, change: (value: JSONSchema) => JSONSchema) =>
  Object.fromEntries(Object.entries(object).map(([key, value]) => [key, change(value)]));

const IN_3_0 = `title description format default example deprecated readOnly writeOnly discriminator type nullable
  enum multipleOf minimum maximum exclusiveMinimum exclusiveMaximum minLength maxLength pattern items minItems
  maxItems uniqueItems properties additionalProperties required minProperties maxProperties allOf anyOf oneOf not`;

/** A 3.0 Schema Object as Draft 7, read as 3.0.3 defines it. It throws for what 3.0 does not allow. */
function read30(schema: JSONSchema): JSONSchema {
  const keywords = Object.keys(schema);
  const isWrong = schema.$ref
    ? keywords.length > 1
    : typeof schema !== 'object' ||
      keywords.some((keyword) => !keyword.startsWith('x-') && !IN_3_0.split(/\s+/).includes(keyword)) ||
      (schema.type === 'array' && !schema.items) ||
      (schema.nullable && !schema.type) ||
      (schema.type !== undefined && (typeof schema.type !== 'string' || schema.type === 'null'));
  if (isWrong) throw new Error(`Not OpenAPI 3.0: ${JSON.stringify(schema)}`);

  const { nullable, exclusiveMinimum, exclusiveMaximum, default: _, example, ...read } = schema;
  if (nullable) read.type = [schema.type as never, 'null'];
  if (exclusiveMinimum === true) read.exclusiveMinimum = schema.minimum;
  if (exclusiveMaximum === true) read.exclusiveMaximum = schema.maximum;
  for (const keyword of ['items', 'not'])
    if (keyword in read) read[keyword] = read30(read[keyword] as JSONSchema);
  for (const keyword of ['allOf', 'anyOf', 'oneOf'] as const) {
    if (schema[keyword]) read[keyword] = schema[keyword].map(read30);
  }
  if (schema.properties) read.properties = mapValues(schema.properties, read30);
  if (typeof read.additionalProperties === 'object') {
    read.additionalProperties = read30(read.additionalProperties as JSONSchema);
  }
  return read;
}

/** The verdict of a validator that is not Ajv on a Schema Object, whose references lead to its `components`. */
export function judgeOf(
  { components, ...schema }: JSONSchema,
  version: Version,
): (value: unknown) => boolean {
  const { schemas = {} } = (components ?? {}) as { schemas?: object };
  const read = version === '3.0' ? read30 : (each: JSONSchema) => each;
  const text = JSON.stringify({ allOf: [read(schema)], $defs: mapValues(schemas, read) });
  const document = JSON.parse(text.replaceAll('"#/components/schemas/', '"#/$defs/'));
  return otherValidator(document, version === '3.0' ? '7' : '2020-12');
}
