import { isSchema, SchemaError, type AnySchema, type JSONSchema } from '@shapewright/core';
import { checkOptions, normalForm, TEXT } from '@shapewright/core/internal';
import { UNREPRESENTABLE } from '../export/options.js';
import { moduleSource } from './source/module-source.js';
import { unlessRefused } from './source/rehearse.js';

/** The build puts here the name that core has beside this package: `shapewright` or `@shapewright/core`. */
declare const SHAPEWRIGHT_CORE: string | undefined;

export const CORE = typeof SHAPEWRIGHT_CORE === 'string' ? SHAPEWRIGHT_CORE : 'shapewright';

export interface BuilderSourceOptions {
  /** The name of the exported constant. `'Root'` unless given. */
  readonly name?: string | undefined;
  /** The module that the builder is imported from. Unless given, the one that is installed with this function. */
  readonly importFrom?: string | undefined;
  /** What to do with a part that has no JSON form: `'throw'`, the default, or write `field.unknown()`. */
  readonly unrepresentable?: 'throw' | 'any' | undefined;
}

/** Draft 7 cannot say `minContains` and `maxContains`, but the normal form keeps them. */
function documentOf(schema: AnySchema, unrepresentable: BuilderSourceOptions['unrepresentable']): JSONSchema {
  const exact = unlessRefused(() => schema.toJSONSchema());
  if (exact) return exact;
  const later = schema.toJSONSchema({ unrepresentable, target: 'draft-2020-12' });
  return /"m(in|ax)Contains":\d/.test(JSON.stringify(later))
    ? normalForm(later, { dialect: 'draft-2020-12' })
    : schema.toJSONSchema({ unrepresentable });
}

/**
 * A TypeScript module that builds a schema which accepts the same values. It is written from the document, so rules,
 * transforms and messages are not in it, and a part that the builder cannot say is left to `fromJSONSchema`.
 *
 * @example
 * toBuilderSource(inferSchema([{ id: 1 }]), { name: 'User' });
 * // import { defineSchema } from 'shapewright';
 * //
 * // export const User = defineSchema().integer('id');
 */
export function toBuilderSource(schema: AnySchema, options: BuilderSourceOptions = {}): string {
  if (!isSchema(schema)) {
    throw new SchemaError(
      'toBuilderSource(): expected a schema. A JSON Schema document needs fromJSONSchema().',
    );
  }
  checkOptions('toBuilderSource()', options, {
    name: TEXT,
    importFrom: TEXT,
    unrepresentable: UNREPRESENTABLE,
  });
  const { name = 'Root', importFrom = CORE, unrepresentable } = options;
  return moduleSource(documentOf(schema, unrepresentable), name, importFrom);
}
