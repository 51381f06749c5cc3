import { isSchema, type AnySchema, type JSONSchema } from '@shapewright/core';
import { refuseDeclaration } from '@shapewright/core/internal';
import { aliasedName } from './definitions.js';
import { copyJson } from './json.js';
import { exportStrict } from './llm-strict/export-strict.js';
import { OpenApiDialect } from './openapi-dialect.js';
import {
  isOpenApiTarget,
  META_SCHEMAS,
  readExportOptions,
  TARGETS,
  type ExportOptions,
  type ExportSchemaOptions,
} from './options.js';
import { writeTogether } from './write-together.js';

/**
 * A schema as a JSON Schema document with its `$schema`, or as an OpenAPI Schema Object. In the latter, named
 * and recursive parts are under an added `components.schemas`, to be moved to the root of your document.
 * What OpenAPI 3.0 cannot say is left out, so that form may accept more than the schema, and never less.
 * The `llm-strict` form never accepts more, and what it cannot say is an error that names the way out.
 *
 * @example
 * exportSchema(field.string().nullable(), { target: 'openapi-3.0' }); // { type: 'string', nullable: true }
 */
export function exportSchema(schema: AnySchema, options: ExportSchemaOptions = {}): JSONSchema {
  const place = 'exportSchema()';
  if (!isSchema(schema)) refuseDeclaration(place, 'the first argument must be a schema');
  const { target, writing } = readExportOptions(place, options as ExportOptions, [...TARGETS, 'llm-strict']);
  if (options.target === 'llm-strict') {
    if (writing.io === 'output')
      refuseDeclaration(place, "a model writes a schema's input, so llm-strict takes no io: 'output'");
    if (writing.unrepresentable === 'any')
      refuseDeclaration(place, "llm-strict has no form for any value, so it takes no unrepresentable: 'any'");
    return exportStrict(schema);
  }
  if (!isOpenApiTarget(target)) return { $schema: META_SCHEMAS[target], ...schema.toJSONSchema(writing) };

  const use = { place, schema };
  const { definitions, rootOf } = writeTogether([use], writing);
  let root = rootOf(use);
  // A reference could have no `components` beside it, and `#` would be wrong once the root has been moved.
  for (let name = aliasedName(root); name !== undefined; name = aliasedName(root)) {
    root = definitions.byName.get(name) as JSONSchema;
  }
  const used = definitions.usedBy([root]);
  const dialect = new OpenApiDialect(target, used);
  return copyJson({
    ...dialect.write(root),
    ...(used.byName.size > 0 && { components: { schemas: dialect.components() } }),
  });
}
