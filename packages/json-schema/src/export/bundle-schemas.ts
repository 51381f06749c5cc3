import { isSchema, type AnySchema, type JSONSchema } from '@shapewright/core';
import { isAnnotation, isObject, refuseDeclaration } from '@shapewright/core/internal';
import { aliasedName, DefinitionTable, definitionsKeyword, referredName, takeName } from './definitions.js';
import { copyJson, fingerprint } from './json.js';
import { OpenApiDialect } from './openapi-dialect.js';
import { isOpenApiTarget, META_SCHEMAS, readExportOptions, type ExportOptions } from './options.js';
import { asObject, mapSubschemas } from './subschemas.js';
import { isGivenName, writeTogether, type Use, type WriteOptions } from './write-together.js';

interface Entry extends Use {
  readonly key: string;
}

const PLACE = 'bundleSchemas()';

function readEntries(schemas: unknown): Entry[] {
  if (!isObject(schemas) || isSchema(schemas) || Symbol.iterator in schemas) {
    refuseDeclaration(PLACE, 'the first argument must be an object of schemas by name');
  }
  return Object.entries(schemas).map(([key, schema]) => {
    const place = `Schema ${JSON.stringify(key)}`;
    if (!/^[\w.-]+$/.test(key)) refuseDeclaration(place, 'a name has only letters, digits, ".", "-" and "_"');
    return isSchema(schema) ? { key, place, schema } : refuseDeclaration(place, 'the value must be a schema');
  });
}

/** The name that a root refers to, when all that it adds are the annotations of one use. */
function ownName(root: JSONSchema): string | undefined {
  const { allOf = [], ...rest } = root;
  const [only, ...more] = [...allOf.map(asObject), rest].filter((part) =>
    Object.keys(part).some((keyword) => !isAnnotation(keyword)),
  );
  return only && more.length === 0 ? referredName(only) : undefined;
}

/** Each entry under its key, then the parts that they share. A name that core made up gives way to a key. */
function nameEntries(entries: Entry[], writing: WriteOptions): DefinitionTable {
  const { definitions, rootOf } = writeTogether(entries, writing);
  const { byName } = definitions;
  const isOwn = (entry: Entry): boolean => {
    const [root, name] = [rootOf(entry), ownName(rootOf(entry))];
    if (!byName.has(entry.key)) return false;
    return name === entry.key || fingerprint(root) === fingerprint(byName.get(entry.key));
  };
  const names = new Map(entries.filter(isOwn).map(({ key }) => [key, key]));
  const others = entries.filter(({ key }) => !names.has(key));

  const roots = new Map<string, JSONSchema>();
  for (const entry of others) {
    const name = aliasedName(rootOf(entry));
    if (name === undefined || names.has(name) || isGivenName(name, [entry], writing)) {
      roots.set(entry.key, rootOf(entry));
    } else names.set(name, entry.key);
  }
  const taken = new Set([...byName.keys(), ...entries.map(({ key }) => key)]);
  for (const { key, place } of others.filter(({ key }) => byName.has(key) && !names.has(key))) {
    if (isGivenName(key, entries, writing)) {
      refuseDeclaration(
        place,
        `a different schema in the bundle is named "${key}". Use another key or another name`,
      );
    }
    names.set(key, takeName(key, taken));
  }

  const bundled = new Map(entries.map(({ key }): [string, JSONSchema] => [key, {}]));
  for (const [key, root] of roots) bundled.set(key, definitions.renamed(root, names));
  for (const [name, part] of byName) bundled.set(names.get(name) ?? name, definitions.renamed(part, names));
  return new DefinitionTable(definitions.draft, bundled);
}

/** Whether a copy of the schema is taken for a use of it. Equal objects are one model, but equal strings need not be. */
function isModel(schema: JSONSchema): boolean {
  return (
    Object.keys(schema.properties ?? {}).length > 0 || ['enum', 'oneOf', 'anyOf'].some((k) => k in schema)
  );
}

/** Replaces each copy of an entry inside another schema by a reference, as if the entry had been named. */
function shareEntries(definitions: DefinitionTable, keys: string[]): DefinitionTable {
  const { draft, byName } = definitions;
  const models = keys.filter((key) => isModel(byName.get(key) as JSONSchema)).reverse();
  const byPrint = new Map(models.map((key) => [fingerprint(byName.get(key)), key]));
  const share = (schema: JSONSchema): JSONSchema =>
    mapSubschemas(schema, draft, (part) => {
      const key = isModel(part) ? byPrint.get(fingerprint(part)) : undefined;
      return key === undefined ? share(part) : definitions.referenceTo(key);
    });
  return new DefinitionTable(draft, new Map([...byName].map(([name, schema]) => [name, share(schema)])));
}

/**
 * Many schemas in one document, each under its key, with the parts that they share written once. They are
 * under `definitions`, `$defs` or `components.schemas`, as the target has it.
 *
 * @example
 * bundleSchemas({ User, Order }); // { $schema, definitions: { User, Order } }
 */
export function bundleSchemas(
  schemas: Readonly<Record<string, AnySchema>>,
  options: ExportOptions = {},
): JSONSchema {
  const entries = readEntries(schemas);
  const { target, writing } = readExportOptions(PLACE, options);
  const definitions = shareEntries(nameEntries(entries, writing), Object.keys(schemas));
  return copyJson(
    isOpenApiTarget(target)
      ? { components: { schemas: new OpenApiDialect(target, definitions).components() } }
      : {
          $schema: META_SCHEMAS[target],
          [definitionsKeyword(target)]: Object.fromEntries(definitions.byName),
        },
  );
}
