import { READINGS, type Reading } from '../documents/catalog.js';
import { DIALECTS, type Dialect } from '../documents/dialects.js';
import { documentNode } from '../documents/document-node.js';
import { readDocument } from '../documents/read-document.js';
import type { Schema } from '../types/schema.js';
import { isPlainObject } from '../values/objects.js';
import { BaseSchema } from './base-schema.js';
import type { OptionTable } from './option-checks.js';
import { readOptions } from './options.js';
import { Site } from './site.js';

export interface FromJSONSchemaOptions {
  /** Unless given, `$schema` or `openapi` decides; then a keyword that only one dialect has; then it is Draft 7. */
  readonly dialect?: Dialect | undefined;
  /** The other documents that it refers to, by URI. Nothing is ever fetched. */
  readonly schemas?: Readonly<Record<string, object | boolean>> | undefined;
  /** The part of the document to take, such as `'#/components/schemas/Pet'`. */
  readonly pointer?: string | undefined;
  /**
   * `'literal'`, the default, reads it as a validator does. `'intended'` reads it as code generators do: `nullable` and
   * `discriminator` are obeyed, a binary string is a `File`, and a slip with one plain meaning is mended.
   */
  readonly reading?: Reading | undefined;
  /** Receives a message for each slip that is mended, in place of `console.warn`. */
  readonly onWarn?: ((message: string) => void) | undefined;
}

/**
 * Wraps a JSON Schema of any draft, or a schema of an OpenAPI document. `T` is your word for its type, which
 * nothing checks. `parse` passes the value through.
 *
 * @example
 * const Point = fromJSONSchema<[number, number]>({ type: 'array', items: { type: 'number' }, minItems: 2, maxItems: 2 });
 * const Pet = fromJSONSchema(openApiDocument, { pointer: '#/components/schemas/Pet' });
 */
export function fromJSONSchema<T = unknown>(
  document: object | boolean,
  options?: FromJSONSchemaOptions,
): Schema<T>;
export function fromJSONSchema(document: object | boolean, options?: unknown, ...extra: unknown[]): Schema {
  const checked = readOptions(Site.of('fromJSONSchema', extra), options, {
    dialect: [`one of ${DIALECTS.join(', ')}`, (value) => DIALECTS.includes(value as Dialect)],
    reading: [READINGS.join(' or '), (value) => READINGS.includes(value as Reading)],
    onWarn: ['a function', (value) => typeof value === 'function'],
    schemas: ['an object of documents by URI', isPlainObject],
    pointer: [
      "a JSON pointer such as '#/components/schemas/Pet'",
      (value) => typeof value === 'string' && /^([#/]|$)/.test(value),
    ],
  } satisfies OptionTable<FromJSONSchemaOptions>);
  const { onWarn = console.warn } = checked as FromJSONSchemaOptions;
  return new BaseSchema(documentNode(readDocument(document, { ...checked, onWarn }))) as never;
}
