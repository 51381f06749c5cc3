import {
  defineObjectSchema,
  SchemaError,
  type AnySchema,
  type JSONSchema,
  type ToJSONSchemaOptions,
} from '@shapewright/core';
import type { Draft } from '@shapewright/core/internal';
import { DefinitionTable, definitionsKeyword, referredName } from './definitions.js';
import { everySubschema } from './subschemas.js';

export type WriteOptions = ToJSONSchemaOptions & { readonly target: Draft };

/** A schema, and what an error calls the place where it is used. */
export interface Use {
  readonly place: string;
  readonly schema: AnySchema;
}

export interface Written {
  readonly definitions: DefinitionTable;
  readonly rootOf: (use: Use) => JSONSchema;
  /** Whether the value as a whole must be there. */
  readonly isRequired: (use: Use) => boolean;
}

/** Only the `jsonSchema` option, which is written as it is given, can hold such a reference. */
function refuseStrayReferences(schemas: JSONSchema[], { draft, byName }: DefinitionTable): void {
  for (const schema of schemas.flatMap((each) => everySubschema(each, draft))) {
    if (schema.$ref?.startsWith('#') && !byName.has(referredName(schema) ?? '')) {
      throw new SchemaError(
        `The reference ${JSON.stringify(schema.$ref)} in a jsonSchema option leads nowhere. Write that part in place.`,
      );
    }
  }
}

/** As fields of one object, the schemas share their definitions, and core keeps the names apart. */
function write(uses: readonly Use[], writing: WriteOptions): Written {
  const keys = new Map(uses.map((use, index) => [use, `${index}`]));
  const fields = Object.fromEntries([...keys].map(([use, key]) => [key, use.schema]));
  const document = (defineObjectSchema(fields) as AnySchema).toJSONSchema(writing);
  const byName = new Map(Object.entries(document[definitionsKeyword(writing.target)] ?? {}));
  const definitions = new DefinitionTable(writing.target, byName);
  refuseStrayReferences([document, ...byName.values()], definitions);
  const required = new Set<string | undefined>(document.required);
  return {
    definitions,
    rootOf: (use) => document.properties?.[keys.get(use) as string] as JSONSchema,
    isRequired: (use) => required.has(keys.get(use)),
  };
}

function mistakeIn(action: () => unknown): SchemaError | undefined {
  try {
    action();
    return undefined;
  } catch (error) {
    if (error instanceof SchemaError) return error;
    throw error;
  }
}

/** The use with which a growing list starts to fail, given that the whole list does. */
function firstToFail(uses: readonly Use[], fails: (some: Use[]) => unknown): Use {
  let [low, high] = [0, uses.length - 1];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (fails(uses.slice(0, middle + 1))) high = middle;
    else low = middle + 1;
  }
  return uses[low] as Use;
}

/** Core's error knows only the made-up object, so the use at fault, or the two that clash, are searched for. */
function explain(uses: readonly Use[], writing: WriteOptions, error: SchemaError): SchemaError {
  const mistake = (some: Use[]): SchemaError | undefined => mistakeIn(() => write(some, writing));
  const last = firstToFail(uses, mistake);
  const own = mistakeIn(() => last.schema.toJSONSchema(writing)) ?? mistake([last]);
  if (own) return new SchemaError(`${last.place}: ${own.message}`, { cause: own });
  const first = firstToFail(uses, (some) => mistake([...some, last]));
  const clash = mistake([first, last]) ?? error;
  return new SchemaError(`${first.place} and ${last.place}: ${clash.message}`, { cause: clash });
}

/** Writes several schemas with one set of definitions. An error names the place of the schema at fault. */
export function writeTogether(uses: readonly Use[], writing: WriteOptions): Written {
  try {
    return write(uses, writing);
  } catch (error) {
    throw error instanceof SchemaError ? explain(uses, writing, error) : error;
  }
}

/** Whether one of the schemas has a part that `.named()` gave this name, as opposed to a name that core made up. */
export function isGivenName(name: string, uses: readonly Use[], writing: WriteOptions): boolean {
  // A made-up name gives way to this rival, and a given one clashes with it.
  const rival = defineObjectSchema({}).meta({ $comment: 'a rival for the name' }).named(name);
  return mistakeIn(() => write([...uses, { place: name, schema: rival }], writing)) !== undefined;
}
